#pragma once

#include "core/store/filedatabase.h"

#include <QDateTime>
#include <QDir>

namespace sparwatch {

struct Backup {
    enum class Kind { Automatic, BeforeMigration, BeforeRestore };

    QString path;
    QDateTime time;
    // The last row of its audit trail; 0 where the file could not be read.
    qint64 row = 0;
    Kind kind = Kind::Automatic;
};

// The folder of backups that stands beside a fleet file.
class Backups {
public:
    explicit Backups(const QString& fleetPath);

    // Newest first. Files with other names are neither listed nor ever removed.
    [[nodiscard]] std::vector<Backup> list() const;
    [[nodiscard]] bool newestHolds(qint64 row) const;

    void add(FileDatabase& database, Backup::Kind kind, const QDateTime& now) const;
    // Removes the automatic backups that are no longer kept.
    void rotate() const;
    // A name that is not taken, in a folder that exists.
    [[nodiscard]] QString newPath(Backup::Kind kind, qint64 row, QDateTime now) const;

private:
    QString m_fleetPath;
    QDir m_folder;
};

} // namespace sparwatch
