#pragma once

#include "lib/metrics/distances.hpp"
#include "operations/options/options.hpp"

/// The options that operations share with each other, with the library's own calls, and with configs.
namespace retic::operations {

/// How networks are read.
void declare_input(Options& options, InputRequest& request);

/// For an operation whose rows each belong to a network or a pair. See InputNeeds::carry.
Option& declare_carry(Options& options, std::vector<std::string>& columns);

/// How networks are compared.
struct Comparing {
    std::vector<std::string> measures{"rf"};
    std::vector<std::string> variants{"auto"};
    bool exact = false;
    bool halve = false;
    std::string normalize = "none";
    std::string taxa = "same";

    void declare_measures(Options& options);
    void declare_variants(Options& options);
    /// All the others, which hold for every measure.
    void declare(Options& options);

    /// Both throw a UsageError for what no input could meet.
    [[nodiscard]] DistanceRequest request(std::string_view measure, const std::string& variant) const;
    [[nodiscard]] std::vector<DistanceRequest> requests() const;
};

}  // namespace retic::operations
