#pragma once

#include <string>

#include "lib/network/taxa.hpp"

namespace retic {

/// Adds the names of `list`, which has commas between them, or is '@' and the path of a file. That has a name
/// on each line, or several with commas, semicolons or tabs between. Throws an Error if there is none.
void read_taxon_list(const std::string& list, Taxa& taxa);

}  // namespace retic
