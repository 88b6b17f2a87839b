#include "cli/results.hpp"

#include <sstream>

#include "experiments/harness/results/remarks.hpp"
#include "experiments/harness/results/report.hpp"

namespace retic::cli {

void present_results(const harness::Results& results, const std::string& folder, const std::string& out,
                     bool draw, Outlet& outlet) {
    harness::write_summary(results, out);
    for (const std::string& remark : harness::remarks_on_runs(results)) outlet.note(remark);
    const std::vector<std::string> cautions = harness::cautions_on(results);
    for (const std::string& caution : cautions) outlet.note(caution);
    if (!draw) return outlet.text(out + "/summary.csv\n");
    present_report(harness::draw_report(folder, out, results.manifest, cautions), out, outlet);
}

void present_report(const std::string& notes, const std::string& out, Outlet& outlet) {
    std::istringstream lines(notes);
    for (std::string line; std::getline(lines, line);) outlet.note(line);
    outlet.text(out + (out.ends_with('/') ? "" : "/") + "report.html\n");
}

}  // namespace retic::cli
