#include "operations/inputs.hpp"

#include <set>

#include "lib/io/reading/file_labels.hpp"
#include "lib/support/error.hpp"

namespace retic::operations {

std::vector<std::vector<Network>> Inputs::read_groups(std::vector<Origins> groups, const InputNeeds& needs) {
    const auto role_of = [&](std::size_t group) {
        return group < needs.roles.size() ? needs.roles[group] : InputRole();
    };
    std::vector<std::string> paths;
    std::size_t uses_of_stdin = (request_.rename == "-" ? 1 : 0) + (request_.keep_taxa == "@-" ? 1 : 0) +
                                (request_.drop_taxa == "@-" ? 1 : 0);
    for (std::size_t group = 0; group < groups.size(); ++group) {
        for (Origin& origin : groups[group]) {
            if (!origin.held) origin = origin_named(origin.path);
            paths.push_back(origin.path);
            uses_of_stdin += origin.path == "-" && role_of(group).column != 1 ? 1 : 0;
        }
    }
    if (uses_of_stdin > 1) throw UsageError("standard input ('-') can be read only once");
    InputRequest request = request_;
    request.carry = needs.carry;
    InputReader reader(request, needs.annotations, report_);
    const std::vector<std::string> labels = file_labels(paths);
    std::vector<std::vector<Network>> networks;
    networks.reserve(groups.size());
    for (std::size_t start = 0; const Origins& group : groups) {
        networks.push_back(
            reader.read_all(group, std::span(labels).subspan(start, group.size()), role_of(networks.size())));
        starts_.emplace_back(report_.networks, report_.vacancies.size());
        if (start == 0) size_of_first_group_ = report_.records;
        start += group.size();
    }
    reader.finish();
    std::set<std::string> told;  // a file may be read twice
    for (const std::string& text : notes_of(report_, needs.root)) {
        if (told.insert(text).second) outlet_.note(text);
    }
    return networks;
}

Roster Inputs::roster(const std::vector<Network>& networks, std::size_t group) const {
    Roster roster;
    auto [position, next] = starts_.at(group);
    for (std::size_t i = 0; i <= networks.size(); ++i, ++position) {
        for (; next < starts_.at(group + 1).second && report_.vacancies[next].position == position; ++next)
            roster.push_back({&report_.vacancies[next].name, &report_.vacancies[next].provenance});
        if (i < networks.size())
            roster.push_back({&networks[i].name(), &networks[i].provenance(), &networks[i]});
    }
    return roster;
}

std::vector<Network> Inputs::read(const Origins& origins, const InputNeeds& needs) {
    return std::move(read_groups({origins}, needs)[0]);
}

std::string name_of(const Origin& origin) {
    return origin.path == "-" ? "stdin" : origin.path;
}

}  // namespace retic::operations
