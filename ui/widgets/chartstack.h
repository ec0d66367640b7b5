#pragma once

#include "ui/widgets/exportablechart.h"

#include <QGridLayout>
#include <QLabel>

namespace sparwatch {

// Any number of charts in so many columns, or a line of text when there are none.
class ChartStack : public QWidget {
    Q_OBJECT

public:
    ChartStack(UiContext& context, const QString& name, const QString& emptyText, int columns = 1);

    void setCharts(const std::vector<Chart>& charts);

private:
    UiContext* m_context;
    int m_columns;
    QGridLayout* m_grid;
    QLabel* m_empty;
    QList<ExportableChart*> m_views;
};

} // namespace sparwatch
