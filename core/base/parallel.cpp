#include "core/base/parallel.h"

#include <algorithm>
#include <atomic>
#include <cstdlib>
#include <thread>
#include <vector>

namespace sparwatch {

std::size_t threadCount()
{
    constexpr int mostThreads = 256;
    const char* wanted = std::getenv("SPARWATCH_THREADS");
    const long count = wanted != nullptr ? std::strtol(wanted, nullptr, 10) : 0;
    return count > 0 && count <= mostThreads ? count : std::max(std::thread::hardware_concurrency(), 1U);
}

void inParallel(std::size_t count, const std::function<void(std::size_t)>& work,
                const std::function<void()>& meanwhile)
{
    thread_local bool busy = false;
    if (busy || count < 2) {
        meanwhile();
        for (std::size_t i = 0; i < count; ++i) {
            work(i);
        }
        return;
    }
    std::atomic<std::size_t> next = 0;
    std::vector<std::exception_ptr> failures(count);
    const auto takeTurns = [&] {
        busy = true;
        for (std::size_t i = next++; i < count; i = next++) {
            try {
                work(i);
            } catch (...) {
                failures[i] = std::current_exception();
                next = count;
            }
        }
        busy = false;
    };
    {
        std::vector<std::jthread> helpers;
        while (helpers.size() + 1 < std::min(count, threadCount())) {
            helpers.emplace_back(takeTurns);
        }
        meanwhile();
        takeTurns();
    }
    for (const std::exception_ptr& failure : failures) {
        if (failure) {
            std::rethrow_exception(failure);
        }
    }
}

void inParallelBatches(std::size_t count, const std::function<void(std::size_t)>& work)
{
    constexpr std::size_t batch = 256;
    inParallel((count + batch - 1) / batch, [&](std::size_t index) {
        for (std::size_t i = index * batch; i < std::min((index + 1) * batch, count); ++i) {
            work(i);
        }
    });
}

void inPipeline(std::size_t count, std::size_t batch, const Pipeline& steps, Progress* progress)
{
    std::size_t loaded = 0;
    std::size_t finished = 0;
    const auto advance = [count](std::size_t& done, std::size_t end, const auto& step) {
        for (; done < std::min(end, count); ++done) {
            step(done);
        }
    };
    advance(loaded, batch, steps.load);
    for (std::size_t first = 0; first < count; first += batch) {
        report(progress, static_cast<double>(first) / static_cast<double>(count));
        inParallel(
            loaded - first, [&](std::size_t i) { steps.compute(first + i); },
            [&] {
                advance(finished, first, steps.finish);
                advance(loaded, first + 2 * batch, steps.load);
            });
    }
    advance(finished, count, steps.finish);
}

} // namespace sparwatch
