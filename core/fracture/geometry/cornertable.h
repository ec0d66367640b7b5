#pragma once

#include "core/fracture/geometry/cornerformulas.h"

#include <atomic>
#include <mutex>

namespace sparwatch {

// What the finite elements make of the formulas for a corner crack, in one part. Their table is interpolated
// once, onto a grid of this part's cracks. Past the table its nearest ratio is held, with margins that keep K
// high.
class CornerTable {
public:
    CornerTable(const HoleShape& shape, double thickness);
    // The runs of a sweep, and the like locations of a type, share one.
    static std::shared_ptr<const CornerTable> of(const HoleShape& shape, double thickness);

    [[nodiscard]] CornerLoads corrected(const CornerLoads& byFormulas, const Crack& crack) const;
    [[nodiscard]] std::vector<Message> cautions(const Crack& crack) const;

private:
    // On the face and in the bore under tension, then under a pin.
    using Ratios = std::array<double, 4>;

    void fill() const;
    // The table ends at the far face or near the edge, whichever a crack of this a/c comes to first.
    [[nodiscard]] double deepest(double aspect) const;

    HoleShape m_shape;
    double m_thickness;
    // How many times too thick or too thin it is for the table; at most 1 within it.
    double m_thicknessExcess;
    // By a/c, and by depth within each. It is made when it is first needed.
    mutable std::vector<Ratios> m_grid;
    mutable std::once_flag m_filled;
    mutable std::atomic<bool> m_isFilled = false;
};

} // namespace sparwatch
