#pragma once

#include "core/io/table/tablereader.h"
#include "ui/common/session.h"

namespace sparwatch {

// How every import finds its table, and settles what the table leaves open.
class TableImport {
    Q_DECLARE_TR_FUNCTIONS(TableImport)

public:
    static QString filter();
    static QString chooseFile(Session& session, const QString& title);
    static TableInput clipboard();

    // Runs `read` again for as long as it meets a question that the user answers in `options`.
    template <typename Read>
    static auto asking(Session& session, TableOptions& options, const Read& read)
    {
        auto result = read();
        while (!result && result.problem().question != Problem::Question::None) {
            result =
                ask(session, result.problem(), options) ? read() : Problem{.kind = Problem::Kind::Cancelled};
        }
        return result;
    }

private:
    static bool ask(Session& session, const Problem& problem, TableOptions& options);
};

} // namespace sparwatch
