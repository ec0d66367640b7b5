#pragma once

#include "tests/support/samples.h"
#include "ui/shell/mainwindow.h"
#include "ui/text/texttable.h"

#include <QQueue>

namespace sparwatch::testing {

class ScriptedPrompts final : public Prompts {
public:
    QString fileToOpen(QWidget*, const QString&, const QString&) override { return nextAnswer(); }
    QStringList filesToOpen(QWidget*, const QString&, const QString&) override
    {
        return std::exchange(answers, {});
    }
    QString folderToOpen(QWidget*, const QString&) override { return nextAnswer(); }
    QString fileToSave(QWidget*, const QString&, const QString&, const QString&) override
    {
        return nextAnswer();
    }
    QString line(QWidget*, const QString&, const QString&, const QString&) override { return nextAnswer(); }
    int choose(QWidget*, const QString& question, const QStringList&) override
    {
        questions.append(question);
        return choice;
    }
    void complain(QWidget*, const QString& problem) override { complaints.append(problem); }

    QQueue<QString> answers;
    // The first answer agrees, and -1 cancels.
    int choice = 0;
    QStringList questions;
    QStringList complaints;

private:
    QString nextAnswer() { return answers.isEmpty() ? QString() : answers.dequeue(); }
};

// Works the real window by object name, as a user would. A widget that is missing, hidden or disabled is an
// error.
class WindowDriver {
public:
    explicit WindowDriver(const QString& language = "en");

    template <typename Widget>
    Widget& find(const QString& name)
    {
        return dynamic_cast<Widget&>(visibleWidget(name));
    }

    void trigger(const QString& action, const QString& answer = {});
    void click(const QString& button);
    void type(const QString& edit, const QString& text);
    void pick(const QString& comboBox, const QString& item);
    void pickTab(const QString& tabWidget, const QString& title);
    void pickRow(const QString& table, int row);
    // All that the open dialog offers.
    void tickAnswers();
    void cancel();
    // Presses the open dialog's main button.
    void submit();
    // Saves what the open preview shows, and returns its text.
    QString savePreview(const QString& name = "preview.pdf");
    // Of the open dialog, or else the window, for the manual. It goes to docs/ when SPARWATCH_PICTURES is
    // set.
    void takePicture(const QString& name);
    // As after quitting: the same settings, and the last fleet.
    void restart();

    [[nodiscard]] bool isShown(const QString& name) const;
    QString banner(const QString& name);
    QString cell(const QString& table, int row, const QString& heading);
    // Its second line.
    QString detail(const QString& table, int row, const QString& heading);
    int rowCount(const QString& table);
    const Chart& chart(const QString& name);

    // Through the window: a new fleet with one trainer, T-1, on the Aircraft screen.
    void startWithOneTrainer();
    // In the Library.
    void openPart(const QString& title);

    int valuesTyped = 0;
    Scratch scratch;
    ScriptedPrompts prompts;
    std::unique_ptr<MainWindow> window;

private:
    void openWindow();
    const Cell& cellAt(const QString& table, int row, const QString& heading);
    QWidget& visibleWidget(const QString& name);
    QWidget& usableWidget(const QString& name);
};

const Series& seriesNamed(const Chart& chart, const QString& name);

} // namespace sparwatch::testing
