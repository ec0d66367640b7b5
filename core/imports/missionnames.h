#pragma once

#include "core/types/aircrafttype.h"

#include <QMap>
#include <QString>

namespace sparwatch {

// A name or a pattern, without case, accents, spaces or punctuation. In a pattern, * stands for anything.
QString missionKey(const QString& written);
bool fitsPattern(const QString& key, const QString& pattern);

// Turns the names that a logbook gives its exercises into mission types.
class MissionNames {
public:
    // `mapped` is by key. `other` is for the rows that name no mission, or one that nothing else settles; it
    // goes before the pattern of * alone.
    MissionNames(QMap<QString, QString> mapped, QString other)
        : m_mapped(std::move(mapped)), m_other(std::move(other))
    {
    }

    // Raises a problem for a name that stands for none of the type's.
    const std::string& typeFor(const AircraftType& type, const QString& written);

private:
    [[nodiscard]] std::string lookUp(const AircraftType& type, const QString& written) const;

    QMap<QString, QString> m_mapped;
    QString m_other;
    std::map<std::pair<std::string, QString>, std::string> m_found;
};

} // namespace sparwatch
