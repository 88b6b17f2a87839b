#pragma once

#include <optional>

#include "lib/io/text/row.hpp"

namespace retic {

/// The rows below one line of a text, if that is taken as the header.
class HeadedTable {
public:
    /// `text` begins with the header. The separator '\n' makes each row one cell.
    HeadedTable(std::string_view text, char separator);

    [[nodiscard]] const Row& header() const { return header_; }
    [[nodiscard]] char separator() const { return separator_; }
    /// By its heading or, failing that, by one that differs in case alone.
    [[nodiscard]] std::optional<std::size_t> find(std::string_view heading) const;
    /// The same, but throws Damage if no column or several have it.
    [[nodiscard]] std::size_t at(std::string_view heading) const;

    /// Moves to the next row, past empty ones, comments and repeats of the header. False at the end.
    bool next();
    [[nodiscard]] std::string_view line() const { return line_; }
    [[nodiscard]] const Row& row() const { return row_; }
    [[nodiscard]] Cell cell(std::size_t column) const { return column < row_.size() ? row_[column] : Cell{}; }
    [[nodiscard]] bool is_short() const { return cells_ < header_.size(); }
    /// Why the row's cells may not stand below their headings; empty if nothing says so.
    [[nodiscard]] std::string fault() const;

private:
    std::string_view rest_;
    char separator_;
    Row header_;
    std::size_t width_;  // with any empty headings at the end
    /// The cells before the first heading: R's write.table gives row names none.
    std::optional<std::size_t> shift_;
    std::string_view line_;
    Row row_;
    std::size_t cells_ = 0;
};

}  // namespace retic
