#pragma once

#include <atomic>
#include <deque>

#include "lib/metrics/distances.hpp"
#include "lib/metrics/zero_doubts.hpp"

namespace retic {

/// One row network against consecutive column networks, with the results for each measure.
struct Segment {
    std::size_t place = 0;  // the pairs before it
    std::size_t row = 0;
    std::size_t first = 0;
    std::size_t size = 0;
    std::vector<std::vector<Comparison>> comparisons;  // by measure, then by column
    std::vector<std::vector<Value>> values;
};

/// The pairs of a workload, numbered row by row, as `retic dist` prints them.
class PairSource {
public:
    /// Refuses bad input, and prepares the networks. With `paired`, row i meets only column i, and each
    /// pair is checked and prepared in its turn.
    PairSource(Workload workload, bool paired, std::vector<DistanceRequest> requests);
    PairSource(const PairSource&) = delete;

    [[nodiscard]] const Workload& workload() const { return workload_; }
    [[nodiscard]] const std::vector<DistanceRequest>& requests() const { return requests_; }
    [[nodiscard]] std::size_t size() const { return row_start_.back(); }

    /// The pairs are cut into parts for the threads: small enough to share out a few slow pairs, and large
    /// enough to repay a row's set-up.
    [[nodiscard]] std::size_t part_count() const { return (size() + part_size_ - 1) / part_size_; }
    [[nodiscard]] std::size_t part_size() const { return part_size_; }
    /// Computes the pairs of one part, and hands them over. Thread-safe.
    void visit(std::size_t part, FunctionRef<void(const Segment&)> take) const;

    /// What the user should know about the values computed so far.
    [[nodiscard]] std::vector<std::string> notes() const;

private:
    [[nodiscard]] Workload own_pair(std::size_t row) const;
    void compute(std::size_t measure, Segment& segment) const;

    Workload workload_;
    bool paired_;
    std::vector<DistanceRequest> requests_;
    std::vector<Distances> distances_;  // empty if paired
    std::vector<std::uint64_t> row_start_;
    std::size_t part_size_ = 1;
    mutable std::deque<ZeroDoubts> doubts_;  // by measure
    mutable std::atomic<std::size_t> missing_{0};
};

}  // namespace retic
