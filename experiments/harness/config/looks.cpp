#include "experiments/harness/config/looks.hpp"

#include <fmt/format.h>

#include "experiments/harness/config/keys.hpp"
#include "experiments/harness/config/presentation.hpp"
#include "experiments/harness/system/files.hpp"
#include "lib/io/source/source.hpp"
#include "lib/support/numbers.hpp"

namespace retic::harness {
namespace {

void check_length(const Data& length) {
    const std::string text = length.spelled();
    for (const auto& [unit, inches] : {std::pair{"mm", 1 / 25.4}, {"cm", 1 / 2.54}, {"in", 1.0}}) {
        if (!text.ends_with(unit)) continue;
        std::string_view digits(text.data(), text.size() - 2);
        if (digits.ends_with(' ')) digits.remove_suffix(1);
        const double size = parse_whole_text<double>(digits).value_or(0) * inches;
        if (size >= 1 && size <= 40) return;
    }
    length.fail(
        fmt::format("'{}' must be a length from 1 to 40 inches with its unit, such as \"89mm\" or "
                    "\"3.5in\", not {}",
                    length.key(), to_json(length)));
}

}  // namespace

void check_look(const Data& table) {
    for (const char* key : {"width", "height"}) {
        if (const Data* length = table.find(key)) check_length(*length);
    }
    for (const char* key : {"grey", "show_title", "show_footnote"}) (void)table.get(key, true).flag();
    const Data font_size = table.get("font_size", 9);
    if (font_size.number() < 3 || font_size.number() > 72)
        font_size.fail("'font_size' is in points, from 3 to 72");
    (void)table.get("dpi", 160).whole(50, 1200);
    (void)table.get("style", "").text();
    const Data formats = table.get("formats", "png");
    for (const Data& format : formats.each()) (void)format.choice({"png", "pdf", "svg"});
    const Data names = table.get("names", Data::table());
    for (const Data& name : names.members()) (void)name.text();
}

Data read_styles(const Data& root, const std::string& folder, const Data& known) {
    Data styles = Data::table();
    for (const char* key : {"figure", "plot"}) {
        const Data tables = root.get(key, Data::list());
        for (const Data& table : tables.each()) {
            const Data* style = table.find("style");
            if (style == nullptr) continue;
            const std::string path = (style->text().starts_with('/') ? "" : folder + '/') + style->text();
            const std::string name = without_paths(style->text());
            const bool is_here = path_exists(path) && !is_folder(path);
            if (!is_here && known.find(name) == nullptr)
                style->fail(
                    fmt::format("there is no style file {}; paths start from the config's folder", path));
            styles.set(name, is_here ? Data(load_source(path).text) : known.at(name));
        }
    }
    return styles;
}

}  // namespace retic::harness
