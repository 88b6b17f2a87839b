#pragma once

#include <memory>

#include "lib/io/records/sketch.hpp"
#include "lib/support/function_ref.hpp"

namespace retic {

/// A network, or the remains of one, in a text.
struct Finding {
    static constexpr std::size_t no_prose = SIZE_MAX;

    std::string_view text;
    /// All that stands before it on its line.
    std::string_view lead;
    /// In a network that has lost its beginning, the first ')' that closes nothing.
    const char* stray_parenthesis = nullptr;
    bool is_beside_prose = false;
    /// The place of its line in Findings::prose.
    std::size_t prose = no_prose;
    std::shared_ptr<const Naming> naming;
    Role role = Role::none;
};

/// What was found in a program's report, in the order of the text.
struct Findings {
    std::string_view text;
    std::vector<Finding> networks;
    /// Where the other text of each line begins.
    std::vector<const char*> prose;
    std::vector<std::string> left_out;
    /// See Entry::is_aside.
    std::vector<Finding> asides;
    /// Set by the program that wrote it. Giving a network a role does so too, and the others the role
    /// `other`.
    bool is_known = false;

    /// Asks about each network in turn, and removes those that `is_no_result`, with the prose beside them.
    /// `one` and `many` say what they are, for the note.
    void leave_out(FunctionRef<bool(const Finding&)> is_no_result, std::string_view one,
                   std::string_view many);
    /// Asks for the role of each network in turn, by the text since the one before and up to the next,
    /// without the blanks round those.
    void give_roles(FunctionRef<Role(std::string_view before, std::string_view after)> role_of);
    /// The line before that of `network`.
    [[nodiscard]] std::string_view line_above(const Finding& network) const;
};

}  // namespace retic
