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

} // namespace sparwatch::testing
