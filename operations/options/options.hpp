#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lib/io/reading/input_reader.hpp"

namespace retic::operations {

/// What a value looks like. Every front hands it over as text.
enum class Type {
    flag,      ///< "yes" or "no"
    count,     ///< a whole number of 0 or more
    number,    ///< any number
    amount,    ///< a number, or a share such as 25%
    text,      ///< any text, or one of the choices
    list,      ///< texts with commas between
    repeated,  ///< texts that are given one at a time
    file,      ///< a path
    names,     ///< the path of a table of new names; a front that has tables may give one instead
    networks,  ///< files; a front that has networks may give those too
};

std::string_view name_of(Type type);

/// The one declaration of an option. The flags, the help, the keys of the C++ library, Python's keywords and
/// the keys of a config all come from it.
struct Option {
    /// Such as "skip-bad".
    std::string name;
    std::string help;
    Type type = Type::text;
    /// Empty if there is none.
    std::string default_value;
    std::vector<std::string> choices;
    /// Other names. One of a single letter is a short flag.
    std::vector<std::string> aliases;
    /// Such as "skip_bad".
    std::string keyword;
    /// What the help calls the value.
    std::string placeholder;
    /// Options that several operations share have a group, and a place in a config: "input.skip_bad".
    std::string group;
    std::string config_key;
    /// It is given by its place, and without its name.
    bool is_argument = false;
    bool is_required = false;
    /// With it, the operation gives another kind of result, such as text for a table.
    bool changes_result = false;

    std::function<void(const std::vector<std::string>&)> store;
    /// Where networks go, and how many files or lists may be given.
    std::vector<Origin>* origins = nullptr;
    bool takes_one_origin = false;

    /// Throws a UsageError for a value of another type, or one that is not among the choices.
    void set(const std::vector<std::string>& values) const;
    /// The name in a config's table.
    [[nodiscard]] std::string_view key() const;

    // The rest of a declaration:
    Option& of_type(Type other);
    Option& one_of(std::vector<std::string> values);
    Option& alias(std::string other);
    Option& in_python(std::string other);
    Option& in_config(std::string path);
    Option& shown_as(std::string other);
    Option& argument();
    Option& required();
    Option& single();
    Option& changing_result();
};

/// Declarations, each bound to the variable that takes its value. What that holds at first is the default.
class Options {
public:
    Option& add(const std::string& name, bool& value, std::string help);
    Option& add(const std::string& name, std::string& value, std::string help);
    Option& add(const std::string& name, std::optional<std::string>& value, std::string help);
    Option& add(const std::string& name, std::vector<std::string>& values, std::string help);
    Option& add(const std::string& name, std::uint64_t& value, std::string help);
    Option& add(const std::string& name, std::optional<std::uint64_t>& value, std::string help);
    Option& add(const std::string& name, double& value, std::string help);
    /// An argument that names networks.
    Option& add(const std::string& name, std::vector<Origin>& origins, std::string help);

    /// What `declare` adds is of this group, and has its keys in that table of a config.
    void add_group(const std::string& group, const std::string& table, FunctionRef<void()> declare);
    /// Hands an undeclared name and its value to `take`, which can then say best what is wrong with it.
    void pass_unknown_to(std::function<void(const std::string&, const std::string&)> take);

    [[nodiscard]] const std::deque<Option>& all() const { return options_; }
    /// By any of its names; null if there is none.
    [[nodiscard]] const Option* find(std::string_view name) const;
    /// Throws a UsageError for an unknown name or a bad value.
    void set(const std::map<std::string, std::string>& values) const;

private:
    Option& declare(const std::string& name, std::string help, Type type, std::string default_value);

    std::deque<Option> options_;
    std::function<void(const std::string&, const std::string&)> take_unknown_;
};

}  // namespace retic::operations
