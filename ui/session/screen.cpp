#include "ui/session/screen.h"

namespace sparwatch {

Screen::Screen(Session& session) : m_session(&session)
{
    connect(&session, &Session::changed, this, &Screen::invalidate);
}

void Screen::invalidate()
{
    m_stale = !isVisible();
    if (!m_stale) {
        refresh();
    }
}

void Screen::showEvent(QShowEvent* /*event*/)
{
    if (std::exchange(m_stale, false)) {
        refresh();
    }
}

} // namespace sparwatch
