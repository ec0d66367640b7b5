#pragma once

#include "core/base/fields.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

#include <QJsonObject>

namespace sparwatch {

// Inputs as their author wrote them, with the defaults spelled out, so that a calculation can be repeated.
class InputTables {
    Q_DECLARE_TR_FUNCTIONS(InputTables)

public:
    // Rows of label and value.
    static TextTable values(const Fields& fields, const QJsonObject& object);
    static TextTable model(const QString& label, const std::vector<ModelKind>& kinds,
                           const QJsonObject& object);
    static TextTable numbers(const Field& field, const QJsonObject& table);
    // The geometry, material, interaction and initial crack of a location or a study.
    static TextTable growthModel(const QJsonObject& owner);
    // A location's S-N curve or nucleation model.
    static TextTable initiation(const QJsonObject& location);
};

} // namespace sparwatch
