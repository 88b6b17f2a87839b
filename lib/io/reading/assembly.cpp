#include "lib/io/reading/assembly.hpp"

#include <algorithm>

#include "lib/io/reading/outgroup.hpp"
#include "lib/io/reading/repeated_taxa.hpp"
#include "lib/io/records/name_map.hpp"
#include "lib/network/builder.hpp"
#include "lib/network/rerooting.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/parallel.hpp"

namespace retic {
namespace {

/// One record on its way to an outcome. Only intern() changes the taxa.
class Job {
public:
    Job(const Record& record, const std::shared_ptr<Taxa>& taxa, const ReadOptions& options,
        const Limits& limits, Outcome& outcome)
        : record_(record), taxa_(taxa), options_(options), limits_(limits), outcome_(outcome) {}

    [[nodiscard]] bool is_done() const { return outcome_.network || outcome_.damage; }

    /// Goes as far as the taxa known so far allow.
    void advance() {
        try {
            if (!sketch_)
                sketch_ =
                    make_sketch(options_.annotations ? Sketch::Detail::annotations : Sketch::Detail::none);
            if (!look_up()) return;
            finish();
        } catch (const Damage& damage) {
            outcome_.damage = damage;
        }
        sketch_.reset();
        ids_ = std::vector<TaxonId>();
    }

    void intern() {
        taxa_->reserve(sketch_->leaves.size());
        for (std::size_t i = ids_.size(); i < sketch_->leaves.size(); ++i)
            ids_.push_back(taxa_->intern(sketch_->leaves[i].name));
    }

private:
    [[nodiscard]] std::unique_ptr<Sketch> make_sketch(Sketch::Detail detail) const {
        auto sketch = std::make_unique<Sketch>(detail, limits_);
        record_(*sketch);
        // Only the reader needed them, and the taxa can use their memory.
        if (!sketch->is_annotated()) sketch->labels = std::vector<Sketch::Label>();
        if (options_.rename == nullptr) return sketch;
        for (Sketch::Leaf& leaf : sketch->leaves)
            leaf.name = options_.rename->find(leaf.name).value_or(leaf.name);
        return sketch;
    }

    [[nodiscard]] Form form() const { return sketch_->keeps_form ? Form::as_written : options_.form; }

    bool look_up() {
        ids_.reserve(sketch_->leaves.size());
        for (std::size_t i = ids_.size(); i < sketch_->leaves.size(); ++i) {
            check_interruption_at(i);
            const auto taxon = taxa_->find(sketch_->leaves[i].name);
            if (!taxon) return false;
            ids_.push_back(*taxon);
        }
        return true;
    }

    [[nodiscard]] Network build(Sketch& sketch, FormChanges* changes) const {
        NetworkBuilder builder(taxa_);
        builder.reserve(sketch.places.size(), sketch.edges.size());
        for (std::size_t v = 0; v < sketch.places.size(); ++v) builder.add_node();
        for (std::size_t i = 0; i < ids_.size(); ++i) builder.set_taxon(sketch.leaves[i].node, ids_[i]);
        for (const Edge edge : sketch.edges) builder.add_edge(edge.tail, edge.head);
        for (std::size_t e = sketch.values.size(); e-- > 0;)
            builder.set_values(static_cast<EdgeId>(e), sketch.values[e]);
        for (const auto& [node, label] : sketch.labels) builder.set_label(node, std::string(label));
        // Building is the peak of memory, and needs none of these.
        sketch.leaves = std::vector<Sketch::Leaf>();
        sketch.labels = std::vector<Sketch::Label>();
        sketch.edges = std::vector<Edge>();
        sketch.values = std::vector<EdgeValues>();
        try {
            return std::move(builder).build(form(), changes);
        } catch (const InvalidNetwork& error) {
            Sketch written(Sketch::Detail::none, limits_);
            record_(written);
            throw Damage(sketch.places[error.node()],
                         error.what() + cause_of_repeat(written, error.node(), options_.rename));
        }
    }

    void finish() {
        Network network = build(*sketch_, &outcome_.changes);
        outcome_.remarks = std::move(sketch_->remarks);
        if (!options_.outgroup.empty()) {
            outcome_.network = rooted_at(network, place_for_root(network), form());
            return;
        }
        network.set_rooting(sketch_->rooting);
        outcome_.network = std::move(network);
    }

    [[nodiscard]] NodeId place_for_root(const Network& network) const {
        // Networks do not keep their hybrids' tags, so the record is read once more to get them.
        const auto with_hybrid_names = [&] {
            return build(*make_sketch(Sketch::Detail::hybrid_names), nullptr);
        };
        try {
            return outgroup_edge(network, options_.outgroup, with_hybrid_names);
        } catch (const Refusal& refusal) {
            throw Damage(sketch_->places[0], refusal.what());
        }
    }

    const Record& record_;
    const std::shared_ptr<Taxa>& taxa_;
    const ReadOptions& options_;
    const Limits& limits_;
    Outcome& outcome_;
    std::unique_ptr<Sketch> sketch_;
    std::vector<TaxonId> ids_;  // of the first leaves of the sketch
};

}  // namespace

std::vector<Outcome> assemble(std::span<const Record> records, const std::shared_ptr<Taxa>& taxa,
                              const ReadOptions& options) {
    const Limits limits;
    std::vector<Outcome> outcomes(records.size());
    std::vector<Job> jobs;
    jobs.reserve(records.size());
    for (std::size_t i = 0; i < records.size(); ++i)
        jobs.emplace_back(records[i], taxa, options, limits, outcomes[i]);
    std::vector<Job*> waiting(jobs.size());
    std::ranges::transform(jobs, waiting.begin(), [](Job& job) { return &job; });
    const auto advance = [&] {
        parallel_for(waiting.size(), [&](std::size_t i) { waiting[i]->advance(); });
        std::erase_if(waiting, [](const Job* job) { return job->is_done(); });
    };
    // Interning is serial. Mostly the first network brings all the names, and the rest only look them up.
    advance();
    if (!waiting.empty()) waiting[0]->intern();
    advance();
    for (Job* job : waiting) job->intern();
    advance();
    return outcomes;
}

}  // namespace retic
