#include "experiments/harness/results/instance_kinds.hpp"

#include <fmt/format.h>

#include "experiments/harness/config/shared_options.hpp"

namespace retic::harness {
namespace {

/// The settings that decide an input's instances, besides its parameters and its seeds. They are read
/// from the stored config alone, whose files and models need not exist here.
Data deciding_settings(const Data& manifest, const Record& run) {
    const Data& shared = manifest.at("config").at("input");
    const Data* named = shared.find(run.input);
    const Data& series = named != nullptr && named->is(Data::Type::table) ? *named : shared;
    const auto setting = [&](std::string_view key, const Data& otherwise) {
        return series.get(key, shared.get(key, otherwise));
    };
    const Data outgroup = setting("outgroup", false);
    if (series.find("files") == nullptr && !setting("model", {}).is(Data::Type::null)) {
        // Without a count, a model has only one kind of instance.
        return Data::table({{"model", setting("model", {})},
                            {"instance", run.parameters.find("count") ? setting("instance", {}) : Data()},
                            {"outgroup", outgroup == Data(true)}});
    }
    const Data files = setting("files", {});
    const Data unfold = setting("unfold", false);
    Data settings = Data::table({{"model", Data()},
                                 {"unfold", unfold},
                                 {"instance", setting("instance", unfold.flag() ? "pair" : "matrix")},
                                 {"files", Data::list({files.each().begin(), files.each().end()})}});
    for (const Data& usual : input_defaults().members())
        settings.set(usual.key(), setting(usual.key(), usual));
    if (outgroup.is(Data::Type::flag)) settings.set("outgroup", {});
    // Files that can be read both with and without these give the same networks.
    settings.erase("skip_bad");
    settings.erase("strict");
    return settings;
}

}  // namespace

std::optional<std::string> instance_difference(const Data& first_manifest, const Data& second_manifest,
                                               const Record& run) {
    Data first = deciding_settings(first_manifest, run);
    const Data second = deciding_settings(second_manifest, run);
    // Retic 1.0 stored no checksums of files, so there their names have to do.
    const auto checksums = [&](const Data& manifest) {
        return manifest.get("files", Data::table()).get(run.input, {});
    };
    const Data first_sums = checksums(first_manifest);
    const Data second_sums = checksums(second_manifest);
    if (!first_sums.is(Data::Type::null) && !second_sums.is(Data::Type::null)) {
        if (first_sums != second_sums) return "its files differ";
        first.erase("files");
    }
    for (const Data& setting : first.members()) {
        const Data other = second.get(setting.key(), {});
        if (setting != other) {
            return fmt::format("its '{}' was {} and is now {}", setting.key(), to_json(setting),
                               to_json(other));
        }
    }
    return std::nullopt;
}

}  // namespace retic::harness
