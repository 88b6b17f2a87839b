#pragma once

#include "experiments/harness/results/record.hpp"

/// Where results come from. Nothing here names a path, a host or a user.
namespace retic::harness {

struct BuildFacts {
    std::string_view version;
    std::string_view commit;
    std::string_view compiler;
    std::string_view flags;
};

/// Defined in a file that the build writes.
BuildFacts build_facts();

/// Those facts, and a checksum of the executable.
Data describe_build();

Data describe_machine();

/// The config with its paths cut down to file names.
Data publishable_config(const Document& document);

/// A checksum of all that decides the runs: the config without its presentation, and its input files.
std::string config_checksum(const Config& config);

/// For each input of files, their checksums.
Data describe_files(const Config& config);

/// Sets the run's `build` and `program` to those of the manifest.
void name_origin(Record& run, const Data& manifest);

/// Lists the builds of `other` among the manifest's earlier ones.
void take_over_builds(Data& manifest, const Data& other);

/// The present in UTC, to the second.
std::string timestamp();

}  // namespace retic::harness
