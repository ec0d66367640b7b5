#pragma once

#include "core/record/measurement.h"
#include "core/record/origin.h"
#include "core/record/upkeepevents.h"
#include "core/types/aircrafttype.h"

#include <map>
#include <variant>

namespace sparwatch {

// One result at some locations. A visit with several results is several entries, made in one edit.
struct Inspection {
    enum class Finding { None, Crack, Repaired, Replaced };

    // Empty means every location; but see appliesTo().
    std::vector<std::string> locations;
    Finding finding = Finding::None;
    double foundLength = 0;
    // A key of inspectionMethods(), or empty for each location's own.
    std::string method;
    std::string inspector;
    // Of a crack, where they are stated: its depth into the thickness, and which hole it is at.
    double foundDepth = 0;
    std::string hole;

    [[nodiscard]] bool covers(const std::string& location) const;
    [[nodiscard]] bool restarts() const
    {
        return finding == Finding::Repaired || finding == Finding::Replaced;
    }
    bool operator==(const Inspection&) const = default;
};

// What was last done to a location before its record begins. What lies between was flown to design.
struct Past {
    std::optional<double> inspectedAt;
    std::string method;
    std::optional<double> repairedAt;
    std::optional<double> replacedAt;

    bool operator==(const Past&) const = default;
};

// Hours flown before the aircraft joined the fleet.
struct PriorService {
    double hours = 0;
    // Of the locations that have none of their own.
    Past past;
    std::map<std::string, Past> byLocation;

    [[nodiscard]] const Past& pastOf(const std::string& location) const;
    bool operator==(const PriorService&) const = default;
};

struct Retirement {
    bool operator==(const Retirement&) const = default;
};

// Something reported. A grounding's reason is its entry's note.
struct Incident {
    enum class Kind { OverG, HardLanding, Grounded, Lifted };

    Kind kind = Kind::OverG;
    std::optional<double> loadFactor;
    // The entry of the sortie in which it happened, if that is known.
    EntryId sortie = 0;

    bool operator==(const Incident&) const = default;
};

// In the order of Incident::Kind.
const std::vector<Choice>& incidentKinds();

// An engineer lets a known crack fly.
struct Release {
    std::string location;
    std::string by;
    std::string reference;
    // Flight hours from then on.
    std::optional<double> hours;
    // The size that the engineer had before them. Record takes it from the finding that is named.
    double length = 0;
    // The rest of what they saw. It is taken from the record as it stands when the release is entered.
    std::optional<CrackSeverity> seen;

    bool operator==(const Release&) const = default;
};

// A repair or a modification that an engineer has described.
struct DescribedRepair {
    std::string location;
    std::string by;
    std::string reference;
    // Only what it changes. A scheme's values are copied here, so the record says what was really done.
    Configuration change;
    std::string scheme;

    bool operator==(const DescribedRepair&) const = default;
};

// An approved review calls for one inspection ahead of the programme's.
struct OneOffInspection {
    std::string location;
    std::string by;
    std::string reference;
    // In equivalent hours of the part's whole life, so that sorties which are entered late do not put it off.
    double partHours = 0;

    bool operator==(const OneOffInspection&) const = default;
};

// A repair in the life of a part.
struct PartRepair {
    Occasion when;
    // Empty where nobody has described it.
    std::string reference;
    bool restartedCrack = true;
    // The part's, from then on.
    Configuration configuration;
    // The known crack that an undescribed repair ended, which its ream must have taken out. 0 with none.
    double endedCrack = 0;

    bool operator==(const PartRepair&) const = default;
};

// A part from outside the fleet, with the equivalent hours of its whole life.
struct UsedPart {
    std::string location;
    std::string serial;
    double hours = 0;
    Past past;
    std::optional<double> knownCrack;

    bool operator==(const UsedPart&) const = default;
};

// What a part takes with it to another aircraft. A release does not go with it.
struct PartCondition {
    Crack crack;
    double lifeUsed = 0;
    // Equivalent hours; the last two are those of LocationState.
    double hoursToInspection = 0;
    double hoursOffCurve = 0;
    double hoursBeforeRepair = 0;
    bool inspectionDue = false;
    bool expired = false;
    bool hadBadNews = false;
    std::optional<double> knownCrack;
    bool needsRelease = false;
    std::vector<Alert> alerts;
    std::vector<PartRepair> repairs;
    std::vector<Measurement> measurements;
    double pace = 1;
    std::string oneOffReference;

    bool operator==(const PartCondition&) const = default;
};

// One side of an exchange of parts. The fleet keeps `received` in step with the other aircraft's record.
struct PartSwap {
    std::string location;
    // Of the part that is received; it may be empty.
    std::string serial;
    // The same on both sides.
    std::int64_t swap = 0;
    std::int64_t otherAircraft = 0;
    std::string otherTail;
    PartCondition received;

    bool operator==(const PartSwap&) const = default;
};

// Word of the aircraft's hours with no sortie: a reading or a ground run, by the meters of its When. With no
// meter there and none chosen, it says that nothing has been flown beyond what is on record.
struct MeterReading {
    // The first reading of the meter that took this one's place.
    std::optional<double> replacedBy;
    // The meter that gives the airframe's hours, where this entry chooses it.
    std::optional<Meter> chosen;

    bool operator==(const MeterReading&) const = default;
};

// A fatigue meter's counts that are not those of one sortie.
struct FatigueReading {
    LevelCounts counts;
    // They run on from reading to reading. Otherwise they are of a sortie of their own day.
    bool areTotals = true;

    bool operator==(const FatigueReading&) const = default;
};

// A file that the fleet keeps, under the SHA-256 of its contents.
struct Attachment {
    std::string name;
    std::string digest;
    // Only until it is stored.
    std::shared_ptr<const std::string> contents;

    bool operator==(const Attachment& other) const { return name == other.name && digest == other.digest; }
};

struct Paperwork {
    std::string workOrder;
    std::vector<Attachment> attachments;
    // Why the entry was last corrected.
    std::string correction;

    bool operator==(const Paperwork&) const = default;
};

// One line of an aircraft's record. entrykind.h says what each kind is and does.
struct Entry {
    using Event = std::variant<Mission, Inspection, PriorService, Retirement, Incident, Release, UsedPart,
                               PartSwap, TaskDone, MeterReading, ComponentFitted, ComponentRemoved, Defect,
                               Deferral, DefectClosed, DescribedRepair, OneOffInspection, FatigueReading>;

    Event event;
    bool planned = false;
    When when;
    std::string note;
    EntryId id = 0;
    Origin origin;
    // The findings, exceedances, groundings or defects that it says it came after, and deals with.
    std::vector<EntryId> answers;
    Paperwork paperwork;

    template <typename Kind>
    [[nodiscard]] const Kind* as() const
    {
        return std::get_if<Kind>(&event);
    }

    template <typename Source>
    [[nodiscard]] const Source* from() const
    {
        return std::get_if<Source>(&origin);
    }

    // An inspection, a repair or a task: what takes the aircraft into the hangar.
    [[nodiscard]] bool isVisit() const;
    // One reading of one meter, which someone has typed.
    [[nodiscard]] bool readsMeter() const
    {
        return as<MeterReading>() != nullptr && from<Typed>() != nullptr && !when.meters.empty() &&
               !when.spansMeter();
    }
    bool operator==(const Entry&) const = default;
};

// Of a name, a reference or a note.
bool isBlank(const std::string& text);

// A finding, an exceedance, a grounding or a defect.
bool isBadNews(const AircraftType& type, const Entry& entry);

// Raises a problem when the entry cannot be real, or does not fit the type.
void checkEntry(const AircraftType& type, const Entry& entry);

} // namespace sparwatch
