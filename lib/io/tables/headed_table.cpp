#include "lib/io/tables/headed_table.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/records/sketch.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/names.hpp"

namespace retic {

HeadedTable::HeadedTable(std::string_view text, char separator)
    : rest_(text),
      separator_(separator),
      width_(split_row(take_row_text(rest_, separator), separator, header_)) {}

std::optional<std::size_t> HeadedTable::find(std::string_view heading) const {
    auto found = std::ranges::find(header_, heading, &Cell::value);
    if (found == header_.end()) {
        found = std::ranges::find_if(header_, [&](const Cell& cell) {
            return std::ranges::equal(trimmed(cell.text), heading, {}, to_lower, to_lower);
        });
    }
    if (found == header_.end()) return std::nullopt;
    return found - header_.begin();
}

std::size_t HeadedTable::at(std::string_view heading) const {
    const std::optional<std::size_t> column = find(heading);
    if (!column) {
        std::vector<std::string_view> headings;
        for (const Cell& cell : header_) headings.push_back(cell.text);
        std::erase(headings, "");
        throw Damage(header_[0].text.data(), unknown_name("column", heading, headings));
    }
    const std::string_view text = header_[*column].text;
    if (std::ranges::count(header_, text, &Cell::text) > 1)
        throw Damage(text.data(), fmt::format("two columns have the heading {}", excerpt(text)));
    return *column;
}

bool HeadedTable::next() {
    while (!rest_.empty()) {
        check_interruption();
        line_ = take_row_text(rest_, separator_);
        cells_ = split_row(line_, separator_, row_);
        // In a table of one column, quotes alone are how a missing value is written.
        if (row_.empty() && (width_ > 1 || trimmed(line_).empty())) continue;
        if (is_comment_line(line_) && (cells_ != width_ || width_ == 1) && !line_.starts_with("#N/A"))
            continue;
        if (std::ranges::equal(row_, header_, {}, &Cell::text, &Cell::text)) continue;
        if (!shift_) {
            const bool is_one_more = cells_ == width_ + 1 && row_.size() > header_.size();
            shift_ = is_one_more && (row_[0].text == "1" || row_[0].quote != 0) && width_ > 1 ? 1 : 0;
        }
        if (*shift_ > 0 && !row_.empty()) row_.erase(row_.begin());
        cells_ -= *shift_;
        return true;
    }
    return false;
}

std::string HeadedTable::fault() const {
    if (std::ranges::any_of(row_, &Cell::is_cut)) return "a quote does not close at the end of its cell";
    const auto is_bare_newick = [](const Cell& cell) {
        return cell.quote == 0 && cell.text.starts_with('(');
    };
    const auto is_unbalanced = [&](const Cell& cell) {
        return is_bare_newick(cell) &&
               std::ranges::count(cell.text, '(') > std::ranges::count(cell.text, ')');
    };
    const auto network = std::ranges::find_if(row_, is_bare_newick);
    // The semicolon that ends a network adds a cell, which may pass for an empty one at the end.
    const bool is_pushed = separator_ == ';' && cells_ > width_ && row_.end() - network > 1;
    if (row_.size() > width_ || is_pushed || (shift_ > 0 && cells_ < width_)) {
        return fmt::format("the row has {}, and the header {}; a cell with the separator in it needs quotes",
                           counted(cells_, "cell"), width_);
    }
    if (separator_ == ',' && std::ranges::any_of(row_, is_unbalanced))
        return "the commas of a network have split its cell, which needs quotes";
    return {};
}

}  // namespace retic
