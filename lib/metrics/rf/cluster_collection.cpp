#include "lib/metrics/rf/cluster_collection.hpp"

#include <algorithm>
#include <cstring>
#include <utility>

#include "lib/support/interruption.hpp"

namespace retic {
namespace {

/// Clusters that are known to agree in their first `depth` bytes.
struct Run {
    std::span<std::string_view> clusters;
    std::size_t depth;
};

/// The end of a cluster is the least digit.
std::size_t digit_at(std::string_view cluster, std::size_t place) {
    return place < cluster.size() ? 1 + static_cast<unsigned char>(cluster[place]) : 0;
}

/// The first place, from `place` on, at which two clusters differ or one ends.
std::size_t departure(std::string_view a, std::string_view b, std::size_t place) {
    const std::size_t end = std::min(a.size(), b.size());
    while (place + 8 <= end && std::memcmp(&a[place], &b[place], 8) == 0) place += 8;
    while (place < end && a[place] == b[place]) ++place;
    return place;
}

/// The buckets of one pass, in order: one for each digit. But vectors share long stretches, over which a
/// pass for each digit would split off only a few of them. So the clusters that have the digit of one
/// model are bucketed by how far they follow it, and their next pass starts there. No byte is skipped twice.
class Buckets {
public:
    Buckets(std::string_view model, std::size_t depth)
        : model_(model), depth_(depth), digit_(digit_at(model, depth)), more_(2 * (model.size() - depth)) {}

    [[nodiscard]] std::size_t size() const { return 257 + more_; }

    [[nodiscard]] std::size_t of(std::string_view cluster) const {
        const std::size_t digit = digit_at(cluster, depth_);
        if (digit != digit_ || digit == 0) return digit <= digit_ ? digit : digit + more_;
        const std::size_t place = departure(cluster, model_, depth_ + 1);
        const bool is_after = digit_at(cluster, place) > digit_at(model_, place);
        return digit + (is_after ? more_ + 1 - (place - depth_) : place - depth_);
    }

    /// The bytes in which the clusters of a bucket agree.
    [[nodiscard]] std::size_t depth_of(std::size_t bucket) const {
        if (bucket <= digit_ || bucket > digit_ + more_) return depth_ + 1;
        return depth_ + std::min(bucket - digit_, digit_ + more_ + 1 - bucket);
    }

private:
    std::string_view model_;
    std::size_t depth_;
    std::size_t digit_;
    std::size_t more_;
};

/// For runs too small to pay for the buckets.
void sort_by_comparison(const Run& run) {
    std::ranges::sort(run.clusters, [&](std::string_view a, std::string_view b) {
        const std::size_t first = digit_at(a, run.depth);
        const std::size_t second = digit_at(b, run.depth);
        return first != second ? first < second : a.substr(run.depth) < b.substr(run.depth);
    });
}

}  // namespace

void radix_sort(ClusterBytes& clusters) {
    constexpr std::size_t small_run = 32;
    ClusterBytes scratch(clusters.size());
    std::vector<std::uint32_t> keys(clusters.size());
    std::vector<std::uint32_t> next;
    std::vector<Run> runs{{clusters, 0}};
    while (!runs.empty()) {
        check_interruption();
        const Run run = runs.back();
        runs.pop_back();
        const std::size_t size = run.clusters.size();
        if (size <= small_run) {
            sort_by_comparison(run);
            continue;
        }
        const Buckets buckets(run.clusters[size / 2], run.depth);
        next.assign(buckets.size(), 0);
        for (std::size_t i = 0; i < size; ++i) {
            keys[i] = static_cast<std::uint32_t>(buckets.of(run.clusters[i]));
            ++next[keys[i]];
        }
        for (std::uint32_t b = 0, start = 0; start < size; ++b) {
            const std::uint32_t count = std::exchange(next[b], start);
            // Bucket 0 has the clusters that end here, which are equal.
            if (count > 1 && b > 0) runs.push_back({run.clusters.subspan(start, count), buckets.depth_of(b)});
            start += count;
        }
        for (std::size_t i = 0; i < size; ++i) scratch[next[keys[i]]++] = run.clusters[i];
        std::copy_n(scratch.begin(), size, run.clusters.begin());
    }
}

Comparison compare_sorted(const ClusterBytes& a, const ClusterBytes& b) {
    std::size_t shared = 0;
    for (std::size_t i = 0, j = 0; i < a.size() && j < b.size();) {
        const int order = a[i].compare(b[j]);
        shared += order == 0 ? 1 : 0;
        i += order <= 0 ? 1 : 0;
        j += order >= 0 ? 1 : 0;
    }
    return Comparison::sharing(a.size(), b.size(), shared);
}

}  // namespace retic
