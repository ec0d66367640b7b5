#include "core/io/table/xmlpart.h"

#include "core/io/files/files.h"

#include <algorithm>

namespace sparwatch {
namespace {

// Qt holds a whole tag or run of text in memory, and every element that is open.
constexpr qint64 mostTokenBytes = 8 * mostRowBytes;
constexpr int mostDepth = 200;

} // namespace

XmlPart::XmlPart(const Package& package, const QString& name, qint64 mostBytes)
    : m_path(package.path), m_file(package.zip, name), m_mostBytes(mostBytes)
{
    if (exists()) {
        checkSize(m_file.unpackedBytes());
        xml.setDevice(&m_file);
    }
}

double XmlPart::shareRead() const
{
    return static_cast<double>(xml.characterOffset()) /
           static_cast<double>(std::max<qint64>(m_file.unpackedBytes(), 1));
}

QStringView XmlPart::attribute(const char* name)
{
    m_attributes = xml.attributes();
    const auto found = std::ranges::find_if(m_attributes, [&](const QXmlStreamAttribute& attribute) {
        return attribute.name() == QLatin1String(name);
    });
    return found != m_attributes.end() ? found->value() : QStringView();
}

bool XmlPart::nextToken()
{
    const bool goesOn = exists() && !xml.atEnd();
    if (goesOn) {
        m_file.allow(mostTokenBytes);
        xml.readNext();
        m_depth += (xml.isStartElement() ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
        // The size that a zip declares can be wrong.
        checkSize(xml.characterOffset() + m_expansion);
    }
    if (m_file.isPastAllowed()) {
        failAsTooLong();
    }
    if (m_file.isDamaged() || xml.isDTD() || m_depth > mostDepth) {
        failAsNoWorkbook(m_path);
    }
    if (xml.hasError()) {
        failInFile(m_path, Message::tr("The workbook is damaged: %1").arg(xml.errorString().toStdString()));
    }
    return goesOn;
}

bool XmlPart::nextTag(QStringView within)
{
    while (nextToken()) {
        if (xml.isStartElement() || (xml.isEndElement() && xml.name() == within)) {
            return xml.isStartElement();
        }
    }
    return false;
}

void XmlPart::skipElement()
{
    for (qint64 depth = 1; depth > 0 && nextToken();) {
        depth += (xml.isStartElement() ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
    }
}

void XmlPart::appendText(QString& text, QStringView more) const
{
    if (text.size() + more.size() > mostTokenBytes) {
        failAsTooLong();
    }
    text += more;
}

QString XmlPart::elementText()
{
    QString text;
    while (nextToken() && !xml.isEndElement()) {
        xml.isStartElement() ? skipElement()
                             : appendText(text, xml.isCharacters() ? xml.text() : QStringView());
    }
    return text;
}

void XmlPart::failAsTooLong() const
{
    failInFile(m_path,
               Message::tr("A cell, or a run of blanks, in the workbook is longer than the limit of %1 MB.")
                   .arg(static_cast<double>(mostTokenBytes >> 20)));
}

void XmlPart::expandBy(qint64 bytes)
{
    m_expansion += bytes;
    checkSize(xml.characterOffset() + m_expansion);
}

void XmlPart::checkSize(qint64 bytes) const
{
    if (bytes > m_mostBytes) {
        failInFile(m_path, Message::tr("Unpacked, the workbook is larger than the limit of %1 MB.")
                               .arg(static_cast<double>(m_mostBytes >> 20)));
    }
}

} // namespace sparwatch
