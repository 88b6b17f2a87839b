#include "operations/results/rows.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "lib/io/text/quoting.hpp"
#include "lib/io/writing/table.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/mention.hpp"

namespace retic::operations {
namespace {

char separator_in(TableStyle style) {
    return style == TableStyle::tsv ? '\t' : ',';
}

std::string quoted_in(TableStyle style, std::string_view text) {
    return (style == TableStyle::json ? json_string : style == TableStyle::csv ? csv_cell : tsv_cell)(text);
}

}  // namespace

Label::Label(std::string_view text, TableStyle style)
    : cell_(style == TableStyle::cells ? std::string(text) : quoted_in(style, text) + separator_in(style)),
      size_(cell_.size()) {
    cell_.resize(std::max(size_, stride));
}

TableLayout::TableLayout(const std::vector<Column>& columns, TableStyle style) : style_(style) {
    for (const Column& column : columns) {
        const std::string name = quoted_in(style, column.name);
        keys_.push_back((keys_.empty() ? ",\n  {" : " ") + name + ": ");
        head_ += name + separator_in(style);
    }
    head_.back() = '\n';
    if (style == TableStyle::json) head_ = "[";
}

Rows::Rows(const TableLayout& layout, std::string& text, const FunctionRef<void(std::string_view)>* spill)
    : style_(layout.style_),
      is_plain_(style_ != TableStyle::json),
      separator_(separator_in(style_)),
      row_end_(is_plain_ ? '\n' : '}'),
      keys_(layout.keys_),
      text_(&text),
      spill_(spill) {}

Rows& Rows::text(std::string_view text) {
    return cells_ != nullptr ? keep({.text = std::string(text)}) : put(quoted_in(style_, text));
}

Rows& Rows::real(double number, int precision) {
    if (std::isnan(number) || (std::isinf(number) && style_ == TableStyle::json)) return missing();
    return digits(fmt::format("{:.{}g}", number, precision), number);
}

Rows& Rows::digits(std::string_view written, double number) {
    return cells_ != nullptr ? keep({.text = std::string(written), .number = number}) : put(written);
}

Rows& Rows::flag(bool flag) {
    if (style_ == TableStyle::json) return put(flag ? "true" : "false");
    const char* word = flag ? "yes" : "no";
    return cells_ != nullptr ? keep({.text = word, .number = flag ? 1.0 : 0.0}) : put(word);
}

Rows& Rows::names(std::span<const std::string_view> names) {
    if (names.empty()) return missing();
    const bool is_json = style_ == TableStyle::json;
    std::string list;
    for (const std::string_view name : names) {
        const bool needs_quotes = name.find_first_of(",'") != std::string_view::npos;
        list += list.empty() ? "" : ",";
        list += is_json ? json_string(name) : needs_quotes ? in_quotes(name, '\'') : std::string(name);
    }
    if (cells_ != nullptr) return keep({.text = std::move(list), .names = {names.begin(), names.end()}});
    return is_json ? put('[' + list + ']') : text(list);
}

Rows& Rows::missing() {
    if (cells_ != nullptr) return keep({.is_missing = true, .text = "NA"});
    return put(style_ == TableStyle::json ? "null" : "NA");
}

void Rows::append(std::string_view bytes) {
    if (std::ssize(bytes) > buffer_.data() + buffer_size - end_) flush();
    if (bytes.size() > buffer_size) {
        *text_ += bytes;
    } else {
        end_ = std::ranges::copy(bytes, end_).out;
    }
}

Rows& Rows::put(std::string_view written) {
    if (!is_plain_) append(keys_[column_]);
    append(written);
    *end_ = separator_;
    return advance(end_ + 1);
}

Rows& Rows::put(const Label& label) {
    const std::string_view cell(label.cell_.data(), label.size_);
    return cells_ != nullptr ? text(cell) : put(cell.substr(0, cell.size() - 1));
}

Rows& Rows::put(const Value& value) {
    if (cells_ != nullptr) return keep({value.is_missing(), value.to_string(), value.to_double()});
    if (value.is_missing()) return missing();
    scratch_.clear();
    value.append_to(scratch_);
    return put(scratch_);
}

Rows& Rows::keep(Cell cell) {
    constexpr std::size_t step = 1 << 16;
    if (cells_->size() % step == step - 1) {
        check_interruption();
        check_room_for_cells(static_cast<double>(cells_->size() + step));
    }
    cells_->push_back(std::move(cell));
    return *this;
}

void Rows::flush() {
    text_->append(buffer_.data(), std::exchange(end_, buffer_.data()) - buffer_.data());
    if (spill_ == nullptr || text_->size() < 1 << 16) return;
    check_interruption();
    (*spill_)(*text_);
    text_->clear();
}

void check_room_for_cells(double cells) {
    constexpr double copies = 3;  // here, in the library's result, and in its caller's own objects
    if (const auto why = memory_shortfall(copies * sizeof(Cell) * cells))
        throw Refusal(fmt::format("the table {}; {} streams it to a file", *why, mention("output", "FILE")));
}

}  // namespace retic::operations
