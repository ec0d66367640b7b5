#include "core/io/json/nucleationfile.h"

#include "core/io/files/jsonfile.h"
#include "core/io/recorder/conditioning.h"
#include "core/io/table/tensortables.h"
#include "core/study/study.h"

#include <QFileInfo>

namespace sparwatch {
namespace {

Wing wingIn(ObjectReader& study)
{
    return study.object("wing", [](ObjectReader& wing) { return Wing(wing.values(Wing::fields())); });
}

// Follows the chain from a study's files to the stresses at its points.
class StressSource {
public:
    StressSource(Values values, TableOptions options, Progress* progress)
        : m_values(std::move(values)), m_options(std::move(options)), m_progress(progress)
    {
    }

    [[nodiscard]] LoadedPoints direct() const
    {
        TableReader table = open("file");
        return readTensorHistories(table);
    }

    [[nodiscard]] LoadedPoints fromLoads() const
    {
        NamedLoadCases named = loadCases();
        TableReader table = open("file");
        return superposed(std::move(named.cases), readLoadMultiples(table, named.names));
    }

    // The flights of the log, one after another, are one mission.
    void fromFlight(NucleationInputs& inputs, const Wing& wing) const
    {
        TableOptions options = m_options;
        if (const std::string column = m_values.text("column"); !column.empty()) {
            options.columns["load"] = QString::fromStdString(column);
        }
        TableReader table({QString::fromStdString(m_values.text("file"))}, options, m_progress);
        const RecorderLog log = readRecorderLog(table, {m_values.optionalNumber("rate")});
        double hours = 0;
        for (const LoggedFlight& flight : log.flights) {
            const Recording recording =
                condition(log, flight, {m_values.optionalNumber("low_pass"), m_values.number("gate")})
                    .recording;
            std::ranges::copy(recording.loadFactors.values(), std::back_inserter(inputs.loadFactors));
            hours += recording.measuredHours;
        }
        if (inputs.loadFactors.empty()) {
            table.failHere(Message::tr("The log holds no flight with a load factor that moves."));
        }
        inputs.study.hoursPerMission = inputs.study.hoursPerMission.value_or(hours);
        NamedLoadCases named = loadCases();
        const std::vector<double> perG = multiplesPerG(named.names, wing);
        Table multiples;
        for (const double loadFactor : inputs.loadFactors) {
            auto& instant = multiples.emplace_back();
            for (qsizetype i = 0; i < named.names.size(); ++i) {
                instant.push_back(named.names[i] == constantCase ? 1 : loadFactor * perG[i]);
            }
        }
        inputs.study.points = superposed(std::move(named.cases), std::move(multiples));
    }

private:
    [[nodiscard]] TableReader open(const std::string& key) const
    {
        return {{QString::fromStdString(m_values.text(key))}, m_options, m_progress};
    }

    [[nodiscard]] NamedLoadCases loadCases() const
    {
        TableReader table = open("cases");
        return readUnitLoadCases(table);
    }

    [[nodiscard]] std::vector<double> multiplesPerG(const QStringList& cases, const Wing& wing) const
    {
        const SectionLoads section =
            withinField("station", [&] { return wing.loadsAt(m_values.number("station")); });
        const QMap<QString, double> known{{"shear", section.shear / m_values.number("unit_shear")},
                                          {"bending", section.bending / m_values.number("unit_bending")},
                                          {"torsion", section.torsion / m_values.number("unit_torsion")}};
        QStringList given = cases;
        given.removeAll(constantCase);
        given.sort();
        if (given != known.keys()) {
            fail(Message::tr(
                     "The load cases must be shear, bending, torsion and perhaps constant, but they are: %1.")
                     .arg(cases.join(", ").toStdString()),
                 "cases");
        }
        std::vector<double> multiples;
        std::ranges::transform(cases, std::back_inserter(multiples),
                               [&](const QString& name) { return known.value(name); });
        return multiples;
    }

    Values m_values;
    TableOptions m_options;
    Progress* m_progress;
};

} // namespace

const Fields& nucleationStudyFields()
{
    static const Fields fields = [] {
        Fields all = studyFields();
        all.push_back(
            Field::number("hours_per_mission", Message::tr("Hours a mission"))
                .positive(1e6)
                .optional()
                .explained(Message::tr(
                    "A mission is one pass through the history. A recorded flight gives its own hours.")));
        std::ranges::copy(nucleationPolicyFields(), std::back_inserter(all));
        return all;
    }();
    return fields;
}

const std::vector<ModelKind>& stressSourceKinds()
{
    static const Field cases =
        Field::file("cases", Message::tr("Unit-load cases"))
            .explained(Message::tr("Columns point, case, sxx, syy, szz, sxy, syz and sxz. A case called "
                                   "constant is always there once."));
    static const std::vector<ModelKind> kinds{
        {"tensors",
         Message::tr("Stress tensor histories"),
         {Field::file("file", Message::tr("Histories"))
              .explained(Message::tr("Columns sxx, syy, szz, sxy, syz, sxz and perhaps point, in MPa unless "
                                     "the headings name a unit."))}},
        {"load-cases",
         Message::tr("Unit-load cases and load histories"),
         {cases, Field::file("file", Message::tr("Load histories"))
                     .explained(Message::tr("A column for each case, in multiples of its unit load."))}},
        {"flight",
         Message::tr("Unit-load cases, the wing and a flight"),
         {Field::file("file", Message::tr("Recorder log")),
          Field::text("column", Message::tr("Column")).optional(),
          Field::number("rate", Message::tr("Sample rate (Hz)")).positive(1e6).optional(),
          Field::number("low_pass", Message::tr("Low-pass filter (Hz)")).positive(1e6).optional(),
          Field::number("gate", Message::tr("Gate (g)"))
              .explained(Message::tr("Cycles with a smaller range than this are dropped."))
              .within(0, 5)
              .byDefault(0.0),
          Field::quantity("station", Message::tr("Station, from the root"), Dimension::Length), cases,
          Field::quantity("unit_shear", Message::tr("Load of the case “shear”"), Dimension::Force).positive(),
          Field::quantity("unit_bending", Message::tr("Load of the case “bending”"), Dimension::Moment)
              .positive(),
          Field::quantity("unit_torsion", Message::tr("Load of the case “torsion”"), Dimension::Moment)
              .positive()}}};
    return kinds;
}

const std::map<QString, QJsonObject>& bundledStrainLifeMaterials()
{
    static const std::map<QString, QJsonObject> materials = jsonFilesIn(":/strain-life");
    return materials;
}

QJsonObject strainLifeMaterial(const QString& name)
{
    const auto& bundled = bundledStrainLifeMaterials();
    if (bundled.contains(name)) {
        return bundled.at(name);
    }
    if (!QFileInfo::exists(name)) {
        fail(Message::tr("There is no material “%1”. Give a JSON file, or one of: %2.")
                 .arg(name.toStdString())
                 .arg(listOfNames(bundled, [](const auto& item) { return item.first.toStdString(); })));
    }
    return JsonFile(name).interpret([](const QJsonObject& material) {
        ObjectReader::whole(material, readStrainLife);
        return material;
    });
}

FatemiSocie readStrainLife(ObjectReader& material)
{
    return FatemiSocie(material.values(FatemiSocie::fields()));
}

Wing readWing(const QJsonObject& definition)
{
    return ObjectReader::part(definition, wingIn);
}

NucleationInputs readNucleationStudy(const QJsonObject& definition, const TableOptions& options,
                                     Progress* progress)
{
    return ObjectReader::whole(definition, [&](ObjectReader& reader) {
        const Values values = reader.values(nucleationStudyFields());
        NucleationInputs inputs{{values.text("name"), reader.object("material", readStrainLife),
                                 values.number("confidence"), values.number("inspection_share"),
                                 values.optionalNumber("hours_per_mission")}};
        if (definition["stresses"]["kind"] == "flight") {
            inputs.wing = wingIn(reader);
        } else {
            // A wing may be kept for its own plots.
            static_cast<void>(reader.has("wing"));
        }
        return reader.object("stresses", [&](ObjectReader& stresses) {
            const ModelKind& kind = stressSourceKinds()[stresses.kindAmong(stressSourceKinds())];
            const StressSource source(stresses.values(kind.fields), options, progress);
            if (inputs.wing) {
                source.fromFlight(inputs, *inputs.wing);
            } else {
                inputs.study.points = kind.key == "tensors" ? source.direct() : source.fromLoads();
            }
            return inputs;
        });
    });
}

} // namespace sparwatch
