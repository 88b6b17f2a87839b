#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The one reader of delimited tables, with the quoting of RFC 4180.
namespace retic {

/// One cell of a delimited table, without its quotes and the blanks around it.
struct Cell {
    std::string_view text;
    char quote = 0;

    /// The text with each doubled quote made single.
    [[nodiscard]] std::string value() const;
    /// It begins with a quote that does not close at its end.
    [[nodiscard]] bool is_cut() const { return quote == 0 && text.starts_with('"'); }
};

using Row = std::vector<Cell>;

/// The tab, semicolon, comma or bar that separates the cells of `line`, or else a space for runs of blanks.
char separator_of(std::string_view line);

/// Takes the next row off `text`: a line, or several where a cell in double quotes holds line ends.
std::string_view take_row_text(std::string_view& text, char separator);

/// Fills `row` with the cells of `line`, up to the last one that is not empty. Gives the number of all.
std::size_t split_row(std::string_view line, char separator, Row& row);

/// A line that begins with # or //, or is the fence of a Markdown block.
bool is_comment_line(std::string_view line);

}  // namespace retic
