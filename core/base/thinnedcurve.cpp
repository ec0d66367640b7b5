#include "core/base/thinnedcurve.h"

namespace sparwatch {

Curve thinned(const Curve& curve, std::size_t capacity)
{
    ThinnedCurve collector(capacity);
    for (const Point& point : curve) {
        collector.add(point);
    }
    return collector.points();
}

} // namespace sparwatch
