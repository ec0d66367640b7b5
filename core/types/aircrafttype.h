#pragma once

#include "core/fracture/growthmodel.h"
#include "core/initiation/nucleation.h"
#include "core/initiation/safelife.h"
#include "core/types/baseline.h"
#include "core/types/closedreview.h"
#include "core/types/configuration.h"
#include "core/types/mission.h"

namespace sparwatch {

struct Location {
    std::string id;
    std::string name;
    // Empty where the location is tracked by its safe life or by nucleation alone.
    GrowthModel model;
    std::optional<double> flightStressAt1g;
    std::optional<double> groundStressAt1g;
    std::optional<double> fixedCheckStress;
    // Whether its flight stresses go with a sortie's mass.
    bool followsMass = false;
    // Rows of hours and crack length that stand in for the computed design curve.
    Table designTable;
    SafeLife safeLife;
    std::optional<LocationNucleation> nucleation;
    // How it is inspected; empty where the type does not say.
    std::string method;
    // Its own, and the policy's for the other methods.
    DetectableSizes detectableSizes;
    // The detection curve of its own method, where it gives one: a₅₀ and σ.
    std::optional<Lognormal> detection;
    // Oldest first.
    std::vector<ClosedReview> reviews;
    // Those of its geometry that a repair can change, and its model as drawn but for some of them.
    Dimensions dimensions;
    std::function<GrowthModel(const Dimensions&)> modelWith;

    // The highest that a review has approved, and at least 1.
    [[nodiscard]] double growthFactor() const;
    // Whether a review that was closed by that day weighed this finding, as it now reads.
    [[nodiscard]] bool hasReviewed(const ClosedReview::Finding& finding, Day by) const;

    [[nodiscard]] bool hasCrack() const { return model.part.geometry != nullptr; }
};

enum class Exposure { PerHour, PerFlight, PerLanding };

// A recorder's column, such as lateral g or a strain gauge, that measures a spectrum's loads.
struct BoundChannel {
    std::string column;
    // For each of the type's locations; empty where the spectrum does not load it.
    std::vector<std::optional<StressLaw>> laws;
};

struct Spectrum {
    std::string id;
    std::string name;
    Exposure exposure = Exposure::PerHour;
    bool inFlight = false;
    bool growsCrack = true;
    // Multiplies its cycles in the safe life and in nucleation.
    double initiationShare = 1;
    // The slowest recording that sees these loads.
    double leastRateHertz = 0;
    // For each of the type's locations, the blocks in one unit of exposure.
    std::vector<Blocks> blocks;
    // For each location, the stress at its limit gust or landing; empty where it names none.
    std::vector<double> limitStresses;
    // The locations whose stress at 1 g has changed since its table of stresses was written.
    std::vector<std::size_t> leftBehindAt;
    // For each location, whether its stresses there are the load factor in flight times the stress at 1 g.
    std::vector<bool> isDrivenAt;
    std::optional<BoundChannel> channel;
    bool isFromBaseline = false;
};

struct MissionType {
    std::string id;
    std::string name;
    double hoursPerFlight = 1;
    double landingsPerFlight = 1;
    double stressScale = 1;
    std::optional<double> loadFactorLimit;
    std::vector<std::size_t> spectra;
    // A bundled `name` is translated, but a logbook must match in any language.
    std::string nameInFile;
    // Where it has a baseline, `spectra` are made from that, and these are the ones that it was given.
    std::vector<std::size_t> designSpectra;
    std::optional<Baseline> baseline;
};

struct AircraftType {
    std::string id;
    std::string name;
    std::string notice;
    std::string source;
    std::optional<double> highestLoadFactor;
    std::optional<double> lowestLoadFactor;
    // That of its stresses, in kg.
    std::optional<double> referenceMass;
    std::vector<Location> locations;
    std::vector<Spectrum> spectra;
    std::vector<MissionType> missionTypes;
    Mission designUsage;
    Policy policy;
    std::vector<RepairScheme> repairSchemes;

    // These raise a problem that lists the names the type does know.
    [[nodiscard]] const MissionType& missionType(const std::string& missionId) const;
    [[nodiscard]] std::size_t locationIndex(const std::string& locationId) const;
    [[nodiscard]] const RepairScheme& repairScheme(const std::string& schemeId) const;

    // Those of the type's file, which come before any that follow from a baseline.
    [[nodiscard]] std::span<const Spectrum> givenSpectra() const;
    // Indices into `spectra`.
    [[nodiscard]] const std::vector<std::size_t>& spectraOf(const Segment& segment) const;
    // Whether the load factor drives any manoeuvres or gusts there.
    [[nodiscard]] bool isDriven(std::size_t location) const;
    // The first location that the load factor drives, whose stresses tell the assumed load factors.
    [[nodiscard]] std::optional<std::size_t> gaugeLocation() const;

    // The same, but for one location. Raises a problem, naming the field, for what that cannot have.
    [[nodiscard]] AircraftType configured(std::size_t location, const Configuration& configuration) const;

    // Whether the location is on the threshold-repeat programme, which needs a crack to look for.
    [[nodiscard]] bool repeatsAt(std::size_t location) const;
    // The stress at 1 g times the limit load factor that gives tension, or that of a limit gust or landing if
    // it is higher. Empty where the first is not known.
    [[nodiscard]] std::optional<double> limitStress(std::size_t location) const;

    [[nodiscard]] bool usesSpectrum(std::size_t spectrum) const;
    // The names of those in use whose stresses here were written for another stress at 1 g; empty if none.
    [[nodiscard]] std::string spectraLeftBehind(std::size_t location) const;

    // Raises a problem when no location's stress is tied to the load factor.
    void checkTakesLoadFactorLimit() const;
};

const Fields& aircraftTypeFields();
const Fields& locationFields();
const Field& methodField();
const Fields& ownDetectionFields();
const Field& designTableField();
const Fields& spectrumFields();
// What a table of loads needs beside it. A recipe settles these itself.
const Fields& exposureFields();
const Fields& missionTypeFields();
// Beside configurationFields().
const Fields& repairSchemeFields();

} // namespace sparwatch
