#include "tests/support/commandline.h"

#include "tests/support/samples.h"

#include <QProcess>

namespace sparwatch::testing {

QJsonObject CommandResult::json() const
{
    return parseJson(output.toUtf8());
}

CommandResult cli(const QStringList& arguments, const QString& folder)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* display : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(display);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
    process.start(SPARWATCH_CLI, arguments);
    const bool ended = process.waitForFinished(300000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

QJsonObject cliJson(const QStringList& arguments)
{
    const CommandResult result = cli(arguments + QStringList{"--json"});
    if (result.status != 0) {
        throw std::runtime_error((arguments.join(u' ') + ": " + result.errors + result.output).toStdString());
    }
    return result.json();
}

QJsonObject stateOf(const QString& fleet)
{
    return {{"rows", cliJson({"check", fleet})["audit_rows"]}, {"status", cliJson({"status", fleet})}};
}

QByteArray longLogbook()
{
    constexpr int sorties = 3000;
    QByteArray rows = "date,tail,mission,hours\n";
    for (int row = 0; row < sorties; ++row) {
        rows += QDate(2020, 1, 1).addDays(row / 10).toString(Qt::ISODate).toUtf8() + ",N-" +
                QByteArray::number(row % 10) + ",NAV,1\n";
    }
    return rows;
}

} // namespace sparwatch::testing
