#pragma once

#include <memory>

#include "lib/support/error.hpp"
#include "lib/support/mention.hpp"
#include "operations/inputs.hpp"
#include "operations/options/options.hpp"

namespace retic::operations {

/// A job that a user can ask for, from any front.
class Operation {
public:
    virtual ~Operation() = default;
    /// Its own options. Those for input, output and threads are added for it.
    virtual void declare(Options& options) = 0;
    /// Throws an Error for bad input, or a UsageError for options that no input could meet.
    virtual void run(Inputs& inputs, Outlet& outlet) = 0;
};

/// What an operation gives, unless an option changes that.
enum class Gives {
    table,
    networks,
    text,
    picture,
    /// Files of its own. Only the program has such operations, which take no options for output or threads.
    folder,
};

std::vector<std::string> table_formats(const std::vector<std::string>& more = {});

struct OperationInfo {
    int place;  ///< in lists of operations, in increasing order
    const char* name;
    const char* summary;
    const char* example;
    Gives gives = Gives::table;
    /// The choices of the option "format"; none if it has no such option.
    std::vector<std::string> formats = table_formats();
    const char* format_help = "Write the table as text in this format; the command line has tsv without it";
    std::unique_ptr<Operation> (*make)() = nullptr;
};

/// In the order of their places.
const std::vector<OperationInfo>& all_operations();
void add_operation(OperationInfo info);

/// One object of this type at the end of an operation's file gives it to every front.
template <class Type>
struct Register {
    explicit Register(OperationInfo info) {
        info.make = []() -> std::unique_ptr<Operation> { return std::make_unique<Type>(); };
        add_operation(std::move(info));
    }
};

/// One use of an operation. A front sets the options, and then runs it once.
class Invocation {
public:
    explicit Invocation(const OperationInfo& info);
    Invocation(const Invocation&) = delete;

    [[nodiscard]] const Options& options() const { return options_; }
    /// For a front that has the new names as a table.
    void rename(const std::map<std::string, std::string>& names) { input_.names = names; }
    void run(Front& front);

private:
    std::unique_ptr<Operation> operation_;
    Options options_;
    InputRequest input_;
    std::string format_;
    std::string output_;
    std::optional<std::uint64_t> threads_;
};

}  // namespace retic::operations
