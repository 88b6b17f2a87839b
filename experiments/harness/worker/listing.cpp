#include "experiments/harness/worker/listing.hpp"

#include <fmt/format.h>

#include <fstream>

#include "experiments/harness/worker/distances.hpp"

namespace retic::harness {

Listing::Listing(const std::string& path) {
    if (!path.empty()) output_.emplace(path);
}

void Listing::add(const Value& distance) {
    answer_.add(answer_.size(), distance);
    if (!output_) return;
    Answer alone;
    alone.add(0, distance);
    output_->write(fmt::format("{} {}\n", alone.checksum, distance.to_string()));
}

Answer Listing::finish() {
    if (output_) output_->commit();
    return answer_;
}

void list_distances(const Config& config, const Instance& instance, const Arm& arm, const std::string& path) {
    const DistanceRequest request = config.comparing.request(arm.metric, arm.variant);
    Listing listing(path);
    const auto add = [&](const Value& distance) { listing.add(distance); };
    if (config.kind == Kind::timing && config.include_preparation && instance.shape == Shape::grid) {
        for (const Network& row : instance.rows()) {
            for (const Network& column : instance.columns())
                for_each_distance({Workload::pair(row, column), false, {request}}, add);
        }
    } else {
        for_each_distance(pairs_of(instance, request), add);
    }
    listing.finish();
}

std::optional<Difference> first_difference(const std::string& first_path, const std::string& second_path) {
    std::ifstream first(first_path);
    std::ifstream second(second_path);
    Difference difference;
    for (std::uint64_t a = 0, b = 0; first >> a >> difference.first && second >> b >> difference.second;
         ++difference.place) {
        if (a != b) return difference;
    }
    return std::nullopt;
}

}  // namespace retic::harness
