#include <fmt/format.h>

#include <algorithm>

#include "experiments/harness/config/sections.hpp"
#include "lib/support/numbers.hpp"

namespace retic::harness {
namespace {

double read_share(const Data& value) {
    const double share = parse_share(value.spelled()).value_or(0);
    if (share > 0 && share < 1) return share;
    value.fail(fmt::format("a precision must be a share between 0 and 1, such as 0.02 or \"2%\", not {}",
                           to_json(value)));
}

}  // namespace

void read_precision(Config& config) {
    const Data& root = config.document.root;
    const Data limits = root.get("limits", Data::table());
    const Data* wanted = root.find("precision");
    // False lets a profile take it back.
    if (wanted == nullptr || *wanted == Data(false)) {
        if (wanted == nullptr && limits.find("repeats") != nullptr)
            limits.at("repeats").fail(
                "limits.repeats bounds the repeats that 'precision' adds; a fixed number is "
                "'repeats' at the top level");
        return;
    }
    if (config.kind != Kind::timing) wanted->fail("'precision' is for the kind \"timing\"");
    if (config.arms.size() < 2)
        wanted->fail("'precision' is that of a ratio to the baseline, so it needs two variants or more");
    config.most_repeats = limits.get("repeats", 100).whole(2, 1'000'000);
    for (const Input& input : config.inputs) {
        if (limits.find("repeats") != nullptr && input.repeats > config.most_repeats)
            limits.at("repeats").fail(
                fmt::format("limits.repeats is below the {} repeats that come first", input.repeats));
    }
    config.precision = Data::table();
    if (!wanted->is(Data::Type::table)) {
        const bool has_threads = std::ranges::max(config.arms, {}, &Arm::threads).threads > 1;
        config.precision.set(has_threads ? "wall_seconds" : "cpu_seconds", read_share(*wanted));
        return;
    }
    Names costs = quantity_names(config);
    std::erase_if(costs, [](std::string_view quantity) { return !is_cost(quantity); });
    wanted->allow_keys(costs);
    if (wanted->members().empty()) wanted->fail("'precision' names no quantity");
    for (const Data& share : wanted->members()) config.precision.set(share.key(), read_share(share));
}

}  // namespace retic::harness
