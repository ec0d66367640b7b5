#pragma once

#include "core/io/json/typedraft.h"
#include "ui/forms/fieldform.h"

namespace sparwatch {

// Where a spectrum's loads come from: a table in g, a table of stresses, or a recipe; and what measures them.
// It must be loaded before it is used.
class SpectrumForm : public JsonForm {
    Q_OBJECT

public:
    SpectrumForm(Session& session, TypeDraft draft);

    void load(const QJsonObject& object) override;
    void store(QJsonObject& object) const override;

private:
    void showWhatApplies();

    Session* m_session;
    TypeDraft m_draft;
    // Those of a table of stresses, in the order of its columns.
    QStringList m_locations;
    ModelForm* m_source = nullptr;
    QWidget* m_loaded;
    std::vector<std::pair<QString, QCheckBox*>> m_boxes;
    QCheckBox* m_hasChannel;
    FieldForm* m_channel = nullptr;
};

} // namespace sparwatch
