#pragma once

#include "core/base/result.h"

#include <QByteArray>
#include <QIODevice>
#include <QString>

#include <functional>

namespace sparwatch {

// These raise a problem that names the file.
void checkIsFile(const QString& path);
void checkFileSize(const QString& path, qint64 mostBytes);
QByteArray readWholeFile(const QString& path, qint64 mostBytes);
// The old file stays as it was unless all of the new one could be written, and the new one is open to the
// same people. A pipe or a device is written into.
void writeWholeFile(const QString& path, const QByteArray& contents);
// The same for contents too large to hold, which `produce` hands over in pieces.
using WritePiece = std::function<void(const QByteArray&)>;
void writeWholeFile(const QString& path, const std::function<void(const WritePiece&)>& produce);
// To a device that has no buffer.
void writeAll(QIODevice& device, QByteArrayView bytes, const QString& path);

// Absolute, and past any symbolic link, whether or not the file exists.
QString resolvedPath(const QString& path);

// If another program holds the file, as on Windows it can, that is the cause of any failure.
void failIfHeld(const QString& path);
[[noreturn]] void failToWrite(const QString& path, const QString& reason);
[[noreturn]] void failInFile(const QString& path, Message cause, int line = 0);

} // namespace sparwatch
