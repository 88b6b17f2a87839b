#include "operations/options/options.hpp"

#include "lib/support/parallel.hpp"
#include "operations/operation.hpp"
#include "operations/spelling.hpp"
#include "tests/support/catch.hpp"

namespace retic::test {

using operations::Spelling;

TEST_CASE("an option takes its default from its variable, and refuses a value of another type", "[options]") {
    bool quick = false;
    std::uint64_t count = 3;
    std::string style = "plain";
    std::vector<std::string> names{"oak", "elm"};
    operations::Options options;
    options.add("quick", quick, "");
    options.add("count", count, "").alias("c");
    options.add("style", style, "").one_of({"plain", "bold"});
    CHECK(options.add("names", names, "").default_value == "oak,elm");

    options.set({{"quick", "yes"}, {"c", "010"}, {"names", "ash,,fir"}});
    CHECK((quick && count == 10 && style == "plain"));
    CHECK(names == std::vector<std::string>{"ash", "fir"});
    CHECK_THROWS_WITH(options.set({{"count", "-1"}}), CONTAINS("'-1' is not a whole number"));
    CHECK_THROWS_WITH(options.set({{"quick", "true"}}), CONTAINS("yes or no"));
    CHECK_THROWS_WITH(options.set({{"style", "bolt"}}), CONTAINS("did you mean 'bold'"));
    CHECK_THROWS_WITH(options.set({{"names", ","}}), CONTAINS("at least one name"));
    CHECK_THROWS_WITH(options.set({{"c", "1"}, {"count", "2"}}), CONTAINS("given twice"));
    CHECK_THROWS_WITH(options.set({{"quik", "yes"}}), CONTAINS("did you mean 'quick'"));
}

TEST_CASE("each front spells an option in its own way", "[options]") {
    const std::string message =
        mention("skip-bad") + ", " + mention("measure", "mu") + ", " + mention("rename", "FILE");
    CHECK(spelled(message, Spelling::flags) == "--skip-bad, -m mu, --rename FILE");
    CHECK(spelled(message, Spelling::keywords) == "skip_bad=True, measures=\"mu\", rename=FILE");
    CHECK(spelled(message, Spelling::keys) ==
          "input.skip_bad = true, measure.metric = \"mu\", input.rename = FILE");
    for (const std::string& name :
         {mention("oak"), std::string(1, mention_start), mention_start + std::string("taxa=")})
        CHECK(spelled(mention("first") + name, Spelling::flags) == "--first" + name);
}

TEST_CASE("no operation has two options of one name", "[options]") {
    REQUIRE(operations::all_operations().size() > 10);
    for (const operations::OperationInfo& info : operations::all_operations()) {
        const operations::Invocation invocation(info);
        for (const operations::Option& option : invocation.options().all()) {
            INFO(info.name << " " << option.name);
            CHECK(invocation.options().find(option.name) == &option);
            for (const std::string& alias : option.aliases)
                CHECK(invocation.options().find(alias) == &option);
        }
    }
}

TEST_CASE("a cap on one call's threads holds inside its loops, and ends with it", "[parallel]") {
    const unsigned all = thread_count();
    {
        const ThreadCap cap(1);
        std::vector<unsigned> seen(50);
        parallel_for(seen.size(), [&](std::size_t i) { seen[i] = thread_count(); });
        CHECK(seen == std::vector<unsigned>(50, 1));
    }
    CHECK(thread_count() == all);
}

}  // namespace retic::test
