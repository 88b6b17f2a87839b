#pragma once

#include "lib/io/reading/read.hpp"
#include "lib/io/records/contents.hpp"

namespace retic {

/// Leaves of a source's entries those that the options `place`, `role`, `first`, `burnin` and `every` ask
/// for, and gives the notes on that. Throws an Error if none is left.
std::vector<FileNotes> select_entries(Contents& contents, const std::string& source,
                                      const ReadOptions& options);

}  // namespace retic
