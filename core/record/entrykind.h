#pragma once

#include "core/record/entry.h"

namespace sparwatch {

// Where nothing else tells two entries apart, they go in this order.
enum class EntryKind {
    Joining,
    Finding,
    Inspection,
    Repair,
    Replacement,
    // Described by an engineer: one that starts the crack again, and one under which it goes on.
    DescribedRepair,
    Modification,
    UsedPart,
    PartSwap,
    Release,
    OneOffInspection,
    Lifting,
    Deferral,
    DefectClosed,
    ComponentFitted,
    SignOff,
    Sortie,
    Reading,
    FatigueReading,
    ComponentRemoved,
    OverG,
    HardLanding,
    Grounding,
    Defect,
    Retirement,
};

struct EntryTraits {
    enum Flag : unsigned {
        // It can earn something, so it goes as early as it can. The others go as late as they can.
        Credit = 1U << 0U,
        Flying = 1U << 1U,
        Plannable = 1U << 2U,
        // It takes the aircraft into the hangar.
        Visit = 1U << 3U,
        // Afterwards its locations hold a repaired part, or another one.
        ChangesPart = 1U << 4U,
        // It earns its credit at locations of the structure.
        Structural = 1U << 5U,
        // It does nothing but for the entries that it names.
        NeedsName = 1U << 6U,
    };
    // Bad news stands until an entry answers it.
    enum News : unsigned {
        None = 0,
        Exceedance = 1U << 0U,
        Crack = 1U << 1U,
        Grounding = 1U << 2U,
        Defect = 1U << 3U
    };

    // As the store has it.
    const char* key;
    Message label;
    unsigned flags = 0;
    unsigned brings = None;
    unsigned answers = None;

    [[nodiscard]] bool has(Flag flag) const { return (flags & flag) != 0; }
};

EntryKind kindOf(const Entry& entry);
const EntryTraits& traitsOf(EntryKind kind);
inline const EntryTraits& traitsOf(const Entry& entry)
{
    return traitsOf(kindOf(entry));
}

// Of a sortie, or of the time before joining; otherwise 0.
double hoursFlownIn(const Entry& entry);
// What it found, or came with.
std::optional<double> crackSizeIn(const Entry& entry);
bool isAbout(const Entry& entry, const std::string& location);

// Whether the first is of a kind, and at a location, to answer the second. Their dates are another matter.
bool canAnswer(const Entry& answer, const Entry& news);
inline bool answersOnlyByName(const Entry& entry)
{
    return traitsOf(entry).has(EntryTraits::NeedsName);
}
// Whether it also answers, unnamed, what is provably earlier. Of sign-offs, only that of the task for the
// event does.
bool answersByOrder(const Entry& entry);

} // namespace sparwatch
