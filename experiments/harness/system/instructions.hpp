#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "experiments/harness/system/process.hpp"
#include "lib/support/function_ref.hpp"

/// Counting the instructions that a program carries out, outside the kernel.
namespace retic::harness {

enum class Counter { none, hardware, valgrind };

/// "hardware" or "valgrind", as a manifest has it.
std::string_view name_of(Counter counter);

/// The processor's counters if they work here, or else Valgrind. Throws an Error that says why neither does.
Counter find_counter();

/// One of the kernel's counters, for this process and the threads and processes that it starts afterwards.
class KernelCounter {
public:
    enum class Event { instructions, page_faults };
    /// With `from_exec` it counts only the programs that children go on to execute. Throws a Refusal.
    KernelCounter(Event event, bool from_exec);
    KernelCounter(const KernelCounter&) = delete;
    KernelCounter& operator=(const KernelCounter&) = delete;
    ~KernelCounter();

    /// Throws a Refusal if the kernel has given the counter to others for part of the time.
    [[nodiscard]] double read() const;

private:
    int descriptor_;
};

/// Changes a launch so that it runs under Valgrind, which leaves its counts in `folder`.
void put_under_valgrind(Launch& launch, const std::string& folder);

struct CountedExit {
    Exit exit;
    double instructions = 0;
};

/// Runs a process, and counts its instructions with those of its descendants.
CountedExit run_counted(Launch launch, Counter counter, const std::string& folder);

/// Counts within this process. It must be made before any thread is. With Valgrind, the process must have
/// been put under it with the same folder.
class OwnInstructions {
public:
    OwnInstructions(Counter counter, std::string folder);
    [[nodiscard]] double during(FunctionRef<void()> work) const;

private:
    std::optional<KernelCounter> hardware_;
    std::string folder_;
};

}  // namespace retic::harness
