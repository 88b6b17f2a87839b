#include "lib/io/reading/lost_names.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "lib/io/records/node_ids.hpp"
#include "lib/io/text/text.hpp"
#include "lib/network/labels.hpp"

namespace retic {
namespace {

using Words = std::vector<std::string_view>;

/// Tells the labels that a program made up from those that could be taxa.
class NodeIds {
public:
    NodeIds(const Sketch& sketch, const std::vector<Sketch::Label>& labels)
        : sketch_(sketch), are_required_(sketch.labelling == Sketch::Labels::required) {
        for (const Sketch::Label& label : labels) {
            const std::string_view stem = stem_of(label.text);
            if (!stem.empty()) ++stems_[stem].inner_nodes;
            has_named_root_ = has_named_root_ || is_keyword(label.text, {"root"});
        }
        for (std::size_t i = 0; i < sketch.leaves.size() && !stems_.empty(); ++i) {
            if (const auto found = stems_.find(stem_of(sketch.leaves[i].name)); found != stems_.end())
                found->second.names_leaves = true;
        }
    }

    bool holds(const Sketch::Label& label) {
        if (is_keyword(label.text, {"root"})) return true;
        const std::string_view stem = stem_of(label.text);
        if (stem.empty()) return are_required_ ? label.text.size() <= 2 : is_initial_of_its_kind(label);
        const Stem& uses = stems_.at(stem);
        const bool is_usual = are_required_ || is_stem_of_ids(stem);
        if (!uses.names_leaves) return is_usual || stem.size() == 1;
        // Leaves and inner nodes may be numbered in one series.
        return is_usual &&
               uses.inner_nodes + (has_named_root_ ? 1 : 0) >= sketch_.places.size() - sketch_.leaves.size();
    }

private:
    struct Stem {
        std::size_t inner_nodes = 0;
        bool names_leaves = false;
    };

    bool is_initial_of_its_kind(const Sketch::Label& label) {
        if (!is_keyword(label.text, {"r", "h"})) return false;
        if (parents_.empty()) parents_ = sketch_.parent_counts();
        return to_lower(label.text[0]) == 'r' ? parents_[label.node] == 0 : parents_[label.node] > 1;
    }

    const Sketch& sketch_;
    bool are_required_;
    bool has_named_root_ = false;
    std::map<std::string_view, Stem> stems_;
    std::vector<std::uint32_t> parents_;
};

Words names_at_inner_nodes(const Sketch& sketch) {
    if (sketch.labelling == Sketch::Labels::no_taxa) return {};
    std::vector<Sketch::Label> labels;
    for (const Sketch::Label& label : sketch.labels) {
        if (!label.text.empty() && !describes_edge(label.text)) labels.push_back(label);
    }
    NodeIds ids(sketch, labels);
    Words names;
    for (const Sketch::Label& label : labels) {
        if (!ids.holds(label)) names.push_back(label.text);
    }
    return names;
}

bool is_colour(std::string_view word) {
    const std::size_t prefix = word.starts_with("0x") ? 2 : word.starts_with('#') ? 1 : 0;
    return prefix > 0 && word.find_first_not_of("0123456789abcdefABCDEF", prefix) == std::string_view::npos;
}

Words names_in_unused_fields(const Sketch& sketch) {
    Words names = sketch.unused;
    std::erase_if(names, [](std::string_view word) {
        return describes_edge(word) || parse_number(word) || is_colour(word) ||
               is_keyword(word, {"true", "false", "yes", "no", "root"});
    });
    if (names.empty()) return names;
    std::set<std::string_view> labels;
    for (const Sketch::Label& label : sketch.labels) labels.insert(label.text);
    std::erase_if(names, [&](std::string_view word) { return labels.contains(word); });
    return names;
}

/// Leaves out the taxa, repeats, and what a remark has named already.
void keep_news(Words& names, const Sketch& sketch) {
    if (names.empty()) return;
    Taxa known;
    for (const Sketch::Leaf& leaf : sketch.leaves) known.intern(leaf.name);
    std::set<std::string_view> told;
    for (const Sketch::Remark& remark : sketch.remarks) told.insert(remark.names.begin(), remark.names.end());
    std::erase_if(names, [&](std::string_view name) {
        const std::uint32_t count = known.size();
        return known.intern(name) < count || (!told.empty() && told.contains(excerpt(name)));
    });
}

}  // namespace

void account_for_names(Sketch& sketch) {
    Words inner = names_at_inner_nodes(sketch);
    keep_news(inner, sketch);
    if (!inner.empty())
        sketch.remark("only leaves are taxa, so no distance sees these names of inner nodes: {}", inner);
    Words unused = names_in_unused_fields(sketch);
    keep_news(unused, sketch);
    if (!unused.empty())
        sketch.remark("these words stand in fields that are not read, and are no taxa: {}", unused);
}

}  // namespace retic
