#include "core/whatif/subject.h"

#include "core/io/json/studyfile.h"
#include "core/io/json/typedraft.h"
#include "core/io/json/typefile.h"
#include "core/study/studyrun.h"
#include "core/types/programme.h"

#include <QRegularExpression>

namespace sparwatch {
namespace {

// Makes any object on the way that is not there.
QJsonValue withValueAt(const QJsonValue& owner, const QStringList& steps,
                       const QJsonValue& value) // NOLINT(misc-no-recursion)
{
    if (steps.isEmpty()) {
        return value;
    }
    if (owner.isArray()) {
        QJsonArray items = owner.toArray();
        items[steps.front().toInt()] = withValueAt(items.at(steps.front().toInt()), steps.mid(1), value);
        return items;
    }
    QJsonObject object = owner.toObject();
    object[steps.front()] = withValueAt(object.value(steps.front()), steps.mid(1), value);
    return object;
}

QStringList stepsOf(const QString& path)
{
    static const QRegularExpression separator(R"([.\[\]])");
    return path.split(separator, Qt::SkipEmptyParts);
}

} // namespace

Subject Subject::ofStudy(QJsonObject definition)
{
    Subject subject;
    Inputs all;
    readStudy(definition, QDir(), nullptr, &all);
    subject.m_definition = std::move(definition);
    // Only the risk uses those.
    std::erase_if(all, [](const Input& input) { return input.path.startsWith("uncertainty."); });
    subject.offer(all);
    return subject;
}

Subject Subject::ofLocation(QJsonObject type, const QString& location)
{
    Subject subject;
    Inputs all;
    subject.m_location = readAircraftType(type, &all).locationIndex(location.toStdString());
    subject.m_definition = std::move(type);
    const QString own = subject.ownPrefix();
    std::erase_if(all, [&](const Input& input) {
        return (input.path.startsWith("locations[") && !input.path.startsWith(own)) ||
               input.path.startsWith("repair_schemes[");
    });
    std::ranges::stable_partition(all, [&](const Input& input) { return input.path.startsWith(own); });
    subject.offer(all);
    return subject;
}

QString Subject::ownPrefix() const
{
    return m_location ? QString("locations[%1].").arg(*m_location) : QString();
}

void Subject::offer(const Inputs& all)
{
    using Type = Field::Type;
    const QString own = ownPrefix();
    for (Input input : all) {
        const QString path = input.path;
        input.path = path.startsWith(own) ? path.sliced(own.size()) : path;
        if (const Type type = input.field.type;
            type != Type::Text && type != Type::File && type != Type::Rows && !m_paths.contains(input.path)) {
            m_paths[input.path] = path;
            m_inputs.push_back(std::move(input));
        }
    }
}

const Input& Subject::input(const QString& key) const
{
    const auto found = std::ranges::find_if(m_inputs, [&, steps = stepsOf(key)](const Input& input) {
        return stepsOf(input.path) == steps || stepsOf(m_paths[input.path]) == steps;
    });
    if (found == m_inputs.end()) {
        QStringList keys;
        std::ranges::transform(m_inputs, std::back_inserter(keys), &Input::path);
        fail(Message::tr("“%1” is not an input that can be varied. These are: %2.")
                 .arg(key.toStdString())
                 .arg(keys.join(", ").toStdString()));
    }
    return *found;
}

Life Subject::lifeWith(std::span<const Setting> settings, Progress* progress) const
{
    QJsonObject changed = m_definition;
    for (const auto& [key, value] : settings) {
        changed = withValueAt(changed, stepsOf(m_paths.value(key)), value).toObject();
    }
    if (!m_location) {
        const Study study = readStudy(changed, QDir(), progress);
        const StudyRun run = runStudy(study, Trace::Skip, progress);
        return {run.stop == Stop::Arrest ? GrowthLimits::none : run.cycles, run.stop,
                cautionsFor(study, run)};
    }
    const AircraftType type = readAircraftType(changed);
    const Location& place = type.locations[*m_location];
    checkFitsProgramme(type, *m_location);
    const DesignCurve curve = makeDesignCurve(type, *m_location, progress);
    if (!place.hasCrack()) {
        return {curve.life(), curve.end()};
    }
    Life life{curve.life() / place.growthFactor(), curve.end(), cautionsFor(place.model)};
    std::ranges::copy(cautionsFor(place.model.geometry(), curve.cracks()), std::back_inserter(life.cautions));
    return life;
}

QString Subject::nameOfItem(const QString& step) const
{
    const QStringList steps = stepsOf(step);
    const QJsonValue item = m_definition[steps.front()][steps.back().toInt()];
    return item["id"].toString(item["mission"].toString(QString::number(steps.back().toInt() + 1)));
}

std::optional<Message> Subject::cautionAbout(const QString& key) const
{
    if (!m_location) {
        return {};
    }
    const QJsonValue location = m_definition["locations"][static_cast<qsizetype>(*m_location)];
    if (!location["design_table"].isUndefined()) {
        return Message::tr("This location's life comes from its design table, which follows no input.");
    }
    const QJsonArray spectra = m_definition["spectra"].toArray();
    const bool hasStresses = std::any_of(spectra.begin(), spectra.end(), [&](const QJsonValue& spectrum) {
        return TypeDraft::holdsStresses(spectrum.toObject()) &&
               spectrum["locations"].toArray().contains(location["id"]);
    });
    if (hasStresses && key.endsWith("_stress_at_1g")) {
        return Message::tr("This location has tables of stresses, which do not follow its stress at 1 g. "
                           "Vary the stress scale of "
                           "the mission types instead.");
    }
    return {};
}

} // namespace sparwatch
