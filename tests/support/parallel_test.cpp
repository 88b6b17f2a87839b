#include "lib/support/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <thread>

#include "generators/random.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"
#include "tests/support/catch.hpp"

namespace retic::test {

TEST_CASE("parallel loops keep order, and report the first failure", "[parallel]") {
    const auto fail_from_300 = [](std::size_t i) {
        if (i >= 300) throw Error(std::to_string(i));
    };
    CHECK_THROWS_WITH(parallel_for(1000, fail_from_300), "300");

    std::string expected;
    for (int i = 0; i < 300; ++i) expected += std::to_string(i);
    std::string text;
    const auto produce = [&](std::size_t i, std::string& part) {
        fail_from_300(i);
        part += std::to_string(i);
    };
    CHECK_THROWS_WITH(parallel_text(1000, produce, [&](std::string_view part) { text += part; }), "300");
    CHECK(text == expected);
}

TEST_CASE("a failure in any stage leaves no inner loop with work undone", "[parallel]") {
    enum Stage { inner_loop, producing, consuming, stage_count };
    constexpr std::size_t count = 40;
    Random random(20);
    for (int trial = 0; trial < 600; ++trial) {
        const auto stage = static_cast<Stage>(trial % stage_count);
        const std::size_t place = random.below(count);
        const auto fail_at = [&](Stage here, std::size_t i) {
            if (here == stage && i == place) throw Error(std::to_string(i));
        };
        std::atomic<std::size_t> unfinished = 0;
        const auto produce = [&](std::size_t i, std::string& text) {
            std::vector<char> done(64);
            parallel_for(done.size(), [&](std::size_t j) {
                std::this_thread::yield();
                if (j == i) fail_at(inner_loop, i);
                done[j] = 1;
            });
            unfinished += std::ranges::count(done, 0);
            fail_at(producing, i);
            text = std::to_string(i);
        };
        std::vector<std::string> taken;
        const auto consume = [&](std::string_view text) {
            fail_at(consuming, taken.size());
            taken.emplace_back(text);
        };
        INFO("stage " << stage << " fails at " << place);
        REQUIRE_THROWS_WITH(parallel_text(count, produce, consume), std::to_string(place));
        REQUIRE(unfinished == 0);
        REQUIRE(taken.size() == place);
        for (std::size_t i = 0; i < place; ++i) REQUIRE(taken[i] == std::to_string(i));
    }
}

TEST_CASE("both loops pass an interruption on to their threads", "[parallel]") {
    std::atomic<bool> stop = false;
    std::atomic<std::size_t> steps = 0;
    const auto step = [&](std::size_t) {
        if (++steps >= 10) stop = true;
    };
    const auto produce = [&](std::size_t i, std::string&) { step(i); };
    const std::atomic<bool>* const outer = set_interruption_flag(&stop);
    SECTION("parallel_for") {
        CHECK_THROWS_AS(parallel_for(100'000, step), WorkStopped);
    }
    SECTION("parallel_text") {
        CHECK_THROWS_AS(parallel_text(100'000, produce, [](std::string_view) {}), WorkStopped);
    }
    set_interruption_flag(outer);
    CHECK(steps <= 10 + thread_count());
}

}  // namespace retic::test
