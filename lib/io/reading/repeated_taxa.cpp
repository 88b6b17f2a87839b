#include "lib/io/reading/repeated_taxa.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/text/text.hpp"
#include "lib/support/mention.hpp"

namespace retic {

std::string cause_of_repeat(const Sketch& written, NodeId node, const NameMap* rename) {
    const auto leaf = std::ranges::find(written.leaves, node, &Sketch::Leaf::node);
    if (leaf == written.leaves.end()) return "";
    const auto renamed = [&](std::string_view name) {
        return rename != nullptr ? rename->find(name).value_or(name) : name;
    };
    Taxa new_name;
    new_name.intern(renamed(leaf->name));
    const auto other = std::ranges::find_if(written.leaves, [&](const Sketch::Leaf& any) {
        return any.node != node && new_name.find(renamed(any.name));
    });
    if (other == written.leaves.end()) return "";
    const bool is_tree = written.edges.size() < written.places.size();
    std::string way_out =
        is_tree ? "; " + mention("fold") + " reads a tree with repeated taxa as a network" : "";
    Taxa old_names;
    if (old_names.intern(other->name) != old_names.intern(leaf->name)) {
        return fmt::format(": renaming merged {} and {}, but a network can have only one leaf for a taxon{}",
                           excerpt(other->name), excerpt(leaf->name), way_out);
    }
    const auto is_theirs = [&](const char* place) {
        return place == written.places[node] || place == written.places[other->node];
    };
    if (std::ranges::none_of(written.bracketed, is_theirs)) return way_out;
    return ": the square brackets after it were read as comments; put a name that holds brackets in quotes";
}

}  // namespace retic
