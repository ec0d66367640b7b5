#pragma once

#include "core/io/table/tablereader.h"
#include "ui/session/session.h"

namespace sparwatch {

// How every import finds its table, and settles what the table leaves open.
class TableImport {
    Q_DECLARE_TR_FUNCTIONS(TableImport)

public:
    // A dialog that shows the table lets its columns be chosen there.
    enum class Questions { All, NotOfColumns };

    static QString filter();
    static QString chooseFile(Session& session, const QString& title);
    static TableInput clipboard();

    // Runs `read` again for as long as it meets a question that the user answers in `options`. One that they
    // decline comes back as cancelled, with its cause.
    template <typename Read>
    static auto asking(Session& session, TableOptions& options, const Read& read,
                       Questions asked = Questions::All)
    {
        auto result = read();
        while (!result && isAsked(result.problem(), asked)) {
            const TableOptions before = options;
            if (Problem declined = result.problem(); !ask(session, declined, options)) {
                declined.kind = Problem::Kind::Cancelled;
                return decltype(result)(declined);
            }
            if (options == before) {
                break;
            }
            result = read();
        }
        return result;
    }

private:
    static bool isAsked(const Problem& problem, Questions asked);
    static bool ask(Session& session, const Problem& problem, TableOptions& options);
};

} // namespace sparwatch
