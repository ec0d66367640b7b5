#pragma once

#include "core/types/aircrafttype.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace sparwatch {

// The methods behind a location's numbers, with their formulas and sources, as paragraphs for a report.
class MethodWording {
    Q_DECLARE_TR_FUNCTIONS(MethodWording)

public:
    // Those that the type's locations use, each once.
    static QStringList of(const AircraftType& type, const QJsonObject& definition);
    // What has not been checked against a test or another analysis, at one location.
    static QStringList unverified(const QJsonObject& location);

    // Each takes that part of a location's definition.
    static QStringList geometry(const QJsonObject& geometry);
    static QStringList law(const QJsonObject& law);
    static QStringList interaction(const QJsonObject& interaction);

private:
    static QStringList cornerCrack(const QJsonObject& geometry);
    static QStringList closure(const QJsonObject& interaction);
    static QString newmansFunction();
    static QStringList toughness(const QJsonObject& material);
    static QStringList programme(const AircraftType& type, std::size_t location);
    static QStringList ofLocation(const AircraftType& type, std::size_t index, const QJsonObject& location);
};

} // namespace sparwatch
