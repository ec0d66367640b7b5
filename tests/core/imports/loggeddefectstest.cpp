#include "core/imports/logimport.h"
#include "core/io/logbook/defectreports.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

struct SquawkingSchool {
    [[nodiscard]] Result<LogImport> log(const QString& rows, const LogImportOptions& options = {}) const
    {
        const QString headings = "Date\tTail\tHours\tSquawks\tRemarks\n";
        return importLog(scripted(*fleet), must(openLogbook(*fleet, {"log", headings + rows}, {})), options);
    }

    [[nodiscard]] std::vector<Entry> defects() const
    {
        std::vector<Entry> entries =
            must(fleet->read([](FleetReader& reader) { return reader.aircraft("T-1").history.entries; }));
        std::erase_if(entries, [](const Entry& entry) { return entry.as<Defect>() == nullptr; });
        return entries;
    }

    [[nodiscard]] bool canFly() const { return must(fleet->summaries()).at(0).status.canFly(); }

    [[nodiscard]] bool asksAbout(const QString& remark) const
    {
        return !must(log("2026-05-02\tT-1\t1.0\t\t" + remark + u'\n', {.dryRun = true}))
                    .rows.at(0)
                    .defects.empty();
    }

    Scratch scratch;
    std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.fleet());
};

} // namespace

class LoggedDefectsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aSquawkIsRaisedOnceEvenWithNoHours()
    {
        const SquawkingSchool school;
        const QString rows = "2026-05-02\tT-1\t1.0\tnil\t\n2026-05-03\tT-1\t\tMag drop\t\n";
        must(school.log(rows));
        must(school.log(rows));
        QCOMPARE(school.defects().size(), 1);
        QCOMPARE(school.defects().at(0).note, "Mag drop");
        QVERIFY(!school.canFly());

        must(addEntry(scripted(*school.fleet), "T-1",
                      {.event = DefectClosed{"AML 1"},
                       .when = {day("2026-05-04")},
                       .answers = {school.defects().at(0).id}}));
        must(school.log(rows));
        QVERIFY(school.canFly());
        must(school.log(rows + "2026-05-03\tT-1\t\tMag drop\t\n"));
        QCOMPARE(school.defects().size(), 2);
    }

    void nilAndItsLikeRaiseNothing()
    {
        for (const QString cell :
             {"", "-", "—", "nil", "NIL DEFECTS", "None.", "OK", "O.K.", "N/A", "no squawks", "All OK", "✓",
              "Sin novedad", "S/N", "ninguno", "Nada consta", "sem alterações", "Nenhuma", "não"}) {
            QVERIFY2(reportsNothing(cell), qPrintable(cell));
        }
        for (const QString cell : {"no oil pressure", "OK, but left brake soft", "nil radio", "?", "x",
                                   "sin frenos", "sem rádio"}) {
            QVERIFY2(!reportsNothing(cell), qPrintable(cell));
        }
    }

    void onlyAlarmingRemarksArePutToThePlanner()
    {
        const SquawkingSchool school;
        for (const QString remark :
             {"Prop strike - DO NOT FLY", "birdstrike", "AOG", "Left brake U/S", "pulled 7g", "+4/-5 g",
              "hard landing", "hard-landing", "Hvy ldg", "ground\u200Bed", "Don’t fly", "Golpe de hélice",
              "NO VOLAR", "radio fuera de servicio", "tiró 7,5 G", "Colisão com pássaro", "não voar",
              "transponder inoperante"}) {
            QVERIFY2(school.asksAbout(remark), qPrintable(remark));
        }
        for (const QString remark :
             {"ground school", "4g loop", "3-4g turns", "Ex 10G", "formation with 12 G-ZZZB", "wind 15G25",
              "US student", "no-fly zone briefing", "simulated ASI u/s", "grounded by weather",
              "instrucción en tierra", "pane simulada"}) {
            QVERIFY2(!school.asksAbout(remark), qPrintable(remark));
        }
    }

    void aSquawkOfAHardLandingAlsoNeedsItsInspection()
    {
        const SquawkingSchool school;
        const QString row = "2026-05-02\tT-1\t1.0\tHard landing\t\n";
        must(school.log(row));
        must(school.log(row));
        must(addEntry(scripted(*school.fleet), "T-1",
                      {.event = DefectClosed{"AML 1"},
                       .when = {day("2026-05-04")},
                       .answers = {school.defects().at(0).id}}));
        QCOMPARE(std::ranges::count(must(school.fleet->summaries()).at(0).status.reasons,
                                    Reason::Kind::HardLanding, &Reason::kind),
                 1);
    }

    void aRemarkThatWasFoundHarmlessStaysSo()
    {
        const SquawkingSchool school;
        const QString row = "2026-05-02\tT-1\t1.0\t\tbird strike avoidance briefing\n";
        const QString key = must(school.log(row, {.dryRun = true})).rows.at(0).defects.at(0).key;
        must(school.log(row, {.raisesRemarks = {{key, false}}}));
        must(school.log(row));
        QVERIFY(school.canFly());
        must(school.log(row, {.raisesRemarks = {{key, true}}}));
        QVERIFY(!school.canFly());
    }

    void aDefectOfNoKnownAircraftIsAQuestion()
    {
        const SquawkingSchool school;
        const QString sound = "2026-05-02\tT-1\t1.0\t\t\n2026-05-02\tT-1\t1.2\t\t\n";
        CHECK_CONTAINS(complaint(school.log(sound + "2026-05-03\tT-7\t1.0\tMag drop\t\n")),
                       "log, line 4: The row tells of a defect");
        CHECK_CONTAINS(complaint(school.log(sound + "2026-05-03\t\t\t\tAOG\n")), "names no aircraft");
        must(school.log(sound + "2026-05-03\tT-7\t1.0\tMag drop\t\n",
                        {.answers = {.rulings = {{"unknown-defect", "skip"}}}}));
        must(school.log("2062-05-03\tT-1\t1.0\tMag drop\t\n"));
        QCOMPARE(school.defects().size(), 1);
    }
};

SUITE(LoggedDefectsTest)
#include "loggeddefectstest.moc"
