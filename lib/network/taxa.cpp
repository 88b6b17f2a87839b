#include "lib/network/taxa.hpp"

#include <tsl/robin_set.h>

#include <algorithm>
#include <cstring>
#include <memory_resource>
#include <string>
#include <vector>

#include "lib/support/hash_map.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/mix.hpp"

namespace retic {
namespace {

constexpr std::size_t word_size = sizeof(std::uint64_t);

/// Up to eight bytes as a word, with each space turned into an underscore.
std::uint64_t word_of(const char* text, std::size_t size) {
    std::uint64_t word = 0;
    if (size >= 4) {
        // Two loads that may overlap take no loop, whatever the size.
        std::uint32_t first = 0;
        std::uint32_t last = 0;
        std::memcpy(&first, text, 4);
        std::memcpy(&last, text + size - 4, 4);
        word = std::uint64_t{first} << 32 | last;
    } else if (size > 0) {
        const auto byte = [&](std::size_t i) { return std::uint64_t{static_cast<unsigned char>(text[i])}; };
        word = byte(0) | byte(size / 2) << 8 | byte(size - 1) << 16;
    }
    constexpr std::uint64_t each_byte = 0x0101010101010101;
    const std::uint64_t unlike_space = word ^ ' ' * each_byte;
    const std::uint64_t is_space = ~(((unlike_space & 0x7F * each_byte) + 0x7F * each_byte) | unlike_space);
    return word ^ (is_space >> 7 & each_byte) * (' ' ^ '_');
}

/// A name of up to eight bytes is its own digest, so finding it needs no look at the stored text.
std::uint64_t digest_of(std::string_view name) {
    if (name.size() <= word_size) return word_of(name.data(), name.size());
    std::uint64_t digest = 0;
    for (std::size_t at = 0; at + word_size < name.size(); at += word_size) {
        digest = folded_product(digest ^ word_of(&name[at], word_size));
    }
    return digest ^ word_of(&name[name.size() - word_size], word_size);
}

bool same_name(std::string_view a, std::string_view b) {
    const auto plain = [](char c) { return c == ' ' ? '_' : c; };
    return a == b || std::ranges::equal(a, b, {}, plain, plain);
}

}  // namespace

/// Where a table has its buckets, which the table itself does not tell.
struct BucketArray {
    const char* start = nullptr;
    std::size_t size_of_one = 0;
};

template <class Item>
struct TellingAllocator : TableAllocator<Item> {
    explicit TellingAllocator(BucketArray* told) : buckets(told) {}
    template <class Other>
    TellingAllocator(const TellingAllocator<Other>& other) : buckets(other.buckets) {}

    Item* allocate(std::size_t count) {
        Item* const items = TableAllocator<Item>::allocate(count);
        *buckets = {reinterpret_cast<const char*>(items), sizeof(Item)};
        return items;
    }

    BucketArray* buckets;
};

struct Taxa::Table {
    /// Packed, so that the table's own four bytes beside it take no more than that.
    struct [[gnu::packed, gnu::aligned(4)]] Entry {
        std::uint64_t digest;
        std::uint32_t size;
        TaxonId taxon;
    };

    struct Query {
        explicit Query(std::string_view text) : digest(digest_of(text)), name(text) {}
        std::uint64_t digest;
        std::string_view name;
    };

    struct Hash {
        using is_transparent = void;
        std::size_t operator()(const auto& key) const { return folded_product(key.digest); }
    };

    struct Equal {
        using is_transparent = void;
        bool operator()(const Entry& a, const Entry& b) const { return a.taxon == b.taxon; }
        bool operator()(const Entry& entry, const Query& query) const {
            return query.digest == entry.digest &&
                   static_cast<std::uint32_t>(query.name.size()) == entry.size &&
                   (query.name.size() <= word_size || same_name(query.name, (*names)[entry.taxon]));
        }
        const std::vector<std::string_view>* names;
    };

    /// While the table fits in the cache, a search costs by the buckets that it tries, so few are filled.
    void set_load_for(std::size_t count) { entries.max_load_factor(count <= 4096 ? 0.2F : 0.5F); }

    std::pmr::monotonic_buffer_resource text;
    std::vector<std::string_view> names;
    BucketArray buckets;
    tsl::robin_set<Entry, Hash, Equal, TellingAllocator<Entry>> entries{0, Hash(), Equal{&names},
                                                                        TellingAllocator<Entry>(&buckets)};
};

Taxa::Taxa() : table_(std::make_unique<Table>()) {}
Taxa::~Taxa() = default;

void Taxa::reserve(std::size_t count) {
    if (count <= 2 * table_->names.size()) return;  // growing by itself costs no more
    table_->names.reserve(count);
    table_->set_load_for(count);
    table_->entries.reserve(count);
}

TaxonId Taxa::intern(std::string_view name) {
    check_interruption_at(size());
    const Table::Query query(name);
    if (const auto found = table_->entries.find(query); found != table_->entries.end()) return found->taxon;
    const TaxonId taxon = size();
    char* copy = static_cast<char*>(table_->text.allocate(name.size() + 1, 1));
    std::ranges::copy(name, copy);
    table_->names.emplace_back(copy, name.size());
    table_->set_load_for(table_->names.capacity());
    table_->entries.insert({query.digest, static_cast<std::uint32_t>(name.size()), taxon});
    return taxon;
}

std::optional<TaxonId> Taxa::find(std::string_view name) const {
    const auto found = table_->entries.find(Table::Query(name));
    if (found == table_->entries.end()) return std::nullopt;
    return found->taxon;
}

void Taxa::expect(std::string_view name) const {
    if (table_->entries.bucket_count() == 0) return;
    const std::size_t bucket = Table::Hash()(Table::Query(name)) & (table_->entries.bucket_count() - 1);
    __builtin_prefetch(table_->buckets.start + bucket * table_->buckets.size_of_one);
}

std::string_view Taxa::name(TaxonId taxon) const {
    return table_->names[taxon];
}

std::uint32_t Taxa::size() const {
    return static_cast<std::uint32_t>(table_->names.size());
}

std::shared_ptr<Taxa> numbered_taxa(std::uint32_t count) {
    auto taxa = std::make_shared<Taxa>();
    taxa->reserve(count);
    for (std::uint32_t i = 0; i < count; ++i) taxa->intern('t' + std::to_string(i + 1));
    return taxa;
}

}  // namespace retic
