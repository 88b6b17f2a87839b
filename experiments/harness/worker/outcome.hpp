#pragma once

#include <optional>

#include "experiments/harness/config/data.hpp"
#include "experiments/harness/worker/answer.hpp"

namespace retic::harness {

enum class Status {
    ok,
    refused,  ///< the instance is outside the variant's class
    absent,   ///< the program is not installed
    timeout,
    out_of_memory,
    crash,
    skipped,  ///< the variant failed at a smaller size
};

/// In the order of Status.
const Names& status_names();
std::string_view name_of(Status status);

/// A timeout, out-of-memory or crash.
constexpr bool is_failure(Status status) {
    return status == Status::timeout || status == Status::out_of_memory || status == Status::crash;
}

/// A table of its pairs, sum and checksum.
Data store_answer(const Answer& answer);
Answer load_answer(const Data& table);

/// What came of one run.
struct Outcome {
    Status status = Status::ok;
    std::string message;
    /// The variant that `auto` took.
    std::string chosen;
    /// By quantity: a number, or a list with one for each network.
    Data values = Data::table();
    std::optional<Answer> answer;
    /// Null, except in the kind "distribution".
    Data distribution;

    /// The status, message and answer of one measure of a distribution. A run is ok if any measure is.
    [[nodiscard]] Outcome of_measure(std::string_view metric) const;
    /// The measures that a distribution has values for.
    [[nodiscard]] Names measured() const;

    /// Adds its keys to `table`.
    void store(Data& table) const;
    static Outcome load(const Data& table);
};

}  // namespace retic::harness
