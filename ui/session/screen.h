#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace sparwatch {

// Refreshes when it is on show, and otherwise when it next comes on show.
class Screen : public QWidget {
    Q_OBJECT

public:
    explicit Screen(Session& session);

protected:
    virtual void refresh() = 0;
    void showEvent(QShowEvent* event) override;
    void invalidate();
    [[nodiscard]] Session& session() const { return *m_session; }

private:
    Session* m_session;
    bool m_stale = true;
};

} // namespace sparwatch
