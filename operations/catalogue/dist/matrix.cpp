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

    [[nodiscard]] std::string head(const Workload& workload, std::size_t first_column) const {
        if (phylip_) return fmt::format("{}\n", workload.size() - first_column);
        std::string text;
        for (std::size_t i = first_column; i < workload.size(); ++i)
            text += '\t' + tsv_cell(workload[i].name());
        return text + '\n';
    }

    /// PHYLIP's names have at least ten columns, and end at a blank. None is cut short.
    [[nodiscard]] std::string label(const Network& network) const {
        std::string name = tsv_cell(network.name());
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

void write_rectangle(const PairSource& pairs, const MatrixFormat& format, Outlet& outlet) {
    const Workload& workload = pairs.workload();
    outlet.write(format.head(workload, workload.row_count()));
    const auto produce = [&](std::size_t part, std::string& text) {
        pairs.visit(part, [&](const Segment& segment) {
            if (segment.first == workload.row_count()) text += format.label(workload[segment.row]);
            for (const Value& value : segment.values[0]) format.append(value, text);
            if (segment.first + segment.size == workload.size()) text += '\n';
        });
    };
    outlet.write(pairs.part_count(), produce);
}

void write_square(const PairSource& pairs, const MatrixFormat& format, Outlet& outlet) {
    const Workload& workload = pairs.workload();
    std::vector<Value> triangle(pairs.size());
    const auto store = [&](std::size_t part, std::string& /*text*/) {
        pairs.visit(part, [&](const Segment& segment) {
            for (std::size_t i = 0; i < segment.size; ++i) {
                triangle[pair_index(segment.first + i, segment.row)] = segment.values[0][i];
            }
        });
    };
    outlet.write(pairs.part_count(), store);
    outlet.write(format.head(workload, 0));
    const Value zero = Value::integer(0);
    const auto produce = [&](std::size_t row, std::string& text) {
        text += format.label(workload[row]);
        for (std::size_t column = 0; column < workload.size(); ++column) {
            format.append(
                row == column ? zero : triangle[pair_index(std::max(row, column), std::min(row, column))],
                text);
        }
        text += '\n';
    };
    outlet.write(workload.size(), produce);
}

}  // namespace

void give_matrix(const PairSource& pairs, Outlet& outlet) {
    const bool within = pairs.workload().row_count() == pairs.workload().size();
    (within ? write_square : write_rectangle)(pairs, MatrixFormat(outlet.format()), outlet);
    outlet.finish();
}

}  // namespace retic::operations
