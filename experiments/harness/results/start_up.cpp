#include "experiments/harness/results/start_up.hpp"

#include <algorithm>

namespace retic::harness {
namespace {

double leaves_of(const Cell* cell) {
    return cell->first().parameters.get("n", 0).number();
}

double wall_time_of(const Cell* cell) {
    return median(cell->samples("wall_seconds"));
}

/// A lower bound, from the smallest size and the next that is far enough from it for noise to matter little.
double start_up_of(std::vector<const Cell*> curve) {
    std::ranges::sort(curve, {}, leaves_of);
    const double small = leaves_of(curve[0]);
    const auto large = std::ranges::lower_bound(curve, 2 * small, {}, leaves_of);
    if (small == 0 || large == curve.end()) return NAN;
    const double growth = std::max(0.0, wall_time_of(*large) - wall_time_of(curve[0]));
    return wall_time_of(curve[0]) - growth / (leaves_of(*large) / small - 1);
}

}  // namespace

std::set<const Cell*> cells_ruled_by_start_up(const Data& manifest, const Cells& cells) {
    std::set<const Cell*> ruled;
    if (manifest.get("scope", "").text() != "process") return ruled;
    std::map<std::string, std::vector<const Cell*>> curves;
    for (const Cell& cell : cells.all()) {
        if (wall_time_of(&cell) > 0 && !cell.is_censored()) curves[curve_of(cell)].push_back(&cell);
    }
    for (const auto& [name, curve] : curves) {
        const double shown = start_up_of(curve);
        for (const Cell* cell : curve) {
            const double reported = median(cell->samples("reported_seconds"));
            const double start_up = std::isnan(reported) ? shown : wall_time_of(cell) - reported;
            if (start_up > wall_time_of(cell) / 2) ruled.insert(cell);
        }
    }
    return ruled;
}

bool includes_start_up(std::string_view quantity) {
    return quantity == "cpu_seconds" || quantity == "wall_seconds" || quantity == "instructions";
}

}  // namespace retic::harness
