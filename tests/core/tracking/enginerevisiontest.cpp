#include "core/store/outcomecache.h"
#include "core/tracking/status.h"
#include "tests/support/checks.h"
#include "tests/support/samples.h"
#include "tests/support/stories.h"

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

History historyOf(const BasisPointer& basis, const Story& story)
{
    // The numbers that the record will give them.
    std::map<std::size_t, EntryId> ids;
    std::vector<Entry> entries;
    for (std::size_t i = 0; i < story.size(); ++i) {
        if (story[i].tail == 0 && story[i].entry.as<PartSwap>() == nullptr) {
            entries.push_back(story[i].entry);
            entries.back().answers =
                story[i].names ? std::vector{ids.at(*story[i].names)} : std::vector<EntryId>();
            ids[i] = static_cast<EntryId>(entries.size());
        }
    }
    return replayed(basis, entries);
}

// A line for each history: sums over all that would be cached for it.
QList<QList<double>> results()
{
    constexpr int storiesOfEachType = 12;
    QList<QList<double>> lines;
    for (const QJsonObject& type :
         {trainerDefinition(), trainerDefinition("light-trainer"), panelDefinition(),
          withInteraction(panelDefinition(), R"({"kind": "willenborg", "shut_off": 3})")}) {
        const BasisPointer basis = sharedBasis(type);
        Stories stories(basis, 3, {.hasGaps = true, .mixesMissions = true});
        for (int i = 0; i < storiesOfEachType; ++i) {
            const History history = historyOf(basis, stories.next());
            QList<double> sums(6);
            for (const Outcome& outcome : history.outcomes) {
                sums[0] += static_cast<double>(encodeOutcome(outcome, {}).size());
                sums[1] += outcome.state.hours + outcome.state.landings;
                sums[2] += static_cast<double>(stopsOf(*basis, outcome.state).size());
                for (const LocationState& state : outcome.state.locations) {
                    sums[3] += state.shownLength();
                    sums[4] += state.dueEquivalentHours;
                    sums[5] += state.crack.lifeUsed;
                }
            }
            lines << sums;
        }
    }
    return lines;
}

} // namespace

// A fleet keeps results, and trusts them for as long as engineRevision stays. The fixture does not say that
// they are right, only what they were.
class EngineRevisionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void resultsChangeOnlyWithTheRevision()
    {
        const QList<QList<double>> now = results();
        QFile fixture(sourcePath(QString("tests/fixtures/data/engine-revision-%1.txt").arg(engineRevision)));
        if (fixture.open(QIODevice::NewOnly | QIODevice::WriteOnly)) {
            for (const QList<double>& line : now) {
                QByteArrayList cells;
                std::ranges::transform(line, std::back_inserter(cells),
                                       [](double sum) { return QByteArray::number(sum, 'g', 9); });
                fixture.write(cells.join(' ') + '\n');
            }
            QFAIL("The results of the new revision have been written. Commit them, and remove the old ones.");
        }
        const QByteArrayList lines = contentsOf(fixture.fileName()).trimmed().split('\n');
        QCOMPARE(lines.size(), now.size());
        for (qsizetype i = 0; i < now.size(); ++i) {
            const QByteArrayList cells = lines[i].simplified().split(' ');
            for (qsizetype k = 0; k < now[i].size(); ++k) {
                // Mathematical libraries differ in their last digits.
                QVERIFY2(
                    std::abs(now[i][k] - cells.at(k).toDouble()) <= 1e-6 * std::abs(now[i][k]),
                    "A result has changed. Raise engineRevision, or fleets will go on showing the old ones.");
            }
        }
    }
};

SUITE(EngineRevisionTest)
#include "enginerevisiontest.moc"
