#pragma once

#include <cstddef>
#include <functional>

namespace sparwatch {

// Calls work(0) to work(count − 1) on all cores, and raises the failure of the lowest index, if any. Within
// such work it stays on its own thread. The calling thread does `meanwhile` before it joins in.
void inParallel(
    std::size_t count, const std::function<void(std::size_t)>& work,
    const std::function<void()>& meanwhile = [] {});

// One for each core, unless the variable SPARWATCH_THREADS gives a number. No result depends on it.
std::size_t threadCount();

} // namespace sparwatch
