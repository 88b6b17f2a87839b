#include "lib/support/control_groups.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <fstream>

namespace retic {

std::vector<std::string> control_group_folders(std::string_view controller) {
    std::vector<std::string> folders;
    std::ifstream groups("/proc/self/cgroup");
    for (std::string number, controllers, group; std::getline(groups, number, ':') &&
                                                 std::getline(groups, controllers, ':') &&
                                                 std::getline(groups, group);) {
        const bool is_listed =
            fmt::format(",{},", controllers).find(fmt::format(",{},", controller)) != std::string::npos;
        if (!controllers.empty() && !is_listed) continue;
        for (;; group.erase(group.rfind('/'))) {
            folders.push_back(fmt::format("/sys/fs/cgroup/{}{}", controllers, group));
            if (group.find('/') == std::string::npos) break;
        }
    }
    return folders;
}

double control_group_memory() {
    double least = INFINITY;
    for (const std::string& folder : control_group_folders("memory")) {
        for (const char* file : {"/memory.max", "/memory.limit_in_bytes"}) {
            double limit = 0;
            if (std::ifstream(folder + file) >> limit && limit > 0) least = std::min(least, limit);
        }
    }
    return least;
}

}  // namespace retic
