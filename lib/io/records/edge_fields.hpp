#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <string_view>

#include "lib/network/network.hpp"

namespace retic {

/// One of an edge's numbers, and what tables and DOT call it.
struct EdgeField {
    std::string_view name;
    double EdgeValues::*member;
};

/// In the order of Rich Newick's length:support:gamma.
constexpr std::array<EdgeField, 3> edge_fields{
    {{"length", &EdgeValues::length}, {"support", &EdgeValues::support}, {"gamma", &EdgeValues::gamma}}};

/// The place in edge_fields of the field that a heading or an attribute stands for, such as "branch.length",
/// and how well: 0 for the field's own name, and more for a vaguer one.
struct FieldMatch {
    std::size_t field;
    std::size_t vagueness;
};
std::optional<FieldMatch> edge_field_named(std::string_view key);

/// Whether a heading or an attribute tells the kind or the looks of a node or an edge, and so holds no name.
bool is_about_looks(std::string_view key);

/// In lower case, and without blanks and the signs that stand for them.
std::string plain_key(std::string_view key);

/// What `gamma` leaves of `whole`, rounded so that 1 - 0.7 is not written as 0.30000000000000004.
inline double remaining_gamma(double gamma, double whole = 1) {
    return std::round((whole - gamma) * 1e15) / 1e15;
}

}  // namespace retic
