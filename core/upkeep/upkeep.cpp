#include "core/upkeep/upkeep.h"

#include "core/base/result.h"

#include <algorithm>

namespace sparwatch {
namespace {

// Whether what is on record from that day on has carried out this plan.
bool isCarriedOut(const Upkeep& upkeep, const AircraftType& type, const Entry& plan, Day from,
                  std::span<const Entry> entries)
{
    const auto onRecord = [&](const auto& test) {
        return std::ranges::any_of(entries, [&](const Entry& entry) {
            return !entry.planned && entry.when.date >= from && entry.when.date <= upkeep.today &&
                   test(entry);
        });
    };
    if (const auto* wanted = plan.as<TaskDone>()) {
        return onRecord([&](const Entry& entry) {
            const auto* done = entry.as<TaskDone>();
            return done != nullptr && (done->component == 0 || done->component == wanted->component) &&
                   upkeep.signedBy(*done).contains(wanted->identity());
        });
    }
    const Inspection& wanted = *plan.as<Inspection>();
    return std::ranges::all_of(type.locations, [&](const Location& location) {
        return !wanted.covers(location.id) || onRecord([&](const Entry& entry) {
            const auto* done = entry.as<Inspection>();
            return done != nullptr && done->covers(location.id) && (done->restarts() || !wanted.restarts());
        });
    });
}

} // namespace

void checkHangarTime(const HangarTime& time)
{
    constexpr Days mostDays{3660};
    if (time.to < time.from || time.to - time.from > mostDays) {
        fail(Message::tr(
            "Hangar time needs a first day, and a last day that is not before it nor over ten years after."));
    }
}

void Upkeep::noteFindingsOfOthers(std::int64_t aircraft, std::span<const UnreviewedFinding> ofType)
{
    std::ranges::copy_if(
        ofType, std::back_inserter(underReview),
        [aircraft](const UnreviewedFinding& finding) { return finding.aircraft != aircraft; });
}

bool Upkeep::anyTask(const std::function<bool(const Task&)>& test) const
{
    return std::ranges::any_of(tasks, test) || std::ranges::any_of(stock->tasks, test);
}

std::set<std::string> Upkeep::signedBy(const TaskDone& done) const
{
    const Component* component = stock->find(done.component);
    std::set<std::string> signs{done.identity()};
    for (std::size_t before = 0; before != signs.size();) {
        before = signs.size();
        for (const Task& task : done.component == 0 ? tasks : stock->tasks) {
            if (!task.alsoSigns.empty() && signs.contains(task.identity()) &&
                (component == nullptr || component->has(task))) {
                signs.insert(task.alsoSigns.begin(), task.alsoSigns.end());
            }
        }
    }
    return signs;
}

void Upkeep::markOverruns(const AircraftType& type, std::span<const Entry> entries)
{
    const std::span plan(std::ranges::partition_point(entries, std::not_fn(&Entry::planned)), entries.end());
    for (HangarTime& time : hangar) {
        time.overruns =
            time.to < today && std::ranges::any_of(
                                   plan,
                                   [&](const Entry& work) {
                                       return work.isVisit() && work.when.date >= time.from &&
                                              work.when.date <= time.to &&
                                              !isCarriedOut(*this, type, work, time.from, entries);
                                   });
    }
}

} // namespace sparwatch
