#pragma once

#include <optional>
#include <span>

#include "lib/io/reading/name_map.hpp"
#include "lib/io/reading/read.hpp"
#include "lib/support/function_ref.hpp"

namespace retic {

class Sketch;

/// The input options as a user gave them, to the program or to the library.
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
};

/// How one input of a call departs from the request.
struct InputRole {
    /// See ReadOptions::place.
    std::size_t place = 0;
    /// Its roots play no part, so a network that does not fit the outgroup must not be refused for that.
    bool is_unrooted = false;
};

/// Reads the inputs of one call onto one Taxa object, and keeps one report on them all.
class InputReader {
public:
    /// Throws a UsageError for a request that no input could meet.
    InputReader(const InputRequest& request, bool annotations,
                std::shared_ptr<Taxa> taxa = std::make_shared<Taxa>());
    InputReader(const InputReader&) = delete;

    /// Throws a UsageError if `from` already has another new name.
    void rename(std::string_view from, std::string_view to);

    /// With skip_bad it goes on past a file that gives no network, as long as another gives one.
    std::vector<Network> read_files(std::span<const std::string> paths, std::span<const std::string> labels,
                                    InputRole role = {});
    std::vector<Network> read(const Source& source, std::string_view label, InputRole role = {});
    /// A network that stands in no text. Throws Damage.
    Network read(FunctionRef<void(Sketch&)> fill, const std::string& name);

    [[nodiscard]] const ReadReport& report() const { return report_; }
    /// What the user should hear about all that was read.
    [[nodiscard]] std::vector<std::string> notes(bool root_matters) const;

private:
    ReadOptions options_;
    NameMap names_;
    std::shared_ptr<Taxa> taxa_;
    ReadReport report_;
};

}  // namespace retic
