#pragma once

#include "core/record/entrykind.h"
#include "core/types/designbasis.h"

#include <random>

// Made-up true histories of a pair of aircraft, with every kind of entry.

namespace sparwatch::testing {

struct Fact {
    // Its date, time or hours put it in order against every other fact of its story. Both sides of a swap
    // have the same, but for their hours.
    Entry entry;
    std::size_t tail = 0;
    std::optional<double> otherHours;
    // The fact that it answers by name.
    std::optional<std::size_t> names;
    // The step of the calendar at which it happened.
    std::size_t step = 0;
};

using Story = std::vector<Fact>;

class Stories {
public:
    static constexpr std::size_t steps = 16;
    static constexpr const char* task = "Check";

    struct Options {
        // Some of the sorties that a story's hours count are missing from it.
        bool hasGaps = false;
        bool mixesMissions = false;
    };

    Stories(BasisPointer basis, unsigned seed, Options options)
        : m_basis(std::move(basis)), m_options(options), m_random(seed)
    {
    }

    // The same for all stories. Some steps share a day.
    static Day dayOf(std::size_t step);
    Story next();

    // The standard's distributions differ between libraries.
    std::size_t below(std::size_t count) { return m_random() % count; }
    double between(double low, double high);
    bool chance(double share) { return between(0, 1) < share; }

private:
    Fact anyFact(const Story& story, std::size_t step);
    Entry::Event anySortie(bool isShort);
    std::optional<std::size_t> anyOpen(const Story& story, std::size_t tail, const Entry& answer);

    BasisPointer m_basis;
    Options m_options;
    std::mt19937 m_random;
};

} // namespace sparwatch::testing
