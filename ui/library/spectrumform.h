#pragma once

#include "core/io/json/typedraft.h"
#include "ui/forms/fieldform.h"

namespace sparwatch {

// Where a spectrum's loads come from: a table in g, a table of stresses, or a recipe.
class SpectrumForm : public JsonForm {
    Q_OBJECT

public:
    SpectrumForm(Session& session, const TypeDraft& draft, const QJsonObject& spectrum);

    void load(const QJsonObject& object) override;
    void store(QJsonObject& object) const override;

private:
    // Those of a table of stresses, in the order of its columns.
    QStringList m_locations;
    ModelForm* m_source;
};

} // namespace sparwatch
