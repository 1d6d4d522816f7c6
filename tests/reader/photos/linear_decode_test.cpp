#include "reader/content/expanded_data.hpp"
#include "reader/linear/symbologies/code128.hpp"
#include "reader/linear/symbologies/code39.hpp"
#include "reader/linear/symbologies/databar.hpp"
#include "reader/linear/symbologies/symbology.hpp"
#include "support/random_symbols.hpp"

#include <catch2/catch.hpp>

#include <algorithm>

using namespace guardbar;
using namespace guardbar::symbology;

namespace {

using Widths = std::vector<float>;

struct Flaws {
    float ink_spread = 0;  ///< In modules.
    float jitter = 0;      ///< The most that an edge is moved, in modules.
    float perspective = 0; ///< How much larger the modules are at the end than at the start.
};

Widths widths_of(const render::Symbol& symbol, std::mt19937& random, const Flaws& flaws = {}) {
    std::uniform_real_distribution<float> jitter(-flaws.jitter, flaws.jitter);
    Widths widths;
    float previous = -12;
    for (const render::Bar& bar : symbol.bars)
        for (float edge : {bar.x - flaws.ink_spread / 2, bar.x + bar.width + flaws.ink_spread / 2}) {
            edge += flaws.perspective / 2 * edge * edge / symbol.width + jitter(random);
            widths.push_back(edge - previous);
            previous = edge;
        }
    widths.push_back(12 * (1 + flaws.perspective));
    return widths;
}

Widths widths_of(const std::string& data, const render::SymbolOptions& options) {
    std::mt19937 unused;
    return widths_of(render::lay_out_symbol(data, options), unused);
}

Widths random_runs(std::mt19937& random, int count) {
    std::lognormal_distribution<float> width(0.6F, 0.7F);
    Widths widths(count);
    std::generate(widths.begin(), widths.end(), [&] { return width(random); });
    return widths;
}

/// The valid reads in both directions.
std::vector<RunMatch> read_both_ways(Widths widths, ScanOptions options = {}, bool at_borders = false) {
    options.formats = Format::code_128;
    for (const Format format : test::non_retail_formats)
        options.formats = options.formats | format;
    std::vector<RunMatch> reads;
    decode_row({widths, at_borders, at_borders}, options, reads);
    std::reverse(widths.begin(), widths.end());
    decode_row({widths, at_borders, at_borders}, options, reads);
    std::erase_if(reads, [](const RunMatch& read) { return !read.value.check_ok; });
    return reads;
}

Value code128_of(std::vector<int> characters) {
    int sum = characters[0];
    for (std::size_t i = 1; i < characters.size(); ++i)
        sum += static_cast<int>(i) * characters[i];
    characters.insert(characters.end(), {sum % 103, code128_stop});
    return code128_value(characters).value_or(Value{});
}

} // namespace

TEST_CASE("Random data drawn by libzint is read back through ink spread, jitter, perspective and clutter") {
    const Format format =
        GENERATE(from_range(std::begin(test::non_retail_formats), std::end(test::non_retail_formats)));
    std::mt19937 random(1);
    for (int i = 0; i < 400; ++i) {
        const render::Symbol symbol = test::random_symbol(random, {.format = format});
        const Flaws flaws{
            .ink_spread = 0.2F * (i % 5 - 2), .jitter = 0.08F, .perspective = 0.15F * (i % 3 - 1)};
        Widths widths = widths_of(symbol, random, flaws);
        const int last_bar = static_cast<int>(widths.size()) - 2;
        Widths clutter = random_runs(random, 6);
        clutter[2] = clutter[3] = 8; // Or it might pass for the end of an ITF that glare has cut off.
        widths.insert(widths.begin(), clutter.begin(), clutter.end());
        widths.insert(widths.end(), clutter.begin(), clutter.end());

        CAPTURE(to_string(format), i, symbol.text);
        const std::vector<RunMatch> reads = read_both_ways(widths);
        REQUIRE(reads.size() == 1);
        CHECK(reads[0].value.format == format);
        CHECK(reads[0].value.text == symbol.text);
        CHECK(reads[0].first_run == 7);
        CHECK(reads[0].last_run == 6 + last_bar);
        CHECK(reads[0].modules == Approx(symbol.width).epsilon(0.05));
    }
}

TEST_CASE("Doubt is nothing for exact bars and grows with their errors") {
    std::mt19937 random(2);
    for (const Format format : test::non_retail_formats) {
        const render::Symbol symbol = test::random_symbol(random, {.format = format});
        CAPTURE(symbol.text);
        CHECK(read_both_ways(widths_of(symbol, random)).at(0).doubt < 0.01F);
        CHECK(read_both_ways(widths_of(symbol, random, {.jitter = 0.1F})).at(0).doubt > 0.1F);
    }
}

TEST_CASE("Random runs give nothing") {
    std::mt19937 random(3);
    for (int i = 0; i < 5000; ++i)
        REQUIRE(read_both_ways(random_runs(random, 201), {}, true).empty());
}

TEST_CASE("A symbol that the picture's border cuts gives nothing") {
    std::mt19937 random(4);
    for (const Format format : test::non_retail_formats)
        for (int i = 0; i < 30; ++i) {
            const render::Symbol symbol = test::random_symbol(random, {.format = format});
            const Widths whole = widths_of(symbol, random);
            for (std::size_t cut = 2; cut + 3 < whole.size(); cut += 2) {
                CAPTURE(symbol.text, cut);
                REQUIRE(read_both_ways({whole.begin(), whole.begin() + cut + 1}, {}, true).empty());
                REQUIRE(read_both_ways({whole.begin() + cut, whole.end()}, {}, true).empty());
            }
        }
}

TEST_CASE("A Code 128 character that the border cuts is not taken for a start") {
    // From the 8 on, with that as start C, the check character happens to hold.
    const Widths whole = widths_of("4uB#Jn83jYtlu", {.format = Format::code_128});
    for (const float left_of_bar : {1.6F, 1.8F, 2.0F, 2.2F, 2.4F}) {
        Widths widths(whole.begin() + 7 * 6, whole.end());
        widths[0] = 0;
        widths[1] = left_of_bar;
        CAPTURE(left_of_bar);
        CHECK(read_both_ways(widths, {}, true).empty());
    }
}

TEST_CASE("Glare that looks like a quiet zone does not shorten an ITF") {
    // The pair 30 starts with the runs of the stop pattern.
    Widths widths = widths_of("1234563055555555", {.format = Format::itf});
    const auto glare = widths.begin() + 38;
    *glare = 20;
    widths.erase(glare + 1, glare + 7);
    CHECK(read_both_ways(widths).empty());

    // Here only the stop pattern shows beyond the glare.
    widths = widths_of("12345630", {.format = Format::itf});
    widths[38] = 20;
    widths.erase(widths.begin() + 39, widths.end() - 4);
    CHECK(read_both_ways(widths).empty());
}

TEST_CASE("DataBar with light and dark swapped gives nothing") {
    std::mt19937 random(5);
    for (int i = 0; i < 1000; ++i) {
        Widths widths = widths_of(test::random_symbol(random, {.format = Format::databar}), random);
        widths.insert(widths.begin(), 0);
        widths.push_back(0);
        REQUIRE(read_both_ways(widths).empty());
    }
}

TEST_CASE("The first two pairs of a DataBar Expanded are not the halves of a DataBar") {
    const render::Symbol symbol =
        render::lay_out_symbol("[01]72402301684182[10]1A6", {.format = Format::databar_expanded});
    std::mt19937 random(6);
    for (int i = 0; i < 1000; ++i) {
        const Widths widths = widths_of(symbol, random, {.ink_spread = -0.1F, .jitter = 0.12F});
        CAPTURE(i);
        for (const RunMatch& read : read_both_ways(widths))
            REQUIRE(read.value.text == symbol.text);
        std::vector<Fragment> halves;
        find_databar_fragments({widths}, halves);
        REQUIRE(halves.empty());
    }
}

TEST_CASE("Code 39's full ASCII and check character are options") {
    const Widths widths = widths_of(
        "a+1", {.format = Format::code_39, .code39_full_ascii = true, .code39_check_character = true});
    CHECK(read_both_ways(widths).at(0).value == Value{Format::code_39, "+A/K1Q", "]A0"});
    CHECK(read_both_ways(widths, {.code39_check_character = true}).at(0).value ==
          Value{Format::code_39, "+A/K1", "]A3"});
    CHECK(read_both_ways(widths, {.code39_full_ascii = true, .code39_check_character = true}).at(0).value ==
          Value{Format::code_39, "a+1", "]A7"});
    CHECK(read_both_ways(widths_of("ABCD", {.format = Format::code_39}), {.code39_check_character = true})
              .empty());
}

TEST_CASE("One character of Code 39 needs clean bars and more scanlines") {
    Widths widths = widths_of("7", {.format = Format::code_39});
    CHECK(read_both_ways(widths).at(0).votes_needed >= 4);
    widths[13] += 0.4F;
    CHECK(read_both_ways(widths).empty());
}

TEST_CASE("Short Codabar needs clean bars and more scanlines") {
    Widths widths = widths_of("A47B", {.format = Format::codabar});
    CHECK(read_both_ways(widths).at(0).votes_needed >= 4);
    widths[13] += 0.45F;
    CHECK(read_both_ways(widths).empty());
}

TEST_CASE("One character of Code 128 needs clean bars") {
    Widths widths = widths_of("W", {.format = Format::code_128});
    CHECK(read_both_ways(widths).at(0).value.text == "W");
    widths[8] += 0.55F;
    widths[9] -= 0.55F;
    CHECK(read_both_ways(widths).empty());
}

TEST_CASE("Codabar is not read when a run lies between narrow and wide") {
    Widths widths = widths_of("A12534B", {.format = Format::codabar});
    CHECK(read_both_ways(widths).at(0).value.text == "A12534B");
    widths[29] += 0.45F;
    CHECK(read_both_ways(widths).empty());
}

TEST_CASE("Traditional Codabar, whose characters are all equally wide, is read") {
    Widths widths = widths_of("A3141592B", {.format = Format::codabar});
    for (auto character = widths.begin() + 1; character != widths.end(); character += 8) {
        const int wide_runs =
            static_cast<int>(std::count_if(character, character + 7, [](float run) { return run > 1; }));
        const float narrow_space = wide_runs == 2 ? 1.6F : 1;
        for (int i = 0; i < 7; ++i)
            character[i] = character[i] > 1 ? (wide_runs == 2 ? 3.3F : 2.5F) : i % 2 == 1 ? narrow_space : 1;
    }
    CHECK(read_both_ways(widths).at(0).value.text == "A3141592B");
}

TEST_CASE("DataBar Expanded data may stay among letters after an FNC1") {
    // General data: 10, latch, A, FNC1, latch to digits, 21, 77, and padding.
    const std::string bits = "00000"
                             "0010011"
                             "0000"
                             "100000"
                             "01111"
                             "000"
                             "0011111"
                             "1011100"
                             "0000";
    std::vector<int> characters;
    for (std::size_t i = 0; i < bits.size(); i += 12)
        characters.push_back(std::stoi(bits.substr(i, 12), nullptr, 2));
    CHECK(unpack_expanded_data(characters, AfterFnc1::unchanged) == "10A\0352177");
    CHECK(unpack_expanded_data(characters, AfterFnc1::numeric) != "10A\0352177");
}

TEST_CASE("Code 128's function characters") {
    constexpr int a = 'A' - ' ', fnc3 = 96, fnc2 = 97, shift = 98, fnc4 = 100, fnc1 = 102;
    CHECK(code128_of({code128_start_c, fnc1, 10, 12, fnc1, 21}) ==
          Value{Format::code_128, "1012\03521", "]C1"});
    CHECK(code128_of({code128_start_b, a, fnc1, a}) == Value{Format::code_128, "AA", "]C2"});
    CHECK(code128_of({code128_start_b, fnc3, fnc2, a}) == Value{Format::code_128, "A", "]C0"});
    CHECK(code128_of({code128_start_b, shift, 73, 73}).text == "\ti");
    CHECK(code128_of({code128_start_b, fnc4, a, a, fnc4, fnc4, a, fnc4, a, a}).text == "ÁAÁAÁ");
    CHECK_FALSE(code128_value(std::vector{code128_start_b, a, 0, code128_stop}).value_or(Value{}).check_ok);
    CHECK_FALSE(code128_value(std::vector{code128_start_b, code128_start_a, 0, code128_stop}));
}
