#include "experiments/harness/results/precision.hpp"

namespace retic::harness {

std::vector<OverallRatio> overall_ratios(const Results& results) {
    std::vector<OverallRatio> ratios;
    const Data* precision = results.manifest.find("precision");
    if (precision == nullptr) return ratios;
    const Cells cells(results.records);
    std::map<std::string, std::vector<const Cell*>> by_arm;
    for (const Cell& cell : cells.all()) by_arm[describe_arm(cell.first().arm)].push_back(&cell);
    for (const auto& [name, own] : by_arm) {
        const Arm& arm = own[0]->first().arm;
        const Arm baseline = baseline_for(arm, precision->at("baseline"));
        if (arm == baseline) continue;
        for (const Data& share : precision->at("shares").members()) {
            std::vector<Estimate> at_points;
            for (const Cell* cell : own) {
                if (const Cell* base = cells.find(cell->first(), baseline))
                    at_points.push_back(paired_log_ratio(*base, *cell, share.key()));
            }
            ratios.push_back({arm, baseline, share.key(), average(at_points), share.number()});
        }
    }
    return ratios;
}

}  // namespace retic::harness
