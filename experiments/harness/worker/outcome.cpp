#include "experiments/harness/worker/outcome.hpp"

#include <fmt/format.h>

#include "experiments/harness/config/shared_options.hpp"

namespace retic::harness {

Answer load_answer(const Data& table) {
    const Data& sum = table.at("sum");
    return {.pairs = table.at("pairs").whole(0, UINT64_MAX),
            .sum = sum.is(Data::Type::null) ? INFINITY : sum.number(),
            .checksum = std::strtoull(table.at("checksum").text().c_str(), nullptr, 16),
            .missing = table.get("missing", 0).whole(0, UINT64_MAX)};
}

Data store_answer(const Answer& answer) {
    Data table = Data::table({{"pairs", answer.pairs},
                              {"sum", answer.sum},
                              {"checksum", fmt::format("{:016x}", answer.checksum)}});
    if (answer.missing > 0) table.set("missing", answer.missing);
    return table;
}

const Names& status_names() {
    static const Names names{"ok", "refused", "absent", "timeout", "out-of-memory", "crash", "skipped"};
    return names;
}

std::string_view name_of(Status status) {
    return status_names()[static_cast<std::size_t>(status)];
}

Outcome Outcome::of_measure(std::string_view metric) const {
    Outcome part{.status = status, .message = message, .answer = answer};
    if (distribution.is(Data::Type::null)) return part;
    const Data* measure = distribution.at("measures").find(metric);
    if (measure == nullptr) return load(distribution.at("unmeasured").at(metric));
    // Without a checksum of its own, as from Retic 1.0, it has the one of all measures together.
    if (measure->find("checksum") != nullptr) part.answer = load_answer(*measure);
    return part;
}

Names Outcome::measured() const {
    Names metrics;
    if (distribution.is(Data::Type::null)) return metrics;
    for (const Data& measure : distribution.at("measures").members()) metrics.emplace_back(measure.key());
    return metrics;
}

void Outcome::store(Data& table) const {
    table.set("status", name_of(status));
    if (!message.empty()) table.set("message", with_keys(message));
    if (!chosen.empty()) table.set("chosen", chosen);
    if (!values.members().empty()) table.set("values", values);
    if (answer) table.set("answer", store_answer(*answer));
    if (!distribution.is(Data::Type::null)) table.set("distribution", distribution);
}

Outcome Outcome::load(const Data& table) {
    Outcome outcome{.status = static_cast<Status>(table.at("status").choice(status_names())),
                    .message = table.get("message", "").text(),
                    .chosen = table.get("chosen", "").text(),
                    .values = table.get("values", Data::table()),
                    .distribution = table.get("distribution", {})};
    if (const Data* answer = table.find("answer")) outcome.answer = load_answer(*answer);
    return outcome;
}

}  // namespace retic::harness
