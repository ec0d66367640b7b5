#include "core/io/files/textdecoding.h"

#include <QStringDecoder>

namespace sparwatch {
namespace {

// Qt 6.4 has no such codec. It is Latin-1 but for 0x80 to 0x9F.
QString fromWindows1252(QByteArrayView bytes)
{
    constexpr QStringView extras = u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    constexpr char16_t firstOwn = 0x80;
    QString text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= firstOwn && character.unicode() < firstOwn + extras.size()) {
            character = extras[character.unicode() - firstOwn];
        }
    }
    return text;
}

} // namespace

std::optional<QStringConverter::Encoding> wideEncoding(QByteArrayView bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return *marked == QStringConverter::Utf8 ? std::nullopt : marked;
    }
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return {};
}

QString decodeText(QByteArrayView bytes)
{
    const auto wide = wideEncoding(bytes);
    // Stateless, so that a cut sequence at the very end counts as an error too.
    QStringDecoder decoder(wide.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    return wide || !decoder.hasError() ? text : fromWindows1252(bytes);
}

} // namespace sparwatch
