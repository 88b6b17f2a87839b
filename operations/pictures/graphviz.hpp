#pragma once

#include <string>
#include <string_view>

namespace retic::operations {

/// "svg", "png" or "pdf", by the ending of `path`. Throws a UsageError for any other.
std::string picture_format(std::string_view path);

/// The picture that Graphviz's `dot` makes of `dot_text`. Throws an Error if Graphviz is missing or fails.
std::string render_dot(std::string_view dot_text, const std::string& format);

/// Writes that to `path`, whole or not at all.
void write_picture(std::string_view dot_text, const std::string& path);

}  // namespace retic::operations
