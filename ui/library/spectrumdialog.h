#pragma once

#include "ui/common/chartstack.h"
#include "ui/common/fieldform.h"
#include "ui/common/formdialog.h"

namespace sparwatch {

// Builds a spectrum from load statistics, and plots it over the table that it would replace.
class SpectrumDialog : public FormDialog {
    Q_OBJECT

public:
    SpectrumDialog(Session& session, QJsonObject definition, QJsonObject spectrum);

Q_SIGNALS:
    void built(const QJsonObject& spectrum);

private:
    [[nodiscard]] Result<QJsonObject> build() const;
    void preview();

    QJsonObject m_definition;
    QJsonObject m_spectrum;
    ModelForm* m_recipe;
    ChartStack* m_charts;
    Banner* m_state;
};

} // namespace sparwatch
