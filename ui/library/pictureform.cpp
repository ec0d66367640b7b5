#include "ui/library/pictureform.h"

#include "ui/widgets/widgets.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>

namespace sparwatch {

PictureForm::PictureForm(Session& session)
    : m_session(&session), m_picture(new QLabel),
      m_remove(makeButton(this, "removePicture", tr("Remove"), [this] {
          setPicture({});
          Q_EMIT edited();
      }))
{
    setLayout(row({makeButton(this, "choosePicture", tr("Picture for the work card…"), [this] { choose(); }),
                   m_remove, m_picture, nullptr}));
}

void PictureForm::load(const QJsonObject& object)
{
    setPicture(object["picture"].toString());
}

void PictureForm::store(QJsonObject& object) const
{
    object["picture"] = m_base64.isEmpty() ? QJsonValue(QJsonValue::Undefined) : m_base64;
}

void PictureForm::choose()
{
    const QString path = m_session->prompts().fileToOpen(this, tr("Picture of the location"),
                                                         tr("Pictures (*.png *.jpg *.jpeg)"));
    if (path.isEmpty()) {
        return;
    }
    QImageReader reader(path);
    reader.setAutoTransform(true);
    const QImage read = reader.read();
    if (read.isNull()) {
        m_session->complain(
            {.cause = Message::tr("This is not a picture that can be read."), .file = path.toStdString()});
        return;
    }
    // Enough for the card. Every revision of the type keeps a copy.
    constexpr QSize largest(1000, 500);
    QImage picture(read.size().scaled(read.size().boundedTo(largest), Qt::KeepAspectRatio).expandedTo({1, 1}),
                   QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter(&picture).drawImage(
        0, 0, read.scaled(picture.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    QBuffer bytes;
    picture.save(&bytes, "JPEG", 85);
    setPicture(QString::fromLatin1(bytes.data().toBase64()));
    Q_EMIT edited();
}

void PictureForm::setPicture(const QString& base64)
{
    m_base64 = base64;
    const QImage picture = QImage::fromData(QByteArray::fromBase64(base64.toLatin1()));
    m_picture->setPixmap(picture.isNull() ? QPixmap()
                                          : QPixmap::fromImage(picture.scaled(160, 80, Qt::KeepAspectRatio,
                                                                              Qt::SmoothTransformation)));
    m_remove->setVisible(!base64.isEmpty());
}

} // namespace sparwatch
