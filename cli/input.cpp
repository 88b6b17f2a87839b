#include "cli/input.hpp"

#include <algorithm>

#include "lib/io/reading/file_labels.hpp"
#include "lib/support/error.hpp"

namespace retic::cli {

void Input::declare(Options& options) {
    options.add("--from", request_.format, "Format of the input (default: told by its content)")
        .choices(input_formats());
    options
        .add("--outgroup", request_.outgroup,
             "Root each network on the edge to those of these taxa that it has")
        .value_name("TAXON,...");
    options.add("--rename", request_.rename, "Table of old and new taxon names, a pair per line")
        .value_name("FILE");
    options
        .add("--burnin", request_.burnin, "Leave out each file's first N networks, or a share: 0.25 or 25%")
        .value_name("N");
    options.add("--every", request_.every, "Keep one network in N, after the burn-in");
    options.flag("--first", request_.first, "Keep only the first network of each file, after the burn-in");
    options.flag("--skip-bad", request_.skip_bad,
                 "Go on past networks and files that cannot be read or rooted, and count them");
    options.flag("--as-written", request_.as_written,
                 "Keep one-child nodes, and leaves with several parents");
}

std::vector<std::vector<Network>> Input::read_groups(const std::vector<Paths>& groups,
                                                     const InputNeeds& needs) {
    Paths paths;
    for (const Paths& group : groups) paths.insert(paths.end(), group.begin(), group.end());
    if (std::ranges::count(paths, "-") + (request_.rename == "-" ? 1 : 0) > 1)
        throw UsageError("standard input ('-') can be read only once");
    InputReader reader(request_, needs.annotations);
    const std::vector<std::string> labels = file_labels(paths);
    std::vector<std::vector<Network>> networks;
    networks.reserve(groups.size());
    for (std::size_t start = 0; const Paths& group : groups) {
        const InputRole role =
            networks.size() < needs.roles.size() ? needs.roles[networks.size()] : InputRole();
        networks.push_back(reader.read_files(group, std::span(labels).subspan(start, group.size()), role));
        if (start == 0) first_records = reader.report().records;
        start += group.size();
    }
    for (const std::string& text : reader.notes(needs.root)) note(text);
    report = reader.report();
    return networks;
}

std::vector<Network> Input::read(const Paths& paths, const InputNeeds& needs) {
    return std::move(read_groups({paths}, needs)[0]);
}

}  // namespace retic::cli
