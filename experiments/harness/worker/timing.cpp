#include "experiments/harness/worker/timing.hpp"

#include <benchmark/benchmark.h>

#include <fstream>

#include "experiments/harness/system/allocator.hpp"
#include "experiments/harness/system/process.hpp"
#include "lib/metrics/taxon_sets.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {
namespace {

/// Computes all distances of an instance, as often as it is asked to.
class Passes {
public:
    Passes(const Instance& instance, DistanceRequest request)
        : instance_(instance),
          workload_(instance.workload()),
          starts_(workload_.row_starts()),
          rows_(workload_.row_count()),
          request_(std::move(request)) {
        // Choosing is part of the work of `auto`, but a named variant's class was checked beforehand.
        request_.is_vetted = !find_pair_on_different_taxa(workload_);
    }

    /// Takes preparation out of every later pass, and returns its time.
    double prepare_once() {
        const double start = seconds_now();
        kept_.emplace(workload_, request_);
        return seconds_now() - start;
    }

    void run() {
        if (kept_) return compare_rows(*kept_);
        if (instance_.shape == Shape::grid)
            return parallel_for(rows_.size(), [&](auto row) { run_anew(row); });
        const double start = seconds_now();
        const Distances prepared(workload_, request_);
        const double middle = seconds_now();
        compare_rows(prepared);
        rows_[0].preparing += middle - start;
        rows_[0].comparing += seconds_now() - middle;
    }

    void forget() { rows_.assign(rows_.size(), {}); }

    [[nodiscard]] Answer answer() const {
        Answer all;
        for (const Row& row : rows_) all.add(row.answer);
        return all;
    }

    /// The share of the passes' time that went into preparing.
    [[nodiscard]] double preparing_share() const {
        double preparing = 0;
        double comparing = 0;
        for (const Row& row : rows_) {
            preparing += row.preparing;
            comparing += row.comparing;
        }
        return preparing == 0 ? 0 : preparing / (preparing + comparing);
    }

    [[nodiscard]] const Comparison& first_comparison() const { return first_; }

    /// Null if the first pair was not prepared with all the others of its workload.
    [[nodiscard]] const Variant* first_choice() const { return first_choice_; }

private:
    struct Row {
        Answer answer;
        double preparing = 0;
        double comparing = 0;
    };

    void compare_rows(const Distances& prepared) {
        first_choice_ = prepared.variant();
        parallel_for(rows_.size(), [&](std::size_t row) {
            const std::size_t first = workload_.first_column(row);
            std::vector<Comparison> comparisons(workload_.size() - first);
            std::vector<Value> values(comparisons.size());
            if (values.empty()) return;
            prepared.compute(row, first, comparisons, values);
            if (row == 0) first_ = comparisons[0];
            Answer answer;
            for (const Value& value : values) answer.add(starts_[row] + answer.size(), value);
            rows_[row].answer = answer;
        });
    }

    void run_anew(std::size_t row) {
        Answer answer;
        for (const Network& column : instance_.columns()) {
            const Workload pair = Workload::pair(workload_[row], column);
            const double start = seconds_now();
            const Distances prepared(pair, request_);
            const double middle = seconds_now();
            Comparison comparison;
            Value value;
            prepared.compute(0, 1, {&comparison, 1}, {&value, 1});
            if (row == 0 && answer.size() == 0) {
                first_ = comparison;
                first_choice_ = prepared.variant();
            }
            answer.add(starts_[row] + answer.size(), value);
            rows_[row].preparing += middle - start;
            rows_[row].comparing += seconds_now() - middle;
        }
        rows_[row].answer = answer;
    }

    const Instance& instance_;
    Workload workload_;
    std::vector<std::uint64_t> starts_;
    std::vector<Row> rows_;
    DistanceRequest request_;
    std::optional<Distances> kept_;
    const Variant* first_choice_ = nullptr;
    Comparison first_;
};

struct PassTimes final : benchmark::BenchmarkReporter {
    bool ReportContext(const Context& /*context*/) override { return true; }
    void ReportRuns(const std::vector<Run>& runs) override {
        passes = static_cast<double>(runs.at(0).iterations);
        wall = runs.at(0).real_accumulated_time / passes;
        cpu = runs.at(0).cpu_accumulated_time / passes;
    }

    double passes = 0;
    double wall = 0;
    double cpu = 0;
};

void time_passes(Passes& passes, double min_seconds, PassTimes& times) {
    std::exception_ptr failure;
    const auto loop = [&](benchmark::State& state) {
        try {
            passes.forget();
            while (state.KeepRunning()) passes.run();
        } catch (...) {
            failure = std::current_exception();
            state.SkipWithError("failed");
        }
    };
    benchmark::RegisterBenchmark("pass", loop)->MinTime(min_seconds)->Repetitions(1)->MeasureProcessCPUTime();
    benchmark::RunSpecifiedBenchmarks(&times, "pass");
    // Google Benchmark drops the first pass only if it needs more than one.
    if (!failure && times.passes == 1 && times.cpu < longest_warm_up) {
        benchmark::RunSpecifiedBenchmarks(&times, "pass");
    }
    if (failure) std::rethrow_exception(failure);
    if (times.passes == 0) throw Error("Google Benchmark ran nothing; unset its BENCHMARK_ variables");
}

/// From here on, the peak no longer counts what generating or parsing needed.
void settle_memory() {
    release_freed_memory();
    std::ofstream("/proc/self/clear_refs") << "5";
}

double peak_memory() {
    return std::strtod(proc_field("/proc/self/status", "VmHWM").c_str(), nullptr) * 1024;
}

}  // namespace

Outcome time_variant(const Config& config, const Instance& instance, const Arm& arm) {
    Passes passes(instance, config.comparing.request(arm.metric, arm.variant));
    settle_memory();
    const double apart = config.include_preparation ? 0 : passes.prepare_once();
    PassTimes times;
    time_passes(passes, config.min_seconds, times);
    const double peak = peak_memory();

    const double preparing = passes.preparing_share() * times.wall;
    Outcome outcome{.values = Data::table({{"cpu_seconds", rounded(times.cpu)},
                                           {"wall_seconds", rounded(times.wall)},
                                           {"prepare_seconds", rounded(apart + preparing, 4)},
                                           {"compare_seconds", rounded(times.wall - preparing, 4)},
                                           {"peak_bytes", peak}}),
                    .answer = passes.answer()};
    if (arm.variant == "auto" && passes.first_choice() != nullptr)
        outcome.chosen = passes.first_choice()->name;
    if (config.details) {
        const Comparison& first = passes.first_comparison();
        outcome.values.set("size_a", static_cast<double>(first.size_a));
        outcome.values.set("size_b", static_cast<double>(first.size_b));
        outcome.values.set("shared", static_cast<double>(first.size_a - first.only_a));
    }
    return outcome;
}

Outcome count_variant(const Config& config, const Instance& instance, const Arm& arm,
                      const OwnInstructions& counter) {
    Passes passes(instance, config.comparing.request(arm.metric, arm.variant));
    if (!config.include_preparation) passes.prepare_once();
    passes.run();
    return {.values = Data::table({{"instructions", counter.during([&] { passes.run(); })}})};
}

}  // namespace retic::harness
