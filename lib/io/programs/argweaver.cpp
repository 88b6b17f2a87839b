// ARGweaver. An .smc file has a local tree on each TREE line, whose leaves are places in its NAMES line.

#include <fmt/format.h>

#include <charconv>

#include "lib/io/programs/program.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

std::optional<ForeignFile> argweaver_file(std::string_view head) {
    const std::string_view first = take_line(head);
    const std::string_view second = take_line(head);
    for (const std::string_view line : {first, second}) {
        if (line.starts_with("name\tevent\tage\t"))
            return ForeignFile{"an .arg file of ARGweaver",
                               "give the .smc file of the run, for its local trees"};
    }
    if (first.starts_with("NAMES\t") && second.starts_with("REGION\t") && !head.empty() && is_digit(head[0]))
        return ForeignFile{"a .sites file of ARGweaver", "give an .smc file of the run"};
    return std::nullopt;
}

/// Tabs separate the names, unless an editor has made spaces of them.
Naming naming_by_place(std::string_view line) {
    std::vector<std::string_view> names;
    if (!contains(line, "\t")) names = words_of(line);
    while (contains(line, "\t")) {
        line.remove_prefix(line.find('\t') + 1);
        names.push_back(trimmed(line.substr(0, line.find('\t'))));
    }
    return [names = std::move(names)](Sketch& sketch) {
        for (Sketch::Leaf& leaf : sketch.leaves) {
            std::size_t place = SIZE_MAX;
            if (is_digits(leaf.name)) std::from_chars(leaf.name.begin(), leaf.name.end(), place);
            if (place >= names.size() || names[place].empty()) {
                throw Damage(sketch.places[leaf.node],
                             fmt::format("leaf {} is not in NAMES, whose names are numbered from 0",
                                         excerpt(leaf.name)));
            }
            leaf.name = names[place];
        }
        // These are the nodes' own numbers, which only the SPR lines refer to.
        sketch.labels.clear();
    };
}

void name_local_trees(Findings& findings) {
    std::shared_ptr<const Naming> naming;
    auto network = findings.networks.begin();
    for (const char* prose : findings.prose) {
        if (prose == nullptr) continue;
        const std::string_view rest = findings.text.substr(prose - findings.text.data());
        if (!rest.starts_with("NAMES") && !rest.starts_with("TREE")) continue;
        std::string_view line = rest.substr(0, rest.find('\n'));
        const std::string_view keyword = take_word(line);
        if (keyword == "NAMES") naming = std::make_shared<Naming>(naming_by_place(line));
        while (network != findings.networks.end() && network->text.data() < prose) ++network;
        if (keyword == "TREE" && network != findings.networks.end()) network->naming = naming;
    }
    findings.is_known = findings.is_known || naming != nullptr;
}

}  // namespace

const Program programs::argweaver{.foreign_file = argweaver_file, .read_report = name_local_trees};

}  // namespace retic
