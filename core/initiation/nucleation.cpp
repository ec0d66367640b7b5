#include "core/initiation/nucleation.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <mutex>

namespace sparwatch {
namespace {

// The search can be long for one point, so each plane gives the user a chance to cancel.
PlaneDamage damageOn(const FatemiSocie& material, const StressHistory& history, Progress* progress)
{
    return [&material, &history, progress](const ShearPlane& plane) {
        stopIfCancelled(progress);
        return material.damage(history, plane);
    };
}

std::vector<Message> cautionsFor(const NucleationStudy& study, const std::vector<PointDamage>& ranking)
{
    std::vector<Message> cautions;
    const PointDamage highest = std::ranges::max(ranking, {}, &PointDamage::highestVonMises);
    if (highest.highestVonMises > study.material.yield()) {
        cautions.push_back(
            Message::tr("At the point “%1” the von Mises stress reaches %2, beyond the yield strength. "
                        "That is outside the elastic model, so the life does not hold.")
                .arg(highest.name)
                .arg(highest.highestVonMises, Dimension::Stress));
    }
    if (!std::ranges::all_of(ranking, [](const PointDamage& point) { return point.critical.settled; })) {
        cautions.push_back(Message::tr(
            "The damage still depended on the grid of planes at 3°. The highest found is given."));
    }
    return cautions;
}

double worstDamage(const FatemiSocie& material, const StressTensor& perStress, const StressTensor& constant,
                   const Blocks& blocks)
{
    const auto damage = [&](const ShearPlane& plane) {
        const Resolver normal(plane.normal, plane.normal);
        const double shear = std::hypot(Resolver(plane.normal, plane.shear)(perStress),
                                        Resolver(plane.normal, plane.across())(perStress));
        double sum = 0;
        for (const LoadBlock& block : blocks) {
            const double highest =
                normal(constant) + std::max(block.max * normal(perStress), block.min * normal(perStress));
            sum += block.cycles * material.cycleDamage(shear * block.range(), highest);
        }
        return sum;
    };
    return findCriticalPlane(damage, ShearDirection::Known).damage;
}

} // namespace

const Fields& nucleationPolicyFields()
{
    static const Fields fields{
        Field::number("confidence", Message::tr("Confidence"))
            .within(0.5, 0.9999)
            .byDefault(0.95)
            .explained(Message::tr("The share of parts that outlast the life: 0.95 for 95 %.")),
        Field::number("inspection_share", Message::tr("Inspect at this share of life"))
            .within(0.01, 1)
            .byDefault(0.15)};
    return fields;
}

LoadedPoints superposed(UnitLoadCases cases, Table multiples)
{
    return {std::move(cases.points),
            [tensors = std::move(cases.tensors), instants = std::move(multiples)](std::size_t point) {
                StressHistory history;
                for (const auto& instant : instants) {
                    StressTensor& sum = history.emplace_back();
                    for (std::size_t i = 0; i < instant.size(); ++i) {
                        sum = superposed(sum, instant[i], tensors[point][i]);
                    }
                }
                return history;
            }};
}

NucleationResults nucleate(const NucleationStudy& study, Progress* progress)
{
    const std::size_t count = study.points.names.size();
    const FatemiSocie lowered = study.material.atConfidence(study.confidence);
    NucleationResults results{.ranking = std::vector<PointDamage>(count)};
    std::vector<double> loweredDamage(count);
    inParallel(count, [&](std::size_t i) {
        report(progress, static_cast<double>(i) / static_cast<double>(count));
        const StressHistory history = study.points.history(i);
        const CriticalPlane critical = findCriticalPlane(damageOn(study.material, history, progress));
        results.ranking[i] = {study.points.names[i], critical,
                              vonMises(std::ranges::max(history, {}, vonMises))};
        loweredDamage[i] = lowered.damage(history, critical.plane);
    });
    // A lower curve can move the critical plane a little, so the worst point is searched again.
    const StressHistory weakest =
        study.points.history(std::ranges::max_element(loweredDamage) - loweredDamage.begin());
    const auto damageOf = [](const PointDamage& point) { return point.critical.damage; };
    const auto worst = std::ranges::max_element(results.ranking, {}, damageOf);
    results.map =
        damageMap(damageOn(study.material, study.points.history(worst - results.ranking.begin()), progress),
                  NucleationResults::mapStep);
    if (worst->critical.damage > 0) {
        results.missions = 1 / worst->critical.damage;
        const double cautious = 1 / findCriticalPlane(damageOn(lowered, weakest, progress)).damage;
        results.missionsAtConfidence = cautious;
        results.missionsBetweenInspections = study.inspectionShare * cautious;
    }
    std::ranges::stable_sort(results.ranking, std::greater{}, damageOf);
    results.cautions = cautionsFor(study, results.ranking);
    return results;
}

const Fields& LocationNucleation::fields()
{
    static const Fields all = [] {
        Fields fields = nucleationPolicyFields();
        for (const std::string component : stressComponents) {
            fields.push_back(
                Field::number(component, Message::tr("%1 over the location's stress").arg(component))
                    .within(-100, 100)
                    .byDefault(component == "sxx" ? 1.0 : 0.0));
        }
        for (const std::string component : stressComponents) {
            fields.push_back(
                Field::quantity("constant_" + component, Message::tr("Constant %1").arg(component),
                                Dimension::Stress)
                    .within(-1e4, 1e4)
                    .optional()
                    .explained(Message::tr("A stress that is always there, as from a bolt's preload.")));
        }
        return fields;
    }();
    return all;
}

LocationNucleation::LocationNucleation(const FatemiSocie& material, const Values& values)
    : m_material(material.atConfidence(values.number("confidence"))),
      m_inspectionShare(values.number("inspection_share"))
{
    for (std::size_t i = 0; i < stressComponents.size(); ++i) {
        m_perStress[i] = values.number(stressComponents[i]);
        m_constant[i] = values.optionalNumber(std::string("constant_") + stressComponents[i]).value_or(0);
    }
}

// A search takes milliseconds, and a forecast asks for the same mix of cycles thousands of times. So the
// damage of one mean cycle is remembered by all that it depends on.
double LocationNucleation::lifeUsed(std::span<const LoadBlock> blocks) const
{
    const double cycles = totalCycles(blocks);
    if (cycles == 0) {
        return 0;
    }
    const auto constants =
        std::bit_cast<std::array<double, sizeof(FatemiSocie) / sizeof(double)>>(m_material);
    std::vector<double> key(constants.begin(), constants.end());
    key.insert(key.end(), m_perStress.begin(), m_perStress.end());
    key.insert(key.end(), m_constant.begin(), m_constant.end());
    Blocks shares;
    for (const LoadBlock& block : blocks) {
        shares.push_back({block.max, block.min, static_cast<float>(block.cycles / cycles)});
        key.insert(key.end(), {block.max, block.min, shares.back().cycles});
    }
    constexpr std::size_t mostRemembered = 64;
    static std::mutex guard;
    static std::map<std::vector<double>, double> known;
    std::unique_lock lock(guard);
    if (!known.contains(key)) {
        lock.unlock();
        const double damage = worstDamage(m_material, m_perStress, m_constant, shares);
        lock.lock();
        if (known.size() == mostRemembered) {
            known.clear();
        }
        known[key] = damage;
    }
    return cycles * known[key];
}

bool LocationNucleation::yieldsAt(double stress) const
{
    return vonMises(superposed(m_constant, stress, m_perStress)) > m_material.yield();
}

} // namespace sparwatch
