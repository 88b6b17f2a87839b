#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "lib/network/network.hpp"

namespace retic {

/// The names that write_networks takes.
std::vector<std::string> output_formats();

/// The text of one file that holds `networks`, which read_networks reads back.
/// Throws a UsageError for an unknown format, and a Refusal for a network that it cannot hold.
std::string write_networks(std::span<const Network> networks, std::string_view format);

}  // namespace retic
