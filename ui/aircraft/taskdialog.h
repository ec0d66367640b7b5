#pragma once

#include "core/actions/upkeepactions.h"
#include "ui/session/formdialog.h"
#include "ui/widgets/inputs.h"

#include <QCheckBox>

namespace sparwatch {

// Adds a task (identifier 0), with when each aircraft last had it; or changes one.
class TaskDialog : public FormDialog {
    Q_OBJECT

public:
    // A new one starts as for the type of `tail`.
    TaskDialog(Session& session, const Task& task, const QString& tail);

private:
    struct Row {
        AircraftRow aircraft;
        QLabel* label;
        DateEdit* date;
        QLineEdit* hours;
    };

    void addOwners(const QString& tail);
    void addLimits();
    void showRows();
    [[nodiscard]] bool covers(const AircraftRow& aircraft) const;
    [[nodiscard]] std::optional<double> number(const QString& name) const;
    [[nodiscard]] std::optional<int> wholeNumber(const QString& name) const;
    void submit();

    Task m_task;
    QLineEdit* m_name;
    QLineEdit* m_reference;
    ChoiceBox* m_owner = nullptr;
    QCheckBox* m_monthEnd;
    DateEdit* m_firstDate;
    std::vector<Row> m_rows;
};

} // namespace sparwatch
