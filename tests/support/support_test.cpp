#include <bit>

#include "generators/random.hpp"
#include "lib/metrics/value.hpp"
#include "lib/support/bits.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/mix.hpp"
#include "lib/support/names.hpp"
#include "tests/support/catch.hpp"

namespace retic::test {

TEST_CASE("every SIMD target agrees with plain loops", "[support]") {
    for_each_simd_target([](std::string_view target) {
        INFO(target);
        Random random(1);
        for (std::size_t words = 0; words < 40; ++words) {
            std::vector<Word> rows(4 * words);
            for (Word& word : rows) word = random.below(UINT64_MAX);
            std::vector<std::uint32_t> counts{1, 2, 3};
            auto expected_counts = counts;
            auto expected_rows = rows;
            for (std::size_t i = 0; i < words; ++i) {
                for (std::size_t r = 0; r < 3; ++r)
                    expected_counts[r] += std::popcount(rows[i] & rows[(r + 1) * words + i]);
                expected_rows[i] |= rows[words + i];
            }
            add_shared_bits(rows.data(), rows.data() + words, words, 3, counts.data());
            or_words(rows.data(), rows.data() + words, words);
            REQUIRE(counts == expected_counts);
            REQUIRE(rows == expected_rows);
        }
    });
}

TEST_CASE("a mistyped name is answered with the nearest one", "[support]") {
    CHECK(edit_distance("Triplet", "tirplet") == 1);
    CHECK(edit_distance("kitten", "sitting") == 3);
    CHECK(unknown_name("measure", "trinte", {"triplet", "trinet"}) ==
          "unknown measure 'trinte'; did you mean 'trinet'? (choices: triplet, trinet)");
}

TEST_CASE("integers print exactly, and other values with ten digits", "[support]") {
    CHECK(Value::integer(Count{1} << 100).to_string() == "1267650600228229401496703205376");
    CHECK(Value::half_of(7).to_string() == "3.5");
    CHECK(Value::half_of(123'456'789'012'345).to_string() == "61728394506172.5");
    CHECK(Value::real(2.0 / 3).to_string() == "0.6666666667");
    CHECK(Value().to_string() == "NA");
}

TEST_CASE("split_mix gives the outputs of SplitMix64", "[support]") {
    CHECK(split_mix(0, 1) == 0xe220a8397b1dcdaf);
    CHECK(split_mix(0, 2) == 0x6e789e6aa1b965f4);
}

TEST_CASE("of several caps on memory the least holds", "[support]") {
    const double whole = memory_budget();
    for (const double cap : {3e6, 1e6, 2e6}) cap_memory_budget(cap);
    CHECK(memory_budget() == 1e6);
    cap_memory_budget(0);
    CHECK(memory_budget() == whole);
}

}  // namespace retic::test
