#pragma once

#include "core/base/fields.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

#include <QJsonObject>

namespace sparwatch {

// Inputs, with the defaults spelled out, so that a calculation can be repeated.
class InputTables {
    Q_DECLARE_TR_FUNCTIONS(InputTables)

public:
    // Given formats, what has a unit is converted to their system.
    explicit InputTables(std::optional<Formats> formats = {}) : m_formats(formats) {}

    // Rows of label and value.
    [[nodiscard]] TextTable values(const Fields& fields, const QJsonObject& object) const;
    [[nodiscard]] TextTable model(const QString& label, const std::vector<ModelKind>& kinds,
                                  const QJsonObject& object) const;
    [[nodiscard]] TextTable numbers(const Field& field, const QJsonObject& table) const;
    // The geometry, material, interaction and initial crack of a location or a study.
    [[nodiscard]] TextTable growthModel(const QJsonObject& owner) const;
    // A location's S-N curve or nucleation model.
    [[nodiscard]] TextTable initiation(const QJsonObject& location) const;
    [[nodiscard]] QString written(const Field& field, const QJsonValue& value) const;

private:
    // The unit to show in place of this one, and what to multiply by.
    [[nodiscard]] std::pair<QString, double> shownUnit(const QString& symbol) const;

    std::optional<Formats> m_formats;
};

} // namespace sparwatch
