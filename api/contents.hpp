#pragma once

#include <retic/retic.hpp>

#include "lib/io/reading/input_reader.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"

namespace retic {

struct Collection::Contents {
    /// Of all that was read. Generated networks bring their own.
    std::shared_ptr<Taxa> taxa = std::make_shared<Taxa>();
    std::vector<Network> networks;
    /// On all that was read, so that notes of one kind are summed up.
    ReadReport report;
    std::size_t texts = 0;

    std::size_t add(std::vector<Network> added);
    [[nodiscard]] const Network& at(std::size_t index) const;
    static std::vector<const Network*> networks_of(const std::vector<Member>& members);
    static std::vector<Origin> origins_of(const std::vector<OperationInput>& input, const std::string& name);
    static OperationResult run(std::string_view name, const std::vector<std::vector<OperationInput>>& inputs,
                               const Options& options, const Names& names);
};

/// With the options spelled as the calling thread wants them.
std::string for_caller(std::string_view message);
std::vector<std::string> for_caller(std::vector<std::string> notes);

/// The library's own exception types stay private.
template <class Work>
auto translating_errors(const Work& work) {
    try {
        return work();
    } catch (const Error& error) {
        throw Failure(for_caller(error.what()));
    } catch (const WorkStopped&) {
        throw Interrupted("interrupted");
    }
}

}  // namespace retic
