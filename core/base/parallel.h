#pragma once

#include <cstddef>
#include <functional>

namespace sparwatch {

// Calls work(0) to work(count − 1) on all cores, and raises the failure of the lowest index, if any. Within
// such work it stays on its own thread.
void inParallel(std::size_t count, const std::function<void(std::size_t)>& work);

} // namespace sparwatch
