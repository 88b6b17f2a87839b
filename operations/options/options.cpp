#include "operations/options/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"
#include "lib/support/numbers.hpp"

namespace retic::operations {
namespace {

using Texts = std::vector<std::string>;

template <class Number>
Number number_for(const std::string& option, const std::string& text) {
    const std::optional<Number> number = parse_whole_text<Number>(text);
    if (number && !std::isnan(static_cast<double>(*number))) return *number;
    throw UsageError(fmt::format("{}: '{}' is not {}", mention(option), text,
                                 std::is_integral_v<Number> ? "a whole number of 0 or more" : "a number"));
}

Texts items_of(const Texts& lists) {
    Texts items;
    for (const std::string& list : lists) {
        for (std::size_t start = 0; start < list.size();) {
            const std::size_t end = std::min(list.find(',', start), list.size());
            if (end > start) items.push_back(list.substr(start, end - start));
            start = end + 1;
        }
    }
    return items;
}

std::string with_underscores(std::string name) {
    std::ranges::replace(name, '-', '_');
    return name;
}

}  // namespace

std::string_view name_of(Type type) {
    constexpr std::array names{"flag", "count",    "number", "amount", "text",
                               "list", "repeated", "file",   "names",  "networks"};
    return names.at(static_cast<std::size_t>(type));
}

void Option::set(const Texts& values) const {
    for (const std::string& value : values) {
        if (type == Type::flag && value != "yes" && value != "no")
            throw UsageError(mention(name, value) + ": this option is either on or off, by yes or no");
        if (value.find('\0') != std::string::npos)
            throw UsageError(fmt::format("{} holds a null character", mention(name)));
        if (choices.empty() || value == default_value || std::ranges::count(choices, value) > 0) continue;
        throw UsageError(fmt::format("{}: {}", mention(name),
                                     unknown_name("value", value, {choices.begin(), choices.end()})));
    }
    store(values);
}

std::string_view Option::key() const {
    return std::string_view(config_key).substr(config_key.find('.') + 1);
}

Option& Option::of_type(Type other) {
    type = other;
    return *this;
}

Option& Option::one_of(Texts values) {
    choices = std::move(values);
    return *this;
}

Option& Option::alias(std::string other) {
    aliases.push_back(std::move(other));
    return *this;
}

Option& Option::in_python(std::string other) {
    keyword = std::move(other);
    return *this;
}

Option& Option::in_config(std::string path) {
    config_key = std::move(path);
    return *this;
}

Option& Option::shown_as(std::string other) {
    placeholder = std::move(other);
    return *this;
}

Option& Option::argument() {
    is_argument = true;
    return *this;
}

Option& Option::required() {
    is_required = true;
    return *this;
}

Option& Option::single() {
    takes_one_origin = true;
    return *this;
}

Option& Option::changing_result() {
    changes_result = true;
    return *this;
}

Option& Options::declare(const std::string& name, std::string help, Type type, std::string default_value) {
    return options_.emplace_back(Option{.name = name,
                                        .help = std::move(help),
                                        .type = type,
                                        .default_value = std::move(default_value),
                                        .keyword = with_underscores(name)});
}

Option& Options::add(const std::string& name, bool& value, std::string help) {
    Option& option = declare(name, std::move(help), Type::flag, value ? "yes" : "no");
    option.store = [&value](const Texts& texts) { value = texts.back() == "yes"; };
    return option;
}

Option& Options::add(const std::string& name, std::string& value, std::string help) {
    Option& option = declare(name, std::move(help), Type::text, value);
    option.store = [&value](const Texts& texts) { value = texts.back(); };
    return option;
}

Option& Options::add(const std::string& name, std::optional<std::string>& value, std::string help) {
    Option& option = declare(name, std::move(help), Type::text, "");
    option.store = [&value](const Texts& texts) { value = fmt::to_string(fmt::join(texts, ",")); };
    return option;
}

Option& Options::add(const std::string& name, Texts& values, std::string help) {
    Option& option = declare(name, std::move(help), Type::list, fmt::to_string(fmt::join(values, ",")));
    option.store = [&values, &option](const Texts& texts) {
        values = option.type == Type::list ? items_of(texts) : texts;
        if (values.empty()) throw UsageError(mention(option.name) + " needs at least one name");
    };
    return option;
}

Option& Options::add(const std::string& name, std::uint64_t& value, std::string help) {
    Option& option = declare(name, std::move(help), Type::count, std::to_string(value));
    option.store = [&value, name](const Texts& texts) {
        value = number_for<std::uint64_t>(name, texts.back());
    };
    return option;
}

Option& Options::add(const std::string& name, std::optional<std::uint64_t>& value, std::string help) {
    Option& option = declare(name, std::move(help), Type::count, "");
    option.store = [&value, name](const Texts& texts) {
        value = number_for<std::uint64_t>(name, texts.back());
    };
    return option;
}

Option& Options::add(const std::string& name, double& value, std::string help) {
    Option& option = declare(name, std::move(help), Type::number, fmt::to_string(value));
    option.store = [&value, name](const Texts& texts) { value = number_for<double>(name, texts.back()); };
    return option;
}

Option& Options::add(const std::string& name, std::vector<Origin>& origins, std::string help) {
    Option& option = declare(name, std::move(help), Type::networks, "").argument();
    option.origins = &origins;
    option.store = [&origins](const Texts& paths) {
        for (const std::string& path : paths) origins.push_back({path});
    };
    return option;
}

void Options::add_group(const std::string& group, const std::string& table, FunctionRef<void()> declare) {
    const std::size_t first = options_.size();
    declare();
    for (std::size_t i = first; i < options_.size(); ++i) {
        options_[i].group = group;
        options_[i].config_key = table + '.' + with_underscores(options_[i].name);
    }
}

void Options::pass_unknown_to(std::function<void(const std::string&, const std::string&)> take) {
    take_unknown_ = std::move(take);
}

const Option* Options::find(std::string_view name) const {
    const auto found = std::ranges::find_if(options_, [&](const Option& option) {
        return option.name == name || std::ranges::count(option.aliases, name) > 0;
    });
    return found == options_.end() ? nullptr : &*found;
}

void Options::set(const std::map<std::string, std::string>& values) const {
    std::vector<const Option*> given;
    for (const auto& [name, value] : values) {
        if (const Option* option = find(name); option != nullptr && option->origins == nullptr) {
            if (std::ranges::count(given, option) > 0)
                throw UsageError(mention(option->name) + " is given twice");
            given.emplace_back(option)->set({value});
        } else if (take_unknown_) {
            take_unknown_(name, value);
        } else {
            std::vector<std::string_view> names;
            for (const Option& known : options_) {
                if (known.origins == nullptr) names.emplace_back(known.name);
            }
            throw UsageError(unknown_name("option", name, names));
        }
    }
    for (const Option& option : options_) {
        if (option.is_required && option.origins == nullptr && std::ranges::count(given, &option) == 0)
            throw UsageError(fmt::format("the option '{}' is required", option.name));
    }
}

}  // namespace retic::operations
