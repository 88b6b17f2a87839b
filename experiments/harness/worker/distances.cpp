#include "experiments/harness/worker/distances.hpp"

#include "lib/metrics/registry.hpp"
#include "lib/metrics/taxon_sets.hpp"
#include "lib/support/error.hpp"

namespace retic::harness {
namespace {

/// Whether the measure and the variant are defined on the workload, whatever the memory.
bool applies(const Measure& measure, const Workload& workload, const std::string& name) {
    if (measure.refusal != nullptr && measure.refusal(workload)) return false;
    for (const Variant& variant : measure.variants) {
        if (name != "auto" && name != variant.name) continue;
        if (variant.refusal == nullptr || !variant.refusal(workload)) return true;
    }
    return false;
}

std::optional<Outcome> obstacle_to(const DistanceRequest& request, const Instance& instance,
                                   const Workload& whole) {
    // Networks that are yet to be restricted say nothing of what will be compared.
    if (request.taxa == TaxonPolicy::common && find_pair_on_different_taxa(whole)) return std::nullopt;
    const Measure& measure = *request.measure;
    const std::string& variant = request.variant;
    const bool is_applicable = applies(measure, whole, variant);
    // A grid is prepared pair by pair, so it needs the memory of one pair.
    const bool by_pair = is_applicable && instance.shape == Shape::grid;
    const Status status = is_applicable ? Status::out_of_memory : Status::refused;
    try {
        choose_variant(measure, by_pair ? Workload::pair(instance.rows()[0], instance.columns()[0]) : whole,
                       variant, request.exact);
        return std::nullopt;
    } catch (const VariantRefusal& refusal) {
        return Outcome{.status = status, .message = refusal.cause()};
    } catch (const Refusal& refusal) {
        return Outcome{.status = status, .message = refusal.what()};
    }
}

}  // namespace

std::optional<Outcome> find_obstacle(const DistanceRequest& request, const Instance& instance) {
    for (const Workload& workload : instance.workloads()) {
        if (auto obstacle = obstacle_to(request, instance, workload)) return obstacle;
    }
    return std::nullopt;
}

PairSource pairs_of(const Instance& instance, const DistanceRequest& request) {
    return {instance.workload(), instance.shape == Shape::paired, {request}};
}

void for_each_distance(const PairSource& pairs, FunctionRef<void(const Value&)> take) {
    for (std::size_t part = 0; part < pairs.part_count(); ++part) {
        pairs.visit(part, [&](const Segment& segment) {
            for (const Value& value : segment.values[0]) take(value);
        });
    }
}

}  // namespace retic::harness
