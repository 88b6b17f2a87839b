// The ways by which networks enter a collection.

#include <fmt/format.h>

#include <algorithm>

#include "api/contents.hpp"
#include "api/graph.hpp"
#include "api/options.hpp"
#include "generators/generator.hpp"
#include "lib/io/reading/file_labels.hpp"
#include "lib/io/reading/input_reader.hpp"
#include "lib/io/snapshot/snapshot.hpp"
#include "lib/support/memory.hpp"
#include "lib/support/parallel.hpp"

namespace retic {
namespace {

ReadOptions read_options(const InputOptions& input) {
    return {.form = input.as_written ? Form::as_written : Form::standard,
            .annotations = true,
            .format = input.format,
            .outgroup = input.outgroup};
}

InputRequest input_request(const Collection::Options& options) {
    OptionReader given(options);
    InputRequest request{.as_written = given.flag("as-written"),
                         .skip_bad = given.flag("skip-bad"),
                         .first = given.flag("first"),
                         .format = given.text("from").value_or(""),
                         .burnin = given.text("burnin").value_or("0"),
                         .every = given.count("every").value_or(1),
                         .outgroup = given.text("outgroup"),
                         .rename = given.text("rename")};
    given.check_none_left();
    return request;
}

/// Adds what `read` makes with a reader that has these options.
template <class Contents, class Read>
std::size_t add_read(Contents& contents, const Collection::Options& options, const Collection::Names& names,
                     const Read& read) {
    return translating_errors([&] {
        InputReader reader(input_request(options), true, contents.taxa);
        for (const auto& [from, to] : names) reader.rename(from, to);
        std::vector<Network> networks = read(reader);
        return contents.add(std::move(networks), reader.notes(false));
    });
}

std::vector<Network> drawn(const Generator& generator, std::uint64_t seed, std::uint64_t count) {
    if (const auto why = memory_shortfall(2.0 * sizeof(Network) * static_cast<double>(count)))
        throw Refusal(fmt::format("{} networks {}", count, *why));
    std::vector<std::optional<Network>> slots(count);
    parallel_for(count, [&](std::size_t i) { slots[i] = generator.draw(seed, i); });
    std::vector<Network> networks;
    networks.reserve(count);
    for (std::optional<Network>& slot : slots) networks.push_back(std::move(slot.value()));
    return networks;
}

std::vector<Network> listed(const Generator& generator, std::uint64_t count) {
    std::vector<Network> networks;
    if (count == 0) return networks;
    generator.enumerate([&](Network network) {
        check_interruption();
        networks.push_back(std::move(network));
        return networks.size() < count;
    });
    return networks;
}

}  // namespace

std::size_t Collection::add_file(const std::string& path, const InputOptions& options) {
    return translating_errors([&] {
        const Source source = load_source(path);
        return contents_->add(
            read_networks(source, source.name, contents_->taxa, read_options(options), &contents_->report));
    });
}

std::size_t Collection::add_text(std::string_view text, const InputOptions& options) {
    const Source source{fmt::format("text{}", ++contents_->texts), std::string(text)};
    return translating_errors([&] {
        return contents_->add(
            read_networks(source, source.name, contents_->taxa, read_options(options), &contents_->report));
    });
}

std::size_t Collection::read(const std::vector<std::string>& paths, const Options& options,
                             const Names& names) {
    return add_read(*contents_, options, names,
                    [&](InputReader& reader) { return reader.read_files(paths, file_labels(paths)); });
}

std::size_t Collection::parse(std::string_view text, const std::string& name, const Options& options,
                              const Names& names) {
    return add_read(*contents_, options, names, [&](InputReader& reader) {
        return reader.read(Source{name, std::string(text)}, name);
    });
}

std::size_t Collection::add_graph(const Graph& graph, const Options& options, const Names& names) {
    return add_read(*contents_, options, names, [&](InputReader& reader) {
        std::vector<Network> one;
        one.push_back(read_graph(graph, reader));
        return one;
    });
}

std::size_t Collection::add_snapshot(std::string_view bytes) {
    return translating_errors([&] { return contents_->add({restore_snapshot(bytes, contents_->taxa)}); });
}

std::size_t Collection::generate(std::string_view model, const Options& options) {
    return translating_errors([&] {
        OptionReader given(options);
        const std::optional<std::uint64_t> count = given.count("count");
        const std::uint64_t seed = given.count("seed").value_or(1);
        Settings settings;
        for (const auto& [name, value] : given.left()) settings.set(name, value);
        const Generator generator(model, settings);
        return contents_->add(generator.is_random() ? drawn(generator, seed, count.value_or(1))
                                                    : listed(generator, count.value_or(UINT64_MAX)));
    });
}

}  // namespace retic
