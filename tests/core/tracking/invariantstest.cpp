#include "core/io/json/repairjson.h"
#include "core/scheduling/allocation.h"
#include "core/scheduling/forecast.h"
#include "core/tracking/limits.h"
#include "core/tracking/repairs.h"
#include "core/types/missionloads.h"
#include "tests/support/checks.h"
#include "tests/support/panelentries.h"

#include <QJsonArray>

#include <random>
#include <set>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

using Finding = Inspection::Finding;

// From the strongest to the weakest. The last has no size anywhere.
const std::array<std::string, 4> methods{"eddy-current-high", "penetrant", "visual", "x-ray"};

// With a mission type HARD, fast enough for the growth-rate rule.
QJsonObject withHardFlying(const QJsonObject& type)
{
    QJsonArray missions = type["mission_types"].toArray();
    missions.append(with(with(missions[0].toObject(), "id", "HARD"), "stress_scale", 1.25));
    return with(with(type, "mission_types", missions), "reference_mass", "1000 kg");
}

class Histories {
public:
    Histories(BasisPointer basis, unsigned seed) : m_basis(std::move(basis)), m_random(seed) {}

    History next()
    {
        History history = replayed(m_basis, {});
        m_meter = static_cast<FatigueMeter>(below(3));
        m_totals = atUsualLevels({});
        if (chance(0.3)) {
            const double hours = between(0.05, 1.3) * life();
            append(history,
                   {{.event = PriorService{hours, {between(0.6, 1) * hours, methods.at(below(2))}}}});
        }
        for (std::size_t count = 2 + below(14); count > 0; --count) {
            append(history, metered(anyEntry(history.flownState())));
        }
        return history;
    }

    // The same record with one piece of worse news.
    History worsened(History history)
    {
        std::vector<Entry> entries = history.entries;
        const std::size_t place = below(entries.size());
        auto* inspection = std::get_if<Inspection>(&entries[place].event);
        auto* service = std::get_if<PriorService>(&entries[place].event);
        if (service != nullptr) {
            service->past.method = weaker(service->past.method);
        } else if (inspection != nullptr && !inspection->restarts() && chance(0.5)) {
            inspection->method = weaker(inspection->method);
        } else if (inspection != nullptr && !inspection->restarts() && !isMeasuredAgain(entries, place)) {
            inspection->foundLength =
                inspection->finding == Finding::Crack ? inspection->foundLength * between(1, 2) : anySize();
            inspection->finding = Finding::Crack;
        } else if (chance(0.6)) {
            entries.insert(entries.begin() + static_cast<std::ptrdiff_t>(place), anyExceedance());
            std::ranges::for_each(entries, [](Entry& entry) { entry.answers.clear(); });
            return replayed(m_basis, entries);
        } else {
            append(history, {anyFlying()});
            return history;
        }
        Record record = draftOf(history);
        record.correct(entries[place]);
        history.adopt(record.commit(m_basis->type));
        return history;
    }

    Entry anyFlying()
    {
        const MissionType& type = m_basis->type.missionTypes[below(m_basis->type.missionTypes.size())];
        return flown({{{.type = type.id,
                        .hours = chance(0.3) ? between(0.5, 30) : between(0.01, 0.15) * life(),
                        .mass = chance(0.3) ? std::optional(between(850, 1080)) : std::nullopt}}});
    }

    // The same record with one sortie heavier, or with a higher count that is still trusted. Running totals
    // stay higher from then on.
    History flownHarder(History history)
    {
        Record record = draftOf(history);
        const std::size_t first = below(history.entries.size());
        const double level = std::array{0.25, 1.75, 2.5}.at(below(3));
        const LevelCounts more =
            countsOf(Blocks{{std::max(level + 0.1, 1.0), std::min(level - 0.1, 1.0), between(1, 200)}},
                     atUsualLevels({}));
        const bool isReading = history.entries[first].as<FatigueReading>() != nullptr;
        for (std::size_t i = first; i < (isReading ? history.entries.size() : first + 1); ++i) {
            Entry entry = history.entries[i];
            auto* sortie = std::get_if<Mission>(&entry.event);
            if (auto* reading = std::get_if<FatigueReading>(&entry.event)) {
                addTo(reading->counts, more);
            } else if (sortie != nullptr && !isReading && sortie->segments[0].counts && chance(0.7)) {
                addTo(sortie->segments[0].counts->levels, more);
            } else if (sortie != nullptr && !isReading) {
                sortie->segments[0].mass = sortie->segments[0].mass.value_or(1000) * between(1, 1.1);
            }
            record.correct(entry);
        }
        history.adopt(record.commit(m_basis->type));
        return history;
    }

private:
    enum class FatigueMeter { None, BySortie, Totals };

    // A sortie's counts lie about those that are assumed, and are now and then too few to be trusted.
    std::vector<Entry> metered(const Entry& entry)
    {
        if (entry.as<Mission>() == nullptr || m_meter == FatigueMeter::None) {
            return {entry};
        }
        LevelCounts counts =
            scaledBy(countsOf(assumedLoadFactors(m_basis->type, entry.as<Mission>()->segments[0]), m_totals),
                     between(0.05, 1.5));
        addTo(m_totals, counts);
        if (m_meter == FatigueMeter::BySortie) {
            return {counted(entry, counts)};
        }
        return chance(0.6) ? std::vector{entry, totals(m_totals)} : std::vector{entry};
    }

    [[nodiscard]] double life() const { return m_basis->curves[m_basis->shortestLived()].life(); }
    // The standard's distributions differ between libraries.
    double between(double low, double high)
    {
        return std::lerp(low, high, static_cast<double>(m_random()) / 0x1p32);
    }
    std::size_t below(std::size_t count) { return m_random() % count; }
    bool chance(double share) { return between(0, 1) < share; }
    double anySize() { return 1e-3 * std::exp(between(-0.5, chance(0.9) ? 2.3 : 4)); }

    std::string weaker(const std::string& method)
    {
        const auto rank = static_cast<std::size_t>(std::ranges::find(methods, method) - methods.begin());
        return methods.at(std::min(rank + 1 + below(2), methods.size() - 1));
    }

    // A larger earlier size is less evidence of speed, so the invariant holds for the latest measurement.
    static bool isMeasuredAgain(const std::vector<Entry>& entries, std::size_t place)
    {
        return std::ranges::any_of(std::span(entries).subspan(place + 1), [&](const Entry& later) {
            return kindOf(later) == EntryKind::Finding &&
                   entries[place].as<Inspection>()->covers(later.as<Inspection>()->locations.front());
        });
    }

    // From a few, since each needs a design curve.
    Entry anyDescribedRepair(const AircraftState& state, std::size_t location)
    {
        const Location& place = m_basis->type.locations[location];
        const std::array changes{Configuration{.stressFactor = 0.9}, Configuration{.stressFactor = 1.05},
                                 Configuration{.initialFlaw = 0.8 * millimetre},
                                 Configuration{.detectableSizes = {{"visual", 7 * millimetre}}},
                                 Configuration{.dimensions = {{"diameter", 14 * millimetre}}}};
        DescribedRepair repair{
            place.id, "engineer", "reference",
            changes.at(below(changes.size() - (place.dimensions.contains("diameter") ? 0 : 1)))};
        return attempt([&] { checkReam(*m_basis, state.locations[location], repair); })
                   ? Entry{.event = repair}
                   : anyFlying();
    }

    Entry anyExceedance()
    {
        return {.event = chance(0.5) ? Incident{Incident::Kind::HardLanding}
                                     : Incident{Incident::Kind::OverG,
                                                chance(0.7) ? between(6.1, 9) : between(-5, -3.1)}};
    }

    Entry anyEntry(const AircraftState& state)
    {
        const std::size_t location = below(state.locations.size());
        const std::string& id = m_basis->type.locations[location].id;
        const std::optional<KnownCrack>& known = state.locations[location].known;
        if (chance(0.08)) {
            return anyDescribedRepair(state, location);
        }
        if (chance(0.04)) {
            const double flown = Limits(*m_basis, location, state.locations[location]).partHours();
            return {.event = OneOffInspection{id, "engineer", "reference", flown + between(0, 0.2) * life()}};
        }
        if (known && chance(0.25)) {
            return {.event = Inspection{{id}, Finding::Crack, known->length * between(0.9, 1.8)}};
        }
        if (known && chance(0.5)) {
            return {.event = Release{id, "engineer", "reference",
                                     chance(0.3) ? std::optional(between(10, 900)) : std::nullopt,
                                     known->length, known->severity()}};
        }
        const double pick = between(0, 1);
        if (pick < 0.5) {
            return anyFlying();
        }
        const std::string& method = methods.at(below(chance(0.7) ? 2 : 4));
        if (pick < 0.8) {
            return {.event =
                        Inspection{.locations = chance(0.7) ? std::vector<std::string>() : std::vector{id},
                                   .method = method}};
        }
        if (pick < 0.88) {
            return {.event = Inspection{{id}, Finding::Crack, anySize(), method}};
        }
        if (pick < 0.94) {
            return {.event = Inspection{{id}, chance(0.5) ? Finding::Repaired : Finding::Replaced}};
        }
        return pick < 0.97 ? anyExceedance()
                           : Entry{.event = Incident{chance(0.5) ? Incident::Kind::Grounded
                                                                 : Incident::Kind::Lifted}};
    }

    BasisPointer m_basis;
    std::mt19937 m_random;
    FatigueMeter m_meter = FatigueMeter::None;
    LevelCounts m_totals;
};

// To the next action and to the end, at each location.
std::vector<double> hoursLeftAtEach(const History& history)
{
    const AircraftStatus status = statusOf(history);
    std::vector<double> left;
    for (std::size_t i = 0; i < status.locations.size(); ++i) {
        for (const DueAction& action :
             {status.locations[i].next, endAction(*history.basis, status.state, i)}) {
            left.push_back(std::max(action.hours - status.state.hours, 0.0));
        }
    }
    return left;
}

QByteArray describe(const History& history)
{
    QByteArray lines;
    for (const Entry& entry : history.entries) {
        lines += "\n" + storedForm(entry);
    }
    return lines;
}

// It prints both where the second is better.
bool isNoBetter(const History& history, const History& worse, double shareOfHours = 0)
{
    const std::vector<double> left = hoursLeftAtEach(history);
    const std::vector<double> leftAfter = hoursLeftAtEach(worse);
    // Equivalent hours come from an interpolated curve. A logbook holds no finer than this.
    const auto gainsNone = [&](double first, double second) {
        return second < first + 0.1 + shareOfHours * history.flownState().hours;
    };
    if (statusOf(worse).readiness < statusOf(history).readiness ||
        !std::ranges::equal(left, leftAfter, gainsNone)) {
        qWarning().noquote() << left << describe(history) << "\nmade worse:" << leftAfter << describe(worse);
        return false;
    }
    return true;
}

} // namespace

class InvariantsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase_data()
    {
        QTest::addColumn<QJsonObject>("type");
        QTest::addColumn<int>("histories");
        const QJsonObject trainer =
            with(withHardFlying(trainerDefinition()), "policy.detectable_sizes.visual", "6 mm");
        const QJsonObject panel = withHardFlying(panelDefinition());
        const QJsonObject monitored =
            with(with(panel, "policy.known_cracks", "monitor"), "policy.service_life_hours", 9000);
        const QJsonObject stages =
            with(with(monitored, "policy.programme", "stages"), "policy.no_finding", "cut");
        QTest::newRow("trainer, stages") << trainer << 2000;
        QTest::newRow("trainer, stages that cut") << with(trainer, "policy.no_finding", "cut") << 2000;
        QTest::newRow("panel, threshold-repeat") << panel << 2000;
        QTest::newRow("panel, threshold-repeat, monitored") << monitored << 2000;
        QTest::newRow("panel, stages") << stages << 2000;
        const QJsonObject corner = parseJson(
            R"({"kind": "corner-crack", "diameter": "8 mm", "width": "100 mm", "thickness": "6 mm", "bearing_ratio": 0.3})");
        QTest::newRow("a corner crack")
            << with(with(monitored, "locations.0.geometry", corner), "locations.0.initial_depth", "1.27 mm")
            << 1000;
        QTest::newRow("threshold-repeat, Willenborg")
            << withInteraction(monitored, R"({"kind": "willenborg", "shut_off": 3})") << 600;
        QTest::newRow("stages, Wheeler")
            << withInteraction(stages, R"({"kind": "wheeler", "exponent": 0.5})") << 400;
    }

    void everythingReadsOneListOfReasons()
    {
        QFETCH_GLOBAL(QJsonObject, type);
        QFETCH_GLOBAL(int, histories);
        Histories random(sharedBasis(type), 1);
        std::set<Readiness> seen;
        for (int trial = 0; trial < histories / 4; ++trial) {
            History history = random.next();
            const AircraftStatus status = statusOf(history);
            const QByteArray record = describe(history);
            seen.insert(status.readiness);
            Readiness worst = Readiness::Fit;
            for (const Reason& reason : status.reasons) {
                worst = std::max(worst, reason.readiness);
            }
            QVERIFY2(status.readiness == worst, record);
            const bool stopped = std::ranges::any_of(status.reasons, &Reason::stops);
            const bool cracked = std::ranges::any_of(
                status.state.locations, [](const LocationState& state) { return state.known.has_value(); });
            QVERIFY2(!(stopped && status.canFly()) && !(cracked && status.readiness < Readiness::KnownCrack),
                     record);

            const Verdict verdict = must(propose(history, planned({{{"TRA", 1.5}}})).outcome().verdict);
            QVERIFY2((verdict.decision() == Decision::Blocked) == stopped, record);

            const std::array demand{Demand{history.upkeep.today + Days(10), "TRA", 1.5}};
            const Placement placement =
                allocate({&history, 1}, demand, {.firstDay = history.upkeep.today}, Preference::EvenWear)
                    .placements[0];
            QVERIFY2(!stopped || !placement.booking || placement.booking->inspectsFirst(), record);

            for (int plans = 0; plans < 2; ++plans) {
                const DueAction next = *statusOf(history).next();
                const DueAction first = forecast(history, {}).due.at(0).action;
                QVERIFY2(first.kind == next.kind && std::abs(first.hours - next.hours) < 0.01,
                         describe(history));
                append(history, {planned(*random.anyFlying().as<Mission>())});
            }
        }
        QVERIFY(seen.size() >= 5);
    }

    void worseNewsNeverHelps()
    {
        QFETCH_GLOBAL(QJsonObject, type);
        QFETCH_GLOBAL(int, histories);
        Histories random(sharedBasis(type), 2);
        int madeWorse = 0;
        for (int trial = 0; trial < histories; ++trial) {
            const History history = random.next();
            const History worse = random.worsened(history);
            // A one-off falls at the part's hours, and what a sortie adds to those goes a little by the
            // crack's size.
            const bool hasOneOff =
                std::ranges::count(history.entries, EntryKind::OneOffInspection, kindOf) > 0;
            QVERIFY2(isNoBetter(history, worse, hasOneOff ? 0.001 : 0), "Worse news helped.");
            madeWorse += statusOf(worse).readiness > statusOf(history).readiness ||
                                 hoursLeftAtEach(worse) != hoursLeftAtEach(history)
                             ? 1
                             : 0;
        }
        QVERIFY(madeWorse > histories / 2);
    }

    void aHigherTrustedCountOrAGreaterMassNeverHelps()
    {
        QFETCH_GLOBAL(QJsonObject, type);
        QFETCH_GLOBAL(int, histories);
        if (sharedBasis(type)->type.locations[0].model.interaction.retards) {
            // A higher load may retard more, which is the one exception.
            return;
        }
        Histories random(sharedBasis(type), 4);
        const auto isTrusted = [](const History& history) {
            return std::ranges::all_of(history.outcomes, [](const Outcome& outcome) {
                return outcome.state.countsDoubt == MeterCounts::Doubt::None;
            });
        };
        // Harder flying between two measurements of a crack is less evidence of its speed.
        const auto hasPace = [](const History& history) {
            return std::ranges::any_of(history.outcomes, [](const Outcome& outcome) {
                return std::ranges::any_of(outcome.state.locations,
                                           [](const LocationState& state) { return state.pace() > 1; });
            });
        };
        int madeWorse = 0;
        for (int trial = 0; trial < histories / 2; ++trial) {
            const History history = random.next();
            const History harder = random.flownHarder(history);
            if (isTrusted(history) && isTrusted(harder) && !hasPace(history)) {
                QVERIFY2(isNoBetter(history, harder), "Harder flying helped.");
                madeWorse += hoursLeftAtEach(harder) != hoursLeftAtEach(history) ? 1 : 0;
            }
        }
        QVERIFY(madeWorse > histories / 20);
    }

    void noReviewDefersAnything()
    {
        QFETCH_GLOBAL(QJsonObject, type);
        QFETCH_GLOBAL(int, histories);
        Histories random(sharedBasis(type), 3);
        std::vector<BasisPointer> reviewed;
        for (const double factor : {1.02, 1.3, 2.5}) {
            reviewed.push_back(sharedBasis(withReview(
                type, 0, {"engineer", "FR-1", day("2026-01-01"), factor, {1e-4, 0.7}, {factor, 0.3}})));
        }
        for (int trial = 0; trial < histories / 2; ++trial) {
            const History history = random.next();
            History approved{.basis = reviewed[trial % reviewed.size()], .upkeep = history.upkeep};
            approved.adopt({history.entries, history.places});
            const double flown = Limits(*history.basis, 0, history.flownState().locations[0]).partHours();
            append(approved, {{.event = OneOffInspection{history.basis->type.locations[0].id, "engineer",
                                                         "FR-1", flown + 10 * (trial % 300)}}});
            // The trainer's sortie is worth a little more or less by the crack's size, which the factor
            // changes.
            QVERIFY2(isNoBetter(history, approved, 0.005), "A review deferred something.");
        }
    }
};

SUITE(InvariantsTest)
#include "invariantstest.moc"
