#include "experiments/harness/results/merge.hpp"

#include "cli/results.hpp"

namespace retic::cli {
namespace {

class Merge final : public Operation {
public:
    void declare(Options& options) override {
        options.add("shards", shards_, "The result folder of each shard")
            .argument()
            .shown_as("SHARD")
            .of_type(Type::repeated)
            .required();
        options.add("out", out_, "The folder for the whole").required().shown_as("DIR");
        options.add("replace", replace_, "Discard any results in that folder");
        options.add("no-plot", no_plot_, "Draw no figures and no report");
    }

    void run(Inputs& /*inputs*/, Outlet& outlet) override {
        const harness::Results results = harness::merge_shards(shards_);
        harness::store_results(results, out_, replace_);
        present_results(results, out_, out_, !no_plot_, outlet);
    }

private:
    std::vector<std::string> shards_;
    std::string out_;
    bool replace_ = false;
    bool no_plot_ = false;
};

const Register<Merge> merge({76,
                             "merge",
                             "Join the shards of an experiment into one result folder",
                             "retic merge out/rf-timing-shard-* --out out/rf-timing",
                             Gives::folder,
                             {}});

}  // namespace
}  // namespace retic::cli
