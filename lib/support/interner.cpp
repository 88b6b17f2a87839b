#include "lib/support/interner.hpp"

#include <array>
#include <atomic>
#include <mutex>
#include <string>

#include "lib/support/error.hpp"
#include "lib/support/hash_map.hpp"
#include "lib/support/interruption.hpp"

namespace retic {

/// The high bits of a sequence's hash pick one of many tables, so that threads seldom wait for each other.
struct Interner::Tables {
    struct Shard {
        std::mutex mutex;
        TextMap<std::string, std::uint32_t> ids;
    };

    std::array<Shard, 16> shards;
    std::atomic<std::uint64_t> size = 0;
};

Interner::Interner() : tables_(std::make_unique<Tables>()) {}
Interner::~Interner() = default;

std::uint32_t Interner::id_of_bytes(std::string_view bytes) {
    check_interruption();
    const std::size_t hash = KeyHash()(bytes);
    Tables::Shard& shard = tables_->shards[(hash >> 32) % tables_->shards.size()];
    const std::lock_guard lock(shard.mutex);
    if (const auto known = shard.ids.find(bytes, hash); known != shard.ids.end()) return known->second;
    const std::uint64_t id = tables_->size++;
    if (id > INT32_MAX)
        throw Refusal("the networks have over 2^31 different features; compare fewer at once");
    return shard.ids.emplace(bytes, static_cast<std::uint32_t>(id)).first->second;
}

}  // namespace retic
