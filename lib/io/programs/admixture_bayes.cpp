// AdmixtureBayes writes its graphs in a code of its own, in the cells of CSV tables.

#include "lib/io/programs/program.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

/// A row of --write_rankings, such as "c.0.w-c.0,0.25".
bool is_ranked_topology(std::string_view line) {
    const std::size_t comma = line.find(',');
    const std::string_view code = line.substr(0, comma);
    return comma < line.size() && code.ends_with("-c.0") &&
           code.find_first_not_of("acw0123456789.-") == std::string_view::npos &&
           parse_number(line.substr(comma + 1));
}

std::optional<ForeignFile> admixture_bayes_file(std::string_view head) {
    constexpr const char* advice = "write the graph as an edge list, with a row for each parent and child";
    const std::string_view line = take_line(head);
    if (contains(line, "no_admixes") && contains(line, ",") &&
        (contains(line, "descendant_sets") || contains(line, "string_tree") || contains(line, "topology")))
        return ForeignFile{"a table of AdmixtureBayes' samples", advice};
    if (line.starts_with("branch label,lower 95%"))
        return ForeignFile{"a table of AdmixtureBayes' estimates", advice};
    if (is_ranked_topology(line)) return ForeignFile{"a ranking of AdmixtureBayes' graphs", advice};
    return std::nullopt;
}

}  // namespace

const Program programs::admixture_bayes{.foreign_file = admixture_bayes_file};

}  // namespace retic
