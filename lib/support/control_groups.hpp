#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace retic {

/// The folders of this process' control groups and of those above them, in which a scheduler or a
/// container sets its limits: those of version 2, and those of version 1 for one controller. A system
/// without control groups has none.
std::vector<std::string> control_group_folders(std::string_view controller);

/// The least memory limit of these groups, in bytes; infinity without one.
double control_group_memory();

}  // namespace retic
