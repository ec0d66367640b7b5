#include "core/io/files/csvwriter.h"
#include "core/io/logbook/logbookfile.h"
#include "core/io/table/series.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"
#include "tests/support/tables.h"

#include <QStringEncoder>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

QByteArray cleanLog()
{
    return "date,tail,mission,hours,landings\n2026-03-02,T-1,TRA,1.5,4\n2026-03-13,T-2,NAV,2.25,1\n";
}

template <typename Reader>
auto readAsFile(const QByteArray& contents, const TableOptions& options, const Reader& reader)
{
    Scratch scratch;
    return attempt([&] {
        TableReader table({scratch.write("table", contents)}, options);
        return reader(table);
    });
}

Result<Logbook> read(const QByteArray& contents, const TableOptions& options = {})
{
    return readAsFile(contents, options, [](TableReader& table) { return readLogbook(table, {}); });
}

Result<SeriesSummary> series(const QByteArray& contents, const TableOptions& options = {})
{
    return readAsFile(contents, options, [](TableReader& table) { return readSeries(table, {}); });
}

QString described(const Logbook& logbook)
{
    QString all;
    for (const LogbookRow& row : logbook.rows) {
        all += row.fault ? translated(*row.fault)
                         : QString("%1 %2 %3 %4 %5;")
                               .arg(text(isoDate(row.date)), row.tail, row.mission)
                               .arg(row.hours)
                               .arg(row.landings.value_or(-1));
    }
    return all;
}

// A cell of an .ods is text, or its own XML.
QByteArray odsRow(const QByteArrayList& cells, int repeats = 1)
{
    QByteArray row = "<table-row number-rows-repeated='" + QByteArray::number(repeats) + "'>";
    for (const QByteArray& cell : cells) {
        row +=
            cell.startsWith('<') ? cell : "<table-cell value-type='string'><p>" + cell + "</p></table-cell>";
    }
    return row + "<table-cell number-columns-repeated='16000'/></table-row>";
}

QByteArray odsSheet(const QByteArray& name, const QByteArray& rows)
{
    return "<table name='" + name + "' style-name='" + name + "'>" + rows + odsRow({}, 1048000) + "</table>";
}

QByteArray odsLog(const QByteArray& name, const QByteArray& hours)
{
    return odsSheet(name, odsRow({"Date", "Tail", "Hours"}) + odsRow({"2026-03-02", "T-1", hours}));
}

} // namespace

class TableTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyFormOfALogbookGivesTheSameRows_data()
    {
        const QString spanish = "Fecha;Matrícula;Misión;Horas;Aterrizajes\r\n02/03/2026;T-1;TRA;1,5;4\r\n13/"
                                "03/2026;T-2;NAV;2,25;1\r\n";
        const auto encoded = [&](QStringConverter::Encoding encoding) {
            return QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(spanish));
        };
        const auto dated = [](const char* first, const char* second) {
            return cleanLog().replace("2026-03-02", first).replace("2026-03-13", second);
        };
        QTest::addColumn<QByteArray>("contents");
        QTest::newRow("clean") << cleanLog();
        QTest::newRow("UTF-8 with a mark") << encoded(QStringConverter::Utf8);
        QTest::newRow("UTF-16 LE") << encoded(QStringConverter::Utf16LE);
        QTest::newRow("UTF-16 BE") << encoded(QStringConverter::Utf16BE);
        QTest::newRow("Windows-1252") << spanish.toLatin1();
        QTest::newRow("Portuguese") << QByteArray("DATA\tPREFIXO\tMISSÃO\tHORAS DE VOO\tPOUSOS\n2 mar "
                                                  "2026\tT-1\tTRA\t1,5\t4\n13 mar 2026\tT-2\tNAV\t2,25\t1");
        QTest::newRow("text columns") << cleanLog().replace(',', "   ");
        QTest::newRow("old line ends") << cleanLog().replace('\n', '\r');
        QTest::newRow("titles and gaps")
            << "Squadron log, March\n\n" + cleanLog().replace("4\n", "4\n,,,,\n\n");
        QTest::newRow("a row of units") << cleanLog().replace("landings\n", "landings\n,,,h,\n");
        QTest::newRow("hours and minutes") << cleanLog().replace("1.5", "1:30").replace("2.25", "2:15");
        QTest::newRow("quoted commas") << cleanLog().replace("1.5", "\"1,5\"").replace("2.25", "\"2,25\"");
        QTest::newRow("day and night") << cleanLog()
                                              .replace("landings", "day landings,night landings")
                                              .replace(",4\n", ",1,3\n")
                                              .replace(",1\n", ",1,\n");
        const QByteArray dayAndNight = cleanLog().replace(",4\n", ",1,3\n").replace(",1\n", ",1,\n");
        QTest::newRow("a group above")
            << ",,,,landings,\n" + QByteArray(dayAndNight).replace("landings", "day,night");
        QTest::newRow("parts below")
            << QByteArray(dayAndNight).replace("landings", "landings,\n,,,,day,night");
        QTest::newRow("NUL padding") << cleanLog() + QByteArray(4000, '\0');
        QTest::newRow("month first") << dated("3/2/2026", "3/13/2026");
        QTest::newRow("dots") << dated("02.03.26", "13.03.26");
        QTest::newRow("month names") << dated("2 de marzo de 2026", "\"March 13, 2026\"");
        QTest::newRow("workbook") << workbook({{"Log"},
                                               {"Date", "Tail", "Mission", "Hours", "Landings"},
                                               {"d46083", "T-1", "TRA", "1.5", "4"},
                                               {"d46094", "T-2", "NAV", "2.25", "1"}});
    }

    void everyFormOfALogbookGivesTheSameRows()
    {
        QFETCH(const QByteArray, contents);
        QCOMPARE(described(must(read(contents))), "2026-03-02 T-1 TRA 1.5 4;2026-03-13 T-2 NAV 2.25 1;");
    }

    void aWorkbooksCellsAreReadAsTheyShow()
    {
        const auto rowsOf = [](const QByteArray& hours, const QByteArray& merges = {}) {
            return described(must(read(workbook({{"Date", "Tail", "Hours", "Landings"},
                                                 {"d46083", "T-1", hours, "4"},
                                                 {"d46084", "T-1", "2", ""}},
                                                merges))));
        };
        CHECK_CONTAINS(rowsOf("<c><f>E2-D2</f><v/></c>"),
                       "“=E2-D2” in the column “Hours” is a formula with no stored value");
        CHECK_CONTAINS(rowsOf(R"(<c t="s"><v></v></c>)"), "2026-03-02 T-1  0 4;");
        CHECK_CONTAINS(rowsOf(R"(<c t="d"><v>PT1H30M</v></c>)"), "2026-03-02 T-1  1.5 4;");
        CHECK_CONTAINS(complaint(read(workbook(
                           {{"Date", "Tail", "Hours"}, {"d46083", "T-1", R"(<c t="s"><v>99</v></c>)"}}))),
                       "damaged");
        // Four landings that span two rows are not eight.
        QCOMPARE(rowsOf("1", R"(<mergeCell ref="D2:D3"/>)"), "2026-03-02 T-1  1 4;2026-03-03 T-1  2 -1;");
    }

    void aWorkbooksEscapesAndEastAsianDatesAreUnderstood()
    {
        const Logbook logbook = must(read(workbook(
            {{"Date", "Tail", "Hours", "Remarks"},
             {R"(<c s="3"><v>46083.5</v></c>)", "T-1", "1", "hard_x000D_\nlanding _x005F_x0041_"}})));
        QCOMPARE(logbook.rows.at(0).date, day("2026-03-02"));
        QCOMPARE(logbook.rows.at(0).startSeconds, 12 * 3600);
        QCOMPARE(logbook.rows.at(0).remarks, "hard landing _x0041_");
    }

    void aTimeShownAsMinutesAndSecondsIsAskedAboutIfItCouldBeHours()
    {
        const auto excel = [](const QByteArray& days) {
            return workbook(
                {{"Date", "Tail", "Hours"}, {"d46083", "T-1", R"(<c s="2"><v>)" + days + "</v></c>"}});
        };
        for (const QByteArray& shows0130 :
             {excel("0.00104166667"),
              openDocument(odsLog(
                  "Log",
                  "<table-cell value-type='time' time-value='PT00H01M30S'><p>01:30</p></table-cell>"))}) {
            CHECK_CONTAINS(complaint(read(shows0130)), "line 2: The cell that shows “01:30”");
            QCOMPARE(must(read(shows0130, {.rulings = {{"mm-ss", "hours"}}})).rows.at(0).hours, 1.5);
            QCOMPARE(must(read(shows0130, {.rulings = {{"mm-ss", "minutes"}}})).rows.at(0).hours, 0.025);
        }
        QCOMPARE(must(read(excel("0.03125"))).rows.at(0).hours, 0.75);
    }

    void anOpenDocumentsRepeatsMergesAndValuesAreRead()
    {
        const QByteArray rows =
            odsRow({"Date", "Tail", "Hours", "Flights", "Landings"}) + odsRow({}, 3) +
            odsRow({"<table-cell value-type='date' date-value='2026-03-02' "
                    "number-rows-spanned='3'><p>3/2</p></table-cell>",
                    "<table-cell><annotation><p>Oil</p></annotation><p>T-<span>1</span></p></table-cell>",
                    "<table-cell value-type='time' time-value='PT01H30M00S'><p>01:30</p></table-cell>",
                    "<table-cell value-type='float' value='2' "
                    "number-columns-repeated='2'><p>2</p></table-cell>"}) +
            odsRow({"<covered-table-cell/>", "T-2",
                    "<table-cell value-type='float' value='1.25'><p>1,3</p></table-cell>"},
                   2);
        const Logbook logbook = must(read(openDocument(odsSheet("Log", rows))));
        QCOMPARE(described(logbook),
                 "2026-03-02 T-1  1.5 2;2026-03-02 T-2  1.25 -1;2026-03-02 T-2  1.25 -1;");
        QCOMPARE(logbook.rows.back().line, 7);
    }

    void anOpenDocumentCannotRepeatItselfPastTheLimits()
    {
        CHECK_CONTAINS(complaint(series(openDocument(odsSheet("Log", odsRow({"1"}, 2000000000))))),
                       "limit of");
        CHECK_CONTAINS(complaint(read(openDocument(
                           odsLog("Log", "<table-cell value='1' number-columns-repeated='5000'/>")))),
                       "line 2: A row is beyond the limit");
    }

    void aSmallWorkbookThatSwellsIsRefusedByAStatedLimit()
    {
        const QByteArrayList headings{"Date", "Tail", "Hours", "Remarks"};
        QList<QByteArrayList> repeating(3000, {"2026-03-02", "T-1", "1", "<c t='s'><v>0</v></c>"});
        repeating.prepend(headings);
        CHECK_CONTAINS(complaint(read(workbook(repeating, {}, QByteArray(900'000, 'x')))),
                       "more text than the limit");

        const QByteArray huge(9 << 20, 'x');
        const QByteArray blanks(9 << 20, ' ');
        for (const QByteArray& cell : QByteArrayList{
                 huge, "<c>" + blanks + "</c>", "<c r='" + huge + "'/>", "<c><!--" + huge + "--></c>",
                 "<c t='inlineStr'><is>" + ("<t>" + huge.left(1 << 20) + "</t>").repeated(9) + "</is></c>"}) {
            CHECK_CONTAINS(complaint(read(workbook({headings, {cell}}))), "longer than the limit of 8 MB");
        }
        CHECK_CONTAINS(complaint(read(openDocument(odsLog("Log", huge)))), "longer than the limit of 8 MB");
        CHECK_CONTAINS(complaint(read(openDocument(blanks + odsLog("Log", "1")))),
                       "longer than the limit of 8 MB");
        const QByteArray nested =
            "<c>" + QByteArray("<a>").repeated(300) + QByteArray("</a>").repeated(300) + "</c>";
        CHECK_CONTAINS(complaint(read(workbook({headings, {nested}}))), "damaged");
    }

    void theLogbookIsFoundOnAnySheetUnlessSeveralFit()
    {
        const QByteArray cover = odsSheet("Empty", {}) + odsSheet("Cover", odsRow({"Printed", "2026-04-01"}));
        const QByteArray months = cover + odsLog("March", "1") + odsLog("April", "2");
        QCOMPARE(must(read(openDocument(cover + odsLog("March", "1")))).rows.at(0).hours, 1);
        const Problem asked = read(openDocument(months)).problem();
        QCOMPARE(asked.answers.size(), 2U);
        TableOptions options;
        options.take(asked.answers.back());
        QCOMPARE(must(read(openDocument(months), options)).rows.at(0).hours, 2);
        const QByteArray hidden = "<style name='March'><table-properties display='false'/></style>";
        QCOMPARE(must(read(openDocument(months, hidden))).rows.at(0).hours, 2);
        // Flights with no headings must not give way to another table unasked.
        const QByteArray bare = odsSheet("Bare", odsRow({"2026-03-02", "T-1", "1:30"}, 3));
        CHECK_CONTAINS(complaint(read(openDocument(bare + odsLog("Work", "8")))), "Several sheets");
    }

    void theTimeNeverStandsInForAnEmptyChannel()
    {
        for (const char* contents :
             {"Zeit,strain\n0,\n1,\n2,\n", "time,ticks,a,b\n0,5,,\n1,6,,\n", "0,,\n1,,\n2,,\n"}) {
            QVERIFY2(!series(contents), contents);
        }
        QCOMPARE(must(series("Zeit,strain\n0,\n1,7\n2,5\n")).turningPoints, (std::vector{7.0, 5.0}));
        QCOMPARE(must(series("strain,note\n1,\n7,\n5,\n")).turningPoints, (std::vector{1.0, 7.0, 5.0}));
    }

    void theClipboardReadsLikeAFile()
    {
        TableReader table({"clipboard", QString(cleanLog().replace(',', '\t'))}, {});
        QCOMPARE(described(readLogbook(table, {})), described(must(read(cleanLog()))));
    }

    void anAmbiguousDateIsAskedAbout()
    {
        const QByteArray contents = "date,tail,mission,hours,landings\n03/04/2026,T-1,TRA,1,1\n";
        QCOMPARE(read(contents).problem().answers.at(0).option, "date-order");
        QCOMPARE(read(contents).problem().line, 2);
        QCOMPARE(must(read(contents, {.dateOrder = TableOptions::DateOrder::DayFirst})).rows[0].date,
                 day("2026-04-03"));
        QCOMPARE(must(read(contents, {.dateOrder = TableOptions::DateOrder::MonthFirst})).rows[0].date,
                 day("2026-03-04"));
    }

    void anAmbiguousNumberIsAskedAbout()
    {
        const QByteArray contents = "time;stress\n0;1,250\n1;2,500\n";
        QCOMPARE(series(contents).problem().answers.at(0).option, "decimal");
        QCOMPARE(must(series(contents, {.decimalMark = ','})).turningPoints, (std::vector{1.25, 2.5}));
        QCOMPARE(must(series(contents, {.decimalMark = '.'})).turningPoints, (std::vector{1250.0, 2500.0}));
    }

    void aCutLastRowIsLeftOutAndListed()
    {
        const Logbook logbook = must(read(cleanLog() + "2026-03-14,T-1,TR"));
        QCOMPARE(logbook.rows.size(), 3);
        QVERIFY(!logbook.rows[1].fault && logbook.rows[2].fault);
        QCOMPARE(logbook.rows[2].line, 4);
    }

    void faultsNameTheirLineAndCause()
    {
        const QList<std::tuple<QByteArray, int, const char*>> cases{
            {"stress\n1\n2\nabc\n3\n", 4, "abc"},
            {"time,stress\n0,n/a\n1,2\n2,3\n", 2, "n/a"},
            {"stress\n1\n2\nnan\n3\n", 4, "nan"},
            {"stress\n1\n2\n1e999\n3\n", 4, "1e999"},
            {"time,stress\n0,1\n1,\"2\n2,3\n", 3, "quote"},
            {"stress\n1\n" + QByteArray(3 * mostRowBytes, '7') + "\n", 3, "1 MB"}};
        for (const auto& [contents, line, cause] : cases) {
            const Result<SeriesSummary> result = series(contents);
            CHECK_CONTAINS(complaint(result), cause);
            CHECK_CONTAINS(complaint(result), "table");
            QCOMPARE(result.problem().line, line);
        }
    }

    void noExportedCellReadsAsAFormula()
    {
        const QByteArray bytes = csvBytes({{"=1+1", "+A1", "-A1", "@SUM(A1)", -1.5}});
        QCOMPARE(QByteArray(bytes).replace('"', "").trimmed(), "\xEF\xBB\xBF'=1+1,'+A1,'-A1,'@SUM(A1),-1.5");
    }
};

SUITE(TableTest)
#include "tabletest.moc"
