#include "core/io/files/fileaccess.h"
#include "core/io/files/files.h"
#include "core/safekeeping/fleetcopies.h"
#include "core/safekeeping/restore.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"

#include <QProcess>

#include <csignal>
#include <filesystem>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

using namespace sparwatch;
using namespace sparwatch::testing;

namespace {

CommandResult withFileLimit(const QStringList& arguments, qint64 bytes)
{
    QProcess process;
    process.setChildProcessModifier([bytes] {
        std::signal(SIGXFSZ, SIG_IGN);
        const rlimit limit{static_cast<rlim_t>(bytes), static_cast<rlim_t>(bytes)};
        setrlimit(RLIMIT_FSIZE, &limit);
    });
    process.start(SPARWATCH_CLI, arguments);
    process.waitForFinished();
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

// It is given the inode.
std::function<void(quint64)>& onSync()
{
    static std::function<void(quint64)> observer;
    return observer;
}

} // namespace

// In this program it takes the place of the C library's.
extern "C" int fsync(int descriptor) // NOLINT(readability-inconsistent-declaration-parameter-name)
{
    if (struct stat status{}; onSync() && fstat(descriptor, &status) == 0) {
        onSync()(status.st_ino);
    }
    return fdatasync(descriptor);
}

class FilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_scratch.emplace();
        m_fleet = fleetWithOneTrainer(m_scratch->path("fleet.sparwatch"))->path();
        m_import =
            QStringList{"import-log", m_fleet, m_scratch->write("log.csv", longLogbook()), "--add-aircraft"};
    }

    void aBackupARestoreAndAnExportKeepWhoMayUseTheFile()
    {
        const auto access = [](const QString& path) {
            struct stat status{};
            stat(QFile::encodeName(path).constData(), &status);
            return QList<uint>{status.st_uid, status.st_gid, status.st_mode & 0777};
        };
        const auto share = [](const QString& path, mode_t mode) {
            // Only root can give a file away; anyone else tests the mode alone.
            return (geteuid() != 0 || chown(QFile::encodeName(path).constData(), 4321, 1234) == 0) &&
                   chmod(QFile::encodeName(path).constData(), mode) == 0;
        };
        const QString backup = m_scratch->path("backup.sparwatch");
        const QString table = m_scratch->write("due.csv", "old");
        QVERIFY(share(m_fleet, 0660) && share(table, 0660));
        const QList<uint> shared = access(m_fleet);
        cliJson({"backup", m_fleet, backup});
        QCOMPARE(access(backup), shared);
        QVERIFY(share(backup, 0444));
        QCOMPARE(access(cliJson({"restore", m_fleet, backup})["replaced"].toString()), shared);
        QCOMPARE(access(m_fleet), shared);
        QCOMPARE(access(m_fleet + ".backups"), (QList<uint>{shared[0], shared[1], 0770}));
        cliJson({"forecast", m_fleet, "--csv", table});
        QVERIFY(contentsOf(table).contains("T-1"));
        QCOMPARE(access(table), shared);
    }

    void aFolderIsSyncedOnceAFileHasItsNameThere()
    {
        QDir(m_scratch->path("")).mkdir("other");
        const QString backup = m_scratch->path("other/backup");
        const auto isSynced = [](const QString& path, const std::function<void()>& work) {
            const quint64 folder = identityOfFile(QFileInfo(path).path());
            quint64 named = 0;
            onSync() = [&](quint64 synced) { named = synced == folder ? identityOfFile(path) : named; };
            work();
            onSync() = {};
            return named != 0 && named == identityOfFile(path);
        };
        QVERIFY(isSynced(backup, [&] { must(backUpTo(*must(Fleet::open(m_fleet)), backup)); }));
        QVERIFY(isSynced(m_fleet, [&] { must(restoreFleet(m_fleet, backup, {}, alwaysConsent)); }));
        for (const char* contents : {"new", "replaced"}) {
            QVERIFY(isSynced(m_scratch->path("table"),
                             [&] { writeWholeFile(m_scratch->path("table"), contents); }));
        }
    }

    void anExportIsWrittenIntoANamedPipe()
    {
        const QString pipe = m_scratch->path("pipe");
        QCOMPARE(mkfifo(QFile::encodeName(pipe).constData(), 0600), 0);
        QProcess reader;
        reader.start("cat", {pipe});
        cliJson({"export-type", m_fleet, "trainer", "-o", pipe});
        QVERIFY(reader.waitForFinished());
        QCOMPARE(parseJson(reader.readAllStandardOutput()), trainerDefinition());
        CHECK_CONTAINS(cli({"export-fleet", m_fleet, "-o", pipe}).errors, "nothing is reading");
        QVERIFY(std::filesystem::is_fifo(pipe.toStdString()));
    }

    void aFileThatCannotGrowKeepsItsLastState()
    {
        const QJsonObject before = stateOf(m_fleet);
        for (const qint64 limit : {qint64(1000), QFileInfo(m_fleet).size() + 5000}) {
            const CommandResult result = withFileLimit(m_import, limit);
            QCOMPARE(result.status, 1);
            CHECK_CONTAINS(result.errors, "no room left. Nothing was changed.");
            QCOMPARE(stateOf(m_fleet), before);
        }
        for (const QStringList& making : {QStringList{"backup", m_fleet}, QStringList{"init"},
                                          QStringList{"export-fleet", m_fleet, "-o"}}) {
            const CommandResult result = withFileLimit(making + QStringList{m_scratch->path("new")}, 5000);
            QVERIFY(result.status > 0 && !QFile::exists(m_scratch->path("new")));
            CHECK_CONTAINS(result.errors, m_scratch->path("new") + ": ");
        }
        for (const QStringList& writing :
             {QStringList{"report", m_fleet, "-o"}, QStringList{"forecast", m_fleet, "--csv"},
              QStringList{"export-fleet", m_fleet, "-o"}}) {
            CHECK_CONTAINS(withFileLimit(writing + QStringList{m_scratch->path("new.pdf")}, 100).errors,
                           qt_error_string(EFBIG));
        }
    }

    // On a small file system that only this test's own processes can see.
    void aFullDiskKeepsTheLastState()
    {
        QDir(m_scratch->path("")).mkdir("disk");
        QProcess process;
        process.setWorkingDirectory(m_scratch->path(""));
        process.start(
            "unshare",
            {"--map-root-user", "--mount", "sh", "-c",
             R"(mount -t tmpfs -o size=300k none disk || exit; echo mounted; cp fleet.sparwatch disk/
               "$0" import-log disk/fleet.sparwatch log.csv --add-aircraft; echo "status $?"; cp disk/fleet.sparwatch* . 2>/dev/null)",
             SPARWATCH_CLI});
        const QJsonObject before = stateOf(m_scratch->write("before", contentsOf(m_fleet)));
        process.waitForFinished();
        const QString output = process.readAllStandardOutput();
        if (!output.contains("mounted")) {
            QSKIP("This user may not mount a file system of their own.");
        }
        CHECK_CONTAINS(output, "status 1");
        CHECK_CONTAINS(process.readAllStandardError(), "The disk is full. Nothing was changed.");
        QCOMPARE(stateOf(m_fleet), before);
    }

private:
    std::optional<Scratch> m_scratch;
    QString m_fleet;
    QStringList m_import;
};

SUITE(FilesTest)
#include "filestest_unix.moc"
