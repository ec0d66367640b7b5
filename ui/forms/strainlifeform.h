#pragma once

#include "ui/forms/fieldform.h"

namespace sparwatch {

// A material's strain-life constants, which a bundled material can fill in.
class StrainLifeForm : public FormGroup {
    Q_OBJECT

public:
    explicit StrainLifeForm(Session& session);
};

} // namespace sparwatch
