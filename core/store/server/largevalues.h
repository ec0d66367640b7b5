#pragma once

#include "core/store/server/serverlink.h"

// A reply shows that the line is alive only as each of its rows ends. So a value that could take long on a
// slow line is left out of its row, and fetched in pieces.

namespace sparwatch {

// Each CAST(column AS BLOB) then gives the value as UTF-8 or bytes, or a placeholder if that is large.
QString withLargeValuesLeftOut(QString sql);

// For a placeholder, the query whose rows are the pieces of its value, in order. Empty for any other cell.
std::optional<Statement> queryForPieces(const QVariant& cell);

} // namespace sparwatch
