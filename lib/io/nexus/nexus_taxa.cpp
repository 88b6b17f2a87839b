#include "lib/io/nexus/nexus_taxa.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <utility>

#include "lib/io/records/name_map.hpp"

namespace retic {
namespace {

/// Places in Sketch::labels, with the taxa that they stand for.
using LabelTaxa = std::vector<std::pair<std::size_t, std::string_view>>;

/// Keeps the first label for each taxon that is no leaf.
void keep_missing(LabelTaxa& found, const Sketch& sketch) {
    Taxa names;
    for (const auto& [label, name] : found) names.intern(name);
    std::vector<bool> is_taken(names.size());
    for (const Sketch::Leaf& leaf : sketch.leaves) {
        if (const auto taxon = names.find(leaf.name)) is_taken[*taxon] = true;
    }
    LabelTaxa missing;
    for (const auto& entry : found) {
        const TaxonId taxon = names.intern(entry.second);
        if (!is_taken[taxon]) missing.push_back(entry);
        is_taken[taxon] = true;
    }
    found = std::move(missing);
}

/// What the words of a tree stand for: a key of TRANSLATE, a taxon's name, or its number, in that order.
struct TaxonLookup {
    const NameMap* keys;
    const TaxonList* taxa;

    [[nodiscard]] bool is_taxon(std::string_view name) const {
        return (keys != nullptr && keys->is_new_name(name)) || (taxa != nullptr && taxa->has(name));
    }

    [[nodiscard]] std::optional<std::string_view> find(std::string_view word) const {
        if (const auto name = keys != nullptr ? keys->find(word) : std::nullopt) {
            // A key may stand for a number too.
            if (taxa == nullptr || !is_digits(*name) || taxa->has(*name)) return name;
            return taxa->by_number(*name).value_or(*name);
        }
        if (is_taxon(word)) return word;
        return taxa != nullptr ? taxa->by_number(word) : std::nullopt;
    }

    /// Gives the number of leaves that were written as numbers.
    std::size_t name_leaves(Sketch& sketch) const {
        std::size_t numbers = 0;
        for (Sketch::Leaf& leaf : sketch.leaves) {
            const bool is_number = is_digits(leaf.name);
            if (!is_number && keys == nullptr) continue;
            const auto name = find(leaf.name);
            if (!name && is_number) refuse_number(leaf, sketch);
            numbers += is_number ? 1 : 0;
            leaf.name = name.value_or(leaf.name);
        }
        return numbers;
    }

    [[noreturn]] void refuse_number(const Sketch::Leaf& leaf, const Sketch& sketch) const {
        std::string cause =
            keys != nullptr ? "is not in TRANSLATE" : fmt::format("is not in {}", taxa->origin);
        if (taxa != nullptr && !taxa->fault.empty()) cause = "cannot be looked up: " + taxa->fault;
        throw Damage(sketch.places[leaf.node], fmt::format("taxon number {} {}", excerpt(leaf.name), cause));
    }

    /// An inner label that stands for a taxon which is no leaf is a sampled ancestor. But a number on a fork
    /// may be a support or the node's own, so it counts only if all such numbers are of missing taxa.
    void find_ancestors(Sketch& sketch, bool has_numbered_leaves) const {
        LabelTaxa found;
        std::size_t numbers = 0;
        for (std::size_t i = 0; i < sketch.labels.size(); ++i) {
            if (const auto name = find(sketch.labels[i].text)) found.emplace_back(i, *name);
            numbers += is_digit(sketch.labels[i].text[0]) ? 1 : 0;
        }
        if (found.empty()) return;
        keep_missing(found, sketch);
        for (const auto& [i, name] : found) numbers -= is_digit(sketch.labels[i].text[0]) ? 1 : 0;
        const std::vector<std::uint32_t> children = sketch.child_counts();
        std::vector<std::size_t> ancestors;
        std::vector<std::string_view> doubtful;
        for (const auto& [i, name] : found) {
            Sketch::Label& label = sketch.labels[i];
            if (!is_digits(label.text) ||
                (has_numbered_leaves && (children[label.node] == 1 || numbers == 0))) {
                label.text = name;
                ancestors.push_back(i);
            } else if (has_numbered_leaves) {
                doubtful.push_back(name);
            }
        }
        sketch.make_taxa_of(ancestors);
        if (!doubtful.empty())
            sketch.remark("read the numbers at inner nodes as labels, and not as the missing taxa {}",
                          doubtful);
    }
};

/// Titles match as the words of NEXUS do.
std::string folded_title(std::string title) {
    for (char& c : title) c = c == ' ' ? '_' : to_lower(c);
    return title;
}

}  // namespace

std::optional<std::string_view> TaxonList::by_number(std::string_view digits) const {
    std::size_t number = 0;
    if (is_digits(digits)) std::from_chars(digits.begin(), digits.end(), number);
    if (number == 0 || number > order_.size()) return std::nullopt;
    return names_.name(order_[number - 1]);
}

struct NexusTaxa::Translation {
    NameMap keys;
    /// Without declared taxa, the table's order numbers them, unless its keys are numbers themselves.
    TaxonList order;
    bool has_numbers = false;
};

void NexusTaxa::begin_file() {
    declared_.clear();
    lists_since_tree_ = 0;
    naming_.reset();
}

void NexusTaxa::begin_block() {
    block_ = {};
    naming_.reset();
}

void NexusTaxa::read_title() {
    if (tokens_.peek().text == "=") tokens_.next();
    block_.title = folded_title(tokens_.peek().name());
    if (block_.has_labels && !declared_.empty()) declared_.back().title = block_.title;
}

void NexusTaxa::read_link() {
    for (NexusToken token = tokens_.next(); !token.ends_command(); token = tokens_.next()) {
        if (!token.is("taxa") || tokens_.peek().text != "=") continue;
        tokens_.next();
        block_.link = tokens_.peek().name();
    }
    naming_.reset();
}

void NexusTaxa::read_taxon_labels() {
    auto taxa = std::make_shared<TaxonList>();
    for (NexusToken token = tokens_.next(); !token.ends_command(); token = tokens_.next()) {
        if (token.is_name() && !token.name().empty()) {
            taxa->add(token.name());
            all_names_.intern(token.name());
        }
    }
    if (!taxa->empty()) declare(std::move(taxa));
}

void NexusTaxa::read_translation() {
    auto table = std::make_shared<Translation>();
    while (!tokens_.peek().ends_command()) {
        const NexusToken key = tokens_.expect_name("a key of TRANSLATE");
        const std::string name = tokens_.expect_name("a taxon's name").name();
        if (!table->keys.add(key.name(), name))
            throw Damage(key.place(), fmt::format("TRANSLATE gives {} two names", excerpt(key.text)));
        if (!name.empty() && !is_digits(name)) all_names_.intern(name);
        table->has_numbers = table->has_numbers || is_digits(key.name());
        if (!table->has_numbers && !table->order.has(name)) table->order.add(name);
        if (tokens_.peek().ends_command()) break;
        if (const NexusToken comma = tokens_.next(); comma.text != ",") {
            throw Damage(
                comma.place(),
                fmt::format("expected ',' or ';' in TRANSLATE but found {}; a name with spaces needs quotes",
                            excerpt(comma.text)));
        }
    }
    if (!table->keys.empty()) block_.translation = std::move(table);
    naming_.reset();
}

void NexusTaxa::declare_rows(std::shared_ptr<TaxonList> rows, bool are_new) {
    const auto first = rows->by_number("1");
    const bool are_others = first && !is_digits(*first) && block_.link.empty() && !declared_.empty() &&
                            !declared_.back().taxa->has(*first);
    if (are_new || are_others || declared_.empty()) declare(std::move(rows));
}

void NexusTaxa::declare(std::shared_ptr<const TaxonList> taxa) {
    declared_.push_back({block_.title, std::move(taxa)});
    block_.has_labels = true;
    ++lists_since_tree_;
    naming_.reset();
}

std::shared_ptr<const TaxonList> NexusTaxa::linked_taxa() const {
    if (declared_.empty()) return nullptr;
    if (block_.link.empty() || declared_.size() == 1) return declared_.back().taxa;
    const auto found =
        std::ranges::find(declared_.rbegin(), declared_.rend(), folded_title(block_.link), &Declared::title);
    if (found != declared_.rend()) return found->taxa;
    auto unknown = std::make_shared<TaxonList>();
    unknown->fault = fmt::format("no block of taxa has the title {} that LINK gives", excerpt(block_.link));
    return unknown;
}

std::vector<std::string> NexusTaxa::all_names() const {
    std::vector<std::string> names;
    names.reserve(all_names_.size());
    for (TaxonId taxon = 0; taxon < all_names_.size(); ++taxon) names.emplace_back(all_names_.name(taxon));
    return names;
}

std::shared_ptr<const Naming> NexusTaxa::naming() {
    if (naming_) return *naming_;
    const auto translation = block_.translation;
    auto taxa = linked_taxa();
    const bool is_guess = std::exchange(lists_since_tree_, 0) > 1 && block_.link.empty() && !translation;
    if (!taxa && !translation) return naming_.emplace();
    if (!taxa && !translation->has_numbers) taxa = {translation, &translation->order};
    return naming_.emplace(std::make_shared<Naming>([translation, taxa, is_guess](Sketch& sketch) {
        const TaxonLookup lookup{translation ? &translation->keys : nullptr, taxa.get()};
        const bool has_numbers = lookup.name_leaves(sketch) > 0;
        if (has_numbers && is_guess)
            sketch.remark("took the taxa's numbers from the last of several lists, as no LINK says which");
        lookup.find_ancestors(sketch, has_numbers);
    }));
}

}  // namespace retic
