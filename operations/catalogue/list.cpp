#include <fmt/format.h>

#include "generators/registry.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/support/names.hpp"
#include "operations/operation.hpp"

namespace retic::operations {
namespace {

void give_variant_table(Outlet& outlet) {
    const std::vector<Column> columns{{"metric"}, {"variant"},    {"exact", Column::Type::flag},
                                      {"needs"},  {"complexity"}, {"source"}};
    outlet.table(columns, [](Rows& rows) {
        for (const Measure& measure : measures()) {
            for (const Variant& variant : measure.variants) {
                rows.text(measure.name).text(variant.name).flag(variant.exact);
                rows.text(variant.needs).text(variant.complexity).text(variant.source);
            }
        }
    });
}

void give_overview(Outlet& outlet) {
    outlet.write(
        "Measures and their variants, fastest first. * marks those that are not exact.\n"
        "n leaves, m nodes, e edges, h reticulations, level k, spread s, in-degree d, vector width w.\n");
    for (const Measure& measure : measures()) {
        outlet.write(fmt::format("\n{}: {}\n", measure.name, measure.summary));
        for (const Variant& variant : measure.variants) {
            const std::string name = fmt::format("{}{}", variant.name, variant.exact ? "" : "*");
            outlet.write(fmt::format("  {:<13} {}: {}\n", name, variant.source, variant.complexity));
            if (variant.needs != Variant().needs)
                outlet.write(fmt::format("  {:<13} needs {}\n", "", variant.needs));
        }
    }
    outlet.write("\nModels for 'retic generate', and their parameters:\n");
    for (const Model& model : models()) {
        std::vector<std::string_view> names;
        for (const Parameter& parameter : parameters_of(model)) names.push_back(parameter.name);
        outlet.write(
            fmt::format("  {:<15} {}\n  {:<15} {}\n", model.name, model.summary, "", list_names(names)));
    }
    outlet.finish();
}

class List final : public Operation {
public:
    void declare(Options& /*options*/) override {}

    void run(Inputs& /*inputs*/, Outlet& outlet) override {
        const bool is_text = outlet.format() == "text" || (outlet.format().empty() && !outlet.keeps_values());
        (is_text ? give_overview : give_variant_table)(outlet);
    }
};

const Register<List> list({60, "list", "List the measures, their variants, and the random models",
                           "retic list --format tsv", Gives::table, table_formats({"text"}),
                           "A table has a row for each variant; the command line has text without it"});

}  // namespace
}  // namespace retic::operations
