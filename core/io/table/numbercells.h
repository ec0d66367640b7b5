#pragma once

#include <optional>
#include <string_view>

namespace sparwatch {

// Reads numbers as spreadsheets write them: with a decimal point or comma, and perhaps with thousands
// grouped. "1,234" can be either, so it is read by what the file's other numbers show.
class NumberCells {
public:
    struct Reading {
        std::optional<double> value;
        bool ambiguous = false;
    };

    // `statedMark` is '.' or ',' where the user has said which, and otherwise 0.
    NumberCells(char statedMark, char delimiter) : m_statedMark(statedMark), m_delimiter(delimiter) {}

    void learnFrom(std::string_view cell);
    [[nodiscard]] Reading read(std::string_view cell) const;
    [[nodiscard]] bool isNumber(std::string_view cell) const;

private:
    // For a separator that could be either; empty if nothing settles it.
    [[nodiscard]] std::optional<bool> isDecimalMark(char separator) const;

    char m_statedMark;
    char m_delimiter;
    bool m_seenPoint = false;
    bool m_seenComma = false;
};

} // namespace sparwatch
