#include "lib/io/records/node_ids.hpp"

#include "lib/io/text/text.hpp"

namespace retic {

std::string_view stem_of(std::string_view name) {
    // TreeKnit follows this stem with random letters.
    if (name.starts_with("ARGNode_")) return name.substr(0, 7);
    if (name.size() > 2 && is_digit(name[name.size() - 2]) && name.back() >= 'a' && name.back() <= 'z')
        name.remove_suffix(1);
    if (name.empty() || !is_digit(name.back())) return {};
    if (name.starts_with('#')) name.remove_prefix(1);
    return name.substr(0, name.find_last_not_of("0123456789_-.# ") + 1);
}

bool is_stem_of_ids(std::string_view stem) {
    return is_keyword(stem, {"i",
                             "n",
                             "h",
                             "r",
                             "s",
                             "v",
                             "node",
                             "internal",
                             "internalnode",
                             "internal_node",
                             "inner",
                             "int",
                             "uid",
                             "hybrid",
                             "hyb",
                             "ret",
                             "reticulation",
                             "lgt",
                             "admix",
                             "anc",
                             "ancestor",
                             "mrca",
                             "clade",
                             "edge",
                             "resolved",
                             "argnode",
                             "root"});
}

bool looks_like_id(std::string_view name) {
    return is_digits(name) || is_stem_of_ids(stem_of(name));
}

}  // namespace retic
