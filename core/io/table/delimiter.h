#pragma once

#include <string_view>

namespace sparwatch {

// From the first part of a text. A space stands for columns parted by white space, and 0 for a single column.
char detectDelimiter(std::string_view opening, bool commaIsDecimal);

} // namespace sparwatch
