#include "ui/common/tableimport.h"

#include <QApplication>
#include <QClipboard>

namespace sparwatch {

QString TableImport::filter()
{
    return tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx)");
}

QString TableImport::chooseFile(Session& session, const QString& title)
{
    return session.prompts().fileToOpen(session.topWindow(), title, filter());
}

TableInput TableImport::clipboard()
{
    return {tr("Clipboard"), QApplication::clipboard()->text()};
}

bool TableImport::ask(Session& session, const Problem& problem, TableOptions& options)
{
    const bool aboutDates = problem.question == Problem::Question::DateOrder;
    const QStringList answers = aboutDates ? QStringList{tr("Day first"), tr("Month first")}
                                           : QStringList{tr("Decimal point"), tr("Decimal comma")};
    const int answer = session.prompts().choose(
        session.topWindow(), session.formats().problem(problem) + "\n\n" + tr("Which does this table use?"),
        answers);
    if (answer >= 0 && aboutDates) {
        options.dateOrder =
            answer == 0 ? TableOptions::DateOrder::DayFirst : TableOptions::DateOrder::MonthFirst;
    } else if (answer >= 0) {
        options.decimalMark = answer == 0 ? '.' : ',';
    }
    return answer >= 0;
}

} // namespace sparwatch
