#include "lib/io/reading/input_reader.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/io/reading/assembly.hpp"
#include "lib/io/reading/outgroup.hpp"
#include "lib/io/reading/remarks.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

double parse_burnin(std::string_view text) {
    const bool is_percent = text.ends_with('%');
    const double value = parse_number(text.substr(0, text.size() - (is_percent ? 1 : 0))).value_or(-1);
    if (value >= 0 && (is_percent ? value < 100 : value < 1 || value == std::floor(value)))
        return is_percent ? value / 100 : value;
    throw UsageError(
        fmt::format("--burnin takes a number of networks, or a share such as 0.25 or 25%, not '{}'", text));
}

std::string with_way_out(const std::string& fault) {
    return contains(fault, "--skip-bad") ? fault : fault + "; --skip-bad goes on without this file";
}

/// A slip in one name of a list would otherwise move the root unnoticed.
std::vector<std::string_view> absent_outgroups(std::string_view outgroup, const Taxa& taxa) {
    if (taxa.find(outgroup)) return {};
    std::vector<std::string_view> absent = outgroup_names(outgroup);
    std::erase_if(absent, [&](std::string_view name) { return taxa.find(name).has_value(); });
    return absent;
}

}  // namespace

InputReader::InputReader(const InputRequest& request, bool annotations, std::shared_ptr<Taxa> taxa)
    : options_{.form = request.as_written ? Form::as_written : Form::standard,
               .annotations = annotations,
               .format = request.format,
               .skip_bad = request.skip_bad,
               .burnin = parse_burnin(request.burnin),
               .every = request.every,
               .first = request.first,
               .outgroup = request.outgroup.value_or("")},
      taxa_(std::move(taxa)) {
    if (request.outgroup == "") throw UsageError("--outgroup needs the name of a taxon");
    if (!request.rename) return;
    read_name_map(load_source(*request.rename), names_);
    options_.rename = &names_;
}

void InputReader::rename(std::string_view from, std::string_view to) {
    if (to.empty()) throw UsageError(fmt::format("{} is given an empty name", excerpt(from)));
    if (!names_.add(from, to)) throw UsageError(fmt::format("{} is given two new names", excerpt(from)));
    options_.rename = &names_;
}

std::vector<Network> InputReader::read_files(std::span<const std::string> paths,
                                             std::span<const std::string> labels, InputRole role) {
    if (paths.empty()) throw UsageError("there is no file to read");
    if (paths.size() == 1) return read(load_source(paths[0]), labels[0], role);
    std::vector<Network> networks;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        check_interruption();
        try {
            std::ranges::move(read(load_source(paths[i]), labels[i], role), std::back_inserter(networks));
        } catch (const UsageError&) {
            throw;
        } catch (const Error& error) {
            if (!options_.skip_bad) throw Error(with_way_out(error.what()));
            report_.failed_files.push_back({paths[i], error.what()});
        }
    }
    if (!networks.empty()) return networks;
    throw Error(fmt::format("{}; none of the {} files gives a network",
                            report_.failed_files.end()[-std::ssize(paths)].fault, paths.size()));
}

std::vector<Network> InputReader::read(const Source& source, std::string_view label, InputRole role) {
    ReadOptions options = options_;
    options.place = role.place;
    if (role.is_unrooted) options.outgroup.clear();
    return read_networks(source, label, taxa_, options, &report_);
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

std::vector<std::string> InputReader::notes(bool root_matters) const {
    std::vector<std::string> notes = notes_of(report_, root_matters);
    if (const auto unused = names_.unused(*taxa_); !unused.empty())
        notes.push_back(fmt::format("--rename: no network has {}", list_names(unused, 5)));
    if (const auto absent = absent_outgroups(options_.outgroup, *taxa_); !absent.empty())
        notes.push_back(fmt::format("--outgroup: no network has {}", list_names(absent, 5)));
    return notes;
}

}  // namespace retic
