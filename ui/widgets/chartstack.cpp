#include "ui/widgets/chartstack.h"

#include "ui/widgets/widgets.h"

namespace sparwatch {

ChartStack::ChartStack(UiContext& context, const QString& name, const QString& emptyText, int columns)
    : m_context(&context), m_columns(columns), m_grid(new QGridLayout(this)), m_empty(noteLabel(emptyText))
{
    setObjectName(name);
    setMinimumWidth(300);
    m_empty->setAlignment(Qt::AlignCenter);
    m_grid->setContentsMargins({});
    m_grid->addWidget(m_empty, 0, 0);
}

void ChartStack::setCharts(const std::vector<Chart>& charts)
{
    while (m_views.size() < std::ssize(charts)) {
        const auto index = static_cast<int>(m_views.size());
        m_views.append(new ExportableChart(*m_context, objectName() + QString::number(index)));
        m_grid->addWidget(m_views.back(), index / m_columns, index % m_columns);
    }
    for (int i = 0; i < m_views.size(); ++i) {
        const bool used = i < std::ssize(charts);
        m_views[i]->setChart(used ? charts[i] : Chart());
        m_views[i]->setVisible(used);
    }
    m_empty->setVisible(charts.empty());
}

} // namespace sparwatch
