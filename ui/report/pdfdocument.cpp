#include "ui/report/pdfdocument.h"

#include "core/io/files/plaintext.h"
#include "core/io/files/qtdays.h"
#include "ui/plots/chartexport.h"
#include "ui/plots/colours.h"
#include "ui/report/pdfstyle.h"

#include <QGuiApplication>

#include <numeric>

namespace sparwatch {
namespace {

constexpr double barHeight = 4;
constexpr int headlineSize = 16;
constexpr double calloutMargins = 3 * gap;
constexpr double footerHeight = 38;
constexpr QMarginsF cellPadding(6, 2.5, 6, 2.5);

QFont fontOf(const Cell& cell, QFont font)
{
    font.setBold(font.bold() || cell.leads);
    return font;
}

// Most cells of a long table do, and this is much quicker than laying them out.
bool fitsOnOneLine(const QString& text, const QFontMetricsF& metrics, double width)
{
    const auto advance = [&](double before, QChar character) {
        return before + (character.isPrint() ? metrics.horizontalAdvance(character) : width);
    };
    constexpr double roomForKerning = 0.95;
    return std::accumulate(text.begin(), text.end(), 0.0, advance) < roomForKerning * width;
}

double sum(const QList<double>& values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}

} // namespace

PdfDocument::PdfDocument(const QString& title, const ReportOptions& options,
                         QPageLayout::Orientation orientation)
    : m_title(withoutControls(title)), m_writer(&m_buffer)
{
    m_writer.setResolution(Printout::resolution);
    m_writer.setPageLayout({QPageSize(options.paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter),
                            orientation, QMarginsF(17, 15, 17, 12), QPageLayout::Millimeter});
    m_width = m_writer.width();
    m_height = m_writer.height() - footerHeight;

    flowText(title, font(21, true), navy);
    m_y -= gap / 2;
    note(tr("Sparwatch %1, %2 %3")
             .arg(SPARWATCH_VERSION, Formats::date(dayIfValid(options.time.date())),
                  options.time.toString("HH:mm t")));
}

QFont PdfDocument::font(int pixels, bool bold)
{
    QFont font = QGuiApplication::font();
    font.setPixelSize(pixels);
    font.setBold(bold);
    // A ligature would hide “fly” from a search in the PDF.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

double PdfDocument::heightOf(const QString& text, const QFont& font, double width)
{
    const QFontMetricsF metrics(font, &m_writer);
    const QRectF unbounded(0, 0, width, 1e6);
    const QString shown = withoutControls(text);
    if (fitsOnOneLine(shown, metrics, width)) {
        return metrics.height();
    }
    const QRectF atWords = metrics.boundingRect(unbounded, Qt::TextWordWrap, shown);
    return std::max(metrics.height(),
                    atWords.width() <= width + 1
                        ? atWords.height()
                        : metrics.boundingRect(unbounded, Qt::TextWrapAnywhere, shown).height());
}

void PdfDocument::newPage()
{
    m_pages.emplace_back();
    m_y = 0;
    m_lastBreak = {};
}

void PdfDocument::makeRoom(double height)
{
    const auto headings = std::exchange(m_waitingHeadings, {});
    for (const auto& [text, font] : headings) {
        height += heightOf(text, font, m_width) + 1.5 * gap;
    }
    if (m_y > 0 && m_y + height > m_height) {
        newPage();
    }
    m_lastBreak = {m_pages.back().size(), m_y};
    for (const auto& [text, font] : headings) {
        m_y += m_y > 0 ? gap : 0;
        const double needed = heightOf(text, font, m_width);
        putText({0, m_y, m_width, needed}, text, font, navy);
        m_y += needed + gap / 2;
    }
}

void PdfDocument::putText(const QRectF& area, const QString& text, const QFont& font, const QColor& colour,
                          int alignment)
{
    m_pages.back().emplace_back([=, shown = withoutControls(text)](QPainter& painter) {
        painter.setFont(font);
        painter.setPen(colour);
        const bool wordsFit = fitsOnOneLine(shown, QFontMetricsF(font, painter.device()), area.width()) ||
                              painter.boundingRect(area, Qt::TextWordWrap, shown).width() <= area.width() + 1;
        painter.drawText(
            area, alignment | Qt::TextDontClip | (wordsFit ? Qt::TextWordWrap : Qt::TextWrapAnywhere), shown);
    });
}

void PdfDocument::flowText(const QString& text, const QFont& font, const QColor& colour)
{
    if (text.isEmpty()) {
        return;
    }
    const double height = heightOf(text, font, m_width);
    makeRoom(height);
    putText({0, m_y, m_width, height}, text, font, colour);
    m_y += height + gap;
}

void PdfDocument::putRule(double y, double from, double to, const QColor& colour)
{
    m_pages.back().emplace_back(
        [=](QPainter& painter) { painter.fillRect(QRectF(from, y, to - from, 0.6), colour); });
}

void PdfDocument::heading(const QString& text)
{
    m_waitingHeadings.emplace_back(text, font(15, true));
}

void PdfDocument::subheading(const QString& text)
{
    m_waitingHeadings.emplace_back(text, font(bodySize, true));
}

void PdfDocument::paragraph(const QString& text)
{
    flowText(text, font(bodySize - 1), black);
}

// It belongs to what stands above it.
void PdfDocument::note(const QString& text)
{
    const Break above = m_lastBreak;
    const std::size_t pages = m_pages.size();
    flowText(text, font(smallSize), grey);
    m_lastBreak = pages == m_pages.size() && above.y > 0 ? above : m_lastBreak;
}

void PdfDocument::callout(const TonedText& headline, const QString& text)
{
    const double inner = m_width - calloutMargins;
    const QFont large = font(headlineSize, true);
    const double headlineHeight = heightOf(headline.text, large, inner);
    const double textHeight = heightOf(text, font(bodySize), inner);
    const double height = heightOfCallout(headline, text) - gap;
    makeRoom(height);
    const QRectF box(0, m_y, m_width, height);
    m_pages.back().emplace_back([box, tone = headline.tone](QPainter& painter) {
        painter.fillRect(box, toneBackground(tone, false));
    });
    putText({1.5 * gap, m_y + gap, inner, headlineHeight}, headline.text, large, black);
    putText({1.5 * gap, m_y + 1.5 * gap + headlineHeight, inner, textHeight}, text, font(bodySize), black);
    m_y += height + gap;
}

// Narrow columns get what they ask for; the widest share the rest, and wrap.
QList<double> PdfDocument::columnWidths(const TextTable& table)
{
    const QFontMetricsF plain(font(smallSize), &m_writer);
    const QFontMetricsF bold(font(smallSize, true), &m_writer);
    const double padding = cellPadding.left() + cellPadding.right() + 2;
    QList<double> widths(table.rows.front().size(), 0);
    for (int column = 0; column < widths.size(); ++column) {
        for (const QString& word : table.headings.value(column).split(u' ')) {
            widths[column] = std::max(widths[column], bold.horizontalAdvance(word) + padding);
        }
        for (const QList<Cell>& row : table.rows) {
            const Cell& cell = row[column];
            widths[column] =
                std::max({widths[column], (cell.leads ? bold : plain).horizontalAdvance(cell.text) + padding,
                          plain.horizontalAdvance(cell.detail) + padding});
        }
    }
    if (table.headings.isEmpty() && widths.size() == 2) {
        constexpr double labelShare = 0.38;
        return {labelShare * m_width, (1 - labelShare) * m_width};
    }
    const double stretch = m_width / sum(widths);
    while (sum(widths) > m_width) {
        *std::ranges::max_element(widths) *= 0.99;
    }
    for (double& width : widths) {
        width *= std::max(stretch, 1.0);
    }
    return widths;
}

double PdfDocument::rowHeight(const QList<Cell>& row, const QList<double>& widths, const QFont& font)
{
    double height = 0;
    for (int column = 0; column < row.size(); ++column) {
        const Cell& cell = row[column];
        const double width = widths[column] - cellPadding.left() - cellPadding.right();
        height =
            std::max(height, heightOf(cell.text, fontOf(cell, font), width) + (cell.bar ? 2 * barHeight : 0) +
                                 (cell.detail.isEmpty() ? 0 : heightOf(cell.detail, font, width)));
    }
    return height + cellPadding.top() + cellPadding.bottom();
}

void PdfDocument::putBar(const QRectF& area, const Cell& cell)
{
    m_pages.back().emplace_back([area, cell](QPainter& painter) {
        painter.fillRect(area, cell.tone == Tone::Good ? paleGrey : toneBackground(cell.tone, false));
        painter.fillRect(QRectF(area.topLeft(), QSizeF(*cell.bar * area.width(), area.height())),
                         toneColour(cell.tone, false));
    });
}

void PdfDocument::putRow(const QList<Cell>& row, const QList<double>& widths, const QList<bool>& numeric,
                         const QFont& font, double x)
{
    const double height = rowHeight(row, widths, font);
    const double left = x;
    for (int column = 0; column < row.size(); ++column) {
        const Cell& cell = row[column];
        const QRectF box(x, m_y, widths[column], height);
        if (cell.tone != Tone::Plain && !cell.bar) {
            m_pages.back().emplace_back([box, tone = cell.tone](QPainter& painter) {
                painter.fillRect(box, toneBackground(tone, false));
            });
        }
        const QRectF inner = box - cellPadding;
        const int side = numeric.value(column) ? Qt::AlignRight : Qt::AlignLeft;
        putText(inner, cell.text, fontOf(cell, font), black, side);
        const double below = heightOf(cell.text, fontOf(cell, font), inner.width());
        if (cell.bar) {
            putBar({inner.left(), inner.top() + below + barHeight / 2, inner.width(), barHeight}, cell);
        }
        if (!cell.detail.isEmpty()) {
            putText(inner.adjusted(0, below + (cell.bar ? 2 * barHeight : 0), 0, 0), cell.detail, font, grey,
                    side);
        }
        x += widths[column];
    }
    m_y += height;
    putRule(m_y, left, m_width, font.bold() ? grey : paleGrey);
}

void PdfDocument::table(const TextTable& table)
{
    if (table.rows.isEmpty()) {
        return;
    }
    const TextTable aligned = table.aligned();
    const QList<double> widths = columnWidths(aligned);
    QList<bool> numeric;
    for (int column = 0; column < widths.size(); ++column) {
        numeric.append(aligned.isNumeric(column));
    }
    const QList<Cell> headings(aligned.headings.begin(), aligned.headings.end());
    const auto putHeadings = [=, this] {
        if (!headings.isEmpty()) {
            putRow(headings, widths, numeric, font(smallSize, true));
        }
    };
    constexpr qsizetype rowsKeptTogether = 4;
    double opening = headings.isEmpty() ? 0 : rowHeight(headings, widths, font(smallSize, true));
    for (const QList<Cell>& row : aligned.rows.first(std::min(rowsKeptTogether, aligned.rows.size()))) {
        opening += rowHeight(row, widths, font(smallSize));
    }
    makeRoom(opening);
    putHeadings();
    for (qsizetype i = 0; i < aligned.rows.size(); ++i) {
        if (m_y + rowHeight(aligned.rows[i], widths, font(smallSize)) > m_height) {
            newPage();
            putHeadings();
        }
        if (i >= rowsKeptTogether && i + rowsKeptTogether == aligned.rows.size()) {
            m_lastBreak = {m_pages.back().size(), m_y, putHeadings};
        }
        putRow(aligned.rows[i], widths, numeric, font(smallSize));
    }
    m_y += gap;
}

void PdfDocument::tableOnThisPage(const TextTable& table, int noteLines)
{
    const double room = m_height - m_y - gap - noteLines * (heightOf({}, font(smallSize), m_width) + gap);
    const QList<Cell> headings(table.headings.begin(), table.headings.end());
    const auto widthsAt = [&](double scale) {
        constexpr double firstWidth = 96;
        QList<double> widths(headings.size(),
                             (m_width / scale - firstWidth) / static_cast<double>(headings.size() - 1));
        widths.front() = firstWidth;
        return widths;
    };
    const auto heightAt = [&](double scale) {
        double height = rowHeight(headings, widthsAt(scale), font(smallSize, true));
        for (const QList<Cell>& row : table.rows) {
            height += rowHeight(row, widthsAt(scale), font(smallSize));
        }
        return scale * height;
    };
    // Below this it could not be read, and it goes on to more sheets.
    constexpr double smallest = 0.5;
    double scale = 1;
    while (scale >= smallest && heightAt(scale) > room) {
        scale -= 0.02;
    }
    if (scale < smallest) {
        this->table(table);
        return;
    }
    const QList<double> widths = widthsAt(scale);
    const double top = std::exchange(m_y, 0);
    const double width = std::exchange(m_width, m_width / scale);
    m_pages.back().emplace_back([top, scale](QPainter& painter) {
        painter.save();
        painter.translate(0, top);
        painter.scale(scale, scale);
    });
    putRow(headings, widths, {}, font(smallSize, true));
    for (const QList<Cell>& row : table.rows) {
        putRow(row, widths, {}, font(smallSize));
    }
    m_pages.back().emplace_back([](QPainter& painter) { painter.restore(); });
    m_width = width;
    m_y = top + scale * m_y + gap;
}

void PdfDocument::charts(const std::vector<Chart>& charts, double height)
{
    makeRoom(height);
    const double width = m_width / static_cast<double>(charts.size());
    double x = 0;
    for (const Chart& chart : charts) {
        m_pages.back().emplace_back([chart, area = QRectF(x, m_y, width, height)](QPainter& painter) {
            painter.setFont(font(smallSize));
            paintChart(painter, area, chart);
        });
        x += width;
    }
    m_y += height + gap / 2;
}

double PdfDocument::signaturesHeight(const QString& last, qsizetype lines)
{
    return static_cast<double>(lines) * blankHeight +
           (last.isEmpty() ? 0 : heightOf(last, font(smallSize), m_width) + gap);
}

double PdfDocument::roomAboveSignatures(const QString& last)
{
    return m_height - m_y - signaturesHeight(last, 2) - gap;
}

double PdfDocument::heightOfParagraph(const QString& text)
{
    return text.isEmpty() ? 0 : heightOf(text, font(bodySize - 1), m_width) + gap;
}

double PdfDocument::heightOfCallout(const TonedText& headline, const QString& text)
{
    const double inner = m_width - calloutMargins;
    return heightOf(headline.text, font(headlineSize, true), inner) + heightOf(text, font(bodySize), inner) +
           3.5 * gap;
}

double PdfDocument::heightOfTable(const TextTable& table)
{
    if (table.rows.isEmpty()) {
        return 0;
    }
    const TextTable aligned = table.aligned();
    const QList<double> widths = columnWidths(aligned);
    const QList<Cell> headings(aligned.headings.begin(), aligned.headings.end());
    double height = headings.isEmpty() ? 0 : rowHeight(headings, widths, font(smallSize, true));
    for (const QList<Cell>& row : aligned.rows) {
        height += rowHeight(row, widths, font(smallSize));
    }
    return height + gap;
}

void PdfDocument::carryOver()
{
    const Break from = m_lastBreak;
    std::vector<Drawing>& full = m_pages.back();
    const auto first = full.begin() + static_cast<std::ptrdiff_t>(from.drawing);
    const std::vector<Drawing> carried(first, full.end());
    full.erase(first, full.end());
    const double height = m_y - from.y;
    newPage();
    if (from.reopen) {
        from.reopen();
    }
    m_pages.back().emplace_back([carried, shift = m_y - from.y](QPainter& painter) {
        painter.save();
        painter.translate(0, shift);
        for (const Drawing& drawing : carried) {
            drawing(painter);
        }
        painter.restore();
    });
    m_y += height;
}

void PdfDocument::signatures(const QString& last, QList<QStringList> lines)
{
    if (lines.isEmpty()) {
        lines = {{tr("Prepared by"), tr("Signature"), tr("Date")},
                 {tr("Approved by"), tr("Signature"), tr("Date")}};
    }
    if (m_y + signaturesHeight(last, lines.size()) > m_height && m_lastBreak.y > 0) {
        carryOver();
    }
    note(last);
    for (const QStringList& line : lines) {
        blanks(line);
    }
    m_y += gap;
}

Printout PdfDocument::finish()
{
    const QRectF footer(0, m_height, m_width, footerHeight);
    for (std::size_t page = 0; page < m_pages.size(); ++page) {
        const QString number = tr("Page %1 of %2").arg(page + 1).arg(m_pages.size());
        m_pages[page].emplace_back(
            [footer, number, title = m_title, footnote = withoutControls(m_footnote)](QPainter& painter) {
                painter.setFont(font(smallSize));
                painter.setPen(grey);
                painter.drawText(
                    footer, Qt::AlignLeft | Qt::AlignBottom,
                    painter.fontMetrics().elidedText(title, Qt::ElideRight, qRound(0.8 * footer.width())));
                painter.drawText(footer.adjusted(0, 0, 0, -painter.fontMetrics().height()),
                                 Qt::AlignLeft | Qt::AlignBottom, footnote);
                painter.drawText(footer, Qt::AlignRight | Qt::AlignBottom, number);
            });
    }
    return {m_title, m_writer.pageLayout(), std::move(m_pages)};
}

} // namespace sparwatch
