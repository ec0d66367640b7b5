#pragma once

#include "core/tracking/replay.h"
#include "ui/widgets/inputs.h"

#include <QGridLayout>

namespace sparwatch {

QuantityEdit* crackSizeEdit(const QString& name, std::optional<double> length, const Formats& formats);
std::optional<double> typedCrackSize(const QuantityEdit& edit);

// A row for each location, with its own result and method. Many rows scroll.
class LocationResults : public QWidget {
    Q_OBJECT

public:
    // With no inspection, none is ticked.
    LocationResults(const History& history, const std::optional<Inspection>& inspection,
                    const Formats& formats, int mostRowsInView = 8);

    // Ticks it with no result, which must then be stated; or unticks it.
    void setAsked(const std::string& location, bool asked);
    // One for each different result. Raises a problem for what cannot be read.
    [[nodiscard]] std::vector<Inspection> results(const std::string& inspector) const;
    // One for each ticked location, while the rows are still being filled in.
    [[nodiscard]] std::vector<Inspection> outline() const;

private:
    struct Row {
        std::string id;
        QCheckBox* covered;
        ChoiceBox* finding;
        QuantityEdit* found;
        ChoiceBox* method;
        // Of a crack. They are shown only once one has been found.
        QWidget* details;
        QuantityEdit* depth;
        QLineEdit* hole;

        [[nodiscard]] Inspection::Finding result() const
        {
            return static_cast<Inspection::Finding>(std::max(finding->currentIndex(), 0));
        }
    };

    void addRow(QGridLayout& grid, const Location& location, const Programme& programme,
                const std::optional<Inspection>& inspection, const Formats& formats);
    static void addDetails(Row& row, const Location& location, const Inspection& found,
                           const Formats& formats);
    void takeSize(const Row& row);

    std::vector<Row> m_rows;
    bool m_ticksAreOffered = true;
};

} // namespace sparwatch
