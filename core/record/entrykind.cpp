#include "core/record/entrykind.h"

#include <algorithm>
#include <array>

namespace sparwatch {
namespace {

// Empty for an entry that is about the whole aircraft.
std::span<const std::string> locationsOf(const Entry& entry)
{
    return std::visit(
        []<typename Event>(const Event& event) -> std::span<const std::string> {
            if constexpr (std::is_same_v<Event, Inspection>) {
                return event.locations;
            } else if constexpr (requires { event.location; }) {
                return {&event.location, 1};
            } else {
                return {};
            }
        },
        entry.event);
}

} // namespace

EntryKind kindOf(const Entry& entry)
{
    using enum EntryKind;
    if (const auto* inspection = entry.as<sparwatch::Inspection>()) {
        return std::array{Inspection, Finding, Repair, Replacement}.at(
            static_cast<std::size_t>(inspection->finding));
    }
    if (const auto* incident = entry.as<Incident>()) {
        return std::array{OverG, HardLanding, Grounding, Lifting}.at(
            static_cast<std::size_t>(incident->kind));
    }
    if (const auto* repair = entry.as<sparwatch::DescribedRepair>()) {
        return repair->change.restartsCrack() ? DescribedRepair : Modification;
    }
    constexpr std::array<EntryKind, std::variant_size_v<Entry::Event>> inOrderOfEvent{
        Sortie,          Inspection,       Joining,       Retirement, OverG,
        Release,         UsedPart,         PartSwap,      SignOff,    Reading,
        ComponentFitted, ComponentRemoved, Defect,        Deferral,   DefectClosed,
        Modification,    OneOffInspection, FatigueReading};
    return inOrderOfEvent.at(entry.event.index());
}

const EntryTraits& traitsOf(EntryKind kind)
{
    using enum EntryTraits::Flag;
    using enum EntryTraits::News;
    constexpr unsigned task = Credit | Plannable | Visit;
    constexpr unsigned work = task | Structural;
    constexpr unsigned described = Credit | Visit | Structural | ChangesPart;
    static const std::array<EntryTraits, static_cast<std::size_t>(EntryKind::Retirement) + 1> inOrderOfKind{{
        {"joining", Message::tr("Joining"), Flying},
        {"finding", Message::tr("Finding"), work, Crack, Exceedance},
        {"inspection", Message::tr("Inspection"), work, None, Exceedance},
        {"repair", Message::tr("Repair"), work | ChangesPart, None, Exceedance | Crack},
        {"replacement", Message::tr("Replacement"), work | ChangesPart, None, Exceedance | Crack},
        {"described-repair", Message::tr("Repair"), described, None, Crack},
        {"modification", Message::tr("Modification"), described},
        {"used-part", Message::tr("Used part"), Credit | Structural | ChangesPart, Crack, Crack},
        {"part-swap", Message::tr("Part swap"), Credit | Structural | ChangesPart, Exceedance | Crack, Crack},
        {"release", Message::tr("Release"), Credit | Structural | NeedsName, None, Crack},
        // It earns nothing, but as credit it stands ahead of an inspection that may have met it.
        {"one-off-inspection", Message::tr("One-off inspection"), Credit},
        {"lifting", Message::tr("Lifting"), Credit | NeedsName, None, Grounding},
        {"deferral", Message::tr("Deferral"), Credit | NeedsName, None, Defect},
        {"defect-closed", Message::tr("Defect closed"), Credit | NeedsName, None, Defect},
        {"component-fitted", Message::tr("Component fitted"), Credit},
        {"sign-off", Message::tr("Sign-off"), task, None, Exceedance},
        {"sortie", Message::tr("Sortie"), Flying | Plannable, Exceedance},
        {"meter-reading", Message::tr("Meter reading")},
        {"fatigue-reading", Message::tr("Fatigue meter reading"), 0, Exceedance},
        {"component-removed", Message::tr("Component removed")},
        {"over-g", Message::tr("Over-g"), 0, Exceedance},
        {"hard-landing", Message::tr("Hard landing"), 0, Exceedance},
        {"grounding", Message::tr("Grounding"), 0, Grounding},
        {"defect", Message::tr("Defect"), 0, Defect},
        {"retirement", Message::tr("Retirement"), Plannable},
    }};
    return inOrderOfKind.at(static_cast<std::size_t>(kind));
}

double hoursFlownIn(const Entry& entry)
{
    if (const auto* mission = entry.as<Mission>()) {
        return mission->hours();
    }
    return entry.as<PriorService>() != nullptr ? entry.as<PriorService>()->hours : 0;
}

std::optional<double> crackSizeIn(const Entry& entry)
{
    if (const auto* part = entry.as<UsedPart>()) {
        return part->knownCrack;
    }
    if (const auto* swap = entry.as<PartSwap>()) {
        return swap->received.knownCrack;
    }
    return kindOf(entry) == EntryKind::Finding ? std::optional(entry.as<Inspection>()->foundLength)
                                               : std::nullopt;
}

bool isAbout(const Entry& entry, const std::string& location)
{
    const std::span<const std::string> locations = locationsOf(entry);
    return locations.empty() || std::ranges::find(locations, location) != locations.end();
}

bool canAnswer(const Entry& answer, const Entry& news)
{
    // Only a measurement can show that a sortie went past the limits.
    if (const auto* mission = news.as<Mission>();
        mission != nullptr && std::ranges::none_of(mission->segments, &Segment::isMeasured)) {
        return false;
    }
    if (const auto* done = answer.as<TaskDone>();
        done != nullptr && done->clears.any() && news.as<PartSwap>() == nullptr &&
        !(kindOf(news) == EntryKind::HardLanding ? done->clears.hardLanding : done->clears.overG)) {
        return false;
    }
    const std::span<const std::string> locations = locationsOf(answer);
    return (traitsOf(answer).answers & traitsOf(news).brings) != 0 && !news.planned && answer.id != news.id &&
           (locations.empty() ||
            std::ranges::any_of(locations, [&](const std::string& id) { return isAbout(news, id); }));
}

bool answersByOrder(const Entry& entry)
{
    const auto* done = entry.as<TaskDone>();
    return done != nullptr ? done->clears.any()
                           : traitsOf(entry).answers != EntryTraits::None && !answersOnlyByName(entry);
}

} // namespace sparwatch
