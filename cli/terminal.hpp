#pragma once

#include <chrono>

#include "operations/results/outlet.hpp"

namespace retic::cli {

/// Notes and progress go to standard error, and the result to standard output.
class Terminal final : public operations::Front {
public:
    Terminal() = default;
    Terminal(const Terminal&) = delete;
    ~Terminal() override { clear_progress(); }

    void note(const std::string& text) override;
    void show_progress(double share) override;

private:
    using Clock = std::chrono::steady_clock;

    void clear_progress();

    std::optional<Clock::time_point> start_;  // of the result
    double share_at_start_ = 0;
    double next_update_ = 1;
    bool is_shown_ = false;
};

}  // namespace retic::cli
