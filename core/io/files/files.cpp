#include "core/io/files/files.h"

#include "core/io/files/fileaccess.h"
#include "core/io/files/filekind.h"
#include "core/io/files/stagedfile.h"

#include <QFileInfo>
#include <QSaveFile>

#include <system_error>

namespace sparwatch {
namespace {

void saveWhole(const QString& path, const std::function<void(const WritePiece&)>& produce)
{
    QSaveFile file(path);
    const auto check = [&](bool succeeded) {
        if (!succeeded) {
            failToWrite(path, file.errorString());
        }
    };
    // Qt 6.4 does not say why its buffer found no room, and commit() does not even notice.
    check(file.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
    produce([&](const QByteArray& piece) { writeAll(file, piece, path); });
    check(file.commit());
}

} // namespace

void checkIsFile(const QString& path)
{
    if (const QFileInfo info(path); !info.isFile()) {
        failInFile(path, info.exists() ? Message::tr("This is not an ordinary file.")
                                       : Message::tr("There is no such file."));
    }
}

void checkFileSize(const QString& path, qint64 mostBytes)
{
    checkIsFile(path);
    if (QFileInfo(path).size() > mostBytes) {
        constexpr double megabyte = 1024 * 1024;
        failInFile(path, Message::tr("The file is larger than the limit of %1 MB.")
                             .arg(static_cast<double>(mostBytes) / megabyte));
    }
}

QByteArray readWholeFile(const QString& path, qint64 mostBytes)
{
    checkFileSize(path, mostBytes);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        failIfHeld(path);
        failInFile(path, Message::tr("The file cannot be read: %1.").arg(file.errorString().toStdString()));
    }
    return file.readAll();
}

void writeWholeFile(const QString& path, const QByteArray& contents)
{
    writeWholeFile(path, [&](const WritePiece& write) { write(contents); });
}

void writeWholeFile(const QString& path, const std::function<void(const WritePiece&)>& produce)
{
    // One slip in a file name must not cost a fleet its record.
    if (QFileInfo::exists(path) && kindOfFile(path) == FileKind::Fleet) {
        failInFile(path,
                   Message::tr("This is a database, and it will not be overwritten. Choose another name."));
    }
    const QFileInfo target(path);
    if (!target.exists()) {
        saveWhole(path, produce);
        syncFolderOf(path);
    } else if (target.isDir() || !target.isWritable()) {
        failToWrite(
            path, QString::fromStdString(std::generic_category().message(target.isDir() ? EISDIR : EACCES)));
    } else if (!target.isFile()) {
        QByteArray contents;
        produce([&](const QByteArray& piece) { contents += piece; });
        writeIntoStream(path, contents);
    } else {
        StagedFile staged(resolvedPath(path));
        staged.build([&](const QString& temporary) { saveWhole(temporary, produce); });
        staged.replaceTarget();
    }
}

// A write that fills the disk is only cut short. It is the next that fails, and says why.
void writeAll(QIODevice& device, QByteArrayView bytes, const QString& path)
{
    while (!bytes.isEmpty()) {
        const qint64 written = device.write(bytes.data(), bytes.size());
        if (written <= 0) {
            failToWrite(path, device.errorString());
        }
        bytes = bytes.sliced(written);
    }
}

QString resolvedPath(const QString& path)
{
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
}

void failIfHeld(const QString& path)
{
    if (isHeldOpen(path)) {
        throw Failure(
            {.cause = Message::tr(
                 "Another program has this file open. Close it there, and try again. Nothing was changed."),
             .file = path.toStdString(),
             .kind = Problem::Kind::System});
    }
}

void failToWrite(const QString& path, const QString& reason)
{
    failIfHeld(path);
    failInFile(path, Message::tr("The file cannot be written: %1.").arg(reason.toStdString()));
}

void failInFile(const QString& path, Message cause, int line)
{
    throw Failure({.cause = std::move(cause), .file = path.toStdString(), .line = line});
}

} // namespace sparwatch
