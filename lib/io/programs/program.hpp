#pragma once

#include <optional>
#include <span>

#include "lib/io/newick/syntax/newick_findings.hpp"
#include "lib/io/newick/syntax/newick_parser.hpp"

namespace retic {

/// A file that Retic knows but does not read.
struct ForeignFile {
    std::string_view format;
    std::string advice;
};

/// The ways in which one program departs from the plain formats. Nothing says which program wrote a file,
/// so every hook is shown every input: it must know its own by their look, and leave the others quickly.
/// A new program is a file in this folder, and a line in program.cpp.
struct Program {
    /// Knows, by the first lines, those of its files that are not read.
    std::optional<ForeignFile> (*foreign_file)(std::string_view head) = nullptr;
    /// For Newick among other text: leaves out networks that are no results, or gives them roles or a naming.
    void (*read_report)(Findings&) = nullptr;
    /// For a network with marks, before the marks with one tag are made one hybrid.
    void (*read_marks)(ParsedNewick&) = nullptr;
    /// For every network, at the end. It takes away the namesakes that it accounts for.
    void (*read_labels)(ParsedNewick&) = nullptr;
};

/// In the order in which they are asked.
std::span<const Program* const> known_programs();

namespace programs {
extern const Program admixture_bayes, argweaver, beast, bpp, dendroscope, hybrid_lambda, legofit, miqograph,
    paml, phylonet, phylox, phynest, revbayes, snaq, treemix, tskit;
}

}  // namespace retic
