#pragma once

#include <QJsonObject>

namespace sparwatch::testing {

struct CommandResult {
    int status = -1;
    QString output;
    QString errors;

    [[nodiscard]] QJsonObject json() const;
};

// Runs the built sparwatch-cli, with no display.
CommandResult cli(const QStringList& arguments, const QString& folder = {});
// The same with --json; anything but success ends the suite.
QJsonObject cliJson(const QStringList& arguments);

// What a fleet holds. It also has to pass its check.
QJsonObject stateOf(const QString& fleet);
// 3,000 sorties of N-0 to N-9, which take long enough to be cut short.
QByteArray longLogbook();

} // namespace sparwatch::testing
