#include "lib/io/reading/lost_names.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "lib/io/records/node_ids.hpp"
#include "lib/io/text/text.hpp"
#include "lib/network/labels.hpp"

namespace retic {
namespace {

using Words = std::vector<std::string_view>;

/// Tells the labels that a program made up from those that could be taxa.
class InnerLabels {
public:
    explicit InnerLabels(const Sketch& sketch)
        : sketch_(sketch), are_required_(sketch.labelling == Sketch::Labels::required) {
        // Mostly all labels are supports or have one stem, and then none is looked up.
        std::string_view prefix;
        Stem* last = nullptr;
        for (const Sketch::Label& label : sketch.labels) {
            if (last != nullptr && label.text.starts_with(prefix) &&
                has_digits_from(label.text, prefix.size())) {
                ++last->inner_nodes;
            } else if (has_digits_from(label.text, 0) || label.text.empty() || describes_edge(label.text)) {
                continue;
            } else if (const std::string_view stem = stem_of(label.text); !stem.empty()) {
                ++(last = &stems_[stem])->inner_nodes;
                prefix = {label.text.data(), stem.end()};
            } else {
                has_named_root_ = has_named_root_ || is_keyword(label.text, {"root"});
                has_others_ = true;
            }
        }
        find_stems_of_leaves();
    }

    Words names() {
        Words names;
        const auto are_ids = [&](const auto& entry) { return is_of_ids(entry.first, entry.second); };
        if (!has_others_ && std::ranges::all_of(stems_, are_ids)) return names;
        for (auto& [stem, uses] : stems_) uses.are_ids = is_of_ids(stem, uses);
        for (const Sketch::Label& label : sketch_.labels) {
            if (label.text.empty() || describes_edge(label.text)) continue;
            const auto stem = stems_.find(stem_of(label.text));
            if (stem != stems_.end() ? !stem->second.are_ids : !is_id_without_number(label))
                names.push_back(label.text);
        }
        return names;
    }

private:
    struct Stem {
        std::size_t inner_nodes = 0;
        bool names_leaves = false;
        bool are_ids = false;
    };

    static bool has_digits_from(std::string_view text, std::size_t start) {
        return start < text.size() &&
               std::all_of(text.begin() + start, text.end(), [](char c) { return is_digit(c) || c == '.'; });
    }

    void find_stems_of_leaves() {
        CharacterSet initials{};
        for (const auto& [stem, uses] : stems_) initials[static_cast<unsigned char>(stem[0])] = true;
        for (std::size_t i = 0, open = stems_.size(); i < sketch_.leaves.size() && open > 0; ++i) {
            const std::string_view name = sketch_.leaves[i].name;
            const auto found = is_in(initials, name[0]) ? stems_.find(stem_of(name)) : stems_.end();
            if (found != stems_.end() && !std::exchange(found->second.names_leaves, true)) --open;
        }
    }

    [[nodiscard]] bool is_of_ids(std::string_view stem, const Stem& uses) const {
        const bool is_usual = are_required_ || is_stem_of_ids(stem);
        if (!uses.names_leaves) return is_usual || stem.size() == 1;
        // Leaves and inner nodes may be numbered in one series.
        return is_usual &&
               uses.inner_nodes + (has_named_root_ ? 1 : 0) >= sketch_.places.size() - sketch_.leaves.size();
    }

    bool is_id_without_number(const Sketch::Label& label) {
        if (is_keyword(label.text, {"root"}) || (are_required_ && label.text.size() <= 2)) return true;
        if (!is_keyword(label.text, {"r", "h"})) return false;
        if (parents_.empty()) parents_ = sketch_.parent_counts();
        return to_lower(label.text[0]) == 'r' ? parents_[label.node] == 0 : parents_[label.node] > 1;
    }

    const Sketch& sketch_;
    bool are_required_;
    bool has_named_root_ = false;
    bool has_others_ = false;  // that end in no number
    std::map<std::string_view, Stem> stems_;
    std::vector<std::uint32_t> parents_;
};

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
    Words inner = sketch.labelling == Sketch::Labels::no_taxa ? Words() : InnerLabels(sketch).names();
    keep_news(inner, sketch);
    if (!inner.empty())
        sketch.remark("only leaves are taxa, so no distance sees these names of inner nodes: {}", inner);
    Words unused = names_in_unused_fields(sketch);
    keep_news(unused, sketch);
    if (!unused.empty())
        sketch.remark("these words stand in fields that are not read, and are no taxa: {}", unused);
}

}  // namespace retic
