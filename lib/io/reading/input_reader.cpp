#include "lib/io/reading/input_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/io/reading/assembly.hpp"
#include "lib/io/reading/outgroup.hpp"
#include "lib/io/reading/remarks.hpp"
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
}

InputReader::InputReader(const InputRequest& request, bool annotations, ReadReport& report,
                         std::shared_ptr<Taxa> taxa)
    : options_{.form = request.as_written ? Form::as_written : Form::standard,
               .annotations = annotations,
               .format = request.format,
               .skip_bad = request.skip_bad,
               .burnin = parse_burnin(request.burnin),
               .every = request.every,
               .first = request.first,
               .outgroup = request.outgroup.value_or("")},
      taxa_(std::move(taxa)),
      report_(report) {
    request.check();
    if (request.rename) read_name_map(load_source(*request.rename), names_);
    for (const auto& [from, to] : request.names) {
        if (to.empty()) throw UsageError(fmt::format("{} is given an empty name", excerpt(from)));
        if (!names_.add(from, to)) throw UsageError(fmt::format("{} is given two new names", excerpt(from)));
    }
    if (!names_.empty()) options_.rename = &names_;
}

std::vector<Network> InputReader::read_all(std::span<const Origin> origins,
                                           std::span<const std::string> labels, InputRole role) {
    if (origins.empty()) throw UsageError("there is no file to read");
    if (origins.size() == 1) return read(origins[0], labels[0], role);
    std::vector<Network> networks;
    for (std::size_t i = 0; i < origins.size(); ++i)
        std::ranges::move(read_or_skip(origins[i], labels[i], role), std::back_inserter(networks));
    if (!networks.empty()) return networks;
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
        if (!options_.skip_bad) throw Error(with_way_out(error.what()));
        report_.failed_files.push_back({origin.path, error.what()});
        return {};
    }
}

std::vector<Network> InputReader::read(const Origin& origin, std::string_view label, InputRole role) {
    ReadOptions options = options_;
    options.place = role.place;
    if (role.is_unrooted) options.outgroup.clear();
    if (origin.held) return read_networks(*origin.held, origin.path, taxa_, options, report_);
    return read_networks(load_source(origin.path), label, taxa_, options, &report_);
}

std::vector<Network> InputReader::read(const Source& source, std::string_view label) {
    return read_networks(source, label, taxa_, options_, &report_);
}

Network InputReader::read(FunctionRef<void(Sketch&)> fill, const std::string& name) {
    const Record record = fill;
    Outcome outcome = std::move(assemble({&record, 1}, taxa_, options_)[0]);
    if (outcome.damage) throw Damage(*outcome.damage);
    Network network = std::move(outcome.network.value());
    network.set_name(name);
    Remarks remarks;
    remarks.add(name, std::move(outcome.remarks));
    if (FileNotes notes = remarks.notes(); notes.networks > 0) report_.add(name, std::move(notes));
    report_.changes += outcome.changes;
    report_.check_root(network);
    return network;
}

void InputReader::finish() {
    const auto note = [&](const std::string& option, const std::vector<std::string_view>& names) {
        if (!names.empty())
            report_.idle_names.push_back(fmt::format("{}: no network has {}", option, list_names(names, 5)));
    };
    note(mention("rename"), names_.unused(*taxa_));
    note(mention("outgroup"), absent_outgroups(options_.outgroup, *taxa_));
}

}  // namespace retic
