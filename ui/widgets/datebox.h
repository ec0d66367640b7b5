#pragma once

#include <QDateEdit>

namespace sparwatch {

// A date in the user's format, with a calendar.
class DateBox : public QDateEdit {
    Q_OBJECT

public:
    explicit DateBox(QDate date);

protected:
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace sparwatch
