#pragma once

#include <QString>

namespace sparwatch {

// Whether it would act on the text around it: a terminal's escape code, or an override of the direction of
// writing, which reverses the digits of a number. A tab or a line break does not count.
bool isControl(QChar character);

// For a page, a screen or a terminal: each such character is shown as U+FFFD. A carriage return is dropped.
QString withoutControls(QString text);

} // namespace sparwatch
