#include "core/store/server/serverschema.h"

#include "core/io/files/jsonfile.h"
#include "core/io/json/typefile.h"
#include "core/store/server/largevalues.h"

#include <QRegularExpression>

namespace sparwatch {
namespace {

// A planner may take up a bundled type as it is, and undo that. The rest of a type is the engineer's.
constexpr auto typeGuards = R"sql(
create function is_bundled(type text, revision bigint) returns boolean return exists (
    select from bundled_type join type_revision using (definition)
    where bundled_type.id = type and type_revision.id = revision);
create function is_bundled(candidate text) returns boolean return candidate in (select definition from bundled_type);
create function engineers_only() returns trigger language plpgsql set search_path = public, pg_temp as $$ begin
    if not has_table_privilege('aircraft_type', 'update') then
        raise insufficient_privilege using message = 'permission denied: only an engineer may do this';
    end if;
    return null;
end $$;
create trigger new_revision after insert on type_revision for each row
    when (not is_bundled(new.definition)) execute function engineers_only();
create trigger new_type after insert on aircraft_type for each row
    when (not is_bundled(new.id, new.revision)) execute function engineers_only();
create trigger removed_type after delete on aircraft_type for each row
    when (not is_bundled(old.id, old.revision)) execute function engineers_only();
create trigger other_type after update on aircraft for each row
    when (new.type <> old.type) execute function engineers_only();
create trigger moved after insert or update on setting for each row
    when (new.key = 'moved_to') execute function engineers_only())sql";

// A described repair and a review's one-off inspection are guarded as a release is. The function keeps the
// name that the triggers of earlier formats call.
constexpr auto engineersEntries = R"sql(
create or replace function is_release(record text) returns boolean immutable return
    case when record ~ E'release|described-repair|one-off-inspection|\\\\u00[2-7]'
         then replace(record, E'\\u0000', E'\\u0001')::jsonb ->> 'kind'
              in ('release', 'described-repair', 'one-off-inspection') else false end)sql";

// A planner's edit may take a release out of the record and put it back further on. So the releases that
// stand are listed in a table that only an engineer may write, and the record must agree with it at each
// commit.
constexpr auto releaseGuards = R"sql(
create table released as select id, aircraft, record from entry where is_release(record);
create function list_release() returns trigger language plpgsql set search_path = public, pg_temp as $$ begin
    if (new.id, new.aircraft, new.record) not in (table released) then
        insert into released values (new.id, new.aircraft, new.record);
    end if;
    return null;
end $$;
create function unlist_release() returns trigger language plpgsql set search_path = public, pg_temp as $$ begin
    if not exists (select from entry where (id, aircraft, record) = (old.id, old.aircraft, old.record)) then
        delete from released where (id, aircraft, record) = (old.id, old.aircraft, old.record);
    end if;
    return null;
end $$;
create trigger new_release after insert or update of id, aircraft, record on entry for each row
    when (is_release(new.record)) execute function list_release();
create constraint trigger removed_release after delete or update of id, aircraft, record on entry
    initially deferred for each row when (is_release(old.record)) execute function unlist_release())sql";

constexpr auto auditGuards = R"sql(
create trigger audit_own_login before insert on audit for each row
    when (new.user <> session_user) execute function refuse('an audit row must name the login that writes it');
create trigger audit_no_truncate before truncate on audit execute function refuse('audit is append-only');
create trigger attachment_no_truncate before truncate on attachment
    execute function refuse('attachment is append-only'))sql";

// The roles belong to the whole server, so each database has its own three. They get all that they need,
// since an administrator may have revoked what PUBLIC has. An extension's tables are left alone.
constexpr auto roleGrants = R"sql(
create or replace function fleet_tables() returns text return (
    select string_agg(oid::regclass::text, ', ') from pg_class
    where relnamespace = 'public'::regnamespace and relkind = 'r'
        and oid not in (select objid from pg_depend where classid = 'pg_class'::regclass and deptype = 'e'));
do $$ begin execute 'revoke all on ' || fleet_tables() || ' from public'; end $$;
create or replace procedure grant_roles() language plpgsql set search_path = public, pg_temp as $$
declare
    roles text[] := array(select current_database() || unnest(array['_reader', '_planner', '_engineer']));
    role text;
begin
    foreach role in array roles loop
        if octet_length(role) > 63 then
            raise name_too_long using message = 'the name of the database is too long to name its roles';
        elsif to_regrole(quote_ident(role)) is null then
            execute format('create role %I', role);
        end if;
    end loop;
    execute format('grant connect on database %4$I to %1$I, %2$I, %3$I;
        grant usage on schema public to %1$I, %2$I, %3$I;
        grant select on %5$s to %1$I, %2$I, %3$I;
        grant execute on function is_release, is_bundled(text), is_bundled(text, bigint) to %2$I, %3$I;
        grant insert, update, delete on aircraft, entry, fact to %2$I, %3$I;
        grant insert, update on setting to %2$I, %3$I;
        grant insert on audit, attachment, type_revision to %2$I, %3$I;
        grant insert, delete on aircraft_type to %2$I, %3$I;
        grant update on aircraft_type to %3$I;
        grant insert, delete on released to %3$I', roles[1], roles[2], roles[3], current_database(), fleet_tables());
end $$;
revoke all on procedure grant_roles from public;
do $$ begin call grant_roles(); exception when insufficient_privilege then null; end $$)sql";

} // namespace

// What is written for the server alone is in lower case, which these rules pass over.
QString inServersDialect(QString sql)
{
    using Rule = std::pair<QRegularExpression, QString>;
    const auto rule = [](const char* from, const char* to) { return Rule(QRegularExpression(from), to); };
    static const std::array rules{
        rule(R"(^PRAGMA (\w+) =)", R"(update fleet_format set \1 =)"),
        rule(R"(^PRAGMA (\w+)$)", R"(select \1 from fleet_format)"),
        rule(R"( WHEN (.*) BEGIN )", R"( when (\1) BEGIN )"),
        rule(R"(( when .*)? BEGIN SELECT RAISE\(ABORT, (.*)\); END$)",
             R"( for each row\1 execute function refuse(\2))"),
        rule(R"(^DROP TRIGGER (IF EXISTS )?((\w+)_no_\w+)$)", R"(drop trigger \1\2 on \3)"),
        rule(R"(CAST\(\? AS TEXT\))", "convert_from(?, 'UTF8')"),
        rule(R"(\bvalue NOT NULL)", "value TEXT NOT NULL"),
        rule(R"(\bINTEGER\b)", "bigint"),
        rule(R"(\bBLOB\b)", "bytea"),
        rule(R"(\bTEXT\b)", R"(text collate "C")"),
        rule(R"((?<= )user\b)", R"("user")"),
        rule(R"(\binstr\()", "strpos(")};
    sql = withLargeValuesLeftOut(sql);
    for (const auto& [from, to] : rules) {
        sql.replace(from, to);
    }
    return sql;
}

void prepareServerSchema(Database& database)
{
    database.run("create table fleet_format as select 0 as application_id, 0 as user_version");
    database.run("create function refuse() returns trigger language plpgsql as "
                 "$$ begin raise restrict_violation using message = tg_argv[0]; end $$");
}

void upgradeServerGuards(Database& database)
{
    database.run(engineersEntries);
    database.run(roleGrants);
}

bool guardServerSchema(Database& database)
{
    database.run(R"(create table bundled_type (id text collate "C", definition text collate "C"))");
    for (const auto& [id, definition] : bundledTypes()) {
        database.run("insert into bundled_type values (?, ?)", {id, compactJson(definition)});
    }
    for (const char* statements : {typeGuards, engineersEntries, releaseGuards, auditGuards, roleGrants}) {
        database.run(statements);
    }
    return database.value("select to_regrole(quote_ident(current_database() || '_engineer')) is not null")
        .toBool();
}

} // namespace sparwatch
