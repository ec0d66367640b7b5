#pragma once

#include "core/fracture/grower.h"

#include <QByteArray>

namespace sparwatch::testing {

// These read JSON as a file would give it.
GeometryPointer geometryFrom(const QByteArray& json);
LawPointer lawFrom(const QByteArray& json);
InteractionModel interactionFrom(const QByteArray& json);

// β = 1, so that closed forms apply; Paris with C = 5e-10 and m = 3; yield 400 MPa.
GrowthModel widePlate(const QByteArray& interaction, double initialLength);

Crack grownThrough(const GrowthModel& model, const std::vector<Blocks>& segments, Pass pass = Pass::Refined);

} // namespace sparwatch::testing
