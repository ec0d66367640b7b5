#pragma once

#include <QSqlDatabase>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace sparwatch {

// A connection of Qt SQL's, which leaves its list when it ends.
class DriverConnection : public QSqlDatabase {
public:
    explicit DriverConnection(const QString& driver)
        : QSqlDatabase(addDatabase(driver, QUuid::createUuid().toString()))
    {
    }
    ~DriverConnection()
    {
        const QString name = connectionName();
        QSqlDatabase::operator=({});
        removeDatabase(name);
    }
    Q_DISABLE_COPY_MOVE(DriverConnection)
};

// The caller must then look at the query's error, since a failed read also ends the rows.
template <typename Take>
void forEachRowOf(QSqlQuery& query, const Take& take)
{
    for (int columns = 0; query.next();) {
        columns = columns > 0 ? columns : query.record().count();
        QVariantList row(columns);
        for (int i = 0; i < columns; ++i) {
            row[i] = query.value(i);
        }
        take(std::move(row));
    }
}

} // namespace sparwatch
