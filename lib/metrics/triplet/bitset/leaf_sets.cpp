#include "lib/metrics/triplet/bitset/leaf_sets.hpp"

#include "lib/metrics/triplet/bitset/linkage.hpp"
#include "lib/support/interruptible.hpp"

namespace retic::triplet {

/// Turns the triplets among the sides of a block into sets of leaves. A leaf acts as the side that it
/// hangs from, or as one of three stand-ins if it is outside the block.
class LeafSets::BlockSolver {
public:
    BlockSolver(const LeafSets& sets, BlockId block, BlockSets& result)
        : layout_(sets.layout_),
          skeleton_(layout_.skeletons[block]),
          result_(result),
          linkage_(skeleton_, layout_.has_fans),
          below_root_(static_cast<std::uint32_t>(skeleton_.sides.size())),
          elsewhere_(below_root_ + 1),
          padding_(below_root_ + 2),
          acts_as_(words_for(layout_.rank_at.size()) * word_bits, padding_),
          partners_(padding_ + 1) {
        const NodeId root = layout_.blocks.root(block);
        for (std::uint32_t rank = 0; rank < layout_.rank_at.size(); ++rank) {
            acts_as_[rank] =
                layout_.has_fans && test_bit(sets.cluster(root), rank) ? below_root_ : elsewhere_;
        }
        assign(layout_.nodes[root].dominated, root_side);
        for (const std::uint32_t port : skeleton_.ports) assign(skeleton_.sides[port].leaves, port);
    }

    void solve() {
        const std::size_t ports = skeleton_.ports.size();
        result_.port_of.resize(skeleton_.sides.size());
        result_.ancestors = BitRows(ports, ports);
        for (std::size_t i = 0; i < ports; ++i) {
            result_.port_of[skeleton_.ports[i]] = i;
            for (std::size_t j = 0; j < i; ++j) {
                if (linkage_.reaches(skeleton_.ports[j], skeleton_.ports[i]))
                    set_bit(result_.ancestors[i], j);
            }
        }
        result_.thirds = large_table<Thirds>(static_cast<std::size_t>(pair_count(ports)));
        fill(Shape::second_out, result_.resolved_rows, &Thirds::resolved);
        if (layout_.has_fans) fill(Shape::fan, result_.fan_rows, &Thirds::fan);
    }

private:
    static constexpr std::uint32_t root_side = 0;

    void assign(Range range, std::uint32_t side) {
        for (std::uint32_t i = range.begin; i < range.end; ++i) acts_as_[layout_.rank_at[i]] = side;
    }

    void fill(Shape shape, BitRows& rows, const Word* Thirds::*member) {
        rows = BitRows(result_.thirds.size(), layout_.rank_at.size());
        const std::span ports(skeleton_.ports);
        for (std::size_t later = 1; later < ports.size(); ++later) {
            check_interruption();
            for (std::size_t first = 0, last = 0; first < later; first = last) {
                const std::size_t word = linkage_.slot(ports[first]) / word_bits;
                while (last < later && linkage_.slot(ports[last]) / word_bits == word) ++last;
                find_partners(shape, ports[later], word);
                spread(ports.subspan(first, last - first), rows,
                       result_.pair_index(ports[later], ports[first]));
            }
        }
        for (std::size_t pair = 0; pair < result_.thirds.size(); ++pair) {
            check_interruption_at(pair);
            const Word* row = rows[pair];
            if (std::any_of(row, row + rows.stride(), [](Word word) { return word != 0; })) {
                result_.thirds[pair].*member = row;
            }
        }
    }

    /// For each thing that a leaf z can act as, one word of the ports b for which (a, z, b) has the shape.
    void find_partners(Shape shape, std::uint32_t a, std::size_t word) {
        partners_[root_side] = linkage_.row(shape, a, root_side)[word];
        for (const std::uint32_t port : skeleton_.ports) {
            partners_[port] = port == a ? 0 : linkage_.row(shape, a, port)[word];
        }
        // A leaf that can get round the block's root is an outgroup to any two leaves in the block.
        partners_[below_root_] = shape == Shape::fan ? partners_[root_side] : ~Word{0};
        partners_[elsewhere_] = shape == Shape::fan ? 0 : ~Word{0};
    }

    /// Writes consecutive rows, one for each of `ports`, with the leaves that have it as a partner.
    void spread(std::span<const std::uint32_t> ports, BitRows& rows, std::size_t first_row) const {
        BitTile tile;
        for (std::size_t word = 0; word < acts_as_.size() / word_bits; ++word) {
            for (std::size_t i = 0; i < word_bits; ++i) tile[i] = partners_[acts_as_[word * word_bits + i]];
            transpose(tile);
            for (std::size_t i = 0; i < ports.size(); ++i)
                rows[first_row + i][word] = tile[linkage_.slot(ports[i]) % word_bits];
        }
    }

    const Layout& layout_;
    const Skeleton& skeleton_;
    BlockSets& result_;
    Linkage linkage_;
    // A leaf that the block's root dominates acts as that root. The other stand-ins follow the sides.
    std::uint32_t below_root_;
    std::uint32_t elsewhere_;
    std::uint32_t padding_;
    std::vector<std::uint32_t> acts_as_;  // by rank
    std::vector<Word> partners_;
};

LeafSets::LeafSets(const Network& network) : layout_(network), blocks_(layout_.blocks.size()) {
    fill_prefixes();
    if (layout_.has_fans) fill_clusters();
    for (BlockId block = 0; block < blocks_.size(); ++block) {
        if (layout_.skeletons[block].ports.size() < 2) continue;
        BlockSolver(*this, block, blocks_[block]).solve();
    }
}

Footprint LeafSets::footprint(const Network& network) {
    const Layout layout(network);
    const double planes = layout.has_fans ? 2 : 1;
    double rows = (1 + planes) * network.leaf_count() + (layout.has_fans ? network.node_count() : 0);
    Footprint total;
    for (const Skeleton& skeleton : layout.skeletons) {
        if (skeleton.ports.size() < 2) continue;
        const auto ports = static_cast<double>(skeleton.ports.size());
        const auto pairs = static_cast<double>(pair_count(skeleton.ports.size()));
        rows += planes * pairs;
        total.kept += pairs * sizeof(Thirds) + BitRows::bytes(ports, skeleton.ports.size());
        total.passing = std::max(total.passing, Linkage::bytes(skeleton, layout.has_fans));
    }
    total.kept += BitRows::bytes(rows, network.leaf_count());
    return total;
}

void LeafSets::fill_prefixes() {
    const std::size_t leaves = layout_.rank_at.size();
    prefixes_ = BitRows(leaves + 1, leaves);
    for (std::size_t position = 0; position < leaves; ++position) {
        std::copy_n(prefixes_[position], stride(), prefixes_[position + 1]);
        set_bit(prefixes_[position + 1], layout_.rank_at[position]);
    }
}

void LeafSets::fill_clusters() {
    const Network& network = layout_.network;
    clusters_ = BitRows(network.node_count(), network.leaf_count());
    for (NodeId v = network.node_count(); v-- > 0;) {
        if (network.is_leaf(v)) set_bit(clusters_[v], network.rank(v));
        for (const NodeId child : network.children(v)) or_words(clusters_[v], clusters_[child], stride());
    }
}

}  // namespace retic::triplet
