#include "lib/metrics/tripartition/labels.hpp"

#include "lib/support/interruption.hpp"

namespace retic {

Label PairNumbering::operator()(std::span<Label> first, Label first_bound, std::span<const Label> second,
                                Label second_bound) {
    check_interruption();
    constexpr std::uint32_t end = UINT32_MAX;
    bucket_head_.assign(first_bound, end);
    next_in_bucket_.resize(first.size());
    for (std::uint32_t i = 0; i < first.size(); ++i) {
        if (first[i] != 0 || second[i] != 0) next_in_bucket_[i] = std::exchange(bucket_head_[first[i]], i);
    }
    // Labels only grow, so those from before the current bucket are known to be stale.
    label_of_second_.assign(second_bound, 0);
    Label next_label = 1;
    for (const std::uint32_t head : bucket_head_) {
        const Label first_of_bucket = next_label;
        for (std::uint32_t i = head; i != end; i = next_in_bucket_[i]) {
            Label& label = label_of_second_[second[i]];
            if (label < first_of_bucket) label = next_label++;
            first[i] = label;
        }
    }
    return next_label;
}

Comparison count_unmatched_edges(const Network& a, const Network& b, std::span<const Label> labels,
                                 Label bound) {
    const auto unmatched = [&](const Network& network, std::span<const Label> own,
                               std::span<const Label> other) {
        std::vector<std::uint8_t> present(bound);
        for (const Label label : other) present[label] = 1;
        std::size_t edges = 0;
        for (NodeId v = 0; v < network.node_count(); ++v)
            edges += present[own[v]] == 0 ? network.parents(v).size() : 0;
        return edges;
    };
    const auto of_a = labels.first(a.node_count());
    const auto of_b = labels.subspan(a.node_count());
    return {a.edge_count(), b.edge_count(), unmatched(a, of_a, of_b), unmatched(b, of_b, of_a)};
}

}  // namespace retic
