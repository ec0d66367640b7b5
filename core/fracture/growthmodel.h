#pragma once

#include "core/fracture/interaction/interaction.h"

namespace sparwatch {

// All that decides how a crack grows, for a study and for a tracked location alike.
struct GrowthModel {
    CrackedPart part;
    InteractionModel interaction;
    Crack initialCrack;

    [[nodiscard]] const Geometry& geometry() const { return *part.geometry; }
    [[nodiscard]] const Material& material() const { return part.material; }
};

struct CrackState {
    Crack crack;
    LoadMemory memory;

    bool operator==(const CrackState&) const = default;
};

// For a crack that is given another size. An overload lies around the old tip, while S_op for the splice
// holds at any size.
inline CrackState withCrack(const GrowthModel& model, const CrackState& state, const Crack& crack)
{
    return {crack, model.interaction.retards ? LoadMemory() : state.memory};
}

const Fields& initialCrackFields();
Crack makeInitialCrack(const Geometry& geometry, const Values& values);

// Raises a problem, naming the field, when the parts do not fit together.
void checkModel(const GrowthModel& model);

// What a reader of the results should know: about K at these cracks, and about this combination of models.
std::vector<Message> cautionsFor(const Geometry& geometry, std::span<const Crack> cracks);
std::vector<Message> cautionsFor(const GrowthModel& model);

} // namespace sparwatch
