#pragma once

#include "ui/forms/fieldform.h"
#include "ui/session/session.h"

#include <QTabWidget>

namespace sparwatch {

// Tabs for the geometry, material and load interaction of a location or a study, and any that its owner adds.
class GrowthModelForm : public FormGroup {
    Q_OBJECT

public:
    explicit GrowthModelForm(Session& session);

    void insertTab(int index, const QString& title, JsonForm* form, const QString& key = {});
    [[nodiscard]] QTabWidget& tabs() const { return *m_tabs; }

private:
    QTabWidget* m_tabs;
};

} // namespace sparwatch
