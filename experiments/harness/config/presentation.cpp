#include "experiments/harness/config/presentation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/config/keys.hpp"
#include "experiments/harness/config/looks.hpp"
#include "experiments/harness/config/sections.hpp"
#include "experiments/harness/config/values.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/support/names.hpp"

namespace retic::harness {
namespace {

Names viewed(const std::vector<std::string>& names) {
    return {names.begin(), names.end()};
}

Names joined(Names names, const Names& more) {
    for (const std::string_view name : more) {
        if (std::ranges::count(names, name) == 0) names.push_back(name);
    }
    return names;
}

void check_choices(const Data& table, std::string_view key, const Names& choices) {
    if (const Data* list = table.find(key)) {
        for (const Data& item : list->each()) (void)item.choice(choices);
    }
}

void check_texts(const Data& table, const Names& keys) {
    for (const std::string_view key : keys) (void)table.get(key, "").text();
}

void check_range(const Data& plot, std::string_view axis) {
    const Data* range = plot.find(fmt::format("{}_range", axis));
    if (range == nullptr) return;
    const auto ends = range->each();
    if (ends.size() != 2 || ends[0].number() >= ends[1].number())
        range->fail(fmt::format("'{}' must be two numbers, the lower first, such as [0, 1]", range->key()));
    if (ends[0].number() <= 0 && plot.get("log", "").text().find(axis) != std::string::npos)
        range->fail("a logarithmic axis must start above 0");
}

class PresentationCheck {
public:
    PresentationCheck(const Data& root, const Vocabulary& vocabulary)
        : root_(root),
          vocabulary_(vocabulary),
          metrics_(viewed(vocabulary.metrics)),
          quantities_(viewed(vocabulary.quantities)),
          columns_(joined(viewed(vocabulary.parameters), {"input", "metric", "variant", "threads"})) {
        // Those that do not run too, so that --set can narrow a config without rewriting its plots.
        for (const Measure& measure : measures()) {
            for (const Variant& variant : measure.variants) variants_ = joined(variants_, {variant.name});
        }
        if (const Data* programs = root.find("program")) {
            for (const Data& program : programs->members()) variants_.emplace_back(program.key());
        }
    }

    void check_plots() const {
        const Data plots = root_.get("plot", Data::list());
        Names names;
        for (const Data& plot : plots.each()) {
            check_plot(plot);
            if (const Data* name = plot.find("name")) {
                if (std::ranges::count(names, name->text()) > 0) name->fail("two plots have this name");
                names.emplace_back(plain_name(*name, name->text()));
            }
        }
    }

    void check_paper_values() const {
        const Data entries = root_.get("paper", Data::list());
        for (const Data& entry : entries.each()) {
            entry.allow_keys({"source", "where", "statistic", "values", "tolerance", "note"});
            (void)entry.at("source").text();
            (void)entry.get("tolerance", 0).number();
            entry.at("values").allow_keys(quantities_);
            for (const Data& value : entry.at("values").members()) (void)value.number();
            check_texts(entry, {"note"});
            check_statistic(entry);
            check_filter(entry);
        }
    }

    void check_baseline(const Data& baseline) const {
        if (!baseline.is(Data::Type::table)) return (void)baseline.choice(variants_);
        baseline.allow_keys({"variant", "metric", "threads"});
        if (const Data* variant = baseline.find("variant")) (void)variant->choice(variants_);
        if (const Data* metric = baseline.find("metric")) (void)metric->choice(metrics_);
        const Data* threads = baseline.find("threads");
        if (threads != nullptr && std::ranges::count(axis_values(root_.get("threads", 1)), *threads) == 0)
            threads->fail(fmt::format("nothing runs on {}", counted(threads->whole(), "thread")));
    }

private:
    /// A filter may name what a smaller profile leaves out, so only names that never exist are faults.
    void check_filter(const Data& table) const {
        const Data where = table.get("where", Data::table());
        where.allow_keys(joined(columns_, {"n"}));
        check_choices(where, "input", input_labels(root_, vocabulary_.only_input));
        check_choices(where, "variant", variants_);
        check_choices(where, "metric", measure_names());
        for (const Data& member : where.members()) {
            for (const Data& value : member.each()) {
                if (!value.is(Data::Type::text)) (void)value.number();
            }
        }
    }

    void check_statistic(const Data& table) const {
        const Data statistic = table.get("statistic", "mean");
        const std::size_t chosen = statistic.choice(
            {"speedup", "difference", "mean", "median", "deviation", "min", "max", "exponent"});
        if (chosen < 2 && root_.get("summary", Data::table()).find("baseline") == nullptr)
            statistic.fail(fmt::format("'{}' needs a baseline in [summary]", statistic.text()));
    }

    /// A quantity against a column: a line plot, a box plot or a table.
    void check_quantity(const Data& plot, bool takes_properties) const {
        const Data properties = root_.at("measure").get("properties", Data::list());
        const std::vector<std::string> measured =
            takes_properties ? properties.texts() : std::vector<std::string>();
        (void)plot.at("x").choice(joined(columns_, viewed(measured)));
        (void)plot.at("y").choice(quantities_);
        check_choices(plot, "series", columns_);
        check_choices(plot, "facet", columns_);
        check_statistic(plot);
    }

    void check_plot(const Data& plot) const {
        const Names types =
            vocabulary_.kind == Kind::distribution
                ? Names{"histogram", "scatter", "heatmap", "mds", "line", "box", "table", "correlations"}
                : Names{"line", "box", "table"};
        const std::string_view type = types[plot.get("type", types[0]).choice(types)];
        const Names of_all{"type", "name", "title", "caption", "where", "names"};
        const Names of_figures =
            joined(joined(of_all, look_keys()), {"x_label", "y_label", "x_range", "y_range"});
        if (type == "line") {
            plot.allow_keys(joined(of_figures, {"x", "y", "series", "facet", "statistic", "log"}));
            (void)plot.get("log", "none").choice({"none", "x", "y", "xy"});
            check_quantity(plot, true);
        } else if (type == "box") {
            plot.allow_keys(joined(of_figures, {"x", "y", "series", "facet", "log"}));
            (void)plot.get("log", "none").choice({"none", "y"});
            check_quantity(plot, false);
            if (vocabulary_.kind == Kind::distribution) (void)plot.at("y").choice({"distance"});
        } else if (type == "table") {
            plot.allow_keys(joined(of_all, {"x", "y", "series", "statistic", "x_label", "intervals"}));
            (void)plot.get("intervals", true).flag();
            check_quantity(plot, false);
        } else if (type == "correlations") {
            plot.allow_keys(of_all);
            if (metrics_.size() < 2) plot.fail("correlations need two measures or more");
        } else if (type == "scatter") {
            plot.allow_keys(joined(of_figures, {"x", "y"}));
            if (plot.at("x").choice(metrics_) == plot.at("y").choice(metrics_))
                plot.fail("x and y must differ");
        } else if (type == "histogram") {
            plot.allow_keys(joined(of_figures, {"bin_width"}));
            (void)plot.get("bin_width", 1).positive();
        } else {
            plot.allow_keys(of_figures);
            if (!vocabulary_.has_matrices) plot.fail("this plot needs keep_matrix = true in [measure]");
        }
        check_texts(plot, {"title", "caption", "x_label", "y_label"});
        for (const char* axis : {"x", "y"}) check_range(plot, axis);
        check_look(plot);
        check_filter(plot);
    }

    const Data& root_;
    const Vocabulary& vocabulary_;
    Names metrics_;
    Names quantities_;
    Names columns_;  // those of summary.csv that tell its rows apart
    Names variants_{"auto"};
};

}  // namespace

void check_presentation(const Data& root, const Vocabulary& vocabulary) {
    const PresentationCheck check(root, vocabulary);
    const Data summary = root.get("summary", Data::table());
    summary.allow_keys(summary_keys());
    (void)summary.get("fit_from", 0).whole();
    if (const Data* baseline = summary.find("baseline")) check.check_baseline(*baseline);
    const Data figure = root.get("figure", Data::table());
    figure.allow_keys(look_keys());
    check_look(figure);
    check_texts(root, {"title", "description"});
    check.check_plots();
    check.check_paper_values();
}

}  // namespace retic::harness
