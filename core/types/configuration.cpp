#include "core/types/configuration.h"

namespace sparwatch {

std::optional<double> Configuration::diameter() const
{
    const auto found = dimensions.find("diameter");
    return found != dimensions.end() ? std::optional(found->second) : std::nullopt;
}

Configuration Configuration::changedBy(const Configuration& later) const
{
    Configuration changed = later;
    changed.dimensions.insert(dimensions.begin(), dimensions.end());
    changed.detectableSizes.insert(detectableSizes.begin(), detectableSizes.end());
    changed.stressFactor = later.stressFactor ? later.stressFactor : stressFactor;
    changed.initialFlaw = later.restartsCrack() ? later.initialFlaw : initialFlaw;
    changed.method = later.method.empty() ? method : later.method;
    return changed;
}

const Fields& dimensionFields()
{
    const auto dimension = [](const char* key, const Message& label) {
        return Field::quantity(key, label, Dimension::Length).positive().optional();
    };
    static const Fields fields{
        dimension("diameter", Message::tr("Hole diameter, D"))
            .explained(Message::tr("That of the reamed hole. The crack starts again.")),
        dimension("edge_distance", Message::tr("Edge distance, B")).advanced(),
        dimension("width", Message::tr("Full width, W")).advanced(),
        dimension("thickness", Message::tr("Thickness, t"))
            .advanced()
            .explained(Message::tr("The stresses do not follow it. Give a stress factor too."))};
    return fields;
}

const Fields& configurationFields()
{
    static const Fields fields = joined(
        dimensionFields(),
        {Field::number("stress_factor", Message::tr("Stress factor"))
             .within(0.1, 10)
             .optional()
             .explained(Message::tr("Multiplies the stresses of the drawing, as under a doubler.")),
         Field::quantity("initial_crack", Message::tr("Initial crack"), Dimension::Length)
             .positive()
             .optional()
             .explained(Message::tr("The flaw from which the crack starts again, as after cold working.")),
         Field::choice("method", Message::tr("Inspection method"), inspectionMethods()).optional()});
    return fields;
}

Configuration makeConfiguration(const Values& values, DetectableSizes sizes)
{
    Configuration configuration{.stressFactor = values.optionalNumber("stress_factor"),
                                .initialFlaw = values.optionalNumber("initial_crack"),
                                .method = values.text("method"),
                                .detectableSizes = std::move(sizes)};
    for (const Field& field : dimensionFields()) {
        if (values.has(field.key)) {
            configuration.dimensions[field.key] = values.number(field.key);
        }
    }
    return configuration;
}

} // namespace sparwatch
