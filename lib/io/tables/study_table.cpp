#include "lib/io/tables/study_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/newick/newick_reader.hpp"
#include "lib/io/newick/syntax/newick_extent.hpp"
#include "lib/io/tables/headed_table.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

/// Sound or not. Anything else, such as NA or "failed", is no network.
bool holds_network(const Cell& cell) {
    const std::string_view text = trimmed(cell.text);
    return text.starts_with('(') || text.starts_with("[&") || contains(text, ");") || contains(text, "),");
}

/// Unlike a pair of numbers.
bool is_surely_network(const Cell& cell) {
    const std::string_view text = trimmed(cell.text);
    return (text.starts_with('(') || text.starts_with('[')) && contains(text, ",") && contains(text, ")") &&
           (text.ends_with(';') || std::ranges::count(text, '(') > 1 || contains(text, ":"));
}

/// The parser needs the text without doubled quotes, and with an end, so it reads a copy.
void read_cell(const Cell& cell, Sketch& sketch) {
    const std::string_view copy = sketch.keep(cell.value());
    const auto in_source = [&](const char* place) { return cell.text.data() + (place - copy.data()); };
    try {
        const std::string_view text = trimmed(copy);
        const std::size_t end = std::min(NewickExtent(copy).end(text.data() - copy.data()), copy.size());
        const std::string_view rest = trimmed(copy.substr(end));
        read_newick(copy, sketch);
        if (!rest.empty() && copy[end - 1] == ';')
            throw Damage(rest.data(), fmt::format("{} follows the network in its cell", excerpt(rest)));
    } catch (const Damage& damage) {
        throw Damage(in_source(damage.place()), damage.what());
    }
    for (auto* places : {&sketch.places, &sketch.bracketed})
        std::ranges::transform(*places, places->begin(), in_source);
}

Contents scan_rows(HeadedTable table, const std::vector<std::size_t>& columns, const TableRequest& request,
                   Contents contents) {
    std::vector<std::size_t> carried;
    for (const std::string& heading : request.carry) carried.push_back(table.at(heading));
    for (const std::size_t column : columns) contents.columns.push_back(table.header()[column].value());
    std::size_t short_rows = 0;
    std::size_t first_short = 0;
    for (std::size_t number = 1; table.next(); ++number) {
        const std::string fault = table.fault();
        if (table.is_short() && fault.empty() && short_rows++ == 0) first_short = number;
        auto cells = carried.empty() ? nullptr : std::make_shared<std::vector<std::string>>();
        for (const std::size_t column : carried)
            cells->push_back(fault.empty() ? table.cell(column).value() : "");
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const Cell cell = table.cell(columns[i]);
            if (!fault.empty()) {
                contents.add(Damage(table.line().data(), fault));
            } else if (holds_network(cell)) {
                contents.add(cell.text.data(), [cell](Sketch& sketch) { read_cell(cell, sketch); });
            } else if (columns.size() == 1) {
                contents.add(table.line().data(), nullptr);
            } else {
                continue;
            }
            Entry& entry = contents.entries.back();
            entry.row = number;
            entry.column = i;
            entry.provenance.carried = cells;
        }
    }
    if (short_rows > 0) {
        contents.doubts.push_back(
            fmt::format("{} fewer cells than the header, first row {}; the last ones were taken as empty",
                        counted(short_rows, "row has", "rows have"), first_short));
    }
    return contents;
}

/// Tries the lines that a header may be on, each with the separators, until `scan` gives something.
template <class Scan>
std::optional<Contents> try_headers(std::string_view text, std::string_view separators, const Scan& scan) {
    constexpr std::size_t most_title_lines = 10;
    constexpr std::size_t most_comment_lines = 100;
    Contents above;
    for (std::size_t tried = 0;
         !text.empty() && above.other_lines <= most_title_lines && tried < most_comment_lines;) {
        const std::string_view rest = text;
        const std::string_view line = trimmed(take_line(text));
        if (line.find_first_not_of(",;\t\" ") == std::string_view::npos) continue;
        if (line.starts_with('(') || contains(line, ");") || contains(line, "((")) break;
        ++tried;
        for (const char separator : separators) {
            const HeadedTable table(rest, separator);
            if (table.header().size() < (separator == '\n' ? 1 : 2)) continue;
            if (std::optional<Contents> contents = scan(table, above)) return contents;
        }
        if (!is_comment_line(line) && !starts_with_keyword(line, "sep=")) above.pass_over(line);
    }
    return std::nullopt;
}

/// None unless every row has the header's cells. The last may be cut short, as in a log that is being
/// written.
std::vector<std::size_t> columns_of_networks(HeadedTable table) {
    const auto is_number = [](const Cell& cell) { return parse_number(cell.text).has_value(); };
    if (std::ranges::all_of(table.header(), is_number)) return {};
    std::vector<bool> has_network(table.header().size());
    for (bool was_odd = false; table.next();) {
        if (was_odd) return {};
        was_odd = table.is_short() || !table.fault().empty();
        for (std::size_t i = 0; i < std::min(has_network.size(), table.row().size()) && !was_odd; ++i)
            has_network[i] = has_network[i] || is_surely_network(table.row()[i]);
    }
    std::vector<std::size_t> columns;
    for (std::size_t i = 0; i < has_network.size(); ++i) {
        if (has_network[i]) columns.push_back(i);
    }
    return columns;
}

}  // namespace

std::optional<Contents> scan_named_column(std::string_view text, const TableRequest& request) {
    return try_headers(text, "\t;,| \n",
                       [&](const HeadedTable& table, const Contents& above) -> std::optional<Contents> {
                           if (!table.find(request.columns[0])) return std::nullopt;
                           // A sentence may have the word too.
                           HeadedTable below = table;
                           if (table.separator() == ' ' && table.header()[0].quote == 0 &&
                               (!below.next() || below.is_short() || !below.fault().empty()))
                               return std::nullopt;
                           std::vector<std::size_t> columns;
                           for (const std::string& heading : request.columns)
                               columns.push_back(table.at(heading));
                           return scan_rows(table, {columns.at(request.chosen)}, request, above);
                       });
}

std::optional<Contents> scan_unnamed_columns(std::string_view text, const TableRequest& request) {
    return try_headers(
        text, "\t;,|", [&](const HeadedTable& table, const Contents& above) -> std::optional<Contents> {
            const std::vector<std::size_t> columns = columns_of_networks(table);
            if (columns.empty()) return std::nullopt;
            for (const std::string& heading : request.columns) (void)table.at(heading);
            Contents contents = scan_rows(table, columns, request, above);
            if (columns.size() > 1) {
                contents.doubts.push_back(fmt::format(
                    "read the networks of the columns {} as one list, row by row; {} picks one column",
                    list_names({contents.columns.begin(), contents.columns.end()}, 10),
                    mention("column", "NAME")));
            }
            return contents;
        });
}

}  // namespace retic
