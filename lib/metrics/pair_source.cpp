#include "lib/metrics/pair_source.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>

#include "lib/support/interruption.hpp"
#include "lib/support/names.hpp"

namespace retic {

PairSource::PairSource(Workload workload, bool paired, std::vector<DistanceRequest> requests)
    : workload_(std::move(workload)),
      paired_(paired),
      requests_(std::move(requests)),
      row_start_(workload_.row_starts()) {
    for (const DistanceRequest& request : requests_) doubts_.emplace_back(*request.measure, workload_);
    if (paired) std::iota(row_start_.begin(), row_start_.end(), 0);
    part_size_ = std::clamp<std::size_t>(size() / (64 * thread_count()), 1, 16384);
    if (paired) return;
    distances_.reserve(requests_.size());
    for (const DistanceRequest& request : requests_) distances_.emplace_back(workload_, request);
}

Workload PairSource::own_pair(std::size_t row) const {
    return Workload::pair(workload_[row], workload_[workload_.first_column(row) + row]);
}

void PairSource::visit(std::size_t part, FunctionRef<void(const Segment&)> take) const {
    std::size_t begin = part * part_size_;
    const std::size_t end = std::min(size(), begin + part_size_);
    Segment segment;
    segment.comparisons.resize(requests_.size());
    segment.values.resize(requests_.size());
    segment.row = std::ranges::upper_bound(row_start_, begin) - row_start_.begin() - 1;
    for (; begin < end; begin += segment.size, ++segment.row) {
        check_interruption();
        segment.place = begin;
        segment.first =
            workload_.first_column(segment.row) + (paired_ ? segment.row : begin - row_start_[segment.row]);
        segment.size = std::min(end, row_start_[segment.row + 1]) - begin;
        for (std::size_t measure = 0; measure < requests_.size(); ++measure) compute(measure, segment);
        take(segment);
    }
}

void PairSource::compute(std::size_t measure, Segment& segment) const {
    auto& comparisons = segment.comparisons[measure];
    auto& values = segment.values[measure];
    comparisons.resize(segment.size);
    values.resize(segment.size);
    const auto on_zero = [&](std::size_t column, const Network& a, const Network& b) {
        doubts_[measure].add(segment.row, paired_ ? segment.first : column, a, b);
    };
    if (paired_) {
        const Workload pair = own_pair(segment.row);
        Distances(pair, requests_[measure]).compute(0, 1, comparisons, values, on_zero);
    } else {
        distances_[measure].compute(segment.row, segment.first, comparisons, values, on_zero);
    }
    if (measure == 0 && requests_[0].taxa == TaxonPolicy::common)
        missing_ += std::ranges::count_if(values, &Value::is_missing);
}

std::vector<std::string> PairSource::notes() const {
    std::vector<std::string> notes;
    if (missing_ > 0) {
        notes.push_back(fmt::format("NA stands for {} with fewer than {} taxa in common",
                                    counted(missing_, "pair"), Distances::least_common_taxa));
    }
    for (const ZeroDoubts& doubts : doubts_) {
        if (auto doubt = doubts.note()) notes.push_back(std::move(*doubt));
    }
    return notes;
}

}  // namespace retic
