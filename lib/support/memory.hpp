#pragma once

#include <optional>
#include <string>

namespace retic {

/// The bytes this process may use: the least of physical memory, the limit of its container or cluster job,
/// its address-space and data limits, and the cap below.
double memory_budget();

/// Lowers the budget for the rest of the process. Of several caps the least holds; 0 lifts them all.
void cap_memory_budget(double bytes);

/// "would need about 3 GB of memory, and 2 GB is available", if `bytes` are over the budget.
std::optional<std::string> memory_shortfall(double bytes);

/// "1.5 GB", in powers of 1,000.
std::string format_bytes(double bytes);

}  // namespace retic
