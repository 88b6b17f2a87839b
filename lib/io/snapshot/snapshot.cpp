#include "lib/io/snapshot/snapshot.hpp"

#include <array>
#include <bit>
#include <cmath>

#include "lib/network/builder.hpp"

namespace retic {
namespace {

constexpr std::string_view snapshot_mark = "retic network ";
constexpr std::string_view snapshot_version = "1\n";
constexpr std::array stored_values{&EdgeValues::length, &EdgeValues::support, &EdgeValues::gamma};
constexpr unsigned subtree_flag = 1U << stored_values.size();

class SnapshotWriter {
public:
    void number(std::uint64_t value, int size = 8) {
        for (int i = 0; i < size; ++i) bytes += static_cast<char>(value >> (8 * i));
    }
    void text(std::string_view value) {
        number(value.size());
        bytes += value;
    }
    void edge_values(const EdgeValues& values) {
        unsigned flags = values.has_subtree ? subtree_flag : 0;
        for (std::size_t i = 0; i < stored_values.size(); ++i)
            flags |= std::isnan(values.*stored_values[i]) ? 0 : 1U << i;
        number(flags, 1);
        number(static_cast<std::uint64_t>(values.kind), 1);
        for (const auto field : stored_values) {
            if (!std::isnan(values.*field)) number(std::bit_cast<std::uint64_t>(values.*field));
        }
    }

    std::string bytes = std::string(snapshot_mark).append(snapshot_version);
};

class SnapshotReader {
public:
    explicit SnapshotReader(std::string_view bytes) : rest_(bytes) {
        require(take(snapshot_mark.size()) == snapshot_mark);
        if (take(snapshot_version.size()) != snapshot_version)
            throw Error("this network was stored by a later release; use a newer Retic");
    }

    static void require(bool is_sound) {
        if (!is_sound) throw Error("this stored network is damaged");
    }
    [[nodiscard]] std::size_t left() const { return rest_.size(); }

    std::uint64_t number(std::uint64_t most = UINT64_MAX, int size = 8) {
        std::uint64_t value = 0;
        for (int shift = 0; const char byte : take(size)) {
            value |= std::uint64_t{static_cast<unsigned char>(byte)} << shift;
            shift += 8;
        }
        require(value <= most);
        return value;
    }
    std::string_view text() { return take(number()); }
    EdgeValues edge_values() {
        const std::uint64_t flags = number(2 * subtree_flag - 1, 1);
        EdgeValues values{
            .kind = static_cast<HybridKind>(number(static_cast<int>(HybridKind::recombination), 1)),
            .has_subtree = (flags & subtree_flag) != 0};
        for (std::size_t i = 0; i < stored_values.size(); ++i) {
            if ((flags >> i & 1) != 0) values.*stored_values[i] = std::bit_cast<double>(number());
        }
        return values;
    }

private:
    std::string_view take(std::size_t size) {
        require(size <= rest_.size());
        const std::string_view taken = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return taken;
    }

    std::string_view rest_;
};

}  // namespace

std::string snapshot_of(const Network& network) {
    SnapshotWriter out;
    out.text(network.name());
    out.number(network.place());
    out.number(static_cast<std::uint64_t>(network.rooting()));
    out.number(network.node_count());
    out.number(network.leaf_count());
    for (const NodeId leaf : network.leaves()) out.number(leaf);
    for (NodeId v = 0; v < network.node_count(); ++v) {
        out.text(network.label(v));
        out.number(network.children(v).size());
        for (EdgeId edge = network.first_edge(v); const NodeId child : network.children(v)) {
            out.number(child);
            out.edge_values(network.edge_values(edge++));
        }
    }
    return std::move(out.bytes);
}

Network restore_snapshot(std::string_view bytes, const std::shared_ptr<Taxa>& taxa) {
    SnapshotReader in(bytes);
    const std::string name(in.text());
    const std::size_t place = in.number();
    const auto rooting = static_cast<Rooting>(in.number(static_cast<int>(Rooting::unrooted)));
    const std::size_t nodes = in.number(std::min<std::size_t>(in.left() / 16, no_node));
    SnapshotReader::require(nodes > 0);
    std::vector<NodeId> leaves(in.number(nodes));
    for (NodeId& leaf : leaves) leaf = static_cast<NodeId>(in.number(nodes - 1));

    NetworkBuilder builder(taxa);
    std::vector<std::string_view> labels(nodes);
    for (NodeId v = 0; v < nodes; ++v) {
        builder.add_node();
        labels[v] = in.text();
        const std::uint64_t children = in.number();
        if (children > 0 && !labels[v].empty()) builder.set_label(v, std::string(labels[v]));
        for (std::uint64_t i = 0; i < children; ++i) {
            const EdgeId edge = builder.add_edge(v, static_cast<NodeId>(in.number(nodes - 1)));
            builder.set_values(edge, in.edge_values());
        }
    }
    SnapshotReader::require(in.left() == 0);
    for (const NodeId leaf : leaves) builder.set_taxon(leaf, taxa->intern(labels[leaf]));
    Network network = std::move(builder).build(Form::as_written);
    network.set_name(name, {.place = place});
    network.set_rooting(rooting);
    return network;
}

}  // namespace retic
