#pragma once

#include "ui/forms/fieldform.h"

namespace sparwatch {

// The guide's questions about one location, starting with its geometry, which is picked from sketches.
class GuideLocation : public FormGroup {
    Q_OBJECT

public:
    GuideLocation(Session& session, const std::map<QString, QJsonObject>& materials);

    [[nodiscard]] QJsonObject answers() const;

private:
    QWidget* makePicker(ModelForm& geometry);
};

} // namespace sparwatch
