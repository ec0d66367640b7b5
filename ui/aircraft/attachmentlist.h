#pragma once

#include "ui/session/session.h"
#include "ui/widgets/inputs.h"

#include <QPushButton>

namespace sparwatch {

// The files that an entry carries.
class AttachmentList : public QWidget {
    Q_OBJECT

public:
    AttachmentList(Session& session, std::vector<Attachment> attachments);

    [[nodiscard]] const std::vector<Attachment>& attachments() const { return m_attachments; }

private:
    void attach();
    void save();
    void showFiles();

    Session* m_session;
    std::vector<Attachment> m_attachments;
    ChoiceBox* m_files;
    QPushButton* m_save;
    QPushButton* m_remove;
};

} // namespace sparwatch
