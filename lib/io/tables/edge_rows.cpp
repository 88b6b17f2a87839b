#include "lib/io/tables/edge_rows.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/records/named_graph.hpp"
#include "lib/io/text/text.hpp"
#include "lib/io/text/tsv_cell.hpp"

namespace retic {
namespace {

/// A word that a list may have in place of a value. Any other could be the second half of a name.
std::optional<HybridKind> kind_of_edge(std::string_view word) {
    if (is_keyword(word, {"transfer", "lgt", "hgt", "horizontal"})) return HybridKind::transfer;
    if (is_keyword(word, {"recombination"})) return HybridKind::recombination;
    if (is_keyword(word, {"tree", "vertical", "hybrid", "hybridization", "reticulation", "reticulate"}))
        return HybridKind::hybridization;
    return std::nullopt;
}

class TableParser {
public:
    TableParser(const EdgeLayout& layout, Sketch& sketch)
        : layout_(layout), columns_(layout.columns), sketch_(sketch), graph_(sketch) {}

    void parse(std::span<const EdgeRow> rows) {
        for (const EdgeRow& row : rows) {
            line_ = row;
            layout_.split(row.text, row_);
            if (const auto cut = std::ranges::find_if(row_, &Cell::is_cut); cut != row_.end())
                fail(cut - row_.begin(), "this quote does not close at the end of its cell");
            check_width();
            add_row();
        }
        graph_.finish();
    }

private:
    [[nodiscard]] Cell cell(std::size_t column) const { return column < row_.size() ? row_[column] : Cell{}; }

    static bool is_missing(const Cell& cell) {
        return cell.text.empty() || (cell.quote == 0 && cell.text == "NA");
    }

    [[noreturn]] void fail(std::size_t column, std::string_view cause) const {
        Row header;
        split_row(layout_.header, layout_.separator, header);
        std::string where = fmt::format("row {}", line_.number);
        if (column != EdgeColumns::none)
            where += ", column " +
                     (column < header.size() ? excerpt(header[column].text) : std::to_string(column + 1));
        throw Damage(column < row_.size() ? row_[column].text.data() : line_.text.data(),
                     fmt::format("{} ({})", cause, where));
    }

    /// A name with a separator in it would shift the cells, and could still give a network.
    void check_width() {
        if (width_ == 0)
            width_ =
                columns_.count > 0 ? columns_.count : std::clamp<std::size_t>(row_.size(), 2, widest_list);
        const bool may_be_short =
            layout_.separator != ' ' && row_.size() >= std::min(columns_.from, columns_.to) + 1;
        const bool may_be_long =
            layout_.separator != ' ' && columns_.count == 0 && row_.size() <= widest_list;
        if (row_.size() == width_ || (row_.size() < width_ ? may_be_short : may_be_long)) return;
        fail(EdgeColumns::none,
             fmt::format("expected {} cells in this row of an edge list but found {}; a name "
                         "with a separator in it needs quotes",
                         width_, row_.size()));
    }

    std::string_view name(const Cell& cell) {
        const bool is_escaped = layout_.separator == '\t' && columns_.count > 0 && contains(cell.text, "\\");
        if (is_escaped) return sketch_.keep(from_tsv_cell(cell.value()));
        return cell.quote != 0 && contains(cell.text, {&cell.quote, 1}) ? sketch_.keep(cell.value())
                                                                        : cell.text;
    }

    [[nodiscard]] EdgeValues values() const {
        EdgeValues values;
        for (std::size_t i = 0; i < edge_fields.size(); ++i) {
            const std::size_t column = columns_.values.at(i);
            std::string text(cell(column).text);
            std::ranges::replace(text, ',', '.');
            if (const auto value = parse_number(text)) {
                values.*edge_fields.at(i).member = *value;
            } else if (const auto kind = kind_of_edge(text);
                       kind && !layout_.has_header() && column + 1 == row_.size()) {
                values.kind = *kind;
            } else if (!text.empty()) {
                fail(column,
                     fmt::format("{} is not a number; a row of an edge list is a parent, a child, and the "
                                 "edge's values",
                                 excerpt(cell(column).text)));
            }
        }
        return values;
    }

    void add_row() {
        const Cell from = cell(columns_.from);
        const Cell to = cell(columns_.to);
        if (to.text.empty()) fail(columns_.to, "this row of an edge list names no child");
        // A table with a row per node gives the root no parent, or itself.
        const bool is_root =
            layout_.has_header() &&
            (is_missing(from) || (from.text == to.text && columns_.label != EdgeColumns::none));
        if (from.text.empty() && !is_root) fail(columns_.from, "this row of an edge list names no parent");
        const NodeId tail = is_root ? no_node : graph_.node(name(from), from.text.data());
        const NodeId head = graph_.node(name(to), to.text.data());
        if (!is_missing(cell(columns_.label))) graph_.set_label(head, name(cell(columns_.label)));
        for (const std::size_t column : columns_.unused) {
            if (column >= row_.size()) break;
            sketch_.pass_over(name(row_[column]));
        }
        if (is_root) return;
        const std::string_view type = cell(columns_.type).text;
        // ADMIXTOOLS 2 makes its names of inner nodes from those of their parents.
        if (type == "admix") sketch_.labelling = Sketch::Labels::no_taxa;
        graph_.add_edge(tail, head, type == "admix" ? EdgeValues{.gamma = values().length} : values());
    }

    const EdgeLayout& layout_;
    const EdgeColumns& columns_;
    Sketch& sketch_;
    NamedGraph graph_;
    EdgeRow line_{};
    Row row_;
    std::size_t width_ = 0;
};

}  // namespace

void read_edge_rows(const EdgeLayout& layout, std::span<const EdgeRow> rows, Sketch& sketch) {
    TableParser(layout, sketch).parse(rows);
}

}  // namespace retic
