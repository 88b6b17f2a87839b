#pragma once

#include "lib/io/reading/notes.hpp"
#include "lib/network/network.hpp"

/// What the commands that summarise networks share.
namespace retic::cli {

/// Throws an Error that names the first network with other taxa than `model`, and those taxa.
void require_same_taxa(const Network& model, std::span<const Network> sample);

/// For a command that was not given --unrooted.
void note_arbitrary_roots(std::span<const Network> networks);

/// Says what the shares are of, if networks were skipped.
void note_whole_of_shares(std::size_t sample_size, const ReadReport& report);

/// The place in the file that --network names.
std::size_t picked_place(std::uint64_t number, std::size_t otherwise);
constexpr std::uint64_t no_number = UINT64_MAX;

}  // namespace retic::cli
