#include "core/io/files/jsonfile.h"
#include "core/io/json/typefile.h"
#include "core/whatif/sweeps.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

QString studyFile(const char* name)
{
    return sourcePath(QString("tests/fixtures/studies/%1.json").arg(name));
}

double cyclesOf(const QJsonObject& study)
{
    Scratch scratch;
    return cliJson({"grow", scratch.write("study.json", readableJson(study))})["cycles"].toDouble();
}

double hoursOfSparCap(const QString& path, const QJsonValue& value)
{
    Scratch scratch;
    const QString file =
        scratch.write("type.json", readableJson(with(bundledTypes().at("light-trainer"), path, value)));
    return cliJson({"programme", "--type", file}).value("locations")["spar-cap"]["life_hours"].toDouble();
}

QJsonObject sweepSparCap(const QStringList& options)
{
    return cliJson(QStringList{"sweep", "--type", "light-trainer", "--location", "spar-cap"} + options);
}

} // namespace

class SweepTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theRowsOfAStudyEqualSeparateRuns()
    {
        const QJsonArray runs =
            cliJson({"sweep", studyFile("paris-wide-plate"), "--vary", "loading.max=80MPa:0.12GPa:3",
                     "--vary", "material.law.m=3,3.2"})["runs"]
                .toArray();
        QCOMPARE(runs.size(), 6);
        QCOMPARE(runs[3].toObject().value("values").toObject(),
                 parseJson(R"({"loading.max": "100 MPa", "material.law.m": 3.2})"));
        for (const QJsonValue run : runs) {
            const QJsonObject study =
                with(studyDefinition("paris-wide-plate"), "loading.max", run["values"]["loading.max"]);
            QCOMPARE(run["life"].toDouble(),
                     cyclesOf(with(study, "material.law.m", run["values"]["material.law.m"])));
        }
    }

    void soDoThoseOfALocation()
    {
        for (const auto& [given, path] :
             {std::pair("flight_stress_at_1g=3ksi:4ksi:2", "locations.0.flight_stress_at_1g"),
              {"spectra[0].recipe.severity=2", "spectra.0.recipe.severity"},
              {"geometry.solution=higher", "locations.0.geometry.solution"}}) {
            const QJsonObject run = sweepSparCap({"--vary", given})["runs"].toArray().last().toObject();
            QCOMPARE(run["life"].toDouble(), hoursOfSparCap(path, *run["values"].toObject().constBegin()));
        }
    }

    void aRunThatFailsIsARowWithItsReason()
    {
        const QJsonValue runs = sweepSparCap({"--vary", "initial_depth=1mm,9mm"})["runs"];
        QVERIFY(runs[0]["life"].isDouble() && runs[1]["life"].isNull());
        CHECK_CONTAINS(runs[1]["reason"].toString(), "less than the thickness");
    }

    void aSolvedValueGivesItsLife()
    {
        const QJsonValue stress =
            sweepSparCap({"--solve", "flight_stress_at_1g", "--life", "8000"})["solved"];
        CHECK_CLOSE(hoursOfSparCap("locations.0.flight_stress_at_1g", stress), 8000, 0.001);
        // From a value that the file leaves out, and far from where the search starts.
        const QJsonObject study = studyDefinition("willenborg-overload");
        const double wanted = cyclesOf(with(study, "interaction.shut_off", 1.9));
        const QJsonValue shutOff =
            cliJson({"sweep", studyFile("willenborg-overload"), "--solve", "interaction.shut_off", "--life",
                     QString::number(wanted)})["solved"];
        CHECK_CLOSE(cyclesOf(with(study, "interaction.shut_off", shutOff)), wanted, 0.001);
        CHECK_CONTAINS(
            cli({"sweep", studyFile("paris-wide-plate"), "--solve", "material.toughness", "--life", "1e9"})
                .errors,
            "The nearest is");
    }

    // Under Paris's law the life goes as 1/C and as the cube of the stress.
    void theRankingHasTheEffectsOfAClosedForm()
    {
        const QJsonObject study = with(
            studyDefinition("paris-wide-plate"), "loading",
            parseJson(
                R"({"kind": "blocks", "unit": "MPa", "repeat": true, "missions": [[{"max": 100, "min": 0, "cycles": 1000}]]})"));
        const Sensitivity ranking = rankInputs(Subject::ofStudy(study), 0.1);
        const auto effectOf = [&](const char* key) {
            return std::ranges::find(ranking.effects, QString(key), &Effect::key);
        };
        QVERIFY(effectOf("loading.multiplier") < effectOf("material.law.C") &&
                effectOf("material.law.C") < effectOf("material.toughness"));
        CHECK_CLOSE(effectOf("loading.multiplier")->higher.life->value, ranking.asItStands.value / 1.331,
                    0.001);
        CHECK_CLOSE(effectOf("material.law.C")->lower.life->value, ranking.asItStands.value / 0.9, 0.001);
    }

    void aStressThatTheTablesDoNotFollowIsWarnedOf()
    {
        const QJsonObject found = cliJson({"sweep", "--location", trainer()->type.locations[0].id.c_str(),
                                           "--vary", "flight_stress_at_1g=2ksi,3ksi"});
        CHECK_CONTAINS(found["warnings"][0].toString(), "do not follow");
    }

    void badInputSaysWhatIsWrong()
    {
        for (const auto& [given, cause] : {std::pair("loading.mux=1:2:3", "loading.max"),
                                           {"loading.max=80:120:3", "unit"},
                                           {"loading.max=80MPa:90MPa", "FROM:TO:STEPS"},
                                           {"loading.max=80MPa:90MPa:1", "at least two"},
                                           {"loading.max=80MPa:90MPa:1e9", "at most"}}) {
            const CommandResult result = cli({"sweep", studyFile("paris-wide-plate"), "--vary", given});
            QCOMPARE(result.status, 2);
            CHECK_CONTAINS(result.errors, cause);
        }
    }

    void cancellingEndsTheWholeSweep()
    {
        const Subject subject = Subject::ofStudy(studyDefinition("paris-wide-plate"));
        Progress progress;
        progress.cancel();
        const auto runs = attempt([&] {
            return sweep(subject, {Variation::among(subject.input("material.law.m"), {"3", "4"})}, &progress);
        });
        QVERIFY(!runs && runs.problem().kind == Problem::Kind::Cancelled);
    }
};

SUITE(SweepTest)
#include "sweeptest.moc"
