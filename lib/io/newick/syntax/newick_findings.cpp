#include "lib/io/newick/syntax/newick_findings.hpp"

#include <algorithm>

#include "lib/io/text/text.hpp"
#include "lib/support/names.hpp"

namespace retic {

void Findings::leave_out(FunctionRef<bool(const Finding&)> is_no_result, std::string_view one,
                         std::string_view many) {
    const std::size_t count = std::erase_if(networks, [&](const Finding& network) {
        if (!is_no_result(network)) return false;
        if (network.prose != Finding::no_prose) prose[network.prose] = nullptr;
        return true;
    });
    if (count > 0) left_out.push_back(counted(count, one, many));
}

void Findings::give_roles(FunctionRef<Role(std::string_view, std::string_view)> role_of) {
    const auto between = [&](std::size_t next) {
        const char* begin = next == 0 ? text.begin() : networks[next - 1].text.end();
        const char* end = next == networks.size() ? text.end() : networks[next].text.begin();
        return trimmed({begin, std::max(begin, end)});
    };
    for (std::size_t i = 0; i < networks.size(); ++i) {
        if (const Role role = role_of(between(i), between(i + 1)); role != Role::none)
            networks[i].role = role;
    }
}

std::string_view Findings::line_above(const Finding& network) const {
    std::string_view before(text.data(), network.lead.data());
    if (!before.empty()) before.remove_suffix(1);
    return before.substr(before.rfind('\n') + 1);
}

}  // namespace retic
