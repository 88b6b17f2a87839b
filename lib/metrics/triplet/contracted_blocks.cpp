#include "lib/metrics/triplet/contracted_blocks.hpp"

#include <algorithm>

#include "lib/network/blocks.hpp"
#include "lib/network/builder.hpp"
#include "lib/support/interruption.hpp"

namespace retic::triplet {
namespace {

class Contractor {
public:
    Contractor(const Network& network, const Blocks& blocks)
        : network_(network),
          blocks_(blocks),
          children_in_block_(children_in_block(network, blocks)),
          image_(network.node_count()) {
        std::size_t members = 0;
        for (BlockId block = 0; block < blocks.size(); ++block) {
            members = std::max(members, blocks.members(block).size());
        }
        taxa_ = numbered_taxa(static_cast<std::uint32_t>(2 * members + 1));
    }

    Network contract(BlockId block, std::vector<std::uint32_t>& leaf_of) {
        NetworkBuilder builder(taxa_);
        TaxonId next_leaf = ContractedBlocks::root_leaf;
        const auto add_leaf = [&](NodeId parent) { builder.add_edge(parent, builder.add_node(next_leaf++)); };
        image_[blocks_.root(block)] = builder.add_node();
        add_leaf(image_[blocks_.root(block)]);
        for (const NodeId v : blocks_.members(block)) {
            const NodeId above = network_.parents(v).front();
            if (is_path_node(v, block) && is_path_node(above, block)) {
                image_[v] = image_[above];
                leaf_of[v] = leaf_of[above];
            } else {
                image_[v] = builder.add_node();
                for (const NodeId parent : network_.parents(v)) builder.add_edge(image_[parent], image_[v]);
            }
            const bool bears_leaves =
                network_.is_leaf(v) || children_in_block_[v] < network_.children(v).size();
            if (bears_leaves && leaf_of[v] == ContractedBlocks::root_leaf) {
                leaf_of[v] = next_leaf;
                add_leaf(image_[v]);
                add_leaf(image_[v]);
            }
        }
        return std::move(builder).build(Form::as_written);
    }

private:
    [[nodiscard]] bool is_path_node(NodeId v, BlockId block) const {
        return blocks_.block_of(v) == block && !network_.is_reticulation(v) && children_in_block_[v] == 1;
    }

    const Network& network_;
    const Blocks& blocks_;
    std::vector<std::uint32_t> children_in_block_;
    std::vector<NodeId> image_;  // in the block being contracted
    std::shared_ptr<const Taxa> taxa_;
};

}  // namespace

ContractedBlocks contract_blocks(const Network& network, const Blocks& blocks) {
    ContractedBlocks contracted{{}, std::vector(network.node_count(), ContractedBlocks::root_leaf)};
    Contractor contractor(network, blocks);
    for (BlockId block = 0; block < blocks.size(); ++block) {
        check_interruption();
        contracted.networks.push_back(contractor.contract(block, contracted.leaf_of));
    }
    return contracted;
}

}  // namespace retic::triplet
