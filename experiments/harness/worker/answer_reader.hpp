#pragma once

#include <fstream>

#include "experiments/harness/config/config.hpp"

namespace retic::harness {

/// Reads a program's distances one at a time, scaled, from a file of any size.
class AnswerReader {
public:
    /// Throws a Refusal if there is no such file.
    AnswerReader(const std::string& path, const AnswerFormat& format);

    /// Nothing at the end. Throws a Refusal for what should be a number and is not.
    std::optional<Value> next();

private:
    const AnswerFormat& format_;
    std::ifstream file_;
    std::string line_;
    std::size_t line_number_ = 0;
};

/// The time that a program reports in one of these files of `folder`. Throws a Refusal unless it stands there
/// exactly once.
double read_reported_seconds(const std::string& folder, const Names& files, const AnswerFormat& format);

}  // namespace retic::harness
