// The libFuzzer entry points. A reader may refuse any input with an Error, and nothing else may go wrong:
// what it accepts must also come back the same from every format that keeps names.

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#include "lib/io/reading/name_map.hpp"
#include "lib/io/reading/read.hpp"
#include "lib/io/source/encoding.hpp"
#include "lib/io/writing/write.hpp"
#include "lib/support/error.hpp"
#include "lib/support/parallel.hpp"

namespace retic {
namespace {

std::string_view target;

/// What a network is, whatever the order of its nodes, as far as one pass can tell.
std::size_t shape_hash(const Network& network) {
    std::vector<std::size_t> hash(network.node_count());
    for (NodeId v = network.node_count(); v-- > 0;) {
        std::size_t sum = network.taxon(v) + (network.parents(v).size() << 32);
        for (const NodeId child : network.children(v)) sum += hash[child];
        hash[v] = (sum ^ sum >> 29) * 0x9E3779B97F4A7C15;
    }
    return hash[Network::root];
}

/// Names that only an escape can bring in, and that plain text cannot hold.
bool is_writable(std::string_view name) {
    Source source{"name", std::string(" ").append(name)};
    decode(source);
    return std::string_view(source.text).substr(1) == name && name.find(";\n") == std::string_view::npos;
}

void check_round_trip(const std::vector<Network>& networks, const std::shared_ptr<Taxa>& taxa,
                      const std::string& format, Form form) {
    const std::string text = write_networks(networks, format);
    try {
        const auto again = read_networks({"written", text}, "written", taxa, {.form = form});
        if (std::ranges::equal(networks, again, {}, shape_hash, shape_hash)) return;
    } catch (const Error& error) {
        std::fprintf(stderr, "%s\n", error.what());
    }
    std::fprintf(stderr, "this does not read back as it was written:\n%s", text.c_str());
    std::abort();
}

void read(Source source) {
    if (target == "rename") {
        NameMap names;
        decode(source);
        return read_name_map(source, names);
    }
    // The size picks the options, so that a sample of a format is a seed as it stands.
    const std::size_t choice = source.text.size();
    const std::vector<std::string> formats = input_formats();
    Taxa dropped;
    dropped.intern("elm");
    ReadOptions options{.form = choice % 3 == 0 ? Form::as_written : Form::standard,
                        .annotations = choice % 2 == 0,
                        .format = std::string(std::ranges::count(formats, target) > 0 ? target : ""),
                        .skip_bad = choice % 5 < 2,
                        .first = choice % 11 == 0,
                        .outgroup = choice % 7 == 0 ? (choice % 2 == 0 ? "ash" : "ash,yew") : "",
                        .fold = target == "fold",
                        .least_gamma = choice % 13 < 2 ? 0.35 : 0,
                        .drop = choice % 17 < 2 ? &dropped : nullptr};
    if (target == "table") {
        options.table = {.columns = {"estimate"}};
        if (choice % 4 == 0) options.table.carry = {"rep"};
    }
    const auto taxa = std::make_shared<Taxa>();
    const std::vector<Network> networks = read_networks(source, "input", taxa, options);
    for (const Network& network : networks) {
        for (NodeId v = 0; v < network.node_count(); ++v) {
            if (!is_writable(network.label(v))) return;
        }
    }
    if (!networks.empty()) check_round_trip(networks, taxa, output_formats()[choice / 2 % 4], options.form);
}

}  // namespace
}  // namespace retic

extern "C" int LLVMFuzzerInitialize(int* /*count*/, char*** arguments) {
    const std::string_view program = (*arguments)[0];
    retic::target = program.substr(program.rfind('_') + 1);
    retic::set_thread_count(1);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string bytes(data, data + size);
    if (retic::target == "gzip" && !bytes.starts_with("\x1f\x8b"))
        bytes.insert(0, "\x1f\x8b\x08\0\0\0\0\0\0\x03", 10);
    try {
        retic::read({"input", std::move(bytes)});
    } catch (const retic::Error&) {
        // A refusal is a right answer.
    }
    return 0;
}
