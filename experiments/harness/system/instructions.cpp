#include "experiments/harness/system/instructions.hpp"

#include <fmt/format.h>
#include <linux/perf_event.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cstring>

#include "experiments/harness/system/machine.hpp"

namespace retic::harness {
namespace {

constexpr std::string_view count_file = "valgrind-count.";

double valgrind_count(const std::string& path) {
    const std::string total = proc_field(path, "summary");
    if (total.empty()) throw Refusal("Valgrind left no count");
    return std::strtod(total.c_str(), nullptr);
}

/// Valgrind writes a count when a process ends, and a child starts with that of its parent. So a child that
/// ends at once leaves the count so far.
pid_t leave_count() {
    const pid_t child = fork();
    if (child == 0) _exit(0);
    if (child < 0) throw MachineFailure(fmt::format("cannot start a process: {}", std::strerror(errno)));
    while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) {
    }
    return child;
}

}  // namespace

std::string_view name_of(Counter counter) {
    return counter == Counter::hardware ? "hardware" : counter == Counter::valgrind ? "valgrind" : "";
}

Counter find_counter() {
    std::string cause = "they count nothing";
    try {
        if (KernelCounter(KernelCounter::Event::instructions, false).read() > 0) return Counter::hardware;
    } catch (const Refusal& refusal) {
        cause = refusal.what();
    }
    if (!find_executables("valgrind").empty()) return Counter::valgrind;
    throw Error(
        fmt::format("'instructions' needs the processor's counters, which cannot be had here ({}), or "
                    "Valgrind, which is not on PATH; install the package valgrind",
                    cause));
}

KernelCounter::KernelCounter(Event event, bool from_exec) {
    perf_event_attr wanted{};
    wanted.size = sizeof wanted;
    wanted.type = event == Event::instructions ? PERF_TYPE_HARDWARE : PERF_TYPE_SOFTWARE;
    wanted.config = event == Event::instructions ? std::uint64_t{PERF_COUNT_HW_INSTRUCTIONS}
                                                 : std::uint64_t{PERF_COUNT_SW_PAGE_FAULTS};
    wanted.read_format = PERF_FORMAT_TOTAL_TIME_ENABLED | PERF_FORMAT_TOTAL_TIME_RUNNING;
    wanted.inherit = wanted.exclude_kernel = wanted.exclude_hv = 1;
    wanted.disabled = wanted.enable_on_exec = from_exec ? 1 : 0;
    descriptor_ = static_cast<int>(syscall(SYS_perf_event_open, &wanted, 0, -1, -1, PERF_FLAG_FD_CLOEXEC));
    if (descriptor_ >= 0) return;
    throw Refusal(errno == EACCES || errno == EPERM ? "the kernel forbids their use; see perf_event_paranoid"
                                                    : "the machine offers none");
}

KernelCounter::~KernelCounter() {
    close(descriptor_);
}

double KernelCounter::read() const {
    struct {
        std::uint64_t count, time_enabled, time_running;
    } state{};
    if (::read(descriptor_, &state, sizeof state) != sizeof state || state.time_running != state.time_enabled)
        throw Refusal("the counter ran for only part of the time");
    return static_cast<double>(state.count);
}

void put_under_valgrind(Launch& launch, const std::string& folder) {
    const std::vector<std::string> found = find_executables("valgrind");
    if (found.empty()) throw MachineFailure("Valgrind is no longer on PATH");
    std::string escaped;
    for (const char c : folder) escaped.append(c == '%' ? 2 : 1, c);
    launch.arguments.insert(
        launch.arguments.begin(),
        {found[0], "-q", "--tool=cachegrind", "--cache-sim=no", "--trace-children=yes", "--vgdb=no",
         "--read-inline-info=no", fmt::format("--cachegrind-out-file={}/{}%p", escaped, count_file)});
    // The limits are for the program as it runs by itself, which it has done by now.
    launch.seconds = launch.seconds > 0 ? 100 * launch.seconds + 60 : 0;
    launch.bytes = launch.bytes > 0 ? 2 * launch.bytes + 1e9 : 0;
}

CountedExit run_counted(Launch launch, Counter counter, const std::string& folder) {
    if (counter == Counter::hardware) {
        const KernelCounter instructions(KernelCounter::Event::instructions, true);
        const Exit exit = run_process(launch);
        return {exit, instructions.read()};
    }
    put_under_valgrind(launch, folder);
    CountedExit counted{run_process(launch)};
    if (!counted.exit.succeeded()) return counted;
    for (const std::string& path : matching_paths(fmt::format("{}*", count_file), folder))
        counted.instructions += valgrind_count(path);
    if (counted.instructions == 0) throw Refusal("Valgrind left no count");
    return counted;
}

OwnInstructions::OwnInstructions(Counter counter, std::string folder) : folder_(std::move(folder)) {
    if (counter == Counter::hardware) hardware_.emplace(KernelCounter::Event::instructions, false);
}

double OwnInstructions::during(FunctionRef<void()> work) const {
    if (hardware_) {
        const double before = hardware_->read();
        work();
        return hardware_->read() - before;
    }
    // The first warms up, and the next two tell what leaving a count costs.
    std::array<pid_t, 4> children{leave_count(), leave_count(), leave_count()};
    work();
    children[3] = leave_count();
    const auto count = [&](std::size_t i) {
        return valgrind_count(fmt::format("{}/{}{}", folder_, count_file, children.at(i)));
    };
    return (count(3) - count(2)) - (count(2) - count(1));
}

}  // namespace retic::harness
