#include "core/tracking/limits.h"

namespace sparwatch {

Limits::Limits(const DesignBasis& basis, std::size_t location, const LocationState& state)
    : m_policy(&basis.type.policy), m_state(&state)
{
    const DesignBasis& part = basisOfPart(basis, location, state);
    m_curve = &part.curves[location];
    m_programme = &part.programmes[location];
}

double Limits::partHours() const
{
    return equivalentHours() + m_state->hoursOffCurve + m_state->hoursBeforeRepair;
}

Limits::End Limits::end() const
{
    End end;
    if (m_state->known && m_state->crack.length() == 0) {
        // The life of such a location is the time to a crack.
        return {Ending::NearCritical, -1};
    }
    // With nothing to cut the crack, the intervals of threshold-repeat close up as a known crack's do.
    if (m_state->known || (m_programme->repeats && !m_programme->outlivesCrack())) {
        end = {Ending::NearCritical, m_curve->life() - leastIntervalHours * m_programme->knownCrackFactor};
    } else if (!m_programme->outlivesCrack()) {
        end = {Ending::DesignLife, m_curve->life()};
    }
    if (const std::optional<double> service = m_policy->serviceLifeHours) {
        const double hours = *service - m_state->hoursOffCurve - m_state->hoursBeforeRepair;
        end = hours < end.hours ? End{Ending::ServiceLife, hours} : end;
    }
    return end;
}

double Limits::endSize() const
{
    const double hours = end().hours;
    if (hours < 0) {
        return -1;
    }
    return hours <= m_curve->life() ? m_curve->sizeAt(hours) : std::numeric_limits<double>::infinity();
}

bool Limits::isPastEnd() const
{
    return m_state->crack.extent() > endSize() || (m_state->leftRange && end().hours <= m_curve->life());
}

bool Limits::hasInspectionAhead() const
{
    const End last = end();
    return last.cause == Ending::DesignLife ? m_curve->isInspection(m_state->dueEquivalentHours)
                                            : m_state->dueEquivalentHours < last.hours;
}

double Limits::inspectionSize() const
{
    return hasInspectionAhead() ? m_curve->sizeAt(m_state->dueEquivalentHours)
                                : std::numeric_limits<double>::infinity();
}

double Limits::crackInterval() const
{
    return (m_curve->life() - equivalentHours()) / m_programme->knownCrackFactor;
}

// Once an engineer has ruled on a crack, that ruling binds, even where the type would let it fly without one.
bool Limits::needsRelease() const
{
    const std::optional<KnownCrack>& known = m_state->known;
    return known && (known->permit ? known->length > known->permit->length ||
                                         known->severity().isWorseThan(known->permit->seen)
                                   : !m_policy->monitorsKnownCracks);
}

std::optional<double> Limits::releasedUntil() const
{
    return m_state->known && m_state->known->permit ? m_state->known->permit->untilHours : std::nullopt;
}

void notePassedLimits(const DesignBasis& basis, std::size_t location, LocationState& state, double hours)
{
    const Limits limits(basis, location, state);
    if (!state.expiredAt && limits.isPastEnd()) {
        state.expiredAt = hours;
    }
    if (!state.inspectionDueAt && state.crack.extent() > limits.inspectionSize()) {
        state.inspectionDueAt = hours;
    }
}

void moveToOwnCurve(const DesignBasis& basis, std::size_t location, LocationState& state,
                    const DesignCurve& former)
{
    const DesignBasis& part = basisOfPart(basis, location, state);
    const DesignCurve& curve = part.curves[location];
    const double hoursBefore = former.equivalentHours(state.crack.length());
    const Geometry& geometry = part.type.locations[location].model.geometry();
    Crack& crack = state.crack.state.crack;
    state.leftRange = state.leftRange || !geometry.covers(crack);
    crack = geometry.heldInRange({crack.length, crack.depth < geometry.thickness() ? crack.depth : 0});
    const double hours = curve.equivalentHours(crack.length);
    state.hoursOffCurve += hoursBefore - hours;
    state.designOffsetHours += hoursBefore - hours;
    state.dueEquivalentHours =
        hours + (state.dueEquivalentHours - hoursBefore) * curve.life() / former.life();
}

} // namespace sparwatch
