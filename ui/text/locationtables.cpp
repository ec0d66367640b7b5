#include "ui/text/locationtables.h"

#include "core/base/search.h"
#include "core/types/missiongrowth.h"
#include "core/types/missionloads.h"
#include "ui/text/fleettables.h"
#include "ui/text/programmetables.h"
#include "ui/text/reasonwording.h"

#include <numbers>

namespace sparwatch {
namespace {

Cell plainNumber(double value)
{
    return {Formats::number(value), value};
}

// Even steps in the logarithm of the length, and more on each side of a break-through, where β jumps.
std::vector<double> tabledHours(const DesignCurve& curve, const Geometry& geometry)
{
    constexpr int steps = 28;
    const double first = curve.samples().front().y;
    std::vector<double> hours{0, curve.life()};
    for (int step = 1; step < steps; ++step) {
        hours.push_back(curve.equivalentHours(
            first * std::pow(curve.finalSize() / first, static_cast<double>(step) / steps)));
    }
    const auto isPartThrough = [&](double at) { return curve.crackAt(geometry, at).depth > 0; };
    if (isPartThrough(0) && !isPartThrough(curve.life())) {
        const Bracket through = narrow({0, curve.life()}, hourTolerance, isPartThrough);
        hours.insert(hours.end(), {through.holds, through.fails});
    }
    std::ranges::sort(hours);
    return hours;
}

} // namespace

LocationTables::LocationTables(const DesignBasis& basis, std::size_t location, Formats formats)
    : m_basis(&basis), m_index(location), m_location(&basis.type.locations[location]),
      m_curve(&basis.curves[location]), m_formats(formats)
{
}

Cell LocationTables::bare(double value, Dimension dimension) const
{
    return plainNumber(m_formats.inDisplayUnit(value, dimension));
}

TextTable LocationTables::results() const
{
    const Programme& programme = m_basis->programmes[m_index];
    TextTable table;
    if (m_location->hasCrack()) {
        table.rows.append({tr("Critical size"), m_formats.length(m_curve->finalSize())});
    }
    table.rows.append({tr("Life"), Formats::dueHours(m_curve->life())});
    table.rows.append({tr("Set by"), ProgrammeTables::endOf(m_curve->end())});
    if (programme.repeats || m_curve->isInspection(programme.firstInspection)) {
        table.rows.append({tr("First inspection"), Formats::dueHours(programme.firstInspection)});
        if (const std::optional<double> interval = programme.intervalOf({})) {
            table.rows.append({tr("Then every"), Formats::dueHours(*interval)});
        }
    }
    if (!programme.method.empty()) {
        table.rows.append({tr("Method"), labelOf(inspectionMethods(), programme.method)});
    }
    return table;
}

TextTable LocationTables::asUsed() const
{
    const CrackedPart& part = m_location->model.part;
    TextTable table;
    if (const std::optional<double> limit = m_basis->type.limitStress(m_index)) {
        table.rows.append({tr("Limit stress"), stress(*limit)});
    }
    table.rows.append({tr("Check stress"), stress(m_curve->checkStress())});
    const auto addToughness = [&](const QString& label, const Crack& crack) {
        table.rows.append({label, intensity(part.toughnessAt(crack))});
        if (const double kc = part.lawAt(crack).instability(); std::isfinite(kc)) {
            table.rows.append({"    " + tr("Kc in the growth law"), intensity(kc)});
        }
    };
    if (const Crack& initial = m_location->model.initialCrack; initial.depth > 0) {
        addToughness(tr("Toughness while the crack is part-through"), initial);
    }
    addToughness(tr("Toughness of a through crack"), {});
    if (const std::optional<double> flow = part.material.flowStress()) {
        table.rows.append({tr("Flow stress"), stress(*flow)});
    }
    table.rows.append({tr("Stress on the whole section, over the spectrum's"),
                       Formats::number(part.geometry->grossPerStress())});
    table.rows.append(
        {tr("Factor on the growth rate, from reviews"), Formats::number(m_location->growthFactor())});
    return table;
}

QString LocationTables::criticalState() const
{
    const CrackedPart& part = m_location->model.part;
    const Crack& crack = m_curve->finalCrack();
    const double check = m_curve->checkStress();
    return sentences(
        {crack.depth > 0 ? tr("The crack is then %1 deep.").arg(m_formats.length(crack.depth)) : QString(),
         tr("Under %1, K is %2, against %3.")
             .arg(stress(check), intensity(part.geometry->peakIntensity(crack, check)),
                  intensity(part.criticalIntensity(crack))),
         m_basis->programmes[m_index].repeats ? tr("The net stress is %1, against a yield strength of %2.")
                                                    .arg(stress(part.geometry->netStress(crack, check)),
                                                         stress(part.material.yield.value_or(0)))
                                              : QString()});
}

TextTable LocationTables::arithmetic() const
{
    const Programme& programme = m_basis->programmes[m_index];
    const QString life = Formats::dueHours(m_curve->life());
    TextTable table{{tr("Step"), tr("Working"), tr("Result")}};
    if (m_location->hasCrack()) {
        table.rows.append({tr("Critical size"), criticalState(), m_formats.length(m_curve->finalSize())});
        table.rows.append({tr("Life"),
                           tr("From %1 to that size, in the design usage")
                               .arg(m_formats.length(m_curve->samples().front().y)),
                           life});
    }
    table.rows.append({m_curve->isInspection(programme.firstInspection) || programme.repeats
                           ? tr("First inspection")
                           : tr("Retirement"),
                       life + " / " + Formats::number(m_curve->life() / programme.firstInspection),
                       Formats::dueHours(programme.firstInspection)});
    for (const auto& [method, credit] : programme.methods) {
        const std::optional<double> interval = programme.intervalOf(method);
        const QString reached = Formats::dueHours(credit.missedAtHours);
        table.rows.append(
            {labelOf(inspectionMethods(), method),
             interval ? sentences({tr("It may miss %1, which the crack reaches at %2: (%3 − %2) / %4.")
                                       .arg(m_formats.length(credit.detectableSize), reached, life,
                                            Formats::number(m_basis->type.policy.repeatFactor)),
                                   programme.repeats ? QString() : tr("It earns at most one stage.")})
                      : tr("It may miss %1, which is past the critical size.")
                            .arg(m_formats.length(credit.detectableSize)),
             interval ? Formats::dueHours(*interval) : tr("nothing")});
    }
    return table;
}

TextTable LocationTables::growth() const
{
    const CrackedPart& part = m_location->model.part;
    const Geometry& geometry = *part.geometry;
    const auto inUnit = [this](const QString& name, Dimension dimension) {
        return m_formats.withUnit(name, dimension);
    };
    TextTable table{{tr("Design hours"), inUnit(tr("Length c"), Dimension::Length),
                     inUnit(tr("Depth a"), Dimension::Length), "β_c", "β_a",
                     inUnit(tr("Fracture stress"), Dimension::Stress),
                     inUnit(tr("Net-section yield"), Dimension::Stress)}};
    for (const double hours : tabledHours(*m_curve, geometry)) {
        const Crack crack =
            hours < m_curve->life() ? m_curve->crackAt(geometry, hours) : m_curve->finalCrack();
        const bool hasDepth = crack.depth > 0;
        table.rows.append(
            {Cell(Formats::fixed(std::floor(10 * hours) / 10, 1), hours),
             bare(crack.length, Dimension::Length), hasDepth ? bare(crack.depth, Dimension::Length) : Cell(),
             plainNumber(geometry.beta(crack)),
             hasDepth ? plainNumber(geometry.intensityPerStress(crack).depth /
                                    std::sqrt(std::numbers::pi * crack.depth))
                      : Cell(),
             bare(1 / part.fractureRatio(crack, 1), Dimension::Stress),
             part.material.yield ? bare(part.netYieldStress(crack), Dimension::Stress) : Cell()});
    }
    for (const int column : {6, 4, 2}) {
        table.dropIfBlank(column);
    }
    return table;
}

std::vector<std::pair<QString, Blocks>> LocationTables::spectra() const
{
    const AircraftType& type = m_basis->type;
    std::vector<std::pair<QString, Blocks>> all;
    for (const MissionType& mission : type.missionTypes) {
        Blocks blocks;
        double hours = 0;
        for (const Segment& segment : type.designUsage.segments) {
            if (segment.type == mission.id) {
                std::ranges::copy(spectrumBlocks(type, m_index, segment), std::back_inserter(blocks));
                hours += segment.hours;
            }
        }
        if (hours > 0) {
            all.emplace_back(text(mission.id) + ", " + Formats::hours(hours), std::move(blocks));
        }
    }
    return all;
}

TextTable LocationTables::cycles(std::span<const std::pair<QString, Blocks>> spectra) const
{
    TextTable table{{m_formats.withUnit(tr("Maximum"), Dimension::Stress),
                     m_formats.withUnit(tr("Minimum"), Dimension::Stress)}};
    std::map<std::pair<double, double>, std::vector<double>, std::greater<>> counts;
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        table.headings << tr("Cycles in %1").arg(spectra[i].first);
        for (const LoadBlock& block : spectra[i].second) {
            counts.try_emplace({block.max, block.min}, spectra.size()).first->second[i] += block.cycles;
        }
    }
    for (const auto& [stresses, row] : counts) {
        table.rows.append(
            {bare(stresses.first, Dimension::Stress), bare(stresses.second, Dimension::Stress)});
        std::ranges::transform(row, std::back_inserter(table.rows.back()), plainNumber);
    }
    return table;
}

} // namespace sparwatch
