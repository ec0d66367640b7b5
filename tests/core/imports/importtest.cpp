#include "core/imports/logimport.h"
#include "core/imports/recordingimport.h"
#include "core/io/json/typefile.h"
#include "core/types/loadcredit.h"
#include "core/types/missionloads.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"
#include "tests/support/tables.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using Fate = ImportedRow::Fate;

struct Hangar {
    LogImport log(const QByteArray& rows)
    {
        const QString path = scratch.write("log.csv", "date,tail,mission,hours,landings\n" + rows);
        return must(
            importLog(scripted(*fleet), must(openLogbook(*fleet, {path}, {})), {.takesSaferAnswers = true}));
    }

    RecordingImport record(const QByteArray& contents, const Conditioning& conditioning = {})
    {
        const auto logs = must(readRecorderLogs({scratch.write("flight.csv", contents)}, {}, {}));
        return must(importRecordings(scripted(*fleet), "T-1", logs, {.conditioning = conditioning}));
    }

    [[nodiscard]] History history() const { return must(fleet->aircraft("T-1")).history; }
    [[nodiscard]] AircraftState state() const { return statusOf(history()).state; }

    Scratch scratch;
    std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.fleet());
};

} // namespace

class ImportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLogbookGoesInByDateAndOnlyOnce()
    {
        Hangar hangar;
        const QByteArray twins = "2026-03-13,T-1,FOR,1.4,1\n2026-03-13,T-1,FOR,1.4,1\n";
        QCOMPARE(hangar.log(twins + "2026-03-02,T-1,TRA,1.5,4\n").count(Fate::Added), 3);
        QCOMPARE(hangar.history().entries.front().when.date, day("2026-03-02"));
        const LogImport overlapping = hangar.log(twins + twins.left(25) + "2026-03-05,t-1,nav,2,1\n");
        QCOMPARE(overlapping.count(Fate::Known), 2);
        QCOMPARE(overlapping.count(Fate::Added), 2);
        QCOMPARE(hangar.history().entries[1].when.date, day("2026-03-05"));
        CHECK_CLOSE(hangar.state().hours, 7.7, 1e-12);
        QCOMPARE(hangar.state().landings, 8);
        must(scripted(*hangar.fleet).undo());
        QCOMPARE(hangar.history().entries.size(), 3);
    }

    void everySkippedRowHasItsReason()
    {
        Hangar hangar;
        const LogImport imported =
            hangar.log("2026-03-02,T-9,TRA,1,1\n2026-03-02,T-1,SPIN,1,1\n2026-02-30,T-1,TRA,1,1\n"
                       "2026-03-02,T-1,TRA,soon,1\n2026-03-02,T-1,TRA,90,1\n2026-03-02,,TRA,1,1\n2026-03-02,"
                       "T-1,TRA,1,1\n");
        const QStringList reasons{"T-9", "SPIN", "not a date", "soon", "cannot be one flight", "no aircraft"};
        for (int i = 0; i < reasons.size(); ++i) {
            CHECK_CONTAINS(translated(must(imported.rows[i].row.fault)), reasons[i]);
            QCOMPARE(imported.rows[i].row.line, i + 2);
        }
        QCOMPARE(hangar.state().hours, 1);
    }

    void theMappingIsRemembered()
    {
        Hangar hangar;
        const auto open = [&](const char* day, const QMap<QString, QString>& columns) {
            return must(openLogbook(*hangar.fleet,
                                    {"sheet", QString("when,ship,task,air\n%1,T-1,Wing work,2\n").arg(day)},
                                    {.columns = columns}));
        };
        must(importLog(
            scripted(*hangar.fleet),
            open("2026-03-02", {{"date", "when"}, {"tail", "ship"}, {"mission", "task"}, {"hours", "air"}}),
            {.missions = {{simplifiedName("Wing work"), "FOR"}}}));
        QCOMPARE(must(importLog(scripted(*hangar.fleet), open("2026-03-03", {}), {})).rows.at(0).missionType,
                 "FOR");
    }

    void aFlownSortieSettlesItsPlan()
    {
        Hangar hangar;
        must(addEntry(scripted(*hangar.fleet), "T-1", planned({{{"NAV", 5}}}, "2026-03-05")));
        QVERIFY(hangar.log("2026-03-05,T-1,NAV,2,1\n").rows[0].settledPlan);
        QCOMPARE(hangar.history().entries.back().as<Mission>()->hours(), 3);
    }

    void eachMakeOfRecorderGivesTheSameFlights()
    {
        for (const Recorder recorder : {Recorder::G1000, Recorder::G3x, Recorder::G5, Recorder::Dynon}) {
            Hangar hangar;
            const RecordingImport imported =
                hangar.record(recorderLog(recorder, {{}, {"2026-03-14", 9, 15, 2}}));
            QCOMPARE(imported.flights.size(), 2);
            QCOMPARE(imported.flights[1].date, day("2026-03-14"));
            CHECK_CLOSE(hangar.state().hours, 0.75, 1e-9);
            const std::vector<double>& points = imported.flights[0].recording.loadFactors.values();
            QCOMPARE(std::ranges::count(points, 3), 30);
            QCOMPARE(std::ranges::count(points, 0.5), 30);
            CHECK_CONTAINS(translated(imported.flights[0].warnings.at(0)), "too low");
            QVERIFY(!cellsOf(hangar.fleet->path()).join().contains("47.12"));
        }
    }

    void aRecordingIsCountedFromTheGroundAndBack()
    {
        Hangar hangar;
        hangar.record(recorderLog(Recorder::G3x));
        const History history = hangar.history();
        const Segment& segment = history.entries[0].as<Mission>()->segments[0];
        const AircraftType& type = history.basis->type;
        // 29 cycles from 0.5 to 3 g at 2.013 ksi a g, and one from the ground at -1.052 ksi.
        const Blocks blocks = recordedBlocks(segment.recordings[0], *type.locations[upper].flightStressAt1g,
                                             *type.locations[upper].groundStressAt1g);
        const auto countFrom = [&](double ksiLow) {
            double count = 0;
            for (const LoadBlock& block : blocks) {
                const bool matches =
                    std::abs(block.max - 6.039 * 6.894757) + std::abs(block.min - ksiLow * 6.894757) < 1e-3;
                count += matches ? block.cycles : 0;
            }
            return count;
        };
        QCOMPARE(countFrom(1.0065), 29);
        QCOMPARE(countFrom(-1.052), 1);
    }

    void aHarderFlightGrowsTheCrackMoreAndIsFlagged()
    {
        Hangar gentle;
        Hangar hard;
        const RecordingImport mild = gentle.record(recorderLog(Recorder::G3x, {{.pull = 1.5}}));
        const RecordingImport severe = hard.record(recorderLog(Recorder::G3x, {{.pull = 7}}));
        QVERIFY(!mild.flights[0].pastLimits && severe.flights[0].pastLimits);
        QVERIFY(crackMm(hard.state(), upper) > crackMm(gentle.state(), upper));
        QVERIFY(must(mild.aircraft.status.severity) < 1 && must(severe.aircraft.status.severity) > 1);
    }

    void aPeakThatTheFilterHidesStillStopsTheAircraft()
    {
        Hangar hangar;
        const ImportedFlight flight =
            hangar.record(recorderLog(Recorder::G3x, {{.pull = 7}}), {.cutOffHertz = 0.1}).flights.at(0);
        QVERIFY(std::ranges::max(flight.recording.loadFactors.values()) < 6);
        QCOMPARE(statusOf(hangar.history()).reasons.front().value, 7);
    }

    void anOverGThatOnlyASecondDisplaySawIsKeptOnce()
    {
        Hangar hangar;
        hangar.record(recorderLog(Recorder::G3x));
        for (int again = 0; again < 2; ++again) {
            QCOMPARE(hangar.record(recorderLog(Recorder::G5, {{.pull = 7}})).flights[0].fate,
                     ImportedFlight::Fate::Known);
            QCOMPARE(hangar.history().entries.size(), 2U);
            QCOMPARE(statusOf(hangar.history()).reasons.front().kind, Reason::Kind::OverG);
        }
    }

    void anOverGTakesTheLastSortieOfItsDay()
    {
        Hangar hangar;
        for (const Entry& entry : {flown({{{"TRA", 0.5}}}, "2026-03-13"),
                                   Entry{.event = Inspection(), .when = {day("2026-03-13")}},
                                   flown({{{"TRA", 0.7}}}, "2026-03-13")}) {
            must(addEntry(scripted(*hangar.fleet), "T-1", entry));
        }
        QVERIFY(!hangar.record(recorderLog(Recorder::G3x, {{.pull = 7}})).aircraft.status.canFly());
    }

    void oneFlightCountsOnceFromAnySource()
    {
        const QByteArray sortie = "2026-03-13,T-1,FOR,0.7,2\n";
        Hangar logFirst;
        logFirst.log(sortie);
        logFirst.record(recorderLog(Recorder::G3x));
        Hangar recorderFirst;
        recorderFirst.record(recorderLog(Recorder::G3x));
        QCOMPARE(recorderFirst.record(recorderLog(Recorder::G5)).flights[0].fate,
                 ImportedFlight::Fate::Known);
        recorderFirst.log(sortie);
        for (Hangar* hangar : {&logFirst, &recorderFirst}) {
            hangar->log(sortie);
            hangar->record(recorderLog(Recorder::G1000));
            QCOMPARE(hangar->state().hours, 0.7);
            QCOMPARE(hangar->state().landings, 2);
            QCOMPARE(hangar->state().recordedHours, 0.5);
        }
        QCOMPARE(crackMm(logFirst.state(), upper), crackMm(recorderFirst.state(), upper));
    }

    void aDeadChannelKeepsTheAssumedLoads()
    {
        Hangar hangar;
        const RecordingImport imported =
            hangar.record(recorderLog(Recorder::G3x, {{.pull = 1}}).replace(",0.5\n", ",1\n"));
        CHECK_CONTAINS(translated(imported.flights.at(0).warnings.at(0)), "dead");
        const History assumed = replayed(trainer(), {flown({{{"TRA", 0.5, 1}}})});
        CHECK_CLOSE(crackMm(hangar.state(), upper), crackMm(assumed.outcomes[0].state, upper), 1e-12);
    }

    void anInvertedChannelIsRecognised()
    {
        Hangar hangar;
        const RecordingImport imported =
            hangar.record(recorderLog(Recorder::G3x).replace(",90,", ",90,-").replace(",10,", ",10,-"));
        QCOMPARE(std::ranges::max(imported.flights.at(0).recording.loadFactors.values()), 3);
    }
};

SUITE(ImportTest)
#include "importtest.moc"
