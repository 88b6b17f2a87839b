#include "lib/io/text/row.hpp"

#include <algorithm>

#include "lib/io/text/quoting.hpp"
#include "lib/io/text/text.hpp"

namespace retic {
namespace {

bool separates(char c, char separator) {
    return c == '\n' || (separator == ' ' ? is_blank(c) : c == separator);
}

/// The position after the quote that closes the one at the start. Only double quotes may hold a line end.
std::size_t end_of_quotes(std::string_view text) {
    if (!text.starts_with('"') && !text.starts_with('\'')) return unclosed;
    for (std::size_t at = 1; at < text.size() && (text[at] != '\n' || text[0] == '"'); ++at) {
        if (text[at] == text[0] && (++at == text.size() || text[at] != text[0])) return at;
    }
    return unclosed;
}

/// Takes a cell off `text`, and leaves the separator. A quote that does not enclose the whole cell is text.
Cell take_cell(std::string_view& text, char separator) {
    const auto skip_blanks = [&](std::size_t at) {
        while (at < text.size() && is_blank(text[at]) && !separates(text[at], separator)) ++at;
        return at;
    };
    text.remove_prefix(skip_blanks(0));
    const std::size_t close = end_of_quotes(text);
    std::size_t end = close == unclosed ? 0 : skip_blanks(close);
    Cell cell;
    if (close != unclosed && (end == text.size() || separates(text[end], separator))) {
        cell = {text.substr(1, close - 2), text[0]};
    } else {
        end = std::ranges::find_if(text, [&](char c) { return separates(c, separator); }) - text.begin();
        cell = {trimmed(text.substr(0, end))};
    }
    text.remove_prefix(end);
    return cell;
}

}  // namespace

std::string Cell::value() const {
    return quote == 0 ? std::string(text) : undoubled(text, quote);
}

char separator_of(std::string_view line) {
    Row row;
    for (const char separator : {'\t', ';', ',', '|'}) {
        if (line.find(separator) == std::string_view::npos) continue;
        split_row(line, separator, row);
        const auto filled = std::ranges::count_if(row, [](const Cell& cell) { return !cell.text.empty(); });
        if ((filled > 1 || row.empty()) && std::ranges::none_of(row, &Cell::is_cut)) return separator;
    }
    return ' ';
}

std::string_view take_row_text(std::string_view& text, char separator) {
    std::string_view rest = text;
    if (!contains(take_line(rest), "\"")) return take_line(text);
    for (rest = text; take_cell(rest, separator), !rest.empty() && rest[0] != '\n';) rest.remove_prefix(1);
    const std::string_view row(text.data(), rest.data());
    text = rest.substr(rest.empty() ? 0 : 1);
    return row;
}

std::size_t split_row(std::string_view line, char separator, Row& row) {
    row.clear();
    while (true) {
        if (separator == ' ') line = trimmed(line);
        row.push_back(take_cell(line, separator));
        if (line.empty()) break;
        line.remove_prefix(1);
    }
    const std::size_t cells = row.size();
    while (!row.empty() && row.back().text.empty()) row.pop_back();
    return cells;
}

bool is_comment_line(std::string_view line) {
    line = trimmed(line);
    return line.starts_with('#') || line.starts_with("//") || line.starts_with("```");
}

}  // namespace retic
