#include "operations/results/outlet.hpp"

#include <fmt/format.h>

#include <utility>

#include "lib/io/newick/newick_writer.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/parallel.hpp"

namespace retic::operations {

Outlet::Outlet(Front& front, std::string format, std::string path)
    : front_(front),
      format_(std::move(format)),
      path_(std::move(path)),
      kept_(path_.empty() ? front.kept() : nullptr) {
    if (kept_ == nullptr) output_.emplace(path_);
}

TableStyle Outlet::style() const {
    if (keeps_values()) return TableStyle::cells;
    return format_ == "json" ? TableStyle::json : format_ == "csv" ? TableStyle::csv : TableStyle::tsv;
}

std::vector<Label> Outlet::taxon_labels(const Network& network) const {
    std::vector<Label> labels;
    labels.reserve(network.leaf_count());
    for (const NodeId leaf : network.leaves()) labels.push_back(label(network.label(leaf)));
    return labels;
}

void Outlet::table(const std::vector<Column>& columns, std::size_t parts,
                   FunctionRef<void(std::size_t, Rows&)> fill, std::size_t part_rows) {
    if (keeps_values()) {
        check_room_for_cells(static_cast<double>(parts) * static_cast<double>(part_rows * columns.size()));
        *kept_ = {.kind = "table", .columns = columns, .parts = std::vector<std::vector<Cell>>(parts)};
        return parallel_for(parts, [&](std::size_t part) {
            Rows rows(kept_->parts[part]);
            fill(part, rows);
        });
    }
    const TableLayout layout(columns, style());
    const auto produce = [&](std::size_t part, std::string& text) {
        Rows rows(layout, text);
        fill(part, rows);
        rows.flush();
    };
    write_table(layout, [&](FunctionRef<void(std::string_view)> take) { stream(parts, produce, take); });
}

void Outlet::table(const std::vector<Column>& columns, FunctionRef<void(Rows&)> fill) {
    if (keeps_values()) return table(columns, 1, [&](std::size_t, Rows& rows) { fill(rows); });
    const TableLayout layout(columns, style());
    write_table(layout, [&](FunctionRef<void(std::string_view)> take) {
        std::string text;
        Rows rows(layout, text, &take);
        fill(rows);
        rows.flush();
        take(text);
    });
}

void Outlet::write_table(const TableLayout& layout,
                         FunctionRef<void(FunctionRef<void(std::string_view)>)> rows) {
    write(layout.head());
    bool is_first = true;
    rows([&](std::string_view text) {
        if (!text.empty()) write(std::exchange(is_first, false) ? layout.as_first(text) : text);
    });
    text(layout.tail());
}

void Outlet::networks(std::size_t count, FunctionRef<Network(std::size_t)> make) {
    if (!keeps_values()) {
        write(count, [&](std::size_t i, std::string& line) { line = to_newick(make(i)) + '\n'; });
        return finish();
    }
    if (const auto why = memory_shortfall(2.0 * sizeof(Network) * static_cast<double>(count)))
        throw Refusal(fmt::format("{} networks {}", count, *why));
    std::vector<std::optional<Network>> made(count);
    parallel_for(count, [&](std::size_t i) { made[i] = make(i); });
    kept_->kind = "networks";
    kept_->networks.reserve(count);
    for (std::optional<Network>& network : made) kept_->networks.push_back(std::move(network.value()));
}

void Outlet::networks(FunctionRef<void(FunctionRef<void(Network)>)> list) {
    list([&](Network network) {
        check_interruption();
        keeps_values() ? kept_->networks.push_back(std::move(network)) : write(to_newick(network) + '\n');
    });
    if (!keeps_values()) return finish();
    kept_->kind = "networks";
}

void Outlet::text(std::string_view whole) {
    write(whole);
    finish();
}

void Outlet::write(std::string_view piece) {
    if (output_) return output_->write(piece);
    std::string& text = kept_->text;
    if (const std::size_t size = text.size() + piece.size(); size > text.capacity()) {
        if (const auto why = memory_shortfall(3.0 * static_cast<double>(size)))
            throw Refusal(
                fmt::format("the text {}; {} streams it to a file", *why, mention("output", "FILE")));
    }
    text += piece;
}

void Outlet::write(std::size_t parts, FunctionRef<void(std::size_t, std::string&)> produce) {
    stream(parts, produce, [&](std::string_view text) { write(text); });
}

void Outlet::stream(std::size_t parts, FunctionRef<void(std::size_t, std::string&)> produce,
                    FunctionRef<void(std::string_view)> consume) {
    double done = 0;
    parallel_text(parts, produce, [&](std::string_view text) {
        consume(text);
        front_.show_progress(++done / static_cast<double>(parts));
    });
}

void Outlet::finish() {
    if (output_) return output_->commit();
    kept_->kind = "text";
}

}  // namespace retic::operations
