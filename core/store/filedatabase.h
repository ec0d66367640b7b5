#pragma once

#include "core/store/database.h"
#include "core/store/driverconnection.h"

namespace sparwatch {

// A fleet file, through SQLite.
class FileDatabase final : public Database {
public:
    struct Source {
        QString path;
        bool readOnly = false;
        // A temporary copy that is read in the file's place, and what keeps it in being.
        QString standIn;
        std::shared_ptr<void> standInOwner;
    };

    explicit FileDatabase(Source source);
    FileDatabase(const QString& path, bool readOnly) : FileDatabase(Source{path, readOnly}) {}

    void run(const QString& sql, const QVariantList& values = {}) override;
    Rows rows(const QString& sql, const QVariantList& values = {}) override;
    bool isFree() override { return couldBegin(Transaction::Kind::Write); }
    bool mayHaveChanged() override { return couldBegin(Transaction::Kind::Read); }
    QStringList structuralFaults() override;
    [[nodiscard]] const QString& path() const override { return m_source.path; }
    [[nodiscard]] LoginRole role() const override
    {
        return m_source.readOnly ? LoginRole::Reader : LoginRole::Engineer;
    }

    // Whether another file has taken this one's name, as after a restore. The connection still sees the old
    // one.
    [[nodiscard]] bool wasReplaced() const;
    // Lets go of the file, so that the work can replace it. Nothing may use this connection meanwhile.
    void whileClosed(const std::function<void()>& work);
    [[nodiscard]] const Source& source() const { return m_source; }

private:
    void begin(Transaction::Kind kind) override;
    void commit() override { run("COMMIT"); }
    void rollBack() override { m_connection.rollback(); }

    void setUp();
    QSqlQuery prepare(const QString& sql);
    void execute(QSqlQuery& prepared, const QVariantList& values);
    QSqlError tryToBegin(Transaction::Kind kind);
    // It does not wait, or touch a file that was replaced.
    bool couldBegin(Transaction::Kind kind);
    [[noreturn]] void raise(const QSqlError& error) const;

    Source m_source;
    quint64 m_inode;
    DriverConnection m_connection{"QSQLITE"};
    // An import runs one statement many times, with other values.
    std::optional<QSqlQuery> m_lastRun;
    bool m_isSetUp = false;
};

} // namespace sparwatch
