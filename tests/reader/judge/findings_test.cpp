#include "support/canvas.hpp"
#include "support/claims.hpp"

#include <catch2/catch.hpp>

namespace guardbar::test {

TEST_CASE("A sliver beside a tall symbol is a part of it, but a like label there is not") {
    judge::Finding sliver = finding_at(0, -8, 80, "a");
    sliver.outline[2].y = sliver.outline[3].y = -5;
    CHECK(reconciled({finding_at(0, 0, 80, "a"), sliver}).size() == 1);
    CHECK(reconciled({finding_at(0, 0, 80, "a"), finding_at(0, -105, 80, "a")}).size() == 2);
}

TEST_CASE("The halves of a UPC-E that the edge of a shadow parts are one symbol") {
    const auto half_at = [](float top) {
        judge::Finding half = finding_at(0, top, 102, "a");
        half.outline[2].y = half.outline[3].y = top + 60;
        half.modules = 51;
        return half;
    };
    CHECK(reconciled({half_at(0), half_at(77)}).size() == 1);
    CHECK(reconciled({half_at(0), half_at(90)}).size() == 2);
}

TEST_CASE("Two reads of a value are one symbol if some bars run on between them") {
    const auto reads_with_blank_until = [](int blank_until) {
        Canvas picture = label_of(retail_pattern(Format::upc_a, "036000291452"), 3, 12, 200);
        for (int y = 110; y < 160; ++y)
            std::fill_n(&picture.at(0, y), blank_until, 255);
        return texts_in(picture).size();
    };
    CHECK(reads_with_blank_until(240) == 1);
    CHECK(reads_with_blank_until(350) == 2);
}

TEST_CASE("Unread bars keep their whole outline, although a refused fit covered only a part of them") {
    judge::Finding part = finding_at(0, 0, 120, "");
    part.value.reset();
    const judge::Finding bars{.outline = finding_at(0, 0, 200, "").outline};
    const std::vector<judge::Finding> kept = reconciled({part, bars});
    REQUIRE(kept.size() == 1);
    CHECK(kept[0].outline[1].x == 200);
}

TEST_CASE("Findings give each symbol once, and two values for the same bars give none") {
    CHECK(reconciled({finding_at(0, 0, 200, "a"), finding_at(5, 20, 200, "a")}).size() == 1);
    CHECK(reconciled({finding_at(0, 0, 200, "a"), finding_at(300, 0, 200, "a")}).size() == 2);
    CHECK(reconciled({finding_at(0, 0, 200, "a"), finding_at(0, 180, 200, "a"), finding_at(0, 90, 200, "a")})
              .size() == 1);
    const std::vector<judge::Finding> whole =
        reconciled({finding_at(0, 0, 110, "half"), finding_at(0, 0, 200, "whole")});
    REQUIRE(whole.size() == 1);
    CHECK(whole[0].value == content::Value{Format::ean_13, "whole"});
    const std::vector<judge::Finding> rivals =
        reconciled({finding_at(0, 0, 200, "a"), finding_at(0, 10, 200, "b")});
    REQUIRE(rivals.size() == 1);
    CHECK_FALSE(rivals[0].value);
}

} // namespace guardbar::test
