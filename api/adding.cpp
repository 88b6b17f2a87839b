// The ways by which networks enter a collection.

#include <fmt/format.h>

#include "api/contents.hpp"
#include "api/graph.hpp"
#include "lib/io/reading/file_labels.hpp"
#include "lib/io/snapshot/snapshot.hpp"
#include "operations/options/shared.hpp"

namespace retic {
namespace {

using Read = FunctionRef<std::vector<Network>(InputReader&)>;

template <class Contents>
std::size_t add_read(Contents& contents, const InputRequest& request, Read read) {
    InputReader reader(request, true, contents.report, contents.taxa);
    std::vector<Network> networks = read(reader);
    reader.finish();
    return contents.add(std::move(networks));
}

template <class Contents>
std::size_t add_source(Contents& contents, const InputOptions& options, FunctionRef<Source()> load) {
    InputRequest request{.as_written = options.as_written, .format = options.format};
    if (!options.outgroup.empty()) request.outgroup = options.outgroup;
    return translating_errors([&] {
        const Source source = load();
        return add_read(contents, request,
                        [&](InputReader& reader) { return reader.read(source, source.name); });
    });
}

/// It leaves the note on an arbitrary root to the comparisons in which that matters.
template <class Contents>
std::size_t add_with_options(Contents& contents, const Collection::Options& options,
                             const Collection::Names& names, Read read) {
    return translating_errors([&] {
        InputRequest request{.names = names};
        operations::Options declared;
        declare_input(declared, request);
        declared.set(options);
        const std::size_t unrooted = contents.report.unrooted;
        const std::size_t added = add_read(contents, request, read);
        contents.report.unrooted = unrooted;
        return added;
    });
}

}  // namespace

std::size_t Collection::add_file(const std::string& path, const InputOptions& options) {
    return add_source(*contents_, options, [&] { return load_source(path); });
}

std::size_t Collection::add_text(std::string_view text, const InputOptions& options) {
    return add_source(*contents_, options, [&] {
        return Source{fmt::format("text{}", ++contents_->texts), std::string(text)};
    });
}

std::size_t Collection::read(const std::vector<std::string>& paths, const Options& options,
                             const Names& names) {
    std::vector<Origin> files;
    files.reserve(paths.size());
    std::vector<std::string> real_paths;
    real_paths.reserve(paths.size());
    translating_errors([&] {
        for (const std::string& path : paths)
            real_paths.push_back(files.emplace_back(origin_named(path)).path);
    });
    // One file that fails leaves the report as it was, but those before it do not, nor does an idle option.
    std::optional<ReadReport> before;
    if (files.size() > 1 || !options.empty()) before = contents_->report;
    try {
        return add_with_options(*contents_, options, names, [&](InputReader& reader) {
            return reader.read_all(files, file_labels(real_paths));
        });
    } catch (...) {
        if (before) contents_->report = std::move(*before);
        throw;
    }
}

std::size_t Collection::parse(std::string_view text, const std::string& name, const Options& options,
                              const Names& names) {
    return add_with_options(*contents_, options, names, [&](InputReader& reader) {
        return reader.read(Source{name, std::string(text)}, name);
    });
}

std::size_t Collection::add_graph(const Graph& graph, const Options& options, const Names& names) {
    return add_with_options(*contents_, options, names, [&](InputReader& reader) {
        std::vector<Network> one;
        one.push_back(read_graph(graph, reader));
        return one;
    });
}

std::size_t Collection::add_snapshot(std::string_view bytes) {
    return translating_errors([&] { return contents_->add({restore_snapshot(bytes, contents_->taxa)}); });
}

std::size_t Collection::generate(std::string_view model, const Options& options) {
    Options all = options;
    all.insert_or_assign("model", std::string(model));
    return contents_->add(std::move(run_operation("generate", {}, all).networks.contents_->networks));
}

}  // namespace retic
