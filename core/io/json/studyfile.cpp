#include "core/io/json/studyfile.h"

#include "core/io/files/files.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/loadingreader.h"
#include "core/io/json/modelreader.h"
#include "core/io/table/couponfile.h"
#include "core/io/table/quantitytext.h"

namespace sparwatch {
namespace {

Uncertainty readUncertainty(ObjectReader& reader)
{
    static const std::vector<ModelKind> kinds{
        {"lognormal", {}, {Field::number("sigma", Message::tr("Log standard deviation")).within(0, 3)}}};
    std::vector<double> sigmas;
    for (const Choice& quantity : uncertainQuantities()) {
        const auto sigmaOf = [](ObjectReader& item) {
            return item.values(kinds[item.kindAmong(kinds)].fields).number("sigma");
        };
        sigmas.push_back(reader.has(quantity.key) ? reader.object(quantity.key, sigmaOf) : 0);
    }
    return {sigmas[0], sigmas[1], sigmas[2], sigmas[3]};
}

QJsonObject withPaths(QJsonObject definition, const std::function<QString(const QString&)>& convert)
{
    for (const auto& [owner, key] :
         {std::pair("loading", "file"), std::pair("stresses", "file"), std::pair("stresses", "cases")}) {
        QJsonObject object = definition.value(owner).toObject();
        // A bundled example's files are inside the program.
        if (const QString path = object.value(key).toString(); !path.isEmpty() && !path.startsWith(":/")) {
            object[key] = convert(path);
            definition[owner] = object;
        }
    }
    return definition;
}

QJsonObject withAbsolutePaths(const QJsonObject& definition, const QString& path)
{
    return withPaths(definition, [&](const QString& file) {
        return QDir::cleanPath(QFileInfo(path).dir().absoluteFilePath(file));
    });
}

QJsonObject fittedMaterial(QJsonObject material, const LawFit& fit, const QString& dataPath)
{
    constexpr int digits = 7;
    QJsonObject law = material.value("law").toObject();
    for (const FittedConstant& constant : fit.constants) {
        law[QString::fromStdString(constant.key)] = toSignificantDigits(constant.value, digits);
    }
    material["law"] = law;
    material["basis"] = fit.basis == RangeBasis::Effective ? "delta-k-eff" : "delta-k";
    material["source"] =
        QString("Sparwatch %1: %2, n = %3")
            .arg(SPARWATCH_VERSION, QFileInfo(dataPath).fileName(), QString::number(fit.specimens));
    material.insert("scatter", fit.specimenScatter ? QJsonValue(toSignificantDigits(*fit.specimenScatter, 3))
                                                   : QJsonValue(QJsonValue::Undefined));
    return material;
}

} // namespace

const std::vector<Choice>& uncertainQuantities()
{
    static const std::vector<Choice> quantities{{"initial_crack", Message::tr("Initial crack")},
                                                {"growth_rate", Message::tr("Growth rate")},
                                                {"toughness", Message::tr("Toughness")},
                                                {"peak_stress", Message::tr("Peak stress")}};
    return quantities;
}

Study readStudy(const QJsonObject& definition, const QDir& folder, Progress* progress, Inputs* inputs)
{
    return ObjectReader::whole(
        definition,
        [&](ObjectReader& reader) {
            Study study{.name = reader.values(studyFields()).text("name"), .model = readGrowthModel(reader)};
            study.stop = reader.objectOrDefaults(
                "stop", [&](ObjectReader& stop) { return makeStop(study.model, stop.values(stopFields())); });
            study.uncertainty = reader.objectOrDefaults("uncertainty", readUncertainty);
            study.loading = reader.object("loading", [&](ObjectReader& loading) {
                return readLoading(loading, study.model.geometry(), folder, progress);
            });
            return study;
        },
        inputs);
}

Result<StudyFile> openStudy(const QString& path, Progress* progress)
{
    return attempt([&] {
        return JsonFile(path).interpret([&](const QJsonObject& definition) {
            return StudyFile{withAbsolutePaths(definition, path),
                             readStudy(definition, QFileInfo(path).dir(), progress)};
        });
    });
}

Result<QJsonObject> openStudyDefinition(const QString& path)
{
    return attempt([&] { return withAbsolutePaths(JsonFile(path).root(), path); });
}

Result<> saveStudy(const QString& path, const QJsonObject& definition)
{
    const auto relative = [&](const QString& file) {
        return QFileInfo(path).dir().relativeFilePath(QFileInfo(file).absoluteFilePath());
    };
    return attempt([&] { writeWholeFile(path, readableJson(withPaths(definition, relative))); });
}

Result<StudyFit> fitStudy(const QJsonObject& definition, const TableInput& data, const TableOptions& options,
                          Progress* progress)
{
    return attempt([&] {
        Study study = readStudy(definition, QDir(), progress);
        TableReader table(data, options, progress);
        const bool hasOneLoad = study.loading.isConstant() && study.model.initialCrack.depth == 0;
        const Coupons coupons =
            readCoupons(table, {study.model.part.geometry, definition["geometry"]["kind"] == "centre-crack",
                                hasOneLoad ? std::optional(study.loading.missions[0][0]) : std::nullopt});
        const std::vector<Specimen>& specimens = coupons.specimens;
        const QJsonObject material = definition["material"].toObject();
        LawFit fit = ObjectReader::part(material["law"], [&](ObjectReader& law) {
            const ModelRecipe<LawPointer>& recipe = lawCatalogue()[law.kindAmong(kindsOf(lawCatalogue()))];
            return fitLaw(study, recipe, law.values(recipe.kind.fields), specimens, progress);
        });
        const QJsonObject fitted = fittedMaterial(material, fit, data.path);
        std::optional<StudyRun> run;
        if (const Curve& lengths = specimens.front().lengths; !lengths.empty()) {
            study.model.part.material.law = fit.law;
            study.model.initialCrack = {lengths.front().y};
            study.stop = {.length = lengths.back().y};
            run = runStudy(study, Trace::Keep);
        }
        return StudyFit{std::move(fit), specimens, fitted, run, coupons.reading};
    });
}

} // namespace sparwatch
