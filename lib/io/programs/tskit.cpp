// tskit's tables as text. An edge holds for a stretch of the genome only, and the names are in another table.

#include <algorithm>

#include "lib/io/programs/program.hpp"
#include "lib/io/text/row.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/mention.hpp"

namespace retic {
namespace {

std::optional<ForeignFile> tskit_table(std::string_view head) {
    const std::string_view line = take_line(head).substr(0, 200);
    Row row;
    split_row(line, separator_of(line), row);
    const auto has = [&](std::string_view name) {
        return std::ranges::find(row, name, &Cell::text) != row.end();
    };
    if (has("left") && has("right") && has("parent") && has("child")) {
        return ForeignFile{"tskit's table of edges",
                           "write its trees with Tree.as_newick(), or give " + mention("from", "edges") +
                               " for the graph of all its edges, whatever their stretch of the genome"};
    }
    if (has("is_sample") && has("time"))
        return ForeignFile{"tskit's table of nodes", "write its trees with Tree.as_newick()"};
    return std::nullopt;
}

}  // namespace

const Program programs::tskit{.foreign_file = tskit_table};

}  // namespace retic
