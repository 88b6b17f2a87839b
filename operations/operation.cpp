#include "operations/operation.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/support/parallel.hpp"
#include "operations/options/shared.hpp"

namespace retic::operations {
namespace {

std::vector<OperationInfo>& registry() {
    static std::vector<OperationInfo> all;
    return all;
}

}  // namespace

std::vector<std::string> table_formats(const std::vector<std::string>& more) {
    std::vector<std::string> formats{"tsv", "csv", "json"};
    formats.insert(formats.end(), more.begin(), more.end());
    return formats;
}

const std::vector<OperationInfo>& all_operations() {
    return registry();
}

void add_operation(OperationInfo info) {
    const auto place = std::ranges::upper_bound(registry(), info.place, {}, &OperationInfo::place);
    registry().insert(place, std::move(info));
}

Invocation::Invocation(const OperationInfo& info) : operation_(info.make()) {
    operation_->declare(options_);
    const bool reads = std::ranges::count(options_.all(), Type::networks, &Option::type) > 0;
    if (!info.formats.empty())
        options_.add("format", format_, info.format_help).one_of(info.formats).changing_result();
    if (info.gives == Gives::folder) return;
    const char* help =
        info.gives == Gives::picture
            ? "Write the picture to this file, named *.svg, *.png or *.pdf; without one it is SVG"
            : "Write the result to this file";
    options_.add("output", output_, help).alias("o").of_type(Type::file).changing_result();
    options_.add("threads", threads_, "Use at most so many threads, and not all cores");
    if (reads) declare_input(options_, input_);
}

void Invocation::run(Front& front) {
    for (const Option& option : options_.all()) {
        if (option.origins == nullptr) continue;
        if (option.is_required && option.origins->empty())
            throw UsageError(fmt::format("the input '{}' is required", option.name));
        if (option.takes_one_origin && option.origins->size() > 1)
            throw UsageError(fmt::format("the input '{}' is one file, or one list of networks", option.name));
    }
    input_.check();
    const ThreadCap cap(static_cast<unsigned>(std::min<std::uint64_t>(threads_.value_or(0), UINT32_MAX)));
    Outlet outlet(front, format_, output_);
    Inputs inputs(input_, outlet);
    operation_->run(inputs, outlet);
}

}  // namespace retic::operations
