#include "ui/text/repairwording.h"

#include "core/tracking/knowncrack.h"
#include "core/tracking/limits.h"
#include "ui/text/fleettables.h"
#include "ui/text/reasonwording.h"

namespace sparwatch {

QString RepairWording::measured(double length, double depth, const std::string& hole) const
{
    QStringList details{depth > 0 ? tr("%1 deep").arg(m_formats.length(depth)) : QString(),
                        hole.empty() ? QString() : tr("hole %1").arg(text(hole))};
    details.removeAll(QString());
    return m_formats.length(length) + (details.isEmpty() ? QString() : " (" + details.join(", ") + ")");
}

QString RepairWording::growth(const KnownCrack& known) const
{
    const Measurement* beating = beatingMeasurement(known);
    return sentences(
        {beating != nullptr
             ? tr("It beats the prediction, which was %1.").arg(m_formats.length(beating->predicted))
             : QString(),
         known.pace > 1
             ? tr("It has grown %1 times as fast as calculated, and its limits now count on that pace.")
                   .arg(Formats::number(known.pace, 3))
             : QString()});
}

QString RepairWording::ifAllGrowth(const DesignBasis& basis, std::size_t location, const LocationState& state)
{
    const std::optional<double> hours = hoursIfAllGrowth(basis, location, state);
    if (!hours) {
        return {};
    }
    return sentences(
        {tr("The crack beats its prediction. That may be a large flaw, or fast growth. If it has all "
            "been growth, it is due again within %1, and not %2.")
             .arg(Formats::dueHours(*hours),
                  Formats::dueHours(Limits(basis, location, state).crackInterval())),
         *hours < leastIntervalHours ? tr("At that pace it could not fly.") : QString()});
}

QString RepairWording::configuration(const Configuration& configuration) const
{
    const auto item = [](const Message& label, const QString& value) {
        return QString(translated(label) + " = " + value);
    };
    const Fields& fields = configurationFields();
    QStringList parts;
    for (const auto& [key, length] : configuration.dimensions) {
        parts.append(item(fieldOf(fields, key).label, m_formats.length(length)));
    }
    if (configuration.stressFactor) {
        parts.append(
            item(fieldOf(fields, "stress_factor").label, Formats::number(*configuration.stressFactor)));
    }
    if (configuration.initialFlaw) {
        parts.append(
            item(fieldOf(fields, "initial_crack").label, m_formats.length(*configuration.initialFlaw)));
    }
    if (!configuration.method.empty()) {
        parts.append(tr("Usual method: %1").arg(labelOf(inspectionMethods(), configuration.method)));
    }
    for (const auto& [method, size] : configuration.detectableSizes) {
        parts.append(tr("%1 finds %2").arg(labelOf(inspectionMethods(), method), m_formats.length(size)));
    }
    return parts.join("; ");
}

TextTable RepairWording::programmes(const QString& firstHeading) const
{
    return {{firstHeading, m_formats.withUnit(tr("Critical size"), Dimension::Length), tr("Life"),
             tr("Threshold"), tr("Interval")}};
}

QList<Cell> RepairWording::programmeRow(const Cell& name, const DesignBasis& part, std::size_t location) const
{
    const Programme& programme = part.programmes[location];
    const std::optional<double> interval = programme.intervalOf({});
    const double critical = m_formats.inDisplayUnit(part.curves[location].finalSize(), Dimension::Length);
    const Cell none =
        programme.earnsCredit({}) ? Cell(tr("shrinking")) : Cell(tr("earns nothing"), Tone::Warning);
    return {name, Cell(Formats::number(critical), critical), dueCell(part.curves[location].life()),
            dueCell(programme.firstInspection), interval ? dueCell(*interval) : none};
}

TextTable RepairWording::beforeAndAfter(const DesignBasis& basis, std::size_t location,
                                        const Configuration& before, const Configuration& after) const
{
    TextTable table = programmes(tr("Programme"));
    table.rows = {programmeRow(tr("Before"), basis.ofPart(location, before), location),
                  programmeRow(tr("After"), basis.ofPart(location, after), location)};
    return table;
}

QString RepairWording::condition(const DesignBasis& basis, const AircraftState& state) const
{
    QStringList all;
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        const LocationState& part = state.locations[i];
        const QString name = text(basis.type.locations[i].name);
        if (part.known) {
            all << tr("The %1 has a known crack. It was measured at %2, and is now calculated at %3; its "
                      "critical size is %4.")
                       .arg(name, m_formats.length(part.known->length), m_formats.length(part.shownLength()),
                            m_formats.length(basisOfPart(basis, i, part).curves[i].finalSize()));
        }
        if (part.configuration() != Configuration()) {
            all << tr("The %1 differs from its drawing: %2.").arg(name, configuration(part.configuration()));
        }
    }
    return all.join(u' ');
}

TextTable RepairWording::modifiedParts(const DesignBasis& basis, const AircraftState& state) const
{
    TextTable table = programmes(tr("Part that differs from its drawing"));
    for (std::size_t i = 0; i < state.locations.size(); ++i) {
        if (const Configuration& own = state.locations[i].configuration(); own != Configuration()) {
            table.rows.append(
                programmeRow(Cell(text(basis.type.locations[i].name)).withDetail(configuration(own)),
                             basis.ofPart(i, own), i));
        }
    }
    return table;
}

} // namespace sparwatch
