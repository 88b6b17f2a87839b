#include <fmt/format.h>

#include "lib/metrics/taxon_sets.hpp"
#include "operations/catalogue/dist/pairs.hpp"

namespace retic::operations {
namespace {

/// A count that the option "details" adds.
struct Detail {
    std::string name;
    Count (*count)(const Comparison&);
};

std::vector<Detail> details_of(const Measure& measure) {
    const auto shared_a = [](const Comparison& c) { return c.size_a - c.only_a; };
    if (!measure.detail_names.empty()) {
        return {{std::string(measure.detail_names[0]), [](const Comparison& c) { return c.size_a; }},
                {std::string(measure.detail_names[1]), [](const Comparison& c) { return c.size_b; }},
                {std::string(measure.detail_names[2]), shared_a}};
    }
    const auto named = [&](std::string_view suffix) { return fmt::format("{}_{}", measure.name, suffix); };
    std::vector<Detail> details{{named(measure.matches_one_to_one ? "shared" : "shared_a"), shared_a}};
    if (!measure.matches_one_to_one) {
        details.push_back({named("shared_b"), [](const Comparison& c) { return c.size_b - c.only_b; }});
    }
    details.push_back({named("only_a"), [](const Comparison& c) { return c.only_a; }});
    details.push_back({named("only_b"), [](const Comparison& c) { return c.only_b; }});
    return details;
}

class PairTable {
public:
    PairTable(const PairSource& pairs, bool details, const Outlet& outlet)
        : workload_(pairs.workload()),
          details_(pairs.requests().size()),
          counts_taxa_(details && pairs.requests()[0].taxa == TaxonPolicy::common) {
        names_.reserve(workload_.size());
        for (std::size_t i = 0; i < workload_.size(); ++i)
            names_.push_back(outlet.label(workload_[i].name()));
        for (std::size_t i = 0; i < details_.size(); ++i) {
            const DistanceRequest& request = pairs.requests()[i];
            columns_.push_back({std::string(request.measure->name),
                                request.gives_counts() ? Column::Type::count : Column::Type::real});
            if (details) details_[i] = details_of(*request.measure);
            for (const Detail& detail : details_[i]) columns_.push_back({detail.name, Column::Type::count});
        }
        if (counts_taxa_) columns_.push_back({"shared_taxa", Column::Type::count});
    }

    [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }

    void add(const Segment& segment, Rows& rows) const {
        for (std::size_t i = 0; i < segment.size; ++i) {
            rows.text(names_[segment.row]).text(names_[segment.first + i]);
            for (std::size_t measure = 0; const std::vector<Detail>& details : details_) {
                const Value& value = segment.values[measure][i];
                rows.value(value);
                for (const Detail& detail : details)
                    value.is_missing() ? rows.missing()
                                       : rows.count(detail.count(segment.comparisons[measure][i]));
                ++measure;
            }
            if (counts_taxa_)
                rows.count(common_taxa(workload_[segment.row], workload_[segment.first + i]).size());
        }
    }

private:
    const Workload& workload_;
    std::vector<Label> names_;
    std::vector<std::vector<Detail>> details_;  // by measure
    bool counts_taxa_;
    std::vector<Column> columns_{{"a"}, {"b"}};
};

}  // namespace

void give_pair_table(const PairSource& pairs, bool details, Outlet& outlet) {
    const PairTable table(pairs, details, outlet);
    const auto fill = [&](std::size_t part, Rows& rows) {
        pairs.visit(part, [&](const Segment& segment) { table.add(segment, rows); });
    };
    outlet.table(table.columns(), pairs.part_count(), fill, pairs.part_size());
}

}  // namespace retic::operations
