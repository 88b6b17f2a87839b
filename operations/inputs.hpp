#pragma once

#include "lib/io/reading/input_reader.hpp"
#include "operations/results/outlet.hpp"
#include "operations/results/roster.hpp"

namespace retic::operations {

/// What an operation will look at in its networks.
struct InputNeeds {
    /// Edge values and inner labels.
    bool annotations = false;
    /// If not, an arbitrary root gets no note.
    bool root = true;
    /// For each group of origins, as far as they are given.
    std::vector<InputRole> roles;
    /// The columns of a table whose cells go with its networks.
    std::vector<std::string> carry;
};

/// Reads an operation's networks as the input options ask, and gives the notes on them to `outlet`.
class Inputs {
public:
    using Origins = std::vector<Origin>;

    Inputs(const InputRequest& request, Outlet& outlet) : request_(request), outlet_(outlet) {}

    /// The networks of each group, all on one Taxa object. With skip_bad it goes on past an origin that gives
    /// no network, but each group must give one.
    [[nodiscard]] std::vector<std::vector<Network>> read_groups(std::vector<Origins> groups,
                                                                const InputNeeds& needs = {});
    /// The same for one group.
    [[nodiscard]] std::vector<Network> read(const Origins& origins, const InputNeeds& needs = {});

    /// The networks that were read for a group, with its rows that gave none in their places.
    [[nodiscard]] Roster roster(const std::vector<Network>& networks, std::size_t group = 0) const;

    [[nodiscard]] const InputRequest& request() const { return request_; }
    [[nodiscard]] const ReadReport& report() const { return report_; }
    /// The networks that the first group holds, with those that were not read.
    [[nodiscard]] std::size_t size_of_first_group() const { return size_of_first_group_; }

private:
    const InputRequest& request_;
    Outlet& outlet_;
    ReadReport report_;
    std::size_t size_of_first_group_ = 0;
    /// For each group, the networks and the vacancies before it, and then all.
    std::vector<std::pair<std::size_t, std::size_t>> starts_{{0, 0}};
};

/// What a message calls it.
std::string name_of(const Origin& origin);

}  // namespace retic::operations
