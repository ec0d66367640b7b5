#pragma once

#include "core/record/alert.h"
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
    // The size that the engineer had before them. propose() fills it in.
    double length = 0;

    bool operator==(const Release&) const = default;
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

// Logbooks round to a tenth of an hour.
inline constexpr double loggedRounding = 0.05;

// A task's sign-off.
struct TaskDone {
    std::string name;
    // The airframe's hours then. Left empty, those that the record has reached.
    std::optional<double> atHours;
    std::string by;
    // It has no hours, and the record could not tell them for its date. It then serves only the calendar.
    bool hoursUnknown = false;

    bool operator==(const TaskDone&) const = default;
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

// One line of an aircraft's record. What has happened always stands before what is planned.
struct Entry {
    using Event = std::variant<Mission, Inspection, PriorService, Retirement, Incident, Release, UsedPart,
                               PartSwap, TaskDone>;

    Event event;
    bool planned = false;
    // YYYY-MM-DD, which sorts as text; empty when there is none.
    std::string date;
    std::string note;
    std::int64_t id = 0;
    // Where an import found it, which corrections leave as it is; empty for what was typed.
    std::string origin;
    // Of a planned sortie, in minutes of its day.
    std::optional<int> startMinute;
    Paperwork paperwork;

    template <typename Kind>
    [[nodiscard]] const Kind* as() const
    {
        return std::get_if<Kind>(&event);
    }

    // An inspection, a repair or a task: what takes the aircraft into the hangar.
    [[nodiscard]] bool isVisit() const { return as<Inspection>() != nullptr || as<TaskDone>() != nullptr; }
    // The others can only have happened.
    [[nodiscard]] bool canBePlanned() const;
    bool operator==(const Entry&) const = default;
};

// A finding, an exceedance or a grounding.
bool isBadNews(const AircraftType& type, const Entry& entry);

// Raises a problem when the entry cannot be real, or does not fit the type.
void checkEntry(const AircraftType& type, const Entry& entry);

} // namespace sparwatch
