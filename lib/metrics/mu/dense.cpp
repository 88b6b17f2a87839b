#include <algorithm>
#include <bit>
#include <cstring>

#include "lib/metrics/variant.hpp"
#include "lib/network/path_counts.hpp"
#include "lib/support/big_integer.hpp"
#include "lib/support/interruptible.hpp"

namespace retic {
namespace {

/// Columns are taxon ids, so that networks on different taxa compare too. Extended vectors have one more,
/// for the paths to any reticulation.
struct DenseLayout {
    bool extended;
    std::size_t width = 0;
    std::size_t bits = 0;
    std::size_t rows = 0;

    DenseLayout(const Workload& workload, bool extended) : extended(extended) {
        for (std::size_t i = 0; i < workload.size(); ++i) {
            const Network& network = workload[i];
            width = std::max<std::size_t>(width, network.taxon(network.leaves().back()) + (extended ? 2 : 1));
            // Each reticulation has no more paths to it than a leaf below it.
            const std::size_t more = extended ? std::bit_width(network.reticulation_count()) : 0;
            bits = std::max(bits, path_bits(network).to_one_leaf + more);
            rows += network.node_count() - network.leaf_count();
        }
    }
};

/// Lexicographic order. Machine integers are compared by their bytes: the merge needs only one order.
template <class Number>
int compare_rows(const Number* a, const Number* b, std::size_t width) {
    if constexpr (std::is_integral_v<Number>) {
        return std::memcmp(a, b, width * sizeof(Number));
    } else {
        const auto differing = std::mismatch(a, a + width, b);
        return differing.first == a + width ? 0 : differing.first->compare(*differing.second);
    }
}

/// Fills the last column of the rows that mu_vectors() gives.
template <class Number>
void count_paths_to_reticulations(const Network& network, std::size_t width, std::vector<Number>& rows) {
    std::vector<Number> paths(network.node_count());
    std::size_t row_end = rows.size();
    for (NodeId v = network.node_count(); v-- > 0;) {
        if (network.is_reticulation(v)) ++paths[v];
        for (const NodeId parent : network.parents(v)) paths[parent] += paths[v];
        if (network.is_leaf(v)) continue;
        rows[row_end - 1] = paths[v];
        row_end -= width;
    }
}

/// The mu-vectors of a network's inner nodes, sorted.
template <class Number>
class Representation {
public:
    Representation(const Network& network, const DenseLayout& layout)
        : width_(layout.width),
          counts_(mu_vectors<Number>(network, width_, [&](NodeId leaf) { return network.taxon(leaf); })),
          has_taxon_(width_),
          nodes_(network.node_count()) {
        if (layout.extended) {
            // That measure leaves the leaves out.
            nodes_ -= network.leaf_count();
            count_paths_to_reticulations(network, width_, counts_);
        } else {
            for (const NodeId leaf : network.leaves()) has_taxon_[network.taxon(leaf)] = 1;
        }
        starts_.reserve(counts_.size() / width_);
        for (std::size_t start = 0; start < counts_.size(); start += width_) starts_.push_back(start);
        sort_interruptibly(starts_, [&](std::size_t i, std::size_t j) {
            return compare_rows(&counts_[i], &counts_[j], width_) < 0;
        });
    }

    /// Algorithm 3, and the leaves that both have.
    [[nodiscard]] Comparison compare(const Representation& other) const {
        std::size_t shared = 0;
        for (std::size_t taxon = 0; taxon < width_; ++taxon)
            shared += has_taxon_[taxon] & other.has_taxon_[taxon];
        for (std::size_t i = 0, j = 0; i < starts_.size() && j < other.starts_.size();) {
            check_interruption();
            const int order = compare_rows(&counts_[starts_[i]], &other.counts_[other.starts_[j]], width_);
            shared += order == 0 ? 1 : 0;
            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }
        return Comparison::sharing(nodes_, other.nodes_, shared);
    }

private:
    std::size_t width_;
    std::vector<Number> counts_;
    std::vector<std::size_t> starts_;
    std::vector<std::uint8_t> has_taxon_;
    std::uint32_t nodes_;
};

template <class Number>
std::unique_ptr<Prepared> prepare_with(const Workload& workload, const DenseLayout& layout) {
    return prepare_each(
        workload, [&](const Network& network) { return Representation<Number>(network, layout); },
        [](const Representation<Number>& a, const Representation<Number>& b) { return a.compare(b); });
}

template <bool extended>
std::unique_ptr<Prepared> prepare_dense(const Workload& workload) {
    const DenseLayout layout(workload, extended);
    if (layout.bits <= 8) return prepare_with<std::uint8_t>(workload, layout);
    if (layout.bits <= 16) return prepare_with<std::uint16_t>(workload, layout);
    if (layout.bits <= 32) return prepare_with<std::uint32_t>(workload, layout);
    if (layout.bits <= 64) return prepare_with<std::uint64_t>(workload, layout);
    return prepare_with<BigInteger>(workload, layout);
}

template <bool extended>
double memory(const Workload& workload) {
    const DenseLayout layout(workload, extended);
    const double bytes_each = layout.bits <= 64 ? static_cast<double>(std::bit_ceil((layout.bits + 7) / 8))
                                                : big_integer_bytes(layout.bits);
    return bytes_each * static_cast<double>(layout.rows + workload.size()) *
           static_cast<double>(layout.width);
}

}  // namespace

/// The mu-distance on the vectors themselves (Cardona, Rosselló and Valiente 2009, Algorithms 1 and
/// 3), in the narrowest machine integer that holds every count, or in big integers where none does.
Variant mu_dense() {
    return {.name = "dense",
            .complexity = "O(n e log e)",
            .source = "Cardona et al. 2009, Algorithms 1 and 3",
            .memory = memory<false>,
            .prepare = prepare_dense<false>};
}

/// The same for the extended vectors of the inner nodes.
Variant mu_extended_dense() {
    return {.name = "dense",
            .complexity = "O(n e log e)",
            .source = "Retic",
            .memory = memory<true>,
            .prepare = prepare_dense<true>};
}

}  // namespace retic
