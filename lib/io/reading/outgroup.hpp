#pragma once

#include <optional>

#include "lib/network/network.hpp"
#include "lib/network/standard_form.hpp"
#include "lib/support/function_ref.hpp"

/// An outgroup is given as the name of one taxon, or as several names with commas between.
namespace retic {

/// The names in a list, without the blanks round them.
std::vector<std::string_view> outgroup_names(std::string_view list);

/// The node below the edge that parts the network's taxa of `outgroup` from its others. If the whole text,
/// commas and all, is a name in the network's Taxa object, it stands for that one taxon.
/// Throws a Refusal if no root fits there. `with_hybrid_names` then gives the same network with the labels
/// by which the message can point to a hybrid.
NodeId outgroup_edge(const Network& network, std::string_view outgroup,
                     FunctionRef<Network()> with_hybrid_names);

/// The network with its root on that edge, or nothing if no root fits there. Throws a Refusal if it has no
/// taxon of the outgroup.
std::optional<Network> rooted_if_possible(const Network& network, std::string_view outgroup, Form form);

}  // namespace retic
