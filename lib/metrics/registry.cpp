#include "lib/metrics/registry.hpp"

#include <fmt/format.h>

#include "lib/metrics/taxon_sets.hpp"
#include "lib/support/error.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic {

// Each is defined in its folder, beside the list of its variants.
Measure rf_measure();
Measure mu_measure();
Measure tripartition_measure();
Measure triplet_measure();
Measure trinet_measure();
Measure alignment_measure();
Measure hardwired_measure();
Measure hardwired_unrooted_measure();
Measure hybrids_measure();
Measure softwired_measure();
Measure nested_measure();
Measure mu_extended_measure();

namespace {

std::optional<std::string> obstacle(const Variant& variant, const Workload& workload) {
    if (variant.refusal != nullptr) {
        if (auto why = variant.refusal(workload)) return fmt::format("needs {}: {}", variant.needs, *why);
    }
    return variant.memory == nullptr ? std::nullopt : memory_shortfall(variant.memory(workload));
}

const Variant* fastest_variant(const Measure& measure, const Workload& workload, bool exact) {
    for (const bool suited : {true, false}) {
        for (const Variant& variant : measure.variants) {
            if (exact && !variant.exact) continue;
            if ((variant.suits == nullptr || variant.suits(workload)) != suited) continue;
            if (!obstacle(variant, workload)) return &variant;
        }
    }
    return nullptr;
}

}  // namespace

const std::vector<Measure>& measures() {
    static const std::vector<Measure> all{
        rf_measure(),      mu_measure(),        tripartition_measure(), triplet_measure(),
        trinet_measure(),  alignment_measure(), hardwired_measure(),    hardwired_unrooted_measure(),
        hybrids_measure(), softwired_measure(), nested_measure(),       mu_extended_measure()};
    return all;
}

const Measure& find_measure(std::string_view name) {
    return find_named(measures(), "measure", name);
}

const Variant& find_variant(const Measure& measure, std::string_view name) {
    std::vector<std::string_view> names{"auto"};
    for (const Variant& variant : measure.variants) {
        if (variant.name == name) return variant;
        names.push_back(variant.name);
    }
    throw UsageError(unknown_name(fmt::format("{} variant", measure.name), name, names));
}

const Variant& choose_variant(const Measure& measure, const Workload& workload, std::string_view name,
                              bool exact) {
    const Variant* named = name == "auto" ? nullptr : &find_variant(measure, name);
    if (!measure.allows_different_taxa) {
        if (const auto why = find_taxon_mismatch(workload)) {
            throw Refusal(fmt::format("{} needs networks on the same taxa: {}", measure.name, *why));
        }
    }
    if (measure.refusal != nullptr) {
        if (const auto why = measure.refusal(workload)) throw Refusal(*why);
    }
    const std::optional<std::string> why = named == nullptr ? std::nullopt : obstacle(*named, workload);
    if (named != nullptr && !why) return *named;

    const Variant* fastest = fastest_variant(measure, workload, exact);
    if (named != nullptr) {
        const std::string way_out = fastest == nullptr ? "no other variant can do it either"
                                                       : mention("variant", fastest->name) + " can do it";
        throw VariantRefusal(fmt::format("{} variant '{}' {}", measure.name, name, *why), way_out);
    }
    if (fastest != nullptr) return *fastest;
    std::string message = fmt::format("no {} variant can compare these networks", measure.name);
    for (const Variant& variant : measure.variants) {
        message +=
            fmt::format("\n  '{}' {}", variant.name, obstacle(variant, workload).value_or("is not exact"));
    }
    throw Refusal(message);
}

}  // namespace retic
