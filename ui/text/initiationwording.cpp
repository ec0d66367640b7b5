#include "ui/text/initiationwording.h"

namespace sparwatch {
namespace {

Cell numberCell(double value, int digits = 3)
{
    return {Formats::number(value, digits), value};
}

Cell angleCell(double degrees)
{
    return {Formats::fixed(degrees, 1), degrees};
}

QString missionsAndHours(double missions, const NucleationStudy& study)
{
    const QString count = InitiationWording::tr("%1 missions").arg(Formats::number(missions));
    return study.hoursPerMission ? InitiationWording::tr("%1 (%2 h)")
                                       .arg(count, Formats::number(missions * *study.hoursPerMission))
                                 : count;
}

} // namespace

QString InitiationWording::safeLives(const AircraftType& type, const std::vector<SafeLifeResult>& results)
{
    QStringList sentences;
    for (const SafeLifeResult& result : results) {
        const Location& location = type.locations[result.location];
        sentences.append(result.hours
                             ? tr("The safe life of the %1 is %2, with a scatter factor of %3.")
                                   .arg(text(location.name), Formats::dueHours(*result.hours),
                                        Formats::number(location.safeLife.scatterFactor))
                             : tr("The design usage does no damage at the %1.").arg(text(location.name)));
    }
    return sentences.join(u' ');
}

TextTable InitiationWording::damageBySource(const AircraftType& type,
                                            const std::vector<SafeLifeResult>& results)
{
    TextTable table{{tr("Source")}};
    for (const Spectrum& spectrum : type.givenSpectra()) {
        table.rows.append({text(spectrum.name)});
    }
    table.rows.append({tr("Total")});
    for (const SafeLifeResult& result : results) {
        table.headings << tr("Damage an hour, %1").arg(text(type.locations[result.location].name))
                       << tr("Share of damage");
        for (qsizetype row = 0; row < table.rows.size(); ++row) {
            const double damage = row + 1 < table.rows.size() ? result.damageBySpectrum[row] : result.damage;
            const double share = damage > 0 ? damage / result.damage : 0;
            table.rows[row] << numberCell(damage) << Cell(Formats::percent(share), 100 * share);
        }
    }
    return table;
}

QString InitiationWording::spectraUsed(const AircraftType& type)
{
    if (std::ranges::none_of(type.locations,
                             [](const Location& location) { return static_cast<bool>(location.safeLife); })) {
        return {};
    }
    const auto list = [&](bool forCrack) {
        QStringList names;
        for (const Spectrum* spectrum : spectraInUse(type, forCrack)) {
            names.append(forCrack || spectrum->initiationShare == 1
                             ? text(spectrum->name)
                             : QString("%1 × %2").arg(text(spectrum->name),
                                                      Formats::number(spectrum->initiationShare)));
        }
        return names.join("; ");
    };
    const bool differ = list(true) != list(false) && std::ranges::any_of(type.locations, &Location::hasCrack);
    return differ ? tr("The crack grows under: %1. Safe life counts: %2.").arg(list(true), list(false))
                  : tr("Every figure counts: %1.").arg(list(false));
}

TonedText InitiationWording::headline(const NucleationResults& results)
{
    if (!results.cautions.empty()) {
        return {tr("Treat with care"), Tone::Warning};
    }
    return {results.missions ? tr("Nucleation") : tr("No damage"), Tone::Muted};
}

QString InitiationWording::outcome(const NucleationStudy& study, const NucleationResults& results) const
{
    QStringList sentences;
    for (const Message& caution : results.cautions) {
        sentences.append(m_formats.message(caution));
    }
    if (results.missions && results.missionsAtConfidence && results.missionsBetweenInspections) {
        sentences << tr("A crack starts at the point “%1” after %2, or after %3 at %4 % confidence.")
                         .arg(text(results.ranking.front().name), missionsAndHours(*results.missions, study),
                              missionsAndHours(*results.missionsAtConfidence, study),
                              Formats::number(100 * study.confidence))
                  << tr("For %1 of that life, inspect every %2.")
                         .arg(Formats::percent(study.inspectionShare),
                              missionsAndHours(*results.missionsBetweenInspections, study));
    } else {
        sentences << tr("These stresses do no damage on any plane.");
    }
    return sentences.join(u' ');
}

TextTable InitiationWording::ranking(const NucleationResults& results, std::size_t mostRows) const
{
    TextTable table{{tr("Point"), tr("Damage a mission"), tr("Missions"), tr("Tilt from x (°)"),
                     tr("Azimuth (°)"), m_formats.withUnit(tr("Highest von Mises"), Dimension::Stress)}};
    for (const auto& [name, critical, highest] :
         std::span(results.ranking).first(std::min(mostRows, results.ranking.size()))) {
        const bool harmed = critical.damage > 0;
        table.rows.append({text(name), numberCell(critical.damage),
                           harmed ? numberCell(1 / critical.damage, 4) : Cell(),
                           harmed ? angleCell(critical.plane.tilt()) : Cell(),
                           harmed ? angleCell(critical.plane.azimuth()) : Cell(),
                           numberCell(m_formats.inDisplayUnit(highest, Dimension::Stress), 4)});
    }
    return table;
}

QString InitiationWording::lift(const Wing& wing)
{
    return tr("The lift-curve slope is %1 a radian, and the lift is centred at %2 of the half span.")
        .arg(Formats::number(wing.lift().liftSlope), Formats::number(wing.lift().centre(), 3));
}

TextTable InitiationWording::wingLoads(const Wing& wing) const
{
    TextTable table{{m_formats.withUnit(tr("Station"), Dimension::Length),
                     m_formats.withUnit(tr("Shear per g"), Dimension::Force),
                     m_formats.withUnit(tr("Bending per g"), Dimension::Moment),
                     m_formats.withUnit(tr("Torsion per g"), Dimension::Moment)}};
    const auto cell = [&](double value, Dimension dimension) {
        return numberCell(m_formats.inDisplayUnit(value, dimension), 4);
    };
    const std::vector<SectionLoads> sections = wing.alongSpan();
    for (std::size_t i = 0; i < sections.size(); i += sections.size() / 10) {
        const SectionLoads& loads = sections[i];
        table.rows.append({cell(loads.station, Dimension::Length), cell(loads.shear, Dimension::Force),
                           cell(loads.bending, Dimension::Moment), cell(loads.torsion, Dimension::Moment)});
    }
    return table;
}

} // namespace sparwatch
