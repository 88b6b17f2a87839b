#pragma once

#include <span>

#include "lib/io/records/contents.hpp"

/// The mu file: a table for each network, with a column per taxon and a row of path counts per node
/// (Cardona, Rosselló and Valiente 2009). docs/measures/mu.md describes it.
namespace retic {

constexpr std::string_view mu_signature = "#retic-mu";
constexpr std::string_view mu_table_start = "network";
constexpr std::uint64_t mu_version = 1;

/// Whether the text starts as a mu file of any version does.
bool looks_like_mu(std::string_view text);

/// Finds the tables of a mu file. Throws Damage for a text that is none, or is of a later version. A table's
/// record throws for vectors that are no tree-child network's.
Contents scan_mu(std::string_view text);

/// The text of a whole mu file. It keeps shapes and taxa, but no edge values or inner labels.
/// Throws a Refusal for a network that is not tree-child, which could not be read back.
std::string to_mu(std::span<const Network> networks);

}  // namespace retic
