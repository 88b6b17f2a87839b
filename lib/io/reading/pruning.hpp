#pragma once

#include "lib/io/reading/read.hpp"
#include "lib/io/records/sketch.hpp"

/// What the input options take away from a network. Its root stays as sure or as arbitrary as it was.
namespace retic {

/// Without the hybrid edges below ReadOptions::least_gamma. Remarks on hybrids that have no gammas.
Network with_strong_edges(Network network, const ReadOptions& options, Form form, Sketch& sketch);

/// On the taxa that ReadOptions::keep and ::drop leave. Throws a Refusal if there is none.
Network on_wanted_taxa(Network network, const ReadOptions& options);

}  // namespace retic
