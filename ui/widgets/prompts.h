#pragma once

#include <QCoreApplication>

class QWidget;

namespace sparwatch {

// The questions that stop the window until they are answered. Tests put in their own answers.
class Prompts {
    Q_DECLARE_TR_FUNCTIONS(Prompts)

public:
    virtual ~Prompts() = default;

    // The next file dialog opens in this file's folder.
    static void startBeside(const QString& path);

    // An empty answer means that the user cancelled.
    virtual QString fileToOpen(QWidget* parent, const QString& title, const QString& filter);
    virtual QStringList filesToOpen(QWidget* parent, const QString& title, const QString& filter);
    virtual QString folderToOpen(QWidget* parent, const QString& title);
    virtual QString fileToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                               const QString& filter);
    virtual QString line(QWidget* parent, const QString& title, const QString& question,
                         const QString& suggestion);
    // The index of the answer, or -1.
    virtual int choose(QWidget* parent, const QString& question, const QStringList& answers);
    bool confirm(QWidget* parent, const QString& question, const QString& verb);
    virtual void complain(QWidget* parent, const QString& problem);
};

} // namespace sparwatch
