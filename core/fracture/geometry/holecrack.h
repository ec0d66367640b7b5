#pragma once

#include "core/fracture/geometry/geometry.h"
#include "core/fracture/geometry/twocracktable.h"

namespace sparwatch {

// Through cracks at a hole or in a lug, of length c from the bore. One crack near an edge is from the tables.
// In a wide plate, and for two cracks, it is a fit to Bowie's results with Newman's width correction.
// Two cracks also have tables of their own, which give the pin, and the tension where that is higher.
class HoleCrack : public Geometry {
public:
    static Fields plateFields();
    static Fields lugFields();
    // Which of the two it is follows from the fields.
    explicit HoleCrack(const Values& values);

    [[nodiscard]] PerTip intensityPerStress(const Crack& crack) const override;
    [[nodiscard]] double longestCrack() const override;
    [[nodiscard]] double grossPerStress() const override;
    [[nodiscard]] double ligamentShare(const Crack& crack) const override;
    [[nodiscard]] std::vector<Message> cautions(const Crack& crack) const override;

    [[nodiscard]] HoleBetas betas(double length) const;
    // β of an open hole in a wide plate.
    [[nodiscard]] double wideBeta(double length) const;

    [[nodiscard]] const HoleShape& shape() const { return m_shape; }
    [[nodiscard]] double count() const { return m_count; }
    // Over the loading's stress.
    [[nodiscard]] double bypass() const { return m_shape.isLug ? 0 : 1; }
    // The same, as it acts on K: with the factor for a pin that bends.
    [[nodiscard]] double bearing() const { return m_bearing * m_pinBending; }

private:
    [[nodiscard]] bool isTabulated() const;

    HoleShape m_shape;
    double m_count;
    double m_bearing;
    double m_pinBending;
    HoleTable m_table;
    std::optional<TwoCrackTable> m_twoCracks;
};

Field cornerSolutionField();
// It becomes the through crack.
GeometryPointer makeCornerCrack(const Values& values);

} // namespace sparwatch
