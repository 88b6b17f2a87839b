#include "operations/inputs.hpp"

#include <algorithm>

#include "lib/io/reading/file_labels.hpp"
#include "lib/support/error.hpp"

namespace retic::operations {

std::vector<std::vector<Network>> Inputs::read_groups(const std::vector<Origins>& groups,
                                                      const InputNeeds& needs) {
    std::vector<std::string> paths;
    for (const Origins& group : groups) {
        for (const Origin& origin : group) paths.push_back(origin.path);
    }
    if (std::ranges::count(paths, "-") + (request_.rename == "-" ? 1 : 0) > 1)
        throw UsageError("standard input ('-') can be read only once");
    InputReader reader(request_, needs.annotations, report_);
    const std::vector<std::string> labels = file_labels(paths);
    std::vector<std::vector<Network>> networks;
    networks.reserve(groups.size());
    for (std::size_t start = 0; const Origins& group : groups) {
        const InputRole role =
            networks.size() < needs.roles.size() ? needs.roles[networks.size()] : InputRole();
        networks.push_back(reader.read_all(group, std::span(labels).subspan(start, group.size()), role));
        if (start == 0) size_of_first_group_ = report_.records;
        start += group.size();
    }
    reader.finish();
    for (const std::string& text : notes_of(report_, needs.root)) outlet_.note(text);
    return networks;
}

std::vector<Network> Inputs::read(const Origins& origins, const InputNeeds& needs) {
    return std::move(read_groups({origins}, needs)[0]);
}

std::string name_of(const Origin& origin) {
    return origin.path == "-" ? "stdin" : origin.path;
}

}  // namespace retic::operations
