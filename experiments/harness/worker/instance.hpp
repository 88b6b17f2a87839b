#pragma once

#include "experiments/harness/config/config.hpp"

namespace retic::harness {

/// The networks that every arm of a point gets for one repeat.
struct Instance {
    Shape shape = Shape::pair;
    std::vector<Network> networks;
    /// The networks before this one are rows, the others columns; 0 for a matrix.
    std::size_t split = 0;
    /// What the user should hear about its files.
    std::vector<std::string> notes;

    [[nodiscard]] std::span<const Network> rows() const { return std::span(networks).first(split); }
    [[nodiscard]] std::span<const Network> columns() const { return std::span(networks).subspan(split); }
    /// If it is paired, only the diagonal of this is compared.
    [[nodiscard]] Workload workload() const { return Workload::between(rows(), columns()); }
    /// What is compared: that one, or one for each row and its column.
    [[nodiscard]] std::vector<Workload> workloads() const;
};

/// The --seed with which `retic generate` writes the instance. It depends on the config's seed, the
/// model, its parameters and the repeat alone, so a smaller profile runs a subset of a larger one.
std::uint64_t instance_seed(const Config& config, const Point& point, std::uint32_t repeat);

Instance load_instance(const Config& config, const Point& point, std::uint32_t repeat);

/// The file for a part of an instance: "a" (the rows), "b" (the columns) or "all".
std::string instance_file_name(std::string_view part, std::string_view format);

void write_instance_part(const Instance& instance, std::string_view part, std::string_view format,
                         const std::string& folder);

/// Writes the instance as extended Newick, for a person to look at.
void save_instance(const Instance& instance, const std::string& folder);

/// "a.nwk:2 and b.nwk:1": the pair at `place`, in the files that save_instance() writes.
std::string name_saved_pair(const Instance& instance, std::uint64_t place);

}  // namespace retic::harness
