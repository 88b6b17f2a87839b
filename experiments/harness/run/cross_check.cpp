#include "experiments/harness/run/cross_check.hpp"

#include <fmt/format.h>

#include "experiments/harness/run/execution.hpp"
#include "experiments/harness/worker/listing.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {
namespace {

/// One side of a disagreement.
struct Party {
    std::string name;
    Answer answer;
    /// A place in the config's arms; none for Retic's own answer.
    std::optional<std::size_t> arm;
};

/// Two answers that disagree under one measure.
class Dispute {
public:
    Dispute(const Config& config, const Step& step, const ResultFolder& folder, std::string metric)
        : config_(config),
          step_(step),
          folder_(folder),
          job_{.point = step.point, .repeat = step.repeat, .metric = std::move(metric)} {}

    [[noreturn]] void raise(const Party& a, const Party& b, const std::vector<const Record*>& runs) const {
        const std::string saved = save(runs);
        std::string values = fmt::format("{} against {}", a.answer.sum, b.answer.sum);
        if (a.answer.pairs > 1)
            values = pinpoint(a, b).value_or(
                fmt::format("sums of {}, and a second try did not show which pair", values));
        throw Error(fmt::format(
            "{} and {} disagree on {}, repeat {}: {}; the instance is in {}{}", a.name, b.name,
            runs[0]->describe_point(), step_.repeat, values, saved,
            b.arm ? "" : "; a program that is meant to compute something else needs answer.check = false"));
    }

private:
    /// Does both sides again, and gives the first pair that differs with both its values.
    [[nodiscard]] std::optional<std::string> pinpoint(const Party& a, const Party& b) const {
        try {
            const std::string first = list(a);
            const auto difference = first_difference(first, list(b));
            if (!difference) return std::nullopt;
            Job job = job_;
            job.action = Job::Action::locate;
            job.pairs = difference->place;
            return fmt::format("{} against {} for pair {} ({}), the first whose {} differs",
                               difference->first, difference->second, difference->place + 1,
                               run_job(config_, job).message, job.metric);
        } catch (const Error&) {
            return std::nullopt;  // the disagreement is the news, and not what went wrong after it
        }
    }

    [[nodiscard]] std::string save(const std::vector<const Record*>& runs) const {
        Job job = job_;
        job.action = Job::Action::save;
        job.folder = fmt::format("{}/disagreements/instance-{}", folder_.path(), step_.instance);
        make_folders(job.folder);
        run_job(config_, job);
        std::string lines;
        for (const Record* run : runs) lines += to_json(run->store()) + '\n';
        write_file(job.folder + "/answers.jsonl", lines);
        return job.folder;
    }

    [[nodiscard]] std::string list(const Party& party) const {
        Job job = job_;
        job.action = party.arm ? Job::Action::list : Job::Action::solve;
        job.arm = party.arm.value_or(0);
        job.listing = folder_.make_scratch() + "/listing";
        config_.whole_process&& party.arm ? run_whole_process(config_, job, folder_) : run_job(config_, job);
        return job.listing;
    }

    const Config& config_;
    const Step& step_;
    const ResultFolder& folder_;
    Job job_;
};

}  // namespace

void cross_check(const Config& config, const Step& step, const std::vector<const Record*>& runs,
                 const ResultFolder& folder) {
    const auto party = [&](std::size_t i, const std::string& metric) {
        return Party{describe_arm(runs[i]->arm), runs[i]->outcome.of_measure(metric).answer.value(),
                     step.arms[i]};
    };
    for (std::size_t i = 0; i < runs.size(); ++i) {
        for (std::size_t j = i + 1; j < runs.size(); ++j) {
            if (const auto metric = disputed_measure(*runs[i], *runs[j]))
                Dispute(config, step, folder, *metric).raise(party(i, *metric), party(j, *metric), runs);
        }
    }
    for (std::size_t i = 0; i < runs.size(); ++i) {
        if (!runs[i]->defies_reference()) continue;
        const std::string& metric = runs[i]->arm.metric;
        Dispute(config, step, folder, metric)
            .raise(party(i, metric), {"Retic's own answer", runs[i]->reference.value()}, runs);
    }
}

}  // namespace retic::harness
