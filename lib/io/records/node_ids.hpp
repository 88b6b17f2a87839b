#pragma once

#include <string_view>

/// The look of the names that programs make up for inner nodes.
namespace retic {

/// A name without the number at its end and the signs round that: "node" for "node_12", "H" for "#H1", and
/// "h" for "h4a". Empty if it ends in no number.
std::string_view stem_of(std::string_view name);

/// Whether programs are known to number their nodes after this stem.
bool is_stem_of_ids(std::string_view stem);

/// A number, or a number after such a stem.
bool looks_like_id(std::string_view name);

}  // namespace retic
