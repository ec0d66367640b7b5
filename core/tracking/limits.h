#pragma once

#include "core/tracking/aircraftstate.h"

namespace sparwatch {

// A known crack that would have to be inspected more often than this must not fly.
inline constexpr double leastIntervalHours = 10;

// One location's state, held against the design curve and the programme of its part. Hours are equivalent
// hours of the crack unless they say otherwise. It must not outlive the state.
class Limits {
public:
    // What ends the part's flying, short of a repair or a replacement.
    enum class Ending { None, DesignLife, ServiceLife, NearCritical };

    struct End {
        Ending cause = Ending::None;
        double hours = std::numeric_limits<double>::infinity();
    };

    Limits(const DesignBasis& basis, std::size_t location, const LocationState& state);

    [[nodiscard]] const DesignCurve& curve() const { return *m_curve; }
    [[nodiscard]] const Programme& programme() const { return *m_programme; }
    [[nodiscard]] double equivalentHours() const { return m_curve->equivalentHours(m_state->crack.extent()); }
    // Over the part's whole life.
    [[nodiscard]] double partHours() const;
    [[nodiscard]] End end() const;
    [[nodiscard]] bool isPastEnd() const;
    // Whether the next inspection comes before the end.
    [[nodiscard]] bool hasInspectionAhead() const;
    // The extents that a mission must not pass; infinite where there is none.
    [[nodiscard]] double inspectionSize() const;
    [[nodiscard]] double endSize() const;

    // Of a known crack.
    [[nodiscard]] double crackInterval() const;
    [[nodiscard]] bool needsRelease() const;
    // The flight hour at which a release runs out.
    [[nodiscard]] std::optional<double> releasedUntil() const;

private:
    const Policy* m_policy;
    const DesignCurve* m_curve = nullptr;
    const Programme* m_programme = nullptr;
    const LocationState* m_state;
};

// Marks the limits that a state has passed without flying there.
void notePassedLimits(const DesignBasis& basis, std::size_t location, LocationState& state, double hours);

// For a state whose configuration or pace has just changed from that of `former`. The crack and the hours
// flown stay as they are, and the hours to the next inspection change as the life does.
void moveToOwnCurve(const DesignBasis& basis, std::size_t location, LocationState& state,
                    const DesignCurve& former);

} // namespace sparwatch
