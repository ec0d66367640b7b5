#include "core/actions/aircraftactions.h"
#include "core/actions/typeactions.h"
#include "core/demos/demofleet.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"
#include "ui/plots/labelplacing.h"
#include "ui/report/hangarpapers.h"
#include "ui/text/fleettables.h"
#include "ui/text/language.h"

#include <QBuffer>
#include <QJsonArray>
#include <QPrinter>

#include <random>

using namespace sparwatch;
using namespace sparwatch::testing;

class PaperTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        useLanguage("en");
        must(createDemoFleet(m_scratch.path("demo.sparwatch"), Demo::School, fixedEnvironment()));
        m_fleet = must(Fleet::open(m_scratch.path("demo.sparwatch"), fixedEnvironment()));
    }

    void theFirstPageCanBeSignedAlone()
    {
        const AircraftReportData data = must(FleetReports::gatherAircraft(*m_fleet, "LT-07"));
        for (const Paper paper : {Paper::A4, Paper::Letter}) {
            const QString page = textOf(FleetReports::compose(data, {{}, paper}, {false, false}));
            for (const char* part : {"Demo Flight School", "DEMO-107", "Released by Chief engineer",
                                     "100-hour", "Crack size (mm)", "Approved by", "Page 1 of 1"}) {
                CHECK_CONTAINS(page, part);
            }
        }
        const QString history = textOf(FleetReports::compose(data, {}, {true, false}));
        QVERIFY(history.contains("Missions and inspections") && !history.contains("Design usage"));
    }

    void aReportKeepsToOneSystemOfUnits()
    {
        const AircraftReportData data = must(FleetReports::gatherAircraft(*m_fleet, "LT-01"));
        const QRegularExpression metric(R"([\d(] ?(mm|MPa)\b(?!,))");
        const QRegularExpression unitedStates(R"([\d(] ?(ksi|in\)))");
        QVERIFY(textOf(FleetReports::compose(data, {})).contains(metric));
        QCOMPARE(unitedStates.match(textOf(FleetReports::compose(data, {}))).captured(), QString());
        QCOMPARE(metric.match(textOf(FleetReports::compose(data, {{UnitSystem::UnitedStates}}))).captured(),
                 QString());
    }

    void aHistoryShowsOnlyTheLocationsThatMatterMost()
    {
        QJsonObject type = panelInG();
        const QJsonObject first = type.value("locations")[0].toObject();
        QJsonArray locations;
        for (int i = 0; i < 12; ++i) {
            // The later ones start with larger cracks.
            locations.append(
                with(with(with(first, "id", QString("p%1").arg(i)), "name", QString("p%1").arg(i)),
                     "initial_crack", QString("%1 mm").arg(1 + 0.02 * i)));
        }
        type["locations"] = locations;
        Entry finding = inspection(Inspection::Finding::Crack, 0.002);
        std::get<Inspection>(finding.event).locations = {"p2"};
        QCOMPARE(FleetTables({}).timeline(replayed(sharedBasis(type), {finding})).headings.mid(4),
                 QStringList({"Crack, p2", "Crack, p9", "Crack, p10", "Crack, p11", "Verdict"}));
    }

    void noPageHoldsSignaturesAlone()
    {
        int carried = 0;
        for (int rows = 40; rows < 56; ++rows) {
            PdfDocument document("Title", {});
            TextTable table{{"Heading"}};
            for (int i = 1; i <= rows; ++i) {
                table.rows.append({QString("row-%1.").arg(i)});
            }
            document.table(table);
            document.signatures("A note.");
            const Printout printout = document.finish();
            const QString all = textOf(printout);
            QCOMPARE(all.count("row-"), rows);
            const QString last = all.section("Page 1 of 2", -1);
            QVERIFY(last.contains("Heading") && last.contains(QString("row-%1.").arg(rows)) &&
                    last.contains("Approved by"));
            carried += printout.pages.size() > 1 ? 1 : 0;
        }
        QVERIFY(carried > 4 && carried < 16);
    }

    void aReportShrinksOntoOtherPaper()
    {
        const AircraftReportData data = must(FleetReports::gatherAircraft(*m_fleet, "LT-07"));
        for (const auto& [made, loaded] :
             {std::pair(Paper::A4, QPageSize::Letter), std::pair(Paper::Letter, QPageSize::A5)}) {
            const Printout printout = FleetReports::compose(data, {{}, made}, {false, false});
            QPrinter printer(QPrinter::HighResolution);
            printer.setOutputFileName(m_scratch.path("printed.pdf"));
            printer.setPageLayout(printout.layout);
            printer.setPageSize(QPageSize(loaded));
            must(printout.print(printer));
            // What lies off the sheet is not among its text.
            CHECK_CONTAINS(pdfText(printer.outputFileName()), "Page 1 of 1");
        }
    }

    void aPrinterThatDoesNotStartIsToldOf()
    {
        QPrinter printer;
        printer.setOutputFileName(m_scratch.path("no such folder/printed.pdf"));
        CHECK_CONTAINS(complaint(PdfDocument("Title", {}).finish().print(printer)),
                       "The printer did not take");
    }

    void aCardTakesTheTypesOwnPicture()
    {
        QImage picture(40, 20, QImage::Format_RGB32);
        picture.fill(Qt::magenta);
        QBuffer png;
        picture.save(&png, "PNG");
        const QJsonObject type =
            with(panelDefinition(), "locations.0.picture", QString::fromLatin1(png.data().toBase64()));
        CHECK_CONTAINS(complaint(saveType(scripted(*m_fleet), with(type, "locations.0.picture", "spar.png"))),
                       "PNG or a JPEG");
        must(saveType(scripted(*m_fleet), type));
        must(addAircraft(scripted(*m_fleet), {"P-1", "panel"}));
        const AircraftReportData data = must(FleetReports::gatherAircraft(*m_fleet, "P-1"));
        const Printout card =
            HangarPapers::workPack(data, {Entry{.event = Inspection{.method = "visual"}}}, {});
        CHECK_CONTAINS(textOf(card), "could miss a critical crack");
        QCOMPARE(card.picture(0, 1).pixelColor(200, 260), QColor(Qt::magenta));
    }

    void aBusyWeekShrinksOntoOneSheet()
    {
        WeekSheet sheet;
        sheet.first = {2026, 6, 1};
        sheet.rows.resize(14, {"N1"});
        for (WeekSheet::Row& row : sheet.rows) {
            row.days.fill({{4, {{"08:00 TRA 1.5 h"}}}, {"12 h left"}});
        }
        const Printout printout = HangarPapers::week(sheet, {}, {});
        QCOMPARE(printout.pages.size(), 1U);
        QCOMPARE(textOf(printout).count("TRA"), 14 * 7 * 4);
    }

    void plotLabelsNeverOverprint()
    {
        std::mt19937 random(1);
        const QRectF area(0, 0, 500, 200);
        for (int trial = 0; trial < 200; ++trial) {
            std::vector<LabelSpot> spots;
            for (int i = 0; i < 10; ++i) {
                spots.push_back({i < 4,
                                 static_cast<double>(random() % (i < 4 ? 200 : 500)),
                                 {static_cast<double>(40 + random() % 100), 14}});
            }
            const std::vector<QRectF> places = placeApart(spots, area);
            QVERIFY(std::ranges::count(places, QRectF()) < 4);
            for (const QRectF& place : places) {
                QVERIFY(place.isNull() ||
                        (area.contains(place) && std::ranges::count_if(places, [&](const QRectF& other) {
                                                     return other.intersects(place);
                                                 }) == 1));
            }
        }
    }

    void decimalsStandInLine()
    {
        const TextTable table =
            TextTable{{}, {{{Formats::hours(4334), 4334}}, {{Formats::hours(12.25), 12.25}}}}.aligned();
        CHECK_CONTAINS(table.rows[0][0].text, "4,334.00 h");
    }

private:
    QString textOf(const Printout& printout)
    {
        must(printout.save(m_scratch.path("out.pdf")));
        return pdfText(m_scratch.path("out.pdf"));
    }

    Scratch m_scratch;
    std::unique_ptr<Fleet> m_fleet;
};

WINDOW_SUITE(PaperTest)
#include "papertest.moc"
