#include "core/io/json/typefile.h"

#include "core/io/files/csvwriter.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/typedraft.h"
#include "core/io/table/quantitytext.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <QStringEncoder>

using namespace sparwatch;
using namespace sparwatch::testing;

class TypeFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void quantitiesTakeEverySpellingOfTheirUnit()
    {
        // NIST SP 811: 1 ksi = 6.894757 MPa, and so 1 ksi√in = 1.098843 MPa√m.
        CHECK_CLOSE(parseQuantity("1ksi", Dimension::Stress), 6.894757, 1e-6);
        for (const char* written : {"1 ksi√in", "1 ksi*sqrt(in)", " 1  ksi sqrt(in) "}) {
            CHECK_CLOSE(parseQuantity(written, Dimension::StressIntensity), 1.098843, 1e-6);
        }
        CHECK_CLOSE(parseQuantity("5e-2 in", Dimension::Length), 1.27e-3, 1e-12);
    }

    void aFaultNamesFileLineFieldAndCause_data()
    {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QJsonValue>("value");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* path, const QJsonValue& value, const char* expected) {
            QTest::newRow(expected) << path << value << expected;
        };
        row("locations.0.initial_crack", 1.27, "locations[0].initial_crack: “1.27” has no unit");
        row("locations.0.initial_crack", "1.27 MPa", "“MPa” is not a unit that fits");
        row("locations.0.initial_crack", "1,27 mm", "write it with a decimal point");
        row("locations.0.initial_crack", "20 mm", "outside the geometry");
        row("locations.1.material.toughness", "10 MPa√m",
            "locations[1].initial_crack: The initial crack is already critical");
        row("locations.0.material.toughness", "-1 MPa√m", "must be greater than zero");
        row("locations.0.material.yield", QJsonValue::Undefined, "needs the material's yield strength");
        row("locations.0.material.law.kind", "parris", "“parris” is not one of the choices: paris");
        row("locations.0.material.law.C", 1e-30, "does not grow");
        row("locations.0.geometry.half_width", "60 mm", "R/W from 0.1 to 0.8");
        row("locations.1.id", "UPPER", "used twice");
        row("policy.inspection_facter", 2, "policy.inspection_facter: Unknown key");
        row("spectra.1.table.rows.2.0", -1, "spectra[1].table.rows[2]: The number of cycles");
        row("spectra.1.table.rows.2.1", -9, "maximum stress is below the minimum");
        row("mission_types.0.spectra.0", "towing", "There is no spectrum “towing”");
        row("design_usage.0.mission", "ACRO", "There is no mission type “ACRO”");
        row("format", 2, "format 1 only");
    }

    void aFaultNamesFileLineFieldAndCause()
    {
        QFETCH(const QString, path);
        QFETCH(const QJsonValue, value);
        QFETCH(const QString, expected);
        Scratch scratch;
        const QString problem = complaint(
            importTypeFile(scratch.write("bad.json", readableJson(with(trainerDefinition(), path, value)))));
        CHECK_CONTAINS(problem, "bad.json, line ");
        CHECK_CONTAINS(problem, expected);
    }

    void syntaxErrorsAndRepeatedKeysGiveTheirLine()
    {
        Scratch scratch;
        CHECK_CONTAINS(complaint(importTypeFile(scratch.write("a.json", "{\n\"format\": 1,\n\"id\" \"x\"}"))),
                       "line 3: This is not valid JSON");
        CHECK_CONTAINS(
            complaint(importTypeFile(scratch.write("a.json", "{\"id\": \"a:\\\"{\",\n\"id\": \"b\"}"))),
            "line 2: The key “id” is given twice");
        CHECK_CONTAINS(complaint(importTypeFile(scratch.write("a.json", "{\"format\": 1,\n\n\"id\": 5}"))),
                       "line 3: id: Text in quotes");
        CHECK_CONTAINS(complaint(importTypeFile(scratch.path("none.json"))), "no such file");
    }

    void anExportReadsBackEqualInAnyEncoding()
    {
        Scratch scratch;
        must(exportTypeFile(scratch.path("type.json"), trainerDefinition()));
        const QString text = QString::fromUtf8(contentsOf(scratch.path("type.json")));
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                QCOMPARE(
                    must(importTypeFile(scratch.write("again.json", QStringEncoder(encoding, mark)(text)))),
                    trainerDefinition());
            }
        }
    }

    void aDraftKeepsItsReferencesInStep()
    {
        using List = TypeDraft::List;
        TypeDraft draft(trainerDefinition());
        draft.rename(List::Locations, 1, "bottom");
        draft.rename(List::Spectra, 1, "turbulence");
        draft.rename(List::MissionTypes, 0, "CIRCUITS");
        draft.remove(List::Locations, 0);
        QCOMPARE(basisOf(draft.definition())->curves[0].life(), trainer()->curves[lower].life());
        draft.remove(List::MissionTypes, 1);
        QCOMPARE(readAircraftType(draft.definition()).designUsage.hours(), 43.5);
        draft.add(List::Locations, "copy", 0);
        CHECK_CONTAINS(complaint(attempt([&] { basisOf(draft.definition()); })),
                       "spectra[0].table.rows[0]: A number is needed");
    }

    void aSpreadsheetNeverReadsTextAsAFormula()
    {
        const CsvRows rows{{"=1+1", " @x", -2.5, "a,\"b\"", QVariant()}};
        QCOMPARE(csvBytes(rows), "\xEF\xBB\xBF'=1+1,' @x,-2.5,\"a,\"\"b\"\"\",\r\n");
        QCOMPARE(csvBytes({{1.5, "x"}}, QLocale(QLocale::Spanish)), "\xEF\xBB\xBF"
                                                                    "1,5;x\r\n");
    }
};

SUITE(TypeFileTest)
#include "typefiletest.moc"
