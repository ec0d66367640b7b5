#include "tests/support/testserver.h"

#include <QFile>
#include <QProcess>
#include <QUrl>
#include <QUuid>

#include <stdexcept>

namespace sparwatch::testing {
namespace {

QString serverFolder()
{
    if (!TestServer::isThere()) {
        throw std::runtime_error("run this as: tests/support/postgres.sh with COMMAND");
    }
    return qEnvironmentVariable("SPARWATCH_TEST_SERVER");
}

QString serverScript(const QStringList& arguments)
{
    QProcess script;
    script.setProcessChannelMode(QProcess::MergedChannels);
    script.start("bash", QStringList{SPARWATCH_SOURCE_DIR "/tests/support/postgres.sh"} + arguments);
    script.waitForFinished(-1);
    const QString output = QString::fromUtf8(script.readAll()).trimmed();
    return script.exitCode() != 0 && output.isEmpty() ? "failed: " + arguments.join(u' ') : output;
}

void requireSilence(const QString& output)
{
    if (!output.isEmpty()) {
        throw std::runtime_error(output.toStdString());
    }
}

void administer(const QStringList& statements)
{
    QStringList arguments{"psql", "-q", "-U", "postgres", "-c", "set client_min_messages = error"};
    for (const QString& statement : statements) {
        arguments << "-c" << statement;
    }
    requireSilence(serverScript(arguments));
}

QString loginUnlessThere(const QString& login, const QString& rights)
{
    return QString("do $$ begin create user \"%1\" %2 password $q$%3$q$; "
                   "exception when duplicate_object then null; end $$")
        .arg(login, rights, TestServer::password());
}

} // namespace

bool TestServer::isThere()
{
    return !qEnvironmentVariableIsEmpty("SPARWATCH_TEST_SERVER");
}

int TestServer::port()
{
    QFile file(serverFolder() + "/port");
    return file.open(QIODevice::ReadOnly) ? file.readAll().trimmed().toInt() : 0;
}

QString TestServer::certificate()
{
    return serverFolder() + "/data/server.crt";
}

QString TestServer::newDatabase(const QString& database)
{
    administer({loginUnlessThere("planner", "createrole"),
                QString("drop database if exists \"%1\" with (force)").arg(database),
                QString("create database \"%1\" owner planner").arg(database)});
    return address(database);
}

QString TestServer::addLogin(const QString& database, const QString& login, const QString& role)
{
    administer({loginUnlessThere(login, {}), QString(R"(grant "%1_%2" to "%3")").arg(database, role, login)});
    return address(database, login);
}

QString TestServer::address(const QString& database, const QString& login)
{
    return QString("postgresql://%1@:%2/%3?host=%4")
        .arg(login, QString::number(port()), database, serverFolder());
}

QString TestServer::addressAt(int port, const QString& database, const QString& login)
{
    return QString("postgresql://%1:%2@127.0.0.1:%3/%4")
        .arg(login, QUrl::toPercentEncoding(password()), QString::number(port), database);
}

QString TestServer::startPooler(const QString& database)
{
    requireSilence(serverScript({"pool"}));
    return address(database) + "/pool";
}

QString TestServer::password()
{
    static const QString secret = "secret" + QUuid::createUuid().toString(QUuid::Id128) + R"(@:/?&;'\ ñ)";
    return secret;
}

QString TestServer::sql(const QString& database, const QString& login, const QString& statements)
{
    return serverScript({"psql", "-qAt", "-d", database, "-U", login, "-c", statements});
}

void TestServer::kill()
{
    requireSilence(serverScript({"kill"}));
}

void TestServer::start()
{
    requireSilence(serverScript({"start"}));
}

} // namespace sparwatch::testing
