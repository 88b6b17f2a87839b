#pragma once

#include "experiments/harness/results/folder.hpp"
#include "operations/operation.hpp"

/// What the commands for experiments share. Only the program has them, since they need Linux.
namespace retic::cli {

using operations::Gives;
using operations::Inputs;
using operations::Operation;
using operations::Options;
using operations::Outlet;
using operations::Register;
using operations::Rows;
using operations::Type;

/// How `run`, `merge` and `plot` end: the summary of the runs in `folder`, the notes, the figures if they are
/// wanted, and as the result the path of the report or else of the summary. The files go to `out`.
void present_results(const harness::Results& results, const std::string& folder, const std::string& out,
                     bool draw, Outlet& outlet);

/// Gives the notes of drawing, a line each, and the path of the report in `out`.
void present_report(const std::string& notes, const std::string& out, Outlet& outlet);

}  // namespace retic::cli
