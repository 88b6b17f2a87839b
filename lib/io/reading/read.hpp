#pragma once

#include "lib/io/reading/notes.hpp"
#include "lib/io/source/source.hpp"
#include "lib/io/tables/table_request.hpp"
#include "lib/network/network.hpp"
#include "lib/network/standard_form.hpp"

namespace retic {

class NameMap;

struct ReadOptions {
    Form form = Form::standard;
    /// Keep edge values and inner labels. They are checked either way.
    bool annotations = false;
    /// One of input_formats(), or empty to tell by the content.
    std::string format;
    /// Leave out a network that is damaged or cannot be rooted as asked, and report it.
    bool skip_bad = false;
    /// The networks to leave out at the start: a number of them or, below 1, a share.
    /// Like `every`, it spares a source that has only one.
    double burnin = 0;
    /// Keep the first network after the burn-in, and then one in this many, which is 1 or more.
    std::size_t every = 1;
    /// Keep only the network with the role `best` or, if none has it, the first after the burn-in.
    bool first = false;
    /// Keep only the networks with this role, in a source that gives roles.
    Role role = Role::none;
    /// Unless it is 0, read only the network at this place in the source, from 1. Nothing is then thinned or
    /// skipped, so no other network can stand in for it.
    std::size_t place = 0;
    /// Root each network on the edge to this taxon, or to those of this list that it has, unless it is empty.
    std::string outgroup;
    /// New names for taxa, given before anything else looks at them.
    const NameMap* rename = nullptr;
    /// Any guess or loss is an Error.
    bool strict = false;
    /// Read a tree with repeated taxa as a network.
    bool fold = false;
    /// Remove the hybrid edges below this, before rooting.
    double least_gamma = 0;
    /// After rooting, restrict each network to the taxa that are in `keep` and not in `drop`, of those given.
    const Taxa* keep = nullptr;
    const Taxa* drop = nullptr;
    /// Nothing will look at the roots, so a restriction must not depend on them.
    bool ignores_root = false;
    TableRequest table;
};

std::vector<std::string> input_formats();

/// Every network of `source`, each named by `label` and its place there: "genes.nwk:3".
/// New names are added to `taxa`. Throws an Error with the position and cause for bad input, and
/// for a source without a network, unless its rows were asked for, and then leaves `report` as it was. It
/// uses all threads, and no result depends on their number.
std::vector<Network> read_networks(const Source& source, std::string_view label,
                                   const std::shared_ptr<Taxa>& taxa, const ReadOptions& options = {},
                                   ReadReport* report = nullptr);

/// The same for networks that are in memory, as if they stood in a source called `name`. They keep their
/// own names, and a form that is not the standard one.
std::vector<Network> read_networks(std::span<const Network* const> held, const std::string& name,
                                   const std::shared_ptr<Taxa>& taxa, const ReadOptions& options,
                                   ReadReport& report);

}  // namespace retic
