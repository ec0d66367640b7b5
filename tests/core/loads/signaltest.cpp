#include "core/loads/signal.h"

#include "core/io/json/spectrumfile.h"
#include "core/loads/spectrumbuilder.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"

#include <QJsonArray>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using std::numbers::pi;
constexpr double rate = 80;

std::vector<float> sine(double hertz)
{
    std::vector<float> samples(8000);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        samples[i] = static_cast<float>(std::sin(2 * pi * hertz * static_cast<double>(i) / rate));
    }
    return samples;
}

double peakOnceIn(double hours, Blocks blocks)
{
    for (LoadBlock& block : blocks) {
        block.cycles *= hours;
    }
    return stressReachedOnce(blocks);
}

} // namespace

class SignalTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theFilterHasAButterworthGainAndNoLag()
    {
        for (const double hertz : {0.25, 2.0, 5.0}) {
            std::vector<float> samples = sine(hertz);
            lowPass(samples, rate, 2);
            const double warped = std::tan(pi * hertz / rate) / std::tan(pi * 2 / rate);
            const auto firstPeakAfter20s = static_cast<std::size_t>(rate * (20 + 0.25 / hertz));
            CHECK_CLOSE(samples[firstPeakAfter20s], 1 / (1 + std::pow(warped, 4)), 1e-3);
        }
        std::vector<float> samples = sine(1);
        QVERIFY(!attempt([&] { lowPass(samples, rate, rate / 2); }));
    }

    void theGateDropsOnlySmallReversals()
    {
        QCOMPARE(gated(std::vector{1.0, 2.0, 1.95, 3.0, 0.5, 0.55, 0.4, 2.0}, 0.1),
                 (std::vector{1.0, 3.0, 0.4, 2.0}));
    }

    void theDensityOfASinePeaksAtItsFrequencyAndHoldsItsVariance()
    {
        const Curve density = powerSpectralDensity(sine(5), rate);
        double variance = 0;
        for (const Point& point : density) {
            variance += point.y * (density[1].x - density[0].x);
        }
        CHECK_CLOSE(variance, 0.5, 0.01);
        CHECK_CLOSE(std::ranges::max(density, {}, &Point::y).x, 5, 0.05);
    }

    void theTrainersLimitGustIsTwoG()
    {
        CHECK_CLOSE(limitGustIncrement(2900 / 147.34, 138, 4.53), 2.00, 0.005);
    }

    void incrementsArePairedAtEqualExceedance()
    {
        const Blocks pairs =
            pairedLoadFactors(occurrencesFromExceedances({{1, 10}, {2, 1}, {-0.5, 8}, {-1, 3}}));
        QCOMPARE(pairs, (Blocks{{3, 0, 1}, {2.5, 0, 2}, {2.5, 0.25, 5}, {2.5, 1, 2}}));
    }

    void theGroundAirGroundCycleSpansWhatIsMetOnceAFlight()
    {
        QCOMPARE(groundAirGround({{90, -40, 0.1}, {50, 5, 2}, {30, 10, 50}}, -7), (LoadBlock{50, -7, 1}));
    }

    // The thesis's tables have half as many levels as its occurrences, so they agree to within one row.
    void builtSpectraHaveThePeaksOfTheTrainersTables()
    {
        const AircraftType& type = trainer()->type;
        for (const QString name : {"gust", "instruction"}) {
            QJsonArray levels;
            for (const auto& row : numbersIn("occurrences-" + name + ".csv")) {
                levels.append(QJsonArray{row[0], row[1]});
            }
            const QJsonObject recipe{
                {"kind", "increments"}, {"counts", "occurrences"}, {"levels", QJsonObject{{"rows", levels}}}};
            const Blocks built =
                loadsOfSpectrum({{"recipe", recipe}}, TypeDraft(trainerDefinition())).blocks[upper];
            const auto found = std::ranges::find_if(
                type.spectra, [&](const Spectrum& spectrum) { return text(spectrum.id).contains(name); });
            const double rowStep = (name == "gust" ? 0.41 : 0.95) * ksi;
            for (const double hours : {1.0, 10.0, 100.0}) {
                QVERIFY(std::abs(peakOnceIn(hours, built) - peakOnceIn(hours, found->blocks[upper])) <
                        rowStep);
            }
        }
    }
};

SUITE(SignalTest)
#include "signaltest.moc"
