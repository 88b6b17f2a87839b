#pragma once

#include <optional>

#include "lib/io/reading/notes.hpp"
#include "operations/results/outlet.hpp"

/// What the operations that summarise networks share.
namespace retic::operations {

/// Throws an Error that names the first network with other taxa than `model`, and those taxa.
void require_same_taxa(const Network& model, std::span<const Network> sample);

/// For an operation that was not told to ignore the roots.
void note_arbitrary_roots(std::span<const Network> networks, Outlet& outlet);

/// Says what the shares are of, if networks were skipped.
void note_whole_of_shares(std::size_t sample_size, const ReadReport& report, Outlet& outlet);

/// The place in the file that the option "network" names, or 0.
std::size_t picked_place(std::optional<std::uint64_t> number);

}  // namespace retic::operations
