#pragma once

#include "core/imports/logimport.h"
#include "core/imports/recordingimport.h"
#include "ui/text/formats.h"
#include "ui/text/texttable.h"

namespace sparwatch {

// What an import does, or would do, row by row.
class ImportWording {
    Q_DECLARE_TR_FUNCTIONS(ImportWording)

public:
    // Which columns and units were used, and what the checks found.
    static QString reading(const Reading& reading, const std::optional<LoadConvention>& convention = {});
    // The first rows of a table as they are written, below its headings.
    static TextTable asWritten(const TableReader& table);

    static Message exceedance(double loadFactor);
    static Message defect(const RowDefect& defect);

    static TonedText fate(const ImportedRow& row);
    static TextTable rows(const std::vector<ImportedRow>& rows, const Formats& formats = {});
    static QString summary(const LogImport& result);

    static TextTable flights(const RecordingImport& result);
    static QString summary(const RecordingImport& result, std::span<const RecorderLog> logs);
    // How each log was read, and what to beware of.
    static QStringList notes(std::span<const RecorderLog> logs, const RecordingImport& result);
    // Cycles by range (rows) and mean (columns) of the load factor.
    static TextTable rainflowMatrix(std::span<const Recording> recordings);
};

} // namespace sparwatch
