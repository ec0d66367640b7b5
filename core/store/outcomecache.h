#pragma once

#include "core/tracking/judge.h"

#include <QByteArray>

namespace sparwatch {

// Raise this whenever a result, or the layout of the cache, changes. enginerevisiontest holds the results to
// it.
inline constexpr int engineRevision = 18;

// What an outcome was computed from.
struct OutcomeKey {
    qint64 revision = 0;
    std::size_t position = 0;
    QByteArrayView entry;
};

// The cached outcome of an entry. It is only given back for the same key and the same engine, and is
// otherwise worked out again from the record.
QByteArray encodeOutcome(const Outcome& outcome, const OutcomeKey& key);
std::optional<Outcome> decodeOutcome(const QByteArray& cached, const OutcomeKey& key);

// What a release of an earlier format cached, which tells what an upgrade changes. That of format 1 or 2 has
// no known cracks or exceedances, since those releases kept none.
struct FormerOutcome {
    Outcome outcome;
    bool predatesFormat3 = false;
};
std::optional<FormerOutcome> decodeFormerOutcome(const QByteArray& cached, const OutcomeKey& key);

} // namespace sparwatch
