#pragma once

#include "lib/metrics/measure.hpp"
#include "lib/support/error.hpp"

namespace retic {

/// A variant that was asked for by name cannot take the workload.
class VariantRefusal : public Refusal {
public:
    VariantRefusal(const std::string& cause, const std::string& way_out)
        : Refusal(cause + "; " + way_out), cause_size_(cause.size()) {}
    /// The message without its advice.
    [[nodiscard]] std::string cause() const { return {what(), cause_size_}; }

private:
    std::size_t cause_size_;
};

const std::vector<Measure>& measures();

/// Both throw a UsageError that names the nearest valid name.
const Measure& find_measure(std::string_view name);
const Variant& find_variant(const Measure& measure, std::string_view name);

/// The variant called `name`, or for "auto" the fastest that applies, and with `exact` the fastest that
/// cannot err. Throws a Refusal, before anything is allocated, if the measure or variant does not
/// apply to the workload or would not fit in memory. The message names a variant that would do.
const Variant& choose_variant(const Measure& measure, const Workload& workload,
                              std::string_view name = "auto", bool exact = false);

}  // namespace retic
