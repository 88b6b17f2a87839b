#include "lib/io/detection/formats.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/io/detection/foreign_formats.hpp"
#include "lib/io/dot/dot_reader.hpp"
#include "lib/io/gml/gml_reader.hpp"
#include "lib/io/mu/mu_format.hpp"
#include "lib/io/newick/newick_scanner.hpp"
#include "lib/io/newick/syntax/newick_extent.hpp"
#include "lib/io/nexus/nexus_reader.hpp"
#include "lib/io/tables/edges_reader.hpp"
#include "lib/io/tables/ntd_reader.hpp"
#include "lib/io/tables/qpgraph_reader.hpp"
#include "lib/io/tables/treemix_reader.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

struct Reader {
    std::string_view format;
    Contents (*scan)(std::string_view text);
    /// Recognises the format by the first lines, where they can tell.
    bool (*is_certain)(std::string_view head) = nullptr;
};

/// Those that are recognised are tried in this order.
constexpr std::array readers{
    Reader{"enewick", scan_newick},
    Reader{"mu", scan_mu, looks_like_mu},
    Reader{"nexus", scan_nexus, is_nexus},
    Reader{"dot", scan_dot, is_dot},
    Reader{"gml", scan_gml, is_gml},
    Reader{"edges", scan_edges, has_edge_header},
    Reader{"qpgraph", scan_qpgraph, is_qpgraph},
    Reader{"treemix", scan_treemix},
    Reader{"ntd", scan_ntd, is_ntd},
};

/// The first lines, as far as they stand above any line of Newick. What follows tells nothing of the
/// format, since the lines of a quoted name may look like anything.
std::string_view above_newick(std::string_view text) {
    const NewickExtent extent(text);
    const std::string_view head = text.substr(0, 1 << 16);
    for (std::string_view rest = head; !rest.empty(); take_line(rest)) {
        const std::size_t at = rest.data() - text.data();
        if (rest[0] == '(' || (rest[0] == '\'' && extent.lone_leaf_end(at))) return head.substr(0, at);
    }
    return head;
}

/// The reader that the first lines call for, or null. Where a table's header is the very first, the rest
/// is not asked: cells may look like anything.
const Reader* certain_reader(const Source& source) {
    const std::string_view head = above_newick(source.text);
    if (head.empty()) return nullptr;
    refuse_program_file(source, head);
    if (has_edge_header(head.substr(0, head.find('\n'))))
        return &*std::ranges::find(readers, "edges", &Reader::format);
    if (!has_edge_header(head)) refuse_marked_format(source);
    for (const Reader& reader : readers) {
        if (reader.is_certain != nullptr && reader.is_certain(head)) return &reader;
    }
    return nullptr;
}

/// A table's cells are Newick among other text, so that reader is asked first whether it knows the text.
Contents scan_newick_or_table(std::string_view text, const TableRequest& request) {
    Contents contents = scan_newick(text);
    if (contents.is_known || contents.other_lines == 0) return contents;
    std::optional<Contents> table = scan_unnamed_columns(text, request);
    return table ? std::move(*table) : std::move(contents);
}

Contents scan_by_content(const Source& source, const TableRequest& request) {
    if (const Reader* reader = certain_reader(source)) return reader->scan(source.text);
    Contents contents = scan_newick_or_table(source.text, request);
    if (!contents.entries.empty()) {
        // Read as Newick, a TreeMix file would be its tree, some subtrees, and prose.
        const bool is_pure =
            (contents.entries.size() == 1 && contents.other_lines == 0) || !contents.columns.empty();
        return !is_pure && is_treemix(source.text) ? scan_treemix(source.text) : std::move(contents);
    }
    refuse_data_format(source);
    return could_be_edge_list(source.text) ? scan_edges(source.text) : contents;
}

}  // namespace

std::vector<std::string> input_formats() {
    std::vector<std::string> names;
    names.reserve(readers.size());
    for (const Reader& reader : readers) names.emplace_back(reader.format);
    return names;
}

Contents scan_source(const Source& source, std::string_view format, const TableRequest& request) {
    const auto known = input_formats();
    const std::vector<std::string_view> names(known.begin(), known.end());
    const auto reader = std::ranges::find(readers, format, &Reader::format);
    if (!format.empty() && reader == readers.end()) throw UsageError(unknown_name("format", format, names));
    if (trimmed(source.text).empty())
        throw Error(fmt::format("{} holds no network: it is empty", source.name));
    const bool may_be_table = format.empty() || format == "enewick";
    std::optional<Contents> table;
    if (may_be_table && !request.columns.empty()) table = scan_named_column(source.text, request);
    // A file of mu-vectors or an edge table may have the word as well.
    const auto has_record = [](const Entry& entry) { return bool{entry.record}; };
    if (table && std::ranges::none_of(table->entries, has_record) && certain_reader(source) != nullptr)
        table.reset();
    Contents contents = table            ? std::move(*table)
                        : format.empty() ? scan_by_content(source, request)
                        : may_be_table   ? scan_newick_or_table(source.text, request)
                                         : reader->scan(source.text);
    if (!contents.entries.empty()) return contents;
    if (!format.empty() && !table)
        throw Error(fmt::format("{} holds no network in the format '{}'", source.name, format));
    if (table || has_edge_header(source.text))
        throw Error(fmt::format("{} holds no network: its table has no rows", source.name));
    if (is_nexus(source.text))
        throw Error(
            fmt::format("{} holds no network: it is NEXUS, but has no tree or network command", source.name));
    throw Error(
        fmt::format("{} holds no network in a format that Retic knows ({}); {} names one, and shows "
                    "where the file departs from it",
                    source.name, list_names(names), mention("from")));
}

}  // namespace retic
