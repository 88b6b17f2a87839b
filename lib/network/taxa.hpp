#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

namespace retic {

using TaxonId = std::uint32_t;
constexpr TaxonId no_taxon = UINT32_MAX;

/// The taxon names of a collection of networks, numbered from 0 as they are first seen.
/// As in Newick, a space and an underscore are the same; a taxon keeps its first spelling.
class Taxa {
public:
    Taxa();
    ~Taxa();

    /// Makes room for `count` taxa in all.
    void reserve(std::size_t count);
    TaxonId intern(std::string_view name);
    /// Safe from many threads while none interns.
    [[nodiscard]] std::optional<TaxonId> find(std::string_view name) const;
    /// A hint that the name will soon be looked up. In a large table that mostly waits for memory.
    void expect(std::string_view name) const;
    /// Valid for as long as this object lives.
    [[nodiscard]] std::string_view name(TaxonId taxon) const;
    [[nodiscard]] std::uint32_t size() const;

private:
    struct Table;
    std::unique_ptr<Table> table_;
};

/// Taxa named t1 to tn.
std::shared_ptr<Taxa> numbered_taxa(std::uint32_t count);

}  // namespace retic
