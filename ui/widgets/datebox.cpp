#include "ui/widgets/datebox.h"

#include "ui/text/formats.h"

#include <QKeyEvent>
#include <QLineEdit>

namespace sparwatch {

DateBox::DateBox(QDate date) : QDateEdit(date)
{
    setCalendarPopup(true);
    setDisplayFormat(Formats::dateFormat());
}

// Left alone, Qt refuses the first digits that are typed over a whole date, and a separator that follows a
// full section makes it skip the next.
void DateBox::keyPressEvent(QKeyEvent* event)
{
    const QChar typed = event->text().isEmpty() ? QChar() : event->text().front();
    if (typed.isDigit() && lineEdit()->selectedText() == text()) {
        setCurrentSectionIndex(0);
        setSelectedSection(sectionAt(0));
    }
    if (!typed.isPunct() || !lineEdit()->hasSelectedText()) {
        QDateEdit::keyPressEvent(event);
    }
}

} // namespace sparwatch
