#include "core/io/json/materiallibrary.h"

#include "core/fracture/laws/law.h"
#include "core/io/files/files.h"
#include "core/io/files/jsonfile.h"
#include "core/io/json/objectreader.h"

#include <QDir>
#include <QStandardPaths>
#include <QUrl>

namespace sparwatch {
namespace {

std::map<QString, QJsonObject> materialsIn(const QString& folder)
{
    std::map<QString, QJsonObject> byName;
    for (const auto& [file, material] : jsonFilesIn(folder)) {
        byName[material["name"].toString(file)] = material;
    }
    return byName;
}

} // namespace

MaterialLibrary::MaterialLibrary(QString folder)
    : m_folder(folder.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) +
                                      "/sparwatch/materials"
                                : std::move(folder))
{
}

bool MaterialLibrary::isComplete(const QJsonObject& material)
{
    return (material.contains("toughness") || material.contains("toughness_j") || material.contains("bk")) &&
           material.contains("yield");
}

Result<std::map<QString, QJsonObject>> MaterialLibrary::materials() const
{
    return attempt([this] {
        std::map<QString, QJsonObject> all = materialsIn(":/materials");
        all.merge(materialsIn(m_folder));
        return all;
    });
}

Result<> MaterialLibrary::save(const QString& name, QJsonObject material) const
{
    return attempt([&] {
        if (materialsIn(":/materials").contains(name)) {
            fail(Message::tr("“%1” is a bundled material. Choose another name.").arg(name.toStdString()));
        }
        ObjectReader::part(material,
                           [](ObjectReader& reader) { return reader.model("law", lawCatalogue()); });
        material["name"] = name;
        material.remove("part_thickness");
        QDir().mkpath(m_folder);
        writeWholeFile(m_folder + u'/' + QUrl::toPercentEncoding(name, " ,()", ".") + ".json",
                       readableJson(material));
    });
}

} // namespace sparwatch
