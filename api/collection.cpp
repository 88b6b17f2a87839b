// What a collection holds, and what it tells of one network.

#include <fmt/format.h>

#include "api/contents.hpp"
#include "lib/io/newick/newick_writer.hpp"
#include "lib/io/snapshot/snapshot.hpp"
#include "lib/network/properties.hpp"

namespace retic {

std::size_t Collection::Contents::add(std::vector<Network> added) {
    networks.insert(networks.end(), std::make_move_iterator(added.begin()),
                    std::make_move_iterator(added.end()));
    return added.size();
}

const Network& Collection::Contents::at(std::size_t index) const {
    if (index < networks.size()) return networks[index];
    throw Failure(fmt::format("there is no network {} in a collection of {}", index, networks.size()));
}

std::vector<const Network*> Collection::Contents::networks_of(const std::vector<Member>& members) {
    std::vector<const Network*> found;
    found.reserve(members.size());
    for (const Member& member : members) {
        if (member.collection == nullptr) throw Failure("a member names no collection");
        found.push_back(&member.collection->contents_->at(member.network));
    }
    return found;
}

Collection::Collection() : contents_(std::make_unique<Contents>()) {}
Collection::Collection(Collection&&) noexcept = default;
Collection& Collection::operator=(Collection&&) noexcept = default;
Collection::~Collection() = default;

std::size_t Collection::size() const {
    return contents_->networks.size();
}

std::string Collection::name(std::size_t network) const {
    return contents_->at(network).name();
}

std::string Collection::newick(std::size_t network) const {
    return translating_errors([&] { return to_newick(contents_->at(network)); });
}

Collection::Graph Collection::graph(std::size_t network) const {
    const Network& held = contents_->at(network);
    Graph graph{.name = held.name()};
    graph.nodes.reserve(held.node_count());
    graph.edges.reserve(held.edge_count());
    for (NodeId v = 0; v < held.node_count(); ++v) {
        graph.nodes.push_back({std::to_string(v), std::string(held.label(v))});
        EdgeId edge = held.first_edge(v);
        for (const NodeId child : held.children(v)) {
            const EdgeValues values = held.edge_values(edge++);
            graph.edges.push_back({v, child, values.length, values.support, values.gamma});
        }
    }
    return graph;
}

std::string Collection::snapshot(std::size_t network) const {
    return translating_errors([&] { return snapshot_of(contents_->at(network)); });
}

std::size_t Collection::property(std::size_t network, std::string_view name) const {
    return translating_errors([&] { return find_property(name).compute(contents_->at(network)); });
}

std::vector<std::string> Collection::notes() const {
    return for_caller(notes_of(contents_->report));
}

}  // namespace retic
