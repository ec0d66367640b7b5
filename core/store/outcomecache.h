#pragma once

#include "core/planning/judge.h"

#include <QByteArray>

namespace sparwatch {

// The cached outcome of an entry. `key` names what it was computed from; the outcome is only given
// back for the same key and the same engine, and is otherwise worked out again from the record.
QByteArray encodeOutcome(const Outcome& outcome, const QByteArray& key);
std::optional<Outcome> decodeOutcome(const QByteArray& cached, const QByteArray& key);

} // namespace sparwatch
