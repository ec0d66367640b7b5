#include "core/imports/loggeddefects.h"

#include "core/io/files/files.h"
#include "core/io/logbook/aircraftcolumn.h"
#include "core/io/logbook/defectreports.h"

#include <QCryptographicHash>

#include <cmath>

namespace sparwatch {
namespace {

constexpr const char* dismissalsKey = "logbook harmless remarks";

// For a type that states none: the limits of the normal category, the lowest that a light aeroplane has.
constexpr double cautiousHighestLoadFactor = 3.8;
constexpr double cautiousLowestLoadFactor = -1.52;

// With no type, the aircraft is not known.
bool isAlarming(const LogbookRow& row, const RemarkAlarms& alarms, const AircraftType* type)
{
    const double highest =
        (type != nullptr ? type->highestLoadFactor : std::nullopt).value_or(cautiousHighestLoadFactor);
    const double lowest =
        (type != nullptr ? type->lowestLoadFactor : std::nullopt).value_or(cautiousLowestLoadFactor);
    const bool tellsOfLoad = alarms.overload || std::ranges::any_of(alarms.loadFactors, [&](double n) {
                                 return n > highest || n < lowest;
                             });
    // An over-g in the row's own column has an entry already.
    return row.remarksMayBeDefect || alarms.damage ||
           (tellsOfLoad && !(type != nullptr && exceedanceIn(*type, row)));
}

// Fleets store it, so it must never change. It leaves out the row's length where a take-off time or a meter
// tells the day's sorties apart, so that a corrected row raises nothing again.
DefectMark defectMarkOf(const LogbookRow& row, const QString& text)
{
    constexpr qsizetype digits = 16;
    const double minutes = row.startSeconds ? *row.startSeconds / 60
                                            : 60 * (row.meters.empty() ? row.hours : row.meters.front().from);
    const QString words = QString::number(std::llround(minutes)) + u' ' + simplifiedName(text);
    return {row.date, QCryptographicHash::hash(words.toUtf8(), QCryptographicHash::Sha256)
                          .toHex()
                          .left(digits)
                          .toStdString()};
}

} // namespace

LoggedDefects::LoggedDefects(FleetStore& store, const LogImportOptions& options, QString path)
    : m_options(&options), m_path(std::move(path)), m_dismissed(store.preference(dismissalsKey))
{
}

void LoggedDefects::take(ImportedRow& imported, const FindTarget& findTarget)
{
    LogbookRow& row = imported.row;
    const RemarkAlarms alarms = row.remarks.isEmpty() ? RemarkAlarms() : RemarkAlarms::in(row.remarks);
    const bool mayAlarm =
        row.remarksMayBeDefect || alarms.damage || alarms.overload || !alarms.loadFactors.empty();
    if (row.defect.isEmpty() && !mayAlarm) {
        return;
    }
    const Result<ImportTarget*> found = attempt([&] { return &findTarget(); });
    if (!found) {
        if (!row.isSimulated && (!row.defect.isEmpty() || isAlarming(row, alarms, nullptr))) {
            queryStray(row);
        }
        return;
    }
    if (!row.defect.isEmpty()) {
        take(imported, **found, row.defect, false);
    }
    if (simplifiedName(row.remarks) != simplifiedName(row.defect) &&
        isAlarming(row, alarms, &(*found)->aircraft.type())) {
        take(imported, **found, row.remarks, true);
    }
}

void LoggedDefects::take(ImportedRow& imported, ImportTarget& target, const QString& text, bool isRemark)
{
    const LogbookRow& row = imported.row;
    const DefectMark mark = defectMarkOf(row, text);
    const QString key = registrationKey(target.aircraft.row.tail) +
                        QString::fromStdString(' ' + isoDate(mark.date) + ' ' + mark.digest);
    const auto onRecord = std::ranges::count_if(target.aircraft.history.entries, [&](const Entry& entry) {
        return entry.from<DefectMark>() != nullptr && *entry.from<DefectMark>() == mark;
    });
    if (++m_seen[key] <= onRecord) {
        return;
    }
    const bool isRaised = !isRemark || m_options->raisesRemarks.value(key, !m_dismissed.contains(key));
    imported.defects.push_back({text, isRemark, isRaised, key});
    if (isRaised) {
        // A date that cannot be true must not keep it off the record.
        const bool isDated = row.date >= firstKnownDay && row.date <= target.aircraft.history.upkeep.today;
        target.defects.push_back({.event = Defect(),
                                  .when = {isDated ? row.date : std::nullopt},
                                  .note = text.toStdString(),
                                  .origin = mark});
        // A defect can be deferred, and the structure needs its inspection.
        if (!target.aircraft.type().locations.empty() && RemarkAlarms::in(text).hardLanding) {
            target.defects.push_back({.event = Incident{Incident::Kind::HardLanding},
                                      .when = target.defects.back().when,
                                      .note = text.toStdString()});
        }
    }
}

void LoggedDefects::queryStray(LogbookRow& row) const
{
    if (row.tail.isEmpty()) {
        failInFile(m_path, Message::tr("The row tells of a defect, but names no aircraft. Fill that in."),
                   row.line);
    }
    row.fault = Message::tr("The row tells of a defect, but there is no aircraft “%1” in this fleet. If that "
                            "is a slip, correct it.")
                    .arg(row.tail.toStdString());
    if (!m_options->marksQueries && m_options->answers.ruledOn(strayDefectRuling()).empty()) {
        ask(m_path, *row.fault, strayDefectRuling().answers(), row.line);
    }
}

void rememberDismissals(FleetStore& store, const std::vector<ImportedRow>& rows)
{
    const QJsonObject before = store.preference(dismissalsKey);
    QJsonObject dismissed = before;
    for (const ImportedRow& imported : rows) {
        for (const RowDefect& defect : imported.defects) {
            if (defect.isRaised) {
                dismissed.remove(defect.key);
            } else {
                dismissed[defect.key] = true;
            }
        }
    }
    if (dismissed != before) {
        store.setPreference(dismissalsKey, dismissed);
    }
}

} // namespace sparwatch
