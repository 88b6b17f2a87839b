#include "experiments/harness/system/machine.hpp"

#include <fmt/format.h>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "lib/support/control_groups.hpp"
#include "lib/support/memory.hpp"

namespace retic::harness {

unsigned usable_cores() {
    cpu_set_t allowed;
    auto cores = static_cast<double>(sched_getaffinity(0, sizeof allowed, &allowed) == 0
                                         ? CPU_COUNT(&allowed)
                                         : sysconf(_SC_NPROCESSORS_ONLN));
    for (const std::string& folder : control_group_folders("cpu")) {
        double quota = 0;
        double period = 0;
        const bool is_read = std::ifstream(folder + "/cpu.max") >> quota >> period ||
                             (std::ifstream(folder + "/cpu.cfs_quota_us") >> quota &&
                              std::ifstream(folder + "/cpu.cfs_period_us") >> period);
        if (is_read && quota > 0 && period > 0) cores = std::min(cores, std::floor(quota / period));
    }
    return std::max(1U, static_cast<unsigned>(cores));
}

MachineFailure::MachineFailure(std::string_view cause)
    : Error(fmt::format("{}; that is no result of the algorithm, so the run is not stored, and the same "
                        "command will do the rest",
                        cause)) {}

void blame_machine_for(std::string_view last_words) {
    const auto blame_if = [&](std::string_view words) {
        if (last_words.find(words) != std::string_view::npos)
            throw MachineFailure(fmt::format("the machine failed a run ({})", last_words));
    };
    for (const int error : {ENOSPC, EDQUOT, EFBIG, EROFS, EIO, EAGAIN, ENFILE})
        blame_if(std::strerror(error));
    // The words of dash, Python and Java, which do not give the system's own.
    for (const char* words : {"Cannot fork", "can't start new thread", "unable to create native thread"})
        blame_if(words);
}

void blame_machine_for(const Exit& exit, std::string_view last_words) {
    if (exit.cause == Exit::Cause::timeout || exit.cause == Exit::Cause::memory) return;
    if (exit.cause == Exit::Cause::signalled) {
        if (exit.code == SIGKILL) {
            throw MachineFailure(fmt::format(
                "a run was killed from outside at {}, as happens when the machine has less memory free than "
                "limits.memory allows",
                format_bytes(exit.peak_bytes)));
        }
        for (const int signal : {SIGTERM, SIGINT, SIGHUP, SIGXCPU, SIGXFSZ}) {
            if (exit.code == signal) throw MachineFailure("stopped by " + exit.describe());
        }
    }
    blame_machine_for(last_words);
}

void require_room(const std::string& folder) {
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    std::error_code ignored;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(folder, ignored)) {
        if (!entry.is_regular_file(ignored) || entry.file_size(ignored) < limit.rlim_cur) continue;
        throw MachineFailure(
            fmt::format("the file {} of a run reached the limit on file sizes, {} (ulimit -f): {}",
                        entry.path().filename().string(), format_bytes(static_cast<double>(limit.rlim_cur)),
                        std::strerror(EFBIG)));
    }
    // Only a write shows a quota.
    constexpr rlim_t probe_bytes = 1 << 16;
    try {
        write_file(folder + "/room-to-write", std::string(std::min(probe_bytes, limit.rlim_cur), 'x'));
    } catch (const Error& error) {
        throw MachineFailure(error.what());
    }
}

}  // namespace retic::harness
