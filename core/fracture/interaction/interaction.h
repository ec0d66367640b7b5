#pragma once

#include "core/fracture/crackedpart.h"
#include "core/loads/blocks.h"

#include <functional>

namespace sparwatch {

// What a model remembers of past loads. Only that model can read it; empty means a new part.
using LoadMemory = std::vector<double>;

// The screening pass is the cautious first look; the refined pass is the model as chosen.
enum class Pass { Refined, Screening };

// Many cycles, in MPa. They come to a model as applied, and leave it as they drive the crack.
struct DrivingCycles {
    std::size_t rows = 0;
    VectorColumn high;
    VectorColumn low;
    std::array<bool, columnLength> withoutClosure;
    // Only the first rows, which a transient may touch, have a position.
    std::size_t placedRows = 0;
    std::array<double, columnLength> position;

    // The model sets these: the range that counts, and any share by which a plastic zone adds to the crack's
    // size.
    VectorColumn range;
    bool hasZones = false;
    VectorColumn zoneShare;
};

// Many single cycles at one tip, on their way through a model that remembers overloads.
struct Shielding {
    Tip tip = Tip::Length;
    // The crack's size before the first, and how far it has grown by each.
    double start = 0;
    VectorColumn grown;
    const std::array<bool, columnLength>* leavesMemory = nullptr;

    // The model sets these: what multiplies each rate, the plastic zone of the overload that it starts with,
    // and the cycle that it would then remember, if any.
    VectorColumn factor;
    double zone = 0;
    std::optional<std::pair<double, double>> overloadSizeAndIntensity;
};

// How past loads change the growth in a cycle. One object follows one crack through one run.
// `position` counts the cycles since the segment began.
class Interaction {
public:
    explicit Interaction(const CrackedPart& part) : m_part(&part) {}
    virtual ~Interaction() = default;

    virtual void beginSegment(std::span<const LoadBlock> /*blocks*/) {}
    // Growth in m a cycle.
    [[nodiscard]] virtual PerTip rate(const LoadBlock& block, const Crack& crack, double position) const = 0;
    // The stress below which the cycle does no harm.
    [[nodiscard]] virtual double openingStress(const LoadBlock& block, const Crack& crack,
                                               double position) const = 0;
    // For how many more cycles the rate changes even at a crack that stands still.
    [[nodiscard]] virtual double transientCycles(double /*position*/) const { return 0; }
    // The most cycles of this block that may pass, at this rate, before remember() must be called.
    [[nodiscard]] virtual double longestStep(const LoadBlock& /*block*/, const Crack& /*crack*/,
                                             const PerTip& /*rate*/) const
    {
        return std::numeric_limits<double>::infinity();
    }
    // Called after each step, with the crack that the step's last cycle met.
    virtual void remember(const LoadBlock& /*block*/, const Crack& /*crack*/, double /*position*/) {}
    [[nodiscard]] virtual LoadMemory memory() const { return {}; }
    // Whether it can work on many cycles of this crack at once. Their drive must depend only on their blocks
    // and positions. A model that retards then shields them at each tip; any other remembers only the last
    // block.
    [[nodiscard]] bool sweeps(const Crack& crack) const
    {
        return !material().law->zoneShare() && drivesMany(crack);
    }
    virtual void drive(DrivingCycles& /*cycles*/) const {}
    virtual void shield(TipCycles& /*cycles*/, Shielding& /*shielding*/) const {}
    virtual void rememberShielding(const Shielding& /*shielding*/) {}

protected:
    [[nodiscard]] virtual bool drivesMany(const Crack& /*crack*/) const { return false; }
    // With both tips moved on by this share of their size, as a plastic zone moves them.
    [[nodiscard]] Crack lengthened(const Crack& crack, double share) const;
    [[nodiscard]] const Geometry& geometry() const { return *m_part->geometry; }
    [[nodiscard]] const Material& material() const { return m_part->material; }
    // The law's rate at both tips for a cycle from `low` to `high`, of which `range` drives the crack.
    [[nodiscard]] PerTip lawRate(const Crack& crack, double high, double low, double range) const;
    // The same for one tip, from its own K_max, K_min and ΔK.
    [[nodiscard]] double tipRate(const Crack& crack, Tip tip, double kMax, double kMin, double deltaK) const;

private:
    const CrackedPart* m_part;
};

// An interaction as chosen in a file, ready to start on any crack.
struct InteractionModel {
    std::function<std::unique_ptr<Interaction>(const CrackedPart&, const LoadMemory&, Pass)> start;
    bool needsYield = false;
    bool modelsClosure = false;
    bool addsPlasticZone = false;
    // An overload slows the cycles after it.
    bool retards = false;
    std::vector<Message> cautions;
    // What a study uses in its place under frequent overloads or long runs of equal cycles, if its short cuts
    // fail there.
    std::shared_ptr<const InteractionModel> byRuns;
};

const Catalogue<InteractionModel>& interactionCatalogue();

Field constraintField();

} // namespace sparwatch
