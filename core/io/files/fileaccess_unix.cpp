#include "core/io/files/fileaccess.h"
#include "core/io/files/files.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QScopeGuard>
#include <QThread>

#include <csignal>
#include <cstdio>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

namespace sparwatch {

namespace {

// With a list, the group's bits of the mode are only its mask, so the mode alone would let the group in.
void copyAccessList([[maybe_unused]] const QByteArray& model, [[maybe_unused]] const QByteArray& path)
{
#ifdef Q_OS_LINUX
    constexpr const char* name = "system.posix_acl_access";
    constexpr qsizetype mostBytes = 65536;
    QByteArray list(mostBytes, 0);
    if (const ssize_t size = getxattr(model.constData(), name, list.data(), list.size()); size > 0) {
        setxattr(path.constData(), name, list.constData(), size, 0);
    } else {
        removexattr(path.constData(), name);
    }
#endif
}

} // namespace

void copyAccess(const QString& model, const QString& path)
{
    const QByteArray from = QFile::encodeName(model);
    const QByteArray to = QFile::encodeName(path);
    struct stat status{};
    if (stat(from.constData(), &status) != 0) {
        return;
    }
    mode_t mode = status.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO);
    if (QFileInfo(path).isDir()) {
        // Whoever may read the file may look into the folder.
        mode |= S_IRWXU | (mode & (S_IRGRP | S_IROTH)) >> 2;
    } else {
        copyAccessList(from, to);
    }
    if (chown(to.constData(), status.st_uid, status.st_gid) != 0 &&
        chown(to.constData(), static_cast<uid_t>(-1), status.st_gid) != 0) {
        mode &= ~S_IRWXG | (mode & S_IRWXO) << 3;
    }
    // A file system with no modes, as on a memory stick, refuses this and has nothing to keep.
    chmod(to.constData(), mode);
}

void writeIntoStream(const QString& path, const QByteArray& contents)
{
    // Opening a pipe would otherwise wait for ever for its reader.
    const auto tryToOpen = [&] {
        return open(QFile::encodeName(path).constData(), O_WRONLY | O_NONBLOCK | O_CLOEXEC);
    };
    constexpr int patienceMilliseconds = 3000;
    int descriptor = tryToOpen();
    for (const QDeadlineTimer deadline(patienceMilliseconds); descriptor < 0 && errno == ENXIO;
         descriptor = tryToOpen()) {
        if (deadline.hasExpired()) {
            failInFile(
                path,
                Message::tr("This is a pipe or a device that nothing is reading. It was left as it is."));
        }
        QThread::msleep(20);
    }
    if (descriptor < 0) {
        failToWrite(path, qt_error_string());
    }
    fcntl(descriptor, F_SETFL, 0);
    // A reader that leaves early must give an error, and not end the program.
    const auto restore =
        qScopeGuard([before = std::signal(SIGPIPE, SIG_IGN)] { std::signal(SIGPIPE, before); });
    QFile file;
    if (!file.open(descriptor, QIODevice::WriteOnly | QIODevice::Unbuffered, QFile::AutoCloseHandle)) {
        failToWrite(path, file.errorString());
    }
    writeAll(file, contents, path);
}

void letFilesLeave(const QString& /*temporaryFolder*/) {}

// Unlike QFile::rename, this replaces a file.
void replaceFile(const QString& from, const QString& target)
{
    copyAccess(target, from);
    if (std::rename(QFile::encodeName(from).constData(), QFile::encodeName(target).constData()) != 0) {
        failToWrite(target, qt_error_string());
    }
}

void syncFolderOf(const QString& path)
{
    const int folder = open(QFile::encodeName(QFileInfo(path).absolutePath()).constData(),
                            O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
}

bool isHeldOpen(const QString& /*path*/)
{
    return false;
}

quint64 identityOfFile(const QString& path)
{
    struct stat status{};
    return stat(QFile::encodeName(path).constData(), &status) == 0 ? status.st_ino : 0;
}

QString systemPath(const QString& path)
{
    return QFileInfo(path).absoluteFilePath();
}

} // namespace sparwatch
