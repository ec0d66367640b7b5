#pragma once

#include <cstddef>
#include <vector>

namespace sparwatch {

struct Point {
    double x = 0;
    double y = 0;

    bool operator==(const Point&) const = default;
};

using Curve = std::vector<Point>;

// Collects a curve of any length in bounded memory. It keeps the first, last, highest and
// lowest point of each stretch of x, which must not decrease.
class ThinnedCurve {
public:
    explicit ThinnedCurve(std::size_t capacity) : m_capacity(capacity) {}

    void add(Point point);
    [[nodiscard]] Curve points() const;

private:
    struct Stretch {
        Point first;
        Point lowest;
        Point highest;
        Point last;
        bool lowestFirst = true;
    };

    void place(Point point);
    void widen();

    std::size_t m_capacity;
    double m_width = 0;
    std::vector<Stretch> m_stretches;
};

Curve thinned(const Curve& curve, std::size_t capacity);

} // namespace sparwatch
