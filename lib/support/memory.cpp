#include "lib/support/memory.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <atomic>

#include "lib/support/control_groups.hpp"

namespace retic {
namespace {

std::atomic<double> budget_cap{0};

}  // namespace

double memory_budget() {
    static const double machine =
        std::min(control_group_memory(),
                 static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE)));
    double bytes = machine;
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
        rlimit limit{};
        if (getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
            bytes = std::min(bytes, static_cast<double>(limit.rlim_cur));
        }
    }
    const double cap = budget_cap;
    return cap > 0 ? std::min(bytes, cap) : bytes;
}

void cap_memory_budget(double bytes) {
    const double cap = budget_cap;
    budget_cap = cap > 0 ? std::min(cap, bytes) : bytes;
}

std::optional<std::string> memory_shortfall(double bytes) {
    const double budget = memory_budget();
    if (bytes <= budget) return std::nullopt;
    return fmt::format("would need about {} of memory, and {} is available", format_bytes(bytes),
                       format_bytes(budget));
}

std::string format_bytes(double bytes) {
    constexpr std::array units{"bytes", "kB", "MB", "GB", "TB", "PB", "EB"};
    std::size_t unit = 0;
    for (; bytes >= 999.5 && unit + 1 < units.size(); ++unit) bytes /= 1000;
    return fmt::format("{:.3g} {}", bytes, units[unit]);
}

}  // namespace retic
