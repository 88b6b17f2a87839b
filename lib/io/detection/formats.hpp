#pragma once

#include "lib/io/source/source.hpp"
#include "lib/io/tables/study_table.hpp"

namespace retic {

/// The first pass over a decoded source, by the reader of `format` or, if that is empty, of the format
/// that its content shows. Throws Damage or another Error if there is nothing to read.
Contents scan_source(const Source& source, std::string_view format, const TableRequest& request);

}  // namespace retic
