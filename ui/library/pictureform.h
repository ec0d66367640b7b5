#pragma once

#include "ui/forms/fieldform.h"

#include <QLabel>
#include <QPushButton>

namespace sparwatch {

// A location's own picture, which its work card shows in place of a sketch.
class PictureForm : public JsonForm {
    Q_OBJECT

public:
    explicit PictureForm(Session& session);

    void load(const QJsonObject& object) override;
    void store(QJsonObject& object) const override;

private:
    void choose();
    void setPicture(const QString& base64);

    Session* m_session;
    QString m_base64;
    QLabel* m_picture;
    QPushButton* m_remove;
};

} // namespace sparwatch
