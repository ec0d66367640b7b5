#pragma once

#include "ui/widgets/inputs.h"

#include <QMap>

class QScrollArea;

namespace sparwatch {

// Says what each of a logbook's exercise names stands for: one by one, by a pattern, or all the others at
// once.
class MissionChoices : public QWidget {
    Q_OBJECT

public:
    // `mapped` is by missionKey().
    MissionChoices(QStringList types, QMap<QString, QString> mapped);

    // As they are written in the file.
    void offer(const QStringList& names);
    [[nodiscard]] const QMap<QString, QString>& mapped() const { return m_mapped; }

Q_SIGNALS:
    void edited();

private:
    ChoiceBox* makeBox(const QString& name, const QString& key, const QString& whenUnmapped);
    [[nodiscard]] QString pattern() const;
    void showNames();

    QStringList m_types;
    QMap<QString, QString> m_mapped;
    QMap<QString, QString> m_nameOfKey;
    QLineEdit* m_pattern;
    ChoiceBox* m_patternType;
    QScrollArea* m_names;
};

} // namespace sparwatch
