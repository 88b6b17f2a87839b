// The module retic._native: the installed header, call for call. The Python beside it gives the shape.

#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <retic/retic.hpp>

#include "interruptible.hpp"

namespace py = pybind11;
using retic::Collection;

namespace {

using Shared = std::shared_ptr<Collection>;
using PathOrMember = std::tuple<std::string, Shared, std::size_t>;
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
py::object to_value(const retic::OperationResult::Cell& cell, const std::string& type) {
    if (cell.is_missing) return py::none();
    if (type == "text") return to_text(cell.text);
    if (type == "count")
        return py::reinterpret_steal<py::object>(PyLong_FromString(cell.text.c_str(), nullptr, 10));
    if (type == "flag") return py::bool_(cell.number != 0);
    if (type == "names") return to_texts(cell.names);
    return py::float_(cell.number);
}

py::list to_rows(retic::OperationResult& result) {
    std::vector<py::str> keys;
    keys.reserve(result.columns.size());
    for (const auto& column : result.columns) keys.push_back(to_text(column.name));
    py::list rows;
    for (auto& cells : result.rows) {
        if (PyErr_CheckSignals() != 0) throw py::error_already_set();
        const py::dict row;
        for (std::size_t i = 0; i < keys.size(); ++i)
            row[keys[i]] = to_value(cells[i], result.columns[i].type);
        rows.append(row);
        cells = std::vector<retic::OperationResult::Cell>();
    }
    return rows;
}

/// The rows, the collection, the text or None, and the notes.
py::tuple run(const std::string& name, const std::vector<std::vector<PathOrMember>>& given,
              const Collection::Options& options, const Collection::Names& names) {
    std::vector<std::vector<retic::OperationInput>> inputs(given.size());
    for (std::size_t i = 0; i < given.size(); ++i) {
        for (const auto& [path, collection, network] : given[i])
            collection ? inputs[i].emplace_back(Collection::Member{collection.get(), network})
                       : inputs[i].emplace_back(path);
    }
    retic::OperationResult result =
        interruptible([&] { return retic::run_operation(name, inputs, options, names); });
    py::object value = py::none();
    if (result.kind == "table") value = to_rows(result);
    if (result.kind == "networks") value = py::cast(std::make_shared<Collection>(std::move(result.networks)));
    if (result.kind == "text") value = to_text(result.text);
    return py::make_tuple(value, to_texts(result.notes));
}

void declare_catalogue(py::module_& module) {
    using Option = retic::Catalogue::Option;
    py::class_<Option>(module, "Option")
        .def_readonly("name", &Option::name)
        .def_readonly("keyword", &Option::keyword)
        .def_readonly("type", &Option::type)
        .def_readonly("help", &Option::help)
        .def_readonly("default", &Option::default_value)
        .def_readonly("choices", &Option::choices)
        .def_readonly("group", &Option::group)
        .def_readonly("is_argument", &Option::is_argument)
        .def_readonly("is_required", &Option::is_required)
        .def_readonly("changes_result", &Option::changes_result);
    using Operation = retic::Catalogue::Operation;
    py::class_<Operation>(module, "Operation")
        .def_readonly("name", &Operation::name)
        .def_readonly("summary", &Operation::summary)
        .def_readonly("gives", &Operation::gives)
        .def_readonly("options", &Operation::options);
    module.def("operations", [] { return retic::catalogue().operations; });
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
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
        .def("notes",
             [](const Collection& self) {
                 const retic::KeywordScope keywords;
                 return to_texts(self.notes());
             })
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

    declare_catalogue(module);
    module.def("read", read_files)
        .def("parse", parse_text)
        .def("from_graph", from_graph)
        .def("from_snapshot", from_snapshot)
        .def("run", run)
        .def("compare", compare)
        .def("set_threads", retic::set_threads)
        .def("version", retic::version);
}
