#include <algorithm>
#include <cmath>
#include <retic/retic.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/paths.hpp"

namespace retic::test {

TEST_CASE("the public interface compares the Viola networks", "[api]") {
    Collection networks;
    CHECK(networks.add_file(source_path("experiments/data/viola_F.nwk")) == 1);
    CHECK(networks.add_file(source_path("experiments/data/viola_small.nwk")) == 1);
    CHECK(networks.distance(0, 1).value == 30);
    CHECK(networks.distance(0, 1, "mu", {.exact = true}).text == "44");
    CHECK(networks.distance(0, 1, "tripartition").text == "0.2810457516");
    CHECK(networks.distance(0, 1, "triplet", {.variant = "ntd-second", .scale = "half"}).value == 312);
    CHECK(networks.property(0, "reticulations") == 21);
}

TEST_CASE("the public interface has the measures of other programs", "[api]") {
    Collection networks;
    networks.add_text("((a,(b)#H1),(#H1,c));((a,b),c);(a,(b,c));");
    CHECK(networks.all_distances("softwired", {.scale = "mean"}) == std::vector{0.25, 0.25, 1.0});
    CHECK(networks.distance(1, 2, "hardwired-unrooted", {.exact = true}).value == 0);
}

TEST_CASE("the public interface gives all pairs in row order", "[api]") {
    Collection networks;
    CHECK(networks.all_distances().empty());
    networks.add_text("((a,b),(c,d));((a,c),(b,d));(a,b,c,d);");
    networks.add_text("(a:1,(x,(b,y)));");
    CHECK(networks.name(3) == "text2:1");
    CHECK(networks.newick(3) == "(a:1,(x,(b,y)));");
    CHECK(networks.all_distances("rf", {.taxa = "union"}) == std::vector<double>{4, 2, 10, 2, 10, 8});
    CHECK(std::isnan(networks.distance(0, 3, "rf", {.taxa = "common"}).value));
}

TEST_CASE("the public interface reroots, and passes notes on", "[api]") {
    Collection networks;
    networks.add_text("(a,b,(c,d));(c,d,(a,b));", {.outgroup = "a"});
    CHECK(networks.distance(0, 1).value == 0);
    CHECK(networks.notes().empty());
    networks.add_text("(((a),b),(c,d));");
    CHECK(networks.notes().size() == 1);
    CHECK(networks.parse("(a,b,(c,d));(a,c,(b,d));", "two", {{"outgroup", "c,d"}, {"first", "yes"}}) == 1);
    CHECK(networks.newick(networks.size() - 1) == "((c,d),(a,b));");
}

TEST_CASE("the public interface throws one type, and keeps what it had", "[api]") {
    Collection networks;
    networks.add_text("((a,b),c);(a,b,c);");
    CHECK_THROWS_AS(networks.add_text("((a,z),c);((a,b"), Failure);
    CHECK_THROWS_AS(networks.add_file("no such file"), Failure);
    CHECK_THROWS_AS(networks.distance(0, 2), Failure);
    CHECK_THROWS_AS(networks.distance(0, 1, "trinet"), Failure);
    CHECK_THROWS_WITH(networks.distance(0, 1, "rf", {.scale = "halve"}), CONTAINS("did you mean 'half'"));
    CHECK(networks.all_distances() == std::vector<double>{1});
}

TEST_CASE("the public interface compares across collections", "[api]") {
    Collection read;
    read.parse("((t3,t2),t1);(t1,t2,t3);", "two");
    Collection made;
    CHECK(made.generate("all-tree-child", {{"n", "3"}}) == 66);
    made.add_graph(read.graph(0));
    CHECK(made.newick(66) == "((t3,t2),t1);");
    std::vector<double> values(2);
    const auto both = Collection::compare_between({{&read, 0}, {&read, 1}}, {{&made, 66}}, values, "rf",
                                                  {{"halve", "yes"}});
    CHECK(values == std::vector{0.0, 0.5});
    CHECK_FALSE(both.are_counts);
    CHECK_THAT(both.notes.at(0), CONTAINS("two:2 looks unrooted"));
    CHECK(std::ranges::count(made.all_distances("mu"), 0) == 1);
    CHECK_THROWS_WITH(Collection::compare_within({}, {}, "rf", {{"exakt", "yes"}}),
                      CONTAINS("did you mean 'exact'"));
    CHECK_THROWS_AS(Collection::compare_within({{nullptr, 0}}, {}, "rf"), Failure);
    CHECK_THROWS_WITH(Collection::compare_within({{&read, 0}, {&read, 1}}, values, "rf"),
                      CONTAINS("make 1 pair"));
    CHECK_THROWS_WITH(made.add_graph({.nodes = {{"a", "a"}}, .edges = {{0, 1}}}),
                      CONTAINS("there are only 1"));
}

TEST_CASE("the public interface runs an operation on files and networks alike", "[api]") {
    Collection held;
    held.add_file(source_path("experiments/data/viola_small.nwk"));
    const std::string file = source_path("experiments/data/viola_F.nwk");
    const OperationResult result =
        run_operation("dist", {{file}, {held, file}}, {{"measure", "rf,tripartition"}});
    REQUIRE(result.rows.size() == 2);
    CHECK((result.columns[2].type == "count" && result.columns[3].type == "real"));
    CHECK((result.rows[0][2].number == 30 && result.rows[1][2].text == "0"));
    CHECK_THAT(result.notes.at(0), CONTAINS("does not prove"));
    CHECK(run_operation("trees", {{Collection::Member{&held, 0}}}, {{"major", "yes"}}).networks.size() == 1);
    CHECK_THROWS_WITH(run_operation("dits", {}), CONTAINS("did you mean 'dist'"));
    CHECK_THROWS_WITH(run_operation("info", {{file}, {file}}), CONTAINS("takes 1 input"));
    CHECK_THROWS_WITH(run_operation("generate", {}), CONTAINS("'model' is required"));
    CHECK_THROWS_WITH(run_operation("dist", {{file}}, {{"paired", "yes"}}), "--paired needs two files");
    const KeywordScope keywords;
    CHECK_THROWS_WITH(run_operation("dist", {{file}}, {{"paired", "yes"}}), "paired=True needs two files");
}

TEST_CASE("the public interface lists what it offers", "[api]") {
    const Catalogue all = catalogue();
    CHECK(all.operations.at(0).name == "dist");
    const auto taxa = std::ranges::find(all.operations[0].options, "taxa", &Catalogue::Option::name);
    CHECK((taxa->default_value == "same" && taxa->choices.size() == 3));
    Collection trees;
    trees.add_text("((a,b),c);((a,b),c);");
    REQUIRE(all.measures.size() >= 12);
    for (const Catalogue::Measure& measure : all.measures)
        CHECK(trees.distance(0, 1, measure.name, {.variant = measure.variants.at(0)}).value == 0);
}

TEST_CASE("the public interface stops when asked, and only within the scope", "[api]") {
    Collection networks;
    networks.generate("tree", {{"n", "30"}, {"count", "20"}});
    std::atomic<bool> stop = false;
    {
        const InterruptionScope scope(stop);
        CHECK(networks.all_distances().size() == 190);
        stop = true;
        CHECK_THROWS_AS(networks.all_distances("triplet"), Interrupted);
        CHECK_THROWS_AS(networks.generate("tree", {{"n", "30"}}), Interrupted);
        CHECK_THROWS_AS(networks.parse("(a,b);(a,b);", "two", {{"skip-bad", "yes"}}), Interrupted);
    }
    CHECK(networks.all_distances().size() == 190);
}

}  // namespace retic::test
