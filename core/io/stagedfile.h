#pragma once

#include <QString>
#include <QTemporaryDir>

namespace sparwatch {

// A file that is built beside its place and only put there whole, so that a crash never leaves part of one.
// Its members raise a problem that names that place.
class StagedFile {
public:
    explicit StagedFile(const QString& target);

    // Where to build it.
    [[nodiscard]] QString path() const { return m_folder.filePath("staged"); }
    // Refuses to replace any file.
    void publish();
    void replaceTarget();

private:
    QString m_target;
    QTemporaryDir m_folder;
};

// Raises a problem if there is one of this name.
void refuseExistingFile(const QString& path);

} // namespace sparwatch
