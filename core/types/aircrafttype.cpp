#include "core/types/aircrafttype.h"

#include "core/base/names.h"

namespace sparwatch {
namespace {

Field idField()
{
    return Field::text("id", Message::tr("Identifier"))
        .explained(Message::tr("The short name used in records and commands: letters, digits, - and _."));
}

Field nameField()
{
    return Field::text("name", Message::tr("Name")).optional();
}

Field sourceField()
{
    return Field::text("source", Message::tr("Source")).optional();
}

void scaleStresses(AircraftType& type, std::size_t location, double factor)
{
    Location& place = type.locations[location];
    for (std::optional<double>* stress :
         {&place.flightStressAt1g, &place.groundStressAt1g, &place.fixedCheckStress}) {
        *stress = *stress ? std::optional(factor * **stress) : std::nullopt;
    }
    for (Spectrum& spectrum : type.spectra) {
        for (LoadBlock& block : spectrum.blocks[location]) {
            block.max *= factor;
            block.min *= factor;
        }
        if (!spectrum.limitStresses.empty()) {
            spectrum.limitStresses[location] *= factor;
        }
        if (spectrum.channel && spectrum.channel->laws[location]) {
            StressLaw& law = *spectrum.channel->laws[location];
            law = {factor * law.slope, factor * law.offset};
        }
    }
}

} // namespace

double Location::growthFactor() const
{
    double highest = 1;
    for (const ClosedReview& review : reviews) {
        highest = std::max(highest, review.growthFactor);
    }
    return highest;
}

bool Location::hasReviewed(const ClosedReview::Finding& finding, Day by) const
{
    return std::ranges::any_of(reviews, [&](const ClosedReview& review) {
        return review.day <= by && std::ranges::count(review.findings, finding) > 0;
    });
}

const MissionType& AircraftType::missionType(const std::string& missionId) const
{
    return missionTypes[indexOfName(
        missionTypes, &MissionType::id, missionId,
        Message::tr("There is no mission type “%1”. This aircraft type has: %2."))];
}

std::size_t AircraftType::locationIndex(const std::string& locationId) const
{
    return indexOfName(locations, &Location::id, locationId,
                       Message::tr("There is no location “%1”. This aircraft type has: %2."));
}

const RepairScheme& AircraftType::repairScheme(const std::string& schemeId) const
{
    if (repairSchemes.empty()) {
        fail(Message::tr("This aircraft type has no repair schemes."));
    }
    return repairSchemes[indexOfName(
        repairSchemes, &RepairScheme::id, schemeId,
        Message::tr("There is no repair scheme “%1”. This aircraft type has: %2."))];
}

std::span<const Spectrum> AircraftType::givenSpectra() const
{
    return {spectra.begin(), std::ranges::find(spectra, true, &Spectrum::isFromBaseline)};
}

const std::vector<std::size_t>& AircraftType::spectraOf(const Segment& segment) const
{
    const MissionType& mission = missionType(segment.type);
    return segment.isDesign && mission.baseline ? mission.designSpectra : mission.spectra;
}

bool AircraftType::isDriven(std::size_t location) const
{
    return std::ranges::any_of(spectra, [location](const Spectrum& spectrum) {
        return spectrum.isDrivenAt[location] && spectrum.exposure == Exposure::PerHour;
    });
}

std::optional<std::size_t> AircraftType::gaugeLocation() const
{
    for (std::size_t i = 0; i < locations.size(); ++i) {
        if (isDriven(i)) {
            return i;
        }
    }
    return {};
}

AircraftType AircraftType::configured(std::size_t location, const Configuration& configuration) const
{
    AircraftType type = *this;
    Location& place = type.locations[location];
    if (!place.hasCrack()) {
        fail(
            Message::tr("The location “%1” is not tracked by a crack, so a repair there cannot be described.")
                .arg(place.id));
    }
    for (const auto& [key, length] : configuration.dimensions) {
        if (!place.dimensions.contains(key)) {
            fail(Message::tr("The geometry of the %1 has no such dimension.").arg(place.name), key);
        }
        place.dimensions[key] = length;
    }
    place.model = place.modelWith(configuration.dimensions);
    if (const std::optional<double> flaw = configuration.initialFlaw) {
        withinField("initial_crack", [&] { place.model.geometry().checkLength(*flaw); });
        place.model.initialCrack = place.model.geometry().resized(place.model.initialCrack, *flaw);
    }
    scaleStresses(type, location, configuration.stressFactor.value_or(1));
    place.method = configuration.method.empty() ? place.method : configuration.method;
    for (const auto& [method, size] : configuration.detectableSizes) {
        place.detectableSizes[method] = size;
    }
    if (place.method != locations[location].method || configuration.detectableSizes.contains(place.method)) {
        place.detection.reset();
    }
    return type;
}

bool AircraftType::repeatsAt(std::size_t location) const
{
    return policy.programme == Policy::Kind::ThresholdRepeat && locations[location].hasCrack();
}

std::optional<double> AircraftType::limitStress(std::size_t location) const
{
    const double at1g = locations[location].flightStressAt1g.value_or(0);
    double stress = at1g * (at1g > 0 ? highestLoadFactor : lowestLoadFactor).value_or(0);
    if (stress <= 0) {
        return {};
    }
    for (const Spectrum& spectrum : spectra) {
        stress = spectrum.limitStresses.empty() ? stress : std::max(stress, spectrum.limitStresses[location]);
    }
    return stress;
}

bool AircraftType::usesSpectrum(std::size_t spectrum) const
{
    return std::ranges::any_of(missionTypes, [spectrum](const MissionType& mission) {
        return std::ranges::count(mission.spectra, spectrum) +
                   std::ranges::count(mission.designSpectra, spectrum) >
               0;
    });
}

std::string AircraftType::spectraLeftBehind(std::size_t location) const
{
    std::vector<std::string> names;
    for (std::size_t i = 0; i < spectra.size(); ++i) {
        if (std::ranges::count(spectra[i].leftBehindAt, location) > 0 && usesSpectrum(i)) {
            names.push_back(spectra[i].name);
        }
    }
    return listOfNames(names, std::identity{});
}

void AircraftType::checkTakesLoadFactorLimit() const
{
    if (!locations.empty() && std::ranges::none_of(locations, [](const Location& location) {
            return location.flightStressAt1g.has_value();
        })) {
        fail(Message::tr("A load-factor limit needs the stress at 1 g in flight, which “%1” lacks.")
                 .arg(locations.front().id));
    }
}

const Fields& aircraftTypeFields()
{
    static const Fields fields{
        idField(),
        nameField(),
        Field::text("notice", Message::tr("Notice"))
            .optional()
            .explained(Message::tr("Shown with every aircraft of this type and on every report.")),
        sourceField(),
        Field::number("highest_load_factor", Message::tr("Highest load factor (g)"))
            .within(1, 20)
            .optional()
            .explained(Message::tr("A flight beyond either limit stops the aircraft until it is inspected.")),
        Field::number("lowest_load_factor", Message::tr("Lowest load factor (g)")).within(-20, 1).optional(),
        Field::quantity("reference_mass", Message::tr("Reference mass"), Dimension::Mass)
            .positive()
            .optional()
            .explained(
                Message::tr("The mass at which the stresses hold. A sortie's flight stresses scale with "
                            "its own mass over this."))};
    return fields;
}

const Fields& locationFields()
{
    static const Fields fields{
        idField(),
        nameField(),
        sourceField(),
        Field::text("description", Message::tr("Description")).optional(),
        Field::choice("tracked_by", Message::tr("Tracked by"),
                      {{"crack", Message::tr("Crack growth")},
                       {"safe-life", Message::tr("Safe life alone")},
                       {"nucleation", Message::tr("Nucleation alone")}})
            .byDefault(std::string("crack"))
            .explained(Message::tr("What gives the location its due hours.")),
        Field::quantity("flight_stress_at_1g", Message::tr("Stress at 1 g in flight"), Dimension::Stress)
            .optional()
            .explained(Message::tr("Turns a load factor into stress: the bypass at a fastener, and the "
                                   "bearing stress in a lug. Negative where the part is in compression.")),
        Field::quantity("ground_stress_at_1g", Message::tr("Stress at 1 g on the ground"), Dimension::Stress)
            .optional(),
        Field::quantity("check_stress", Message::tr("Fixed check stress"), Dimension::Stress)
            .positive()
            .optional()
            .explained(Message::tr(
                "For example the stress at limit load. Left empty, it is the highest stress "
                "met once in the check horizon; under threshold and repeat, at least that at limit load.")),
        Field::flag("follows_mass", Message::tr("Stresses follow the mass"))
            .byDefault(true)
            .advanced()
            .explained(
                Message::tr("Its flight stresses scale with a sortie's mass, if it has a stress at 1 g "
                            "in flight."))};
    return fields;
}

const Field& methodField()
{
    static const Field field =
        Field::choice("method", Message::tr("Inspection method"), inspectionMethods())
            .optional()
            .explained(Message::tr("An inspection that states no method counts as one by this."));
    return field;
}

const Fields& ownDetectionFields()
{
    static const Fields fields{
        Field::quantity("a50", Message::tr("Size found half the time"), Dimension::Length)
            .positive()
            .optional()
            .advanced()
            .explained(
                Message::tr("With its σ, the detection curve of the location's method, for the risk and "
                            "the review. Left empty, the detectable size is found nine times in ten.")),
        Field::number("detection_sigma", Message::tr("σ of detection")).positive(3).optional().advanced()};
    return fields;
}

const Field& designTableField()
{
    static const Field field =
        Field::table("design_table", Message::tr("Manufacturer's design curve"),
                     {{Message::tr("Hours")}, {Message::tr("Crack size"), true}}, Dimension::Length)
            .optional()
            .explained(Message::tr("Left empty, the curve is computed from the design usage."));
    return field;
}

const Fields& spectrumFields()
{
    static const Fields fields{
        idField(),
        nameField(),
        sourceField(),
        Field::flag("grows_crack", Message::tr("Counts in crack growth")).byDefault(true).advanced(),
        Field::number("initiation_share", Message::tr("Share in safe life and nucleation"))
            .advanced()
            .within(0, 1)
            .byDefault(1.0)
            .explained(Message::tr("The share of its cycles that counts towards starting a crack.")),
        Field::number("least_rate_hz", Message::tr("Least recording rate (Hz)"))
            .advanced()
            .positive(1e4)
            .byDefault(8.0)
            .explained(Message::tr("A recording takes the place of this spectrum only if it was sampled at "
                                   "least this fast. 1 Hz sees a manoeuvre, and misses a gust.")),
        Field::choice(
            "driven_by", Message::tr("Driven by"),
            {{"load-factor", Message::tr("The load factor")}, {"other", Message::tr("Other loads")}})
            .orElse(Message::tr("as its stresses suggest (default)"))
            .explained(Message::tr("A measured load factor replaces only what it drives. Side loads, buffet "
                                   "and cabin pressure are other loads."))};
    return fields;
}

const Fields& exposureFields()
{
    static const Fields fields{
        Field::choice("per", Message::tr("Cycles are counted per"),
                      {{"hour", Message::tr("Flight hour")},
                       {"flight", Message::tr("Flight")},
                       {"landing", Message::tr("Landing")}}),
        Field::choice("loads", Message::tr("Loads arise"),
                      {{"flight", Message::tr("In flight")}, {"ground", Message::tr("On the ground")}})
            .explained(Message::tr("A mission type's load-factor limit clips flight loads only."))};
    return fields;
}

const Fields& repairSchemeFields()
{
    static const Fields fields{
        idField(), nameField(), sourceField(),
        Field::text("location", Message::tr("Location"))
            .optional()
            .explained(
                Message::tr("The identifier of the location that it is for. Left empty, it is for any."))};
    return fields;
}

const Fields& missionTypeFields()
{
    static const Fields fields{
        idField(),
        nameField(),
        sourceField(),
        Field::number("hours_per_flight", Message::tr("Hours a flight")).within(0.01, 100),
        Field::number("landings_per_flight", Message::tr("Landings a flight")).within(0, 100),
        Field::number("stress_scale", Message::tr("Stress scale"))
            .positive(10)
            .byDefault(1.0)
            .explained(Message::tr("Multiplies every stress, as for a heavier aircraft.")),
        Field::number("load_factor_limit", Message::tr("Load-factor limit (g)")).within(1, 20).optional()};
    return fields;
}

} // namespace sparwatch
