#include <fmt/format.h>

#include <charconv>

#include "lib/io/mu/mu_format.hpp"
#include "lib/io/text/text.hpp"
#include "lib/network/mu_reconstruction.hpp"
#include "lib/support/big_integer.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

bool parse_count(std::string_view digits, std::uint64_t& count) {
    return std::from_chars(digits.begin(), digits.end(), count).ec == std::errc();
}

bool parse_count(std::string_view digits, BigInteger& count) {
    for (const char digit : digits) {
        count *= 10;
        count += digit - '0';
    }
    return true;
}

void check_version(std::string_view line) {
    const std::string_view digits = trimmed(line.substr(mu_signature.size()));
    if (!is_digits(digits) || digits[0] == '0')
        throw Damage(line.data(), fmt::format("expected '{} {}'", mu_signature, mu_version));
    if (digits != std::to_string(mu_version)) {
        throw Damage(digits.data(),
                     fmt::format("version {} of the mu format is too new: this Retic reads version {}; "
                                 "upgrade it to read this file",
                                 digits, mu_version));
    }
}

/// Undoes the writer's escapes.
std::string unescaped_name(std::string_view cell) {
    while (cell.starts_with(' ')) cell.remove_prefix(1);
    while (cell.ends_with(' ')) cell.remove_suffix(1);
    if (cell.empty()) throw Damage(cell.data(), "expected a taxon name; names are separated by single tabs");
    std::string name;
    for (std::size_t i = 0; i < cell.size(); ++i) {
        if (cell[i] != '\\') {
            name += cell[i];
            continue;
        }
        const std::size_t kind = ++i < cell.size() ? std::string_view("tnrs\\").find(cell[i]) : cell.npos;
        if (kind == cell.npos)
            throw Damage(&cell[i - 1], R"(a backslash in a name starts \t, \n, \r, \s or \\)");
        name += "\t\n\r \\"[kind];
    }
    return name;
}

std::vector<std::string_view> read_names(std::string_view line, Sketch& sketch) {
    std::vector<std::string_view> names;
    Taxa seen;
    for (std::size_t start = 0; start <= line.size();) {
        const std::string_view cell = line.substr(start, line.find('\t', start) - start);
        names.push_back(sketch.keep(unescaped_name(cell)));
        if (const TaxonId taxon = seen.intern(names.back()); taxon + 1 < names.size())
            throw Damage(cell.data(), fmt::format("taxon '{}' appears twice", seen.name(taxon)));
        start += cell.size() + 1;
    }
    return names;
}

/// False if a count does not fit in Number.
template <class Number>
bool read_vector(std::string_view row, std::size_t width, MuVector<Number>& vector) {
    std::uint32_t column = 0;
    for (std::string_view rest = row; !rest.empty(); ++column) {
        std::string_view digits = take_word(rest);
        if (!is_digits(digits)) throw Damage(digits.data(), "expected a number of paths, in digits only");
        while (digits.starts_with('0')) digits.remove_prefix(1);
        if (digits.empty()) continue;
        vector.push_back({column, 0});
        if (!parse_count(digits, vector.back().paths)) return false;
    }
    if (column != width) {
        throw Damage(row.data(),
                     fmt::format("this vector has {}, but the network has {} (names are separated by tabs)",
                                 counted(column, "count"), counted(width, "taxon", "taxa")));
    }
    if (vector.empty()) throw Damage(row.data(), "this vector is all 0, but every node has a path to a leaf");
    return true;
}

/// One network's lines.
struct MuTable {
    std::string_view start;
    std::string_view names;
    std::vector<std::string_view> rows;
};

/// Nothing if a count does not fit in Number.
template <class Number>
std::optional<MuGraph> reconstruct(const MuTable& table, std::span<const std::string_view> names) {
    std::vector<MuVector<Number>> vectors(table.rows.size());
    for (std::size_t i = 0; i < vectors.size(); ++i) {
        check_interruption();
        if (!read_vector(table.rows[i], names.size(), vectors[i])) return std::nullopt;
    }
    try {
        return MuReconstruction<Number>(vectors, names).run();
    } catch (const InvalidNetwork& error) {
        throw Damage((error.node() == no_node ? table.start : table.rows[error.node()]).data(),
                     fmt::format("these are not the mu-vectors of a tree-child network: {}", error.what()));
    }
}

void parse_table(const MuTable& table, Sketch& sketch) {
    const std::vector<std::string_view> names = read_names(table.names, sketch);
    for (const std::string_view row : table.rows) sketch.add_node(row.data());
    auto graph = reconstruct<std::uint64_t>(table, names);
    if (!graph) graph = reconstruct<BigInteger>(table, names);
    const auto& [edges, leaves] = graph.value();
    for (const Edge edge : edges) sketch.add_edge(edge.tail, edge.head);
    for (std::size_t column = 0; column < names.size(); ++column)
        sketch.leaves.push_back({names[column], leaves[column]});
}

}  // namespace

bool looks_like_mu(std::string_view text) {
    return trimmed(text).starts_with(mu_signature);
}

Contents scan_mu(std::string_view text) {
    if (!looks_like_mu(text))
        throw Damage(text.data(), fmt::format("a mu file starts with '{} {}'", mu_signature, mu_version));
    std::vector<MuTable> tables;
    while (!text.empty()) {
        const std::string_view line = trimmed(take_line(text));
        // A signature may stand between tables too, so that files can be concatenated.
        if (line.starts_with(mu_signature)) check_version(line);
        if (line.empty() || line[0] == '#') continue;
        if (line == mu_table_start) {
            tables.push_back({line, take_line(text)});
        } else if (tables.empty()) {
            throw Damage(line.data(), fmt::format("expected the line '{}'", mu_table_start));
        } else {
            tables.back().rows.push_back(line);
        }
    }
    Contents contents;
    for (MuTable& table : tables) {
        const char* start = table.start.data();
        contents.add(start, [table = std::move(table)](Sketch& sketch) { parse_table(table, sketch); });
    }
    return contents;
}

}  // namespace retic
