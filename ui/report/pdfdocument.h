#pragma once

#include "ui/plots/chart.h"
#include "ui/text/texttable.h"

#include <QBuffer>
#include <QDateTime>
#include <QPainter>
#include <QPdfWriter>

namespace sparwatch {

enum class Paper { A4, Letter };

struct ReportOptions {
    Formats formats;
    Paper paper = Paper::A4;
    QDateTime time = QDateTime::currentDateTime();
};

// Flows headings, paragraphs, tables and charts down numbered pages. All text is drawn as plain text.
class PdfDocument {
    Q_DECLARE_TR_FUNCTIONS(PdfDocument)

public:
    PdfDocument(const QString& title, const ReportOptions& options,
                QPageLayout::Orientation orientation = QPageLayout::Portrait);

    void heading(const QString& text);
    void subheading(const QString& text);
    void paragraph(const QString& text);
    void note(const QString& text);
    void callout(const TonedText& headline, const QString& text);
    // The headings repeat on each page.
    void table(const TextTable& table);
    // Side by side.
    void charts(const std::vector<Chart>& charts, double height);
    // After a note that the signers should have before them.
    void signatures(const QString& last = {});
    // A second line at the foot of every page.
    void setFootnote(const QString& text) { m_footnote = text; }

    Result<> save(const QString& path);

private:
    using Drawing = std::function<void(QPainter&)>;

    static QFont font(int pixels, bool bold = false);
    [[nodiscard]] double heightOf(const QString& text, const QFont& font, double width);
    // Starts a new page unless this much fits, together with the headings that wait for it.
    void makeRoom(double height);
    void putText(const QRectF& area, const QString& text, const QFont& font, const QColor& colour,
                 int alignment = Qt::AlignLeft);
    void flowText(const QString& text, const QFont& font, const QColor& colour);
    void putRule(double y, double from, double to, const QColor& colour);
    QList<double> columnWidths(const TextTable& table);
    double rowHeight(const QList<Cell>& row, const QList<double>& widths, const QFont& font);
    void putRow(const QList<Cell>& row, const QList<double>& widths, const QList<bool>& numeric,
                const QFont& font);

    QString m_title;
    QString m_footnote;
    QBuffer m_buffer;
    QPdfWriter m_writer;
    double m_width = 0;
    double m_height = 0;
    double m_y = 0;
    std::vector<std::pair<QString, QFont>> m_waitingHeadings;
    std::vector<std::vector<Drawing>> m_pages{1};
};

} // namespace sparwatch
