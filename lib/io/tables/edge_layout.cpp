#include "lib/io/tables/edge_layout.hpp"

#include <algorithm>

#include "lib/io/text/text.hpp"

namespace retic {
namespace {

/// People add remarks to the rows of a list, and NetworkX adds {...}.
std::string_view without_remark(std::string_view line) {
    return line.substr(0, std::min(line.find(" # "), line.find(" {")));
}

/// Whether the ends named in a doubtful header come again as nodes.
bool is_an_edge(const EdgeLayout& layout, const Row& header, std::string_view rest) {
    Row row;
    while (!rest.empty()) {
        split_row(take_filled_line(rest), layout.separator, row);
        for (const Cell& cell : row) {
            if (cell.text == header[layout.columns.from].text || cell.text == header[layout.columns.to].text)
                return true;
        }
    }
    return false;
}

}  // namespace

EdgeLayout EdgeLayout::of_list(std::string_view row) {
    return {.separator = separator_of(without_remark(row))};
}

std::optional<EdgeLayout> EdgeLayout::of_table(std::string_view text) {
    constexpr int most_title_lines = 10;
    Row row;
    for (int i = 0; i <= most_title_lines && !text.empty(); ++i) {
        const std::string_view line = take_filled_line(text);
        if (trimmed(line).starts_with('(')) break;
        EdgeLayout layout{.separator = separator_of(line.substr(0, 1000)), .header = line};
        split_row(line.substr(0, 1000), layout.separator, row);
        const auto columns = header_columns(row);
        if (!columns) continue;
        layout.columns = *columns;
        if (columns->is_doubtful && (i > 0 || is_an_edge(layout, row, text))) continue;
        // A sentence may have "from" and "to" in it too.
        const bool is_sentence = layout.separator == ' ' && row[0].quote == 0 &&
                                 columns->to != columns->from + 1 && columns->from != columns->to + 1;
        if (is_sentence || (layout.separator == ' ' && std::min(columns->from, columns->to) > 1)) continue;
        split_row(take_filled_line(text), layout.separator, row);
        if (row.size() == columns->count + 1 && row[0].text == "1") layout.shift = 1;
        return layout;
    }
    return std::nullopt;
}

std::string_view EdgeLayout::take(std::string_view& text) const {
    return has_header() ? take_row_text(text, separator) : take_line(text);
}

void EdgeLayout::split(std::string_view line, Row& row) const {
    if (has_header()) {
        split_row(line, separator, row);
        return static_cast<void>(row.erase(row.begin(), row.begin() + std::min(shift, row.size())));
    }
    // Lists that people type mix tabs with spaces, and may have arrows.
    line = without_remark(line);
    split_row(line, separator == '\t' && !contains(trimmed(line), "\t") ? ' ' : separator, row);
    std::erase_if(row, [&](const Cell& cell) {
        return cell.quote == 0 && (cell.text == "->" || (cell.text.empty() && separator == '\t'));
    });
}

bool holds_no_cells(std::string_view line) {
    if (line.find_first_not_of(" \t,;\"") != std::string_view::npos) return is_comment_line(line);
    if (!contains(line, "\"")) return true;
    Row row;
    split_row(line, separator_of(line), row);
    return row.empty();
}

std::string_view take_filled_line(std::string_view& text) {
    while (!text.empty()) {
        if (const std::string_view line = take_line(text); !holds_no_cells(line)) return line;
    }
    return {};
}

}  // namespace retic
