#include "experiments/harness/config/shared_options.hpp"

#include <fmt/format.h>

#include "lib/support/error.hpp"
#include "lib/support/numbers.hpp"
#include "operations/spelling.hpp"

namespace retic::harness {
namespace {

using operations::Option;
using operations::Options;
using operations::Type;

Data defaults_of(const Options& options) {
    Data table = Data::table();
    for (const Option& option : options.all()) {
        const std::string& text = option.default_value;
        const std::optional<double> number = parse_whole_text<double>(text);
        table.set(option.key(), option.type == Type::flag ? Data(text == "yes")
                                : number                  ? Data(*number)
                                : text.empty()            ? Data()
                                                          : Data(text));
    }
    return table;
}

/// As a command line would give it.
std::vector<std::string> words_for(const Option& option, const Data& value) {
    if (option.type == Type::flag) return {value.flag() ? "yes" : "no"};
    if (option.type == Type::count) return {std::to_string(value.whole())};
    if (option.type == Type::list) return value.texts();
    if (option.type == Type::number || (option.type == Type::amount && !value.is(Data::Type::text)))
        return {fmt::to_string(value.number())};
    return {value.text()};
}

void set_from(const Data& table, const Options& options, FunctionRef<void()> check) {
    for (const Option& option : options.all()) {
        const Data* value = table.find(option.key());
        // An empty text stands for no value, so that a profile can take one back.
        if (value == nullptr || *value == Data("")) continue;
        if (option.type == Type::names && value->is(Data::Type::table)) continue;
        try {
            option.set(words_for(option, *value));
            check();
        } catch (const UsageError& error) {
            value->fail(with_keys(error.what()));
        }
    }
}

}  // namespace

const Data& input_defaults() {
    static const Data defaults = [] {
        InputRequest request;
        Options options;
        declare_input(options, request);
        return defaults_of(options);
    }();
    return defaults;
}

const Data& comparing_defaults() {
    static const Data defaults = [] {
        operations::Comparing comparing;
        Options options;
        comparing.declare(options);
        return defaults_of(options);
    }();
    return defaults;
}

Names keys_of(const Data& table) {
    Names keys;
    for (const Data& member : table.members()) keys.emplace_back(member.key());
    return keys;
}

InputRequest read_input_options(const Data& series, const std::string& folder) {
    InputRequest request;
    Options options;
    declare_input(options, request);
    set_from(series, options, [&] { request.check(); });
    if (request.rename && !request.rename->starts_with('/')) request.rename = folder + '/' + *request.rename;
    for (std::optional<std::string>* list : {&request.keep_taxa, &request.drop_taxa}) {
        if (*list && (*list)->starts_with('@') && !(*list)->starts_with("@/"))
            (*list)->insert(1, folder + '/');
    }
    if (const Data* names = series.find("rename"); names != nullptr && names->is(Data::Type::table)) {
        for (const Data& name : names->members()) request.names[name.key()] = name.text();
    }
    return request;
}

operations::Comparing read_comparing_options(const Data& table) {
    operations::Comparing comparing;
    Options options;
    comparing.declare(options);
    set_from(table, options, [] {});
    return comparing;
}

std::vector<std::string> comparing_flags(const Data& table) {
    operations::Comparing comparing;
    Options options;
    comparing.declare(options);
    std::vector<std::string> flags;
    for (const Option& option : options.all()) {
        const Data* value = table.find(option.key());
        if (value == nullptr || *value == Data("")) continue;
        for (const std::string& word : words_for(option, *value))
            flags.push_back(fmt::format("--{}={}", option.name, word));
    }
    return flags;
}

std::string with_keys(std::string_view message) {
    return spelled(message, operations::Spelling::keys);
}

}  // namespace retic::harness
