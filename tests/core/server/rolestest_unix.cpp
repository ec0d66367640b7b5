#include "core/actions/aircraftactions.h"
#include "core/io/files/jsonfile.h"
#include "tests/support/checks.h"
#include "tests/support/commandline.h"
#include "tests/support/samples.h"
#include "tests/support/testserver.h"

using namespace sparwatch;
using namespace sparwatch::testing;

class RolesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // T-1 has a released crack, and T-2 one that is not.
    void init()
    {
        m_owner = TestServer::newDatabase("school");
        const std::unique_ptr<Fleet> fleet = fleetWithOneTrainer(m_owner);
        must(addAircraft(scripted(*fleet), {"T-2"}));
        for (const char* tail : {"T-1", "T-2"}) {
            must(addEntry(scripted(*fleet), tail, flown({{{"NAV", 2}}}, "2026-01-01")));
            Entry finding = inspection(Inspection::Finding::Crack, 0.003);
            finding.when.date = day("2026-02-01");
            must(addEntry(scripted(*fleet), tail, finding));
        }
        must(addEntry(scripted(*fleet), "T-1",
                      {.event = Release{"upper", "Engineer", "EO-1", 50}, .when = {day("2026-02-02")}},
                      {.takesUsualAnswers = true}));
        m_reader = TestServer::addLogin("school", "hangar", "reader");
        m_planner = TestServer::addLogin("school", "desk", "planner");
        m_engineer = TestServer::addLogin("school", "engineering", "engineer");
    }

    void onlyTheOwnerUpgradesAFleet()
    {
        QCOMPARE(TestServer::sql(
                     "school", "planner",
                     "alter table entry drop column kind, drop column day; "
                     "create or replace function is_release(record text) returns boolean return false; "
                     "update fleet_format set user_version = 4"),
                 "");
        CHECK_CONTAINS(cli({"status", m_planner}).errors, "only the database's owner can upgrade");
        cliJson({"status", m_owner});
        cliJson({"check", m_planner});
        CHECK_CONTAINS(cli({"repair", m_planner, "T-2", "--location", "upper", "--by", "Me", "--reference",
                            "RS-1", "--stress-factor", "0.9"})
                           .errors,
                       "Only an engineer may");
        QCOMPARE(cliJson({"status", m_planner}).value("aircraft")[0]["hours"], 2);
    }

    void noRoleCanTouchTheAuditTrailWithPlainSql()
    {
        for (const QString login : {"hangar", "desk", "engineering"}) {
            for (const char* sql :
                 {"update audit set subject = 'x'", "delete from audit", "truncate audit", "drop table audit",
                  "alter table audit disable trigger all", "drop trigger audit_no_delete on audit",
                  "set session_replication_role = replica", "update type_revision set definition = ''",
                  "delete from attachment", "truncate entry", "update fleet_format set user_version = 1",
                  "delete from bundled_type", "create table mine ()", "call grant_roles()",
                  "create or replace function refuse() returns trigger language plpgsql as 'begin end'"}) {
                QVERIFY2(isDenied(login, sql), qPrintable(login + ": " + sql));
            }
        }
        CHECK_CONTAINS(
            TestServer::sql("school", "desk",
                            "insert into audit select id + 1, time, 'engineering', action, subject, "
                            "step, changes, 0, 0, hash from audit order by id desc limit 1"),
            "must name the login");
        for (const char* sql : {"update audit set subject = 'x'", "delete from audit", "truncate audit"}) {
            CHECK_CONTAINS(TestServer::sql("school", "planner", sql), "append-only");
        }
    }

    void aReaderCanWriteNothingWithPlainSql()
    {
        QCOMPARE(TestServer::sql("school", "hangar", "select count(*) from aircraft"), "2");
        const QStringList tables =
            TestServer::sql("school", "hangar", "select tablename from pg_tables where schemaname = 'public'")
                .split(u'\n');
        QVERIFY(tables.size() > 8);
        for (const QString& table : tables) {
            QVERIFY2(isDenied("hangar", QString("insert into %1 table %1").arg(table)), qPrintable(table));
            QVERIFY2(isDenied("hangar", "delete from " + table), qPrintable(table));
        }
        QVERIFY(isDenied("hangar", "update entry set planned = 1"));
        QVERIFY(isDenied("hangar", "begin; lock table setting in exclusive mode"));
    }

    void onlyAnEngineerCanChangeATypeOrAReleaseWithPlainSql()
    {
        must(addAircraft(scripted(*must(Fleet::open(m_planner))), {"L-1", "light-trainer"}));
        const QString release = R"( where record like '%"release"%')";
        const QString copy = "insert into entry select 900, aircraft, 9, 0, %1, null from entry" + release;
        const QStringList statements{
            "insert into type_revision select 90, replace(definition, 'Trainer', 'Mine') from type_revision "
            "where id = 1",
            "update aircraft_type set revision = 1",
            "insert into aircraft_type values ('mine', 1)",
            "update aircraft set type = 'light-trainer'",
            copy.arg("record"),
            copy.arg(R"(replace(record, '"release"', '"r\u0065lease"'))"),
            R"(update entry set record = replace(record, '"hours":50', '"hours":500'))" + release,
            "update entry set aircraft = (select id from aircraft where tail = 'T-2')" + release,
            copy.arg(R"(replace(record, '"release"', '"described-repair"'))"),
            copy.arg(R"(replace(record, '"release"', '"one-off-inspection"'))"),
            "delete from entry" + release,
            "insert into released table released",
            "insert into setting values ('moved_to', 'elsewhere')"};
        for (const QString& sql : statements) {
            const QString tried = "begin; " + sql + "; set constraints all immediate; rollback";
            QVERIFY2(isDenied("desk", tried), qPrintable(sql));
            QCOMPARE(TestServer::sql("school", "engineering", tried), "");
        }
    }

    void aReaderReadsThroughTheProgramAndChangesNothing()
    {
        QCOMPARE(stateOf(m_reader), stateOf(m_owner));
        cliJson({"report", m_reader, "-o", m_scratch.path("fleet.pdf")});
        cliJson({"backup", m_reader, m_scratch.path("copy")});
        QCOMPARE(cliJson({"assign", m_reader, "T-1", "NAV=1", "--dry-run"})["stored"], false);
        for (const QStringList& edit : QList<QStringList>{{"assign", "T-1", "NAV=1"},
                                                          {"add-aircraft", "T-3"},
                                                          {"undo"},
                                                          {"move", m_scratch.path("away")}}) {
            CHECK_CONTAINS(refusal(m_reader, edit), "The login “hangar” may only read this fleet");
        }
    }

    void aPlannerDoesNotDoTheEngineersWorkThroughTheProgram()
    {
        const QString type = m_scratch.write(
            "type.json", readableJson(with(trainerDefinition(), "locations.0.material.law.C", 1e-10)));
        const QList<QStringList> edits{
            {"undo", "--anyones"},
            {"release", "T-2", "--location", "upper", "--by", "Me", "--reference", "EO-2"},
            {"repair", "T-2", "--location", "upper", "--by", "Me", "--reference", "RS-1", "--stress-factor",
             "0.9"},
            {"import-type", type},
            {"review", "--type", "trainer", "--location", "upper", "--approve", "--by", "Me", "--reference",
             "FR-1"},
            {"move", m_scratch.path("away")}};
        for (const QStringList& edit : edits) {
            CHECK_CONTAINS(refusal(m_planner, edit), "Only an engineer may");
        }
        QVERIFY(!QFile::exists(m_scratch.path("away")));

        const std::unique_ptr<Fleet> fleet = must(Fleet::open(m_planner));
        Entry release = must(fleet->aircraft("T-1")).history.entries.back();
        Entry later = release;
        later.when.minute = 23 * 60;
        std::get<Release>(release.event).hours = 500;
        for (const Result<>& result :
             {correctEntry(scripted(*fleet), "T-1", release),
              removeEntry(scripted(*fleet), "T-1", release.id), correctEntry(scripted(*fleet), "T-1", later),
              removeAircraft(scripted(*fleet), "T-1"),
              changeAircraft(scripted(*fleet), "T-2", "T-2", "trainer-published")}) {
            CHECK_CONTAINS(complaint(result), "Only an engineer may");
        }
        for (const QStringList& edit : edits) {
            cliJson(on(m_engineer, edit));
        }
    }

    void aPlannerDoesTheDaysWorkUnderTheirOwnLogin()
    {
        for (const QStringList& edit :
             QList<QStringList>{{"assign", "T-1", "NAV=1", "--flown", "--date", "2026-01-15"},
                                {"add-aircraft", "L-1", "--type", "light-trainer"},
                                {"undo"},
                                {"redo"},
                                {"event", "L-1", "hard-landing"},
                                {"inspect", "L-1", "--attach", m_scratch.write("card.txt", "No finding")},
                                {"add-task", "Oil", "--tail", "L-1", "--every-hours", "50"},
                                {"import-log", m_scratch.write("log.csv", "date,tail,mission,hours\n"
                                                                          "2026-01-20,T-1,NAV,1.5\n")}}) {
            cliJson(on(m_planner, edit));
        }
        QCOMPARE(TestServer::sql("school", "hangar", R"(select distinct "user" from audit where id > 7)"),
                 "desk");
        QCOMPARE(cliJson({"check", m_reader})["audit_rows"], 15);
    }

    void aDatabaseThatIsHardenedAndHasAnExtensionWorksForEveryRole()
    {
        const QString owner = TestServer::newDatabase("strict");
        QCOMPARE(TestServer::sql(
                     "strict", "postgres",
                     "create extension pg_stat_statements; revoke all on schema public from public; "
                     "revoke all on database strict from public; "
                     "revoke execute on function pg_terminate_backend from public; "
                     "alter default privileges for role planner revoke execute on functions from public"),
                 "");
        cliJson({"init", owner});
        const QString planner = TestServer::addLogin("strict", "desk", "planner");
        cliJson({"add-aircraft", planner, "T-1"});
        cliJson({"assign", planner, "T-1", "NAV=2", "--flown"});
        QCOMPARE(cliJson({"status", TestServer::addLogin("strict", "hangar", "reader")})
                     .value("aircraft")[0]["hours"],
                 2);
        QCOMPARE(TestServer::sql("strict", "postgres",
                                 "select has_table_privilege('public', 'pg_stat_statements', 'select')"),
                 "t");
    }

    void aLoginWithNoRoleSeesNothing()
    {
        TestServer::sql("school", "postgres", "create user stranger");
        QVERIFY(isDenied("stranger", "table aircraft"));
        CHECK_CONTAINS(refusal(TestServer::address("school", "stranger"), {"status"}),
                       "has no role in this fleet");
    }

    void aRoleThatIsTakenAwayEndsAtOnce()
    {
        const std::unique_ptr<Fleet> fleet = must(Fleet::open(m_planner));
        TestServer::sql("school", "postgres", "revoke school_planner from desk");
        CHECK_CONTAINS(complaint(addAircraft(scripted(*fleet), {"T-3"})), "The login “desk”");
    }

private:
    static bool isDenied(const QString& login, const QString& sql)
    {
        const QString answer = TestServer::sql("school", login, sql);
        return answer.contains("permission denied") || answer.contains("must be owner");
    }

    static QStringList on(const QString& fleet, QStringList command)
    {
        command.insert(1, fleet);
        return command;
    }

    [[nodiscard]] QString refusal(const QString& fleet, const QStringList& command) const
    {
        const QByteArrayList before = cellsOf(m_owner);
        const CommandResult result = cli(on(fleet, command));
        return result.status == 2 && cellsOf(m_owner) == before ? result.errors
                                                                : "not refused: " + command[0];
    }

    Scratch m_scratch;
    QString m_owner;
    QString m_reader;
    QString m_planner;
    QString m_engineer;
};

SUITE(RolesTest)
#include "rolestest_unix.moc"
