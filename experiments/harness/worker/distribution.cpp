#include "experiments/harness/worker/distribution.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <list>

#include "experiments/harness/statistics/linear_algebra.hpp"
#include "experiments/harness/worker/distances.hpp"
#include "experiments/harness/worker/tally.hpp"
#include "lib/support/error.hpp"
#include "lib/support/mix.hpp"

namespace retic::harness {
namespace {

/// Sums about the first value, which keeps the variance from cancelling.
struct Moments {
    void add(double x, double y) {
        if (count++ == 0) origin = {x, y};
        const double dx = x - origin[0];
        const double dy = y - origin[1];
        sum_x += dx;
        sum_y += dy;
        sum_xy += dx * dy;
    }
    [[nodiscard]] double mean() const { return origin[0] + sum_x / count; }
    [[nodiscard]] double covariance() const { return (sum_xy - sum_x * sum_y / count) / count; }

    double count = 0;
    std::array<double, 2> origin{};
    double sum_x = 0;
    double sum_y = 0;
    double sum_xy = 0;
};

Data to_data(const Tally& tally, std::size_t axes) {
    Data cells = Data::list();
    for (const Tally::Cell& cell : tally.cells()) {
        Data entry = Data::list();
        for (std::size_t axis = 0; axis < axes; ++axis) entry.push(rounded(cell.key[axis], 10));
        entry.push(cell.count);
        cells.push(std::move(entry));
    }
    return cells;
}

Data to_data(std::span<const double> values, int digits) {
    Data list = Data::list();
    for (const double value : values) list.push(rounded(value, digits));
    return list;
}

/// One measure's distances, a batch of parts at a time.
class Stream {
public:
    Stream(const Instance& instance, const DistanceRequest& request, bool keeps)
        : pairs_(pairs_of(instance, request)), measure_(*request.measure), keeps_matrix_(keeps) {}

    void advance(std::size_t first, std::size_t last) {
        const std::size_t start = first * pairs_.part_size();
        batch_.resize(std::min(pairs_.size(), last * pairs_.part_size()) - start);
        std::vector<Answer> answers(last - first);
        parallel_for(last - first, [&](std::size_t i) {
            Answer answer;
            pairs_.visit(first + i, [&](const Segment& segment) {
                for (std::size_t j = 0; j < segment.size; ++j) {
                    const Value& value = segment.values[0][j];
                    batch_[segment.place + j - start] = value.to_double();
                    answer.add(segment.place + j,
                               is_plain() || value.is_missing()
                                   ? value
                                   : measure_.value(segment.comparisons[0][j], Scale::plain, 0));
                }
            });
            answers[i] = answer;
        });
        for (const Answer& answer : answers) answer_.add(answer);
        // Every measure lacks the same pairs, so their batches stay in step.
        std::erase_if(batch_, [](double value) { return std::isnan(value); });
        for (const double value : batch_) take(value);
        if (keeps_matrix_) matrix_.insert(matrix_.end(), batch_.begin(), batch_.end());
        if (last == pairs_.part_count() && answer_.pairs == 0)
            throw Refusal(fmt::format("no pair has {} taxa in common", Distances::least_common_taxa));
    }

    [[nodiscard]] const PairSource& pairs() const { return pairs_; }
    [[nodiscard]] std::string_view metric() const { return measure_.name; }
    [[nodiscard]] const std::vector<double>& batch() const { return batch_; }
    [[nodiscard]] const Answer& answer() const { return answer_; }
    [[nodiscard]] double deviation() const { return std::sqrt(std::max(0.0, moments_.covariance())); }

    [[nodiscard]] Data describe() const {
        Data data = store_answer(answer_);
        data.set("mean", rounded(moments_.mean(), 10));
        data.set("deviation", rounded(deviation(), 10));
        data.set("min", rounded(least_, 10));
        data.set("max", rounded(most_, 10));
        data.set("bin_width", tally_.widths()[0]);
        data.set("histogram", to_data(tally_, 1));
        if (!keeps_matrix_ || answer_.missing > 0) return data;
        const Scaling scaling = classical_scaling(matrix_, pairs_.workload().size());
        data.set("matrix", to_data(matrix_, is_plain() ? 10 : 4));
        data.set("mds", Data::table({{"x", to_data(scaling.axes[0], 5)},
                                     {"y", to_data(scaling.axes[1], 5)},
                                     {"explained", to_data(scaling.explained, 4)}}));
        return data;
    }

private:
    [[nodiscard]] bool is_plain() const { return pairs_.requests()[0].scale == Scale::plain; }

    void take(double value) {
        if (!(value < 1e150))
            throw Refusal(fmt::format("a {} distance is too large to tally", measure_.name));
        tally_.add(value);
        moments_.add(value, value);
        least_ = std::min(least_, value);
        most_ = std::max(most_, value);
    }

    PairSource pairs_;
    const Measure& measure_;
    bool keeps_matrix_;
    std::vector<double> batch_;
    std::vector<double> matrix_;
    Answer answer_;
    Tally tally_{2048, 10, 2000};
    Moments moments_;
    double least_ = INFINITY;
    double most_ = 0;
};

/// One measure against another.
struct Joint {
    void take() {
        for (std::size_t i = 0; i < x->batch().size(); ++i) {
            tally.add(x->batch()[i], y->batch()[i]);
            moments.add(x->batch()[i], y->batch()[i]);
        }
    }

    [[nodiscard]] Data describe() const {
        return Data::table(
            {{"x", x->metric()},
             {"y", y->metric()},
             {"correlation", rounded(moments.covariance() / (x->deviation() * y->deviation()))},
             {"bin_widths", to_data(tally.widths(), 10)},
             {"cells", to_data(tally, 2)}});
    }

    const Stream* x;
    const Stream* y;
    Tally tally{2700, 2, 50};
    Moments moments;
};

/// All measures side by side. One that gives up, at the start or on the way, leaves the others to go on.
class Streams {
public:
    Streams(const Config& config, const Instance& instance, const Arm& arm, bool keeps) {
        for (const std::string& metric : config.metrics) {
            const DistanceRequest request = config.comparing.request(metric, arm.variant);
            if (const auto obstacle = find_obstacle(request, instance)) {
                give_up(metric, *obstacle);
            } else {
                attempt(metric, [&] { streams_.emplace_back(instance, request, keeps); });
            }
        }
        for (const Stream& y : streams_) {
            for (auto x = streams_.begin(); &*x != &y; ++x) joints_.push_back({&*x, &y});
        }
    }

    void run() {
        if (streams_.empty()) return;
        constexpr std::size_t batch_pairs = 1 << 17;
        const std::size_t parts = streams_.front().pairs().part_count();
        const std::size_t step =
            std::max<std::size_t>(batch_pairs / streams_.front().pairs().part_size(), 8 * thread_count());
        for (std::size_t first = 0; first < parts; first += step) {
            for (Stream& stream : streams_)
                attempt(stream.metric(), [&] { stream.advance(first, std::min(parts, first + step)); });
            const auto gave_up = [&](const Stream& one) { return unmeasured_.find(one.metric()) != nullptr; };
            joints_.remove_if([&](const Joint& joint) { return gave_up(*joint.x) || gave_up(*joint.y); });
            streams_.remove_if(gave_up);
            for (Joint& joint : joints_) joint.take();
        }
    }

    [[nodiscard]] Outcome outcome(std::size_t networks) const {
        if (streams_.empty()) return Outcome::load(unmeasured_.members()[0]);
        Answer answer = streams_.front().answer();
        answer.checksum = 0;
        Data data =
            Data::table({{"networks", networks}, {"measures", Data::table()}, {"joint", Data::list()}});
        for (const Stream& stream : streams_) {
            answer.checksum = scramble(answer.checksum) + stream.answer().checksum;
            data.find("measures")->set(stream.metric(), stream.describe());
        }
        for (const Joint& joint : joints_) data.find("joint")->push(joint.describe());
        if (!unmeasured_.members().empty()) data.set("unmeasured", unmeasured_);
        return {.answer = answer, .distribution = std::move(data)};
    }

private:
    void give_up(std::string_view metric, const Outcome& why) {
        why.store(unmeasured_.set(metric, Data::table()));
    }

    void attempt(std::string_view metric, FunctionRef<void()> step) {
        try {
            step();
        } catch (const Refusal& refusal) {
            give_up(metric, {.status = Status::refused, .message = refusal.what()});
        }
    }

    std::list<Stream> streams_;  // lists, since joints point at streams, and both are dropped on the way
    std::list<Joint> joints_;
    Data unmeasured_ = Data::table();
};

}  // namespace

Outcome measure_distribution(const Config& config, const Instance& instance, const Arm& arm) {
    const std::size_t size = instance.networks.size();
    const bool keeps = config.keep_matrix && instance.split == 0 && size <= largest_kept_matrix;
    Streams streams(config, instance, arm, keeps);
    streams.run();
    Outcome outcome = streams.outcome(size);
    if (keeps && outcome.answer && outcome.answer->missing == 0) {
        Data& names = outcome.distribution.set("names", Data::list());
        for (const Network& network : instance.networks) names.push(network.name());
    }
    return outcome;
}

}  // namespace retic::harness
