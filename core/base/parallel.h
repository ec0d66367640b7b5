#pragma once

#include "core/base/progress.h"

#include <cstddef>
#include <functional>

namespace sparwatch {

// Calls work(0) to work(count − 1) on all cores, and raises the failure of the lowest index, if any. Within
// such work it stays on its own thread. The calling thread does `meanwhile` before it joins in.
void inParallel(
    std::size_t count, const std::function<void(std::size_t)>& work,
    const std::function<void()>& meanwhile = [] {});

// The same for items so small that a thread is worth starting only for hundreds of them.
void inParallelBatches(std::size_t count, const std::function<void(std::size_t)>& work);

// Each step is given an item's index. The first and last run on the calling thread, in order.
struct Pipeline {
    std::function<void(std::size_t)> load;
    std::function<void(std::size_t)> compute;
    std::function<void(std::size_t)> finish;
};

// Computes a batch of items on all cores, while the batch before it is finished and the next is loaded.
void inPipeline(std::size_t count, std::size_t batch, const Pipeline& steps, Progress* progress);

// One for each core, unless the variable SPARWATCH_THREADS gives a number. No result depends on it.
std::size_t threadCount();

} // namespace sparwatch
