#pragma once

#include <QString>

namespace sparwatch {

// How alarming something is. A tone always comes with a word; colour is never the only sign.
enum class Tone { Plain, Good, Notice, Warning, Danger, Muted };

struct TonedText {
    QString text;
    Tone tone = Tone::Plain;
};

} // namespace sparwatch
