#include "experiments/harness/run/progress.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

namespace retic::harness {
namespace {

std::string format_duration(double seconds) {
    const auto whole = static_cast<std::uint64_t>(std::ceil(seconds));
    if (whole < 3600) return fmt::format("{}:{:02}", whole / 60, whole % 60);
    return fmt::format("{}:{:02}:{:02}", whole / 3600, whole / 60 % 60, whole % 60);
}

std::size_t terminal_width() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Progress::Progress(const Config& config, const std::vector<Step>& plan)
    : config_(config),
      costs_(config.points.size() * config.arms.size()),
      is_shown_(isatty(STDERR_FILENO) != 0) {
    for (const Step& step : plan) {
        total_ += step.arms.size();
        for (const std::size_t arm : step.arms) ++costs_[step.point * config.arms.size() + arm].pending;
    }
}

Progress::~Progress() {
    if (is_shown_) std::fputs("\r\033[K", stderr);
}

void Progress::finish(std::size_t point, std::size_t arm, double seconds) {
    Cost& cost = costs_[point * config_.arms.size() + arm];
    ++done_;
    --cost.pending;
    if (std::isnan(seconds)) return;
    ++cost.timed;
    cost.seconds += seconds;
}

/// A point that has not been timed is guessed from the last one before it that has, in proportion to n.
double Progress::seconds_left() const {
    double left = 0;
    for (std::size_t arm = 0; arm < config_.arms.size(); ++arm) {
        double per_leaf = 0;
        for (std::size_t point = 0; point < config_.points.size(); ++point) {
            const Cost& cost = costs_[point * config_.arms.size() + arm];
            const double leaves = config_.points[point].parameters.get("n", 1).number();
            if (cost.timed > 0) per_leaf = cost.seconds / static_cast<double>(cost.timed) / leaves;
            left += per_leaf * leaves * static_cast<double>(cost.pending);
        }
    }
    return left;
}

void Progress::show(const Record& run) {
    if (!is_shown_) return;
    constexpr std::size_t bar_width = 20;
    const double left = seconds_left();
    std::string line = fmt::format(
        "[{:<{}}] {}/{}  {} left  {}, {}", std::string(bar_width * done_ / total_, '#'), bar_width, done_,
        total_, left > 0 ? format_duration(left) : "?", run.describe_point(), describe_arm(run.arm));
    line.resize(std::min(line.size(), terminal_width() - 1));
    std::fputs(fmt::format("\r{}\033[K", line).c_str(), stderr);
}

}  // namespace retic::harness
