#pragma once

#include <QByteArray>
#include <QString>

// Who may use a file, and files that are not ordinary ones: the parts that differ between systems.

namespace sparwatch {

// Gives a new file or folder the owner, group, mode and access list of `model`, as far as this user may. If
// the group cannot be kept, the new one gets no more than everyone else has.
void copyAccess(const QString& model, const QString& path);

// A temporary folder is its maker's alone. On Windows a file that is moved out of it would stay so, and this
// undoes that.
void letFilesLeave(const QString& temporaryFolder);

// Puts `from` in the place of `target` in one step, open to the same people. Raises a problem that names
// `target`.
void replaceFile(const QString& from, const QString& target);

// A name that was just given to a file survives a power cut only once its folder is on the disk. Some file
// systems cannot be asked for that, so it never fails.
void syncFolderOf(const QString& path);

// Windows does not let a file be replaced, renamed or removed while any program has it open.
#ifdef Q_OS_WIN
inline constexpr bool openFilesAreHeld = true;
#else
inline constexpr bool openFilesAreHeld = false;
#endif
bool isHeldOpen(const QString& path);

// Tells a file from another that later takes its name. 0 where there is none, or the file system cannot tell.
quint64 identityOfFile(const QString& path);

// Absolute, and in the form that a library other than Qt needs for a path of any length.
QString systemPath(const QString& path);

// Writes into a named pipe or a device, which must stay what it is. Raises a problem if nothing reads it.
void writeIntoStream(const QString& path, const QByteArray& contents);

} // namespace sparwatch
