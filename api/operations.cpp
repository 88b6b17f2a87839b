// Any operation by its name, and what there is to ask for.

#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "api/contents.hpp"
#include "lib/metrics/registry.hpp"
#include "lib/support/names.hpp"
#include "operations/operation.hpp"

namespace retic {
namespace {

using operations::Option;

struct Keeper final : operations::Front {
    void note(const std::string& text) override { notes.push_back(text); }
    operations::Kept* kept() override { return &result; }

    std::vector<std::string> notes;
    operations::Kept result;
};

Catalogue::Option described(const Option& option) {
    return {.name = option.name,
            .keyword = option.keyword,
            .type = std::string(name_of(option.type)),
            .help = option.help,
            .default_value = option.default_value,
            .choices = option.choices,
            .group = option.group,
            .is_argument = option.is_argument,
            .is_required = option.is_required,
            .changes_result = option.changes_result};
}

void take_table(operations::Kept& kept, OperationResult& result) {
    constexpr std::array types{"text", "count", "real", "flag", "names"};
    for (operations::Column& column : kept.columns)
        result.columns.push_back({std::move(column.name), types.at(static_cast<std::size_t>(column.type))});
    for (std::vector<operations::Cell>& part : kept.parts) {
        for (std::size_t i = 0; i < part.size(); ++i) {
            if (i % result.columns.size() == 0) {
                check_interruption();
                result.rows.emplace_back().reserve(result.columns.size());
            }
            auto& [is_missing, text, number, names] = part[i];
            result.rows.back().push_back({is_missing, std::move(text), number, std::move(names)});
        }
        part = std::vector<operations::Cell>();
    }
}

}  // namespace

/// Networks that follow each other make one list.
std::vector<Origin> Collection::Contents::origins_of(const std::vector<OperationInput>& input,
                                                     const std::string& name) {
    std::vector<Origin> origins;
    for (const auto& [path, member] : input) {
        if (member.collection == nullptr) {
            if (path.find('\0') != std::string::npos) throw Error("a path holds a null character");
            origins.push_back({path});
            continue;
        }
        if (origins.empty() || !origins.back().held)
            origins.push_back({fmt::format("the list '{}'", name), std::vector<const Network*>()});
        std::vector<const Network*>& held = origins.back().held.value();
        const Contents& contents = *member.collection->contents_;
        if (member.network == OperationInput::all) {
            for (const Network& network : contents.networks) held.push_back(&network);
        } else {
            held.push_back(&contents.at(member.network));
        }
    }
    if (origins.empty())
        throw Error(fmt::format("the input '{}' is empty: it has no file and no network", name));
    return origins;
}

OperationResult Collection::Contents::run(std::string_view name,
                                          const std::vector<std::vector<OperationInput>>& inputs,
                                          const Options& options, const Names& names) {
    operations::Invocation invocation(find_named(operations::all_operations(), "operation", name));
    invocation.options().set(options);
    std::size_t taken = 0;
    for (const Option& option : invocation.options().all()) {
        if (option.origins != nullptr && taken < inputs.size())
            *option.origins = origins_of(inputs[taken++], option.name);
    }
    if (taken < inputs.size())
        throw UsageError(
            fmt::format("{} takes {}, and not {}", name, counted(taken, "input"), inputs.size()));
    if (taken == 0 && !names.empty())
        throw UsageError(fmt::format("{} was given no networks to rename", name));
    invocation.rename(names);
    Keeper keeper;
    invocation.run(keeper);

    OperationResult result;
    result.kind = keeper.result.kind.empty() ? "file" : keeper.result.kind;
    take_table(keeper.result, result);
    result.networks.contents_->add(std::move(keeper.result.networks));
    result.text = std::move(keeper.result.text);
    result.notes = for_caller(std::move(keeper.notes));
    return result;
}

inline namespace v1 {

OperationResult run_operation(std::string_view name, const std::vector<std::vector<OperationInput>>& inputs,
                              const Collection::Options& options, const Collection::Names& names) {
    return translating_errors([&] { return Collection::Contents::run(name, inputs, options, names); });
}

Catalogue catalogue() {
    constexpr std::array results{"table", "networks", "text", "picture"};
    Catalogue all;
    for (const operations::OperationInfo& info : operations::all_operations()) {
        all.operations.push_back({info.name, info.summary, results.at(static_cast<std::size_t>(info.gives))});
        const operations::Invocation invocation(info);
        std::ranges::transform(invocation.options().all(), std::back_inserter(all.operations.back().options),
                               described);
    }
    for (const Measure& measure : measures()) {
        all.measures.push_back({std::string(measure.name), std::string(measure.summary)});
        for (const Variant& variant : measure.variants)
            all.measures.back().variants.emplace_back(variant.name);
    }
    return all;
}

}  // namespace v1
}  // namespace retic
