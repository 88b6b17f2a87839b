#pragma once

#include <optional>
#include <span>

#include "lib/io/reading/read.hpp"
#include "lib/io/records/contents.hpp"

namespace retic {

/// What became of one entry: a network, the reason that there is none, or neither if it has no record.
struct Outcome {
    std::optional<Network> network;
    std::optional<Damage> damage;
    FormChanges changes;
    std::vector<Sketch::Remark> remarks;
};

/// Runs records and builds their networks, on all threads. Taxa get the ids that reading one record
/// after another would give them.
std::vector<Outcome> assemble(std::span<const Entry> entries, const std::shared_ptr<Taxa>& taxa,
                              const ReadOptions& options);

}  // namespace retic
