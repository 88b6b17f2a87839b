#pragma once

#include <atomic>
#include <cstddef>
#include <exception>

namespace retic {

/// Ends work that the host asked to stop. It is no Error, so nothing takes it for bad input and goes on.
class WorkStopped : public std::exception {};

/// The flag by which the work of this thread can be stopped, or null. The parallel loops pass it on.
const std::atomic<bool>* interruption_flag();
/// Gives the flag that it replaces.
const std::atomic<bool>* set_interruption_flag(const std::atomic<bool>* flag);

/// Throws WorkStopped if the flag is set. The parallel loops call it for each index. So must any other loop
/// that can run for a good part of a second, in a place where a few nanoseconds do not count.
void check_interruption();

/// The same for a loop of quick steps, which are counted by `step`: it looks at the flag once in 16,384.
inline void check_interruption_at(std::size_t step) {
    if ((~step & 0x3FFF) == 0) [[unlikely]]
        check_interruption();
}

}  // namespace retic
