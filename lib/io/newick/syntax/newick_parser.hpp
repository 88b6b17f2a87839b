#pragma once

#include <map>

#include "lib/io/records/namesakes.hpp"
#include "lib/io/records/sketch.hpp"

namespace retic {

/// A '#' and the word after it. In extended Newick that is a hybrid's tag; some programs mean other things.
struct Mark {
    const char* place;
    std::string_view name;
    std::string_view tag;
    NodeId node;  ///< no_node unless the node's children are written here
    EdgeId edge;  ///< the edge into it, whose head is unset if `node` is; no_edge at the root
    /// The comments and values after the tag.
    std::string_view rest;
    /// A blank stands beside the '#'.
    bool is_apart = false;
    /// It follows the values of a node, which is in the sketch as if it had no mark.
    bool is_late = false;
    /// The share of this edge, from a program that gives one gamma for a hybrid's two edges.
    double gamma = EdgeValues::absent;

    /// With neither name nor children, it can only stand for a hybrid.
    [[nodiscard]] bool is_stub() const { return node == no_node && name.empty() && !is_late; }
};

/// One network as Newick's grammar gives it, before its marks and labels are given a meaning.
/// The nodes with children are numbered in preorder.
struct ParsedNewick {
    std::string_view text;
    Sketch& sketch;
    std::vector<Mark> marks;
    /// Found once the marks are read and the leaves named.
    std::vector<Namesake> namesakes;
    /// Kept only in an annotated sketch.
    double root_length = EdgeValues::absent;
    /// By where the label of the inner node begins.
    std::map<const char*, std::string_view> comments_after_quotes;
    bool has_comments = false;
    bool has_spaced_names = false;
    /// Set by drop_marks().
    bool had_other_marks = false;

    /// The marks are not tags: makes ordinary nodes of those that bear them.
    void drop_marks();
    /// Whether a name stands in the text as it is, without quotes.
    [[nodiscard]] bool is_bare(std::string_view name) const;
    /// The comment that follows a name, if any.
    [[nodiscard]] std::string_view comment_after(std::string_view name) const;
};

/// Unless `text` ends in a semicolon, the character after it must be a blank or the source's closing zero:
/// it stops the inner loops.
ParsedNewick parse_newick(std::string_view text, Sketch& sketch);

}  // namespace retic
