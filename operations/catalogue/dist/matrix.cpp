#include <fmt/format.h>

#include <algorithm>

#include "lib/io/writing/table.hpp"
#include "lib/support/combinations.hpp"
#include "operations/catalogue/dist/pairs.hpp"

namespace retic::operations {
namespace {

class MatrixFormat {
public:
    explicit MatrixFormat(std::string_view format) : phylip_(format == "phylip") {}

    [[nodiscard]] std::string head(std::span<const Slot> columns) const {
        if (phylip_) return fmt::format("{}\n", columns.size());
        std::string text;
        for (const Slot& column : columns) text += '\t' + tsv_cell(*column.name);
        return text + '\n';
    }

    /// PHYLIP's names have at least ten columns, and end at a blank. None is cut short.
    [[nodiscard]] std::string label(const Slot& slot) const {
        std::string name = tsv_cell(*slot.name);
        if (!phylip_) return name;
        std::ranges::replace(name, ' ', '_');
        return fmt::format("{:<10}", name);
    }

    void append(const Value& value, std::string& text) const {
        text += phylip_ ? ' ' : '\t';
        value.append_to(text);
    }

private:
    bool phylip_;
};

void write_rectangle(const PairSource& pairs, const Lineup& lineup, const MatrixFormat& format,
                     Outlet& outlet) {
    outlet.write(format.head(lineup.columns()));
    const std::size_t first_column = lineup.rows().size();
    const auto produce = [&](std::size_t part, std::string& text) {
        const auto add = [&](std::size_t row, std::size_t column, const Value& value) {
            if (column == first_column) text += format.label(lineup.slots()[row]);
            format.append(value, text);
            if (column + 1 == lineup.slots().size()) text += '\n';
        };
        const auto add_gap = [&](std::size_t row, std::size_t column) { add(row, column, {}); };
        if (part == pairs.part_count()) return lineup.visit_last_gaps(add_gap);
        pairs.visit(part, [&](const Segment& segment) {
            for (std::size_t i = 0; i < segment.size; ++i) {
                if (lineup.has_gaps()) lineup.visit_gaps_before(segment.row, segment.first + i, add_gap);
                add(lineup.slot_of(segment.row), lineup.slot_of(segment.first + i), segment.values[0][i]);
            }
        });
    };
    outlet.write(pairs.part_count() + 1, produce);
}

void write_square(const PairSource& pairs, const Lineup& lineup, const MatrixFormat& format, Outlet& outlet) {
    const Roster& slots = lineup.slots();
    std::vector<Value> triangle(static_cast<std::size_t>(pair_count(slots.size())));
    const auto store = [&](std::size_t part, std::string& /*text*/) {
        pairs.visit(part, [&](const Segment& segment) {
            for (std::size_t i = 0; i < segment.size; ++i)
                triangle[pair_index(lineup.slot_of(segment.first + i), lineup.slot_of(segment.row))] =
                    segment.values[0][i];
        });
    };
    outlet.write(pairs.part_count(), store);
    outlet.write(format.head(slots));
    const auto produce = [&](std::size_t row, std::string& text) {
        const Value own = slots[row].network != nullptr ? Value::integer(0) : Value();
        text += format.label(slots[row]);
        for (std::size_t column = 0; column < slots.size(); ++column) {
            format.append(
                row == column ? own : triangle[pair_index(std::max(row, column), std::min(row, column))],
                text);
        }
        text += '\n';
    };
    outlet.write(slots.size(), produce);
}

}  // namespace

void give_matrix(const PairSource& pairs, const Lineup& lineup, Outlet& outlet) {
    (lineup.has_two_sides() ? write_rectangle : write_square)(pairs, lineup, MatrixFormat(outlet.format()),
                                                              outlet);
    outlet.finish();
}

}  // namespace retic::operations
