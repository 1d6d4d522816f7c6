#include "support/canvas.hpp"
#include "support/runs.hpp"

#include <catch2/catch.hpp>

namespace guardbar::test {
namespace {

const ScanOptions only_telepen{.formats = Format::telepen};
// As libzint draws "Ab1".
const std::string telepen_ab1 = "11111111113311313133333111111111311313113311331133111111111";

} // namespace

TEST_CASE("Telepen's runs are read from either end, through ink spread") {
    std::vector<float> runs = runs_of(telepen_ab1, GENERATE(-0.4F, 0.0F, 0.4F));
    for (int end = 0; end < 2; ++end, std::ranges::reverse(runs)) {
        const std::vector<HeardMatch> reads = read_both_ways(runs, only_telepen);
        REQUIRE(reads.size() == 1);
        CHECK(reads[0].value == content::Value{Format::telepen, "Ab1", "]B0"});
        CHECK(reads[0].last_run == std::ssize(telepen_ab1));
        CHECK(reads[0].modules == static_cast<float>(modules_in(telepen_ab1)));
    }
}

TEST_CASE("Telepen is read only when it is asked for") {
    const Canvas picture = label_of(telepen_ab1);
    CHECK(texts_in(picture).empty());
    for (const char* formats : {"telepen", "linear", "all"})
        CHECK(texts_in(picture, {.formats = parse_formats(formats)}) == Texts{"Ab1"});
}

TEST_CASE("A Telepen with a wrong check character is rejected with its text") {
    // A second 'A' follows the start.
    const std::string pattern = telepen_ab1.substr(0, 20) + telepen_ab1.substr(12);
    const ScanResult result = scan(label_of(pattern).view(), only_telepen);
    CHECK(result.barcodes.empty());
    REQUIRE(result.rejected.size() == 1);
    CHECK(result.rejected[0].reason == Reason::check_digit);
    CHECK(result.rejected[0].text == "AAb1");
}

TEST_CASE("A Telepen that the border cuts gives nothing, even where a part of it is well formed") {
    // In the data of a longer one, a narrow space follows this stop and a wide one may precede this start.
    std::vector<float> left = runs_of(telepen_ab1);
    left.back() = 1;
    CHECK(read_both_ways(left, only_telepen, true).empty());
    std::vector<float> right = runs_of(telepen_ab1);
    right.front() = 3;
    CHECK(read_both_ways(right, only_telepen, true).empty());
}

} // namespace guardbar::test
