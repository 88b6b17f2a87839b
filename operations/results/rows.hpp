#pragma once

#include <cmath>
#include <span>
#include <string>
#include <vector>

#include "lib/metrics/value.hpp"
#include "lib/support/function_ref.hpp"

/// The one writer of tables.
namespace retic::operations {

struct Column {
    enum class Type { text, count, real, flag, names };
    std::string name;
    Type type = Type::text;
};

/// A cell for a front that takes values.
struct Cell {
    bool is_missing = false;
    /// As TSV has it, but for the escapes. So a count is exact at any size.
    std::string text;
    double number = NAN;
    std::vector<std::string> names;
};

enum class TableStyle { tsv, csv, json, cells };

/// A text that stands in many rows, and is therefore quoted only once.
class Label {
public:
    Label(std::string_view text, TableStyle style);

private:
    friend class Rows;
    std::string cell_;  // with the separator after it
};

/// What all the rows of one table share.
class TableLayout {
public:
    TableLayout(const std::vector<Column>& columns, TableStyle style);

    [[nodiscard]] const std::string& head() const { return head_; }
    [[nodiscard]] std::string_view tail() const { return style_ == TableStyle::json ? "\n]\n" : ""; }
    /// A row of JSON comes with the comma before it, which the very first must lose.
    [[nodiscard]] std::string_view as_first(std::string_view rows) const {
        return rows.substr(style_ == TableStyle::json ? 1 : 0);
    }

private:
    friend class Rows;
    TableStyle style_;
    std::string head_;
    std::vector<std::string> keys_;  // what JSON has before each cell
};

/// Takes cells from left to right. A row ends with its last column.
class Rows {
public:
    /// Appends to `text`. Where `spill` is given, it is handed the text whenever that has grown large.
    Rows(const TableLayout& layout, std::string& text,
         const FunctionRef<void(std::string_view)>* spill = nullptr);
    /// For the style `cells`.
    explicit Rows(std::vector<Cell>& cells) : style_(TableStyle::cells), cells_(&cells) {}

    Rows& text(std::string_view text);
    Rows& text(const Label& label) {
        if (cells_ != nullptr) return text(label.cell_);
        open() += label.cell_;
        return advance();
    }
    Rows& value(const Value& value) {
        if (cells_ != nullptr) return keep({value.is_missing(), value.to_string(), value.to_double()});
        if (value.is_missing()) return missing();
        value.append_to(open());
        *text_ += separator_;
        return advance();
    }
    Rows& count(Count count) { return value(Value::integer(count)); }
    /// NaN is missing. As text it has so many significant digits.
    Rows& real(double number, int digits = 10);
    Rows& flag(bool flag);
    /// A list without names is missing.
    Rows& names(std::span<const std::string_view> names);
    Rows& missing();

private:
    std::string& open() {
        if (style_ == TableStyle::json) *text_ += keys_[column_];
        return *text_;
    }
    Rows& advance() {
        if (++column_ < keys_.size()) return *this;
        column_ = 0;
        text_->back() = style_ == TableStyle::json ? '}' : '\n';
        if (spill_ != nullptr) spill_if_large();
        return *this;
    }
    Rows& put(std::string_view written);
    Rows& keep(Cell cell);
    void spill_if_large();

    TableStyle style_;
    char separator_ = ',';
    std::span<const std::string> keys_;
    std::size_t column_ = 0;
    std::string* text_ = nullptr;
    const FunctionRef<void(std::string_view)>* spill_ = nullptr;
    std::vector<Cell>* cells_ = nullptr;
};

/// Throws a Refusal if a front could not hold so many cells.
void check_room_for_cells(double cells);

}  // namespace retic::operations
