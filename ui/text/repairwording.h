#pragma once

#include "core/tracking/aircraftstate.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

namespace sparwatch {

// A known crack's growth, and what a repair has made of a part, in words.
class RepairWording {
    Q_DECLARE_TR_FUNCTIONS(RepairWording)

public:
    explicit RepairWording(Formats formats) : m_formats(formats) {}

    // "3 mm", or "3 mm (2 mm deep, hole 12)".
    [[nodiscard]] QString measured(double length, double depth, const std::string& hole) const;
    // That it beat the prediction, and its pace. Empty for a crack that has done neither.
    [[nodiscard]] QString growth(const KnownCrack& known) const;
    // For an engineer who is about to release it. Empty where hoursIfAllGrowth() is.
    static QString ifAllGrowth(const DesignBasis& basis, std::size_t location, const LocationState& state);

    // "hole diameter 8 mm, stress factor 0.9".
    [[nodiscard]] QString configuration(const Configuration& configuration) const;
    // Each known crack, and each part that differs from its drawing. Empty with neither.
    [[nodiscard]] QString condition(const DesignBasis& basis, const AircraftState& state) const;
    // The programme of a part as it was and as it is, a row for each.
    [[nodiscard]] TextTable beforeAndAfter(const DesignBasis& basis, std::size_t location,
                                           const Configuration& before, const Configuration& after) const;
    // A row for each part of the aircraft that differs from its drawing.
    [[nodiscard]] TextTable modifiedParts(const DesignBasis& basis, const AircraftState& state) const;

private:
    [[nodiscard]] TextTable programmes(const QString& firstHeading) const;
    [[nodiscard]] QList<Cell> programmeRow(const Cell& name, const DesignBasis& part,
                                           std::size_t location) const;

    Formats m_formats;
};

} // namespace sparwatch
