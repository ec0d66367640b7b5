#include "core/io/files/plaintext.h"

namespace sparwatch {

bool isControl(QChar character)
{
    const char16_t code = character.unicode();
    const bool setsDirection = (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069) ||
                               code == 0x200F || code == 0x061C;
    return setsDirection || (character.category() == QChar::Other_Control && code != u'\t' && code != u'\n');
}

QString withoutControls(QString text)
{
    if (std::ranges::any_of(std::as_const(text), isControl)) {
        std::ranges::replace_if(text.remove(u'\r'), isControl, QChar(QChar::ReplacementCharacter));
    }
    return text;
}

} // namespace sparwatch
