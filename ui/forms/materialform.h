#pragma once

#include "ui/forms/fieldform.h"

namespace sparwatch {

// A material's law and properties, which can be taken from the library and saved to it.
class MaterialForm : public FormGroup {
    Q_OBJECT

public:
    explicit MaterialForm(Session& session);

    // Asks for a name, and says when it is done.
    static void saveToLibrary(Session& session, const QJsonObject& material);

private:
    void offerMaterials(QMenu& menu);

    Session* m_session;
};

} // namespace sparwatch
