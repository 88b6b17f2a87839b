#include "summaries/canonical_form.hpp"

#include <algorithm>
#include <mutex>
#include <numeric>

#include "lib/support/interruption.hpp"
#include "lib/support/lists.hpp"

// nauty's headers are C, and define many short macros, so they come last and stay in this file.
#define _Thread_local thread_local
#include <nausparse.h>

namespace retic {
namespace {

/// nauty calls this at each node of its search. No exception may pass through its C code.
void stop_if_interrupted(graph*, int*, int*, int, int, int, int, int, int) {
    const std::atomic<bool>* stop = interruption_flag();
    if (stop != nullptr && *stop) nauty_kill_request = 1;
}

}  // namespace

std::vector<std::uint32_t> canonical_form(std::span<const std::uint32_t> colours,
                                          std::span<const Edge> edges) {
    const std::size_t size = colours.size();
    Lists<std::size_t> neighbours(size, [&](const auto& add) {
        for (const Edge edge : edges) {
            add(edge.tail, edge.head);
            add(edge.head, edge.tail);
        }
    });
    std::vector<int> degrees(size);
    for (std::size_t v = 0; v < size; ++v) degrees[v] = static_cast<int>(neighbours.of(v).size());
    std::vector<int> ends(neighbours.items.begin(), neighbours.items.end());
    SG_DECL(graph);
    graph.nv = static_cast<int>(size);
    graph.nde = graph.elen = ends.size();
    graph.vlen = graph.dlen = size;
    graph.v = neighbours.first.data();
    graph.d = degrees.data();
    graph.e = ends.data();

    // The nodes by colour; a 0 ends a colour's stretch.
    std::vector<int> order(size);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](int v) { return colours[v]; });
    std::vector<int> goes_on(size);
    for (std::size_t i = 0; i + 1 < size; ++i)
        goes_on[i] = colours[order[i]] == colours[order[i + 1]] ? 1 : 0;
    {
        static std::mutex mutex;  // not every build of nauty is safe on several threads
        const std::lock_guard lock(mutex);
        DEFAULTOPTIONS_SPARSEGRAPH(options);
        options.getcanon = TRUE;
        options.defaultptn = FALSE;
        options.usernodeproc = stop_if_interrupted;
        statsblk statistics;
        std::vector<int> orbits(size);
        SG_DECL(relabelled);
        sparsenauty(&graph, order.data(), goes_on.data(), orbits.data(), &options, &statistics, &relabelled);
        SG_FREE(relabelled);
        nauty_freedyn();
        nautil_freedyn();
        nausparse_freedyn();
        nauty_kill_request = 0;
        if (statistics.errstatus == NAUKILLED) throw WorkStopped();
    }

    std::vector<std::uint32_t> place(size);
    for (std::uint32_t i = 0; i < size; ++i) place[order[i]] = i;
    std::vector<std::uint32_t> form;
    for (const int v : order) {
        form.push_back(colours[v]);
        form.push_back(degrees[v]);
        for (const std::uint32_t neighbour : neighbours.of(v)) form.push_back(place[neighbour]);
        std::sort(form.end() - degrees[v], form.end());
    }
    return form;
}

}  // namespace retic
