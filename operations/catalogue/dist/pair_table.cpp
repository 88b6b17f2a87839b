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
    PairTable(const PairSource& pairs, const Lineup& lineup, const PairColumns& wanted, const Outlet& outlet)
        : workload_(pairs.workload()),
          lineup_(lineup),
          details_(pairs.requests().size()),
          counts_taxa_(wanted.details && pairs.requests()[0].taxa == TaxonPolicy::common) {
        names_.reserve(lineup.slots().size());
        for (const Slot& slot : lineup.slots()) names_.push_back(outlet.label(*slot.name));
        for (std::size_t i = 0; i < details_.size(); ++i) {
            const DistanceRequest& request = pairs.requests()[i];
            columns_.push_back({std::string(request.measure->name),
                                request.gives_counts() ? Column::Type::count : Column::Type::real});
            if (wanted.details) details_[i] = details_of(*request.measure);
            for (const Detail& detail : details_[i]) columns_.push_back({detail.name, Column::Type::count});
        }
        if (counts_taxa_) columns_.push_back({"shared_taxa", Column::Type::count});
        value_columns_ = columns_.size() - 2;

        const bool has_both = !wanted.share_rows && CarriedColumns::has_any(lineup.rows()) &&
                              CarriedColumns::has_any(lineup.columns());
        from_row_ = {wanted.carry, lineup.rows(), has_both ? "_a" : "", columns_};
        if (!wanted.share_rows)
            from_column_ = {wanted.carry, lineup.columns(), has_both ? "_b" : "", columns_};
        has_extras_ = counts_taxa_ || !wanted.carry.empty();
    }

    [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }

    void add(const Segment& segment, Rows& rows) const {
        const std::size_t row = lineup_.slot_of(segment.row);
        const bool has_gaps = lineup_.has_gaps();
        for (std::size_t i = 0; i < segment.size; ++i) {
            if (has_gaps)
                lineup_.visit_gaps_before(segment.row, segment.first + i,
                                          [&](std::size_t a, std::size_t b) { add_gap(a, b, rows); });
            const std::size_t column = has_gaps ? lineup_.slot_of(segment.first + i) : segment.first + i;
            rows.text(names_[row]).text(names_[column]);
            for (std::size_t measure = 0; const std::vector<Detail>& details : details_) {
                const Value& value = segment.values[measure][i];
                rows.value(value);
                for (const Detail& detail : details)
                    value.is_missing() ? rows.missing()
                                       : rows.count(detail.count(segment.comparisons[measure][i]));
                ++measure;
            }
            if (!has_extras_) continue;
            if (counts_taxa_)
                rows.count(common_taxa(workload_[segment.row], workload_[segment.first + i]).size());
            add_carried(row, column, rows);
        }
    }

    void add_gap(std::size_t row, std::size_t column, Rows& rows) const {
        rows.text(names_[row]).text(names_[column]);
        for (std::size_t i = 0; i < value_columns_; ++i) rows.missing();
        add_carried(row, column, rows);
    }

private:
    void add_carried(std::size_t row, std::size_t column, Rows& rows) const {
        from_row_.write(lineup_.slots()[row], rows);
        from_column_.write(lineup_.slots()[column], rows);
    }

    const Workload& workload_;
    const Lineup& lineup_;
    std::vector<Label> names_;
    std::vector<std::vector<Detail>> details_;  // by measure
    bool counts_taxa_;
    bool has_extras_ = false;
    std::size_t value_columns_ = 0;
    CarriedColumns from_row_;
    CarriedColumns from_column_;
    std::vector<Column> columns_{{"a"}, {"b"}};
};

}  // namespace

void give_pair_table(const PairSource& pairs, const Lineup& lineup, const PairColumns& wanted,
                     Outlet& outlet) {
    const PairTable table(pairs, lineup, wanted, outlet);
    const auto fill = [&](std::size_t part, Rows& rows) {
        if (part < pairs.part_count())
            return pairs.visit(part, [&](const Segment& segment) { table.add(segment, rows); });
        lineup.visit_last_gaps(
            [&](std::size_t row, std::size_t column) { table.add_gap(row, column, rows); });
    };
    outlet.table(table.columns(), pairs.part_count() + (lineup.has_gaps() ? 1 : 0), fill, pairs.part_size());
}

}  // namespace retic::operations
