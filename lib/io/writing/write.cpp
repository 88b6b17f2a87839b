#include "lib/io/writing/write.hpp"

#include <array>

#include "lib/io/dot/dot_writer.hpp"
#include "lib/io/mu/mu_format.hpp"
#include "lib/io/newick/newick_writer.hpp"
#include "lib/io/nexus/nexus_writer.hpp"
#include "lib/io/tables/edges_writer.hpp"
#include "lib/io/tables/ntd_writer.hpp"
#include "lib/io/tables/qpgraph_writer.hpp"
#include "lib/support/error.hpp"
#include "lib/support/interruption.hpp"
#include "lib/support/names.hpp"

namespace retic {
namespace {

template <std::string (*write)(const Network&)>
std::string one_after_another(std::span<const Network> networks) {
    std::string text;
    for (const Network& network : networks) {
        check_interruption();
        text += write(network);
        if (text.back() != '\n') text += '\n';
    }
    return text;
}

struct Writer {
    std::string_view format;
    std::string (*write)(std::span<const Network>);
};

constexpr std::array writers{
    Writer{"enewick", one_after_another<to_newick>},
    Writer{"nexus", to_nexus},
    Writer{"edges", to_edge_table},
    Writer{"dot", one_after_another<to_dot>},
    Writer{"ntd", one_after_another<to_ntd>},
    Writer{"mu", to_mu},
    Writer{"qpgraph", one_after_another<to_qpgraph>},
};

}  // namespace

std::vector<std::string> output_formats() {
    std::vector<std::string> names;
    names.reserve(writers.size());
    for (const Writer& writer : writers) names.emplace_back(writer.format);
    return names;
}

std::string write_networks(std::span<const Network> networks, std::string_view format) {
    for (const Writer& writer : writers) {
        if (writer.format == format) return writer.write(networks);
    }
    const auto names = output_formats();
    throw UsageError(unknown_name("format", format, {names.begin(), names.end()}));
}

}  // namespace retic
