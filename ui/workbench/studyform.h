#pragma once

#include "ui/common/growthmodelform.h"

namespace sparwatch {

// A whole study: the model's tabs, then its loading and when to stop.
class StudyForm : public GrowthModelForm {
    Q_OBJECT

public:
    explicit StudyForm(Session& session);

    // Turns to the tab that holds a field such as "material.law.C".
    void showField(const QString& field);
};

} // namespace sparwatch
