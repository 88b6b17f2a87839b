#include "experiments/harness/config/doubts.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "experiments/harness/system/files.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

bool looks_like_script(const std::string& argument) {
    const std::string_view ending =
        std::string_view(argument).substr(std::min(argument.rfind('.'), argument.size()));
    return argument.find(' ') == std::string::npos &&
           std::ranges::count(Names{".py", ".sh", ".pl", ".R", ".r", ".jl", ".rb", ".js", ".jar", ".awk"},
                              ending) > 0;
}

class Doubts {
public:
    explicit Doubts(const Config& config) : config_(config), root_(config.document.root) {
        for (const Point& point : config.points) {
            for (const Arm& arm : config.arms) {
                if (config.repeats(point, arm) == 0) continue;
                const bool has_all_measures = arm.metric.empty() && !config.metrics.empty();
                for (const std::string& metric : has_all_measures ? config.metrics : std::vector{arm.metric})
                    cells_.push_back(columns_of(config, point, {metric, arm.variant, arm.threads}));
            }
        }
    }

    std::vector<std::string> list() && {
        for (const Program& program : config_.programs) check_program(program);
        for (const char* key : {"figure", "plot", "paper"}) {
            const Data tables = root_.get(key, Data::list());
            for (const Data& table : tables.each()) {
                if (const Data* where = table.find("where")) check_filter(*where);
                if (const Data* names = table.find("names")) check_names(*names);
            }
        }
        return std::move(notes_);
    }

private:
    void note(const Data& place, const std::string& text) { notes_.push_back(place.origin() + ": " + text); }

    void check_program(const Program& program) {
        const Data& table = root_.at("program").at(program.name);
        if (std::ranges::count(config_.arms, program.name, &Arm::variant) == 0) {
            return note(table, fmt::format("the program '{}' never runs, since measure.variants lacks it",
                                           program.name));
        }
        for (const Data& argument : table.at("command").each().subspan(1)) {
            const std::string& text = argument.text();
            if (text.empty() || text[0] == '/' || text[0] == '-' || text.find('{') != std::string::npos)
                continue;
            const auto is_file = [](const std::string& path) {
                return path_exists(path) && !is_folder(path);
            };
            const bool is_beside_config = is_file(config_.document.config_folder + '/' + text);
            if (text == program.answer.file ||
                !(is_beside_config || is_file(text) || looks_like_script(text)))
                continue;
            note(argument,
                 fmt::format("'{}' will not find '{}', since each run starts in an empty folder; write "
                             "\"{{config}}/{}\" for a file beside the config",
                             program.name, text, text));
        }
    }

    void check_filter(const Data& where) {
        if (std::ranges::none_of(cells_, [&](const Data& cell) { return matches(where, cell); }))
            note(where, fmt::format("no planned run matches where = {}", to_json(where)));
    }

    /// A figure names columns and values, and parts such as "p = 0" and "2 threads".
    void check_names(const Data& names) {
        std::set<std::string> shown;
        for (const Data& cell : cells_) {
            for (const Data& column : cell.members()) shown.insert({column.key(), column.spelled()});
            shown.insert(counted(cell.at("threads").whole(), "thread"));
        }
        for (const Data& name : names.members()) {
            std::string value = name.key();
            if (const std::size_t sign = value.rfind(" = "); sign != std::string::npos)
                value.erase(0, sign + 3);
            std::erase(value, ',');
            if (shown.contains(value) || is_file_name(name.key())) continue;
            const auto nearest = nearest_name(value, {shown.begin(), shown.end()});
            note(name, fmt::format("nothing in the planned runs is called '{}'{}", name.key(),
                                   nearest ? fmt::format("; did you mean '{}'?", *nearest) : ""));
        }
    }

    [[nodiscard]] bool is_file_name(const std::string& name) const {
        return std::ranges::any_of(config_.inputs, [&](const Input& input) {
            return std::ranges::any_of(input.files,
                                       [&](const std::string& path) { return path.ends_with(name); });
        });
    }

    const Config& config_;
    const Data& root_;
    std::vector<Data> cells_;  // the columns of each
    std::vector<std::string> notes_;
};

}  // namespace

std::vector<std::string> doubts_about(const Config& config) {
    return Doubts(config).list();
}

}  // namespace retic::harness
