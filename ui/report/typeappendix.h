#pragma once

#include "core/types/designbasis.h"
#include "ui/report/pdfdocument.h"
#include "ui/text/inputtables.h"

#include <QJsonObject>

namespace sparwatch {

// Every input and assumption that it takes to repeat an aircraft's calculation.
class TypeAppendix {
    Q_DECLARE_TR_FUNCTIONS(TypeAppendix)

public:
    static void add(PdfDocument& document, const DesignBasis& basis, const QJsonObject& definition,
                    const Formats& formats);
    static void addMethods(PdfDocument& document, const AircraftType& type, const QJsonObject& definition);
    static void addLocation(PdfDocument& document, const QJsonObject& location, const InputTables& inputs);
    static void addPolicy(PdfDocument& document, const QJsonObject& definition, const InputTables& inputs);
    static void addUsage(PdfDocument& document, const AircraftType& type);
    static void addSpectra(PdfDocument& document, const AircraftType& type, const QJsonObject& definition,
                           const InputTables& inputs);
};

} // namespace sparwatch
