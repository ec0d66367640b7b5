#include "ui/imports/imports.h"

#include "ui/imports/duelistdialog.h"
#include "ui/imports/logbookdialog.h"
#include "ui/imports/recordingdialog.h"
#include "ui/session/tableimport.h"
#include "ui/widgets/widgets.h"

#include <QFileInfo>

namespace sparwatch {

QList<QAction*> Imports::actions(Session& session, QWidget* owner, const std::function<QString()>& tail)
{
    const auto logbookFile = [&session](const QString& title) {
        if (const QString path = TableImport::chooseFile(session, title); !path.isEmpty()) {
            LogbookDialog::start(session, {path});
        }
    };
    const auto dueListFile = [&session] {
        if (const QString path = TableImport::chooseFile(session, tr("Import due list")); !path.isEmpty()) {
            DueListDialog::start(session, {path});
        }
    };
    const auto recorderFiles = [&session, tail] {
        if (const QStringList paths = session.prompts().filesToOpen(
                session.window(), tr("Import recorder logs"), TableImport::filter());
            !paths.isEmpty()) {
            RecordingDialog::start(session, paths, tail());
        }
    };
    const auto recorderFolder = [&session, tail] {
        if (const QString path = session.prompts().folderToOpen(session.window(), tr("Import recorder logs"));
            !path.isEmpty()) {
            RecordingDialog::start(session, {path}, tail());
        }
    };
    return {
        makeAction(owner, "importDueList", tr("Due list…"), dueListFile),
        makeAction(
            owner, "importLogbook", tr("Logbook…"), [=] { logbookFile(tr("Import logbook")); },
            QKeySequence(tr("Ctrl+L"))),
        makeAction(owner, "pasteLogbook", tr("Logbook from the clipboard…"),
                   [&session] { LogbookDialog::start(session, TableImport::clipboard()); }),
        makeAction(owner, "importCounts", tr("Fatigue meter counts…"),
                   [=] { logbookFile(tr("Import fatigue meter counts")); }),
        makeAction(owner, "importRecording", tr("Recorder logs…"), recorderFiles, QKeySequence(tr("Ctrl+R"))),
        makeAction(owner, "importRecordingFolder", tr("A folder of recorder logs…"), recorderFolder)};
}

void Imports::startWithTables(Session& session, const QStringList& paths, const QString& tail)
{
    const Result<bool> recorded = attempt([&] {
        if (QFileInfo(paths.front()).isDir()) {
            return true;
        }
        TableReader table({paths.front()}, {});
        return startAtLoadFactor(table);
    });
    if (!session.succeeded(recorded)) {
        return;
    }
    if (*recorded) {
        RecordingDialog::start(session, paths, tail);
    } else if (paths.size() == 1 && holdsDueList({paths.front()})) {
        DueListDialog::start(session, {paths.front()});
    } else if (paths.size() == 1) {
        LogbookDialog::start(session, {paths.front()});
    } else {
        session.complain({Message::tr("Import logbooks one at a time, since each has its own preview.")});
    }
}

} // namespace sparwatch
