#pragma once

#include "core/fracture/interaction/interaction.h"

#include <array>

namespace sparwatch {

struct Overload {
    double crackSize = 0;
    double zone = 0;
    double kMax = 0;
    double openingStress = 0;

    [[nodiscard]] double reach() const { return crackSize + zone; }
};

// At each tip, the cycle whose plastic zone r = (K_max/(α·σ_y))²/π reaches furthest.
class OverloadMemory {
public:
    OverloadMemory(double constrainedYield, std::span<const double> saved);

    [[nodiscard]] double zone(double kMax) const;
    // The overload whose zone holds this cycle's; null when the cycle reaches past it.
    [[nodiscard]] const Overload* shielding(Tip tip, double crackSize, double kMax) const;
    // A block of less than one cycle may never happen, so it stores nothing.
    void remember(const Geometry& geometry, const LoadBlock& block, const Crack& crack,
                  double openingStress = 0);
    // For each cycle, the zone that is left ahead of the tip, or its own if that is larger.
    void zonesLeft(const TipCycles& cycles, Shielding& shielding, VectorColumn& column,
                   VectorColumn& left) const;
    void remember(const Shielding& shielding);
    void appendTo(LoadMemory& memory) const;

private:
    double m_zonePerIntensitySquared;
    std::array<Overload, 2> m_overloads;
};

} // namespace sparwatch
