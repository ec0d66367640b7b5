#include "ui/widgets/uicontext.h"

#include <QApplication>
#include <QDir>
#include <QSettings>

namespace sparwatch {

UiContext::UiContext(QWidget* window, Prompts& prompts) : m_window(window), m_prompts(&prompts)
{
    m_formats.units = QSettings().value("units") == "us" ? UnitSystem::UnitedStates : UnitSystem::Metric;
}

void UiContext::setUnits(UnitSystem units)
{
    m_formats.units = units;
    QSettings().setValue("units", units == UnitSystem::Metric ? "si" : "us");
    Q_EMIT unitsChanged();
}

QWidget* UiContext::topWindow() const
{
    return QApplication::activeModalWidget() != nullptr ? QApplication::activeModalWidget() : m_window;
}

void UiContext::complain(const Problem& problem) const
{
    if (problem.kind != Problem::Kind::Cancelled) {
        m_prompts->complain(topWindow(), m_formats.problem(problem));
    }
}

bool UiContext::saveAs(const QString& title, const QString& suggestedName, const QString& filter,
                       const std::function<Result<>(const QString&)>& write)
{
    const QString path = m_prompts->fileToSave(topWindow(), title, suggestedName, filter);
    if (path.isEmpty() || !succeeded(write(path))) {
        return false;
    }
    Q_EMIT announced(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    return true;
}

} // namespace sparwatch
