#include "ui/widgets/prompts.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>

namespace sparwatch {
namespace {

QStringList chosenFiles(QFileDialog& dialog, const QString& name)
{
    dialog.setDirectory(QSettings().value("folder", QDir::homePath()).toString());
    dialog.selectFile(name);
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    Prompts::startBeside(dialog.selectedFiles().value(0));
    return dialog.selectedFiles();
}

} // namespace

void Prompts::startBeside(const QString& path)
{
    QSettings().setValue("folder", QFileInfo(path).absolutePath());
}

QString Prompts::fileToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    QFileDialog dialog(parent, title, {}, filter + ";;" + tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenFiles(dialog, {}).value(0);
}

QStringList Prompts::filesToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    QFileDialog dialog(parent, title, {}, filter + ";;" + tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return chosenFiles(dialog, {});
}

QString Prompts::folderToOpen(QWidget* parent, const QString& title)
{
    QFileDialog dialog(parent, title);
    dialog.setFileMode(QFileDialog::Directory);
    return chosenFiles(dialog, {}).value(0);
}

QString Prompts::fileToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                            const QString& filter)
{
    static const QRegularExpression notInFileNames(R"([/\\:*?"<>|])");
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestedName).suffix());
    return chosenFiles(dialog, QString(suggestedName).replace(notInFileNames, "-")).value(0);
}

QString Prompts::line(QWidget* parent, const QString& title, const QString& question,
                      const QString& suggestion)
{
    QInputDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setLabelText(question);
    dialog.setTextValue(suggestion);
    dialog.findChild<QLabel*>()->setTextFormat(Qt::PlainText);
    return dialog.exec() == QDialog::Accepted ? dialog.textValue().trimmed() : QString();
}

int Prompts::choose(QWidget* parent, const QString& question, const QStringList& answers)
{
    QMessageBox box(QMessageBox::Question, QCoreApplication::applicationName(), question, QMessageBox::Cancel,
                    parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        buttons.append(box.addButton(answer, QMessageBox::AcceptRole));
    }
    box.exec();
    return static_cast<int>(buttons.indexOf(box.clickedButton()));
}

bool Prompts::confirm(QWidget* parent, const QString& question, const QString& verb)
{
    return choose(parent, question, {verb}) == 0;
}

void Prompts::complain(QWidget* parent, const QString& problem)
{
    QMessageBox box(QMessageBox::Warning, QCoreApplication::applicationName(), problem, QMessageBox::Ok,
                    parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

} // namespace sparwatch
