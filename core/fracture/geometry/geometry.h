#pragma once

#include "core/base/fields.h"
#include "core/fracture/geometry/intensitytable.h"

#include <mutex>

namespace sparwatch {

// In m. The length is the size that users see: from the edge of a hole, or half of a centre crack.
// A through crack has no depth.
struct Crack {
    double length = 0;
    double depth = 0;

    bool operator==(const Crack&) const = default;
};

// A value for the tip that lengthens the crack, and one for the tip that deepens it.
struct PerTip {
    double length = 0;
    double depth = 0;
};

enum class Tip { Length, Depth };

// Of a Crack or a PerTip.
template <typename Pair>
constexpr auto& atTip(Pair& pair, Tip tip)
{
    return tip == Tip::Length ? pair.length : pair.depth;
}

class Geometry {
public:
    virtual ~Geometry() = default;

    // K for a remote stress of 1 MPa, in √m. Valid for cracks up to longestCrack().
    [[nodiscard]] virtual PerTip intensityPerStress(const Crack& crack) const = 0;
    [[nodiscard]] virtual double longestCrack() const = 0;
    [[nodiscard]] virtual double shortestCrack() const { return 0; }
    // What the solution adds to the length to get the size in √(π·size).
    [[nodiscard]] virtual double sizeOffset() const { return 0; }
    // The depth at which a part-through crack becomes a through crack; 0 where cracks are always through.
    [[nodiscard]] virtual double thickness() const { return 0; }
    // The share of the section that still carries load; 1 where the solution has no width.
    [[nodiscard]] virtual double ligamentShare(const Crack& /*crack*/) const { return 1; }
    // The highest stress on the whole section for a stress of 1, with any pin load and bending.
    [[nodiscard]] virtual double grossPerStress() const { return 1; }
    // What is left between the tip and that of a neighbouring crack, if there is one.
    [[nodiscard]] virtual std::optional<double> gapToNeighbour(const Crack& /*crack*/) const { return {}; }
    // In m², where the loading is a force. The stress is the force over it.
    [[nodiscard]] virtual std::optional<double> loadedArea() const { return {}; }
    // What a reader should know of K at this crack: above all, where it is past a formula's range.
    [[nodiscard]] virtual std::vector<Message> cautions(const Crack& /*crack*/) const { return {}; }
    // What multiplies K in the growth law at a stress ratio, for tips at a free surface.
    [[nodiscard]] virtual PerTip surfaceFactor(const Crack& /*crack*/, double /*ratio*/) const
    {
        return {1, 1};
    }

    [[nodiscard]] bool covers(const Crack& crack) const { return crack.length < longestCrack(); }
    [[nodiscard]] double netStress(const Crack& crack, double stress) const;
    [[nodiscard]] double beta(const Crack& crack) const;
    [[nodiscard]] double peakIntensity(const Crack& crack, double stress) const;
    [[nodiscard]] Crack heldInRange(const Crack& crack) const;
    // The same shape at another length; a through crack once it is deeper than the part.
    [[nodiscard]] Crack resized(const Crack& crack, double length) const;
    // Raises a problem when the solution does not cover this length.
    void checkLength(double length) const;
    // Made when it is first needed.
    [[nodiscard]] const IntensityTable& intensityTable() const;

private:
    mutable std::once_flag m_tabulated;
    mutable std::optional<IntensityTable> m_table;
};

using GeometryPointer = std::shared_ptr<const Geometry>;

const Catalogue<GeometryPointer>& geometryCatalogue();

} // namespace sparwatch
