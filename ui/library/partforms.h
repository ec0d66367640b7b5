#pragma once

#include "ui/forms/fieldform.h"
#include "ui/library/typepart.h"
#include "ui/session/session.h"

namespace sparwatch {

class PartForms {
    Q_DECLARE_TR_FUNCTIONS(PartForms)

public:
    // The form of an Item edits that item; the others edit the definition itself.
    static JsonForm* make(Session& session, const TypeDraft& draft, const TypePart& part);
};

} // namespace sparwatch
