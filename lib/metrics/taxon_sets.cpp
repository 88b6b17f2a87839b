#include "lib/metrics/taxon_sets.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/support/interner.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

constexpr std::size_t names_shown = 8;

std::vector<TaxonId> taxa_of(const Network& network) {
    std::vector<TaxonId> taxa;
    taxa.reserve(network.leaf_count());
    for (const NodeId leaf : network.leaves()) taxa.push_back(network.taxon(leaf));
    return taxa;
}

std::vector<std::string_view> names_only_in(const Network& owner, const Network& other) {
    std::vector<TaxonId> extra;
    std::ranges::set_difference(taxa_of(owner), taxa_of(other), std::back_inserter(extra));
    std::vector<std::string_view> names;
    names.reserve(extra.size());
    for (const TaxonId taxon : extra) names.push_back(owner.taxa().name(taxon));
    std::ranges::sort(names);
    return names;
}

std::vector<std::string> near_misses(const std::vector<std::string_view>& left,
                                     const std::vector<std::string_view>& right) {
    constexpr std::size_t most_searched = 300;
    constexpr std::size_t longest = 100;
    std::vector<std::string> found;
    for (std::size_t i = 0; i < std::min(left.size(), most_searched) && found.size() < names_shown; ++i) {
        const std::string_view name = left[i];
        if (name.size() > longest) continue;
        std::size_t best = name.size() < 3 ? 1 : name.size() < 8 ? 2 : 3;
        std::string_view nearest;
        for (std::size_t j = 0; j < std::min(right.size(), most_searched); ++j) {
            if (right[j].size() > longest) continue;
            const std::size_t distance = edit_distance(name, right[j]);
            if (distance >= best) continue;
            best = distance;
            nearest = right[j];
        }
        if (!nearest.empty()) found.push_back(fmt::format("'{}' and '{}'", name, nearest));
    }
    return found;
}

}  // namespace

bool have_same_taxa(const Network& a, const Network& b) {
    if (a.leaf_count() != b.leaf_count()) return false;
    const auto has_first_ids = [](const Network& n) {
        return n.taxon(n.leaves().back()) + 1 == n.leaf_count();
    };
    if (has_first_ids(a) && has_first_ids(b)) return true;
    return std::ranges::equal(a.leaves(), b.leaves(),
                              [&](NodeId u, NodeId v) { return a.taxon(u) == b.taxon(v); });
}

std::vector<TaxonId> common_taxa(const Network& a, const Network& b) {
    std::vector<TaxonId> common;
    std::ranges::set_intersection(taxa_of(a), taxa_of(b), std::back_inserter(common));
    return common;
}

std::string describe_taxon_mismatch(const Network& a, const Network& b) {
    const auto only_a = names_only_in(a, b);
    const auto only_b = names_only_in(b, a);
    std::string text;
    const auto add = [&](const Network& lacking, const Network& owner, const auto& names) {
        if (names.empty()) return;
        text +=
            fmt::format("{}{} lacks {} of {} ({})", text.empty() ? "" : ", and ", lacking.name(),
                        counted(names.size(), "taxon", "taxa"), owner.name(), list_names(names, names_shown));
    };
    add(a, b, only_b);
    add(b, a, only_a);
    const std::vector<std::string> near = near_misses(only_a, only_b);
    if (!near.empty()) {
        text += fmt::format("; {} nearly match, and {} can make them one",
                            list_names({near.begin(), near.end()}), mention("rename", "FILE"));
    }
    return text;
}

std::vector<std::vector<std::uint32_t>> classes_by_taxa(const Workload& workload) {
    Interner sets;
    std::vector<std::vector<std::uint32_t>> classes;
    for (std::uint32_t i = 0; i < workload.size(); ++i) {
        check_interruption();
        const std::uint32_t id = sets.id<TaxonId>(taxa_of(workload[i]));
        if (id == classes.size()) classes.emplace_back();
        classes[id].push_back(i);
    }
    return classes;
}

std::optional<std::pair<const Network*, const Network*>> find_pair_on_different_taxa(
    const Workload& workload) {
    if (workload.pair_count() == 0) return std::nullopt;
    const std::size_t first_column = workload.first_column(0);
    for (std::size_t column = first_column; column < workload.size(); ++column) {
        if (!have_same_taxa(workload[0], workload[column])) return std::pair(&workload[0], &workload[column]);
    }
    for (std::size_t row = 1; row < first_column; ++row) {
        if (!have_same_taxa(workload[0], workload[row]))
            return std::pair(&workload[row], &workload[first_column]);
    }
    return std::nullopt;
}

std::optional<std::string> find_taxon_mismatch(const Workload& workload) {
    const auto pair = find_pair_on_different_taxa(workload);
    if (!pair) return std::nullopt;
    return describe_taxon_mismatch(*pair->first, *pair->second);
}

}  // namespace retic
