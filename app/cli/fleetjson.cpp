#include "app/cli/fleetjson.h"

#include "app/cli/command.h"
#include "core/io/json/repairjson.h"
#include "core/tracking/knowncrack.h"
#include "ui/text/reasonwording.h"
#include "ui/text/verdictwording.h"

#include <QJsonArray>

namespace sparwatch {
namespace {

QJsonObject designJson(const DesignCurve& curve)
{
    QJsonArray sizes;
    QJsonArray hours;
    for (const Point& end : curve.stageEnds()) {
        sizes.append(end.y / millimetre);
        hours.append(end.x);
    }
    if (curve.end() == DesignCurve::End::LifeUsed) {
        return {{"life_hours", curve.life()}, {"hours", hours}};
    }
    return {{"life_hours", curve.life()},
            {"sizes_mm", sizes},
            {"hours", hours},
            {"check_stress_mpa", curve.checkStress()}};
}

QJsonObject crackJson(const LocationState& state)
{
    const QJsonValue known = state.known ? QJsonValue(state.known->length / millimetre) : QJsonValue();
    if (state.crack.length() == 0) {
        return {{"life_used", state.crack.lifeUsed}, {"known_crack_mm", known}};
    }
    QJsonObject json{{"crack_mm", state.shownLength() / millimetre},
                     {"known_crack_mm", known},
                     {"beyond_geometry", state.leftRange},
                     {"pace", state.pace()},
                     {"beats_prediction", state.known && beatingMeasurement(*state.known) != nullptr}};
    if (const double depth = state.crack.state.crack.depth; depth > 0) {
        json["depth_mm"] = depth / millimetre;
    }
    return json;
}

// The earliest inspection that any location has ahead of it, or has missed; by its analysis or by its task.
QJsonValue inspectionDue(const Proposal& proposal)
{
    const DesignBasis& basis = *proposal.history.basis;
    const AircraftState& state = proposal.outcome().state;
    const TaskLedger ledger = proposal.history.ledgerBefore(proposal.last);
    std::optional<double> first;
    for (const TaskState& task : ledger.tasks()) {
        const std::optional<double> due =
            task.task.location.empty() ? std::nullopt : task.hoursLimitOn(ledger.day());
        first = due && (!first || *due < *first) ? due : first;
    }
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        const DueAction action = nextAction(basis, state, i);
        const std::optional<double> due =
            action.kind == DueAction::Kind::Inspect ? action.hours : state.locations[i].inspectionDueAt;
        first = due && (!first || *due < *first) ? due : first;
    }
    return orNull(first);
}

QString keyOf(Readiness readiness)
{
    return QStringList{"retired",         "can-fly",        "under-review", "inspection-soon",
                       "near-retirement", "restricted",     "known-crack",  "check-hours",
                       "in-hangar",       "inspection-due", "overdue",      "do-not-fly"}
        .at(static_cast<int>(readiness));
}

// What the meter that the aircraft goes by shows at these airframe hours.
QJsonValue meterAt(const AircraftState& state, std::optional<double> hours)
{
    return state.meter && hours ? QJsonValue(*hours + state.meter->hours) : QJsonValue();
}

QJsonValue textOrNull(const std::string& words)
{
    return words.empty() ? QJsonValue() : text(words);
}

QJsonArray tasksJson(const AircraftStatus& status)
{
    QJsonArray tasks;
    for (const auto& [state, expected, planned, tied] : status.tasks) {
        const TaskState::SignOff done = state.done.value_or(TaskState::SignOff());
        tasks.append(
            QJsonObject{{"name", text(state.task.name)},
                        {"reference", text(state.task.reference)},
                        {"due_hours", orNull(state.dueHours)},
                        {"due_meter", meterAt(status.state, state.dueHours)},
                        {"due_landings", orNull(state.dueLandings)},
                        {"due_date", dateOrNull(state.dueDay)},
                        {"expected_date", expected ? dateOrNull(dayAt(expected->day)) : QJsonValue()},
                        {"no_record", state.unknown},
                        {"closed", state.isClosed()},
                        {"planned", planned.has_value()},
                        {"done_hours", done.at ? QJsonValue(done.at->hours) : QJsonValue()},
                        {"done_date", dateOrNull(done.day)},
                        {"done_by", textOrNull(done.by)},
                        {"whichever_later", state.waitsForLater},
                        {"component", textOrNull(state.serial)},
                        {"location", textOrNull(state.task.location)},
                        {"approved_hours", orNull(tied ? tied->approvedHours : state.dueHours)},
                        {"analysis_hours", tied ? QJsonValue(tied->analysis.hours) : QJsonValue()}});
    }
    return tasks;
}

QJsonArray notApplicableJson(const AircraftStatus& status)
{
    QJsonArray tasks;
    for (const auto& [task, reason] : status.notApplicable) {
        tasks.append(QJsonObject{
            {"name", text(task.name)}, {"reference", text(task.reference)}, {"reason", text(reason)}});
    }
    return tasks;
}

QJsonArray componentsJson(const AircraftStatus& status)
{
    QJsonArray components;
    for (const ComponentStatus& fitted : status.components) {
        components.append(componentJson(fitted.component, fitted.sinceNew, fitted.sinceOverhaul));
    }
    return components;
}

QJsonArray defectsJson(const AircraftState& state)
{
    QJsonArray defects;
    for (const Grounding& open : state.groundings) {
        if (const Deferral deferral = open.deferral.value_or(Deferral()); open.isDefect) {
            defects.append(QJsonObject{{"entry", static_cast<qint64>(open.when.entry)},
                                       {"text", text(open.reason)},
                                       {"date", dateOrNull(open.when.date)},
                                       {"deferred", open.deferral.has_value()},
                                       {"until_date", dateOrNull(deferral.untilDay)},
                                       {"until_hours", orNull(deferral.untilHours)},
                                       {"restriction", textOrNull(deferral.restriction)}});
        }
    }
    return defects;
}

QJsonValue dueOrNull(const DesignBasis& basis, const std::optional<DueAction>& action)
{
    return action ? QJsonValue(dueJson(basis, *action)) : QJsonValue();
}

} // namespace

QJsonValue dateOrNull(std::optional<Day> day)
{
    return day ? QJsonValue(text(isoDate(day))) : QJsonValue();
}

QJsonObject componentJson(const Component& component, const Counters& sinceNew,
                          const std::optional<Counters>& sinceOverhaul)
{
    return {{"serial", text(component.serial)},
            {"kind", text(component.kind)},
            {"hours", sinceNew.hours},
            {"landings",
             component.landings || component.hours == 0 ? QJsonValue(sinceNew.landings) : QJsonValue()},
            {"hours_since_overhaul", sinceOverhaul ? QJsonValue(sinceOverhaul->hours) : QJsonValue()},
            {"landings_since_overhaul", sinceOverhaul ? QJsonValue(sinceOverhaul->landings) : QJsonValue()}};
}

QJsonArray reasonsJson(const DesignBasis& basis, const AircraftStatus& status, const Formats& formats)
{
    QJsonArray reasons;
    for (const Reason& reason : status.reasons) {
        QJsonArray locations;
        for (const std::size_t location : reason.locations) {
            locations.append(text(basis.type.locations[location].id));
        }
        reasons.append(QJsonObject{
            {"kind", reason.traits().key},
            {"text", ReasonWording(basis, status.state, formats).sentence(reason)},
            {"status", keyOf(reason.readiness)},
            {"locations", locations},
            {"entry", reason.when && reason.when->entry != 0
                          ? QJsonValue(static_cast<qint64>(reason.when->entry))
                          : QJsonValue()},
            {"hours", reason.when ? QJsonValue(reason.when->hours) : QJsonValue()},
            {"task",
             reason.task && !reason.deferral ? QJsonValue(text(reason.task->task.name)) : QJsonValue()},
            {"date", dateOrNull(reason.task ? reason.task->dueDay : reason.when.value_or(Occasion()).date)}});
    }
    return reasons;
}

QJsonObject dueJson(const DesignBasis& basis, const DueAction& action)
{
    return {
        {"location", text(basis.type.locations[action.location].id)},
        {"action", QStringList{"inspect", "retire", "repair", "retire"}.at(static_cast<int>(action.kind))},
        {"hours", action.hours},
        {"design_hours", action.designHours},
        {"shift_hours", action.shift()},
        {"advisory", action.advisory}};
}

QJsonObject statusJson(const AircraftSummary& summary, const Formats& formats)
{
    const auto& [row, basis, status] = summary;
    const std::optional<DueAction> next = status.governing ? std::optional(*status.next()) : std::nullopt;
    QJsonObject locations;
    for (std::size_t i = 0; i < status.locations.size(); ++i) {
        QJsonObject location = crackJson(status.state.locations[i]);
        location["equivalent_hours"] = status.locations[i].equivalentHours;
        location["part_hours"] = status.locations[i].partHours;
        location["serial"] =
            status.state.locations[i].serial.empty() ? QJsonValue() : text(status.state.locations[i].serial);
        location["life_used"] = status.locations[i].lifeUsed;
        location["safe_life_used"] = orNull(status.locations[i].safeLifeUsed);
        location["next"] = dueJson(*basis, status.locations[i].next);
        if (const std::optional<Assessment>& assessment = status.locations[i].assessment) {
            location["reserve_factor"] = assessment->reserveFactor;
        }
        const LocationState& state = status.state.locations[i];
        location["design"] = designJson(basis->ofPart(i, state.configuration()).curves[i]);
        location["configuration"] = state.configuration() == Configuration()
                                        ? QJsonValue()
                                        : configurationToJson(state.configuration());
        location["growth_factor"] = basis->type.locations[i].growthFactor();
        location["hours_if_all_growth"] = orNull(hoursIfAllGrowth(*basis, i, state));
        locations[text(basis->type.locations[i].id)] = location;
    }
    return {{"tail", row.tail},
            {"type", row.typeId},
            {"status", keyOf(status.readiness)},
            {"can_fly", status.canFly()},
            {"reasons", reasonsJson(*basis, status, formats)},
            {"required_action", VerdictWording(*basis, formats).requiredAction(status)},
            {"hours", status.state.hours},
            {"flights", status.state.flights},
            {"landings", status.state.landings},
            {"unlogged_hours", status.state.unloggedHours},
            {"hours_as_of", dateOrNull(status.state.knownHours.asOf)},
            {"meter", status.state.meter
                          ? QJsonValue(QJsonObject{
                                {"name", text(keyOf(status.state.meter->meter))},
                                {"reading", meterAt(status.state, status.state.hours)},
                                {"next_due", next ? meterAt(status.state, next->hours) : QJsonValue()}})
                          : QJsonValue()},
            {"planned_hours", status.plannedHours},
            {"measured_hours", status.state.recordedHours},
            {"credited_hours", status.state.creditedHours},
            {"severity", orNull(status.severity)},
            {"next", dueOrNull(*basis, next)},
            {"tasks", tasksJson(status)},
            {"not_applicable", notApplicableJson(status)},
            {"components", componentsJson(status)},
            {"defects", defectsJson(status.state)},
            {"rate_days", static_cast<qint64>(status.daysBehindRate.count())},
            {"locations", locations}};
}

QJsonObject additionJson(const Addition& addition, const Formats& formats)
{
    const DesignBasis& basis = *addition.proposal.history.basis;
    const auto& [state, verdict, signedAt] = addition.proposal.outcome();
    QJsonObject locations;
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        QJsonObject location = crackJson(state.locations[i]);
        if (verdict && basis.type.locations[i].hasCrack()) {
            location["screening_crack_mm"] = verdict->locations[i].screeningLength / millimetre;
            location["check_stress_mpa"] = verdict->locations[i].check.stress;
            location["k_check_mpa_sqrt_m"] = verdict->locations[i].check.intensity;
        }
        locations[text(basis.type.locations[i].id)] = location;
    }
    QJsonObject json{{"stored", addition.stored},
                     {"reason", VerdictWording(basis, formats).proposal(addition.proposal)},
                     {"hours", state.hours},
                     {"inspection_due_hours", inspectionDue(addition.proposal)},
                     {"next", dueOrNull(basis, firstAction(basis, state))},
                     {"plans_refused", addition.proposal.plansSpoiled},
                     {"plans_pushed", addition.proposal.plansPushed},
                     {"locations", locations}};
    const Entry& entry = addition.proposal.history.entries[addition.proposal.first];
    json["entry"] = addition.stored ? QJsonValue(static_cast<qint64>(entry.id)) : QJsonValue();
    QJsonArray answers;
    for (const EntryId id : entry.answers) {
        answers.append(static_cast<qint64>(id));
    }
    json["answers"] = answers;
    if (verdict) {
        json["verdict"] = VerdictWording::key(verdict->decision());
        json["reintegrated"] = std::ranges::any_of(verdict->locations, &LocationVerdict::reintegrated);
    }
    if (verdict && addition.proposal.refused()) {
        QJsonArray milder;
        for (const std::string& type : verdict->milderTypes) {
            milder.append(text(type));
        }
        json["passing_hours"] = verdict->passingHours;
        json["milder_types"] = milder;
    }
    return json;
}

} // namespace sparwatch
