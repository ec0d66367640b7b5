#include "tests/benchmarks/largefleet.h"

#include "core/actions/aircraftactions.h"
#include "tests/support/samples.h"

#include <QTemporaryDir>

#include <random>

namespace sparwatch {
namespace {

std::vector<Entry> logbook(int sorties, std::mt19937& random)
{
    constexpr int sortiesBetweenInspections = 300;
    // So that the last is not in the future.
    const int sortiesADay = 1 + (sorties - 1) / 2000;
    const std::array types{"TRA", "TRA", "FOR", "NAV"};
    std::vector<Entry> entries;
    for (int sortie = 1; sortie <= sorties; ++sortie) {
        const Day date = dayOf(startOfLargeFleet().addDays(1 + (sortie - 1) / sortiesADay));
        const Segment segment{types.at(random() % types.size()),
                              std::uniform_real_distribution(0.7, 1.7)(random), 1,
                              static_cast<double>(1 + random() % 4)};
        entries.push_back({.event = Mission{{segment}}, .when = {date}});
        if (sortie % sortiesBetweenInspections == 0) {
            entries.push_back({.event = Inspection{}, .when = {date}});
        }
    }
    return entries;
}

} // namespace

QString largeFleet(int tails, const QString& type, int sorties)
{
    static const QTemporaryDir folder;
    QString path = folder.filePath(QString("%1-%2-%3").arg(type).arg(tails).arg(sorties));
    if (!QFile::exists(path)) {
        const std::unique_ptr<Fleet> fleet = Fleet::create(path).orFail();
        std::mt19937 random(1);
        for (int number = 1; number <= tails; ++number) {
            const QString tail = QString("T-%1").arg(number);
            const auto add = [&](FleetWriter& writer) {
                Aircraft aircraft = addAircraft(writer, {tail, type});
                std::vector<Entry> entries = logbook(sorties, random);
                if (number == 13) {
                    entries.push_back({.event = Incident{Incident::Kind::Grounded}, .note = "Hail"});
                }
                testing::addAll(writer, aircraft, entries);
            };
            testing::scripted(*fleet).edit({"add-aircraft", tail}, add).orFail();
        }
    }
    return path;
}

} // namespace sparwatch
