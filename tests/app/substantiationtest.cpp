#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"
#include "ui/text/methodwording.h"

#include <QRegularExpression>

#include <numbers>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

QString textBetween(const QString& text, const QString& from, const QString& to)
{
    const QString rest = text.sliced(text.indexOf(from) + from.size());
    return rest.left(rest.indexOf(to));
}

// The words that are numbers, with what a page's end puts among a table's rows left out.
std::vector<double> numbersOfPage(QString text)
{
    text.remove(QRegularExpression(R"(SHA-256 of .*?Page \d+ of \d+)"));
    std::vector<double> all;
    for (QString word : text.split(u' ')) {
        bool isNumber = false;
        if (const double value = word.remove(u',').replace(u'−', u'-').toDouble(&isNumber); isNumber) {
            all.push_back(value);
        }
    }
    return all;
}

} // namespace

class SubstantiationTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // The light trainer's skin, from the printed numbers alone: Newman's closure, with no splice.
    void theReportIsEnoughToRepeatALocation()
    {
        const Scratch scratch;
        const QJsonObject programme =
            cliJson({"programme", "--type", "light-trainer", "--report", scratch.path("r.pdf")});
        const QString whole = pdfText(scratch.path("r.pdf"));
        CHECK_CONTAINS(whole, programme["type_sha256"].toString());
        // 28 + 21.9·exp(−(0.75² − 0.45²)/0.348²) ksi√in.
        CHECK_CONTAINS(textBetween(whole, "Location: wing lug", "Location: wing skin"),
                       "Toughness of a through crack 32.0");
        const QString skin = textBetween(whole, "Location: wing skin", "The aircraft and its usage");
        const auto valueOf = [&](const QString& label) {
            return numbersOfPage(textBetween(skin, label + ' ', " ")).at(0);
        };
        const double flow = valueOf("Flow stress");
        const double kc = valueOf("Kc in the growth law");
        const double m = valueOf("Exponent m");
        const double c = valueOf("Coefficient C") * inch / std::pow(ksiRootInch, m);
        Blocks blocks;
        constexpr double hours = 39 + 19.5 + 4.5;
        // Each row is two stresses and three counts.
        const std::vector<double> cells = numbersOfPage(
            skin.sliced(skin.indexOf("Cycles in TRA, 39")).remove(QRegularExpression(R"([A-Z]{3}, [\d.]+)")));
        for (std::size_t i = 0; i + 4 < cells.size(); i += 5) {
            blocks.push_back({cells[i], cells[i + 1], cells[i + 2] + cells[i + 3] + cells[i + 4]});
        }
        const auto hoursPerMetre = [&](double length, double beta) {
            double growth = 0;
            for (const LoadBlock& block : blocks) {
                const double r = block.min / block.max;
                const double a0 = 0.345 * std::sqrt(std::cos(std::numbers::pi / 2 * block.max / flow));
                const double a1 = 0.273 * block.max / flow;
                const double a3 = 2 * a0 + a1 - 1;
                const double f = r < 0 ? a0 + a1 * std::max(r, -2.0)
                                       : std::max(r, a0 + r * (a1 + r * (1 - a0 - a1 - a3 + r * a3)));
                const double k = block.max * beta * std::sqrt(std::numbers::pi * length);
                growth += k > 0 ? block.cycles *
                                      std::min(k < kc ? c * std::pow(k * (1 - f), m) / (1 - k / kc) : length,
                                               length)
                                : 0;
            }
            return hours / growth;
        };
        // Each row is hours, c, β, and the two strengths.
        const std::vector<double> rows = numbersOfPage(textBetween(skin, "Design hours", "K = "));
        QVERIFY(rows.size() > 100 && blocks.size() > 30);
        double life = 0;
        for (std::size_t i = 5; i + 4 < rows.size(); i += 5) {
            life += (rows[i + 1] - rows[i - 4]) * millimetre *
                    std::sqrt(hoursPerMetre(rows[i - 4] * millimetre, rows[i - 3]) *
                              hoursPerMetre(rows[i + 1] * millimetre, rows[i + 2]));
        }
        CHECK_CLOSE(life / 2, programme["locations"]["skin"]["threshold_hours"].toDouble(), 0.03);
        CHECK_CLOSE(std::min(rows.back(), rows[rows.size() - 2]), valueOf("Limit stress"), 0.001);
    }

    void eachReportDescribesItsOwnMethodsAndNoOthers()
    {
        const Scratch scratch;
        const QString fleet = scratch.path("f.sparwatch");
        cliJson({"init", fleet});
        cliJson({"add-aircraft", fleet, "L-1", "--type", "light-trainer"});
        cliJson({"inspect", fleet, "L-1", "--location", "spar-cap", "--found", "3mm"});
        cliJson({"report", fleet, "L-1", "-o", scratch.path("tail.pdf")});
        const QString tail = pdfText(scratch.path("tail.pdf"));
        CHECK_CONTAINS(tail.left(tail.indexOf("Page 1 of")),
                       "The spar cap has a known crack. It was measured at 3");
        cliJson(
            {"programme", "--fleet", fleet, "--type", "light-trainer", "--report", scratch.path("type.pdf")});
        const QString type = pdfText(scratch.path("type.pdf"));
        CHECK_CONTAINS(type, "under revision 1.");
        for (const QString& report : {tail, type}) {
            QVERIFY(report.contains("By Newman's rule") && report.contains("K by finite elements"));
            QVERIFY(!report.contains("Schijve") && !report.contains("Plastic-zone correction:") &&
                    !report.contains("Stages:"));
        }
        cliJson({"programme", "--type", "trainer", "--report", scratch.path("thesis.pdf")});
        const QString thesis = pdfText(scratch.path("thesis.pdf"));
        QVERIFY(thesis.contains("By Schijve's rule") && !thesis.contains("By Newman's rule") &&
                !thesis.contains("Corner crack"));
    }

    void everyModelHasItsMethodInWords()
    {
        const auto kind = [](const ModelKind& model) {
            return QJsonObject{{"kind", QString::fromStdString(model.key)}};
        };
        for (const auto& recipe : geometryCatalogue()) {
            QVERIFY(!MethodWording::geometry(kind(recipe.kind)).isEmpty());
        }
        for (const auto& recipe : lawCatalogue()) {
            QVERIFY(!MethodWording::law(kind(recipe.kind)).isEmpty());
        }
        for (const auto& recipe : interactionCatalogue()) {
            QVERIFY(!MethodWording::interaction(kind(recipe.kind)).isEmpty());
        }
    }
};

SUITE(SubstantiationTest)
#include "substantiationtest.moc"
