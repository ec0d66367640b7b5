#include "core/store/backups.h"

#include "core/io/files/fileaccess.h"
#include "core/io/files/files.h"
#include "core/store/auditlog.h"
#include "core/store/fleetfile.h"

#include <QRegularExpression>

#include <set>

namespace sparwatch {
namespace {

// In the order of Backup::Kind.
const QStringList& kindSuffixes()
{
    static const QStringList suffixes{"", "-before-migration", "-before-restore"};
    return suffixes;
}

} // namespace

Backups::Backups(const QString& fleetPath)
    : m_fleetPath(resolvedPath(fleetPath)), m_folder(m_fleetPath + ".backups")
{
}

std::vector<Backup> Backups::list() const
{
    static const QRegularExpression form(R"(^([\d-]{10}T\d\d)(\d\d)(\d\dZ)-row-(\d+)([-a-z]*)\.sparwatch$)");
    std::vector<Backup> backups;
    for (const QString& name : m_folder.entryList(QDir::Files)) {
        const QRegularExpressionMatch match = form.match(name);
        const QDateTime time = QDateTime::fromString(match.capturedTexts().mid(1, 3).join(u':'), Qt::ISODate);
        if (const qsizetype kind = kindSuffixes().indexOf(match.captured(5)); time.isValid() && kind >= 0) {
            backups.push_back({m_folder.filePath(name), time, match.captured(4).toLongLong(),
                               static_cast<Backup::Kind>(kind)});
        }
    }
    std::ranges::sort(backups, std::greater{},
                      [](const Backup& backup) { return std::pair(backup.time, backup.row); });
    return backups;
}

bool Backups::newestHolds(qint64 row) const
{
    const std::vector<Backup> all = list();
    return !all.empty() && all.front().row == row && all.front().kind != Backup::Kind::BeforeRestore;
}

QString Backups::newPath(Backup::Kind kind, qint64 row, QDateTime now) const
{
    if (!m_folder.exists()) {
        if (!m_folder.mkpath(".")) {
            failInFile(m_folder.path(), Message::tr("The folder for backups cannot be made."));
        }
        copyAccess(m_fleetPath, m_folder.path());
        syncFolderOf(m_folder.path());
    }
    const auto pathAt = [&] {
        return m_folder.filePath(QString("%1-row-%2%3.sparwatch")
                                     .arg(now.toUTC().toString(Qt::ISODate).remove(u':'),
                                          QString::number(row), kindSuffixes()[static_cast<int>(kind)]));
    };
    while (QFile::exists(pathAt())) {
        now = now.addSecs(1);
    }
    return pathAt();
}

void Backups::add(FileDatabase& database, Backup::Kind kind, const QDateTime& now) const
{
    const QString path = newPath(kind, AuditLog(database).lastId(), now);
    // Another planner may make the very same backup meanwhile.
    if (Result<> copied = attempt([&] { copyFleetFile(database, path); }); !copied && !QFile::exists(path)) {
        std::move(copied).orFail();
    }
}

void Backups::rotate() const
{
    constexpr std::size_t latestKept = 3;
    constexpr std::size_t daysKept = 7;
    constexpr std::size_t monthsKept = 12;
    std::set<QDate> days;
    std::set<std::pair<int, int>> months;
    std::size_t seen = 0;
    for (const Backup& backup : list()) {
        if (backup.kind != Backup::Kind::Automatic) {
            continue;
        }
        const QDate date = backup.time.date();
        const bool lastOfDay = days.insert(date).second && days.size() <= daysKept;
        const bool lastOfMonth =
            months.emplace(date.year(), date.month()).second && months.size() <= monthsKept;
        if (++seen > latestKept && !lastOfDay && !lastOfMonth) {
            QFile::remove(backup.path);
        }
    }
}

} // namespace sparwatch
