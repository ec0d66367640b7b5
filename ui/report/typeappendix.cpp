#include "ui/report/typeappendix.h"

#include "core/base/names.h"
#include "core/io/json/bundledwords.h"
#include "core/io/json/spectrumrecipe.h"
#include "ui/text/entrywording.h"
#include "ui/text/inputtables.h"
#include "ui/text/programmetables.h"
#include "ui/text/usagewording.h"

#include <QJsonArray>

namespace sparwatch {

void TypeAppendix::add(PdfDocument& document, const DesignBasis& basis, const QJsonObject& definition,
                       const Formats& formats)
{
    document.heading(tr("Appendix: inputs and assumptions"));
    document.table(InputTables().values(aircraftTypeFields(), definition));
    addMethod(document);
    document.subheading(tr("Design curves"));
    document.table(ProgrammeTables(basis, formats).designCurves());
    document.subheading(tr("Inspection programme"));
    document.table(ProgrammeTables(basis, formats).programme());
    document.note(ProgrammeTables(basis, formats).growthFactors());
    addInputs(document, basis.type, definition, InputTables(formats));
}

void TypeAppendix::addInputs(PdfDocument& document, const AircraftType& type, const QJsonObject& definition,
                             const InputTables& inputs)
{
    document.note(tr("The constants of a fitted law stay in the units that are named beside them."));
    addLocations(document, definition, inputs);
    addUsage(document, type);
    addPolicy(document, definition, inputs);
    addSpectra(document, type, definition, inputs);
}

void TypeAppendix::addMethod(PdfDocument& document)
{
    document.subheading(tr("Method"));
    document.paragraph(
        tr("Each spectrum row gives a block of rate × exposure cycles, kept fractional. The "
           "crack size and the load "
           "memory pass from each segment to the next. Crack sizes are measured from the edge "
           "of a hole or of the "
           "plate, or are half the length of a centre or surface crack. A recorded flight is counted by "
           "rainflow from the ground and back, and takes the place of those flight spectra that it was "
           "sampled fast enough to see."));
    document.paragraph(
        tr("Under crack closure, S_op = S_max·(1 − U·(1 − R)), and not below 0, with R not below −1. "
           "Schijve's U is "
           "0.55 + 0.33 R + 0.12 R²; the screening pass takes at least 0.8. The law is driven by "
           "(S_max − max(S_op, S_min))·β(d)·√(π d). With the plastic zone, d = a + (1 − S_op/S_max)²·ρ/4 and "
           "ρ = a·(sec(π S_max/(2 α σ_y)) − 1); without it, d = a."));
    document.paragraph(
        tr("The design curve flies the design usage until the crack is critical. Equivalent "
           "hours are the design hours "
           "to the same crack size. A clean inspection earns the interval of its method; "
           "under stages, at most one stage "
           "from the earlier of then and when it was due. A finding is a known crack, of the "
           "larger of the measured and the "
           "calculated size, until a repair restarts the location. It grows at the pace that its "
           "measurements show. A described repair gives a part its own curve. Due hours follow the plan, "
           "and the design usage after it."));
}

void TypeAppendix::addLocations(PdfDocument& document, const QJsonObject& definition,
                                const InputTables& inputs)
{
    for (const QJsonValue item : definition["locations"].toArray()) {
        const QJsonObject location = item.toObject();
        document.subheading(
            tr("Location: %1").arg(bundledWords(location["name"].toString(location["id"].toString()))));
        TextTable table = inputs.values(locationFields(), location);
        if (location.contains("geometry")) {
            table.rows += inputs.growthModel(location).rows;
        }
        table.rows += inputs.initiation(location).rows;
        document.table(table);
        document.table(inputs.numbers(designTableField(), location["design_table"].toObject()));
    }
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
