#pragma once

#include <QString>

namespace sparwatch::testing {

// The PostgreSQL that postgres.sh has started for this suite.
class TestServer {
public:
    static bool isThere();
    static int port();
    static QString certificate();

    // An empty one, in the place of any of that name. Its owner is the login "planner". Returns its address.
    static QString newDatabase(const QString& database);
    // In one of that database's roles: reader, planner or engineer. Returns the address as that login.
    static QString addLogin(const QString& database, const QString& login, const QString& role);

    // By its socket, which asks for no password.
    static QString address(const QString& database, const QString& login = "planner");
    // By a port on loopback, which does ask. The password is in it.
    static QString addressAt(int port, const QString& database, const QString& login = "planner");
    // Starts PgBouncer in transaction mode, once in a suite. Returns the address through it, as "planner".
    static QString startPooler(const QString& database);
    // Of every login. It is new at each run, and has signs that need quoting.
    static QString password();

    // Through psql, in one transaction. Returns its rows, or its error.
    static QString sql(const QString& database, const QString& login, const QString& statements);

    // Every process at once, with SIGKILL.
    static void kill();
    static void start();
};

} // namespace sparwatch::testing
