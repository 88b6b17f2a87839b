#include <algorithm>
#include <bit>

#include "lib/metrics/rf/bottom_up.hpp"
#include "lib/metrics/rf/cluster_collection.hpp"
#include "lib/support/interruptible.hpp"

namespace retic {
namespace {

/// The paper's machine has words of ceil(log n) bits. A vector is cut into parts of half a word.
std::size_t word_length(const Workload& workload) {
    return std::max<std::size_t>(2, std::bit_width(workload[0].taxa().size() - 1));
}

std::size_t part_length(const Workload& workload) {
    return (word_length(workload) + 1) / 2;
}

/// A row of parts for each node.
template <class Part>
struct Vectors {
    [[nodiscard]] Part* row(NodeId v) { return cells.data() + v * parts; }
    [[nodiscard]] std::span<const Part> of(NodeId v) const { return {cells.data() + v * parts, parts}; }

    std::size_t parts;
    std::vector<Part> cells;
};

std::size_t part_count(const Workload& workload) {
    const std::size_t word = word_length(workload);
    return (2 * std::size_t{workload[0].taxa().size()} + word - 1) / word;
}

double vector_bytes(const Workload& workload) {
    double nodes = 0;
    for (std::size_t i = 0; i < workload.size(); ++i) nodes += workload[i].node_count();
    return nodes * static_cast<double>(part_count(workload) * (part_length(workload) <= 8 ? 1 : 2));
}

/// It ranges over every value of a part, not only over its length as printed.
template <class Part>
class OrTable {
public:
    explicit OrTable(std::size_t bits) : bits_(bits), table_(std::size_t{1} << (bits + row_bits())) {
        for (std::size_t x = 0; x >> bits == 0; ++x) {
            for (std::size_t y = 0; y >> bits == 0; ++y)
                table_[x << row_bits() | y] = static_cast<Part>(x | y);
        }
    }

    void unite(Part* __restrict target, const Part* source, std::size_t parts) const {
        const Part* table = table_.data();
        const std::size_t shift = row_bits();
#pragma GCC unroll 8
        for (std::size_t i = 0; i < parts; ++i)
            target[i] = table[(std::size_t{target[i]} << shift) + source[i]];
    }

private:
    /// Where it costs little room, rows have a fixed length, which makes a look-up cheaper.
    [[nodiscard]] std::size_t row_bits() const {
        return sizeof(Part) == 1 ? 8 : bits_;
    }

    std::size_t bits_;
    std::vector<Part> table_;
};

template <class Part>
std::unique_ptr<Prepared> prepare_compressed_vectors(const Workload& workload) {
    const std::size_t word = word_length(workload);
    const std::size_t parts = part_count(workload);
    const OrTable<Part> table(part_length(workload));
    return prepare_cluster_collections(workload, [&](const Network& network) {
        Vectors<Part> vectors{parts, large_table<Part>(network.node_count() * parts)};
        const auto start = [&](NodeId leaf) {
            const std::size_t position = network.taxon(leaf);
            const std::size_t part = 2 * position / word;  // Lemma 2
            // The part's end is rounded up; rounded down, as printed, the shift can be negative.
            const std::size_t part_end = (word * (part + 1) + 1) / 2;
            vectors.row(leaf)[part] = static_cast<Part>(1U << (part_end - position - 1));
        };
        const auto unite = [&](NodeId parent, NodeId child) {
            table.unite(vectors.row(parent), vectors.row(child), parts);
        };
        traverse_bottom_up(network, start, unite);
        return vectors;
    });
}

}  // namespace

/// Robinson-Foulds distance on compressed characteristic vectors, united through an OR table.
Variant rf_vector() {
    return {.name = "vector",
            .complexity = "O(n e / log n)",
            .source = "Asano et al. 2012, Algorithm 2",
            .memory = vector_bytes,
            .prepare = [](const Workload& workload) {
                return part_length(workload) <= 8 ? prepare_compressed_vectors<std::uint8_t>(workload)
                                                  : prepare_compressed_vectors<std::uint16_t>(workload);
            }};
}

}  // namespace retic
