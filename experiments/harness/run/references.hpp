#pragma once

#include <map>

#include "experiments/harness/run/plan.hpp"

namespace retic::harness {

/// Retic's own answers, for outside programs to be checked against. They are worked out in a process of their
/// own, which is not timed.
class References {
public:
    explicit References(const Config& config) : config_(config) {}

    /// Gives an outside program's run its `reference`, or says in `unchecked` why it has none. A built-in
    /// variant serves in place of that: one of the step's `earlier` runs, or an `auto` that is still to come.
    void add_to(Record& run, const Step& step, const std::vector<const Record*>& earlier);

private:
    [[nodiscard]] Outcome solve(const Step& step, const std::string& metric);

    const Config& config_;
    std::multimap<std::string, std::size_t> failed_points_;  // by measure
};

}  // namespace retic::harness
