#include "reader/image/binarize.hpp"
#include "reader/judge/rules.hpp"
#include "reader/linear/fit/even_light.hpp"
#include "reader/linear/fit/features.hpp"
#include "reader/linear/fit/fit_claim.hpp"
#include "reader/linear/fit/search.hpp"
#include "reader/linear/fit/valid_rivals.hpp"
#include "reader/linear/symbologies/retail.hpp"
#include "reader/linear/symbologies/retail_value.hpp"
#include "support/patterns.hpp"

#include <catch2/catch.hpp>

#include <numeric>
#include <random>

namespace guardbar::fit {
namespace {

constexpr int drawn_module = 4;
constexpr int drawn_quiet = 20 * drawn_module;
constexpr int drawn_end = drawn_quiet + 95 * drawn_module;

/// The band across an EAN-13 under Gaussian blur, in light that grows by `brightening` from end to end.
Band blurred_band(const std::string& number, float sigma_modules, float brightening = 1) {
    std::vector<float> ink(drawn_quiet);
    float colour = 1;
    for (const char width : test::retail_pattern(Format::ean_13, number)) {
        ink.insert(ink.end(), static_cast<std::size_t>(width - '0') * drawn_module, colour);
        colour = 1 - colour;
    }
    ink.resize(drawn_end + drawn_quiet);
    std::vector<float> light;
    std::vector<float> grey;
    for (int i = 0; i < std::ssize(ink); ++i) {
        float sum = 0;
        float weights = 0;
        for (int j = 0; j < std::ssize(ink); ++j) {
            const float away = static_cast<float>(i - j) / (sigma_modules * drawn_module);
            weights += std::exp(-away * away / 2);
            sum += std::exp(-away * away / 2) * ink[j];
        }
        light.push_back(0.9F * (1 - 0.9F * sum / weights) *
                        std::pow(brightening, static_cast<float>(i) / (drawn_end + drawn_quiet) - 1));
        grey.push_back(255 * std::sqrt(light.back()));
    }
    std::vector<int> turns;
    find_turns(grey, 2, turns);
    return {light, turns};
}

/// The best trial of a whole search on such a band.
Trial best_trial_on(const Band& band, Fitter& fitter) {
    const std::vector<Span> spans = find_spans(band, drawn_quiet, drawn_end);
    Search search(Modulation(band, spans.at(0)), spans, {}, fitter);
    while (!search.over())
        search.advance();
    return search.leader();
}

Evidence one_slot(float margin) {
    return Evidence({{.costs = {0, margin}, .precision = 1}});
}

} // namespace

TEST_CASE("A blur's taps add up to 1 and have its variance, whatever its shape") {
    const Blur blur{.sigma = 3, .box = GENERATE(0.0F, 0.4F, 0.9F)};
    const std::vector<float> taps = blur.taps(blur.radius());
    float variance = 0;
    for (int i = 0; i < std::ssize(taps); ++i)
        variance += taps[i] * static_cast<float>((i - blur.radius()) * (i - blur.radius()));
    CHECK(std::reduce(taps.begin(), taps.end()) == Approx(1));
    CHECK(variance == Approx(9).epsilon(0.04));
}

TEST_CASE("Normal equations give the least-squares line") {
    NormalEquations equations;
    equations.reset(2);
    for (const auto& [x, y] : {std::pair{0.0F, 1.0F}, {1.0F, 4.0F}, {2.0F, 4.0F}})
        equations.add_condition(0, std::array{1.0F, x}, y, 1);
    equations.factor();
    CHECK_THAT(equations.solve(), Catch::Matchers::Approx(std::vector{1.5F, 1.5F}).margin(0.01));
}

TEST_CASE("Layouts are as long as the standards say") {
    CHECK(make_layout(symbology::row_of(Format::ean_13)).modules == 95);
    CHECK(make_layout(symbology::row_of(Format::ean_8)).modules == 67);
    CHECK(make_layout(symbology::row_of(Format::upc_e)).modules == 51);
    CHECK(make_layout(symbology::addon, 5).modules == 47);
    CHECK(make_layout(symbology::row_of(Format::code_128), 4).modules == 68);
    CHECK(make_layout(symbology::row_of(Format::itf), 7, 6).modules == 135);
}

TEST_CASE("The search finds the ends, the blur and the digits of a blurred profile") {
    const float sigma = GENERATE(0.6F, 0.9F, 1.2F);
    const Band band = blurred_band("4006381333931", sigma);
    const std::vector<Span> spans = find_spans(band, drawn_quiet - 20, drawn_end + 10);
    REQUIRE_FALSE(spans.empty());
    CHECK(std::ranges::any_of(spans, [](const Span& span) {
        return std::abs(span.from - drawn_quiet) < 1.5 * drawn_module &&
               std::abs(span.to - drawn_end) < 1.5 * drawn_module;
    }));

    Fitter fitter;
    Search search(Modulation(band, spans[0]), spans, {Formats::all()}, fitter);
    while (!search.over())
        search.advance();
    const Evidence evidence = fitter.weigh(search.leader());
    CHECK(search.leader().model.blur_modules() == Approx(sigma).epsilon(0.15));
    const Claim claim = claim_of(evidence, search.leader(), {});
    REQUIRE(claim.value.value_or(content::Value{}).text == "4006381333931");
    CHECK_FALSE(judge::broken_rule(claim, {}));
}

TEST_CASE("Uneven light is evened out, and even light is left alone") {
    CHECK_FALSE(in_even_light(blurred_band("4006381333931", 0.3F), drawn_quiet, drawn_end));
    const Band uneven = blurred_band("4006381333931", 0.3F, 10);
    const Band even = in_even_light(uneven, drawn_quiet, drawn_end).value_or(uneven);
    CHECK(even.mean(drawn_quiet, drawn_quiet + 150) ==
          Approx(even.mean(drawn_end - 150, drawn_end)).epsilon(0.2));
}

TEST_CASE("A narrow highlight would bring a character nearer to its rivals than it is in even light") {
    Fitter fitter;
    Trial best = best_trial_on(blurred_band("4006381333931", 1.2F), fitter);
    const Verdict verdict = fitter.weigh(best).verdict();
    CHECK(verdict.weakest_in_spot[highlight_spot] > 0);
    CHECK(verdict.weakest_in_spot[highlight_spot] < verdict.weakest[0]);
}

TEST_CASE("Views add up as far as their errors are their own") {
    const auto [shared_error, margin] = GENERATE(table<float, float>({{0, 12}, {0.5F, 6}, {1, 4}}));
    Evidence sum;
    for (int view = 0; view < 3; ++view)
        sum.add(one_slot(4), shared_error);
    CHECK(sum.verdict().weakest[0] == Approx(margin));
}

TEST_CASE("A view that chooses otherwise dissents by its share of the precision") {
    Evidence sum;
    sum.add(Evidence({{.costs = {0, 30}, .precision = 9}}), 0);
    sum.add(Evidence({{.costs = {2, 0}, .precision = 1}}), 0);
    CHECK(sum.verdict().choice == std::vector{0});
    CHECK(sum.verdict().dissent == Approx(0.1));
}

TEST_CASE("The nearest valid rival is a pair of digits that keeps the check, however near one digit is") {
    Fitter fitter;
    const Trial best = best_trial_on(blurred_band("0036000291452", 0.8F), fitter);
    // The last three digits are 4, 5 and 2, and weigh 1, 3 and 1. So 5, 5 and 1 keep the check.
    const Verdict verdict{.choice = best.model.choice,
                          .rivals = {{1, 12, 6}, {4, 11, 5}, {7, 13, 1}, {50, 10, 7}}};
    CHECK(std::expm1(features_of(verdict, best, {}).valid_rival) == Approx(4 + 7));
}

namespace {

/// The texts of a choice's valid rivals.
std::vector<std::string> valid_rivals_of(const Layout& layout, const std::vector<int>& choice) {
    std::vector<std::string> texts;
    for (const Detour& detour : valid_rivals(layout, choice)) {
        std::vector<int> rival = choice;
        std::ranges::copy(detour.characters, rival.begin() + detour.first_slot);
        const content::Value value = value_of(layout, rival, {}).value_or(content::Value{.check_ok = false});
        CHECK(value.check_ok);
        texts.push_back(value.text);
    }
    return texts;
}

} // namespace

TEST_CASE("Twins that gain or lose ink together are rivals if the check digit still holds") {
    const Layout layout = make_layout(symbology::row_of(Format::ean_13));
    CHECK(std::ranges::count(valid_rivals_of(layout, {0, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 7, 7, 7, 0}),
                             "500000000111") == 1);
    CHECK(std::ranges::count(valid_rivals_of(layout, {0, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 0}),
                             "500000000777") == 1);
}

TEST_CASE(
    "Neighbours whose edges are a module from those of two others are rivals if the check digit holds") {
    const Layout layout = make_layout(symbology::row_of(Format::ean_13));
    std::vector<int> choice = {0, 6, 16, 9, 4, 11, 10, 0, 4, 2, 3, 6, 6, 1, 0};
    CHECK(std::ranges::count(valid_rivals_of(layout, choice), "1699410423661") == 1);
    choice[13] = 2; // A wrong check digit has none, as the judge asks more of it anyway.
    CHECK(valid_rivals_of(layout, choice).empty());
}

TEST_CASE("The quick test of retail characters agrees with their value") {
    std::mt19937 random(1);
    int valid = 0;
    for (int trial = 0; trial < 9000; ++trial) {
        const std::size_t count = std::array{12, 8, 6}[trial % 3];
        std::vector<int> characters(count);
        for (std::size_t i = 0; i < count; ++i)
            characters[i] = static_cast<int>(random() % ((i < 6 && count != 8) || trial % 7 == 0 ? 20 : 10));
        const std::optional<content::Value> value = symbology::retail_value(characters);
        REQUIRE(symbology::is_valid_retail(characters) == (value && value->check_ok));
        valid += value && value->check_ok ? 1 : 0;
    }
    CHECK(valid > 200);
}

} // namespace guardbar::fit
