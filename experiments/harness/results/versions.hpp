#pragma once

#include <map>

#include "experiments/harness/config/config.hpp"

/// Which version of each outside program an experiment runs.
namespace retic::harness {

/// For each outside program that runs, a checksum of the files that its command and `depends` name, or under
/// "absent" why it cannot run.
Data describe_programs(const Config& config);

/// Notices if those files change while the experiment runs.
class VersionWatch {
public:
    /// `programs` is what describe_programs() gave.
    VersionWatch(const Config& config, const Data& programs);

    /// Throws an Error if the variant is an outside program, and no longer that version.
    void require_same(const std::string& variant);

private:
    struct Watched {
        std::vector<std::string> files;
        std::string checksum;
        /// The files' sizes and times when the checksum last held.
        std::string stamp;
    };
    std::map<std::string, Watched> programs_;
};

}  // namespace retic::harness
