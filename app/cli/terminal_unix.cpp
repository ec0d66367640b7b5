#include "app/cli/terminal.h"

#include <span>
#include <unistd.h>

namespace sparwatch {

QStringList commandLine(int argc, char** argv)
{
    QStringList arguments;
    for (const char* argument : std::span(argv, static_cast<std::size_t>(argc))) {
        arguments.append(QString::fromLocal8Bit(argument));
    }
    return arguments;
}

void writeUtf8() {}

bool errorsGoToTerminal()
{
    return isatty(STDERR_FILENO) != 0;
}

QString askInSecret(const QString& prompt)
{
    return isatty(STDIN_FILENO) != 0 ? QString::fromLocal8Bit(getpass(prompt.toLocal8Bit().constData()))
                                     : QString();
}

QString quotedForShell(QString argument)
{
    return u'\'' + argument.replace(u'\'', R"('\'')") + u'\'';
}

} // namespace sparwatch
