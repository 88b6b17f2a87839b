#include "lib/io/reading/taxon_list.hpp"

#include <fmt/format.h>

#include "lib/io/reading/outgroup.hpp"
#include "lib/io/source/source.hpp"
#include "lib/io/text/row.hpp"
#include "lib/io/text/text.hpp"
#include "lib/support/error.hpp"

namespace retic {

void read_taxon_list(const std::string& list, Taxa& taxa) {
    if (!list.starts_with('@')) {
        for (const std::string_view name : outgroup_names(list)) taxa.intern(name);
        return;
    }
    const Source source = load_source(list.substr(1));
    Row row;
    for (std::string_view rest = source.text; !rest.empty();) {
        std::string_view line = take_line(rest);
        if (is_comment_line(line) || starts_with_keyword(line, "sep=")) continue;
        line = line.substr(0, line.find_last_not_of(",;\t ") + 1);
        const char separator = separator_of(line);
        split_row(line, separator == ' ' ? '\n' : separator, row);
        for (const Cell& cell : row) {
            if (!cell.text.empty()) taxa.intern(cell.value());
        }
    }
    if (taxa.size() == 0) throw Error(fmt::format("{} holds no names", source.name));
}

}  // namespace retic
