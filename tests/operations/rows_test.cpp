#include "operations/results/rows.hpp"

#include "generators/random.hpp"
#include "tests/support/catch.hpp"

namespace retic::operations {
namespace {

TEST_CASE("cells of any length come out whole across the buffer's ends", "[operations]") {
    for (const TableStyle style : {TableStyle::tsv, TableStyle::json}) {
        const TableLayout layout({{"a"}, {"n", Column::Type::count}}, style);
        std::string text;
        std::string spilled;
        std::string expected;
        const auto take = [&](std::string_view part) { spilled += part; };
        const FunctionRef<void(std::string_view)> spill = take;
        Rows rows(layout, text, &spill);
        Random random(1, 0);
        for (int row = 0; row < 5000; ++row) {
            const std::string name(random.below(row % 50 == 0 ? 9000 : 40), 'x');
            const std::uint64_t number = (std::uint64_t{1} << random.below(64)) - 1;
            (row % 2 == 0 ? rows.text(Label(name, style)) : rows.text(name)).count(number);
            const bool is_tsv = style == TableStyle::tsv;
            expected.append(is_tsv ? "" : ",\n  {\"a\": \"")
                .append(name)
                .append(is_tsv ? "\t" : "\", \"n\": ");
            expected.append(std::to_string(number)).append(is_tsv ? "\n" : "}");
        }
        rows.flush();
        CHECK(!spilled.empty());
        CHECK((spilled + text == expected));
    }
}

}  // namespace
}  // namespace retic::operations
