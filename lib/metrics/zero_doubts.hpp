#pragma once

#include <atomic>
#include <mutex>

#include "lib/metrics/measure.hpp"

namespace retic {

/// Finds one note on the zeros of one measure that do not prove two networks equal. Which one does not depend
/// on the order in which the zeros come.
class ZeroDoubts {
public:
    /// `workload` must outlive this object.
    ZeroDoubts(const Measure& measure, const Workload& workload)
        : measure_(measure), workload_(workload), had_zero_(workload.size()) {}

    /// The networks `row` and `column` are at distance 0, as `a` and `b`. Thread-safe.
    void add(std::size_t row, std::size_t column, const Network& a, const Network& b);

    [[nodiscard]] std::optional<std::string> note() const;

private:
    const Measure& measure_;
    const Workload& workload_;
    std::vector<std::atomic<bool>> had_zero_;            // by network, as it was given
    std::atomic<std::uint64_t> first_pair_{UINT64_MAX};  // the one that `on_pair_` is about
    std::string on_pair_;
    std::mutex mutex_;
};

}  // namespace retic
