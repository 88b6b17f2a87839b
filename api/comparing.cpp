// Distances among the networks of one collection or of several.

#include <fmt/format.h>

#include <algorithm>
#include <mutex>

#include "api/contents.hpp"
#include "lib/metrics/pair_source.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/network/one_taxa.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/names.hpp"
#include "operations/options/shared.hpp"

namespace retic {
namespace {

DistanceRequest request_of(std::string_view measure, const DistanceOptions& options) {
    DistanceRequest request{&find_measure(measure), options.variant, options.exact,
                            scale_named(options.scale), taxon_policy_named(options.taxa)};
    request.check();
    return request;
}

DistanceRequest request_of(std::string_view measure, const Collection::Options& options) {
    operations::Comparing comparing{.measures = {std::string(measure)}};
    operations::Options declared;
    comparing.declare_variants(declared);
    comparing.declare(declared);
    declared.set(options);
    return comparing.requests()[0];
}

void check_room_for(std::size_t pairs) {
    if (const auto why = memory_shortfall(sizeof(double) * static_cast<double>(pairs)))
        throw Refusal("the distances " + *why);
}

/// Gives the counts that a double may have rounded.
std::map<std::size_t, std::string> fill_in(const PairSource& pairs, std::span<double> values) {
    const bool are_counts = pairs.requests()[0].gives_counts();
    std::map<std::size_t, std::string> large_counts;
    std::mutex mutex;
    const auto take = [&](const Segment& segment) {
        for (std::size_t place = segment.place; const Value& value : segment.values[0]) {
            values[place] = value.to_double();
            if (are_counts && values[place] >= 0x1p53) {
                const std::lock_guard lock(mutex);
                large_counts[place] = value.to_string();
            }
            ++place;
        }
    };
    parallel_for(pairs.part_count(), [&](std::size_t part) { pairs.visit(part, take); });
    return large_counts;
}

/// The first `rows` of `networks` against the others; if it is 0, all pairs.
Collection::Report compare_all(std::vector<const Network*> networks, std::size_t rows,
                               std::span<double> values, const DistanceRequest& request) {
    ReadReport roots;
    for (const Network* network : networks) roots.check_root(*network);
    const OnOneTaxa joined(std::move(networks));
    const Workload workload(joined.networks(), rows);
    if (workload.pair_count() != values.size()) {
        throw UsageError(fmt::format("there is room for {}, but the networks make {}",
                                     counted(values.size(), "value"),
                                     counted(workload.pair_count(), "pair")));
    }
    check_room_for(values.size());
    const PairSource pairs(workload, false, {request});
    Collection::Report result{request.gives_counts(), fill_in(pairs, values),
                              notes_of(roots, !request.measure->ignores_root)};
    std::ranges::move(pairs.notes(), std::back_inserter(result.notes));
    result.notes = for_caller(std::move(result.notes));
    return result;
}

}  // namespace

Distance Collection::distance(std::size_t a, std::size_t b, std::string_view measure,
                              const DistanceOptions& options) const {
    return translating_errors([&] {
        const OnOneTaxa joined({&contents_->at(a), &contents_->at(b)});
        const Workload pair(joined.networks(), 1);
        Comparison comparison;
        Value value;
        Distances(pair, request_of(measure, options)).compute(0, 1, {&comparison, 1}, {&value, 1});
        return Distance{value.to_double(), value.to_string()};
    });
}

std::vector<double> Collection::all_distances(std::string_view measure,
                                              const DistanceOptions& options) const {
    return translating_errors([&] {
        std::vector<const Network*> all;
        all.reserve(size());
        for (const Network& network : contents_->networks) all.push_back(&network);
        const OnOneTaxa joined(std::move(all));
        const Workload workload(joined.networks(), 0);
        check_room_for(workload.pair_count());
        std::vector<double> values(workload.pair_count());
        fill_in(PairSource(workload, false, {request_of(measure, options)}), values);
        return values;
    });
}

Collection::Report Collection::compare_within(const std::vector<Member>& networks, std::span<double> values,
                                              std::string_view measure, const Options& options) {
    return translating_errors([&] {
        return compare_all(Contents::networks_of(networks), 0, values, request_of(measure, options));
    });
}

Collection::Report Collection::compare_between(const std::vector<Member>& rows,
                                               const std::vector<Member>& columns, std::span<double> values,
                                               std::string_view measure, const Options& options) {
    if (rows.empty() || columns.empty()) return compare_within({}, values, measure, options);
    std::vector<Member> both = rows;
    both.insert(both.end(), columns.begin(), columns.end());
    return translating_errors([&] {
        return compare_all(Contents::networks_of(both), rows.size(), values, request_of(measure, options));
    });
}

}  // namespace retic
