#pragma once

#include "core/study/studyresults.h"
#include "ui/session/session.h"

#include <QJsonObject>
#include <QListWidget>

namespace sparwatch {

struct OpenStudy {
    QJsonObject definition;
    // As it was opened or last saved.
    QJsonObject saved;
    QString path;
    // Dropped at the first edit, so that no result is shown beside inputs that it did not come from.
    std::shared_ptr<const StudyResults> results;

    [[nodiscard]] QString name() const { return definition["name"].toString(); }
};

// The studies that are open. The current one is in the form, and the ticked ones are on the plots.
class StudyList : public QListWidget {
    Q_OBJECT

public:
    explicit StudyList(Session& session);

    [[nodiscard]] OpenStudy* current();
    [[nodiscard]] std::vector<OpenStudy*> ticked();

    [[nodiscard]] QList<QJsonObject> definitions() const;
    void select(const OpenStudy& study);
    void add(QJsonObject definition, const QString& path = {});
    // Only these stay ticked.
    void tickLast(int studies);
    void open(const QString& path);
    void saveCurrent();
    void closeCurrent();
    void updateNames();
    // Asks, if any has edits that are not saved.
    bool mayDiscardEdits();

Q_SIGNALS:
    void ticksChanged();

private:
    Session* m_session;
    std::vector<std::unique_ptr<OpenStudy>> m_studies;
};

} // namespace sparwatch
