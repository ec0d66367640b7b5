#include "core/record/entry.h"

#include "core/base/names.h"
#include "core/record/entrykind.h"
#include "core/types/loadcredit.h"
#include "core/types/missionloads.h"

#include <cmath>

namespace sparwatch {
namespace {

constexpr double mostAirframeHours = 200000;

// A location with no stress per g keeps its own loads, unless that leaves none to be measured.
void checkTakesRecordings(const AircraftType& type)
{
    const bool measuresAny = std::ranges::any_of(type.spectra, [](const Spectrum& spectrum) {
        return spectrum.channel || std::ranges::count(spectrum.isDrivenAt, true) > 0;
    });
    for (const Location& location : type.locations) {
        if (location.flightStressAt1g ? *location.flightStressAt1g != 0 && !location.groundStressAt1g
                                      : !measuresAny) {
            fail(Message::tr("A recorded flight needs the stress at 1 g in flight and on the ground, which "
                             "“%1” lacks.")
                     .arg(location.id));
        }
    }
}

void check(const AircraftType& type, const Mission& mission, bool planned)
{
    checkNumbers(mission);
    for (const Segment& segment : mission.segments) {
        static_cast<void>(type.missionType(segment.type));
        if (segment.mass) {
            checkMass(type, *segment.mass);
        }
        if (planned && segment.isMeasured()) {
            fail(Message::tr("A recorded flight cannot be a plan."));
        }
        if (!segment.recordings.empty()) {
            checkTakesRecordings(type);
        }
    }
}

void checkMethod(const std::string& method)
{
    if (!method.empty()) {
        indexOfName(inspectionMethods(), &Choice::key, method,
                    Message::tr("There is no inspection method “%1”. The methods are: %2."));
    }
}

void checkCrackSize(double length)
{
    if (!(length > 0 && std::isfinite(length))) {
        fail(Message::tr("The size of a crack must be greater than zero."));
    }
}

void checkPast(double hours, const Past& past)
{
    if (!(hours > 0 && hours <= mostAirframeHours)) {
        fail(Message::tr("The hours already flown must be above 0 and at most %1.").arg(mostAirframeHours));
    }
    const auto liesWithin = [hours](std::optional<double> at) { return !at || (*at >= 0 && *at <= hours); };
    if (!liesWithin(past.inspectedAt)) {
        fail(Message::tr("The last inspection must lie within the %1 hours already flown.").arg(hours));
    }
    if (!liesWithin(past.repairedAt) || !liesWithin(past.replacedAt)) {
        fail(Message::tr("The last repair or replacement must lie within the %1 hours already flown.")
                 .arg(hours));
    }
    checkMethod(past.method);
    if (!past.method.empty() && !past.inspectedAt) {
        fail(Message::tr("Give the hours of the last inspection along with its method."));
    }
}

void check(const AircraftType& type, const Inspection& inspection, bool planned)
{
    if (type.locations.empty()) {
        fail(Message::tr("This type has no locations to inspect. Sign off a task instead."));
    }
    for (const std::string& id : inspection.locations) {
        static_cast<void>(type.locationIndex(id));
    }
    checkMethod(inspection.method);
    if (inspection.finding != Inspection::Finding::Crack) {
        return;
    }
    if (planned) {
        fail(Message::tr("A planned inspection cannot have a finding yet."));
    }
    checkCrackSize(inspection.foundLength);
    if (inspection.foundDepth != 0) {
        checkCrackSize(inspection.foundDepth);
    }
}

void check(const AircraftType& type, const DescribedRepair& repair, bool /*planned*/)
{
    static_cast<void>(type.configured(type.locationIndex(repair.location), repair.change));
    checkMethod(repair.change.method);
    if (isBlank(repair.by) || isBlank(repair.reference)) {
        fail(Message::tr("A described repair needs the engineer's name and a reference."));
    }
    if (repair.change == Configuration()) {
        fail(Message::tr(
            "Say what the repair changed. If it left the part as drawn, give the initial crack of "
            "the drawing."));
    }
}

void check(const AircraftType& type, const OneOffInspection& order, bool /*planned*/)
{
    static_cast<void>(type.locationIndex(order.location));
}

void check(const AircraftType& type, const PriorService& service, bool /*planned*/)
{
    checkPast(service.hours, service.past);
    for (const auto& [id, past] : service.byLocation) {
        withinField(type.locations[type.locationIndex(id)].id,
                    [&, &ofLocation = past] { checkPast(service.hours, ofLocation); });
    }
}

void check(const AircraftType& /*type*/, const Retirement& /*retirement*/, bool /*planned*/) {}

void check(const AircraftType& /*type*/, const Incident& incident, bool /*planned*/)
{
    constexpr double beyondAnyAircraft = 25;
    if (incident.loadFactor && incident.kind != Incident::Kind::OverG &&
        incident.kind != Incident::Kind::HardLanding) {
        fail(Message::tr("Only an over-g or a hard landing has a load factor."));
    }
    if (!(std::abs(incident.loadFactor.value_or(0)) <= beyondAnyAircraft)) {
        fail(Message::tr("No aircraft survives this load factor, so the value must be wrong."));
    }
}

void check(const AircraftType& type, const Release& release, bool /*planned*/)
{
    static_cast<void>(type.locationIndex(release.location));

    if (isBlank(release.by) || isBlank(release.reference)) {
        fail(Message::tr("A release needs the engineer's name and a reference."));
    }
    if (release.hours && !(*release.hours > 0 && *release.hours <= mostHoursInMission)) {
        fail(Message::tr("The hours of a release must be above 0 and at most %1.").arg(mostHoursInMission));
    }
}

void check(const AircraftType& type, const UsedPart& part, bool /*planned*/)
{
    static_cast<void>(type.locationIndex(part.location));
    if (part.serial.empty()) {
        fail(Message::tr("A used part needs its serial number."));
    }
    checkPast(part.hours, part.past);
    if (part.knownCrack) {
        checkCrackSize(*part.knownCrack);
    }
}

void check(const AircraftType& type, const PartSwap& swap, bool /*planned*/)
{
    static_cast<void>(type.locationIndex(swap.location));
}

void check(const AircraftType& /*type*/, const TaskDone& /*done*/, bool /*planned*/) {}
void check(const AircraftType& /*type*/, const ComponentFitted& /*fitted*/, bool /*planned*/) {}
void check(const AircraftType& /*type*/, const ComponentRemoved& /*removed*/, bool /*planned*/) {}
void check(const AircraftType& /*type*/, const Defect& /*defect*/, bool /*planned*/) {}
void check(const AircraftType& /*type*/, const DefectClosed& /*closed*/, bool /*planned*/) {}

void check(const AircraftType& /*type*/, const Deferral& deferral, bool /*planned*/)
{
    if (isBlank(deferral.by) || isBlank(deferral.reference)) {
        fail(Message::tr("A deferral needs the name of whoever made it, and a reference."));
    }
    if (!deferral.untilDay && !deferral.untilHours) {
        fail(Message::tr("A deferral needs an end: a date, or airframe hours."));
    }
    if (deferral.untilHours && !(*deferral.untilHours > 0 && *deferral.untilHours <= mostAirframeHours)) {
        fail(Message::tr("The airframe hours must be from %1 to %2.").arg(0.0).arg(mostAirframeHours));
    }
}

void checkReading(double reading)
{
    if (!(reading >= 0 && reading <= mostAirframeHours)) {
        fail(Message::tr("A meter's reading must be from 0 to %1.").arg(mostAirframeHours));
    }
}

void check(const AircraftType& /*type*/, const MeterReading& reading, bool /*planned*/)
{
    checkReading(reading.replacedBy.value_or(0));
    if (reading.chosen == Meter::Unnamed) {
        fail(Message::tr("Say which meter gives the airframe hours."));
    }
}

void check(const AircraftType& /*type*/, const FatigueReading& reading, bool /*planned*/)
{
    if (reading.counts.empty()) {
        fail(Message::tr("Give the count of at least one level."));
    }
    checkCounts(reading.counts);
}

void checkMeters(const Entry& entry)
{
    const std::vector<MeterStretch>& meters = entry.when.meters;
    if (entry.planned && !meters.empty()) {
        fail(Message::tr("A plan cannot have meter readings yet."));
    }
    for (const MeterStretch& stretch : meters) {
        checkReading(stretch.from);
        checkReading(stretch.to);
        if (!hoursRun(stretch.from, stretch.to)) {
            fail(Message::tr("A meter cannot run back from %1 to %2.").arg(stretch.from).arg(stretch.to));
        }
    }
    if (const auto* reading = entry.as<MeterReading>();
        reading != nullptr && reading->replacedBy && (meters.size() != 1 || entry.when.spansMeter())) {
        fail(Message::tr("Give the last reading of the meter that was replaced."));
    }
}

void checkWhen(const Entry& entry)
{
    const When& when = entry.when;
    if (when.minute && (!when.date || *when.minute < 0 || *when.minute >= minutesInDay)) {
        fail(Message::tr("A time needs a date, and must lie within that day."));
    }
    if (when.date && *when.date < firstKnownDay) {
        fail(Message::tr("“%1” is not a date. Write it as YYYY-MM-DD.").arg(isoDate(when.date)));
    }
    if (when.hours && (entry.planned || entry.as<PriorService>() != nullptr)) {
        fail(Message::tr("Airframe hours can be given only for what has happened."));
    }
    if (when.hours && !(*when.hours >= hoursFlownIn(entry) && *when.hours <= mostAirframeHours)) {
        fail(Message::tr("The airframe hours must be from %1 to %2.")
                 .arg(hoursFlownIn(entry))
                 .arg(mostAirframeHours));
    }
    if (entry.planned && !entry.answers.empty()) {
        fail(Message::tr("A plan cannot answer anything yet."));
    }
    // Only dates can put the records of two aircraft in one order.
    if (!when.date && (entry.as<ComponentFitted>() != nullptr || entry.as<ComponentRemoved>() != nullptr)) {
        fail(Message::tr("Give the date on which the component was fitted or removed."));
    }
}

} // namespace

bool isBlank(const std::string& text)
{
    return text.find_first_not_of(" \t\r\n") == std::string::npos;
}

bool Inspection::covers(const std::string& location) const
{
    return locations.empty() || std::ranges::find(locations, location) != locations.end();
}

const Past& PriorService::pastOf(const std::string& location) const
{
    const auto found = byLocation.find(location);
    return found != byLocation.end() ? found->second : past;
}

const std::vector<Choice>& incidentKinds()
{
    static const std::vector<Choice> kinds{{"over-g", Message::tr("Over-g")},
                                           {"hard-landing", Message::tr("Hard landing")},
                                           {"grounded", Message::tr("Grounding")},
                                           {"lifted", Message::tr("Grounding lifted")}};
    return kinds;
}

bool Entry::isVisit() const
{
    return traitsOf(*this).has(EntryTraits::Visit);
}

bool isBadNews(const AircraftType& type, const Entry& entry)
{
    if (const auto* inspection = entry.as<Inspection>()) {
        return inspection->finding == Inspection::Finding::Crack;
    }
    if (const auto* incident = entry.as<Incident>()) {
        return incident->kind != Incident::Kind::Lifted;
    }
    return entry.as<Defect>() != nullptr ||
           (entry.as<Mission>() != nullptr && isPastLimits(type, *entry.as<Mission>()));
}

void checkEntry(const AircraftType& type, const Entry& entry)
{
    if (entry.planned && !traitsOf(entry).has(EntryTraits::Plannable)) {
        fail(Message::tr("This can be recorded when it has happened, but not planned."));
    }
    std::visit([&](const auto& event) { check(type, event, entry.planned); }, entry.event);
    if (entry.as<Defect>() != nullptr && isBlank(entry.note)) {
        fail(Message::tr("Say what the defect is."));
    }
    checkWhen(entry);
    checkMeters(entry);
}

} // namespace sparwatch
