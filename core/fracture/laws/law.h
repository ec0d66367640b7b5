#pragma once

#include "core/base/fields.h"
#include "core/base/vectormath.h"

namespace sparwatch {

// One cycle as a crack tip feels it, after any load interaction. K in MPa√m, with kMax > 0.
struct TipCycle {
    double kMax = 0;
    double kMin = 0;
    double deltaK = 0;
    double crackSize = 0;
    // What the three values of K have been multiplied by, at a free surface or for a plastic zone.
    double surfaceFactor = 1;

    [[nodiscard]] double ratio() const { return kMin / kMax; }
    // A free surface narrows the range, and leaves the crack as near to instability as it was.
    [[nodiscard]] double peak() const { return kMax / surfaceFactor; }
};

// Many of them, laid out for a vector unit.
struct TipCycles {
    VectorColumn kMax;
    VectorColumn kMin;
    VectorColumn deltaK;
    VectorColumn crackSize;
    std::size_t rows = 0;
};

class GrowthLaw {
public:
    virtual ~GrowthLaw() = default;

    // da/dN in m a cycle; infinite where the law says that the crack is unstable.
    [[nodiscard]] virtual double rate(const TipCycle& cycle) const = 0;
    // The same for many, to about 1e-5. What it gives where K_max or ΔK is not above 0 means nothing.
    virtual void rates(const TipCycles& cycles, VectorColumn& result) const;
    // The slope m of log da/dN against log ΔK, which weighs loads in an equivalent stress.
    [[nodiscard]] virtual double exponent() const = 0;
    // The K_max at which the law itself says that the part breaks.
    [[nodiscard]] virtual double instability() const { return std::numeric_limits<double>::infinity(); }
    [[nodiscard]] virtual bool includesClosure() const { return false; }
    // Where it takes K at a crack that is longer by a share of Dugdale's plastic zone, that share.
    [[nodiscard]] virtual std::optional<double> zoneShare() const { return {}; }
    [[nodiscard]] virtual std::optional<Message> caution() const { return {}; }
};

using LawPointer = std::shared_ptr<const GrowthLaw>;

// The units in which a law's constants are written, as multiples of the engine's.
struct LawUnits {
    double length;
    double intensity;

    static Field field();
    static LawUnits in(const Values& values);
    // C of da/dN = C·ΔK^power, in engine units.
    [[nodiscard]] double coefficient(double written, double power) const;
};

const Catalogue<LawPointer>& lawCatalogue();

// The same law, with its rate multiplied.
LawPointer fasterLaw(LawPointer law, double factor);

} // namespace sparwatch
