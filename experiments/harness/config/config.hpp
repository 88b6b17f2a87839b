#pragma once

#include <optional>

#include "experiments/harness/config/answer_pattern.hpp"
#include "experiments/harness/config/data.hpp"
#include "generators/model.hpp"
#include "operations/options/shared.hpp"

namespace retic::harness {

enum class Kind { timing, distribution, structure };

/// What is compared in one instance.
enum class Shape {
    pair,
    grid,    ///< `count` networks against `count` others, each pair prepared anew
    matrix,  ///< all pairs of a set, prepared once
    paired,  ///< networks against their own partners only
};

/// A named source of instances: a model, or files.
struct Input {
    std::string label;
    std::string model;
    /// For a grid, the first `row_files` hold the rows. If paired, each two in turn are partners.
    std::vector<std::string> files;
    /// For each file, the N of FILE:N, or 0.
    std::vector<std::size_t> places;
    std::size_t row_files = 0;
    /// Files that were left out for want of a partner.
    std::vector<std::string> lone_files;
    InputRequest reading;
    Shape shape = Shape::pair;
    /// The pair is the files' one network unfolded into a tree, and that network on the tree's leaves.
    bool unfold = false;
    /// Each drawn network gets one more leaf below its root, for programs that ignore the root.
    bool outgroup = false;
    std::uint32_t repeats = 1;

    /// Those of its networks, and any table of new names or list of taxa.
    [[nodiscard]] std::vector<std::string> all_files() const;
};

/// One choice of an input's parameters.
struct Point {
    std::size_t input = 0;
    Data parameters = Data::table();  ///< the model's, and `count`
    Data derived = Data::table();     ///< those that are formulas in n
};

/// One way to treat an instance. A distribution has one arm for all its measures, with no metric.
struct Arm {
    std::string metric;
    std::string variant;
    unsigned threads = 1;
    bool operator==(const Arm&) const = default;
};

/// Where an outside program leaves its distances, in the order of `retic dist`.
struct AnswerFormat {
    bool ignore = false;
    /// Against Retic's own answer. Other variants are compared with it either way.
    bool check = true;
    std::string file;                      ///< empty for standard output
    std::optional<AnswerPattern> pattern;  ///< without one, `column` is read
    std::size_t column = 1;
    std::size_t skip = 0;
    double scale = 1;
    double tolerance = 0;
    /// Finds the time that the program reports, in units of so many seconds.
    std::optional<AnswerPattern> seconds;
    double time_unit = 1;
};

struct Program {
    std::string name;
    std::vector<std::string> command;
    /// More files and folders that make up its version. They may have placeholders and wildcards.
    std::vector<std::string> depends;
    /// Fails if something that the program needs is not installed.
    std::vector<std::string> probe;
    std::string format = "enewick";
    AnswerFormat answer;
};

/// A config's keys after its profile and overrides, and the folders that its paths start from.
struct Document {
    Data root;
    std::string config_folder;
    std::string data_folder;
};

/// A checked experiment.
struct Config {
    Document document;
    std::string name;
    Kind kind = Kind::timing;
    std::uint64_t seed = 1;
    double seconds_limit = 0;
    double bytes_limit = 0;
    /// By quantity, the share to which each variant's ratio to the baseline must be known; or null. Repeats
    /// are then added, up to `most_repeats`.
    Data precision;
    std::uint32_t most_repeats = 0;

    std::vector<Input> inputs;
    std::vector<Point> points;  ///< by input, then by increasing size
    std::vector<std::string> metrics;
    std::vector<Arm> arms;
    std::vector<Program> programs;

    bool whole_process = false;
    bool include_preparation = true;
    double min_seconds = 0;
    bool details = false;
    bool instructions = false;
    bool keep_matrix = false;
    operations::Comparing comparing;
    std::vector<std::string> properties;

    [[nodiscard]] const Program* find_program(std::string_view name) const;
    /// How many of a point's instances an arm runs on at most, under its variant's `repeats` and `only`.
    [[nodiscard]] std::uint32_t repeats(const Point& point, const Arm& arm) const;
};

Kind kind_named(const Data& name);

/// Throws an Error with the line, the cause and the nearest valid name.
Config read_config(Document document);

/// What the point's model is given: its parameters and derived values, without `count`.
Settings model_settings(const Point& point);

/// The names of all parameters that some point has.
Names parameter_names(const Config& config);

/// Whether `a` has more leaves or more networks than `b`, no fewer of either, and is the same otherwise.
bool is_larger(const Point& a, const Point& b);

/// The point's parameters, with the columns `input`, `metric`, `variant` and `threads`.
Data columns_of(const Config& config, const Point& point, const Arm& arm);

/// Whether each key of `selection` has a value in `columns` that it selects.
bool matches(const Data& selection, const Data& columns);

/// The variants of its arms, each once.
Names running_variants(const Config& config);

/// What the summary gives for each point and arm.
Names quantity_names(const Config& config);

/// Whether less of a quantity is better: a time, memory, or instructions.
bool is_cost(std::string_view quantity);

}  // namespace retic::harness
