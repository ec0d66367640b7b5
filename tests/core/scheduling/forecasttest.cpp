#include "core/scheduling/forecast.h"

#include "core/base/days.h"
#include "core/io/files/calendarwriter.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

Forecast forecastOf(const std::vector<Entry>& entries, ForecastOptions options = {})
{
    options.today = day("2026-01-01");
    return forecast(replayed(trainer(), entries), options);
}

std::vector<Entry> withOneMore(std::vector<Entry> entries)
{
    entries.push_back(planned({{{"TRA", 1.5}}}));
    return entries;
}

} // namespace

class ForecastTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewTrainerFollowsTheDesignSchedule()
    {
        const Forecast result = forecastOf({});
        QCOMPARE(result.due.size(), 3);
        CHECK_CLOSE(result.due[0].expected.hours, 472, 0.001);
        CHECK_CLOSE(result.due[0].expected.flights, 472 / 1.5, 0.001);
        // 472 h at 30 h a month are 479 days.
        CHECK_CLOSE(result.due[0].expected.day - dayNumber(day("2026-01-01")), 479, 0.001);
        CHECK_CLOSE(result.due[0].early.hours, 472 / 1.2, 0.001);
        CHECK_CLOSE(result.due[0].late.hours, 472 / 0.8, 0.001);
        QCOMPARE(result.due[2].action.kind, DueAction::Kind::Retire);
        CHECK_CLOSE(result.due[2].expected.hours, 1416, 0.002);
        QVERIFY(!result.due[2].usageRefused);
        QCOMPARE(result.inspectionsSaved, 0);
    }

    void flyingAForecastReproducesIt()
    {
        const Forecast result = forecastOf({}, {.mix = {{{"NAV", 3}, {"TRA", 1}}}});
        // As sorties, and not in the forecast's own pieces.
        History history = replayed(trainer(), {});
        for (int sortie = 0; !history.flownState().locations[upper].inspectionDueAt; ++sortie) {
            append(history, {flown({{{sortie % 4 == 3 ? "TRA" : "NAV", 1.5}}})});
        }
        CHECK_CLOSE(must(history.flownState().locations[upper].inspectionDueAt), result.due[0].expected.hours,
                    0.01);
        const History whole = replayed(trainer(), result.entries);
        QVERIFY(std::ranges::all_of(whole.outcomes, [](const Outcome& outcome) {
            return !outcome.verdict || outcome.verdict->decision() == Decision::Accept;
        }));
        QVERIFY(must(replayed(trainer(), withOneMore(result.entries)).outcomes.back().verdict).refuses());
    }

    void thePlanComesFirstWithItsOwnDates()
    {
        std::vector<Entry> entries(7, flown(syllabus()));
        entries.push_back(planned({{{"TRA", 20}}}, "2026-02-01"));
        entries.push_back(inspection(Inspection::Finding::None, 0, true));
        entries.back().when.date = day("2026-02-05");
        const ForecastItem first = forecastOf(entries).due[0];
        QCOMPARE(first.action.plannedAt, 461);
        QCOMPARE(first.expected.hours, statusOf(replayed(trainer(), entries)).next()->hours);
        QCOMPARE(isoDate(dayAt(first.expected.day)), "2026-02-05");
        QCOMPARE(first.early.day, first.late.day);
    }

    void theRecentRateAndMixComeFromTheLastYear()
    {
        const Forecast result =
            forecastOf({flown({{{"TRA", 50}}}, "2023-01-01"), flown({{{"NAV", 120, 30, 30}}}, "2025-06-01")},
                       {.recentMix = true});
        // The year began 151 days before the last of which the hours are known.
        CHECK_CLOSE(result.hoursPerMonth, 120.0 / 151 * 365.25 / 12, 0.001);
        QCOMPARE(result.usage, (Mission{{{"NAV", 63, 15.75, 15.75}}}));
    }

    void datesCountFromTheDayOfWhichTheHoursAreKnown()
    {
        const auto dueDay = [](const std::string& lastFlown) {
            return forecastOf({flown(syllabus(), lastFlown)}, {.hoursPerMonth = 30}).due[0].expected.day;
        };
        CHECK_CLOSE(dueDay("2026-01-01") - dueDay("2025-12-12"), 20, 1e-9);
        QCOMPARE(isoDate(dayAt(dueDay("2020-01-01"))), "2026-01-01");
    }

    void gentlerFlyingSavesInspectionsAndAnOverdueOneIsDueToday()
    {
        const Forecast gentle = forecastOf({}, {.loadFactorLimit = 1.5});
        QVERIFY(gentle.due[0].expected.hours > 600 && gentle.inspectionsSaved > 0);
        const ForecastItem overdue = forecastOf(std::vector(8, flown(syllabus()))).due[0];
        CHECK_CLOSE(overdue.expected.hours, 472, 0.01);
        QCOMPARE(isoDate(dayAt(overdue.expected.day)), "2026-01-01");
        QVERIFY(forecastOf({{.event = Retirement()}}).due.empty());
        CHECK_CONTAINS(complaint(attempt([] { return forecastOf({}, {.hoursPerMonth = 0}); })),
                       "hours_per_month");
    }

    void aCalendarEscapesAndFoldsItsText()
    {
        const QByteArray bytes = calendarBytes({{"a", {2027, 4, 25}, "T;1,\n" + QString(80, u'é'), {}}},
                                               fixedEnvironment().now(), 1);
        QVERIFY(bytes.contains("DTSTART;VALUE=DATE:20270425\r\n"));
        QVERIFY(std::ranges::all_of(bytes.split('\n'), [](const QByteArray& line) {
            return line.size() <= 76 && line.isValidUtf8();
        }));
        CHECK_CONTAINS(QByteArray(bytes).replace("\r\n ", ""), "SUMMARY:T\\;1\\,\\n" + QString(80, u'é'));
    }
};

SUITE(ForecastTest)
#include "forecasttest.moc"
