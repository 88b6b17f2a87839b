#pragma once

#include "experiments/harness/worker/answer.hpp"
#include "experiments/harness/worker/instance.hpp"
#include "lib/io/writing/output.hpp"

/// A run keeps only a checksum of its distances. When two disagree, both are done again into files, in
/// which the first pair that differs can be found.
namespace retic::harness {

/// Makes the Answer of distances that come in order. Unless `path` is empty, they go there too, a line each.
class Listing {
public:
    explicit Listing(const std::string& path);
    void add(const Value& distance);
    Answer finish();

private:
    Answer answer_;
    std::optional<Output> output_;
};

/// Lists the distances of a built-in variant, prepared as its run prepares them.
void list_distances(const Config& config, const Instance& instance, const Arm& arm, const std::string& path);

struct Difference {
    std::uint64_t place = 0;
    std::string first;
    std::string second;
};

/// The first place at which two listings disagree, as Answers do.
std::optional<Difference> first_difference(const std::string& first_path, const std::string& second_path);

}  // namespace retic::harness
