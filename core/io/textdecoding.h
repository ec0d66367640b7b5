#pragma once

#include <QByteArrayView>
#include <QString>

namespace sparwatch {

// UTF-8 or UTF-16, with or without a byte-order mark; anything else is read as Windows-1252.
QString decodeText(QByteArrayView bytes);

} // namespace sparwatch
