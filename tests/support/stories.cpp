#include "tests/support/stories.h"

#include <cmath>

namespace sparwatch::testing {
namespace {

constexpr std::array<int, Stories::steps> daysOfSteps{0,   20,  40,  60,  60,  60,  80,  100,
                                                      100, 120, 140, 140, 140, 140, 160, 180};

bool sharesItsDay(std::size_t step)
{
    return std::ranges::count(daysOfSteps, daysOfSteps.at(step)) > 1;
}

} // namespace

Day Stories::dayOf(std::size_t step)
{
    return Day(std::chrono::year(2025) / 9 / 1) + Days(daysOfSteps.at(step));
}

double Stories::between(double low, double high)
{
    return std::lerp(low, high, static_cast<double>(m_random()) / 0x1p32);
}

Entry::Event Stories::anySortie(bool isShort)
{
    // No more than the days between two steps can hold.
    constexpr double mostHours = 400;
    const double life = m_basis->curves[m_basis->shortestLived()].life();
    const double hours =
        std::round(10 * (isShort ? between(0.8, 2.5) : between(0.1, 1) * std::min(life / 8, mostHours))) / 10;
    const std::size_t type = below(m_options.mixesMissions ? m_basis->type.missionTypes.size() : 1);
    return Mission{{{m_basis->type.missionTypes[type].id, hours, std::ceil(hours / 2.5)}}};
}

std::optional<std::size_t> Stories::anyOpen(const Story& story, std::size_t tail, const Entry& answer)
{
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < story.size(); ++i) {
        const bool isLifted =
            kindOf(answer) == EntryKind::Lifting && std::ranges::count(story, i, &Fact::names) > 0;
        if (story[i].tail == tail && canAnswer(answer, story[i].entry) && !isLifted &&
            story[i].entry.as<PartSwap>() == nullptr && answer.as<TaskDone>() == nullptr) {
            open.push_back(i);
        }
    }
    return open.empty() ? std::nullopt : std::optional(chance(0.7) ? open.back() : open[below(open.size())]);
}

Fact Stories::anyFact(const Story& story, std::size_t step)
{
    using Finding = Inspection::Finding;
    using Kind = Incident::Kind;
    const std::string& location = m_basis->type.locations[chance(0.7) ? 0 : 1].id;
    const std::vector<std::string> some = chance(0.6) ? std::vector<std::string>() : std::vector{location};
    const std::string method = chance(0.8) ? "" : "visual";
    const double size = 1e-3 * between(1.5, 7);
    const double partHours = std::round(between(100, 2500));
    const std::vector<std::pair<int, Entry::Event>> weighted{
        {30, anySortie(sharesItsDay(step))},
        {16, Inspection{.locations = some, .method = method}},
        {7, Inspection{{location}, Finding::Crack, size}},
        {6, Inspection{some, Finding::Repaired, 0, method}},
        {3, Inspection{some, Finding::Replaced}},
        {3, UsedPart{location, "S-1", partHours, {}, chance(0.2) ? std::optional(size) : std::nullopt}},
        {4, PartSwap{location}},
        {9, Release{location, "engineer", "EO-1",
                    chance(0.4) ? std::optional(std::round(between(5, 500))) : std::nullopt, 0,
                    // What its engineer saw is part of the fact, whenever that is typed.
                    CrackSeverity{chance(0.7) ? 1000.0 : 1.0}}},
        {2, DescribedRepair{location, "engineer", "RS-1", {.initialFlaw = 0.8 * millimetre}}},
        {2, DescribedRepair{location, "engineer", "RS-2", {.stressFactor = chance(0.5) ? 0.9 : 1.05}}},
        {2, OneOffInspection{location, "engineer", "FR-1", partHours}},
        {m_options.mixesMissions ? 8 : 0,
         FatigueReading{{{1.75, 3000.0 * static_cast<double>(step) + partHours}, {7, step < 9 ? 0 : 1}}}},
        {3, Incident{Kind::OverG, std::round(between(62, 90)) / 10}},
        {2, Incident{Kind::HardLanding}},
        {4, Incident{Kind::Grounded}},
        {9, Incident{Kind::Lifted}},
        {6, TaskDone{task}},
        {step + 1 == steps ? 2 : 0, Retirement()}};
    int total = 0;
    for (const auto& [weight, event] : weighted) {
        total += weight;
    }
    for (;;) {
        auto pick = static_cast<int>(below(total));
        const auto chosen =
            std::ranges::find_if(weighted, [&](const auto& item) { return (pick -= item.first) < 0; });
        Fact fact{.entry = {.event = chosen->second, .when = {dayOf(step)}, .id = -1},
                  .tail = chance(0.8) ? 0U : 1U,
                  .step = step};
        if (answersOnlyByName(fact.entry) || chance(0.3)) {
            fact.names = anyOpen(story, fact.tail, fact.entry);
        }
        fact.entry.id = 0;
        if (fact.names || !answersOnlyByName(fact.entry)) {
            return fact;
        }
    }
}

Story Stories::next()
{
    Story story;
    std::array<double, 2> hours{};
    for (std::size_t step = 0; step < steps; ++step) {
        Fact fact = anyFact(story, step);
        if (step == 0 && chance(0.5)) {
            const double joined =
                std::round(between(0.05, 0.5) * m_basis->curves[m_basis->shortestLived()].life());
            fact = {.entry = {.event = PriorService{joined, {std::round(0.7 * joined)}}, .when = {dayOf(0)}}};
        }
        const bool isFlight = traitsOf(fact.entry).has(EntryTraits::Flying);
        hours.at(fact.tail) += hoursFlownIn(fact.entry);
        When& when = fact.entry.when;
        // Three hours apart, which no short sortie fills.
        when.minute =
            sharesItsDay(step)
                ? std::optional(360 + 180 * static_cast<int>(
                                                step - (std::ranges::find(daysOfSteps, daysOfSteps.at(step)) -
                                                        daysOfSteps.begin())))
                : std::nullopt;
        // In the place of every other sign-off.
        if (fact.entry.as<TaskDone>() != nullptr && step % 2 == 0) {
            fact.entry.event = MeterReading();
            constexpr double tachAhead = 500;
            when.meters = {{Meter::Tach, hours.at(fact.tail) + tachAhead, hours.at(fact.tail) + tachAhead}};
        }
        if (!isFlight && chance(0.3)) {
            when.hours = hours.at(fact.tail);
            fact.otherHours = hours.at(1 - fact.tail);
        }
        if (!(m_options.hasGaps && fact.entry.as<Mission>() != nullptr && chance(0.15))) {
            story.push_back(std::move(fact));
        }
    }
    return story;
}

} // namespace sparwatch::testing
