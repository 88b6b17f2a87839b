#pragma once

#include "experiments/harness/run/plan.hpp"

namespace retic::harness {

/// A bar with the time left, on standard error if that is a terminal.
class Progress {
public:
    Progress(const Config& config, const std::vector<Step>& plan);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    /// `run` is about to start.
    void show(const Record& run);
    /// A run is over. `seconds` is NaN for one that an earlier process did.
    void finish(std::size_t point, std::size_t arm, double seconds);

private:
    struct Cost {
        std::size_t pending = 0;
        std::size_t timed = 0;
        double seconds = 0;
    };

    [[nodiscard]] double seconds_left() const;

    const Config& config_;
    std::vector<Cost> costs_;  // by point, then by arm
    std::size_t total_ = 0;    // with those that may not be needed
    std::size_t done_ = 0;
    bool is_shown_;
};

}  // namespace retic::harness
