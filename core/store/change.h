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
    // From a row of format 4 or earlier, whose entries and position are those of before the upgrade.
    bool predatesUpgrade = false;
};

// Puts `after` in the place of `before`. False, with nothing changed, unless that stands at `position`.
template <typename Item>
[[nodiscard]] bool spliced(std::vector<Item>& items, std::size_t position, const std::vector<Item>& before,
                           const std::vector<Item>& after)
{
    if (position > items.size() || before.size() > items.size() - position ||
        !std::ranges::equal(before, std::span(items).subspan(position, before.size()))) {
        return false;
    }
    const auto first = items.begin() + static_cast<std::ptrdiff_t>(position);
    items.insert(items.erase(first, first + std::ssize(before)), after.begin(), after.end());
    return true;
}

// An empty side stands for a fact that is not in the file.
struct FactChange {
    QString key;
    QJsonObject before;
    QJsonObject after;
};

// Every edit is a list of these. Each holds both sides, so the audit trail is also the undo stack.
using Change = std::variant<TypeChange, AircraftChange, TimelineChange, FactChange>;

std::vector<Change> inverted(std::vector<Change> changes);

// An audit row holds its changes as a JSON list, in UTF-8.
QByteArray changeToText(const Change& change);
// The same, where the stored forms of the entries after the change are at hand.
QByteArray changeToText(const TimelineChange& change, const QByteArrayList& after);
std::vector<Change> changesFromText(const QByteArray& text);
std::vector<qint64> revisionsPutInForce(const QByteArray& changesText);

} // namespace sparwatch
