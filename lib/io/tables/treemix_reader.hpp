#pragma once

#include "lib/io/records/contents.hpp"

namespace retic {

/// Whether a line of `text` gives a migration: a weight, three statistics, and a subtree.
bool is_treemix(std::string_view text);

/// Finds the graphs in the .treeout of TreeMix or OrientAGraph: a Newick tree, then a line per migration.
/// A migration leaves from the edge above its first subtree, and enters a hybrid right above its second.
Contents scan_treemix(std::string_view text);

}  // namespace retic
