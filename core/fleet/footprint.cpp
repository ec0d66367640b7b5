#include "core/fleet/footprint.h"

namespace sparwatch {

void Footprint::add(const Change& change)
{
    if (const auto* type = std::get_if<TypeChange>(&change)) {
        m_changesType = m_changesType || type->before != 0;
    } else if (const auto* fact = std::get_if<FactChange>(&change)) {
        m_facts.insert(fact->key);
    } else if (const auto* aircraft = std::get_if<AircraftChange>(&change)) {
        const qint64 id = aircraft->before.value_or(aircraft->after.value_or(AircraftRow())).id;
        m_aircraft.insert(id);
        m_records.insert(id);
    } else {
        add(std::get<TimelineChange>(change));
    }
}

void Footprint::add(const TimelineChange& change)
{
    m_aircraft.insert(change.aircraft);
    for (const Entry& entry : change.before) {
        if (entry.planned && std::ranges::find(change.after, entry) == change.after.end()) {
            m_plans.insert(entry.id);
        }
    }
    if (!std::ranges::all_of(change.before, &Entry::planned) ||
        !std::ranges::all_of(change.after, &Entry::planned)) {
        m_records.insert(change.aircraft);
    }
}

bool Footprint::isUpsetBy(const Footprint& unseen) const
{
    const auto meet = [](const auto& one, const auto& other) {
        return std::ranges::any_of(one, [&](const auto& item) { return other.contains(item); });
    };
    return unseen.m_changesType || (m_changesType && !unseen.m_aircraft.empty()) ||
           meet(m_aircraft, unseen.m_records) || meet(m_plans, unseen.m_plans) ||
           meet(m_facts, unseen.m_facts);
}

} // namespace sparwatch
