#include "tests/support/panelfleet.h"

#include "core/actions/aircraftactions.h"
#include "core/actions/partswaps.h"
#include "core/actions/typeactions.h"
#include "core/fleet/recordcheck.h"
#include "tests/support/checks.h"

namespace sparwatch::testing {

PanelFleet::PanelFleet(const std::map<QString, std::vector<Entry>>& records)
    : m_fleet(must(Fleet::create(m_scratch.fleet(), fixedEnvironment())))
{
    must(saveType(gate(), panelDefinition()));
    for (const auto& [tail, entries] : records) {
        must(addAircraft(gate(), {tail, "panel"}));
        add(tail, entries);
    }
}

void PanelFleet::add(const QString& tail, const std::vector<Entry>& entries) const
{
    for (const Entry& entry : entries) {
        must(addEntry(gate(), tail, entry, {.takesUsualAnswers = true}));
    }
}

void PanelFleet::swap(const QString& tail, const QString& other) const
{
    must(swapParts(gate(), {.sides = {SwapOrder::Side{tail}, SwapOrder::Side{other}},
                            .location = "strong",
                            .takesUsualAnswers = true}));
}

History PanelFleet::history(const QString& tail) const
{
    return must(m_fleet->aircraft(tail)).history;
}

AircraftStatus PanelFleet::status(const QString& tail) const
{
    return must(m_fleet->read(
                    [&](FleetReader& reader) { return reader.summaries({reader.findAircraft(tail)}); }))
        .front()
        .status;
}

bool PanelFleet::passesItsCheck() const
{
    return must(m_fleet->read([](FleetReader& reader) { return checkRecord(reader); })).faults.empty();
}

} // namespace sparwatch::testing
