// TreeMix's side files. Its .treeout file is a format of its own, in tables/treemix_reader.hpp.

#include "lib/io/programs/program.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

std::optional<ForeignFile> treemix_side_file(std::string_view head) {
    if (!is_digits(head.substr(0, head.find(' ')))) return std::nullopt;
    constexpr const char* advice = "give the .treeout.gz file of the same run";
    if (contains(head, " NOT_ROOT NOT_MIG ")) return ForeignFile{"a TreeMix vertices file", advice};
    if (contains(head, " NOT_MIG ")) return ForeignFile{"a TreeMix edges file", advice};
    return std::nullopt;
}

}  // namespace

const Program programs::treemix{.foreign_file = treemix_side_file};

}  // namespace retic
