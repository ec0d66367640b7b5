#pragma once

#include "core/io/table/workbook.h"
#include "core/io/table/zippart.h"

#include <QXmlStreamReader>

namespace sparwatch {

// One XML file inside a workbook's zip. It raises a problem where that is damaged or too large.
class XmlPart {
public:
    XmlPart(const Package& package, const QString& name, qint64 mostBytes);

    [[nodiscard]] bool exists() const { return m_file.isOpen(); }
    [[nodiscard]] double shareRead() const;
    // With any prefix. Valid until the next call.
    [[nodiscard]] QStringView attribute(const char* name);

    // False at the end of the part.
    bool nextToken();
    // Goes to the next start tag of any name; false at the end of the part, or of the element `within`.
    bool nextTag(QStringView within = {});
    // From a start tag to its end tag.
    void skipElement();
    // The same, and gives its text without that of its children.
    QString elementText();
    // For the text of one cell, which has a limit.
    void appendText(QString& text, QStringView more) const;
    // Counts bytes that the file only stands for, as a repeated row does, towards the limit.
    void expandBy(qint64 bytes);

    QXmlStreamReader xml;

private:
    void checkSize(qint64 bytes) const;
    [[noreturn]] void failAsTooLong() const;

    QString m_path;
    ZipPart m_file;
    qint64 m_mostBytes;
    qint64 m_expansion = 0;
    int m_depth = 0;
    QXmlStreamAttributes m_attributes;
};

} // namespace sparwatch
