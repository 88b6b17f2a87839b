#pragma once

#include "lib/io/records/contents.hpp"

namespace retic {

/// Whether most lines of `head` begin with a keyword of qpGraph, and one of them gives an edge.
bool is_qpgraph(std::string_view head);

/// Finds the admixture graphs of ADMIXTOOLS' qpGraph, in its input style (root, label, edge, admix) or its
/// output style (vertex, label, ledge, redge, admix). A population sampled at an inner vertex becomes a
/// leaf below it.
Contents scan_qpgraph(std::string_view text);

}  // namespace retic
