#pragma once

#include "core/store/fleetstore.h"

namespace sparwatch {

// Revision 0 stands for a type that is not in the file.
struct TypeChange {
    QString typeId;
    qint64 before = 0;
    qint64 after = 0;
};

struct AircraftChange {
    std::optional<AircraftRow> before;
    std::optional<AircraftRow> after;
};

struct TimelineChange {
    qint64 aircraft = 0;
    std::size_t position = 0;
    std::vector<Entry> before;
    std::vector<Entry> after;

    // False, with nothing changed, unless `before` stands at `position`.
    [[nodiscard]] bool applyTo(std::vector<Entry>& entries) const;
};

// An empty side stands for a fact that is not in the file.
struct FactChange {
    QString key;
    QJsonObject before;
    QJsonObject after;
};

// Every edit is a list of these. Each holds both sides, so the audit trail is also the undo stack.
using Change = std::variant<TypeChange, AircraftChange, TimelineChange, FactChange>;

std::vector<Change> inverted(std::vector<Change> changes);

QString changesToText(const std::vector<Change>& changes);
std::vector<Change> changesFromText(const QString& text);
std::vector<qint64> revisionsPutInForce(const QString& changesText);

} // namespace sparwatch
