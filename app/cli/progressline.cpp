#include "app/cli/progressline.h"

#include "app/cli/command.h"
#include "app/cli/terminal.h"

#include <condition_variable>
#include <iostream>
#include <mutex>

namespace sparwatch {

ProgressLine::ProgressLine(const QString& title)
{
    if (!errorsGoToTerminal()) {
        return;
    }
    m_watcher = std::jthread([this, title](const std::stop_token& stop) {
        using namespace std::chrono_literals;
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any pause;
        std::size_t shown = 0;
        for (auto wait = 1000ms; !pause.wait_for(lock, stop, wait, [&] { return stop.stop_requested(); });
             wait = 200ms) {
            const std::string line = forTerminal(title + u' ' + Formats::percent(m_progress.fraction()));
            shown = std::max(shown, line.size());
            std::cerr << '\r' << line << std::flush;
        }
        std::cerr << (shown > 0 ? '\r' + std::string(shown, ' ') + '\r' : "");
    });
}

} // namespace sparwatch
