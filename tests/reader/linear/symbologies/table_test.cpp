#include "reader/linear/symbologies/symbology.hpp"

#include <catch2/catch.hpp>

namespace guardbar::symbology {

TEST_CASE("Each row of the table stands at its format's place, and is found by its name and in the groups") {
    for (std::size_t place = 0; place < table().size(); ++place) {
        const Symbology& row = *table()[place];
        CAPTURE(row.name);
        CHECK(row.format == static_cast<Format>(place));
        CHECK(to_string(row.format) == row.name);
        CHECK(parse_format(row.name) == row.format);
        CHECK(parse_formats("linear").contains(row.format));
        CHECK(parse_formats("all").contains(row.format));
        CHECK(parse_formats("default").contains(row.format) == (row.format <= Format::databar_expanded));
    }
}

} // namespace guardbar::symbology
