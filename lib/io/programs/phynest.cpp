// The log of PhyNEST 0.1.12. Its .out file begins with the best network, and has no other text.

#include "lib/io/programs/program.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

void give_phynest_roles(Findings& findings) {
    bool is_in_summary = false;
    findings.give_roles([&](std::string_view before, std::string_view /*after*/) {
        const bool is_best = before.ends_with("Best topology:");
        is_in_summary = !is_best && (is_in_summary || contains(before, "Network estimated"));
        if (is_best) return Role::best;
        if (before.ends_with("Starting Topology:") || before.ends_with("Starting topology changed to"))
            return Role::start;
        return is_in_summary || before.ends_with("Estimated topology in this run:") ? Role::run : Role::none;
    });
}

}  // namespace

const Program programs::phynest{.read_report = give_phynest_roles};

}  // namespace retic
