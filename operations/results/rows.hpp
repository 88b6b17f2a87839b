#pragma once

#include <array>
#include <charconv>
#include <cmath>
#include <cstring>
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
    /// Most cells are copied as this many bytes, which takes no call.
    static constexpr std::size_t stride = 32;
    std::string cell_;  // with the separator after it, and padded to the stride
    std::size_t size_;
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

/// Takes cells from left to right. A row ends with its last column. Writing is most of the time of a large
/// matrix, so short cells gather in a buffer.
class Rows {
public:
    /// Appends to `text`, which is whole after flush(). Where `spill` is given, it is handed the text
    /// whenever that has grown large.
    Rows(const TableLayout& layout, std::string& text,
         const FunctionRef<void(std::string_view)>* spill = nullptr);
    /// For the style `cells`.
    explicit Rows(std::vector<Cell>& cells) : style_(TableStyle::cells), cells_(&cells) {}
    Rows(const Rows&) = delete;

    Rows& text(std::string_view text);
    Rows& text(const Label& label) {
        if (!is_plain_ || label.size_ > Label::stride) return put(label);
        std::memcpy(end_, label.cell_.data(), Label::stride);
        return advance(end_ + label.size_);
    }
    Rows& value(const Value& value) {
        const Count* count = value.count();
        if (!is_plain_ || count == nullptr || *count > UINT32_MAX) return put(value);
        char* const last = std::to_chars(end_, end_ + Label::stride, static_cast<std::uint32_t>(*count)).ptr;
        *last = separator_;
        return advance(last + 1);
    }
    Rows& count(Count count) { return value(Value::integer(count)); }
    /// NaN is missing. As text it has so many significant digits.
    Rows& real(double number, int precision = 10);
    /// A number that is written already.
    Rows& digits(std::string_view written, double number);
    Rows& flag(bool flag);
    /// A list without names is missing.
    Rows& names(std::span<const std::string_view> names);
    Rows& missing();
    void flush();

private:
    static constexpr std::size_t buffer_size = 4096;

    /// After a cell and its separator, which reach up to `end`. It leaves room for a stride.
    Rows& advance(char* end) {
        end_ = end;
        if (++column_ == keys_.size()) {
            column_ = 0;
            end[-1] = row_end_;
        }
        if (end > buffer_.data() + buffer_size) flush();
        return *this;
    }
    void append(std::string_view bytes);
    Rows& put(std::string_view written);
    Rows& put(const Label& label);
    Rows& put(const Value& value);
    Rows& keep(Cell cell);

    TableStyle style_;
    bool is_plain_ = false;  // text with nothing before its cells
    char separator_ = ',';
    char row_end_ = '\n';
    std::span<const std::string> keys_;
    std::size_t column_ = 0;
    std::string* text_ = nullptr;
    const FunctionRef<void(std::string_view)>* spill_ = nullptr;
    std::vector<Cell>* cells_ = nullptr;
    std::string scratch_;
    std::array<char, buffer_size + Label::stride> buffer_;
    char* end_ = buffer_.data();
};

/// Throws a Refusal if a front could not hold so many cells.
void check_room_for_cells(double cells);

}  // namespace retic::operations
