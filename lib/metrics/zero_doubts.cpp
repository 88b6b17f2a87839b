#include "lib/metrics/zero_doubts.hpp"

namespace retic {

void ZeroDoubts::add(std::size_t row, std::size_t column, const Network& a, const Network& b) {
    if (&a == &b) return;
    // A network as it was given is judged once, at the end. A restricted one is gone by then.
    const bool are_restricted = &a != &workload_[row];
    if (!are_restricted) {
        for (const std::size_t network : {row, column}) {
            if (!had_zero_[network].load(std::memory_order_relaxed))
                had_zero_[network].store(true, std::memory_order_relaxed);
        }
        if (measure_.pair_zero_caveat == nullptr) return;
    }
    const std::uint64_t pair = row * workload_.size() + column;
    if (pair > first_pair_) return;
    auto doubt = are_restricted ? doubt_about_zero(measure_, a, b, true) : measure_.pair_zero_caveat(a, b);
    if (!doubt) return;
    const std::lock_guard lock(mutex_);
    if (pair > first_pair_) return;
    first_pair_ = pair;
    on_pair_ = std::move(*doubt);
}

std::optional<std::string> ZeroDoubts::note() const {
    for (std::size_t network = 0; network < workload_.size(); ++network) {
        if (!had_zero_[network]) continue;
        check_interruption();
        if (auto doubt = measure_.zero_caveat(workload_[network])) return doubt;
    }
    if (on_pair_.empty()) return std::nullopt;
    return on_pair_;
}

}  // namespace retic
