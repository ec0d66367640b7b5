#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

#include <QDir>

#include <windows.h>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

// As another program would have it open.
std::shared_ptr<void> held(const QString& path, DWORD sharing)
{
    return {
        CreateFileW(path.toStdWString().c_str(), GENERIC_READ, sharing, nullptr, OPEN_EXISTING, 0, nullptr),
        CloseHandle};
}

constexpr const char* closeIt = "Another program has this file open";

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_fleet = fleetWithOneTrainer(m_scratch->path("fleet.sparwatch"))->path();
    }

    void anExportLeavesAFileThatASpreadsheetHoldsAsItIs()
    {
        const QString table = m_scratch->write("due.csv", "old");
        auto spreadsheet = held(table, FILE_SHARE_READ);
        CHECK_CONTAINS(cli({"forecast", m_fleet, "--csv", table}).errors, closeIt);
        QCOMPARE(contentsOf(table), "old");
        spreadsheet.reset();
        cliJson({"forecast", m_fleet, "--csv", table});
        QVERIFY(contentsOf(table).contains("T-1"));
        QCOMPARE(QDir(m_scratch->path("")).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot),
                 (QStringList{"due.csv", "fleet.sparwatch"}));
    }

    void aFileThatIsHeldFromReadersSaysSo()
    {
        const QString log = m_scratch->write("log.csv", "date,tail,hours\n2026-01-05,T-1,1.5\n");
        auto other = held(log, 0);
        CHECK_CONTAINS(cli({"import-log", m_fleet, log}).errors, closeIt);
        other = held(m_fleet, 0);
        CHECK_CONTAINS(cli({"status", m_fleet}).errors, closeIt);
    }

    void aFleetThatAnotherWindowHasOpenIsBackedUpButNotRestored()
    {
        const QString backup = m_scratch->path("backup.sparwatch");
        std::unique_ptr<Fleet> window = must(Fleet::open(m_fleet));
        cliJson({"backup", m_fleet, backup});
        cliJson({"add-aircraft", m_fleet, "T-2"});
        const QJsonObject before = stateOf(m_fleet);
        CHECK_CONTAINS(cli({"restore", m_fleet, backup}).errors, closeIt);
        QCOMPARE(stateOf(m_fleet), before);
        window.reset();
        QCOMPARE(stateOf(cliJson({"restore", m_fleet, backup})["replaced"].toString()), before);
        QCOMPARE(must(must(Fleet::open(m_fleet))->summaries()).size(), 1U);
    }

    void aPathMayBeLongAndInAnyScript()
    {
        const QString folder = m_scratch->path(QString("Escuela de aviación 飛行/").repeated(16));
        QVERIFY(folder.size() > MAX_PATH && folder[1] == u':' && QDir().mkpath(folder));
        const QString fleet = QDir::toNativeSeparators(folder + "flota.sparwatch");
        cliJson({"init", fleet});
        cliJson({"add-aircraft", fleet, "Ñandú-Ω"});
        cliJson({"backup", fleet, folder + "cópia"});
        cliJson({"restore", fleet, folder + "cópia"});
        for (int time = 0; time < 2; ++time) {
            cliJson({"report", fleet, "Ñandú-Ω", "-o", folder + "relatório.pdf"});
        }
        QVERIFY(contentsOf(folder + "relatório.pdf").contains("FontFile"));
        CHECK_CONTAINS(cli({"status", fleet}).output, "Ñandú-Ω");
    }

    void aWildcardStandsForTheFilesThatItMatches()
    {
        QCOMPARE(cli({"status", "*.sparwatch"}, m_scratch->path("")).status, 0);
    }

private:
    std::optional<Scratch> m_scratch;
    QString m_fleet;
};

SUITE(FilesTest)
#include "filestest_windows.moc"
