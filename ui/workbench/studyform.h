#pragma once

#include "ui/forms/growthmodelform.h"

namespace sparwatch {

// A whole study: the model's tabs, then its loading and when to stop.
class StudyForm : public GrowthModelForm {
    Q_OBJECT

public:
    explicit StudyForm(Session& session);

    // Turns to the tab that holds a field such as "material.law.C".
    void showField(const QString& field);

    void load(const QJsonObject& object) override;
    void store(QJsonObject& object) const override;

private:
    [[nodiscard]] JsonForm* loadingFormFor(const QJsonObject& study) const;
    void showLoading();

    // Each keeps its own numbers, so that a stress is never taken for a force.
    JsonForm* m_stresses;
    JsonForm* m_forces;
};

} // namespace sparwatch
