#pragma once

#include <list>
#include <set>

#include "lib/io/reading/notes.hpp"
#include "lib/io/records/sketch.hpp"

namespace retic {

/// The remarks on one file's networks. Those with one text make one note, with the names from them all.
class Remarks {
public:
    void add(const std::string& network, std::vector<Sketch::Remark> remarks);
    [[nodiscard]] FileNotes notes() const;

private:
    struct Kind {
        std::string_view text;
        bool is_doubt;
        std::string first_network;
        std::size_t networks = 0;
        std::vector<std::string_view> names;  // in `seen`
        std::set<std::string> seen;
    };

    std::list<Kind> kinds_;
    std::size_t networks_ = 0;
};

}  // namespace retic
