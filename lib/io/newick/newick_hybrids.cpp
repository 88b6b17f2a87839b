#include "lib/io/newick/newick_hybrids.hpp"

#include <fmt/format.h>

#include <cmath>

#include "lib/io/records/edge_fields.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/hash_map.hpp"

namespace retic {
namespace {

struct Hybrid {
    const Mark* first;
    const Mark* last = nullptr;
    std::string_view name;
    std::uint32_t mentions = 0;
    NodeId node = no_node;
    bool is_named_with_children = false;
};

std::string called(const Mark& mark) {
    return excerpt(fmt::format("{}#{}", mark.name, mark.name == mark.tag ? "" : mark.tag));
}

std::string_view advice_on(const Mark& mark) {
    if (mark.name.empty()) return "";
    return is_digits(mark.tag) ? "; a name that holds '#' needs quotes, and a mark of PAML a space before it"
                               : "; a name that holds '#' needs quotes";
}

HybridKind kind_of(std::string_view tag) {
    const std::string_view letters = tag.substr(0, tag.find_first_of("0123456789_"));
    if (is_keyword(letters, {"lgt"})) return HybridKind::transfer;
    return is_keyword(letters, {"r"}) ? HybridKind::recombination : HybridKind::hybridization;
}

void add_mention(Hybrid& hybrid, const Mark& mark) {
    if (mark.is_late) throw Damage(mark.place, "a hybrid's tag must stand before the ':' and the length");
    ++hybrid.mentions;
    hybrid.last = &mark;
    if (!mark.name.empty()) {
        if (!hybrid.name.empty() && hybrid.name != mark.name) {
            throw Damage(mark.place, fmt::format("hybrid {} is also named {}{}", called(mark),
                                                 excerpt(hybrid.name), advice_on(mark)));
        }
        hybrid.name = mark.name;
    }
    if (mark.node == no_node) return;
    if (hybrid.node != no_node)
        throw Damage(mark.place, fmt::format("hybrid {} is given children twice", called(mark)));
    hybrid.node = mark.node;
    hybrid.is_named_with_children = !mark.name.empty();
}

void make_node(Hybrid& hybrid, Sketch& sketch, JoinedHybrids& joined) {
    const Mark& first = *hybrid.first;
    if (hybrid.mentions == 1) {
        throw Damage(first.place, fmt::format("hybrid {} appears only once, but needs two parents{}",
                                              called(first), advice_on(first)));
    }
    if (hybrid.node != no_node) {
        if (!hybrid.name.empty() && !hybrid.is_named_with_children)
            joined.swallowed.push_back(sketch.labels.size());
        sketch.set_label(hybrid.node, hybrid.name);
    } else if (hybrid.name.empty()) {
        throw Damage(first.place, fmt::format("hybrid {} has neither children nor a name", called(first)));
    } else {
        hybrid.node = sketch.add_leaf(first.place, hybrid.name);
    }
    if (sketch.detail == Sketch::Detail::hybrid_names) {
        const std::string_view tag = hybrid.name == first.tag ? "" : first.tag;
        joined.tags.push_back({hybrid.node, sketch.keep(fmt::format("{}#{}", hybrid.name, tag))});
    }
}

void share_gamma(const Hybrid& hybrid, Sketch& sketch) {
    const Mark* given = hybrid.first;
    const Mark* other = hybrid.last;
    if (std::isnan(given->gamma)) std::swap(given, other);
    if (hybrid.mentions != 2 || given->edge == no_edge || other->edge == no_edge) return;
    if (std::isnan(given->gamma) || !std::isnan(sketch.values[given->edge].gamma)) return;
    sketch.values[given->edge].gamma = given->gamma;
    sketch.values[other->edge].gamma = remaining_gamma(given->gamma);
}

}  // namespace

JoinedHybrids join_hybrids(const std::vector<Mark>& marks, Sketch& sketch) {
    if (marks.empty()) return {};
    TextMap<std::string_view, std::uint32_t> index(marks.size());
    std::vector<Hybrid> hybrids;
    std::vector<std::uint32_t> hybrid_of;
    hybrids.reserve(marks.size() / 2);
    hybrid_of.reserve(marks.size());
    for (const Mark& mark : marks) {
        const auto [entry, is_new] = index.try_emplace(mark.tag, hybrids.size());
        if (is_new) hybrids.push_back({.first = &mark});
        hybrid_of.push_back(entry->second);
        add_mention(hybrids[entry->second], mark);
    }
    JoinedHybrids joined;
    for (Hybrid& hybrid : hybrids) {
        make_node(hybrid, sketch, joined);
        if (sketch.is_annotated()) share_gamma(hybrid, sketch);
    }
    for (std::size_t i = 0; i < marks.size(); ++i) {
        const Mark& mark = marks[i];
        if (mark.edge == no_edge)
            throw Damage(mark.place,
                         fmt::format("directed cycle: the root {} lies below itself", called(mark)));
        sketch.edges[mark.edge].head = hybrids[hybrid_of[i]].node;
        if (!sketch.is_annotated()) continue;
        sketch.values[mark.edge].kind = kind_of(mark.tag);
        sketch.values[mark.edge].has_subtree = mark.node != no_node;
    }
    return joined;
}

void finish_hybrids(const JoinedHybrids& hybrids, Sketch& sketch) {
    std::vector<std::string_view> names;
    for (const std::size_t label : hybrids.swallowed) {
        if (!sketch.labels[label].text.empty()) names.push_back(sketch.labels[label].text);
    }
    if (!names.empty()) {
        sketch.remark(
            "read {} as the name of a hybrid, and not as a taxon, since its tag is also on a node with "
            "children",
            names);
    }
    sketch.labels.insert(sketch.labels.end(), hybrids.tags.begin(), hybrids.tags.end());
}

}  // namespace retic
