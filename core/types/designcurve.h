#pragma once

#include "core/base/monotonecurve.h"
#include "core/base/progress.h"
#include "core/types/loadtable.h"

namespace sparwatch {

// Crack length against hours for an aircraft flown exactly to design. Where there is no crack, the share of
// the life that is used stands in for its size.
class DesignCurve {
public:
    enum class End { Toughness, NetSection, GeometryRange, LastRow, LifeUsed, LinkUp };

    struct Sample {
        double hours;
        Crack crack;
    };

    DesignCurve(std::vector<Sample> samples, double inspectionFactor, double checkStress, End end,
                MonotoneCurve::Start start = MonotoneCurve::Start::AlongChord);

    [[nodiscard]] double life() const { return samples().back().x; }
    [[nodiscard]] double finalSize() const { return samples().back().y; }
    [[nodiscard]] const Crack& finalCrack() const { return m_samples.back().crack; }
    // To the first inspection: one stage, or the threshold.
    [[nodiscard]] double interval() const { return life() / m_inspectionFactor; }
    [[nodiscard]] double sizeAt(double hours) const { return m_curve.at(hours); }
    // With the shape that a part-through crack has by then.
    [[nodiscard]] Crack crackAt(const Geometry& geometry, double hours) const;
    [[nodiscard]] std::vector<Crack> cracks() const;
    // The crack as it breaks through, and the hour of that. Empty if it does not.
    [[nodiscard]] std::optional<Sample> breakThrough(const Geometry& geometry) const;
    [[nodiscard]] double equivalentHours(double size) const { return m_curve.inverse(size); }

    // The same sizes, reached in so many times fewer hours.
    [[nodiscard]] DesignCurve faster(double factor) const;

    // Whether an inspection at these equivalent hours falls before the end of the life.
    [[nodiscard]] bool isInspection(double hours) const;
    // The end of each stage: the inspections, then the life.
    [[nodiscard]] std::vector<Point> stageEnds() const;
    // Growth an hour over the stage that holds this size.
    [[nodiscard]] double stageMeanSlope(double size) const;

    // The highest check stress in the design usage.
    [[nodiscard]] double checkStress() const { return m_checkStress; }
    [[nodiscard]] End end() const { return m_end; }
    [[nodiscard]] const Curve& samples() const { return m_curve.points(); }

private:
    std::vector<Sample> m_samples;
    MonotoneCurve m_curve;
    double m_inspectionFactor;
    double m_checkStress;
    End m_end;
};

// Raises a problem when the location has no finite, positive life.
DesignCurve makeDesignCurve(const AircraftType& type, std::size_t location, Progress* progress);

} // namespace sparwatch
