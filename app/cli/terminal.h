#pragma once

#include <QStringList>

namespace sparwatch {

// The parts of a command's environment that differ between systems.

QStringList commandLine(int argc, char** argv);

// Makes std::cout and std::cerr take UTF-8, until the program ends.
void writeUtf8();

bool errorsGoToTerminal();

// What the user types after the prompt, unseen. Empty where there is no terminal to ask at.
QString askInSecret(const QString& prompt);

// As it must be typed to reach a program whole.
QString quotedForShell(QString argument);

} // namespace sparwatch
