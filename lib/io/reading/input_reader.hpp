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

    /// Throws a UsageError if no input could meet it.
    void check() const;
};

/// A file, or a list of networks that are in memory.
struct Origin {
    /// "-" is standard input. A list is called by it in messages.
    std::string path;
    std::optional<std::vector<const Network*>> held;
};

/// How one input of a call departs from the request.
struct InputRole {
    /// See ReadOptions::place.
    std::size_t place = 0;
    /// Its roots play no part, so a network that does not fit the outgroup must not be refused for that.
    bool is_unrooted = false;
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

    /// Once all is read, reports the taxa that the options name in vain.
    void finish();

private:
    ReadOptions options_;
    NameMap names_;
    std::shared_ptr<Taxa> taxa_;
    ReadReport& report_;
};

}  // namespace retic
