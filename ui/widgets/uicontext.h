#pragma once

#include "ui/text/formats.h"
#include "ui/widgets/prompts.h"

#include <QObject>

namespace sparwatch {

// The user's units, and the ways to ask, complain and save: all that a widget needs of a session.
class UiContext : public QObject {
    Q_OBJECT

public:
    UiContext(QWidget* window, Prompts& prompts);

    [[nodiscard]] Prompts& prompts() const { return *m_prompts; }
    [[nodiscard]] QWidget* window() const { return m_window; }
    // The dialog that is open, if there is one.
    [[nodiscard]] QWidget* topWindow() const;

    [[nodiscard]] const Formats& formats() const { return m_formats; }
    void setUnits(UnitSystem units);

    // Shows the problem, if there is one.
    template <typename T>
    bool succeeded(const Result<T>& result) const
    {
        if (!result) {
            complain(result.problem());
        }
        return static_cast<bool>(result);
    }
    void complain(const Problem& problem) const;

    // Asks for a file name, writes it, and says so. Returns whether it did.
    bool saveAs(const QString& title, const QString& suggestedName, const QString& filter,
                const std::function<Result<>(const QString&)>& write);

Q_SIGNALS:
    void unitsChanged();
    void announced(const QString& news);

private:
    QWidget* m_window;
    Prompts* m_prompts;
    Formats m_formats;
};

} // namespace sparwatch
