#pragma once

#include "core/types/programme.h"

#include <mutex>

namespace sparwatch {

// A type with its design curves and programmes, one a location: all that a verdict needs. A location's model
// and curve include the growth factor of its reviews.
class DesignBasis {
public:
    // Raises a problem when a location has no finite, positive life.
    DesignBasis(AircraftType drawn, Progress* progress);

    AircraftType type;
    std::vector<DesignCurve> curves;
    std::vector<LoadTable> loads;
    std::vector<Programme> programmes;

    // The basis of one part that differs from the drawing, or whose crack grows `pace` times as fast. It
    // holds at that location only, and lives as long as the type's. Raises a problem if such a part has no
    // life.
    [[nodiscard]] const DesignBasis& ofPart(std::size_t location, const Configuration& configuration,
                                            double pace = 1) const;
    // The type's own, whichever part this one is of.
    [[nodiscard]] const DesignBasis& ofType() const { return *m_ofType; }
    // The same curves, for a type that differs only in how it is flown or judged. This must outlive it.
    [[nodiscard]] std::unique_ptr<const DesignBasis> flownAs(AircraftType other) const;

    // The type must have a location.
    [[nodiscard]] std::size_t shortestLived() const;
    // The same among those that the load factor drives, where a severity is taken.
    [[nodiscard]] std::optional<std::size_t> shortestLivedDriven() const;
    // A block spectrum must repeat ten times in a life (Godoy 2011, §6.1).
    [[nodiscard]] double longestMission() const;
    // The hours of design usage that would do a new part as much harm as these loads.
    [[nodiscard]] double designHoursOf(std::size_t location, std::span<const SegmentLoads> segments) const;
    // Its crack would first be looked for only after the service life has ended.
    [[nodiscard]] bool isNeverInspected(std::size_t location) const;
    [[nodiscard]] std::vector<Message> cautions(std::size_t location) const;

private:
    DesignBasis(const DesignBasis& like, AircraftType other);
    [[nodiscard]] std::unique_ptr<DesignBasis>
    makePart(std::size_t location, const Configuration& configuration, double pace) const;
    // The location's model and curve, so many times as fast as they are.
    void quicken(std::size_t location, double factor);

    const DesignBasis* m_ofType = this;
    const DesignBasis* m_curvesFrom = nullptr;
    // Of the two that follow, which are filled as they are needed.
    mutable std::recursive_mutex m_partsGuard;
    // What one design usage does to a new part, by location.
    mutable std::map<std::size_t, double> m_designHarm;
    mutable std::map<std::tuple<std::size_t, double, Configuration>, std::unique_ptr<const DesignBasis>>
        m_parts;
};

using BasisPointer = std::shared_ptr<const DesignBasis>;

inline BasisPointer makeDesignBasis(AircraftType type, Progress* progress = nullptr)
{
    return std::make_shared<const DesignBasis>(std::move(type), progress);
}

} // namespace sparwatch
