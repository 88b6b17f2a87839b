#include "experiments/harness/results/record.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <map>

#include "lib/support/error.hpp"

namespace retic::harness {

Data Record::store() const {
    Data table = Data::table({{"instance", instance}, {"input", input}, {"parameters", parameters}});
    if (!derived.members().empty()) table.set("derived", derived);
    table.set("repeat", repeat);
    table.set("seed", seed);
    if (!arm.metric.empty()) table.set("metric", arm.metric);
    if (!arm.variant.empty()) table.set("variant", arm.variant);
    table.set("threads", arm.threads);
    if (machine != 0) table.set("machine", machine);
    table.set("build", build);
    if (!program.empty()) table.set("program", program);
    outcome.store(table);
    if (reference) table.set("reference", store_answer(*reference));
    if (!unchecked.empty()) table.set("unchecked", unchecked);
    return table;
}

Record Record::load(const Data& table) {
    const Data* reference = table.find("reference");
    return {.instance = table.at("instance").whole(),
            .input = table.at("input").text(),
            .parameters = table.at("parameters"),
            .derived = table.get("derived", Data::table()),
            .repeat = static_cast<std::uint32_t>(table.at("repeat").whole()),
            .seed = table.at("seed").whole(0, UINT64_MAX),
            .arm = {table.get("metric", "").text(), table.get("variant", "").text(),
                    static_cast<unsigned>(table.at("threads").whole())},
            .machine = table.get("machine", 0).whole(),
            .build = table.get("build", "").text(),
            .program = table.get("program", "").text(),
            .outcome = Outcome::load(table),
            .reference = reference != nullptr ? std::optional(load_answer(*reference)) : std::nullopt,
            .unchecked = table.get("unchecked", "").text()};
}

std::string Record::describe_point() const {
    return parameters.members().empty() ? input : input + ' ' + describe_parameters(parameters);
}

std::string describe_parameters(const Data& parameters) {
    std::vector<std::string> parts;
    for (const Data& member : parameters.members()) parts.push_back(member.key() + '=' + member.spelled());
    std::ranges::sort(parts);
    return fmt::format("{}", fmt::join(parts, " "));
}

std::string describe_arm(const Arm& arm) {
    const std::string name = arm.metric.empty() ? arm.variant : arm.metric + ' ' + arm.variant;
    return arm.threads == 1 ? name : fmt::format("{} on {} threads", name, arm.threads);
}

std::optional<std::string> disputed_measure(const Record& a, const Record& b) {
    if (a.instance != b.instance || a.arm.metric != b.arm.metric) return std::nullopt;
    for (const std::string_view metric : a.arm.metric.empty() ? a.outcome.measured() : Names{a.arm.metric}) {
        const std::optional<Answer> first = a.outcome.of_measure(metric).answer;
        const std::optional<Answer> second = b.outcome.of_measure(metric).answer;
        if (first && second && !first->agrees_with(*second)) return std::string(metric);
    }
    return std::nullopt;
}

void require_agreement(const std::vector<Record>& records, const std::string& folder) {
    std::map<std::size_t, std::vector<const Record*>> by_instance;
    for (const Record& record : records) {
        if (record.defies_reference()) {
            throw Error(fmt::format("in {}, {} and Retic's own answer disagree on {}", folder,
                                    describe_arm(record.arm), record.describe_point()));
        }
        std::vector<const Record*>& earlier = by_instance[record.instance];
        for (const Record* other : earlier) {
            if (!disputed_measure(*other, record)) continue;
            throw Error(fmt::format("in {}, {} and {} disagree on {}", folder, describe_arm(other->arm),
                                    describe_arm(record.arm), record.describe_point()));
        }
        earlier.push_back(&record);
    }
}

}  // namespace retic::harness
