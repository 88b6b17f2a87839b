#include "experiments/harness/worker/answer_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/io/text/text.hpp"
#include "lib/support/error.hpp"
#include "lib/support/numbers.hpp"

namespace retic::harness {
namespace {

/// A line without the blanks around it, but for leading tabs, which end empty columns.
std::string_view content_of(std::string_view line) {
    const std::string_view text = trimmed(line);
    return text.empty() ? text : std::string_view(std::find(line.begin(), text.begin(), '\t'), text.end());
}

/// Columns are split at tabs, or at runs of spaces in a line without a tab.
std::string_view field(std::string_view line, std::size_t column) {
    const char separator = line.find('\t') == std::string_view::npos ? ' ' : '\t';
    for (; column > 1; --column) {
        const std::size_t end = line.find(separator);
        line = end == std::string_view::npos ? "" : line.substr(end + 1);
        if (separator == ' ') line = trimmed(line);
    }
    return line.substr(0, line.find(separator));
}

std::optional<Value> parse_distance(std::string_view text, double scale) {
    constexpr std::size_t longest_count = 30;  // leaves room in 128 bits for the scale
    if (text == "NA") return Value();
    const bool is_integer = is_digits(text);
    if (is_integer && text.size() <= longest_count && scale == std::floor(scale) && scale <= 1e6) {
        Count value = 0;
        for (const char digit : text) value = value * 10 + (digit - '0');
        return Value::integer(value * static_cast<std::uint64_t>(scale));
    }
    if (is_integer && scale == 1) return Value::decimal(std::string(text));
    const std::optional<double> value = parse_whole_text<double>(text);
    return value && std::isfinite(*value) ? std::optional(Value::real(*value * scale)) : std::nullopt;
}

}  // namespace

AnswerReader::AnswerReader(const std::string& path, const AnswerFormat& format)
    : format_(format), file_(path) {
    if (!file_) throw Refusal(fmt::format("it left no file {}", format.file));
}

std::optional<Value> AnswerReader::next() {
    while (std::getline(file_, line_)) {
        const std::string_view text = content_of(line_);
        if (++line_number_ <= format_.skip || text.empty()) continue;
        const auto number = format_.pattern ? format_.pattern->find(text) : field(text, format_.column);
        if (!number) continue;
        // The time may have a line of its own, or stand beside a distance.
        const auto time = format_.seconds ? format_.seconds->find(text) : std::nullopt;
        if (time && time->data() == trimmed(*number).data()) continue;
        if (auto distance = parse_distance(trimmed(*number), format_.scale)) return distance;
        if (time) continue;
        throw Refusal(fmt::format("line {} of its answer has no number where the config expects one: {:.80}",
                                  line_number_, line_));
    }
    return std::nullopt;
}

double read_reported_seconds(const std::string& folder, const Names& files, const AnswerFormat& format) {
    std::vector<std::string> found;
    for (const std::string_view name : files) {
        std::ifstream file(name.empty() ? "" : fmt::format("{}/{}", folder, name));
        for (std::string line; found.size() < 2 && std::getline(file, line);) {
            if (const auto time = format.seconds.value().find(content_of(line)))
                found.emplace_back(trimmed(*time));
        }
    }
    if (found.size() != 1) {
        throw Refusal(fmt::format("the pattern 'seconds' matches {} of its output, and must match one",
                                  found.empty() ? "no line" : "several lines"));
    }
    const double time = parse_whole_text<double>(found[0]).value_or(-1);
    if (!(time >= 0) || std::isinf(time))
        throw Refusal(fmt::format("the pattern 'seconds' found {}, which is no time", excerpt(found[0])));
    return rounded(time * format.time_unit, 9);
}

}  // namespace retic::harness
