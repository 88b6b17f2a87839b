#pragma once

#include <functional>

#include "experiments/harness/results/record.hpp"
#include "experiments/harness/system/files.hpp"

namespace retic::harness {

/// The version of manifest.json, runs.jsonl and summary.csv. Keys and columns may be added without
/// raising it.
constexpr std::uint64_t format_version = 1;

struct Results {
    Data manifest;
    std::vector<Record> records;
    /// Lines of the log that were passed over, since an earlier one has the same run.
    std::size_t repeated_lines = 0;
};

/// Changes nothing, and passes over a torn last line. Throws an Error for a folder that holds no
/// results, damaged ones, or those of a newer format.
Results read_results(const std::string& folder);

/// What sets two manifests' experiments apart, as in "another build"; nothing if their runs can mix.
std::optional<std::string> find_mismatch(const Data& a, const Data& b);

/// The place of `machine` in the manifest's list, to which it is added if it is new.
std::size_t enter_machine(Data& manifest, const Data& machine);

/// Whether the folder has a manifest.
bool is_result_folder(const std::string& folder);

/// What becomes of the results that a folder already holds.
enum class Opening {
    resume,   ///< they must be this experiment's
    extend,   ///< they may be another's
    replace,  ///< they are discarded
};

/// A result folder that this process alone may write, for as long as the object lives.
class ResultFolder {
public:
    /// Picks the stored runs that are to stay, and gives them their numbers under the new manifest.
    using Selection = std::function<std::vector<Record>(const Results& stored)>;

    /// Makes the folder, or takes up the one that is there. Throws an Error if it is in use, or holds
    /// what `opening` does not allow. A folder without a single run has nothing to lose, and is taken over.
    ResultFolder(const std::string& path, Data manifest, Opening opening, const Selection& select = {});
    ResultFolder(const ResultFolder&) = delete;
    ResultFolder& operator=(const ResultFolder&) = delete;
    ~ResultFolder();

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] const Results& results() const { return results_; }

    /// If some runs did not stay: a result folder within this one that has all as it was before.
    [[nodiscard]] const std::optional<std::string>& earlier() const { return earlier_; }

    std::size_t enter_machine(const Data& machine);
    /// For an experiment that adds repeats as it goes.
    void plan_runs(std::size_t count);
    /// The record is on file when this returns.
    void append(Record record);

    /// A new empty folder, which goes when this object does, or when the results are next taken up.
    [[nodiscard]] std::string make_scratch() const;

private:
    void take_up(Data& manifest, Opening opening, const Selection& select);
    void set_aside(const Data& manifest, std::string_view log_text);
    void remove_drawings();
    void rewrite_log();
    void write_manifest() const;
    void lock(const File& file) const;
    [[nodiscard]] const File& log() const { return new_log_ ? *new_log_ : first_log_; }

    std::string path_;
    File first_log_;  // stays locked after it is replaced, for whoever opened it just before
    std::optional<File> new_log_;
    Results results_;
    std::optional<std::string> earlier_;
    bool is_undrawn_ = false;
};

}  // namespace retic::harness
