#include "core/types/designbasis.h"

#include "core/base/parallel.h"
#include "core/base/result.h"
#include "core/types/initiationdamage.h"
#include "core/types/missiongrowth.h"

#include <algorithm>
#include <cmath>

namespace sparwatch {
namespace {

constexpr double repetitionsInLife = 10;

std::vector<Message> spectrumCautions(const AircraftType& type, std::size_t location)
{
    std::vector<Message> all;
    if (const std::string names = type.spectraLeftBehind(location); !names.empty()) {
        all.push_back(
            Message::tr("The stress at 1 g of the %1 has changed, and these tables of stresses have "
                        "not followed it: %2. Its life is still that of the old stress.")
                .arg(type.locations[location].name)
                .arg(names));
    }
    for (std::size_t i = 0; i < type.givenSpectra().size(); ++i) {
        // It is as likely to have been forgotten there.
        if (const Spectrum& spectrum = type.spectra[i];
            spectrum.blocks[location].empty() && type.locations[location].flightStressAt1g.value_or(0) != 0 &&
            std::ranges::count(spectrum.isDrivenAt, true) > 0) {
            all.push_back(
                Message::tr("The spectrum “%1” follows the load factor, but has no stresses for the %2.")
                    .arg(spectrum.id)
                    .arg(type.locations[location].name));
        }
        if (!type.usesSpectrum(i)) {
            all.push_back(Message::tr("No mission type uses the spectrum “%1”, so its loads do not count.")
                              .arg(type.spectra[i].id));
        }
    }
    return all;
}

std::vector<Message> initiationCautions(const DesignBasis& basis, std::size_t location)
{
    const std::string& name = basis.type.locations[location].name;
    std::vector<Message> all;
    if (yieldsInService(basis.type, location)) {
        all.push_back(Message::tr("At the %1 the stress goes beyond the yield strength. That is outside "
                                  "the elastic model of nucleation.")
                          .arg(name));
    }
    if (basis.curves[location].life() < basis.type.designUsage.hours()) {
        all.push_back(Message::tr("The life of the %1 is shorter than one design usage. Check the units "
                                  "of its stresses and constants.")
                          .arg(name));
    }
    return all;
}

// Values that lengthen the life, and that a wrong unit gives more often than a real part does.
std::vector<Message> slipCautions(const AircraftType& type, std::size_t location)
{
    constexpr double smallestFound = 0.25 * millimetre;
    constexpr double strongestSteel = 2500;
    const Location& place = type.locations[location];
    std::vector<Message> doubted;
    if (place.fixedCheckStress && place.flightStressAt1g &&
        *place.fixedCheckStress < 2 * *place.flightStressAt1g) {
        doubted.push_back(
            Message::tr("a check stress of %1").arg(*place.fixedCheckStress, Dimension::Stress));
    }
    if (const std::optional<double> yield = place.model.material().yield; yield > strongestSteel) {
        doubted.push_back(Message::tr("a yield strength of %1").arg(*yield, Dimension::Stress));
    }
    for (const auto& [method, size] : place.detectableSizes) {
        if (size < smallestFound) {
            doubted.push_back(Message::tr("a detectable size of %1").arg(size, Dimension::Length));
        }
    }
    for (Message& value : doubted) {
        value = Message::tr("The %1 has %2, which is hard to believe. Check its unit.")
                    .arg(place.name)
                    .arg(value);
    }
    return doubted;
}

std::vector<Message> crackCautions(const DesignBasis& basis, std::size_t location)
{
    const Location& place = basis.type.locations[location];
    const DesignCurve& curve = basis.curves[location];
    std::vector<Message> all = cautionsFor(place.model);
    for (const Message& caution : cautionsFor(place.model.geometry(), curve.cracks())) {
        all.push_back(Message::tr("At the %1: %2").arg(place.name).arg(caution));
    }
    if (curve.end() != DesignCurve::End::LastRow &&
        curve.life() < repetitionsInLife * basis.type.designUsage.hours()) {
        all.push_back(
            Message::tr("The design usage repeats fewer than ten times in the life, so the curve is coarse. "
                        "Shorten the usage in proportion."));
    }
    if (const auto through = curve.breakThrough(place.model.geometry())) {
        constexpr double closeRatio = 0.9;
        if (const double ratio = place.model.part.fractureRatio(through->crack, curve.checkStress());
            ratio > closeRatio) {
            all.push_back(
                Message::tr(
                    "Just before the crack at the %1 breaks through, K is %2 % of the toughness. A slightly "
                    "higher stress would end the life there, at about %3 h.")
                    .arg(place.name)
                    .arg(std::ceil(100 * ratio))
                    .arg(std::floor(through->hours)));
        }
    }
    std::ranges::copy(slipCautions(basis.type, location), std::back_inserter(all));
    if (basis.isNeverInspected(location)) {
        all.push_back(
            Message::tr("The first inspection of the %1 falls at %2 h, past the service life of %3 h, "
                        "so it is never inspected.")
                .arg(place.name)
                .arg(std::floor(basis.programmes[location].firstInspection))
                .arg(*basis.type.policy.serviceLifeHours));
    }
    if (!basis.programmes[location].earnsCredit({})) {
        all.push_back(
            Message::tr(
                "The method of the %1 cannot find its crack before it is critical, so it earns nothing.")
                .arg(place.name));
    }
    return all;
}

// A manufacturer's table is for the drawing. Where the calculation outlives it there, the part's calculated
// life is cut in the same proportion.
DesignCurve curveOfPart(const AircraftType& drawn, AircraftType part, std::size_t location,
                        const Configuration& configuration)
{
    Table& table = part.locations[location].designTable;
    const bool growsAsDrawn =
        configuration.dimensions.empty() && !configuration.stressFactor && !configuration.initialFlaw;
    if (table.empty() || growsAsDrawn) {
        return makeDesignCurve(part, location, nullptr);
    }
    const double tabulated = table.back().front();
    table.clear();
    AircraftType calculated = drawn.configured(location, {});
    calculated.locations[location].designTable.clear();
    return makeDesignCurve(part, location, nullptr)
        .faster(std::max(makeDesignCurve(calculated, location, nullptr).life() / tabulated, 1.0));
}

} // namespace

DesignBasis::DesignBasis(AircraftType drawn, Progress* progress) : type(std::move(drawn))
{
    std::vector<std::optional<DesignCurve>> made(type.locations.size());
    inParallel(made.size(), [&](std::size_t i) {
        withinField("locations[" + std::to_string(i) + "]", [&] {
            checkFitsProgramme(type, i);
            made[i] = makeDesignCurve(type, i, progress);
        });
    });
    for (std::size_t i = 0; i < made.size(); ++i) {
        curves.push_back(std::move(made[i]).value());
        programmes.push_back(makeProgramme(type, i, curves.back()));
        quicken(i, type.locations[i].growthFactor());
    }
    loads = loadTablesOf(type);
}

DesignBasis::DesignBasis(const DesignBasis& like, AircraftType other)
    : type(std::move(other)), curves(like.curves), loads(loadTablesOf(type)), programmes(like.programmes)
{
}

std::unique_ptr<const DesignBasis> DesignBasis::flownAs(AircraftType other) const
{
    std::unique_ptr<DesignBasis> basis(new DesignBasis(*this, std::move(other)));
    basis->m_curvesFrom = this;
    return basis;
}

void DesignBasis::quicken(std::size_t location, double factor)
{
    if (Location& place = type.locations[location]; factor != 1 && place.hasCrack()) {
        place.model.part.material.multiplyRates(factor);
        curves[location] = curves[location].faster(factor);
        programmes[location] = makeProgramme(type, location, curves[location]);
    }
}

const DesignBasis& DesignBasis::ofPart(std::size_t location, const Configuration& configuration,
                                       double pace) const
{
    // A change of the type may have left a part with no crack to configure.
    if (!type.locations[location].hasCrack() || (pace == 1 && configuration == Configuration())) {
        return *m_ofType;
    }
    const std::scoped_lock lock(m_ofType->m_partsGuard);
    std::unique_ptr<const DesignBasis>& part = m_ofType->m_parts[{location, pace, configuration}];
    if (!part) {
        part = m_ofType->makePart(location, configuration, pace);
    }
    return *part;
}

std::unique_ptr<DesignBasis> DesignBasis::makePart(std::size_t location, const Configuration& configuration,
                                                   double pace) const
{
    std::unique_ptr<DesignBasis> part;
    if (pace != 1) {
        const DesignBasis& unpaced = ofPart(location, configuration);
        part.reset(new DesignBasis(unpaced, unpaced.type));
        part->quicken(location, pace);
    } else {
        part.reset(new DesignBasis(*this, type.configured(location, configuration)));
        checkFitsProgramme(part->type, location);
        const AircraftType& drawn = m_curvesFrom != nullptr ? m_curvesFrom->type : type;
        part->curves[location] =
            curveOfPart(drawn, drawn.configured(location, configuration), location, configuration);
        part->programmes[location] = makeProgramme(part->type, location, part->curves[location]);
        part->quicken(location, type.locations[location].growthFactor());
    }
    part->m_ofType = this;
    return part;
}

std::size_t DesignBasis::shortestLived() const
{
    return static_cast<std::size_t>(std::ranges::min_element(curves, {}, &DesignCurve::life) -
                                    curves.begin());
}

std::optional<std::size_t> DesignBasis::shortestLivedDriven() const
{
    std::optional<std::size_t> shortest;
    for (std::size_t i = 0; i < curves.size(); ++i) {
        if (type.isDriven(i) && (!shortest || curves[i].life() < curves[*shortest].life())) {
            shortest = i;
        }
    }
    return shortest;
}

double DesignBasis::longestMission() const
{
    return curves.empty() || type.policy.advisory ? mostHoursInMission
                                                  : curves[shortestLived()].life() / repetitionsInLife;
}

double DesignBasis::designHoursOf(std::size_t location, std::span<const SegmentLoads> segments) const
{
    const Location& place = type.locations[location];
    const auto harmOf = [&place](std::span<const SegmentLoads> all) {
        double harm = 0;
        for (const SegmentLoads& segment : all) {
            harm += place.hasCrack() ? drivingGrowth(place, segment.blocks) : segment.lifeUsed;
        }
        return harm;
    };
    std::unique_lock lock(m_partsGuard);
    if (!m_designHarm.contains(location)) {
        m_designHarm.emplace(location, harmOf(loads[location].loadsOf(type, type.designUsage)));
    }
    const double design = m_designHarm.at(location);
    lock.unlock();
    return design > 0 ? type.designUsage.hours() * harmOf(segments) / design : 0;
}

bool DesignBasis::isNeverInspected(std::size_t location) const
{
    const std::optional<double> service = type.policy.serviceLifeHours;
    return type.locations[location].hasCrack() && service && programmes[location].firstInspection >= *service;
}

std::vector<Message> DesignBasis::cautions(std::size_t location) const
{
    std::vector<Message> all = spectrumCautions(type, location);
    std::ranges::copy(type.locations[location].hasCrack() ? crackCautions(*this, location)
                                                          : initiationCautions(*this, location),
                      std::back_inserter(all));
    return all;
}

} // namespace sparwatch
