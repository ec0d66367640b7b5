#pragma once

#include <QDate>
#include <QString>

namespace sparwatch {

// Its aircraft fly every day after this one.
inline QDate startOfLargeFleet()
{
    return {2020, 1, 1};
}

// A file of so many aircraft, T-1 and on, each with so many logged sorties and its inspections. Hours and
// landings are drawn afresh for every sortie, and T-13 is grounded. It is made once, and lasts until the
// program ends.
QString largeFleet(int tails, const QString& type = "trainer", int sorties = 1000);

} // namespace sparwatch
