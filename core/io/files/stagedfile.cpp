#include "core/io/files/stagedfile.h"

#include "core/io/files/fileaccess.h"
#include "core/io/files/files.h"

#include <QFileInfo>

namespace sparwatch {

StagedFile::StagedFile(const QString& target)
    : m_target(target), m_folder(QFileInfo(target).absoluteDir().filePath(".sparwatch-XXXXXX"))
{
    if (!m_folder.isValid()) {
        failToWrite(target, m_folder.errorString());
    }
    letFilesLeave(m_folder.path());
}

void StagedFile::build(const std::function<void(const QString&)>& work) const
{
    try {
        work(path());
    } catch (Failure& failure) {
        if (failure.problem.file == path().toStdString()) {
            failure.problem.file = m_target.toStdString();
        }
        throw;
    }
}

void StagedFile::publish(const QString& accessModel)
{
    if (!accessModel.isEmpty()) {
        copyAccess(accessModel, path());
    }
    if (QFile staged(path()); !staged.rename(m_target)) {
        refuseExistingFile(m_target);
        failToWrite(m_target, staged.errorString());
    }
    syncFolderOf(m_target);
}

void StagedFile::replaceTarget()
{
    replaceFile(path(), m_target);
    syncFolderOf(m_target);
}

void refuseExistingFile(const QString& path)
{
    if (QFileInfo::exists(path)) {
        failInFile(path, Message::tr("A file of this name already exists. It was left as it is."));
    }
}

} // namespace sparwatch
