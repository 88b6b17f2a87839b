#include "operations/options/shared.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/metrics/registry.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic::operations {

void declare_input(Options& options, InputRequest& request) {
    options.add_group("input", "input", [&] {
        options.add("from", request.format, "Format of the input, if its content does not tell it")
            .one_of(input_formats())
            .in_python("from_");
        options
            .add("outgroup", request.outgroup,
                 "Root each network on the edge to those of these taxa that it has")
            .of_type(Type::list)
            .shown_as("TAXON,...");
        options.add("rename", request.rename, "Table of old and new taxon names, a pair per line")
            .of_type(Type::names);
        options
            .add("burnin", request.burnin, "Leave out each file's first N networks, or a share: 0.25 or 25%")
            .of_type(Type::amount);
        options.add("every", request.every, "Keep one network in N, after the burn-in");
        options.add("first", request.first,
                    "Keep one network of each file: a report's best, or else the first after the burn-in");
        options.add("role", request.role, "Keep only the networks that have this role in a program's report")
            .one_of({role_names.begin() + 1, role_names.end()});
        options
            .add("column", request.columns,
                 "Read the networks in this column of a CSV or TSV table; dist compares two, row by row")
            .shown_as("NAME");
        options
            .add("keep-taxa", request.keep_taxa,
                 "Restrict each network to these taxa; @FILE reads them from a file")
            .of_type(Type::list)
            .shown_as("TAXON,...");
        options
            .add("drop-taxa", request.drop_taxa,
                 "Take these taxa out of each network, after rooting; @FILE reads them from a file")
            .of_type(Type::list)
            .shown_as("TAXON,...");
        options.add("min-gamma", request.min_gamma, "Remove the minor hybrid edges with a gamma below this")
            .of_type(Type::amount)
            .shown_as("G");
        options.add("fold", request.fold,
                    "Read a tree with repeated taxa as a network, in which equal subtrees are one");
        options.add("strict", request.strict,
                    "Make an error of any guess, and of any loss of a name or a network");
        options.add("skip-bad", request.skip_bad,
                    "Go on past networks and files that cannot be read or rooted, and count them");
        options.add("as-written", request.as_written,
                    "Keep one-child nodes, and leaves with several parents");
    });
}

Option& declare_carry(Options& options, std::vector<std::string>& columns) {
    return options
        .add("carry", columns, "Copy these columns of the table that the networks are in to the result")
        .shown_as("NAME,...");
}

void Comparing::declare_measures(Options& options) {
    std::vector<std::string_view> names;
    for (const Measure& measure : retic::measures()) names.push_back(measure.name);
    options.add("measure", measures, "Any of " + list_names(names))
        .alias("m")
        .alias("metric")
        .in_python("measures")
        .in_config("measure.metric");
}

void Comparing::declare_variants(Options& options) {
    options.add("variant", variants, "Algorithm, for all measures or one for each; see 'retic list'")
        .in_config("measure.variants");
}

void Comparing::declare(Options& options) {
    options.add_group("comparing", "measure", [&] {
        options.add("exact", exact, "Use no fingerprints, which can err, though hardly ever");
        options.add("halve", halve, "Give half of each count, as some papers and programs do");
        options
            .add("normalize", normalize,
                 "Divide by the features in both networks, or by the class's diameter; or average the two "
                 "networks' shares")
            .one_of({"none", "size", "diameter", "mean"});
        options.add("taxa", taxa, "If taxa differ: refuse, restrict each pair, or compare as they are")
            .one_of({"same", "common", "union"});
    });
}

DistanceRequest Comparing::request(std::string_view measure, const std::string& variant) const {
    if (halve && normalize != "none")
        throw UsageError(fmt::format("{} and {} exclude each other", mention("halve"), mention("normalize")));
    DistanceRequest request{&find_measure(measure), variant, exact,
                            halve ? Scale::half : scale_named(normalize), taxon_policy_named(taxa)};
    request.check();
    return request;
}

std::vector<DistanceRequest> Comparing::requests() const {
    if (variants.size() > 1 && variants.size() != measures.size())
        throw UsageError(mention("variant") + " takes one name, or one for each measure");
    std::vector<DistanceRequest> all;
    for (const std::string& name : measures) {
        if (std::ranges::count(measures, name) > 1)
            throw UsageError(fmt::format("measure '{}' is named twice", name));
        all.push_back(request(name, variants[variants.size() > 1 ? all.size() : 0]));
    }
    return all;
}

}  // namespace retic::operations
