#pragma once

#include "core/record/entry.h"
#include "core/types/programme.h"
#include "ui/widgets/inputs.h"

#include <QFormLayout>
#include <QLabel>

namespace sparwatch {

// The methods at one location, with the first standing for its own. Those that earn nothing there say so.
ChoiceBox* methodBox(const QString& name, const Programme* programme, const std::string& chosen);

// The hours with which an aircraft joins, and what was last done to it: to all locations alike, or to each.
class PastForm : public QWidget {
    Q_OBJECT

public:
    PastForm(const AircraftType& type, const PriorService& service);

    // Raises a problem for what cannot be read.
    [[nodiscard]] PriorService service() const;

private:
    struct Row {
        // Empty for all of them.
        std::string location;
        QLabel* label;
        QLineEdit* inspected;
        ChoiceBox* method;
        QLineEdit* repaired;
        QLineEdit* replaced;

        [[nodiscard]] QList<QWidget*> widgets() const;
        [[nodiscard]] Past past() const;
        void setPast(const Past& past) const;
    };

    void addRow(QGridLayout& grid, const std::string& location, const QString& name, const Past& past);
    void showRows();

    QLineEdit* m_hours;
    QCheckBox* m_differs;
    std::vector<Row> m_rows;
};

} // namespace sparwatch
