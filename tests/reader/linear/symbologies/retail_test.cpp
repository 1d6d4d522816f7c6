#include "reader/linear/symbologies/retail.hpp"
#include "support/patterns.hpp"
#include "support/random_numbers.hpp"
#include "support/runs.hpp"

#include <catch2/catch.hpp>

#include <numeric>

namespace guardbar::symbology {
namespace {

using test::HeardMatch;
using test::retail_pattern;
using test::runs_of;

std::vector<HeardMatch> retail_reads(const std::vector<float>& runs) {
    return test::heard_matches({runs}, {.formats = retail});
}

/// The digits of the add-on that starts at the first bar, if the judge would hear them.
std::string addon_in(const std::vector<float>& runs) {
    const std::optional<RunMatch> match = decode_addon({runs}, 1, 1);
    return match && test::heard({runs}, *match, addon) ? match->value.text : "";
}

} // namespace

TEST_CASE("Retail runs are read through ink spread, at any scale") {
    std::mt19937 random(1);
    for (const Format format : {Format::upc_a, Format::ean_13, Format::ean_8, Format::upc_e}) {
        for (const float spread : {-0.25F, 0.0F, 0.25F}) {
            const std::string number = test::random_item_number(format, random);
            std::vector<float> runs = runs_of(retail_pattern(format, number), spread);
            for (float& run : runs)
                run *= 2.7F;
            const std::vector<HeardMatch> reads = retail_reads(runs);
            CAPTURE(number, spread);
            REQUIRE(reads.size() == 1);
            CHECK(reads[0].value.format == format);
            CHECK(reads[0].value.text == number);
            CHECK(reads[0].value.check_ok);
        }
    }
}

TEST_CASE("Twins are told apart although blur widens every narrow run") {
    const std::string number = GENERATE("8857440490777", "4006381111225");
    const std::vector<float> sharp = runs_of(retail_pattern(Format::ean_13, number));
    std::vector<float> runs = sharp;
    for (std::size_t i = 1; i + 2 < runs.size(); ++i) {
        const float shift =
            0.12F * static_cast<float>(static_cast<int>(sharp[i] == 1) - static_cast<int>(sharp[i + 1] == 1));
        runs[i] += shift;
        runs[i + 1] -= shift;
    }
    const std::vector<HeardMatch> reads = retail_reads(runs);
    REQUIRE(reads.size() == 1);
    CHECK(reads[0].value.text == number);
}

TEST_CASE("Well-formed retail runs keep their wrong check digit") {
    const std::vector<HeardMatch> reads =
        retail_reads(runs_of(retail_pattern(Format::upc_a, "036000291453")));
    REQUIRE(reads.size() == 1);
    CHECK(reads[0].value.text == "036000291453");
    CHECK_FALSE(reads[0].value.check_ok);
}

TEST_CASE("A short retail symbol needs quiet zones, and a long one more votes without them") {
    CHECK(retail_reads(runs_of(retail_pattern(Format::ean_8, "96385074"), 0, 1)).empty());
    const std::string upc = retail_pattern(Format::upc_a, "036000291452");
    CHECK(retail_reads(runs_of(upc, 0, 1)).at(0).votes_needed >
          retail_reads(runs_of(upc)).at(0).votes_needed);
}

TEST_CASE("A gap that glare leaves does not make a shorter symbol of a longer one") {
    const auto with_gap = [](std::vector<float> runs, std::ptrdiff_t space) {
        runs[space] += std::reduce(runs.begin() + space + 1, runs.begin() + space + 5);
        runs.erase(runs.begin() + space + 1, runs.begin() + space + 5);
        return runs;
    };
    // The left half and the next bar are UPC-E 13809807.
    CHECK(retail_reads(with_gap(runs_of(retail_pattern(Format::ean_13, "7380980706821")), 34)).empty());
    CHECK(addon_in(with_gap(runs_of(joined_widths(encode_addon("01754"))), 14)).empty());
}

TEST_CASE("An EAN-8 with more bars close behind a narrow quiet zone is the middle of a UPC-A") {
    const auto reads_with_rest = [](float quiet, bool in_front) {
        std::vector<float> runs = runs_of(retail_pattern(Format::ean_8, "96385074"), 0, quiet);
        const std::vector<float> rest = {2, 2, 2, 1, 1, 1, 1, 9};
        if (in_front)
            runs.insert(runs.begin(), rest.rbegin(), rest.rend());
        else
            runs.insert(runs.end(), rest.begin(), rest.end());
        return retail_reads(runs).size();
    };
    const bool in_front = GENERATE(false, true);
    CHECK(reads_with_rest(4, in_front) == 0);
    CHECK(reads_with_rest(7, in_front) == 1);
    CHECK(retail_reads(runs_of(retail_pattern(Format::ean_8, "96385074"), 0, 3)).size() == 1);
}

TEST_CASE("A UPC-A is not read one run out of step, with light and dark swapped") {
    // Backwards and shifted, these runs are those of the valid 743665468777.
    std::vector<float> runs = runs_of(retail_pattern(Format::upc_a, "888735433658"));
    REQUIRE(retail_reads(runs).size() == 1);
    runs.insert(runs.begin(), 20);
    runs.push_back(20);
    CHECK(retail_reads(runs).empty());
    std::ranges::reverse(runs);
    CHECK(retail_reads(runs).empty());
}

TEST_CASE("Add-ons are read from their runs") {
    const std::string digits = GENERATE("05", "84", "51299", "90000");
    const std::vector<float> runs = runs_of(joined_widths(encode_addon(digits)), 0.1F);
    CHECK(decode_addon({runs}, 1, 1).value_or(RunMatch()).value.text == digits);
    CHECK(addon_in(runs_of(joined_widths(encode_addon(digits)))) == digits);
}

} // namespace guardbar::symbology
