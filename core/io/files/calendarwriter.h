#pragma once

#include <QDateTime>

namespace sparwatch {

struct CalendarEvent {
    // The same for the same event in a later export, so that a calendar moves it and does not add another.
    QString key;
    QDate date;
    QString summary;
    QString description;
    bool isCancelled = false;
};

// iCalendar (RFC 5545), with each event a whole day. A calendar takes an event again only with a higher
// `sequence`.
QByteArray calendarBytes(const QList<CalendarEvent>& events, const QDateTime& now, qint64 sequence);

// Writes the events, and cancels those of earlier exports that are not among them. `identity` tells this
// calendar from the user's others, and what was exported under it is remembered among the user's own data.
void exportCalendar(const QString& path, QList<CalendarEvent> events, const QString& identity,
                    const QDateTime& now);

} // namespace sparwatch
