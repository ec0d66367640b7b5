#include "core/fleet/environment.h"

#include <QDir>

namespace sparwatch {

Environment Environment::under(Progress& progress) const
{
    Environment environment = *this;
    environment.wait = [&progress](const std::function<void(Progress&)>& work) { work(progress); };
    return environment;
}

QString systemUser()
{
    for (const char* variable : {"USER", "LOGNAME", "USERNAME"}) {
        if (!qEnvironmentVariableIsEmpty(variable)) {
            return qEnvironmentVariable(variable);
        }
    }
    // A scheduled job may have none of them.
    return QFileInfo(QDir::homePath()).owner();
}

} // namespace sparwatch
