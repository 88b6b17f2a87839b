#include "lib/io/reading/input_reader.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>

#include "lib/io/reading/assembly.hpp"
#include "lib/io/reading/outgroup.hpp"
#include "lib/io/reading/remarks.hpp"
#include "lib/io/reading/taxon_list.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/mention.hpp"
#include "lib/support/names.hpp"
#include "lib/support/numbers.hpp"

namespace retic {
namespace {

double parse_burnin(std::string_view text) {
    const double value = parse_share(text).value_or(-1);
    if (value >= 0 && (value < 1 || (value == std::floor(value) && !text.ends_with('%')))) return value;
    throw UsageError(fmt::format("{} takes a number of networks, or a share such as 0.25 or 25%, not '{}'",
                                 mention("burnin"), text));
}

double parse_least_gamma(std::string_view text) {
    const double value = parse_share(text).value_or(-1);
    if (value >= 0 && value <= 1) return value;
    throw UsageError(fmt::format("{} takes a share from 0 to 1, such as 0.05 or 5%, not '{}'",
                                 mention("min-gamma"), text));
}

std::vector<std::string_view> absent_from(const Taxa& taxa, const Taxa& listed) {
    std::vector<std::string_view> absent;
    for (TaxonId taxon = 0; taxon < listed.size(); ++taxon) {
        if (!taxa.find(listed.name(taxon))) absent.push_back(listed.name(taxon));
    }
    return absent;
}

std::string with_way_out(const std::string& fault) {
    const std::string option = mention("skip-bad");
    return contains(fault, option) ? fault : fmt::format("{}; {} goes on without this file", fault, option);
}

/// A slip in one name of a list would otherwise move the root unnoticed.
std::vector<std::string_view> absent_outgroups(std::string_view outgroup, const Taxa& taxa) {
    if (taxa.find(outgroup)) return {};
    std::vector<std::string_view> absent = outgroup_names(outgroup);
    std::erase_if(absent, [&](std::string_view name) { return taxa.find(name).has_value(); });
    return absent;
}

}  // namespace

void InputRequest::check() const {
    parse_burnin(burnin);
    if (every == 0) throw UsageError(mention("every") + " must be 1 or more");
    if (outgroup == "") throw UsageError(mention("outgroup") + " needs the name of a taxon");
    parse_least_gamma(min_gamma);
    if (keep_taxa && outgroup_names(*keep_taxa).empty())
        throw UsageError(mention("keep-taxa") + " needs the name of a taxon");
    if (drop_taxa && outgroup_names(*drop_taxa).empty())
        throw UsageError(mention("drop-taxa") + " needs the name of a taxon");
    if (columns.size() > 2) throw UsageError(mention("column") + " takes one column, or the two of a pair");
}

std::optional<std::pair<std::string, std::size_t>> split_place(const std::string& name) {
    const std::size_t colon = name.rfind(':');
    if (colon == std::string::npos || colon == 0 || !is_digits(std::string_view(name).substr(colon + 1)))
        return std::nullopt;
    const auto place =
        parse_whole_text<std::uint64_t>(std::string_view(name).substr(colon + 1)).value_or(SIZE_MAX);
    if (place == 0) throw UsageError(fmt::format("{} names no network, since places count from 1", name));
    return std::pair(name.substr(0, colon), place);
}

Origin origin_named(const std::string& name) {
    const auto exists = [](const std::string& path) { return access(path.c_str(), F_OK) == 0; };
    const auto split = exists(name) ? std::nullopt : split_place(name);
    if (!split) return {name};
    const auto& [path, place] = *split;
    if (path == "-" || (path == "stdin" && !exists(path))) return {.path = "-", .place = place};
    return exists(path) ? Origin{.path = path, .place = place} : Origin{name};
}

InputReader::InputReader(const InputRequest& request, bool annotations, ReadReport& report,
                         std::shared_ptr<Taxa> taxa)
    : options_{.form = request.as_written ? Form::as_written : Form::standard,
               .annotations = annotations,
               .format = request.format,
               .skip_bad = request.skips(),
               .burnin = parse_burnin(request.burnin),
               .every = request.every,
               .first = request.first,
               .role = static_cast<Role>(std::ranges::find(role_names, request.role) - role_names.begin()),
               .outgroup = request.outgroup.value_or(""),
               .strict = request.strict,
               .fold = request.fold,
               .least_gamma = parse_least_gamma(request.min_gamma),
               .table = {.columns = request.columns, .carry = request.carry}},
      tables_before_(report.tables),
      taxa_(std::move(taxa)),
      report_(report) {
    request.check();
    if (request.rename) read_name_map(load_source(*request.rename), names_);
    for (const auto& [from, to] : request.names) {
        if (to.empty()) throw UsageError(fmt::format("{} is given an empty name", excerpt(from)));
        if (!names_.add(from, to)) throw UsageError(fmt::format("{} is given two new names", excerpt(from)));
    }
    if (!names_.empty()) options_.rename = &names_;
    if (request.keep_taxa) read_taxon_list(*request.keep_taxa, keep_);
    if (request.drop_taxa) read_taxon_list(*request.drop_taxa, drop_);
    options_.keep = request.keep_taxa ? &keep_ : nullptr;
    options_.drop = request.drop_taxa ? &drop_ : nullptr;
}

std::vector<Network> InputReader::read_all(std::span<const Origin> origins,
                                           std::span<const std::string> labels, InputRole role) {
    if (origins.empty()) throw UsageError("there is no file to read");
    const std::size_t vacancies = report_.vacancies.size();
    std::vector<Network> networks;
    if (origins.size() == 1) networks = read(origins[0], labels[0], role);
    for (std::size_t i = 0; i < origins.size() && origins.size() > 1; ++i)
        std::ranges::move(read_or_skip(origins[i], labels[i], role), std::back_inserter(networks));
    if (!networks.empty()) return networks;
    if (report_.vacancies.size() > vacancies) throw Error(report_.notes.back() + "; no row gives a network");
    throw Error(fmt::format("{}; none of the {} files gives a network",
                            report_.failed_files.end()[-std::ssize(origins)].fault, origins.size()));
}

std::vector<Network> InputReader::read_or_skip(const Origin& origin, std::string_view label, InputRole role) {
    check_interruption();
    try {
        return read(origin, label, role);
    } catch (const UsageError&) {
        throw;
    } catch (const Error& error) {
        if (options_.strict) throw;
        if (!options_.skip_bad) throw Error(with_way_out(error.what()));
        report_.failed_files.push_back({origin.path, error.what()});
        return {};
    }
}

ReadOptions InputReader::options_for(const Origin& origin, const InputRole& role) const {
    if (options_.table.columns.size() == 2 && !role.column)
        throw UsageError(mention("column") +
                         " takes two columns only where the two networks of each row are compared");
    if (origin.place > 0 && role.place > 0 && origin.place != role.place)
        throw UsageError(fmt::format("{}:{} and {} name different networks", origin.path, origin.place,
                                     mention("network")));
    ReadOptions options = options_;
    options.place = std::max(origin.place, role.place);
    options.ignores_root = role.ignores_root;
    options.table.chosen = role.column.value_or(0);
    if (role.is_unrooted) options.outgroup.clear();
    if (role.is_reference) {
        options.first = true;
        options.burnin = 0;
        options.role = Role::none;
        options.skip_bad = false;
    }
    return options;
}

std::vector<Network> InputReader::read(const Origin& origin, std::string_view label, InputRole role) {
    const ReadOptions options = options_for(origin, role);
    if (origin.held && !role.column) return read_networks(*origin.held, origin.path, taxa_, options, report_);
    if (!role.column) return read_networks(load_source(origin.path), label, taxa_, options, &report_);
    if (origin.held)
        throw UsageError(fmt::format("{} holds networks, and is no table with two columns", origin.path));
    auto entry = half_read_.extract(origin.path);
    Source source = entry ? std::move(entry.mapped()) : load_source(origin.path);
    const std::size_t tables = report_.tables;
    std::vector<Network> networks = read_networks(source, label, taxa_, options, &report_);
    if (report_.tables == tables)
        throw UsageError(fmt::format("{} with two columns takes tables alone, and {} has no such header",
                                     mention("column"), source.name));
    if (role.column == 0) half_read_[origin.path] = std::move(source);
    return networks;
}

std::vector<Network> InputReader::read(const Source& source, std::string_view label) {
    return read_networks(source, label, taxa_, options_for({}, {}), &report_);
}

Network InputReader::read(FunctionRef<void(Sketch&)> fill, const std::string& name) {
    const Entry entry{fill};
    Outcome outcome = std::move(assemble({&entry, 1}, taxa_, options_)[0]);
    if (outcome.damage) throw Damage(*outcome.damage);
    Network network = std::move(outcome.network.value());
    network.set_name(name);
    Remarks remarks;
    remarks.add(name, std::move(outcome.remarks));
    FileNotes notes = remarks.notes();
    if (options_.strict) refuse_doubts(notes);
    if (notes.networks > 0) report_.add(name, std::move(notes));
    report_.changes += outcome.changes;
    report_.check_root(network);
    return network;
}

void InputReader::finish() {
    const TableRequest& table = options_.table;
    if (table.is_given() && report_.tables == tables_before_) {
        throw Error(fmt::format("{}: no input is a table whose header has {}",
                                mention(table.columns.empty() ? "carry" : "column"),
                                excerpt(table.columns.empty() ? table.carry[0] : table.columns[0])));
    }
    const auto note = [&](const std::string& option, const std::vector<std::string_view>& names,
                          bool is_doubt) {
        if (names.empty()) return;
        std::string text = fmt::format("{}: no network has {}", option, list_names(names, 5));
        if (is_doubt && options_.strict) refuse_doubts({.sentences = {text}, .doubt = 0});
        report_.idle_names.push_back(std::move(text));
    };
    // One table of names may serve many data sets.
    note(mention("rename"), names_.unused(*taxa_), false);
    note(mention("outgroup"), absent_outgroups(options_.outgroup, *taxa_), true);
    note(mention("keep-taxa"), absent_from(*taxa_, keep_), true);
    note(mention("drop-taxa"), absent_from(*taxa_, drop_), true);
}

}  // namespace retic
