#include "ui/forms/configurationform.h"

#include "core/io/json/repairjson.h"
#include "core/io/table/quantitytext.h"
#include "ui/widgets/widgets.h"

namespace sparwatch {

ConfigurationForm::ConfigurationForm(Session& session) : m_formats(session.formats())
{
    add(new FieldForm(configurationFields(), session));
    Fields sizes;
    std::ranges::transform(detectableSizeFields(), std::back_inserter(sizes), &Field::advanced);
    auto* detectable = new FieldForm(sizes, session);
    detectable->findChild<QToolButton*>("advanced")->setText(tr("Detectable sizes"));
    add(detectable, "detectable_sizes");
}

void ConfigurationForm::setConfiguration(const Configuration& configuration)
{
    load(configurationToJson(configuration, [this](double length) {
        return QString(exactText(tidied(m_formats.inDisplayUnit(length, Dimension::Length))) + u' ' +
                       m_formats.unit(Dimension::Length));
    }));
}

Configuration ConfigurationForm::configuration() const
{
    QJsonObject typed;
    store(typed);
    return ObjectReader::whole(typed, readConfiguration);
}

} // namespace sparwatch
