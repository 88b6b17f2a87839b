#include "lib/metrics/measure.hpp"

#include <fmt/format.h>

namespace retic {

Value count_unmatched(const Comparison& comparison, Scale scale, Count diameter) {
    const Count unmatched = comparison.only_a + comparison.only_b;
    if (scale == Scale::plain || unmatched == 0) return Value::integer(unmatched);
    if (scale == Scale::half) return Value::half_of(unmatched);
    if (scale == Scale::mean) {
        const auto share = [](Count part, Count size) {
            return size == 0 ? 0 : static_cast<double>(part) / static_cast<double>(size);
        };
        return Value::real(
            (share(comparison.only_a, comparison.size_a) + share(comparison.only_b, comparison.size_b)) / 2);
    }
    const Count whole = scale == Scale::size ? comparison.size_a + comparison.size_b : diameter;
    return Value::real(static_cast<double>(unmatched) / static_cast<double>(whole));
}

std::string zero_proves_nothing(const Network& network, std::string_view fault, std::string_view measure) {
    return fmt::format("{} {}, so 0 from {} does not prove the networks equal", network.name(), fault,
                       measure);
}

std::optional<std::string> doubt_about_zero(const Measure& measure, const Network& a, const Network& b,
                                            bool are_restricted) {
    std::optional<std::string> doubt = measure.zero_caveat(a);
    if (!doubt) doubt = measure.zero_caveat(b);
    if (!doubt && measure.pair_zero_caveat != nullptr) doubt = measure.pair_zero_caveat(a, b);
    if (!doubt || !are_restricted) return doubt;
    return fmt::format("on the {} taxa that {} and {} share, {}", a.leaf_count(), a.name(), b.name(), *doubt);
}

}  // namespace retic
