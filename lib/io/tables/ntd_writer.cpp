#include "lib/io/tables/ntd_writer.hpp"

#include <algorithm>
#include <tuple>

#include "lib/support/interruptible.hpp"

namespace retic {
namespace {

/// A name's stem, then the size and the digits of the number that ends it.
std::tuple<std::string, std::size_t, std::string_view> natural_key(std::string_view name) {
    const std::size_t number = name.find_last_not_of("0123456789") + 1;
    std::string stem(name.substr(0, number));
    std::ranges::replace(stem, ' ', '_');
    return {std::move(stem), name.size() - number, name.substr(number)};
}

}  // namespace

std::string to_ntd(const Network& network) {
    std::vector<decltype(natural_key(""))> keys;
    keys.reserve(network.leaf_count());
    for (const NodeId leaf : network.leaves()) keys.push_back(natural_key(network.label(leaf)));
    std::vector<NodeId> order(network.leaves().begin(), network.leaves().end());
    sort_interruptibly(order,
                       [&](NodeId a, NodeId b) { return keys[network.rank(a)] < keys[network.rank(b)]; });
    for (NodeId v = 0; v < network.node_count(); ++v) {
        if (!network.is_leaf(v)) order.push_back(v);
    }
    std::vector<NodeId> number(order.size());
    for (NodeId i = 0; i < order.size(); ++i) number[order[i]] = i;

    std::string text = std::to_string(order.size()) + '\n';
    for (const NodeId v : order) {
        check_interruption_at(v);
        text += std::to_string(number[v]);
        for (const NodeId child : network.children(v)) text.append(" ").append(std::to_string(number[child]));
        text += '\n';
    }
    return text;
}

}  // namespace retic
