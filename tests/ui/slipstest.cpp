#include "core/actions/aircraftactions.h"
#include "core/actions/allocating.h"
#include "tests/support/checks.h"
#include "tests/support/windowdriver.h"
#include "ui/text/fleettables.h"
#include "ui/text/forecasttables.h"
#include "ui/text/language.h"
#include "ui/widgets/datebox.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

using namespace sparwatch;
using namespace sparwatch::testing;

// The window must not turn an everyday slip of the hand or the eye into a wrong record.
class SlipsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void undoAfterACommitTakesBackTheMission()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        user.type("hours_TRA", "2");
        user.click("commit");
        user.window->activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(user.window.get()));
        QTest::keySequence(&user.find<QLineEdit>("hours_TRA"), QKeySequence::Undo);
        QTRY_COMPARE(user.rowCount("timeline"), 0);
        QCOMPARE(user.find<QLineEdit>("hours_TRA").text(), "");
    }

    void aDateTypedOverTheWholeBoxIsTheDateThatIsKept()
    {
        for (const auto& [language, typed] : {std::pair("es", "10/5/2023"),
                                              {"es", "10/05/2023"},
                                              {"pt", "10/5/2023"},
                                              {"en", "2023-05-10"}}) {
            useLanguage(language);
            DateBox box(QDate(2026, 6, 1));
            box.show();
            QTest::keySequence(&box, QKeySequence::SelectAll);
            QTest::keyClicks(&box, typed);
            QCOMPARE(box.date(), QDate(2023, 5, 10));
        }
    }

    void aNumberIsReadAsItIsPrinted()
    {
        useLanguage("pt");
        QCOMPARE(Formats::readNumber("1.240,5"), 1240.5);
        QVERIFY(!Formats::readNumber("1.240"));
        useLanguage("en");
        QCOMPARE(Formats::readNumber("1,240.5"), 1240.5);
        QVERIFY(!Formats::readNumber("1,240") && !Formats::readNumber("1,2.5"));
    }

    void alreadyFlownIsForOneAircraftAndWhatWasFlownIsNotRemovedUnasked()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        must(addAircraft(scripted(*user.window->session().fleet()), {"T-2"}));
        user.click("alreadyFlown");
        user.type("hours_TRA", "2");
        user.click("commit");
        user.prompts.choice = -1;
        user.trigger("removeEntry");
        CHECK_CONTAINS(user.prompts.questions.value(0), "TRA 2 h");
        QCOMPARE(user.rowCount("timeline"), 1);
        user.pick("tails", "T-2");
        QTRY_VERIFY(!user.find<QCheckBox>("alreadyFlown").isChecked());
    }

    void thePlotGoesToTheLocationOfAFinding()
    {
        WindowDriver user;
        user.startWithOneTrainer();
        must(addEntry(scripted(*user.window->session().fleet()), "T-1",
                      {.event = Inspection{{"lower"}, Inspection::Finding::Crack, 0.012}}));
        QTRY_COMPARE(user.find<QComboBox>("location").currentText(), "lower edge");
    }

    void theTablesSayWhatTheyMean()
    {
        Scratch scratch;
        const std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(scratch.path("fleet.sparwatch"));
        QCOMPARE(ForecastTables::calendar({}, QDate(2026, 12, 24), 3).headings.mid(1, 2),
                 (QStringList{"Q4 2026", "Q1 2027"}));

        const Day day = testing::day("2027-01-05");
        must(allocateMissions(scripted(*fleet), {{day, "TRA", 2}, {day, "NAV", 1}}, {}));
        QCOMPARE(must(scripted(*fleet).undo()).subject, "1");

        must(addAircraft(scripted(*fleet), {"T-2", "trainer", PriorService{9000}}));
        const History old = must(fleet->aircraft("T-2")).history;
        QCOMPARE(FleetTables({}).locations(*old.basis, statusOf(old)).rows[upper].back().text, "passed");
    }
};

WINDOW_SUITE(SlipsTest)
#include "slipstest.moc"
