#include "core/io/files/fileaccess.h"
#include "core/io/files/files.h"

#include <QDir>
#include <QThread>

#include <windows.h>

namespace sparwatch {
namespace {

std::wstring widePath(const QString& path)
{
    return systemPath(path).toStdWString();
}

quint64 indexOfFile(const QString& path)
{
    const HANDLE file =
        CreateFileW(widePath(path).c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE,
                    nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        return 0;
    }
    BY_HANDLE_FILE_INFORMATION facts{};
    GetFileInformationByHandle(file, &facts);
    CloseHandle(file);
    return quint64(facts.nFileIndexHigh) << 32 | facts.nFileIndexLow;
}

} // namespace

// A new file takes its access list from its folder, so only the read-only mark is left to copy.
void copyAccess(const QString& model, const QString& path)
{
    if (!QFileInfo(path).isDir()) {
        QFile::setPermissions(path, QFile::permissions(model));
    }
}

// Made anew, it inherits from the folder around it.
void letFilesLeave(const QString& temporaryFolder)
{
    if (QDir().rmdir(temporaryFolder) && !QDir().mkdir(temporaryFolder)) {
        failToWrite(temporaryFolder, qt_error_string());
    }
}

// ReplaceFile keeps the access list. Without a name for the old file, it may lose that file when it fails.
void replaceFile(const QString& from, const QString& target)
{
    const QString old = from + "-old";
    // A virus scanner or the search index may hold a file for a moment.
    constexpr int tries = 10;
    DWORD error = 0;
    for (int i = 0; i < tries && (i == 0 || isHeldOpen(target) || error == ERROR_SHARING_VIOLATION); ++i) {
        QThread::msleep(i == 0 ? 0 : 100);
        if (ReplaceFileW(widePath(target).c_str(), widePath(from).c_str(), widePath(old).c_str(),
                         REPLACEFILE_IGNORE_MERGE_ERRORS, nullptr, nullptr) != 0) {
            QFile::remove(old);
            return;
        }
        error = GetLastError();
        if (!QFile::exists(target)) {
            QFile::rename(old, target);
        }
    }
    failToWrite(target, qt_error_string(static_cast<int>(error)));
}

// NTFS keeps a journal of its names.
void syncFolderOf(const QString& /*path*/) {}

bool isHeldOpen(const QString& path)
{
    const HANDLE file =
        CreateFileW(widePath(path).c_str(), GENERIC_READ, 0, nullptr, OPEN_EXISTING, 0, nullptr);
    if (file == INVALID_HANDLE_VALUE) {
        return GetLastError() == ERROR_SHARING_VIOLATION;
    }
    CloseHandle(file);
    return false;
}

// The server of a share can replace a file that is open here. Some give a new number each time that they are
// asked.
quint64 identityOfFile(const QString& path)
{
    const quint64 index = indexOfFile(path);
    return indexOfFile(path) == index ? index : 0;
}

// The prefix lifts the limit of 260 characters, which SQLite's name for its journal must keep to as well.
QString systemPath(const QString& path)
{
    constexpr qsizetype longestPlain = 240;
    const QString native = QDir::toNativeSeparators(QFileInfo(path).absoluteFilePath());
    if (native.size() <= longestPlain || native.startsWith(R"(\\?\)")) {
        return native;
    }
    return native.startsWith(R"(\\)") ? R"(\\?\UNC)" + native.mid(1) : R"(\\?\)" + native;
}

void writeIntoStream(const QString& path, const QByteArray& contents)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        failToWrite(path, file.errorString());
    }
    writeAll(file, contents, path);
}

} // namespace sparwatch
