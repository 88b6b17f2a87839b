#include "experiments/harness/worker/answer.hpp"

#include <cmath>
#include <cstdlib>

#include "experiments/harness/system/checksum.hpp"
#include "lib/support/mix.hpp"

namespace retic::harness {
namespace {

bool is_small_integer(double value) {
    return value >= 0 && value < 0x1p53 && value == static_cast<double>(static_cast<std::int64_t>(value));
}

std::uint64_t key_of(const Value& distance, double value) {
    if (is_small_integer(value)) return static_cast<std::uint64_t>(value);
    const std::string printed = distance.to_string();
    const double reread = std::strtod(printed.c_str(), nullptr);
    return is_small_integer(reread) ? static_cast<std::uint64_t>(reread) : checksum(printed);
}

}  // namespace

void Answer::add(std::uint64_t place, const Value& distance) {
    if (distance.is_missing()) {
        ++missing;
        return;
    }
    const double value = distance.to_double();
    ++pairs;
    sum += value;
    checksum += scramble(scramble(place + 1) + key_of(distance, value));
}

void Answer::add(const Answer& other) {
    pairs += other.pairs;
    missing += other.missing;
    sum += other.sum;
    checksum += other.checksum;
}

}  // namespace retic::harness
