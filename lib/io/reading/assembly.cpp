#include "lib/io/reading/assembly.hpp"

#include <algorithm>

#include "lib/io/reading/folding.hpp"
#include "lib/io/reading/lost_names.hpp"
#include "lib/io/reading/outgroup.hpp"
#include "lib/io/reading/pruning.hpp"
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

    [[nodiscard]] bool is_done() const { return outcome_.network || outcome_.damage || !record_; }

    /// Goes as far as the taxa known so far allow.
    void advance() {
        if (!record_) return;
        try {
            const bool needs_values = options_.annotations || options_.least_gamma > 0;
            if (!sketch_)
                sketch_ = make_sketch(needs_values ? Sketch::Detail::annotations : Sketch::Detail::none);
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
            ids_.push_back(taxa_->intern(name_of_leaf(i)));
    }

private:
    [[nodiscard]] std::unique_ptr<Sketch> make_sketch(Sketch::Detail detail) const {
        auto sketch = std::make_unique<Sketch>(detail, limits_);
        record_(*sketch);
        account_for_names(*sketch);
        // Only the reader needed them, and the taxa can use their memory.
        if (!sketch->is_annotated()) sketch->labels = std::vector<Sketch::Label>();
        if (options_.rename == nullptr) return sketch;
        for (Sketch::Leaf& leaf : sketch->leaves)
            leaf.name = options_.rename->find(leaf.name).value_or(leaf.name);
        return sketch;
    }

    [[nodiscard]] Form form() const { return sketch_->keeps_form ? Form::as_written : options_.form; }

    /// For a walk through the leaves in their order.
    [[nodiscard]] std::string_view name_of_leaf(std::size_t i) const {
        constexpr std::size_t too_many_for_the_cache = 10'000;
        constexpr std::size_t ahead = 16;
        const std::vector<Sketch::Leaf>& leaves = sketch_->leaves;
        if (leaves.size() > too_many_for_the_cache && i + ahead < leaves.size())
            taxa_->expect(leaves[i + ahead].name);
        return leaves[i].name;
    }

    bool look_up() {
        ids_.reserve(sketch_->leaves.size());
        for (std::size_t i = ids_.size(); i < sketch_->leaves.size(); ++i) {
            check_interruption_at(i);
            const auto taxon = taxa_->find(name_of_leaf(i));
            if (!taxon) return false;
            ids_.push_back(*taxon);
        }
        return true;
    }

    [[nodiscard]] Network build(Sketch& sketch, FormChanges* changes) const {
        std::vector<TaxonId> folded_ids;
        if (options_.fold) fold(sketch, folded_ids = ids_);
        const std::vector<TaxonId>& ids = options_.fold ? folded_ids : ids_;
        NetworkBuilder builder(taxa_);
        builder.reserve(sketch.places.size(), sketch.edges.size());
        for (std::size_t v = 0; v < sketch.places.size(); ++v) builder.add_node();
        for (std::size_t i = 0; i < ids.size(); ++i) builder.set_taxon(sketch.leaves[i].node, ids[i]);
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
            Network network = std::move(builder).build(form(), changes);
            network.set_rooting(sketch.rooting);
            return with_strong_edges(std::move(network), options_, form(), sketch);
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
        try {
            outcome_.network = on_wanted_taxa(rooted(std::move(network)), options_);
        } catch (const Refusal& refusal) {
            throw Damage(sketch_->places[0], refusal.what());
        }
    }

    [[nodiscard]] Network rooted(Network network) const {
        if (options_.outgroup.empty()) return network;
        // Networks do not keep their hybrids' tags, so the record is read once more to get them.
        const auto with_hybrid_names = [&] {
            return build(*make_sketch(Sketch::Detail::hybrid_names), nullptr);
        };
        network.set_rooting(Rooting::unstated);
        return rooted_at(network, outgroup_edge(network, options_.outgroup, with_hybrid_names), form());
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

std::vector<Outcome> assemble(std::span<const Entry> entries, const std::shared_ptr<Taxa>& taxa,
                              const ReadOptions& options) {
    const Limits limits;
    std::vector<Outcome> outcomes(entries.size());
    std::vector<Job> jobs;
    jobs.reserve(entries.size());
    for (std::size_t i = 0; i < entries.size(); ++i)
        jobs.emplace_back(entries[i].record, taxa, options, limits, outcomes[i]);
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
