#include "core/tracking/typechange.h"

namespace sparwatch {
namespace {

class Pinner {
public:
    Pinner(const AircraftType& before, const AircraftType& after)
        : m_hasSameMethods(
              std::ranges::equal(before.locations, after.locations, {}, &Location::method, &Location::method))
    {
        for (const Location& location : after.locations) {
            const auto old = std::ranges::find(before.locations, location.id, &Location::id);
            if (old == before.locations.end()) {
                m_added.push_back(location.id);
            } else {
                m_kept[location.id] = old->method != location.method ? old->method : std::string();
            }
        }
    }

    [[nodiscard]] bool changesAnything() const
    {
        if (m_kept.empty()) {
            // As many locations, inspected alike, have only been renamed.
            return !m_hasSameMethods;
        }
        return std::ranges::any_of(
            m_kept, [this](const auto& kept) { return !m_added.empty() || !kept.second.empty(); });
    }

    // One for each method that its locations had.
    [[nodiscard]] std::vector<Inspection> pinned(const Inspection& inspection) const
    {
        std::map<std::string, Inspection> byMethod;
        for (const auto& [id, oldMethod] : m_kept) {
            if (inspection.covers(id)) {
                const std::string& method =
                    inspection.method.empty() && !inspection.restarts() ? oldMethod : inspection.method;
                Inspection result = inspection;
                result.method = method;
                result.locations.clear();
                byMethod.try_emplace(method, result).first->second.locations.push_back(id);
            }
        }
        const bool keepsMethod = byMethod.size() == 1 && byMethod.begin()->first == inspection.method;
        const bool namesRemoved = std::ranges::any_of(
            inspection.locations, [this](const std::string& id) { return !m_kept.contains(id); });
        if (namesRemoved || (keepsMethod && (m_added.empty() || !inspection.locations.empty()))) {
            return {inspection};
        }
        if (byMethod.empty()) {
            fail(Message::tr("The new type has none of the old locations, so their inspections cannot count "
                             "for it. Remove those from the record first."));
        }
        std::vector<Inspection> all;
        for (const auto& [method, result] : byMethod) {
            all.push_back(result);
        }
        return all;
    }

    void pin(PriorService& service) const
    {
        for (const auto& [id, oldMethod] : m_kept) {
            if (Past past = service.pastOf(id); pin(past, id)) {
                service.byLocation[id] = past;
            }
        }
        for (const std::string& id : service.past == Past() ? std::vector<std::string>() : m_added) {
            service.byLocation[id] = {};
        }
    }

    bool pin(Past& past, const std::string& location) const
    {
        const auto old = m_kept.find(location);
        if (!past.inspectedAt || !past.method.empty() || old == m_kept.end() || old->second.empty()) {
            return false;
        }
        past.method = old->second;
        return true;
    }

private:
    bool m_hasSameMethods;
    std::vector<std::string> m_added;
    // With the old usual method, where that changes.
    std::map<std::string, std::string> m_kept;
};

} // namespace

bool reinterpretsEntries(const AircraftType& before, const AircraftType& after)
{
    return Pinner(before, after).changesAnything();
}

void pinEntries(Record& record, const History& history, const AircraftType& after)
{
    const Pinner pinner(history.basis->type, after);
    for (std::size_t i = 0; i < history.recordedCount(); ++i) {
        if (history.entries[i].as<Mission>() != nullptr) {
            continue;
        }
        Entry entry = record.at(history.entries[i].id);
        std::vector<Entry> results;
        if (entry.as<Inspection>() != nullptr) {
            for (const Inspection& result : pinner.pinned(*history.asApplied(i).as<Inspection>())) {
                Entry& pinned = results.emplace_back(entry);
                pinned.event = result;
                std::erase_if(pinned.answers, [&](EntryId id) {
                    return history.indexOf(id) < history.entries.size() && !canAnswer(pinned, record.at(id));
                });
            }
            entry = results.front();
        } else if (auto* service = std::get_if<PriorService>(&entry.event)) {
            pinner.pin(*service);
        } else if (auto* part = std::get_if<UsedPart>(&entry.event)) {
            pinner.pin(part->past, part->location);
        }
        for (std::size_t more = 1; more < results.size(); ++more) {
            record.addBeside(entry.id, results[more]);
        }
        if (entry.event != history.entries[i].event) {
            record.correct(std::move(entry));
        }
    }
}

} // namespace sparwatch
