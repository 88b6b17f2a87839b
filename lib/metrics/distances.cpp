#include "lib/metrics/distances.hpp"

#include <fmt/format.h>

#include "lib/metrics/registry.hpp"
#include "lib/metrics/taxon_sets.hpp"
#include "lib/network/restriction.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

[[noreturn]] void refuse_different_taxa(const Network& a, const Network& b, const DistanceRequest& request) {
    std::string message = describe_taxon_mismatch(a, b);
    const std::size_t shared = common_taxa(a, b).size();
    if (shared >= Distances::least_common_taxa) {
        message += fmt::format("; {} compares the {} they share", mention("taxa", "common"), shared);
    } else {
        message += fmt::format("; they share {}", shared == 0 ? "none" : fmt::format("only {}", shared));
    }
    if (request.measure->allows_different_taxa)
        message += fmt::format("; {} compares them as they are", mention("taxa", "union"));
    throw Refusal(message);
}

template <class Enum>
struct Named {
    std::string_view name;
    Enum value;
};

}  // namespace

Scale scale_named(std::string_view name) {
    static const std::vector<Named<Scale>> scales{{"none", Scale::plain},
                                                  {"half", Scale::half},
                                                  {"size", Scale::size},
                                                  {"diameter", Scale::diameter},
                                                  {"mean", Scale::mean}};
    return find_named(scales, "scale", name).value;
}

TaxonPolicy taxon_policy_named(std::string_view name) {
    static const std::vector<Named<TaxonPolicy>> policies{
        {"same", TaxonPolicy::same}, {"common", TaxonPolicy::common}, {"union", TaxonPolicy::united}};
    return find_named(policies, "taxon policy", name).value;
}

void DistanceRequest::check() const {
    if (variant != "auto" && !find_variant(*measure, variant).exact && exact) {
        throw UsageError(fmt::format("{} variant '{}' can err, which {} rules out", measure->name, variant,
                                     mention("exact")));
    }
    if (scale == Scale::half && !measure->can_halve) {
        throw UsageError(
            fmt::format("{} is for counts of features, and {} is none", mention("halve"), measure->name));
    }
    if (scale == Scale::mean && !measure->has_features) {
        throw UsageError(fmt::format("{} has no features whose shares could be averaged; normalize by size",
                                     measure->name));
    }
    if (taxa == TaxonPolicy::united && !measure->allows_different_taxa) {
        throw UsageError(fmt::format("{} is defined on equal taxa only, so {} cannot serve it; {} can",
                                     measure->name, mention("taxa", "union"), mention("taxa", "common")));
    }
    if (taxa == TaxonPolicy::united && scale == Scale::diameter) {
        throw UsageError(fmt::format("diameters hold for equal taxa only; {} goes with {}",
                                     mention("taxa", "union"), mention("normalize", "size")));
    }
}

Distances::Distances(const Workload& workload, DistanceRequest request)
    : workload_(workload), request_(std::move(request)) {
    const Measure& measure = *request_.measure;
    if (request_.scale == Scale::diameter && measure.diameter == nullptr) {
        throw Refusal(
            fmt::format("{} has no known diameter; try {}", measure.name, mention("normalize", "size")));
    }
    if (workload.pair_count() == 0) return;
    if (request_.taxa != TaxonPolicy::united && !request_.is_vetted) {
        if (const auto pair = find_pair_on_different_taxa(workload)) {
            if (request_.taxa != TaxonPolicy::common)
                refuse_different_taxa(*pair->first, *pair->second, request_);
            prepare_by_taxa();
            return;
        }
    }
    variant_ = request_.is_vetted && request_.variant != "auto"
                   ? &find_variant(measure, request_.variant)
                   : &choose_variant(measure, workload, request_.variant, request_.exact);
    if (request_.scale == Scale::diameter) diameter_ = measure.diameter(workload);
    prepared_ = variant_->prepare(workload);
}

void Distances::prepare_by_taxa() {
    const std::vector<std::vector<std::uint32_t>> classes = classes_by_taxa(workload_);
    const bool is_within = workload_.row_count() == workload_.size();
    seats_.resize(workload_.size());
    groups_.reserve(classes.size());
    double bytes = 0;
    for (const std::vector<std::uint32_t>& members : classes) {
        std::vector<const Network*> networks;
        std::size_t rows = 0;
        for (const std::uint32_t member : members) {
            seats_[member] = {static_cast<std::uint32_t>(groups_.size()),
                              static_cast<std::uint32_t>(networks.size())};
            networks.push_back(&workload_[member]);
            rows += member < workload_.row_count() ? 1 : 0;
        }
        Group& group = groups_.emplace_back(Group{{std::move(networks), is_within ? 0 : rows}});
        if (rows == 0 || group.workload.pair_count() < 2) continue;
        try {
            const Variant& variant =
                choose_variant(*request_.measure, group.workload, request_.variant, request_.exact);
            const double own = variant.memory == nullptr ? 0 : variant.memory(group.workload);
            if (memory_shortfall(bytes + own)) continue;
            group.prepared = variant.prepare(group.workload);
            bytes += own;
        } catch (const Refusal&) {
            // Its pairs may fit one by one. If not, the first that is refused says why.
        }
    }
}

std::size_t Distances::prepared_networks() const {
    std::size_t count = prepared_ ? workload_.size() : 0;
    for (const Group& group : groups_) count += group.prepared ? group.workload.size() : 0;
    return count;
}

Distances::Seat Distances::seat(std::size_t network) const {
    return seats_.empty() ? Seat{0, static_cast<std::uint32_t>(network)} : seats_[network];
}

void Distances::compute(std::size_t row, std::size_t first, std::span<Comparison> comparisons,
                        std::span<Value> values, OnZero on_zero) const {
    const Measure& measure = *request_.measure;
    const Seat own = seat(row);
    const Prepared* prepared = (seats_.empty() ? prepared_ : groups_[own.group].prepared).get();
    // Where taxa differ, each pair has the diameter of its own class.
    const bool has_own_diameters = request_.scale == Scale::diameter && !seats_.empty();
    for (std::size_t i = 0; i < values.size();) {
        check_interruption();
        if (prepared == nullptr || seat(first + i).group != own.group) {
            compute_alone(row, first + i, comparisons[i], values[i], on_zero);
            ++i;
            continue;
        }
        std::size_t end = seats_.empty() ? values.size() : i + 1;
        while (end < values.size() && seats_[first + end].group == own.group) ++end;
        prepared->compare_row(own.place, seat(first + i).place, comparisons.subspan(i, end - i));
        for (; i < end; ++i) {
            const Network& column = workload_[first + i];
            const Count diameter =
                has_own_diameters ? measure.diameter(Workload::pair(workload_[row], column)) : diameter_;
            Value value = measure.value(comparisons[i], request_.scale, diameter);
            // Tested before it is stored, since reading it back at once stalls the processor.
            if (value.is_zero()) on_zero(first + i, workload_[row], column);
            values[i] = std::move(value);
        }
    }
}

void Distances::compute_alone(std::size_t row, std::size_t column, Comparison& comparison, Value& value,
                              OnZero on_zero) const {
    const auto compute_pair = [&](const Network& first, const Network& second) {
        const Workload pair = Workload::pair(first, second);
        Distances(pair, request_)
            .compute(0, 1, {&comparison, 1}, {&value, 1},
                     [&](std::size_t, const Network& a, const Network& b) { on_zero(column, a, b); });
    };
    const Network& a = workload_[row];
    const Network& b = workload_[column];
    if (have_same_taxa(a, b)) return compute_pair(a, b);
    const std::vector<TaxonId> common = common_taxa(a, b);
    const auto restricted = request_.measure->ignores_root ? restrict_semidirected : restrict_to;
    if (common.size() >= least_common_taxa) return compute_pair(restricted(a, common), restricted(b, common));
    comparison = {};
    value = {};
}

}  // namespace retic
