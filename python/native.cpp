// The module retic._native: the installed header, call for call. The Python beside it gives the shape.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <retic/retic.hpp>

#include "interruptible.hpp"

namespace py = pybind11;
using retic::Collection;

namespace {

using Shared = std::shared_ptr<Collection>;
using Held = std::vector<std::pair<Shared, std::size_t>>;
using NodeRow = std::pair<std::string, std::string>;
using EdgeRow = std::tuple<std::size_t, std::size_t, double, double, double>;

/// A file's name, and so a message, need not be UTF-8.
py::str to_text(std::string_view bytes) {
    return py::bytes(bytes.data(), bytes.size()).attr("decode")("utf-8", "backslashreplace");
}

py::list to_texts(const std::vector<std::string>& all) {
    py::list texts;
    for (const std::string& bytes : all) texts.append(to_text(bytes));
    return texts;
}

/// A collection never changes once Python has it, so any number of threads may use it.
template <class Fill>
Shared filled(const Fill& fill, bool is_brief = false) {
    return interruptible(
        [&] {
            auto collection = std::make_shared<Collection>();
            fill(*collection);
            return collection;
        },
        is_brief);
}

Shared read_files(const std::vector<std::string>& paths, const Collection::Options& options,
                  const Collection::Names& names) {
    return filled([&](Collection& collection) { collection.read(paths, options, names); });
}

Shared parse_text(std::string_view text, const std::string& name, const Collection::Options& options,
                  const Collection::Names& names) {
    return filled([&](Collection& collection) { collection.parse(text, name, options, names); });
}

Shared from_graph(const std::string& name, const std::vector<NodeRow>& nodes,
                  const std::vector<EdgeRow>& edges, const Collection::Options& options,
                  const Collection::Names& names) {
    Collection::Graph graph{.name = name};
    for (const auto& [id, label] : nodes) graph.nodes.push_back({id, label});
    for (const auto& [parent, child, length, support, gamma] : edges)
        graph.edges.push_back({parent, child, length, support, gamma});
    return filled([&](Collection& collection) { collection.add_graph(graph, options, names); });
}

Shared from_snapshot(std::string_view bytes) {
    return filled([&](Collection& collection) { collection.add_snapshot(bytes); }, bytes.size() < 100'000);
}

/// What `ask` finds out about one network.
template <class Ask>
auto about(const Collection& collection, std::size_t network, const Ask& ask) {
    return interruptible(ask, collection.property(network, "edges") < 5000);
}

Shared generate(const std::string& model, const Collection::Options& options) {
    return filled([&](Collection& collection) { collection.generate(model, options); });
}

std::pair<py::list, py::list> to_graph(const Collection& collection, std::size_t network) {
    const Collection::Graph graph = collection.graph(network);
    py::list labels;
    py::list edges;
    for (const auto& node : graph.nodes) labels.append(to_text(node.label));
    for (const auto& [parent, child, length, support, gamma] : graph.edges)
        edges.append(EdgeRow{parent, child, length, support, gamma});
    return {labels, edges};
}

std::vector<Collection::Member> members(const Held& held) {
    std::vector<Collection::Member> all;
    all.reserve(held.size());
    for (const auto& [collection, network] : held) all.push_back({collection.get(), network});
    return all;
}

/// `out` is any writable vector of doubles, so the module fits every version of NumPy.
py::tuple compare(const Held& rows, const std::optional<Held>& columns, const py::buffer& out,
                  const std::string& measure, const Collection::Options& options) {
    const py::buffer_info buffer = out.request(true);
    if (buffer.format != "d" || buffer.strides != std::vector<py::ssize_t>{sizeof(double)})
        throw py::type_error("expected a contiguous vector of doubles");
    const Collection::Report report = interruptible([&] {
        const std::span values(static_cast<double*>(buffer.ptr), buffer.size);
        return columns
                   ? Collection::compare_between(members(rows), members(*columns), values, measure, options)
                   : Collection::compare_within(members(rows), values, measure, options);
    });
    return py::make_tuple(report.are_counts, report.large_counts, to_texts(report.notes));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature
void translate(std::exception_ptr thrown) {
    try {
        if (thrown) std::rethrow_exception(thrown);
    } catch (const retic::Failure& failure) {
        PyErr_SetObject(py::module_::import("retic").attr("Error").ptr(), to_text(failure.what()).ptr());
    }
}

}  // namespace

PYBIND11_MODULE(_native, module) {
    py::register_local_exception_translator(translate);
    if (Py_AtExit(Call::stop_all) != 0) std::atexit(Call::stop_all);

    py::class_<Collection, Shared>(module, "Collection")
        .def("__len__", &Collection::size)
        .def("name", [](const Collection& self, std::size_t network) { return to_text(self.name(network)); })
        .def("notes", [](const Collection& self) { return to_texts(self.notes()); })
        .def("newick",
             [](const Collection& self, std::size_t network) {
                 return about(self, network, [&] { return self.newick(network); });
             })
        .def("property",
             [](const Collection& self, std::size_t network, std::string_view name) {
                 return about(self, network, [&] { return self.property(network, name); });
             })
        .def("snapshot",
             [](const Collection& self, std::size_t network) {
                 return py::bytes(about(self, network, [&] { return self.snapshot(network); }));
             })
        .def("graph", to_graph);

    module.def("read", read_files)
        .def("parse", parse_text)
        .def("from_graph", from_graph)
        .def("from_snapshot", from_snapshot)
        .def("generate", generate)
        .def("compare", compare)
        .def("set_threads", retic::set_threads)
        .def("version", retic::version);
}
