#pragma once

#include <QDateEdit>

namespace sparwatch {

// A date in the user's format, with a calendar.
class DateBox : public QDateEdit {
    Q_OBJECT

public:
    explicit DateBox(QDate date);

Q_SIGNALS:
    // What was typed is no date, and the box goes back to the one before.
    void mistyped();

protected:
    void focusOutEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void tellIfMistyped();

    bool m_lostItsYear = false;
};

} // namespace sparwatch
