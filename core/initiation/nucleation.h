#pragma once

#include "core/base/progress.h"
#include "core/initiation/criticalplane.h"
#include "core/initiation/fatemisocie.h"

namespace sparwatch {

// "confidence" and "inspection_share".
const Fields& nucleationPolicyFields();

// The points of a part. Their histories are made one at a time, since a model may have thousands.
struct LoadedPoints {
    std::vector<std::string> names;
    std::function<StressHistory(std::size_t)> history;
};

// For each point, its tensor in each load case.
struct UnitLoadCases {
    std::vector<std::string> points;
    std::vector<std::vector<StressTensor>> tensors;
};

// `multiples` has a row for each instant, and in it the multiple of each load case.
LoadedPoints superposed(UnitLoadCases cases, Table multiples);

struct NucleationStudy {
    std::string name;
    FatemiSocie material;
    double confidence = 0;
    double inspectionShare = 0;
    std::optional<double> hoursPerMission;
    LoadedPoints points;
};

struct PointDamage {
    std::string name;
    // In one mission, without scatter.
    CriticalPlane critical;
    double highestVonMises = 0;
};

struct NucleationResults {
    static constexpr int mapStep = 6;

    // The worst first.
    std::vector<PointDamage> ranking;
    // These are empty where the loads do no damage.
    std::optional<double> missions;
    std::optional<double> missionsAtConfidence;
    std::optional<double> missionsBetweenInspections;
    // Of the worst point.
    Table map;
    std::vector<Message> cautions;
};

NucleationResults nucleate(const NucleationStudy& study, Progress* progress = nullptr);

// Nucleation at a planner's location, whose tensor is a constant one plus a multiple of its stress.
class LocationNucleation {
public:
    static const Fields& fields();
    LocationNucleation(const FatemiSocie& material, const Values& values);

    // The share of the life at the chosen confidence, on the plane that is critical for these blocks.
    [[nodiscard]] double lifeUsed(std::span<const LoadBlock> blocks) const;
    [[nodiscard]] bool yieldsAt(double stress) const;
    [[nodiscard]] double inspectionShare() const { return m_inspectionShare; }

private:
    FatemiSocie m_material;
    double m_inspectionShare;
    StressTensor m_perStress{};
    StressTensor m_constant{};
};

} // namespace sparwatch
