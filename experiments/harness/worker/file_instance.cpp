#include "experiments/harness/worker/file_instance.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/reading/file_labels.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/metrics/taxon_sets.hpp"
#include "lib/network/unfolding.hpp"
#include "lib/support/error.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

/// Names get published, so they start below the folder that all the files are in.
std::vector<std::string> publishable_labels(std::vector<std::string> paths) {
    std::size_t shared = paths[0].size();
    for (const std::string& path : paths)
        shared = std::min<std::size_t>(shared, std::ranges::mismatch(paths[0], path).in1 - paths[0].begin());
    const std::size_t folder = paths[0].substr(0, shared).rfind('/') + 1;
    for (std::string& path : paths) path.erase(0, folder);
    return file_labels(paths);
}

class InputFiles {
public:
    InputFiles(const Input& input, bool ignores_root)
        : input_(input),
          ignores_root_(ignores_root),
          labels_(publishable_labels(input.files)),
          reader_(input.reading, false, report) {
        for (const std::string& path : input.lone_files)
            report.failed_files.push_back({path, path + " has no partner"});
    }

    /// With skip_bad, none for a file that fails.
    std::vector<Network> read(std::size_t file) {
        const Origin origin{.path = input_.files[file], .place = input_.places[file]};
        const InputRole role{.ignores_root = ignores_root_,
                             .column = has_pairs_in_rows() ? std::optional(file % 2) : std::nullopt};
        return input_.files.size() == 1 ? reader_.read(origin, labels_[file], role)
                                        : reader_.read_or_skip(origin, labels_[file], role);
    }

    void read_all(Instance& instance) {
        input_.shape == Shape::paired ? read_partners(instance) : read_in_turn(instance);
        reader_.finish();
    }

    ReadReport report;

private:
    [[nodiscard]] bool has_pairs_in_rows() const { return input_.reading.columns.size() == 2; }

    void read_in_turn(Instance& instance) {
        for (std::size_t file = 0; file < input_.files.size(); ++file) {
            if (input_.shape == Shape::grid && file == input_.row_files)
                instance.split = instance.networks.size();
            std::ranges::move(read(file), std::back_inserter(instance.networks));
        }
    }

    void read_partners(Instance& instance) {
        std::vector<Network> firsts;
        std::size_t first_rows = 0;
        std::vector<Network> partners;
        for (std::size_t file = 0; file < input_.files.size(); file += 2) {
            if (file == 0 || input_.files[file] != input_.files[file - 2])
                firsts = read_counting(file, first_rows);
            if (firsts.empty()) continue;
            for (Network& second : read_partner_file(file + 1, first_rows)) {
                const auto first = first_rows == 1 ? firsts.begin() : find_place(firsts, second);
                if (first == firsts.end()) continue;
                instance.networks.push_back(*first);
                partners.push_back(std::move(second));
            }
        }
        instance.split = partners.size();
        std::ranges::move(partners, std::back_inserter(instance.networks));
    }

    /// `rows` counts the networks, and the rows of a table that have none.
    std::vector<Network> read_counting(std::size_t file, std::size_t& rows) {
        const std::size_t before = report.vacancies.size();
        std::vector<Network> networks = read(file);
        rows = networks.size() + report.vacancies.size() - before;
        return networks;
    }

    std::vector<Network> read_partner_file(std::size_t file, std::size_t first_rows) {
        std::size_t rows = 0;
        std::vector<Network> seconds = read_counting(file, rows);
        if (first_rows == 1 || rows == first_rows || seconds.empty()) return seconds;
        const std::string fault = fmt::format("{} holds {} and its partner {} holds {}", labels_[file - 1],
                                              counted(first_rows, "network"), labels_[file], rows);
        if (!input_.reading.skips())
            throw Error(fault + "; 'paired' takes equally many, or one in the first file (first = true)");
        report.notes.push_back(fault + "; those at the same places are paired");
        return seconds;
    }

    static std::vector<Network>::iterator find_place(std::vector<Network>& firsts, const Network& second) {
        const auto found = std::ranges::lower_bound(firsts, second.place(), {}, &Network::place);
        return found != firsts.end() && found->place() == second.place() ? found : firsts.end();
    }

    const Input& input_;
    bool ignores_root_;
    std::vector<std::string> labels_;
    InputReader reader_;
};

}  // namespace

Instance read_instance(const Input& input, const Config& config) {
    Instance instance{.shape = input.shape};
    std::vector<Network>& networks = instance.networks;
    const auto ignores_root = [](const std::string& metric) { return find_measure(metric).ignores_root; };
    const bool root_matters = config.metrics.empty() || !std::ranges::all_of(config.metrics, ignores_root);
    InputFiles files(input, !root_matters);
    files.read_all(instance);
    instance.notes = notes_of(files.report, root_matters);

    const auto require = [&](bool is_right, std::string_view needed) {
        if (is_right) return;
        const auto& failed = files.report.failed_files;
        throw Error(fmt::format("input '{}' holds {}, but {}{}", input.label,
                                counted(networks.size(), "network"), needed,
                                failed.empty() ? "" : "; " + failed[0].fault));
    };
    if (input.unfold) {
        require(networks.size() == 1, "'unfold' takes one");
        Unfolding unfolding = unfold(networks[0]);
        networks = {std::move(unfolding.tree), std::move(unfolding.network)};
    }
    if (input.shape == Shape::pair) {
        require(networks.size() == 2, "a pair is two; try instance = \"matrix\"");
        instance.split = 1;
    }
    if (config.kind == Kind::structure) {
        require(!networks.empty(), "it takes one");
        return instance;
    }
    require(networks.size() > 1, "a distance takes two");
    require(input.shape != Shape::grid || (instance.split > 0 && instance.split < networks.size()),
            "a grid takes both rows and columns");
    if (config.comparing.taxa != "same") return instance;
    for (const Workload& workload : instance.workloads()) {
        if (const auto why = find_taxon_mismatch(workload))
            throw Error(
                fmt::format("input '{}' needs networks on the same taxa: {}; {} compares each pair on those "
                            "that it shares",
                            input.label, *why, mention("taxa", "common")));
    }
    return instance;
}

}  // namespace retic::harness
