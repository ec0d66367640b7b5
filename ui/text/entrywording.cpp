#include "ui/text/entrywording.h"

#include "core/base/names.h"
#include "core/record/entrykind.h"
#include "core/types/loadcredit.h"
#include "ui/text/fleettables.h"
#include "ui/text/repairwording.h"
#include "ui/text/taskwording.h"

namespace sparwatch {

QString EntryWording::counts(const LevelCounts& levels)
{
    QStringList parts;
    for (const auto& [level, count] : levels) {
        if (count > 0) {
            parts.append(
                tr("%1 at %2 g").arg(Formats::number(count, count < 1000 ? 3 : 9), Formats::number(level)));
        }
    }
    return parts.isEmpty() ? tr("nothing") : parts.join("; ");
}

QString EntryWording::mission(const Mission& mission, const Formats& formats)
{
    QStringList segments;
    for (const Segment& segment : mission.segments) {
        QStringList counts;
        if (segment.flights && *segment.flights != 1) {
            counts.append(tr("flights: %1").arg(Formats::number(*segment.flights)));
        }
        if (segment.landings) {
            counts.append(tr("landings: %1").arg(Formats::number(*segment.landings)));
        }
        if (segment.mass) {
            counts.append(formats.quantity(*segment.mass, Dimension::Mass));
        }
        if (const std::optional<MeterCounts>& meter = segment.counts) {
            const QString what =
                meter->isShared ? tr("metered") : tr("counted %1").arg(EntryWording::counts(meter->levels));
            counts.append(meter->doubt == MeterCounts::Doubt::None ? what : tr("%1, in doubt").arg(what));
        }
        for (const Recording& recording : segment.recordings) {
            const std::vector<double> points = recording.peaks();
            counts.append(points.empty() ? tr("dead recorder")
                                         : tr("recorded, %1 to %2 g")
                                               .arg(Formats::fixed(std::ranges::min(points), 1),
                                                    Formats::fixed(std::ranges::max(points), 1)));
        }
        segments.append(text(segment.type) + QChar::Nbsp + Formats::hours(segment.hours) +
                        (counts.isEmpty() ? QString() : " (" + counts.join(", ") + ")"));
    }
    return segments.join(", ");
}

QString EntryWording::name(const std::string& location) const
{
    // The audit trail may name a location that the type no longer has.
    const auto found = std::ranges::find(m_type->locations, location, &Location::id);
    return text(found != m_type->locations.end() ? found->name : location);
}

QString EntryWording::past(const Past& past)
{
    QStringList parts{past.inspectedAt ? tr("last inspected at %1").arg(Formats::hours(*past.inspectedAt))
                                       : tr("no inspection on record")};
    if (!past.method.empty()) {
        parts.front() += " (" + labelOf(inspectionMethods(), past.method) + ")";
    }
    if (past.repairedAt) {
        parts.append(tr("repaired at %1").arg(Formats::hours(*past.repairedAt)));
    }
    if (past.replacedAt) {
        parts.append(tr("replaced at %1").arg(Formats::hours(*past.replacedAt)));
    }
    return parts.join(", ");
}

QString EntryWording::event(const Mission& flown, bool /*planned*/) const
{
    return isPastLimits(*m_type, flown) ? tr("Past the type's limits: %1").arg(mission(flown, m_formats))
                                        : mission(flown, m_formats);
}

QString EntryWording::event(const FatigueReading& reading, bool /*planned*/)
{
    return (reading.areTotals ? tr("Fatigue meter, in all: %1")
                              : tr("Fatigue meter, in a sortie of this day: %1"))
        .arg(counts(reading.counts));
}

QString EntryWording::event(const Inspection& inspection, bool planned) const
{
    QStringList names;
    for (const std::string& id : inspection.locations) {
        names.append(name(id));
    }
    const QString where = inspection.locations.empty() ? tr("all locations") : names.join(", ");
    QString what;
    switch (inspection.finding) {
    case Inspection::Finding::None:
        what = (planned ? tr("Inspection: %1") : tr("No finding: %1")).arg(where);
        break;
    case Inspection::Finding::Crack:
        what = tr("Crack of %1 found: %2")
                   .arg(RepairWording(m_formats).measured(inspection.foundLength, inspection.foundDepth,
                                                          inspection.hole),
                        where);
        break;
    case Inspection::Finding::Repaired: what = tr("Repair: %1").arg(where); break;
    case Inspection::Finding::Replaced: what = tr("Replacement: %1").arg(where); break;
    }
    QStringList details{labelOf(inspectionMethods(), inspection.method), text(inspection.inspector)};
    details.removeAll(QString());
    return details.isEmpty() ? what : what + " (" + details.join(", ") + ")";
}

QString EntryWording::event(const PriorService& service, bool /*planned*/) const
{
    QStringList pasts;
    for (const auto& [location, ofLocation] : service.byLocation) {
        pasts.append(name(location) + ": " + past(ofLocation));
    }
    return tr("Joined with %1, taken as flown to design; %2")
        .arg(Formats::hours(service.hours), pasts.isEmpty() ? past(service.past) : pasts.join("; "));
}

QString EntryWording::event(const Retirement& /*retirement*/, bool /*planned*/)
{
    return tr("Retirement");
}

QString EntryWording::event(const Incident& incident, bool /*planned*/)
{
    const QString what = translated(incidentKinds()[static_cast<std::size_t>(incident.kind)].label);
    return incident.loadFactor ? tr("%1 of %2 g").arg(what, Formats::number(*incident.loadFactor)) : what;
}

QString EntryWording::event(const Release& release, bool /*planned*/) const
{
    const QString what = tr("Crack of %1 released by %2 (%3): %4")
                             .arg(m_formats.length(release.length), text(release.by), text(release.reference),
                                  name(release.location));
    return release.hours ? tr("%1, for %2").arg(what, Formats::hours(*release.hours)) : what;
}

QString EntryWording::event(const DescribedRepair& repair, bool /*planned*/) const
{
    const QString reference = repair.scheme.empty()
                                  ? text(repair.reference)
                                  : tr("%1, scheme %2").arg(text(repair.reference), text(repair.scheme));
    return (repair.change.restartsCrack() ? tr("Repair by %1 (%2): %3. %4")
                                          : tr("Modification by %1 (%2): %3. %4"))
        .arg(text(repair.by), reference, name(repair.location),
             RepairWording(m_formats).configuration(repair.change));
}

QString EntryWording::event(const OneOffInspection& order, bool /*planned*/) const
{
    return tr("One-off inspection ordered by %1 (%2): %3, before the part has %4")
        .arg(text(order.by), text(order.reference), name(order.location), Formats::dueHours(order.partHours));
}

QString EntryWording::event(const UsedPart& part, bool /*planned*/) const
{
    const QString what =
        tr("Used part %1 fitted: %2, with %3; %4")
            .arg(text(part.serial), name(part.location), Formats::hours(part.hours), past(part.past));
    return part.knownCrack ? tr("%1; known crack of %2").arg(what, m_formats.length(*part.knownCrack)) : what;
}

QString EntryWording::event(const PartSwap& swap, bool /*planned*/) const
{
    const QString part =
        swap.serial.empty() ? name(swap.location) : name(swap.location) + " (" + text(swap.serial) + ")";
    const QString what = tr("Part swapped with %1: %2").arg(text(swap.otherTail), part);
    return swap.received.knownCrack
               ? tr("%1; known crack of %2").arg(what, m_formats.length(*swap.received.knownCrack))
               : what;
}

QString EntryWording::event(const TaskDone& done, bool planned)
{
    const QString what = (planned ? tr("Task: %1") : tr("Task done: %1")).arg(TaskWording::name(done));
    return done.by.empty() ? what : what + " (" + text(done.by) + ")";
}

QString EntryWording::event(const ComponentFitted& fitted, bool /*planned*/)
{
    const QString what = tr("Fitted: %1").arg(TaskWording::component(fitted.kind, fitted.serial));
    return fitted.received ? what + ", " + TaskWording::age(fitted.received->sinceNew, {}) : what;
}

QString EntryWording::event(const ComponentRemoved& removed, bool /*planned*/)
{
    return (removed.implied ? tr("Moved to another aircraft: %1") : tr("Removed: %1"))
        .arg(TaskWording::component(removed.kind, removed.serial));
}

QString EntryWording::event(const Defect& /*defect*/, bool /*planned*/)
{
    return tr("Defect");
}

QString EntryWording::event(const Deferral& deferral, bool /*planned*/)
{
    return TaskWording::deferral(deferral);
}

QString EntryWording::event(const DefectClosed& closed, bool /*planned*/)
{
    return closed.by.empty() ? tr("Defect closed") : tr("Defect closed") + " (" + text(closed.by) + ")";
}

QString EntryWording::meters(const When& when)
{
    QStringList parts;
    for (const auto& [meter, from, to] : when.meters) {
        const QString last = from == to ? QString() : u'–' + Formats::reading(to);
        parts.append(translated(meterName(meter)) + QChar::Nbsp + Formats::reading(from) + last);
    }
    return parts.join(", ");
}

QString EntryWording::event(const MeterReading& reading, const When& when)
{
    const QString choice = reading.chosen
                               ? tr("Airframe hours go by: %1").arg(translated(meterName(*reading.chosen)))
                               : QString();
    if (when.meters.empty()) {
        return reading.chosen ? choice : tr("Nothing more was flown");
    }
    const QString what =
        reading.replacedBy ? tr("Meter replaced: %1, and the new one at %2")
                                 .arg(meters(when), Formats::reading(*reading.replacedBy))
                           : (when.spansMeter() ? tr("Ground run: %1") : tr("Reading: %1")).arg(meters(when));
    return reading.chosen ? what + ". " + choice : what;
}

QString EntryWording::paperwork(const Paperwork& paperwork)
{
    QStringList parts;
    if (!paperwork.workOrder.empty()) {
        parts.append(tr("work order %1").arg(text(paperwork.workOrder)));
    }
    if (!paperwork.attachments.empty()) {
        parts.append(tr("files: %1").arg(text(listOfNames(paperwork.attachments, &Attachment::name))));
    }
    if (!paperwork.correction.empty()) {
        parts.append(tr("corrected: %1").arg(text(paperwork.correction)));
    }
    return parts.join("; ");
}

QString EntryWording::entry(const Entry& entry) const
{
    QString what = std::visit(
        [&]<typename Event>(const Event& kind) {
            if constexpr (std::is_same_v<Event, MeterReading>) {
                return this->event(kind, entry.when);
            } else {
                const QString words = this->event(kind, entry.planned);
                return entry.when.meters.empty() ? words : words + ", " + meters(entry.when);
            }
        },
        entry.event);
    what = entry.when.hours ? tr("%1, at %2").arg(what, Formats::hours(*entry.when.hours)) : what;
    QStringList parts{entry.when.minute ? Formats::clock(*entry.when.minute) + u' ' + what : what,
                      text(entry.note), paperwork(entry.paperwork)};
    parts.removeAll(QString());
    return parts.join(" – ");
}

QString EntryWording::dated(const Entry& line) const
{
    return (line.when.date ? Formats::date(line.when.date) : tr("No date")) + ": " + entry(line);
}

QString EntryWording::answered(const Entry& line, std::span<const Entry> record) const
{
    QStringList named;
    for (const EntryId id : line.answers) {
        if (const auto news = std::ranges::find(record, id, &Entry::id); news != record.end()) {
            named.append(dated(*news));
        }
    }
    if (named.isEmpty()) {
        return answersOnlyByName(line) ? tr("It names nothing on record, so it changes nothing.") : QString();
    }
    return tr("It answers this: %1.").arg(named.join("; "));
}

QString EntryWording::entryInFull(const Entry& line) const
{
    const QString state = line.planned ? tr("Planned") : tr("Recorded");
    return QString("%1: %2").arg(!line.when.date ? state : state + u' ' + Formats::date(line.when.date),
                                 entry(line));
}

} // namespace sparwatch
