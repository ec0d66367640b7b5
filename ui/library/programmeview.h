#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace sparwatch {

// The inspection programme that results from a type, with its exports.
class ProgrammeView : public QWidget {
    Q_OBJECT

public:
    ProgrammeView(Session& session, const BasisPointer& basis, const QJsonObject& definition);
};

} // namespace sparwatch
