#pragma once

#include <memory>
#include <optional>

#include "lib/io/newick/newick_reader.hpp"
#include "lib/io/nexus/nexus_tokens.hpp"

namespace retic {

/// The taxa that one block declares, which NEXUS numbers from 1.
class TaxonList {
public:
    void add(std::string_view name) { order_.push_back(names_.intern(name)); }
    [[nodiscard]] bool empty() const { return order_.empty(); }
    [[nodiscard]] bool has(std::string_view name) const { return names_.find(name).has_value(); }
    [[nodiscard]] std::optional<std::string_view> by_number(std::string_view digits) const;

    /// The command that lists them.
    std::string_view origin = "TAXLABELS";
    /// Why numbers cannot be looked up, if the file should have told but does not.
    std::string fault;

private:
    Taxa names_;
    std::vector<TaxonId> order_;
};

/// Follows the commands that say which taxa a file's trees are on (Maddison et al. 1997), and Mesquite's
/// TITLE and LINK. Each read function begins after its keyword.
class NexusTaxa {
public:
    explicit NexusTaxa(NexusTokens& tokens) : tokens_(tokens) {}

    void begin_file();
    void begin_block();
    void read_title();
    void read_link();
    void read_taxon_labels();
    /// Throws Damage for a bad table.
    void read_translation();
    /// The rows of a MATRIX name new taxa if `are_new`, or if the file has not declared them yet.
    void declare_rows(std::shared_ptr<TaxonList> rows, bool are_new);
    [[nodiscard]] bool has_block_labels() const { return block_.has_labels; }

    /// The names in all lists and tables so far.
    [[nodiscard]] std::vector<std::string> all_names() const;

    /// For a tree at this point of the file, or null if it has no table to go by.
    std::shared_ptr<const Naming> naming();

private:
    struct Translation;
    struct Declared {
        std::string title;
        std::shared_ptr<const TaxonList> taxa;
    };
    struct Block {
        std::string title;
        std::string link;
        std::shared_ptr<const Translation> translation;
        bool has_labels = false;
    };

    void declare(std::shared_ptr<const TaxonList> taxa);
    [[nodiscard]] std::shared_ptr<const TaxonList> linked_taxa() const;

    NexusTokens& tokens_;
    Taxa all_names_;
    std::vector<Declared> declared_;
    std::size_t lists_since_tree_ = 0;
    Block block_;
    std::optional<std::shared_ptr<const Naming>> naming_;  // until a command outdates it
};

}  // namespace retic
