#include <algorithm>
#include <cstring>

#include "lib/metrics/variant.hpp"
#include "lib/support/bits.hpp"
#include "lib/support/interruptible.hpp"
#include "lib/support/mix.hpp"

namespace retic {
namespace {

struct HashedCluster {
    std::uint64_t hash;
    const Word* bits;
};

/// The inner nodes' clusters, sorted by a hash and then by their bits: the hash only saves time.
struct Bitsets {
    std::size_t words;
    std::vector<Word> rows;  // one for the taxa of the leaves, then one for each inner node
    std::vector<HashedCluster> sorted;
    std::size_t nodes;
};

int order(const HashedCluster& a, const HashedCluster& b, std::size_t words) {
    if (a.hash != b.hash) return a.hash < b.hash ? -1 : 1;
    return std::memcmp(a.bits, b.bits, words * sizeof(Word));
}

std::uint64_t hash_of(const Word* bits, std::size_t words) {
    std::uint64_t hash = 0;
    for (std::size_t i = 0; i < words; ++i) hash += folded_product(bits[i], golden_step * (2 * i + 1));
    return hash;
}

Bitsets make_bitsets(const Network& network) {
    const std::size_t words = words_for(network.taxa().size());
    const std::size_t inner = network.node_count() - network.leaf_count();
    Bitsets sets{words, large_table<Word>((inner + 1) * words), {}, network.node_count()};
    sets.sorted.reserve(inner);
    std::vector<const Word*> row_of(network.node_count());
    Word* row = sets.rows.data();
    for (const NodeId leaf : network.leaves()) set_bit(row, network.taxon(leaf));
    for (NodeId v = network.node_count(); v-- > 0;) {
        check_interruption();
        if (network.is_leaf(v)) continue;
        row_of[v] = row += words;
        for (const NodeId child : network.children(v)) {
            if (network.is_leaf(child)) {
                set_bit(row, network.taxon(child));
            } else {
                or_words(row, row_of[child], words);
            }
        }
        sets.sorted.push_back({hash_of(row, words), row});
    }
    sort_interruptibly(
        sets.sorted, [&](const HashedCluster& a, const HashedCluster& b) { return order(a, b, words) < 0; });
    return sets;
}

/// Leaves match leaves, and inner nodes match inner nodes: a network with an inner node whose cluster
/// is one taxon also has that leaf.
Comparison compare_bitsets(const Bitsets& a, const Bitsets& b) {
    std::uint32_t shared = 0;
    add_shared_bits(a.rows.data(), b.rows.data(), a.words, 1, &shared);
    for (std::size_t i = 0, j = 0; i < a.sorted.size() && j < b.sorted.size();) {
        const int sign = order(a.sorted[i], b.sorted[j], a.words);
        shared += sign == 0 ? 1 : 0;
        i += sign <= 0 ? 1 : 0;
        j += sign >= 0 ? 1 : 0;
    }
    return Comparison::sharing(a.nodes, b.nodes, shared);
}

double bitset_bytes(const Workload& workload) {
    double rows = 0;
    for (std::size_t i = 0; i < workload.size(); ++i)
        rows += workload[i].node_count() - workload[i].leaf_count() + 1;
    return rows *
           static_cast<double>(sizeof(HashedCluster) + sizeof(Word) * words_for(workload[0].taxa().size()));
}

}  // namespace

/// Robinson-Foulds distance on machine-word bit vectors, united by SIMD. Exact on any network.
Variant rf_bitset() {
    return {
        .name = "bitset",
        .complexity = "O(n e / 64)",
        .source = "Retic",
        .memory = bitset_bytes,
        // Beyond this size `day` is faster where it applies. A matrix repays larger vectors.
        .suits = [](const Workload& workload) { return workload[0].taxa().size() <= 500 * workload.size(); },
        .prepare =
            [](const Workload& workload) { return prepare_each(workload, make_bitsets, compare_bitsets); }};
}

}  // namespace retic
