#include "ui/aircraft/attachmentlist.h"

#include "core/actions/upkeepactions.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

AttachmentList::AttachmentList(Session& session, std::vector<Attachment> attachments)
    : m_session(&session), m_attachments(std::move(attachments)), m_files(new ChoiceBox("attachments")),
      m_save(makeButton(this, "saveAttachment", tr("Save a copy…"), [this] { save(); })),
      m_remove(makeButton(this, "removeAttachment", tr("Remove"), [this] {
          m_attachments.erase(m_attachments.begin() + m_files->currentIndex());
          showFiles();
      }))
{
    QPushButton* add = makeButton(this, "attach", tr("Attach…"), [this] { attach(); });
    for (QPushButton* button : {add, m_save, m_remove}) {
        button->setAutoDefault(false);
    }
    m_files->setAccessibleName(tr("Files"));
    m_files->setPlaceholderText(tr("no files"));
    m_files->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setLayout(row({m_files, add, m_save, m_remove}));
    showFiles();
}

void AttachmentList::attach()
{
    for (const QString& path : m_session->prompts().filesToOpen(
             this, tr("Attach files"), tr("Documents and pictures (*.pdf *.png *.jpg *.jpeg *.txt)"))) {
        if (const Result<Attachment> file = attachmentFrom(path); m_session->succeeded(file)) {
            m_attachments.push_back(*file);
        }
    }
    showFiles();
}

void AttachmentList::save()
{
    const Attachment& file = m_attachments[m_files->currentIndex()];
    m_session->saveAs(m_save->text(), text(file.name), {},
                      [&](const QString& path) { return saveAttachment(*m_session->fleet(), file, path); });
}

void AttachmentList::showFiles()
{
    m_files->clear();
    for (const Attachment& file : m_attachments) {
        m_files->addItem(text(file.name));
    }
    m_files->setCurrentIndex(m_files->count() - 1);
    for (QWidget* widget : QList<QWidget*>{m_files, m_save, m_remove}) {
        widget->setEnabled(!m_attachments.empty());
    }
}

} // namespace sparwatch
