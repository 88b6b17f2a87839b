// SNaQ's .log, .out and .networks files, as optTopRuns! of SNaQ.jl 1.1.2 writes them.

#include "lib/io/programs/program.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

void give_snaq_roles(Findings& findings) {
    bool is_among_runs = false;
    findings.give_roles([&](std::string_view before, std::string_view after) {
        if (before.ends_with("MaxNet is") || after.starts_with("-Ploglik") ||
            contains(take_line(after), "(best network found")) {
            is_among_runs = false;
            return Role::best;
        }
        if (before.ends_with("runs on starting tree")) return Role::start;
        // In the log of one run, the line that says FINISHED may be missing.
        if (contains(before, "FINISHED SNaQ for run") || contains(before, "BEGIN SNaQ for run"))
            return Role::run;
        is_among_runs = is_among_runs || contains(before, "List of estimated networks for all runs");
        return is_among_runs ? Role::run : Role::none;
    });
}

}  // namespace

const Program programs::snaq{.read_report = give_snaq_roles};

}  // namespace retic
