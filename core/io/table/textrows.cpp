#include "core/io/files/files.h"
#include "core/io/files/textdecoding.h"
#include "core/io/table/delimiter.h"
#include "core/io/table/rowsource.h"

#include <QBuffer>
#include <QFile>
#include <QStringDecoder>

#include <algorithm>

namespace sparwatch {
namespace {

std::string_view trimmed(std::string_view text)
{
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    for (;;) {
        if (!text.empty() && (text.front() == ' ' || text.front() == '\t')) {
            text.remove_prefix(1);
        } else if (!text.empty() && (text.back() == ' ' || text.back() == '\t')) {
            text.remove_suffix(1);
        } else if (text.starts_with(noBreakSpace)) {
            text.remove_prefix(noBreakSpace.size());
        } else if (text.ends_with(noBreakSpace)) {
            text.remove_suffix(noBreakSpace.size());
        } else {
            return text;
        }
    }
}

// Gives a text a line at a time, as 8-bit characters, without its byte-order mark and NUL padding.
class Lines {
public:
    explicit Lines(const TableInput& input) : m_path(input.path)
    {
        if (input.text) {
            auto buffer = std::make_unique<QBuffer>();
            buffer->setData(input.text->toUtf8());
            m_device = std::move(buffer);
        } else {
            m_device = std::make_unique<QFile>(input.path);
        }
        if (!m_device->open(QIODevice::ReadOnly)) {
            failIfHeld(m_path);
            failInFile(
                m_path,
                Message::tr("The file cannot be read: %1.").arg(m_device->errorString().toStdString()));
        }
        if (const auto wide = wideEncoding(m_device->peek(4))) {
            m_decoder.emplace(*wide);
        } else if (m_device->peek(3) == "\xEF\xBB\xBF") {
            m_device->skip(3);
        }
        refill();
    }

    [[nodiscard]] std::string_view opening() const { return m_buffer; }
    [[nodiscard]] int number() const { return m_number; }
    [[nodiscard]] bool lastWasUnterminated() const { return m_unterminated; }
    [[nodiscard]] double shareRead() const
    {
        return static_cast<double>(m_device->pos()) /
               static_cast<double>(std::max<qint64>(m_device->size(), 1));
    }
    [[noreturn]] void fail(const Message& cause, int line) const { failInFile(m_path, cause, line); }

    // Valid until the next call.
    std::optional<std::string_view> next()
    {
        std::size_t end = m_start;
        for (;;) {
            while (end < m_buffer.size() && m_buffer[end] != '\n' && m_buffer[end] != '\r') {
                ++end;
            }
            // One character more shows whether a CR has its LF.
            if (end + 1 < m_buffer.size() || m_device->atEnd()) {
                break;
            }
            end -= m_start;
            if (end > mostRowBytes) {
                fail(Message::tr("A row is longer than the limit of 1 MB. Is this a table?"), m_number + 1);
            }
            refill();
        }
        if (m_start >= m_buffer.size()) {
            return {};
        }
        const std::string_view line = std::string_view(m_buffer).substr(m_start, end - m_start);
        m_unterminated = end == m_buffer.size();
        m_start = end + (std::string_view(m_buffer).substr(end, 2) == "\r\n" ? 2 : 1);
        ++m_number;
        return line;
    }

private:
    void refill()
    {
        constexpr qint64 chunkBytes = 128 * 1024;
        QByteArray chunk = m_device->read(chunkBytes);
        if (chunk.isEmpty() && !m_device->atEnd()) {
            fail(Message::tr("The file cannot be read: %1.").arg(m_device->errorString().toStdString()),
                 m_number + 1);
        }
        if (m_decoder) {
            chunk = QString((*m_decoder)(chunk)).toUtf8();
        }
        // NUL is a recorder's padding, and 0x1A the end-of-file mark of old programs.
        chunk.removeIf([](char character) { return character == '\0' || character == '\x1A'; });
        m_buffer.erase(0, std::exchange(m_start, 0));
        m_buffer.append(chunk.constData(), chunk.size());
    }

    QString m_path;
    std::unique_ptr<QIODevice> m_device;
    std::optional<QStringDecoder> m_decoder;
    std::string m_buffer;
    std::size_t m_start = 0;
    int m_number = 0;
    bool m_unterminated = false;
};

class TextRows final : public RowSource {
public:
    TextRows(const TableInput& input, bool commaIsDecimal)
        : m_lines(input), m_delimiter(detectDelimiter(m_lines.opening(), commaIsDecimal))
    {
    }

    bool next(Row& row) override
    {
        const std::optional<std::string_view> line = m_lines.next();
        if (!line) {
            return false;
        }
        row.cells.clear();
        row.line = m_lines.number();
        if (line->find('"') != std::string_view::npos) {
            splitQuoted(*line, row);
        } else if (m_delimiter == ' ') {
            splitAtSpaces(trimmed(*line), row);
        } else {
            split(*line, row);
        }
        row.unterminated = m_lines.lastWasUnterminated();
        if (row.cells.size() > mostColumns) {
            m_lines.fail(Message::tr("A row has more than the limit of %1 columns.")
                             .arg(static_cast<double>(mostColumns)),
                         row.line);
        }
        return true;
    }

    [[nodiscard]] double shareRead() const override { return m_lines.shareRead(); }
    [[nodiscard]] char delimiter() const override { return m_delimiter; }

private:
    void split(std::string_view line, Row& row) const
    {
        for (std::size_t end = 0; end != std::string_view::npos;
             line.remove_prefix(std::min(end + 1, line.size()))) {
            end = line.find(m_delimiter);
            row.cells.push_back(trimmed(line.substr(0, end)));
        }
    }

    // Where a line has wide gaps, a single space lies within a cell, unless it stands between two numbers.
    // A unit in brackets stays with its heading.
    static void splitAtSpaces(std::string_view line, Row& row)
    {
        const bool hasWideGaps = line.find("  ") != std::string_view::npos;
        const auto isNumeric = [](char character) {
            return (character >= '0' && character <= '9') || character == '-' || character == '+';
        };
        while (!line.empty()) {
            std::size_t end = line.find_first_of(" \t");
            const auto joins = [&] {
                const char next = line[end + 1];
                return line[end] == ' ' &&
                       (next == '(' || next == '[' ||
                        (hasWideGaps && next != ' ' && !isNumeric(next) && !isNumeric(line[end - 1])));
            };
            while (end != std::string_view::npos && joins()) {
                end = line.find_first_of(" \t", end + 1);
            }
            row.cells.push_back(line.substr(0, end));
            line = trimmed(line.substr(std::min(end, line.size())));
        }
    }

    // A quote opens a cell only at its start; within it "" is a quote, and a line break is text.
    void splitQuoted(std::string_view line, Row& row)
    {
        m_cells.assign(1, {});
        std::size_t bytes = line.size();
        for (bool quoted = takeLine(line, false); quoted;) {
            const std::optional<std::string_view> more = m_lines.next();
            // A recorder that loses power may stop within a cell.
            if (!more && m_lines.number() == row.line && m_lines.lastWasUnterminated()) {
                m_cells.pop_back();
                break;
            }
            bytes += more ? more->size() + 1 : 0;
            if (!more || bytes > mostRowBytes) {
                m_lines.fail(Message::tr("A quote opens here and is never closed."), row.line);
            }
            m_cells.back() += '\n';
            quoted = takeLine(*more, true);
        }
        for (const std::string& cell : m_cells) {
            row.cells.push_back(trimmed(cell));
        }
    }

    bool takeLine(std::string_view line, bool quoted)
    {
        for (std::size_t i = 0; i < line.size(); ++i) {
            std::string& cell = m_cells.back();
            if (line[i] == '"' && quoted && line.substr(i, 2) == "\"\"") {
                cell += line[i++];
            } else if (line[i] == '"' && (quoted || trimmed(cell).empty())) {
                quoted = !quoted;
            } else if (line[i] != m_delimiter || quoted) {
                cell += line[i];
            } else if (m_delimiter != ' ' || !cell.empty()) {
                m_cells.emplace_back();
            }
        }
        return quoted;
    }

    Lines m_lines;
    char m_delimiter;
    std::vector<std::string> m_cells;
};

} // namespace

std::unique_ptr<RowSource> openTextRows(const TableInput& input, bool commaIsDecimal)
{
    return std::make_unique<TextRows>(input, commaIsDecimal);
}

} // namespace sparwatch
