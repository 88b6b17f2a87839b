#pragma once

#include <pybind11/pybind11.h>
#include <unistd.h>

#include <chrono>
#include <future>
#include <list>
#include <retic/retic.hpp>
#include <thread>

/// A call into the library that is under way. It is made and ended under the interpreter's lock.
class Call {
public:
    Call() : entry_(all().insert(all().end(), this)) {}
    Call(const Call&) = delete;
    ~Call() { all().erase(entry_); }

    /// Does the call's work, on any thread. `task` must not throw.
    template <class Task>
    void run(Task& task) {
        const retic::InterruptionScope scope(stop);
        const retic::KeywordScope keywords;
        task();
        has_ended_ = true;
    }

    /// For the end of the interpreter. Its daemon threads are never joined, and must be out of the library
    /// before the process destroys the library's static objects.
    static void stop_all() {
        for (Call* call : all()) {
            if (call->process_ != getpid()) continue;  // its thread stayed behind at a fork
            call->stop = true;
            while (!call->has_ended_) std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    }

    std::atomic<bool> stop = false;

private:
    static std::list<Call*>& all() {
        static std::list<Call*> calls;
        return calls;
    }

    std::list<Call*>::iterator entry_;
    std::atomic<bool> has_ended_ = false;
    pid_t process_ = getpid();
};

/// Does `work`, which must not throw, without the interpreter's lock. Before 3.14, a Python that is ending
/// unwinds the stack of a thread that asks for the lock again, which would abort the process or release
/// objects without the lock. Such a thread sleeps here instead, as it does in later versions.
template <class Work>
void unlocked(const Work& work) {
    struct Sleeper {
        ~Sleeper() {
            while (is_unwinding) std::this_thread::sleep_for(std::chrono::hours(1));
        }
        bool is_unwinding = true;
    };
    PyThreadState* const state = PyEval_SaveThread();
    work();
    Sleeper sleeper;
    PyEval_RestoreThread(state);
    sleeper.is_unwinding = false;
}

/// Does `work` without the interpreter's lock. Only the caller's thread can run Python's signal handlers, so
/// it waits and does that, and another works. If a handler raises, the work has ended before that is passed
/// on. Work that is known to be brief is spared the thread.
template <class Work>
auto interruptible(const Work& work, bool is_brief = false) {
    std::packaged_task<decltype(work())()> task(std::cref(work));
    auto result = task.get_future();
    Call call;
    if (is_brief) {
        unlocked([&] { call.run(task); });
        return result.get();
    }
    std::thread worker([&] { call.run(task); });
    while (true) {
        bool has_ended = false;
        unlocked([&] {
            has_ended =
                call.stop || result.wait_for(std::chrono::milliseconds(20)) == std::future_status::ready;
            if (has_ended) worker.join();
        });
        if (PyErr_Occurred() != nullptr) throw pybind11::error_already_set();
        if (has_ended) return result.get();
        if (PyErr_CheckSignals() != 0) call.stop = true;
    }
}
