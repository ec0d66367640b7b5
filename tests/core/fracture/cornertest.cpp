#include "core/io/json/typefile.h"
#include "tests/support/checks.h"
#include "tests/support/models.h"
#include "tests/support/samples.h"

#include <numbers>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// In mm.
struct CornerPart {
    double diameter = 10;
    double thickness = 0;
    double width = 0;
    double edge = 0;
    bool isLug = false;
    double cracks = 1;

    [[nodiscard]] GeometryPointer with(const QString& more) const
    {
        const QString kind = isLug ? R"("lug")"
                                   : QString(R"("corner-crack", "cracks": %1, "edge_distance": "%2 mm")")
                                         .arg(cracks)
                                         .arg(std::min(edge, width / 2), 0, 'g', 12);
        return geometryFrom(
            QString(R"({"kind": %1, "diameter": "%2 mm", "thickness": "%3 mm", "width": "%4 mm"%5})")
                .arg(kind)
                .arg(diameter)
                .arg(thickness)
                .arg(width, 0, 'g', 12)
                .arg(more)
                .toUtf8());
    }

    // K/(σ·√(π a)) by the finite-element solution, under a load that is added to the tension, or that alone.
    [[nodiscard]] PerTip beta(const Crack& crack, const QString& added) const
    {
        const QString solution = R"(, "solution": "finite-element")";
        const PerTip alone = with(solution)->intensityPerStress(crack);
        const double root = std::sqrt(std::numbers::pi * crack.depth);
        if (added.isEmpty()) {
            return {alone.length / root, alone.depth / root};
        }
        const PerTip both = with(solution + ", \"" + added + "\": 1")->intensityPerStress(crack);
        return {(both.length - alone.length) / root, (both.depth - alone.depth) / root};
    }
};

// Of ours over the elements': the least at 10° from a surface, and the most at 5°.
struct Agreement {
    double least = 9;
    double most = 0;
    int count = 0;

    void add(const PerTip& ours, const PerTip& at5, const PerTip& at10)
    {
        least = std::min({least, ours.length / at10.length, ours.depth / at10.depth});
        most = std::max({most, ours.length / at5.length, ours.depth / at5.depth});
        ++count;
    }

    [[nodiscard]] QString unlessWithin(double low, double high) const
    {
        qInfo("%d values, from %.3f to %.3f", count, least, most);
        return least >= low && most <= high ? QString() : QString("%1 to %2").arg(least).arg(most);
    }
};

Agreement agreementWith(const QString& file)
{
    Agreement agreement;
    for (const auto& row : numbersIn(file)) {
        const CornerPart part{row[5], row[4], row[6], row[7], row[0] == 1, row[1]};
        const QString added = row[8] == 1 && !part.isLug ? "bearing_ratio" : "";
        agreement.add(part.beta({row[3] * millimetre, row[2] * millimetre}, added), {row[9], row[12]},
                      {row[10], row[11]});
    }
    return agreement;
}

} // namespace

class CornerTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theTablesGiveTheirOwnCracks()
    {
        QCOMPARE(agreementWith("corner-cracks.csv").unlessWithin(0.98, 1.06), "");
    }

    void andThoseThatWereLeftOut()
    {
        const Agreement agreement = agreementWith("corner-left-out.csv");
        QVERIFY(agreement.count > 200);
        QCOMPARE(agreement.unlessWithin(0.98, 1.06), "");
    }

    void twoCracksTakeTheRatioOfOneAndAreNeverLow()
    {
        QCOMPARE(agreementWith("corner-two-cracks.csv").unlessWithin(0.98, 1.2), "");
    }

    // Their K was read off plots. The hole's radius is 10, and the load is 1.
    void anotherLaboratorysElementsAgree()
    {
        const QString path = sharedPath("data/stress-intensity/corner-castle.csv");
        SKIP_WITHOUT(path);
        std::map<QString, Agreement> agreements;
        for (const QByteArray& line : contentsOf(path).trimmed().split('\n').mid(1)) {
            const QByteArrayList cells = line.trimmed().split(',');
            const auto at = [&](int column) { return cells[column].toDouble(); };
            const CornerPart part{20, 10 / at(3), 20 * at(0), 10 * at(0)};
            const Crack crack{at(2) * part.thickness / at(1) * millimetre,
                              at(2) * part.thickness * millimetre};
            const double root = std::sqrt(std::numbers::pi * crack.depth / millimetre) *
                                (cells[11] == "reacting" ? at(0) : 1);
            // A pixel of the plot must be under 2 % of the value.
            if (cells[4] == "bending" || std::min(at(6), at(8)) < 50 * at(10) ||
                !part.with("")->covers(crack)) {
                continue;
            }
            const bool inTable = part.with(R"(, "solution": "finite-element")")->cautions(crack).empty() ||
                                 (at(0) > 20 && at(1) >= 0.4 && at(1) <= 3 && at(3) >= 0.2 && at(3) <= 3);
            agreements[inTable ? "within" : "past"].add(
                part.beta(crack, cells[4] == "pin" ? "bearing_ratio" : ""), {at(5) / root, at(9) / root},
                {at(6) / root, at(8) / root});
        }
        QCOMPARE(agreements["within"].unlessWithin(0.98, 1.06) + agreements["past"].unlessWithin(0.98, 1.5),
                 "");
    }

    void aFileThatNamesNoSolutionGetsTheHigherAtEachTip()
    {
        std::map<bool, int> byElements;
        for (const CornerPart& part : {CornerPart{6, 1.5, 100, 50}, CornerPart{10, 20, 40, 20, true}}) {
            for (const double depth : {0.05, 0.5, 0.9, 0.99}) {
                const Crack crack{0.7 * depth * part.thickness * millimetre / (part.isLug ? 1 : 0.35),
                                  depth * part.thickness * millimetre};
                const PerTip elements =
                    part.with(R"(, "solution": "finite-element")")->intensityPerStress(crack);
                const PerTip handbook = part.with(R"(, "solution": "handbook")")->intensityPerStress(crack);
                const PerTip unnamed = part.with("")->intensityPerStress(crack);
                const double higher = std::max(elements.length, handbook.length);
                QVERIFY(depth < 0.8 ? unnamed.length == higher : unnamed.length >= higher);
                QCOMPARE(unnamed.depth, std::max(elements.depth, handbook.depth));
                ++byElements[elements.depth > handbook.depth];
            }
        }
        QCOMPARE(byElements.size(), 2);
    }

    // The higher K also changes the crack's shape, which must not lengthen the life.
    void soItsLifeIsNoLongerThanByEither()
    {
        for (const char* thickness : {"2 mm", "6 mm", "10 mm"}) {
            const auto life = [&](const QJsonValue& solution) {
                const QJsonObject type =
                    with(bundledTypes().at("light-trainer"), "locations.0.geometry.thickness", thickness);
                return makeDesignCurve(
                           readAircraftType(with(type, "locations.0.geometry.solution", solution)), 0,
                           nullptr)
                    .life();
            };
            QVERIFY2(life(QJsonValue::Undefined) <
                         1.0005 * std::min(life("handbook"), life("finite-element")),
                     thickness);
        }
    }

    void pinBendingMultipliesALugsKAndNotItsNetStress()
    {
        const CornerPart part{10, 6, 30, 15, true};
        const GeometryPointer rigid = part.with(R"(, "solution": "finite-element")");
        const GeometryPointer bent = part.with(R"(, "solution": "finite-element", "pin_bending": 1.2)");
        for (const Crack& crack : {Crack{0.002, 0.003}, Crack{0.005}}) {
            CHECK_CLOSE(bent->peakIntensity(crack, 1), 1.2 * rigid->peakIntensity(crack, 1), 1e-12);
            QCOMPARE(bent->netStress(crack, 1), rigid->netStress(crack, 1));
            QVERIFY(bent->cautions(crack).empty());
            CHECK_CONTAINS(Formats().message(rigid->cautions(crack).at(0)), "bending of the pin");
        }
    }

    // Irwin's circle in the stress at the bore, which the free faces can only raise.
    void aTinyCrackIsNotLetOff()
    {
        const CornerPart part{10, 10, 400, 200};
        for (const double size : {1e-4, 1e-5, 1e-6}) {
            const PerTip beta = part.beta({size, size}, "");
            QVERIFY(std::min(beta.length, beta.depth) > 3 * 2 / std::numbers::pi);
        }
    }
};

SUITE(CornerTest)
#include "cornertest.moc"
