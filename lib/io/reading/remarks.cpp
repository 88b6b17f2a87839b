#include "lib/io/reading/remarks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "lib/support/names.hpp"

namespace retic {

void Remarks::add(const std::string& network, std::vector<Sketch::Remark> remarks) {
    networks_ += remarks.empty() ? 0 : 1;
    for (Sketch::Remark& remark : remarks) {
        const auto known = std::ranges::find_if(kinds_, [&](const Kind& kind) {
            return kind.text == remark.text && kind.is_doubt == remark.is_doubt;
        });
        Kind& kind =
            known != kinds_.end() ? *known : kinds_.emplace_back(Kind{remark.text, remark.is_doubt, network});
        ++kind.networks;
        for (std::string& name : remark.names) {
            const auto [entry, is_new] = kind.seen.insert(std::move(name));
            if (is_new) kind.names.emplace_back(*entry);
        }
    }
}

FileNotes Remarks::notes() const {
    constexpr std::size_t most_names = 20;
    FileNotes notes{.topic = Topic::remarks, .networks = networks_};
    for (const Kind& kind : kinds_) {
        if (kind.is_doubt && !notes.doubt) notes.doubt = notes.sentences.size();
        notes.sentences.push_back(
            fmt::format("{}{}: {}", kind.first_network,
                        kind.networks > 1 ? fmt::format(" and {} more", kind.networks - 1) : "",
                        fmt::format(fmt::runtime(kind.text), list_names(kind.names, most_names))));
    }
    return notes;
}

}  // namespace retic
