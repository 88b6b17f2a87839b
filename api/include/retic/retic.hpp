#pragma once

#include <atomic>
#include <cstddef>
#include <limits>
#include <map>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// Retic's public interface: what is here keeps working in every later release, also in a program that is
/// not compiled again, so no struct ever changes. Measures, variants, formats, properties and options are
/// named by strings, as on the command line, and new ones need no new header.
#pragma GCC visibility push(default)
namespace retic {
inline namespace v1 {

/// Bad input, a wrong name, or networks that a measure does not apply to. The message gives the cause.
class Failure : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct InputOptions {
    std::string format{};    ///< as for --from; empty tells it by the content
    std::string outgroup{};  ///< as for --outgroup: a taxon, or several with commas between
    bool as_written = false;
};

struct DistanceOptions {
    std::string variant = "auto";
    bool exact = false;          ///< use no fingerprints
    std::string scale = "none";  ///< or "half", "size", "diameter", "mean"
    std::string taxa = "same";   ///< or "common", "union"
};

struct Distance {
    double value;      ///< NaN if the networks have too few taxa in common
    std::string text;  ///< as `retic dist` prints it, so an integer is exact at any size
};

struct OperationInput;
struct OperationResult;

/// Networks, numbered from 0 as they are added.
/// The const functions may be called from several threads at once.
class Collection {
public:
    /// Options under the names that they have on the command line, without the dashes before them:
    /// {{"outgroup", "oak"}, {"skip-bad", "yes"}}. A flag is "yes" or "no". An unknown name is a Failure.
    using Options = std::map<std::string, std::string>;
    /// New names for taxa, by their old ones.
    using Names = std::map<std::string, std::string>;

    /// A network as lists. The nodes without children are its leaves, and their labels its taxa.
    struct Graph {
        struct Node {
            std::string id{};  ///< what messages call it
            std::string label{};
        };
        struct Edge {
            static constexpr double absent = std::numeric_limits<double>::quiet_NaN();
            std::size_t parent = 0;  ///< a place in `nodes`
            std::size_t child = 0;
            double length = absent;
            double support = absent;
            double gamma = absent;
        };
        std::string name{};
        std::vector<Node> nodes{};
        std::vector<Edge> edges{};
    };

    /// One network of any collection.
    struct Member {
        const Collection* collection = nullptr;
        std::size_t network = 0;
    };

    /// What a comparison gives besides its values.
    struct Report {
        /// Whether the measure, at this scale, gives whole numbers only.
        bool are_counts = false;
        /// The counts from 2^53 on, which a double may round, in decimal and by their place among the values.
        std::map<std::size_t, std::string> large_counts{};
        /// What the program would print as notes: on arbitrary roots, and on a 0 that proves nothing.
        std::vector<std::string> notes{};
    };

    Collection();
    Collection(Collection&&) noexcept;
    Collection& operator=(Collection&&) noexcept;
    ~Collection();

    /// These six add every network of the input, or none if they throw, and give the number added.
    std::size_t add_file(const std::string& path, const InputOptions& options = {});
    std::size_t add_text(std::string_view text, const InputOptions& options = {});
    /// These three take all the input options of the program, and `names` as a table for --rename.
    std::size_t read(const std::vector<std::string>& paths, const Options& options = {},
                     const Names& names = {});
    std::size_t parse(std::string_view text, const std::string& name, const Options& options = {},
                      const Names& names = {});
    std::size_t add_graph(const Graph& graph, const Options& options = {}, const Names& names = {});
    /// The networks that `retic generate` gives: the options are "count", "seed" and the model's parameters.
    std::size_t generate(std::string_view model, const Options& options);
    /// Adds the network of a snapshot, from this release or an earlier one.
    std::size_t add_snapshot(std::string_view bytes);

    [[nodiscard]] std::size_t size() const;
    [[nodiscard]] std::string name(std::size_t network) const;
    /// Extended Newick, with the lengths and gammas that were read.
    [[nodiscard]] std::string newick(std::size_t network) const;
    /// The root is the first node, and parents come before their children.
    [[nodiscard]] Graph graph(std::size_t network) const;
    /// All that is known of a network, as bytes that every later release takes.
    [[nodiscard]] std::string snapshot(std::size_t network) const;
    /// A column of `retic info`, such as "level". A class is 1 for yes and 0 for no.
    [[nodiscard]] std::size_t property(std::size_t network, std::string_view name) const;
    /// What the program would print as notes about the inputs so far. Only add_file and add_text note an
    /// arbitrary root; otherwise that is left to the comparisons in which it matters.
    [[nodiscard]] std::vector<std::string> notes() const;

    [[nodiscard]] Distance distance(std::size_t a, std::size_t b, std::string_view measure = "rf",
                                    const DistanceOptions& options = {}) const;
    /// All pairs a < b in row order, on all threads. Each network is prepared once.
    [[nodiscard]] std::vector<double> all_distances(std::string_view measure = "rf",
                                                    const DistanceOptions& options = {}) const;

    /// All pairs a < b, and each row against each column, among the networks of any collections. They fill
    /// `values`, which must have a place for each pair, row by row; NaN is for too few taxa in common.
    /// The options are "variant", "exact", "halve", "normalize" and "taxa" of `retic dist`.
    static Report compare_within(const std::vector<Member>& networks, std::span<double> values,
                                 std::string_view measure, const Options& options = {});
    static Report compare_between(const std::vector<Member>& rows, const std::vector<Member>& columns,
                                  std::span<double> values, std::string_view measure,
                                  const Options& options = {});

private:
    friend OperationResult run_operation(std::string_view, const std::vector<std::vector<OperationInput>>&,
                                         const Options&, const Names&);
    struct Contents;
    std::unique_ptr<Contents> contents_;
};

/// A file, one network, or all the networks of a collection, for an operation to read.
struct OperationInput {
    static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();

    OperationInput(std::string file) : path(std::move(file)) {}
    OperationInput(const char* file) : path(file) {}
    OperationInput(Collection::Member one) : member(one) {}
    OperationInput(const Collection& whole) : member{&whole, all} {}

    std::string path{};
    Collection::Member member{};
};

struct OperationResult {
    struct Column {
        std::string name{};
        std::string type{};  ///< "text", "count", "real", "flag" or "names"
    };
    struct Cell {
        bool is_missing = false;
        std::string text{};  ///< as the program prints it, but for escapes, so a count is exact at any size
        double number = 0;   ///< of a count or a real; 1 or 0 for a flag; otherwise NaN
        std::vector<std::string> names{};
    };

    /// Which members hold the result: "table", "networks" or "text". It is "text" also for a table that was
    /// given a "format", and "file" if the option "output" took the result.
    std::string kind{};
    std::vector<Column> columns{};
    std::vector<std::vector<Cell>> rows{};
    Collection networks{};
    std::string text{};
    std::vector<std::string> notes{};
};

/// Does what the command of this name does, such as "dist" or "support", with all its options.
/// `inputs` has a list for each of its arguments of the type "networks", as far as they are given. Networks
/// that follow each other there count as one file. `names` is a table for the option "rename".
OperationResult run_operation(std::string_view name, const std::vector<std::vector<OperationInput>>& inputs,
                              const Collection::Options& options = {}, const Collection::Names& names = {});

/// What the library in use offers. A later release may add to any list here, and may have more types.
struct Catalogue {
    struct Option {
        std::string name{};
        std::string keyword{};  ///< its name in Python
        /// "flag", "count", "number", "amount" (a number, or a share such as 25%), "text", "list" (with
        /// commas), "file", "names" (a file, or a Names table) or "networks" (an input).
        std::string type{};
        std::string help{};
        std::string default_value{};  ///< empty if there is none
        std::vector<std::string> choices{};
        std::string group{};       ///< "input" or "comparing" for those that Collection's own calls take too
        bool is_argument = false;  ///< a command gives it by its place
        bool is_required = false;
        bool changes_result = false;  ///< with it, the result is of another kind
    };
    struct Operation {
        std::string name{};
        std::string summary{};
        std::string gives{};  ///< "table", "networks", "text" or "picture", which is text in SVG
        std::vector<Option> options{};
    };
    struct Measure {
        std::string name{};
        std::string summary{};
        std::vector<std::string> variants{};
    };

    std::vector<Operation> operations{};
    std::vector<Measure> measures{};
};

Catalogue catalogue();

/// Errors and notes spell an option as the program does: --skip-bad. While this lives, those of the thread
/// that made it spell it as a keyword of Python: skip_bad=True.
class KeywordScope {
public:
    KeywordScope();
    KeywordScope(const KeywordScope&) = delete;
    KeywordScope& operator=(const KeywordScope&) = delete;
    ~KeywordScope();

private:
    bool outer_;
};

/// While it lives, the calls of the thread that made it throw Interrupted soon after `stop` is set, which
/// any thread or a signal handler may do.
class InterruptionScope {
public:
    explicit InterruptionScope(const std::atomic<bool>& stop);
    InterruptionScope(const InterruptionScope&) = delete;
    InterruptionScope& operator=(const InterruptionScope&) = delete;
    ~InterruptionScope();

private:
    const std::atomic<bool>* outer_;
};

class Interrupted : public Failure {
public:
    using Failure::Failure;
};

/// Caps the threads that Retic uses in this process; 0, the default, means all cores.
void set_threads(unsigned count);

/// Such as "1.0.0".
std::string_view version();

}  // namespace v1
}  // namespace retic
#pragma GCC visibility pop
