// BPP: its control files and reports, and the values that it writes after '#'. Its networks are in
// bpp_msci.hpp.

#include <algorithm>

#include "lib/io/programs/bpp_msci.hpp"
#include "lib/io/programs/program.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

std::optional<ForeignFile> bpp_file(std::string_view head) {
    bool has_tree = false;
    while (!head.empty()) {
        std::string_view line = take_line(head);
        const std::string_view keyword = take_word(line);
        if (keyword == "species&tree" && take_word(line) == "=" && take_word(line) == "1")
            return ForeignFile{"a control file of BPP for one species", "it has no tree"};
        // The input of --msci-create is a tree and then its hybrids, and must not be read for the tree alone.
        has_tree = has_tree || (is_keyword(keyword, {"tree"}) && trimmed(line).starts_with('('));
        if (has_tree && is_keyword(keyword, {"hybridization", "bidirection"}))
            return ForeignFile{"a list of steps for BPP",
                               "give the network that 'bpp --msci-create' prints for it"};
    }
    return std::nullopt;
}

/// As BPP 4.8.7 heads them. Of the three notations of an estimate, the best is the one with lengths.
Role role_in_bpp_report(std::string_view before) {
    if (before.ends_with("Initial species tree:")) return Role::start;
    const bool is_best = before.ends_with("and branch lengths (tau difference):") ||
                         contains(before, "(D) Best tree (or trees") ||
                         contains(before, "(A) List of best models");
    return is_best ? Role::best : Role::none;
}

/// In the samples of the analysis A11, each tree is followed by its number of species.
void take_counts_of_species(Findings& findings) {
    const auto is_count = [&](const char* prose) {
        if (prose == nullptr) return false;
        const std::size_t at = prose - findings.text.data();
        return at > 2 && findings.text.substr(at - 2, 2) == "; " &&
               is_digits(findings.text.substr(at, line_end(findings.text, at) - at));
    };
    if (findings.prose.size() == findings.networks.size() && std::ranges::all_of(findings.prose, is_count) &&
        contains(findings.networks[0].text, ": "))
        std::ranges::fill(findings.prose, nullptr);
}

void read_bpp_report(Findings& findings) {
    take_counts_of_species(findings);
    if (contains(findings.text.substr(0, 1 << 16), "species&tree")) {
        findings.is_known = true;
        const auto is_comment = [](const Finding& network) {
            return network.lead.substr(0, 1000).find_first_of("*#") != std::string_view::npos;
        };
        findings.leave_out(is_comment, "tree in a comment", "trees in comments");
    }
    // BPP names an unnamed node by its tips. Below, it joins them by '|', but the first time by commas.
    const auto has_commas_in_labels = [&](const Finding& network) {
        if (!network.lead.empty() || findings.line_above(network) != "Species tree network:") return false;
        std::string_view rest = findings.text.substr(network.text.end() - findings.text.begin());
        while (!rest.empty() && !rest.starts_with('(')) take_line(rest);
        return contains(take_line(rest), "|");
    };
    findings.leave_out(has_commas_in_labels, "copy of BPP's network with commas in its labels",
                       "copies of BPP's networks with commas in their labels");
    findings.give_roles(
        [](std::string_view before, std::string_view /*after*/) { return role_in_bpp_report(before); });
}

/// A population size or a posterior probability, as in "oak #0.0021". PAML writes its ratios so too.
void read_thetas(ParsedNewick& parsed) {
    const auto is_value = [](const Mark& mark) {
        return !mark.is_stub() && (is_digit(mark.tag[0]) || mark.tag[0] == '.') && parse_number(mark.tag);
    };
    const auto is_whole = [](const Mark& mark) { return is_digits(mark.tag); };
    if (!std::ranges::all_of(parsed.marks, is_value) || std::ranges::all_of(parsed.marks, is_whole)) return;
    parsed.sketch.inform(
        "read the numbers after '#' as values, as BPP and PAML write them, and not as hybrids' tags");
    parsed.drop_marks();
}

}  // namespace

const Program programs::bpp{.foreign_file = bpp_file,
                            .read_report = read_bpp_report,
                            .read_marks = read_thetas,
                            .read_labels = read_msci};

}  // namespace retic
