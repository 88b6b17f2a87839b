#pragma once

#include <string>
#include <string_view>

namespace retic::operations {

enum class Spelling {
    flags,     ///< --skip-bad, --taxa common
    keywords,  ///< skip_bad=True, taxa="common"
    keys,      ///< input.skip_bad = true, measure.taxa = "common"
};

/// The message with each option that it mentions (lib/support/mention.hpp) as one front spells it.
std::string spelled(std::string_view message, Spelling spelling);

}  // namespace retic::operations
