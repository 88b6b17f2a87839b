#pragma once

#include "experiments/harness/config/config.hpp"
#include "experiments/harness/worker/outcome.hpp"

namespace retic::harness {

/// One line of runs.jsonl. It can be read without the config, the registry or the input files.
struct Record {
    /// The same number in every shard of an experiment.
    std::size_t instance = 0;
    std::string input;
    Data parameters;
    Data derived;
    std::uint32_t repeat = 0;
    std::uint64_t seed = 0;
    Arm arm;
    /// A place in the manifest's list of machines.
    std::size_t machine = 0;
    /// Checksums of Retic's executable, and of an outside program's definition and files.
    std::string build;
    std::string program;
    Outcome outcome;
    /// For an outside program, where no built-in variant was there to give it: Retic's own answer, or why
    /// there is none.
    std::optional<Answer> reference;
    std::string unchecked;

    /// What its values depend on: the outside program, or else Retic.
    [[nodiscard]] const std::string& version() const { return program.empty() ? build : program; }
    [[nodiscard]] bool defies_reference() const {
        return reference && outcome.answer && !reference->agrees_with(*outcome.answer);
    }

    [[nodiscard]] Data store() const;
    static Record load(const Data& table);

    /// "trees n=100"
    [[nodiscard]] std::string describe_point() const;
};

/// "e=10 n=100", sorted by name.
std::string describe_parameters(const Data& parameters);

/// "rf naive", and the threads if they are several.
std::string describe_arm(const Arm& arm);

/// The measure under which two runs on one instance gave different answers, if there is one.
std::optional<std::string> disputed_measure(const Record& a, const Record& b);

/// Throws an Error that names `folder` if any two runs disagree, or a run and its reference.
void require_agreement(const std::vector<Record>& records, const std::string& folder);

}  // namespace retic::harness
