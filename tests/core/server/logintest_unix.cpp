#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"
#include "tests/support/testserver.h"

#include <QProcess>
#include <QUrl>

using namespace sparwatch;
using namespace sparwatch::testing;

class LoginTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        fleetWithOneTrainer(TestServer::newDatabase("school"));
        m_bare = QString("postgresql://planner@127.0.0.1:%1/school").arg(TestServer::port());
        m_withPassword = TestServer::addressAt(TestServer::port(), "school");
    }

    void anAddressIsReadAsLibpqDocumentsIt()
    {
        QCOMPARE(settingsIn("postgresql://"), ServerSettings());
        QCOMPARE(settingsIn("postgres://a%20b@[::1]:5433/my%2Fdb?sslmode=require"),
                 (ServerSettings{{"user", "a b"},
                                 {"host", "::1"},
                                 {"port", "5433"},
                                 {"dbname", "my/db"},
                                 {"sslmode", "require"}}));
        QCOMPARE(settingsIn("postgresql://%2Fvar%2Frun/db"),
                 (ServerSettings{{"host", "/var/run"}, {"dbname", "db"}}));
        CHECK_CONTAINS(cli({"status", "postgresql://127.0.0.1:port/db"}).errors,
                       "Write a server's address as");
    }

    void aPasswordComesFromLibpqsUsualPlaces()
    {
        CHECK_CONTAINS(cli({"status", m_bare}).errors, "asks for a password");
        QCOMPARE(cli({"status", m_withPassword}).status, 0);
        QCOMPARE(cli({"status", withPassword(m_bare, TestServer::password())}).status, 0);

        qputenv("PGPASSWORD", TestServer::password().toUtf8());
        QCOMPARE(cli({"status", m_bare}).status, 0);
        qunsetenv("PGPASSWORD");
        const QString file = m_scratch.write(
            "pgpass", "127.0.0.1:*:school:planner:" +
                          TestServer::password().replace(u'\\', R"(\\)").replace(u':', R"(\:)").toUtf8());
        QFile::setPermissions(file, QFile::ReadOwner);
        qputenv("PGPASSFILE", file.toUtf8());
        QCOMPARE(cli({"status", m_bare}).status, 0);
        qunsetenv("PGPASSFILE");
    }

    // The server listens on 127.0.0.1 alone.
    void itIsAskedForThoughAHostsFirstAddressRefuses()
    {
        const QString twoAddresses = "?host=first,second&hostaddr=127.0.0.2,127.0.0.1";
        CHECK_CONTAINS(cli({"status", m_bare + twoAddresses}).errors, "asks for a password");
        CHECK_CONTAINS(cli({"status", withPassword(m_bare + twoAddresses, "wrong")}).errors,
                       "password authentication failed");
    }

    void aTerminalAsksForItUnseen()
    {
        QProcess terminal;
        terminal.start("script", {"-qec", QString("'%1' status %2").arg(SPARWATCH_CLI, m_bare), "/dev/null"});
        QVERIFY(terminal.waitForReadyRead());
        CHECK_CONTAINS(terminal.readAll(), "Password for " + m_bare);
        terminal.write(TestServer::password().toUtf8() + '\n');
        QVERIFY(terminal.waitForFinished());
        const QString shown = terminal.readAll();
        CHECK_CONTAINS(shown, "T-1");
        QVERIFY(!shown.contains("secret"));
    }

    void noMessageRepeatsAPassword()
    {
        const QString place = QString("127.0.0.1:%1/school").arg(TestServer::port());
        const QString file = fleetWithOneTrainer(m_scratch.path("file"))->path();
        for (const QString& address : QStringList{
                 "postgresql://planner:secret@" + place, "postgresql://planner:se@c/r?et#secret@" + place,
                 m_bare + "?password=secret", m_bare + "?sslmode=nonsense&password=secret",
                 m_bare + "?password=secret&&=", m_withPassword + "-missing",
                 "postgres:/planner:secret@" + place, " PostgreSQL://planner:secret@" + place,
                 "postgresql//planner:secret@" + place}) {
            for (const QStringList& command : QList<QStringList>{{"status", address},
                                                                 {"check", address, "--json"},
                                                                 {"init", address},
                                                                 {"move", file, address},
                                                                 {"backup", file, address},
                                                                 {"restore", file, address},
                                                                 {"undo", file, address},
                                                                 {"programme", "--fleet=" + address},
                                                                 {address}}) {
                verifyFailsWithoutSecret(command);
            }
        }
    }

    void norOneInWhatWasMeantForAnAddress()
    {
        const QString file = fleetWithOneTrainer(m_scratch.path("meant"))->path();
        for (const QString& address :
             QStringList{"planner:secret@127.0.0.1/school", "host=127.0.0.1 password=secret",
                         m_bare + "&password=secret", m_bare + "?pasword=secret",
                         QString(m_bare).replace(u'@', ";secret@")}) {
            for (const QStringList& command : QList<QStringList>{{"status", address},
                                                                 {"init", address},
                                                                 {"move", file, address},
                                                                 {"backup", file, address},
                                                                 {"restore", address, file}}) {
                verifyFailsWithoutSecret(command);
            }
        }
    }

    void noFileThatIsWrittenHoldsIt()
    {
        cliJson({"report", m_withPassword, "-o", m_scratch.path("report.pdf")});
        CHECK_CONTAINS(pdfText(m_scratch.path("report.pdf")), nameOfFleet(m_bare));
        QVERIFY(!pdfText(m_scratch.path("report.pdf")).contains("secret"));
        TestServer::newDatabase("other");
        const QString file = fleetWithOneTrainer(m_scratch.path("moved"))->path();
        const CommandResult moved = cli({"move", file, TestServer::addressAt(TestServer::port(), "other")});
        CHECK_CONTAINS(moved.output, "has moved to postgresql://planner@");
        QVERIFY(!moved.output.contains("secret") && !contentsOf(file).contains("secret"));
    }

    void tlsFollowsSslmode()
    {
        const auto isEncrypted = [&](const QString& options) {
            return databaseAt(m_withPassword + options)
                ->value("select ssl from pg_stat_ssl where pid = pg_backend_pid()")
                .toBool();
        };
        const QString verified = "?sslmode=verify-full&sslrootcert=";
        QVERIFY(isEncrypted("") && isEncrypted("?sslmode=require") && !isEncrypted("?sslmode=disable"));
        QVERIFY(isEncrypted(verified + TestServer::certificate()));
        const QString other = m_scratch.path("other.crt");
        QProcess::execute("openssl",
                          {"req", "-x509", "-newkey", "ed25519", "-nodes", "-subj", "/CN=127.0.0.1",
                           "-keyout", m_scratch.path("other.key"), "-out", other});
        CHECK_CONTAINS(complaint(Fleet::open(m_withPassword + verified + QUrl::toPercentEncoding(other))),
                       "certificate verify failed");
    }

private:
    static void verifyFailsWithoutSecret(const QStringList& command)
    {
        const CommandResult result = cli(command);
        QVERIFY2(result.status > 0 && !(result.output + result.errors).contains("secret"),
                 qPrintable(command.join(u' ') + ": " + result.output + result.errors));
    }

    Scratch m_scratch;
    QString m_bare;
    QString m_withPassword;
};

SUITE(LoginTest)
#include "logintest_unix.moc"
