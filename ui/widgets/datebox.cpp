#include "ui/widgets/datebox.h"

#include "ui/text/formats.h"

#include <QKeyEvent>
#include <QLineEdit>

#include <utility>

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
        m_lostItsYear = false;
    }
    // A separator after a short year, as in 11/12/2026, brings back the year that was there.
    m_lostItsYear = m_lostItsYear || (typed.isPunct() && sectionText(YearSection).size() < 4);
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        tellIfMistyped();
    }
    if (!typed.isPunct() || !lineEdit()->hasSelectedText()) {
        QDateEdit::keyPressEvent(event);
    }
}

void DateBox::focusOutEvent(QFocusEvent* event)
{
    tellIfMistyped();
    QDateEdit::focusOutEvent(event);
}

void DateBox::tellIfMistyped()
{
    const QString lenient = displayFormat().replace("MM", "M").replace("dd", "d");
    if (std::exchange(m_lostItsYear, false) || !QDate::fromString(text(), lenient).isValid()) {
        Q_EMIT mistyped();
    }
}

} // namespace sparwatch
