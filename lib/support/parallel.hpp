#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "lib/support/function_ref.hpp"

/// Both loops may be nested in each other. Neither ever returns normally with work undone.
namespace retic {

/// Caps the threads of every later parallel loop in this process; 0 means all cores.
void set_thread_count(unsigned threads);

/// While it lives, it also caps the loops that this thread starts, and those inside them; 0 means no cap.
class ThreadCap {
public:
    explicit ThreadCap(unsigned threads);
    ThreadCap(const ThreadCap&) = delete;
    ~ThreadCap();

private:
    unsigned outer_;
};

unsigned thread_count();

/// Calls `body` with each index below `count`, on all threads. If calls throw, the exception of the
/// lowest index is rethrown, so that an error does not depend on the thread count.
/// With one thread or one index, no thread is started.
void parallel_for(std::size_t count, FunctionRef<void(std::size_t)> body);

/// Calls `produce` with each index below `count` and an empty string to fill, on all threads, and hands
/// the strings to `consume` in order, one at a time. Only a few are held at once. If either throws,
/// all earlier strings are consumed, no later one is, and the exception is rethrown.
void parallel_text(std::size_t count, FunctionRef<void(std::size_t, std::string&)> produce,
                   FunctionRef<void(std::string_view)> consume);

}  // namespace retic
