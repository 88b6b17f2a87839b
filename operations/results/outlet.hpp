#pragma once

#include <optional>

#include "lib/io/writing/output.hpp"
#include "lib/network/network.hpp"
#include "operations/results/rows.hpp"

namespace retic::operations {

/// A result as values.
struct Kept {
    /// "table", "networks" or "text"; empty while there is none.
    std::string kind;
    std::vector<Column> columns;
    /// Each part has whole rows.
    std::vector<std::vector<Cell>> parts;
    std::vector<Network> networks;
    std::string text;
};

/// What stands between an operation and its user.
class Front {
public:
    virtual ~Front() = default;
    /// The text may mention options, which the front must spell.
    virtual void note(const std::string& text) = 0;
    /// The share of a long result that is done, which is 1 at its end.
    virtual void show_progress(double /*share*/) {}
    /// Where a result goes that is not written to a file. Null: to standard output.
    virtual Kept* kept() { return nullptr; }
};

/// Takes an operation's notes and its result, which it streams as text or keeps as values.
class Outlet {
public:
    /// Either of `format` and `path` may be empty. Throws an Error if the file cannot be written.
    Outlet(Front& front, std::string format, std::string path);

    void note(const std::string& text) { front_.note(text); }

    [[nodiscard]] const std::string& format() const { return format_; }
    /// Empty or "-" if the result goes to no file.
    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] bool keeps_values() const { return kept_ != nullptr && format_.empty(); }
    [[nodiscard]] Label label(std::string_view text) const { return {text, style()}; }
    /// By rank.
    [[nodiscard]] std::vector<Label> taxon_labels(const Network& network) const;

    // Each of the next five gives the whole result.

    /// `fill` makes each part, on all threads. A part has about `part_rows` rows.
    void table(const std::vector<Column>& columns, std::size_t parts,
               FunctionRef<void(std::size_t, Rows&)> fill, std::size_t part_rows = 1);
    /// `fill` makes all rows, in turn.
    void table(const std::vector<Column>& columns, FunctionRef<void(Rows&)> fill);
    /// As text, a line of extended Newick for each. `make` is called on all threads.
    void networks(std::size_t count, FunctionRef<Network(std::size_t)> make);
    void networks(FunctionRef<void(FunctionRef<void(Network)> take)> list);
    void text(std::string_view whole);

    // A text can also be given in pieces.

    void write(std::string_view piece);
    /// `produce` makes each part, on all threads.
    void write(std::size_t parts, FunctionRef<void(std::size_t, std::string&)> produce);
    /// A file appears only now.
    void finish();

private:
    [[nodiscard]] TableStyle style() const;
    void stream(std::size_t parts, FunctionRef<void(std::size_t, std::string&)> produce,
                FunctionRef<void(std::string_view)> consume);
    void write_table(const TableLayout& layout, FunctionRef<void(FunctionRef<void(std::string_view)>)> rows);

    Front& front_;
    std::string format_;
    std::string path_;
    Kept* kept_;
    std::optional<Output> output_;  // unless the result is kept
};

}  // namespace retic::operations
