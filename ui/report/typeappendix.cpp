#include "ui/report/typeappendix.h"

#include "core/base/names.h"
#include "core/io/json/spectrumrecipe.h"
#include "ui/text/entrywording.h"
#include "ui/text/inputtables.h"
#include "ui/text/methodwording.h"
#include "ui/text/programmetables.h"
#include "ui/text/usagewording.h"

#include <QJsonArray>

namespace sparwatch {

void TypeAppendix::add(PdfDocument& document, const DesignBasis& basis, const QJsonObject& definition,
                       const Formats& formats)
{
    document.heading(tr("Appendix: inputs and assumptions"));
    document.table(InputTables().values(aircraftTypeFields(), definition));
    document.subheading(tr("Method"));
    addMethods(document, basis.type, definition);
    document.paragraph(tr("A recorded flight is counted by rainflow from the ground and back, and takes the "
                          "place of those flight "
                          "spectra that it was sampled fast enough to see. A clean inspection earns the "
                          "interval of its method. A finding is a "
                          "known crack, of the larger of the measured and the calculated size, until a "
                          "repair restarts the location. It grows at "
                          "the pace that its measurements show. A described repair gives a part its own "
                          "curve. Due hours follow the plan, and the "
                          "design usage after it."));
    document.subheading(tr("Design curves"));
    document.table(ProgrammeTables(basis, formats).designCurves());
    document.subheading(tr("Inspection programme"));
    document.table(ProgrammeTables(basis, formats).programme());
    document.note(ProgrammeTables(basis, formats).growthFactors());
    const InputTables inputs(formats);
    for (std::size_t i = 0; i < basis.type.locations.size(); ++i) {
        document.subheading(tr("Location: %1").arg(text(basis.type.locations[i].name)));
        addLocation(document, definition["locations"][static_cast<qsizetype>(i)].toObject(), inputs);
    }
    addUsage(document, basis.type);
    addPolicy(document, definition, inputs);
    addSpectra(document, basis.type, definition, inputs);
}

void TypeAppendix::addMethods(PdfDocument& document, const AircraftType& type, const QJsonObject& definition)
{
    for (const QString& method : MethodWording::of(type, definition)) {
        document.paragraph(method);
    }
    document.note(tr("The constants of a fitted law stay in the units that are named beside them."));
}

void TypeAppendix::addLocation(PdfDocument& document, const QJsonObject& location, const InputTables& inputs)
{
    TextTable table = inputs.values(locationFields(), location);
    if (location.contains("geometry")) {
        table.rows += inputs.growthModel(location).rows;
    }
    if (location.contains("nucleation") || location.contains("safe_life")) {
        table.rows += inputs.initiation(location).rows;
    }
    document.table(table);
    document.table(inputs.numbers(designTableField(), location["design_table"].toObject()));
}

void TypeAppendix::addUsage(PdfDocument& document, const AircraftType& type)
{
    TextTable missions{{tr("Mission type"), tr("Hours a flight"), tr("Landings a flight"), tr("Stress scale"),
                        tr("Load-factor limit"), tr("Spectra")}};
    for (const MissionType& mission : type.missionTypes) {
        missions.rows.append(
            {QString("%1 (%2)").arg(text(mission.id), text(mission.name)),
             Formats::exact(mission.hoursPerFlight), Formats::exact(mission.landingsPerFlight),
             Formats::exact(mission.stressScale),
             mission.loadFactorLimit ? Formats::exact(*mission.loadFactorLimit) : tr("none"),
             text(listOfNames(type.spectraOf({.type = mission.id, .isDesign = true}),
                              [&](std::size_t index) { return type.spectra[index].name; }))});
    }
    document.subheading(tr("Mission types"));
    document.table(missions);
    for (const MissionType& mission : type.missionTypes) {
        if (mission.baseline) {
            document.paragraph(text(mission.id) + ": " + UsageWording::origin(*mission.baseline));
        }
    }
    document.paragraph(tr("Design usage: %1.").arg(EntryWording::mission(type.designUsage)));
}

void TypeAppendix::addPolicy(PdfDocument& document, const QJsonObject& definition, const InputTables& inputs)
{
    const QJsonObject policy = definition["policy"].toObject();
    document.subheading(tr("Policy"));
    document.table(inputs.values(policyFields(), policy));
}

void TypeAppendix::addSpectra(PdfDocument& document, const AircraftType& type, const QJsonObject& definition,
                              const InputTables& inputs)
{
    const QStringList headings{tr("Spectrum: %1, cycles a flight hour"), tr("Spectrum: %1, cycles a flight"),
                               tr("Spectrum: %1, cycles a landing")};
    for (std::size_t i = 0; i < type.givenSpectra().size(); ++i) {
        const QJsonObject spectrum = definition["spectra"][static_cast<qsizetype>(i)].toObject();
        document.subheading(
            headings[static_cast<int>(type.spectra[i].exposure)].arg(text(type.spectra[i].name)));
        TextTable table = inputs.values(without(spectrumFields(), {"id", "name"}), spectrum);
        if (spectrum.contains("recipe")) {
            table.rows += inputs
                              .model(tr("Loads from"), spectrumRecipes(TypeDraft(definition)),
                                     spectrum["recipe"].toObject())
                              .rows;
        }
        if (spectrum.contains("channel")) {
            table.rows += inputs
                              .values(channelFields(spectrum["locations"].toVariant().toStringList()),
                                      spectrum["channel"].toObject())
                              .rows;
        }
        document.table(table);
        document.table(inputs.numbers(spectrumTableField(spectrum), spectrum["table"].toObject()));
    }
}

} // namespace sparwatch
