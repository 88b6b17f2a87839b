#pragma once

#include <map>
#include <optional>
#include <span>

#include "lib/io/reading/name_map.hpp"
#include "lib/io/reading/read.hpp"
#include "lib/support/function_ref.hpp"

namespace retic {

class Sketch;

/// The input options as a user gave them, to any front.
struct InputRequest {
    bool as_written = false;
    bool skip_bad = false;
    bool first = false;
    std::string format;
    std::string burnin = "0";
    std::uint64_t every = 1;
    std::optional<std::string> outgroup;
    /// The path of a table of names.
    std::optional<std::string> rename;
    /// More new names, by the old ones.
    std::map<std::string, std::string> names;
    bool strict = false;
    bool fold = false;
    std::string role;
    std::string min_gamma = "0";
    /// As read_taxon_list() takes them.
    std::optional<std::string> keep_taxa;
    std::optional<std::string> drop_taxa;
    /// One or, for an operation on the pair in each row, two.
    std::vector<std::string> columns;
    std::vector<std::string> carry;

    /// To skip a network is to lose it.
    [[nodiscard]] bool skips() const { return skip_bad && !strict; }
    /// Throws a UsageError if no input could meet it.
    void check() const;
};

/// A file, or a list of networks that are in memory.
struct Origin {
    /// "-" is standard input. A list is called by it in messages.
    std::string path;
    std::optional<std::vector<const Network*>> held;
    /// See ReadOptions::place.
    std::size_t place = 0;
};

/// The file of that name or, if there is none, for FILE:N the network at place N of the file.
Origin origin_named(const std::string& name);

/// The FILE and the N of a name that has the form FILE:N. Throws a UsageError for an N of 0.
std::optional<std::pair<std::string, std::size_t>> split_place(const std::string& name);

/// How one input of a call departs from the request.
struct InputRole {
    /// See ReadOptions::place.
    std::size_t place = 0;
    /// Its roots play no part, so a network that does not fit the outgroup must not be refused for that.
    bool is_unrooted = false;
    /// See ReadOptions::ignores_root.
    bool ignores_root = false;
    /// It stands for one network: without a place, its best or else its first, whatever is thinned or
    /// skipped.
    bool is_reference = false;
    /// Which of two columns it is.
    std::optional<std::size_t> column;
};

/// Reads the inputs of one call onto one Taxa object.
class InputReader {
public:
    /// What the user should hear is added to `report`, which must outlive this object.
    InputReader(const InputRequest& request, bool annotations, ReadReport& report,
                std::shared_ptr<Taxa> taxa = std::make_shared<Taxa>());
    InputReader(const InputReader&) = delete;

    /// `labels` name the networks of each file. With skip_bad it goes on past an origin that gives no
    /// network, as long as another gives one.
    std::vector<Network> read_all(std::span<const Origin> origins, std::span<const std::string> labels,
                                  InputRole role = {});
    /// One of several. With skip_bad it gives nothing if it fails.
    std::vector<Network> read_or_skip(const Origin& origin, std::string_view label, InputRole role = {});
    std::vector<Network> read(const Origin& origin, std::string_view label, InputRole role = {});
    std::vector<Network> read(const Source& source, std::string_view label);
    /// A network that stands in no text. Throws Damage.
    Network read(FunctionRef<void(Sketch&)> fill, const std::string& name);

    /// Once all is read, reports the taxa that the options name in vain. Throws an Error if they name columns
    /// in vain.
    void finish();

private:
    [[nodiscard]] ReadOptions options_for(const Origin& origin, const InputRole& role) const;

    ReadOptions options_;
    NameMap names_;
    Taxa keep_;
    Taxa drop_;
    /// Those of which a second column is still to be read, since a pipe cannot be opened again.
    std::map<std::string, Source> half_read_;
    std::size_t tables_before_;
    std::shared_ptr<Taxa> taxa_;
    ReadReport& report_;
};

}  // namespace retic
