#pragma once

#include "core/base/fields.h"

namespace sparwatch {

// How a recorder writes the load factor: n = sign·value + offset.
struct LoadConvention {
    double sign = 1;
    double offset = 0;

    [[nodiscard]] double loadFactor(double value) const { return sign * value + offset; }
    [[nodiscard]] const Choice& choice() const;

    static const std::vector<Choice>& choices();
    static LoadConvention fromKey(const std::string& key);
};

// Settles the convention from a log's own values, in g, since two recorders can differ under one column name.
class ConventionFinder {
public:
    void add(double value);

    // Most of any log is level flight or taxiing, so its median is 1 g. Raises a problem when it cannot be.
    [[nodiscard]] LoadConvention convention() const;

private:
    static constexpr double step = 0.05;
    static constexpr double widest = 50;

    std::vector<std::size_t> m_counts =
        std::vector<std::size_t>(static_cast<std::size_t>(2 * widest / step) + 2);
    std::size_t m_total = 0;
    double m_lowest = 0;
    double m_highest = 0;
};

} // namespace sparwatch
