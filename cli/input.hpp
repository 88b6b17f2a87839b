#pragma once

#include "cli/command.hpp"
#include "lib/io/reading/input_reader.hpp"

namespace retic::cli {

/// What a command will look at in its networks.
struct InputNeeds {
    /// Edge values and inner labels.
    bool annotations = false;
    /// If not, an arbitrary root gets no note.
    bool root = true;
    /// For each group of files, as far as they are given.
    std::vector<InputRole> roles;
};

/// The options that every command that reads networks shares, and the reading itself.
class Input {
public:
    using Paths = std::vector<std::string>;

    void declare(Options& options);

    /// The networks of each group of files, all on one Taxa object. Prints the notes on what was read.
    /// --skip-bad goes on past a file that gives no network, but each group must give one.
    [[nodiscard]] std::vector<std::vector<Network>> read_groups(const std::vector<Paths>& groups,
                                                                const InputNeeds& needs = {});
    /// The same for one group.
    [[nodiscard]] std::vector<Network> read(const Paths& paths, const InputNeeds& needs = {});

    [[nodiscard]] const InputRequest& request() const { return request_; }
    /// On all that was read, and the number of networks that the first group's files hold.
    ReadReport report;
    std::size_t first_records = 0;

    [[nodiscard]] bool skips_bad() const { return request_.skip_bad; }

private:
    InputRequest request_;
};

}  // namespace retic::cli
