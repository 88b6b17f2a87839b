#include "lib/metrics/trinet/lsa_table.hpp"

#include <bit>

#include "lib/support/interruptible.hpp"

namespace retic::trinet {
namespace {

void append_ranks(Word bits, std::size_t word, std::vector<Rank>& ranks) {
    for (; bits != 0; bits &= bits - 1) {
        ranks.push_back(static_cast<Rank>(word * word_bits + std::countr_zero(bits)));
    }
}

}  // namespace

LsaTable::LsaTable(const Network& network)
    : network_(&network),
      words_(words_for(network.leaf_count())),
      clusters_(large_table<Word>(network.node_count() * words_)),
      entries_(large_table<Entry>(static_cast<std::size_t>(pair_count(network.leaf_count())))) {
    find_clusters();
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (network.children(v).size() == 2) record(v);
    }
}

double LsaTable::bytes(const Network& network) {
    const double leaves = network.leaf_count();
    return leaves * leaves / 2 * sizeof(Entry) + network.node_count() * leaves / 8;
}

void LsaTable::find_clusters() {
    for (NodeId v = network_->node_count(); v-- > 0;) {
        check_interruption();
        Word* own = clusters_.data() + v * words_;
        if (network_->is_leaf(v)) set_bit(own, network_->rank(v));
        for (const NodeId child : network_->children(v)) or_words(own, cluster(child), words_);
    }
}

/// Lines 4 to 9 of Algorithm 1.
void LsaTable::record(NodeId v) {
    const Word* first = cluster(network_->children(v)[0]);
    const Word* second = cluster(network_->children(v)[1]);
    std::vector<Rank> both;
    std::vector<Rank> only_first;
    std::vector<Rank> only_second;
    for (std::size_t w = 0; w < words_; ++w) {
        append_ranks(first[w] & second[w], w, both);
        append_ranks(first[w] & ~second[w], w, only_first);
        append_ranks(second[w] & ~first[w], w, only_second);
    }
    const auto at = [&](Rank x, Rank y) -> Entry& {
        return entries_[pair_index(std::max(x, y), std::min(x, y))];
    };
    for (const Rank x : both) {
        check_interruption();
        for (const Rank y : only_first) at(x, y) = {v, x};
        for (const Rank y : only_second) at(x, y) = {v, x};
    }
    for (const Rank x : only_first) {
        check_interruption();
        for (const Rank y : only_second) {
            if (at(x, y).lsa == no_node) at(x, y) = {v, no_rank};
        }
    }
}

}  // namespace retic::trinet
