#include "core/io/files/calendarwriter.h"

#include "core/io/files/files.h"
#include "core/io/files/plaintext.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>

namespace sparwatch {
namespace {

QString escaped(const QString& text)
{
    return withoutControls(text)
        .replace(u'\\', "\\\\")
        .replace(u';', "\\;")
        .replace(u',', "\\,")
        .replace(u'\n', "\\n");
}

// A line holds 75 bytes, and is not broken within a character.
QByteArray folded(const QString& line)
{
    constexpr qsizetype mostBytes = 74;
    QByteArray rest = line.toUtf8();
    QByteArray lines;
    while (rest.size() > mostBytes) {
        qsizetype cut = mostBytes;
        while ((static_cast<unsigned char>(rest[cut]) & 0xC0U) == 0x80U) {
            --cut;
        }
        lines += rest.left(cut) + "\r\n ";
        rest = rest.mid(cut);
    }
    return lines + rest + "\r\n";
}

QString hashOf(const QString& text)
{
    return QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Md5).toHex();
}

// Seconds of the clock, so that it also rises from one computer's export to another's.
qint64 sequenceAt(const QDateTime& now)
{
    return QDateTime({2025, 1, 1}, {0, 0}, Qt::UTC).secsTo(now);
}

} // namespace

QByteArray calendarBytes(const QList<CalendarEvent>& events, const QDateTime& now, qint64 sequence)
{
    QStringList lines{"BEGIN:VCALENDAR", "VERSION:2.0",
                      "PRODID:-//Sparwatch//Sparwatch " SPARWATCH_VERSION "//EN"};
    for (const CalendarEvent& event : events) {
        lines << "BEGIN:VEVENT"
              << "UID:" + hashOf(event.key) + "@sparwatch"
              << "DTSTAMP:" + now.toUTC().toString("yyyyMMdd'T'HHmmss'Z'")
              << "SEQUENCE:" + QString::number(sequence)
              << (event.isCancelled ? "STATUS:CANCELLED" : "STATUS:CONFIRMED")
              << "DTSTART;VALUE=DATE:" + event.date.toString("yyyyMMdd")
              << "SUMMARY:" + escaped(event.summary) << "DESCRIPTION:" + escaped(event.description)
              << "END:VEVENT";
    }
    // A calendar must have a component (§3.6), and this one shows nothing.
    if (events.isEmpty()) {
        lines << "BEGIN:VTIMEZONE" << "TZID:UTC" << "BEGIN:STANDARD" << "DTSTART:19700101T000000"
              << "TZOFFSETFROM:+0000"
              << "TZOFFSETTO:+0000" << "END:STANDARD" << "END:VTIMEZONE";
    }
    QByteArray bytes;
    for (const QString& line : lines << "END:VCALENDAR") {
        bytes += folded(line);
    }
    return bytes;
}

void exportCalendar(const QString& path, QList<CalendarEvent> events, const QString& identity,
                    const QDateTime& now)
{
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                      "/sparwatch/calendars");
    QFile memory(folder.filePath(hashOf(identity)));
    const QJsonObject last =
        memory.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(memory.readAll()).object() : QJsonObject();
    memory.close();
    QJsonObject exported;
    const auto note = [&](const CalendarEvent& event) {
        exported[event.key] =
            QJsonObject{{"date", event.date.toString(Qt::ISODate)}, {"summary", event.summary}};
    };
    std::ranges::for_each(events, note);
    // An export may never be imported, so each repeats a cancellation until its day is a year past.
    const QJsonObject earlier = last["events"].toObject();
    for (const QString& key : earlier.keys()) {
        const QDate date = QDate::fromString(earlier[key]["date"].toString(), Qt::ISODate);
        if (!exported.contains(key) && date >= now.date().addYears(-1)) {
            events.append({key, date, earlier[key]["summary"].toString(), {}, true});
            note(events.back());
        }
    }
    const qint64 sequence = std::max(sequenceAt(now), last["sequence"].toInteger() + 1);
    writeWholeFile(path, calendarBytes(events, now, sequence));
    // A script whose login has no home must still get its calendar.
    static_cast<void>(attempt([&] {
        folder.mkpath(".");
        writeWholeFile(memory.fileName(),
                       QJsonDocument({{"sequence", sequence}, {"events", exported}}).toJson());
    }));
}

} // namespace sparwatch
