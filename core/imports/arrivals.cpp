#include "core/imports/arrivals.h"

#include "core/imports/usagemerge.h"
#include "core/io/logbook/agreement.h"
#include "core/io/logbook/landings.h"
#include "core/record/meterchains.h"
#include "core/types/missionloads.h"

#include <QTime>

#include <utility>

namespace sparwatch {
namespace {

using RowFate = ImportedRow::Fate;
using Likeness = SortieMatch::Kind;

Segment segmentOf(const LogbookRow& row, const std::string& type)
{
    const double flights = row.flights.value_or(1);
    if (row.hours > hoursInDay * std::max(flights, 1.0)) {
        fail(Message::tr("%1 hours cannot be one flight. If the row sums several, add a column “flights”.")
                 .arg(row.hours));
    }
    const bool hasCounts = !row.counts.empty() && !LoggedCounts::isReading(row);
    return {.type = type,
            .hours = row.hours,
            .flights = flights,
            .landings = oneLandingEachAtLeast(row.landings, flights),
            .counts = hasCounts ? std::optional(MeterCounts{row.counts}) : std::nullopt,
            .mass = row.mass};
}

// A slip in the mass must not lose the sortie's hours.
void checkMassOf(ImportedRow& imported, const AircraftType& type)
{
    LogbookRow& row = imported.row;
    imported.caution = row.caution ? row.caution : imported.caution;
    if (const Result<> sound =
            attempt([&] { checkMass(type, row.mass.value_or(type.referenceMass.value_or(1))); });
        !sound) {
        imported.caution = Message::tr("%1 The sortie has the reference mass.").arg(sound.problem().cause);
        row.mass.reset();
    }
}

// What the row leaves out stays as it was. Returns whether it lowers the mass or a count; with `keepsHigher`,
// it does not.
bool mergeMeasurements(Segment& segment, const Segment& before, bool keepsHigher)
{
    bool lowers = segment.mass && segment.mass < before.mass;
    segment.mass = !segment.mass || (lowers && keepsHigher) ? before.mass : segment.mass;
    for (const auto& [level, known] : before.counts.value_or(MeterCounts()).levels) {
        segment.counts = segment.counts.value_or(MeterCounts());
        double& count = segment.counts->levels.try_emplace(level, known).first->second;
        lowers = lowers || count < known;
        count = keepsHigher ? std::max(count, known) : count;
    }
    return lowers;
}

std::optional<int> minuteOfDay(std::optional<long> minute)
{
    return minute >= 0 && minute < minutesInDay ? std::optional(static_cast<int>(*minute)) : std::nullopt;
}

// Of one life of a meter, whose next reading is hardly further ahead than this.
bool isAtOrJustPast(double reading, double other)
{
    constexpr double mostHoursAhead = 500;
    return hoursRun(other - loggedRounding / 10, reading).value_or(mostHoursAhead) < mostHoursAhead;
}

Entry::Event eventOf(const Segment& segment)
{
    return segment.hours > 0 ? Entry::Event(Mission{{segment}}) : MeterReading();
}

SortieAccount accountOf(const LogbookRow& row, const Segment& segment)
{
    // No heading has this digest in practice, so the landings can stand among the other cells.
    constexpr std::uint16_t landingsCell = 0;
    const auto minutes = [](double hours) { return std::lround(60 * hours); };
    SortieAccount account{{row.date, minutes(row.hours), row.mission.isEmpty() ? "" : segment.type},
                          row.meters};
    SortieMark& mark = account.mark;
    if (row.startSeconds) {
        mark.startMinute = std::lround(*row.startSeconds / 60);
    }
    if (const auto ran = std::ranges::find_if(row.meters, &MeterStretch::hours); ran != row.meters.end()) {
        mark.meter = {minutes(ran->from), minutes(ran->to)};
    }
    if (mark.startMinute || mark.meter) {
        mark.landings = std::lround(segment.landings.value_or(-1));
        mark.flights = std::lround(row.flights.value_or(-1));
    } else {
        mark.otherCells = row.otherCells;
        if (segment.landings) {
            mark.otherCells[landingsCell] = static_cast<std::uint16_t>(*segment.landings);
        }
    }
    for (const auto& [meter, hours] : row.hoursByMeter) {
        account.otherMinutes.push_back(minutes(hours));
    }
    return account;
}

Message briefly(const Segment& segment, const SortieMark& mark, bool saysWhen)
{
    Message brief = Message::tr("%1 %2 h").arg(segment.type).arg(inHundredths(segment.hours));
    brief = segment.landings ? Message::tr("%1 (landings: %2)").arg(brief).arg(*segment.landings) : brief;
    const QString time =
        mark.startMinute ? QTime(0, 0).addSecs(static_cast<int>(60 * *mark.startMinute)).toString(" HH:mm")
                         : QString();
    return saysWhen ? Message::tr("%1 on %2").arg(brief).arg(isoDate(mark.date) + time.toStdString()) : brief;
}

Message describeCorrection(const Arrival& arrival, const Segment& before)
{
    const SortieMark& mark = arrival.account.mark;
    const SortieMark& known = arrival.match.known;
    const bool moves = mark.date != known.date || mark.startMinute != known.startMinute;
    if (!moves && arrival.segment == before) {
        return Message::tr("It corrects the meter readings of its sortie.");
    }
    return (arrival.match.kind == Likeness::ByTakeOff
                ? Message::tr("It corrects the sortie with this take-off, from %1 to %2.")
                : Message::tr("By its meter it is a sortie on record, and corrects that from %1 to %2."))
        .arg(briefly(before, known, moves))
        .arg(briefly(arrival.segment, mark, moves));
}

void cutToWhatIsNew(Arrival& arrival)
{
    const auto [first, last] = std::pair(arrival.match.firstShare, arrival.match.lastShare);
    if (first == 0 && last == 1) {
        return;
    }
    for (MeterStretch& stretch : arrival.account.meters) {
        stretch = stretch.part(first, last);
    }
    LogbookRow& row = arrival.imported->row;
    row.hours = arrival.segment.hours = inHundredths((last - first) * row.hours);
    arrival.imported->caution =
        Message::tr("Another row has told of a part of its stretch of the meter, so it counts for %1 h.")
            .arg(row.hours);
}

// What has been corrected by hand stays, unless the row has changed there too.
Entry correctedBy(Entry entry, const Arrival& arrival)
{
    const SortieMark& mark = arrival.account.mark;
    const SortieMark& known = arrival.match.known;
    entry.event = eventOf(arrival.segment);
    if (arrival.onlyMeasures) {
        return entry;
    }
    if (mark.date != known.date || (mark.startMinute && mark.startMinute != known.startMinute)) {
        entry.when.date = mark.date;
        entry.when.minute = minuteOfDay(mark.startMinute);
    }
    entry.when.meters = arrival.account.meters.empty() ? entry.when.meters : arrival.account.meters;
    entry.origin = mark;
    const std::string remarks = arrival.imported->row.remarks.toStdString();
    entry.note = remarks.empty() ? entry.note : remarks;
    return entry;
}

Entry completedBy(Entry entry, const Arrival& arrival)
{
    entry.when.meters = entry.when.meters.empty() ? arrival.account.meters : entry.when.meters;
    if (auto* mark = std::get_if<SortieMark>(&entry.origin)) {
        mark->otherCells = arrival.account.mark.otherCells;
    }
    return entry;
}

} // namespace

ImportTarget::ImportTarget(Aircraft loaded)
    : aircraft(std::move(loaded)), matcher(aircraft.history.entries), exceedances(aircraft.history),
      counts(aircraft.history), meter(chosenMeter(aircraft.history.entries))
{
    for (const Entry& known : aircraft.history.entries) {
        m_indices.emplace(known.id, m_indices.size());
        m_hasChoice =
            m_hasChoice || (known.as<MeterReading>() != nullptr && known.as<MeterReading>()->chosen);
    }
}

bool ImportTarget::addsToItsSortie(const Arrival& arrival) const
{
    if (arrival.imported->fate != RowFate::Known || arrival.match.kind == Likeness::Repeated) {
        return false;
    }
    return arrival.match.kind == Likeness::ButForOtherCells ||
           (!arrival.account.meters.empty() && !arrival.match.known.meter &&
            entry(arrival.match.entry).when.meters.empty());
}

bool ImportTarget::changes() const
{
    return choosesMeter || reading || counts.areAny() || !overGs.empty() || !defects.empty() ||
           !removals.empty() || std::ranges::any_of(arrivals, [this](const Arrival& arrival) {
               return arrival.isNew() || arrival.corrects() || addsToItsSortie(arrival);
           });
}

void ImportTarget::admit(ImportedRow& imported, Day today)
{
    LogbookRow& row = imported.row;
    const auto timed = meter ? row.hoursByMeter.find(*meter) : row.hoursByMeter.end();
    const bool isTimed = timed != row.hoursByMeter.end() && timed->second > 0;
    // A reading alone is no word that the meter is to stand in for a longer time that the sheet itself gives.
    const bool shortens = isTimed && !row.timedBy && timed->second < row.hours - loggedRounding;
    if (shortens && (m_hasChoice || choosesMeter) && !std::exchange(m_hasToldOfChoice, true)) {
        imported.caution = Message::tr("This aircraft's hours go by its meter, so here and below they are "
                                       "less than the sheet's flight time.");
    }
    if (isTimed && (!shortens || m_hasChoice || choosesMeter)) {
        // What that meter ran on the ground is among the airframe's hours, but is no flight.
        row.flights = row.hours == 0 ? 0 : row.flights;
        row.landings = row.hours == 0 ? 0 : row.landings;
        std::tie(row.timedBy, row.hours) = *timed;
    }
    checkMassOf(imported, aircraft.type());
    if (row.mass && !aircraft.type().referenceMass && !aircraft.type().locations.empty() &&
        !std::exchange(m_hasToldOfMass, true)) {
        imported.caution = massIsIdle();
    }
    const Segment segment = segmentOf(row, imported.missionType);
    const Entry asEntry{.event = eventOf(segment), .when = {.date = row.date, .meters = row.meters}};
    checkEntry(aircraft.type(), asEntry);
    checkHasHappened(asEntry, today);
    imported.fate = row.hours > 0 ? RowFate::Added : RowFate::GroundRun;
    arrivals.push_back({&imported, segment, accountOf(row, segment)});
}

void ImportTarget::recognise(bool keepsHigher)
{
    // Of two rows for one stretch, the one that is not in doubt and tells of more flying counts.
    std::vector<Arrival*> ranked;
    std::ranges::transform(arrivals, std::back_inserter(ranked), [](Arrival& arrival) { return &arrival; });
    std::ranges::stable_sort(ranked, {}, [](const Arrival* arrival) {
        const SortieMark& mark = arrival->account.mark;
        return mark.meter ? std::tuple(arrival->imported->row.doubt.has_value(), mark.meter->first,
                                       -mark.landings, -mark.minutes)
                          : std::tuple(false, 0L, 0L, 0L);
    });
    std::vector<SortieAccount> accounts;
    std::ranges::transform(ranked, std::back_inserter(accounts), &Arrival::account);
    std::vector<SortieMatch> matches = matcher.match(accounts);
    for (std::size_t i = 0; i < ranked.size(); ++i) {
        Arrival& arrival = *ranked[i];
        arrival.match = std::move(matches[i]);
        switch (arrival.match.kind) {
        case Likeness::New: cutToWhatIsNew(arrival); break;
        case Likeness::ButForOtherCells: break;
        case Likeness::Same:
        case Likeness::Repeated: arrival.imported->fate = RowFate::Known; break;
        case Likeness::ByMeter:
        case Likeness::ByTakeOff: takeAsCorrection(arrival, keepsHigher); break;
        }
        arrival.imported->sortie = arrival.isNew() ? 0 : arrival.match.entry;
        if (arrival.match.kind != Likeness::Repeated && arrival.imported->sortie != 0) {
            takeMeasurements(arrival, keepsHigher);
        }
    }
}

bool ImportTarget::anyReading(EntryId but,
                              const std::function<bool(const MeterStretch&, std::optional<Day>)>& test) const
{
    const auto anyOf = [&](const std::vector<MeterStretch>& meters, std::optional<Day> date) {
        return std::ranges::any_of(meters, [&](const MeterStretch& stretch) { return test(stretch, date); });
    };
    return std::ranges::any_of(aircraft.history.entries,
                               [&](const Entry& other) {
                                   return other.id != but && anyOf(other.when.meters, other.when.date);
                               }) ||
           std::ranges::any_of(arrivals, [&](const Arrival& row) {
               return anyOf(row.account.meters, row.account.mark.date);
           });
}

// Between two other readings, what a sortie gives up becomes a hole and still counts. At an end of the meter
// it would be lost, and the row may be an old copy from before a correction.
bool ImportTarget::losesReadings(const Arrival& arrival) const
{
    const When& known = entry(arrival.match.entry).when;
    return std::ranges::any_of(known.meters, [&](const MeterStretch& had) {
        const auto reaches = [&](const MeterStretch& other, std::optional<Day> date) {
            return mayBeSame(other.meter, had.meter) &&
                   date >= std::min(known.date, arrival.account.mark.date) &&
                   isAtOrJustPast(other.to, had.to);
        };
        const auto precedes = [&](const MeterStretch& other, std::optional<Day> date) {
            return mayBeSame(other.meter, had.meter) &&
                   date <= std::max(known.date, arrival.account.mark.date) &&
                   isAtOrJustPast(had.from, other.from);
        };
        return !anyReading(arrival.match.entry, reaches) || !anyReading(arrival.match.entry, precedes);
    });
}

void ImportTarget::keepReadingOf(const LogbookRow& row)
{
    const auto chosen = std::ranges::find(row.meters, meter, &MeterStretch::meter);
    const MeterStretch& ran = chosen != row.meters.end() ? *chosen : row.meters.front();
    const auto reaches = [&](const MeterStretch& other, std::optional<Day> date) {
        return mayBeSame(other.meter, ran.meter) && date >= row.date && isAtOrJustPast(other.to, ran.to);
    };
    const Entry last{.event = MeterReading(),
                     .when = {.date = row.date, .meters = {{ran.meter, ran.to, ran.to}}},
                     .origin = SortieMark{row.date}};
    const bool isSound = ran.hours() > 0 && ran.hours() <= hoursInDay && row.date &&
                         *row.date <= aircraft.history.upkeep.today &&
                         attempt([&] { checkEntry(aircraft.type(), last); });
    if (isSound && !anyReading(0, reaches) &&
        (!reading ||
         std::pair(reading->when.date, reading->when.meters.front().to) < std::pair(row.date, ran.to))) {
        reading = last;
    }
}

void ImportTarget::takeAsCorrection(Arrival& arrival, bool keepsHigher) const
{
    ImportedRow& imported = *arrival.imported;
    SortieMark& mark = arrival.account.mark;
    const Entry& known = entry(arrival.match.entry);
    const Segment before = soleSegment(known) != nullptr ? *soleSegment(known) : Segment();
    if (std::lround(60 * before.hours) != arrival.match.known.minutes) {
        imported.fate = RowFate::Skipped;
        imported.row.fault = Message::tr(
            "It differs from its sortie, which has been changed by hand. Correct it in the record.");
        return;
    }
    // What the row leaves out stays as it is.
    Segment& segment = arrival.segment;
    segment.recordings = before.recordings;
    // takeMeasurements() sees to these.
    std::tie(segment.counts, segment.mass) = std::tie(before.counts, before.mass);
    segment.type = imported.missionType = mark.type.empty() && before.hours > 0 ? before.type : segment.type;
    segment.landings = segment.landings ? segment.landings : before.landings;
    segment.flights = imported.row.flights || before.hours == 0 ? segment.flights : before.flights;
    // The other member of the crew may have logged fewer landings, or read another meter.
    const bool isMetersWord = imported.row.timedBy &&
                              (imported.row.timedBy == meter || known.when.meters.size() == 1) &&
                              !(segment.hours < before.hours && losesReadings(arrival));
    const double leastHours = isMetersWord ? 0 : before.hours;
    arrival.lowers = segment.hours < leastHours - loggedRounding / 10 || segment.landings < before.landings;
    if (arrival.lowers && keepsHigher && arrival.match.kind == Likeness::ByMeter) {
        arrival.lowers = false;
        if (segment.hours < leastHours && !known.when.meters.empty()) {
            arrival.account.meters = known.when.meters;
            mark.meter = arrival.match.known.meter;
        }

        segment.hours = std::max(segment.hours, leastHours);
        segment.landings = std::max(segment.landings, before.landings);
        mark.minutes = std::lround(60 * segment.hours);
        mark.landings = std::lround(segment.landings.value_or(-1));
        imported.caution =
            Message::tr("It has fewer hours or landings than its sortie, which keeps the higher.");
        imported.settledBy = &correctionRuling();
    }
    mark.sheet = arrival.match.known.sheet;
    const Entry corrected = correctedBy(known, arrival);
    const bool changesNothing = corrected.event == known.event && corrected.when == known.when;
    imported.fate =
        changesNothing && arrival.match.kind == Likeness::ByMeter ? RowFate::Known : RowFate::Corrected;
    imported.row.landings = segment.landings;
    imported.correction = describeCorrection(arrival, before);
}

void ImportTarget::takeMeasurements(Arrival& arrival, bool keepsHigher) const
{
    ImportedRow& imported = *arrival.imported;
    const Segment* before = soleSegment(entry(arrival.match.entry));
    if (before == nullptr || imported.fate == RowFate::Skipped) {
        return;
    }
    Segment measured = segmentOf(imported.row, {});
    const bool lowers = mergeMeasurements(measured, *before, keepsHigher);
    if (lowers && keepsHigher) {
        imported.caution =
            Message::tr("It has a lower mass or count than its sortie, which keeps the higher.");
        imported.settledBy = &correctionRuling();
    }
    if (measured.counts == before->counts && measured.mass == before->mass) {
        return;
    }
    if (!arrival.corrects()) {
        arrival.segment = *before;
        arrival.onlyMeasures = true;
        imported.fate = RowFate::Corrected;
        imported.correction = Message::tr("It gives its sortie a mass or counts.");
    }
    std::tie(arrival.segment.counts, arrival.segment.mass) = std::tie(measured.counts, measured.mass);
    arrival.lowers = arrival.lowers || (lowers && !keepsHigher);
}

void ImportTarget::mergeInto(Record& record, std::int64_t sheet, const LogImportOptions& options)
{
    const AircraftType& type = aircraft.type();
    const bool mayJoin = hasFlightsAlone(record);
    for (const EntryId id : removals) {
        record.remove(id);
    }
    for (Arrival& arrival : std::exchange(arrivals, {})) {
        ImportedRow& imported = *arrival.imported;
        SortieMark& mark = arrival.account.mark;
        if (arrival.corrects() || addsToItsSortie(arrival)) {
            const Entry& known = record.at(arrival.match.entry);
            record.correct(arrival.corrects() ? correctedBy(known, arrival) : completedBy(known, arrival));
        } else if (arrival.isNew()) {
            mark.sheet = sheet;
            imported.sortie = record.add({.event = eventOf(arrival.segment),
                                          .when = {.date = mark.date,
                                                   .minute = minuteOfDay(mark.startMinute),
                                                   .meters = arrival.account.meters},
                                          .note = imported.row.remarks.toStdString(),
                                          .origin = mark});
        }
        // A sortie that has moved to its true date may meet its recording there.
        if (imported.fate == RowFate::Added ||
            (arrival.corrects() && mark.date != arrival.match.known.date)) {
            imported.joinedRecording = mayJoin && joinRecordings(type, record, mark.date) > 0;
        }
        // A recorded flight has settled its plan already.
        imported.settledPlan = imported.fate == RowFate::Added && !imported.joinedRecording &&
                               settlePlan(record, arrival.segment, mark.date, options.settlesAnyPlan);
    }
    for (auto& [imported, overG] : overGs) {
        // It lasts from its sortie's take-off for as long as that does.
        if (imported->sortie != 0 && overG.when.date == record.at(imported->sortie).when.date) {
            std::get<Incident>(overG.event).sortie = imported->sortie;
            overG.when.minute = record.at(imported->sortie).when.minute;
        }
        record.add(std::move(overG));
    }
    for (Entry& defect : defects) {
        record.add(std::move(defect));
    }
    counts.addTo(record);
    if (reading) {
        record.add(*reading);
    }
    if (choosesMeter) {
        record.add({.event = MeterReading{.chosen = meter}, .when = {aircraft.history.upkeep.today}});
    }
    if (!options.marksQueries) {
        settleDateClashes(type, record, aircraft.row.tail, options.answers);
    }
}

} // namespace sparwatch
