#include "lib/support/parallel.hpp"

#include <tbb/info.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <stdexcept>
#include <vector>

#include "lib/support/interruption.hpp"

#ifdef RETIC_THREAD_SANITIZER
#include <sanitizer/tsan_interface.h>
#include <climits>
#include <utility>
#endif

namespace retic {
namespace {

std::atomic<unsigned> thread_cap{0};
thread_local unsigned own_thread_cap = 0;

unsigned core_count() {
    static const auto cores = static_cast<unsigned>(tbb::info::default_concurrency());
    return cores;
}

/// What oneTBB guarantees, told to ThreadSanitizer, which cannot see into a library built without it.
#ifdef RETIC_THREAD_SANITIZER
void publish(void* channel) {
    __tsan_release(channel);
}
void receive(void* channel) {
    __tsan_acquire(channel);
}
#else
void publish(void* /*channel*/) {}
void receive(void* /*channel*/) {}
#endif

/// One parallel loop, whose steps are numbered. A loop that oneTBB cancels returns as if it had finished, and
/// oneTBB cancels a loop, with all loops inside it, when an exception reaches it. So none does, and the
/// loop's context is cut off from that of its caller, which may be a task of a host program.
class Loop {
public:
    /// Has `start` run the steps, and rethrows the failure of the lowest one.
    void run(FunctionRef<void(tbb::task_group_context&)> start) {
        const auto start_isolated = [&] {
            tbb::task_group_context context(tbb::task_group_context::isolated);
            start(context);
            if (context.is_group_execution_cancelled())
                throw std::logic_error("a parallel loop was cancelled");
        };
        publish(&started_);
        const auto threads = static_cast<int>(thread_count());
        if (tbb::this_task_arena::max_concurrency() > threads) {
            tbb::task_arena(threads).execute(start_isolated);
        } else {
            start_isolated();
        }
        receive(&ended_);
        if (failure_) std::rethrow_exception(failure_);
    }

    /// Does nothing once this step or a lower one has failed.
    template <class Work>
    void step(std::size_t index, const Work& work) noexcept {
        if (has_failed_by(index)) return;
        receive(&started_);
        const std::atomic<bool>* const own_stop = set_interruption_flag(stop_);
        const ThreadCap cap(cap_);
        try {
            check_interruption();
            work();
        } catch (...) {
            const std::lock_guard lock(mutex_);
            if (index < failed_at_) {
                failed_at_ = index;
                failure_ = std::current_exception();
            }
        }
        set_interruption_flag(own_stop);
        publish(&ended_);
    }

    [[nodiscard]] bool has_failed_by(std::size_t index) const { return failed_at_ <= index; }

private:
    const std::atomic<bool>* stop_ = interruption_flag();
    unsigned cap_ = own_thread_cap;
    std::mutex mutex_;
    std::exception_ptr failure_;
    std::atomic<std::size_t> failed_at_{SIZE_MAX};
    char started_ = 0;
    char ended_ = 0;
};

}  // namespace

void set_thread_count(unsigned threads) {
    thread_cap = threads;
}

ThreadCap::ThreadCap(unsigned threads) : outer_(std::exchange(own_thread_cap, threads)) {}

ThreadCap::~ThreadCap() {
    own_thread_cap = outer_;
}

unsigned thread_count() {
    const auto or_any = [](unsigned cap) { return cap == 0 ? UINT_MAX : cap; };
    const unsigned cap = std::min(or_any(thread_cap), or_any(own_thread_cap));
    return cap == 1 ? 1 : std::min(cap, core_count());
}

void parallel_for(std::size_t count, FunctionRef<void(std::size_t)> body) {
    if (count < 2 || thread_count() == 1) {
        for (std::size_t i = 0; i < count; ++i) {
            check_interruption();
            body(i);
        }
        return;
    }
    Loop loop;
    loop.run([&](tbb::task_group_context& context) {
        tbb::parallel_for(
            std::size_t{0}, count, [&](std::size_t i) { loop.step(i, [&] { body(i); }); }, context);
    });
}

void parallel_text(std::size_t count, FunctionRef<void(std::size_t, std::string&)> produce,
                   FunctionRef<void(std::string_view)> consume) {
    if (count < 2 || thread_count() == 1) {
        std::string text;
        for (std::size_t i = 0; i < count; ++i) {
            check_interruption();
            text.clear();
            produce(i, text);
            consume(text);
        }
        return;
    }
    struct alignas(64) Slot {
        std::size_t index = 0;
        std::string text;
    };
    // Slots leave the pipeline in order, so one is free again by the time its turn comes round.
    std::vector<Slot> slots(4 * thread_count());
    std::size_t next = 0;
    Loop loop;
    const auto issue = [&](tbb::flow_control& control) -> Slot* {
        if (next == count || loop.has_failed_by(next)) {
            control.stop();
            return nullptr;
        }
        Slot* slot = &slots[next % slots.size()];
        slot->index = next++;
        return slot;
    };
    const auto fill = [&](Slot* slot) {
        receive(slot);
        loop.step(slot->index, [&] {
            slot->text.clear();
            produce(slot->index, slot->text);
        });
        publish(slot);
        return slot;
    };
    const auto drain = [&](Slot* slot) {
        receive(slot);
        receive(&consume);
        loop.step(slot->index, [&] { consume(slot->text); });
        publish(&consume);
        publish(slot);
    };
    loop.run([&](tbb::task_group_context& context) {
        tbb::parallel_pipeline(slots.size(),
                               tbb::make_filter<void, Slot*>(tbb::filter_mode::serial_in_order, issue) &
                                   tbb::make_filter<Slot*, Slot*>(tbb::filter_mode::parallel, fill) &
                                   tbb::make_filter<Slot*, void>(tbb::filter_mode::serial_in_order, drain),
                               context);
    });
}

}  // namespace retic
