#include "tests/support/panelentries.h"

#include "core/tracking/answers.h"

#include <QJsonArray>

namespace sparwatch::testing {

BasisPointer panel()
{
    return sharedBasis(panelDefinition());
}

Entry hoursOf(const char* type, double hours)
{
    return flown({{{type, hours}}});
}

LevelCounts atUsualLevels(const std::array<double, 7>& counts)
{
    LevelCounts byLevel;
    for (const double level : {-1.5, -0.5, 0.25, 1.75, 2.5, 3.5, 5.0}) {
        byLevel.emplace(level, counts.at(byLevel.size()));
    }
    return byLevel;
}

Entry counted(Entry sortie, const LevelCounts& counts)
{
    std::get<Mission>(sortie.event).segments.front().counts = {counts};
    return sortie;
}

Entry totals(const LevelCounts& counts, const std::string& date)
{
    return {.event = FatigueReading{counts}, .when = {parseDay(date)}};
}

QJsonObject panelWithFin()
{
    QJsonObject type = panelDefinition();
    QJsonObject fin = type["locations"].toArray().first().toObject();
    fin.remove("flight_stress_at_1g");
    fin.remove("ground_stress_at_1g");
    fin["id"] = fin["name"] = "fin";
    fin["check_stress"] = "180 MPa";
    type["locations"] = type["locations"].toArray() << fin;
    type["spectra"] = type["spectra"].toArray()
                      << parseJson(R"({"id": "side-loads", "per": "hour", "loads": "flight",
        "locations": ["fin"], "table": {"unit": "MPa", "rows": [[20, 60, 0]]}})");
    return with(type, "mission_types.0.spectra", QJsonArray{"manoeuvre", "gust", "side-loads"});
}

Entry joinedAt(double hours, Past past)
{
    return {.event = PriorService{hours, std::move(past)}};
}

Entry clean(const char* method)
{
    return {.event = Inspection{.method = method}};
}

Entry found(const char* location, double millimetres, const char* method)
{
    return {.event = Inspection{{location}, Inspection::Finding::Crack, millimetres * millimetre, method}};
}

Entry release(const char* location, std::optional<double> hours)
{
    return {.event = Release{location, "engineer", "EO-1", hours}};
}

Entry repair(const char* location, const Configuration& change)
{
    return {.event = DescribedRepair{location, "engineer", "RS-1", change}};
}

std::map<QString, std::vector<Entry>> panelFleet(bool isCracked)
{
    return {{"P-1", {hoursOf("TRA", 2000), isCracked ? found("strong", 6) : clean()}},
            {"P-2", {hoursOf("TRA", 3000), clean(), hoursOf("TRA", 400)}},
            {"P-3", {hoursOf("TRA", 3100), clean(), hoursOf("TRA", 1700)}},
            {"P-4", {hoursOf("TRA", 2900)}},
            {"P-5", {hoursOf("TRA", 1500)}},
            {"P-6", {hoursOf("TRA", 300)}},
            {"P-7", {hoursOf("TRA", 3000), clean("penetrant"), hoursOf("TRA", 400)}}};
}

History entered(const BasisPointer& basis, const std::vector<Entry>& entries)
{
    History history = replayed(basis, {});
    for (Entry entry : entries) {
        entry.answers = usualAnswers(history, entry);
        history = propose(history, entry).history;
    }
    return history;
}

AircraftStatus statusAfter(const BasisPointer& basis, const std::vector<Entry>& entries)
{
    return statusOf(entered(basis, entries));
}

double hoursLeft(const AircraftStatus& status, std::size_t location)
{
    return status.locations[location].next.hours - status.state.hours;
}

bool has(const AircraftStatus& status, Reason::Kind kind)
{
    return std::ranges::count(status.reasons, kind, &Reason::kind) > 0;
}

} // namespace sparwatch::testing
