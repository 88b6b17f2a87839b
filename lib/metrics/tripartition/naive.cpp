#include <algorithm>
#include <cstring>

#include "lib/metrics/tripartition/exact_costs.hpp"
#include "lib/metrics/variant.hpp"
#include "lib/network/dominators.hpp"
#include "lib/network/path_counts.hpp"
#include "lib/support/bits.hpp"
#include "lib/support/interruptible.hpp"

namespace retic {
namespace {

/// The distinct tripartitions of a network's inner nodes, sorted. Each is a row of two bit vectors:
/// the cluster, and then the leaves that the node dominates.
class Tripartitions {
public:
    explicit Tripartitions(const Network& network)
        : words_(words_for(network.leaf_count())), edges_(network.edge_count()) {
        const std::vector<NodeId> inner = inner_nodes(network);
        fill_rows(network, inner);
        entries_.reserve(inner.size());
        for (std::size_t i = 0; i < inner.size(); ++i) {
            const Entry entry = entry_for(2 * words_ * i, network.parents(inner[i]).size());
            // One that is also a leaf's has a match in every network.
            if (entry.cluster_size != 1 || entry.strict_size != 1) entries_.push_back(entry);
        }
        sort_interruptibly(entries_, [&](const Entry& a, const Entry& b) { return order(a, *this, b) < 0; });
        std::size_t kept = 0;
        for (const Entry& entry : entries_) {
            listed_edges_ += entry.edges;
            if (kept > 0 && order(entry, *this, entries_[kept - 1]) == 0) {
                entries_[kept - 1].edges += entry.edges;
            } else {
                entries_[kept++] = entry;
            }
        }
        entries_.resize(kept);
    }

    [[nodiscard]] Comparison compare(const Tripartitions& other) const {
        std::size_t only_here = listed_edges_;
        std::size_t only_there = other.listed_edges_;
        for (std::size_t i = 0, j = 0; i < entries_.size() && j < other.entries_.size();) {
            const int sign = order(entries_[i], other, other.entries_[j]);
            if (sign == 0) {
                only_here -= entries_[i].edges;
                only_there -= other.entries_[j].edges;
            }
            i += sign <= 0 ? 1 : 0;
            j += sign >= 0 ? 1 : 0;
        }
        return {edges_, other.edges_, only_here, only_there};
    }

private:
    struct Entry {
        std::size_t start;
        std::size_t edges;
        std::uint32_t cluster_size = 0;
        std::uint32_t strict_size = 0;
    };

    void fill_rows(const Network& network, const std::vector<NodeId>& inner) {
        const std::vector<NodeId> dominator = immediate_dominators(network);
        bits_ = large_table<Word>(2 * words_ * inner.size());
        std::vector<Word*> row(network.node_count());
        for (std::size_t i = 0; i < inner.size(); ++i) row[inner[i]] = &bits_[2 * words_ * i];
        const auto add_to = [&](NodeId above, NodeId v, std::size_t half) {
            if (network.is_leaf(v)) {
                set_bit(row[above] + half, network.rank(v));
            } else {
                or_words(row[above] + half, row[v] + half, words_);
            }
        };
        for (NodeId v = network.node_count(); v-- > 1;) {
            check_interruption();
            for (const NodeId parent : network.parents(v)) add_to(parent, v, 0);
            add_to(dominator[v], v, words_);
        }
    }

    [[nodiscard]] Entry entry_for(std::size_t start, std::size_t edges) const {
        Entry entry{start, edges};
        add_shared_bits(&bits_[start], &bits_[start], words_, 1, &entry.cluster_size);
        add_shared_bits(&bits_[start + words_], &bits_[start + words_], words_, 1, &entry.strict_size);
        return entry;
    }

    /// Any total order will do, and sizes often settle it without a look at the bits.
    [[nodiscard]] int order(const Entry& own, const Tripartitions& other, const Entry& theirs) const {
        if (own.cluster_size != theirs.cluster_size) return own.cluster_size < theirs.cluster_size ? -1 : 1;
        return std::memcmp(&bits_[own.start], &other.bits_[theirs.start], 2 * words_ * sizeof(Word));
    }

    std::size_t words_;
    std::size_t edges_;
    std::size_t listed_edges_ = 0;
    std::vector<Word> bits_;
    std::vector<Entry> entries_;
};

double tripartition_bytes(const Workload& workload) {
    double bytes = 0;
    for (std::size_t i = 0; i < workload.size(); ++i) {
        const Network& network = workload[i];
        const std::size_t row = 2 * words_for(network.leaf_count()) * sizeof(Word);
        bytes += static_cast<double>(row * (network.node_count() - network.leaf_count()));
    }
    return bytes;
}

bool suits_naive(const Workload& workload) {
    const ExactCosts costs(workload);
    return costs.naive < costs.db_label;
}

std::unique_ptr<Prepared> prepare_naive(const Workload& workload) {
    return prepare_each(
        workload, [](const Network& network) { return Tripartitions(network); },
        [](const Tripartitions& a, const Tripartitions& b) { return a.compare(b); });
}

}  // namespace

/// The tripartition distance from its definition, with each tripartition written out in bits.
Variant tripartition_naive() {
    return {.name = "naive",
            .complexity = "O(n e log e / 64)",
            .source = "Moret et al. 2004, the definition",
            .memory = tripartition_bytes,
            .suits = suits_naive,
            .prepare = prepare_naive};
}

}  // namespace retic
