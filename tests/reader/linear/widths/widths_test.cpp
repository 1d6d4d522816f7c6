#include "support/patterns.hpp"
#include "support/runs.hpp"

#include <catch2/catch.hpp>

namespace guardbar::test {

TEST_CASE("Random runs give nothing") {
    std::mt19937 random(3);
    for (int i = 0; i < 5000; ++i)
        REQUIRE(read_both_ways(random_runs(random, 201), {.formats = beyond_retail()}, true).empty());
}

TEST_CASE("The runs of each format are read once, from either end and through ink spread") {
    const SampleSymbol sample = GENERATE(from_range(sample_symbols()));
    const float spread = GENERATE(-0.2F, 0.0F, 0.2F);
    CAPTURE(sample.text, spread);
    std::vector<float> runs = runs_of(sample.pattern, spread);
    for (int end = 0; end < 2; ++end, std::ranges::reverse(runs)) {
        const std::vector<HeardMatch> reads = read_both_ways(runs, {.formats = sample.format});
        REQUIRE(reads.size() == 1);
        CHECK(reads[0].value.format == sample.format);
        CHECK(reads[0].value.text == sample.text);
    }
}

} // namespace guardbar::test
