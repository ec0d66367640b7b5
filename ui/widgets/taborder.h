#pragma once

#include <QObject>

namespace sparwatch {

// Makes Tab follow the layout of every window. Qt's own order is that of creation, which forms that are
// rebuilt as the user types would scramble.
class TabOrder : public QObject {
public:
    explicit TabOrder(QObject* owner);

    // Unless the dialog has chosen another.
    static void focusFirst(QWidget& dialog);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

} // namespace sparwatch
