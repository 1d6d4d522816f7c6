#include "reader/image/binarize.hpp"
#include "reader/judge/ballot.hpp"
#include "reader/judge/findings.hpp"
#include "reader/locate/candidates.hpp"

#include "reader/locate/outline.hpp"

#include <guardbar/synth.hpp>

#include <catch2/catch.hpp>

namespace guardbar {
namespace {

Plane plane_of(const SynthPhoto& photo) {
    return {photo.pixels.data(), photo.width, photo.height, photo.width};
}

Sighting vote_for(const std::string& text, float doubt = 0) {
    return {{.value = {Format::upc_a, text}, .doubt = doubt}};
}

Finding finding_at(float left, float top, float length, const std::string& text) {
    return {.outline = {{{left, top}, {left + length, top}, {left + length, top + 100}, {left, top + 100}}},
            .value = content::Value{Format::ean_13, text},
            .modules = 95};
}

std::vector<Finding> reconciled(std::initializer_list<Finding> given) {
    Findings findings;
    for (const Finding& finding : given)
        findings.add(finding);
    return std::move(findings).reconcile();
}

} // namespace

TEST_CASE("The likeliest region lies on the symbol and across its bars, at any angle and size") {
    const float angle = GENERATE(0.0F, 37.0F, 90.0F, 160.0F);
    const float module = GENERATE(1.0F, 3.5F);
    const SynthPhoto photo = synth_photo(
        {.formats = Format::ean_13, .effects = {.module_size = module, .angle = angle, .noise = 3}}, 1, 0);
    const Pyramid pyramid(plane_of(photo));
    const locate::Region region = locate::find_regions(pyramid).at(0);
    const Corners& truth = photo.barcodes.at(0).corners;
    CHECK(contains(truth, region.centre));
    // Differences between neighbouring pixels misjudge the finest stripes by a few degrees.
    CHECK(std::abs(dot(unit(region.down), unit(truth[1] - truth[0]))) < (module < 2 ? 0.15F : 0.07F));
    CHECK(2 * length(region.along) > 0.85F * length(truth[1] - truth[0]));
}

TEST_CASE("Noise alone has no regions, and does not hide a symbol") {
    SynthOptions options{.codes = 0, .effects = {.brightness = 0.2F, .defocus = 0.8F, .noise = 25}};
    const SynthPhoto empty = synth_photo(options, 2, 0);
    CHECK(locate::find_regions(Pyramid(plane_of(empty))).empty());
    options.codes = 1;
    const SynthPhoto photo = synth_photo(options, 2, 0);
    CHECK(
        contains(photo.barcodes.at(0).corners, locate::find_regions(Pyramid(plane_of(photo))).at(0).centre));
}

TEST_CASE("A profile samples the picture along its cut, and stops at the border") {
    std::vector<std::uint8_t> ramp(std::size_t{64} * 64);
    for (std::size_t i = 0; i < ramp.size(); ++i)
        ramp[i] = static_cast<std::uint8_t>(2 * (i % 64));
    const Pyramid pyramid({ramp.data(), 64, 64, 64});
    Profile profile;
    sample_profile(pyramid, {{10, 20}, {100, 40}, {0, 1}, {0, 1}}, {.per_pixel = 2, .rows = 3}, profile);
    CHECK_FALSE(profile.starts_at_border);
    CHECK(profile.ends_at_border);
    CHECK(profile.at(static_cast<float>(profile.grey.size())).x == Approx(64).margin(0.5));
    CHECK(profile.grey.at(40) == Approx(2 * (profile.at(40.5F).x - 0.5F)).margin(0.01));
}

TEST_CASE("Edges are measured to a fraction of a sample, against the light around them") {
    // Bars of 4.25 samples in every 10, under light that falls to a third.
    std::vector<float> grey(300);
    for (std::size_t i = 0; i < grey.size(); ++i) {
        const float ink = i % 10 >= 3 && i % 10 <= 6 ? 1 : i % 10 == 7 ? 0.25F : 0;
        grey[i] = (240 - 0.5F * static_cast<float>(i)) * (1 - 0.8F * ink);
    }
    Edges edges;
    binarize(grey, edges);
    REQUIRE(edges.positions.size() == 62);
    for (std::size_t bar = 1; bar + 2 < edges.positions.size(); bar += 2)
        CHECK(edges.positions[bar + 1] - edges.positions[bar] == Approx(4.25).margin(0.15));
}

TEST_CASE("A bold swing passes over the trough between sharpening halos") {
    const std::vector<float> grey = {200, 200, 30, 30, 240, 195, 195, 240, 30, 30, 200, 200};
    Edges edges;
    binarize(grey, edges, Swing::faint);
    CHECK(edges.positions.size() == 8);
    binarize(grey, edges, Swing::bold);
    CHECK(edges.positions.size() == 6);
}

TEST_CASE("An outline is traced from one cut to the ends of the bars") {
    const SynthPhoto photo =
        synth_photo({.formats = Format::code_128, .length = 4, .effects = {.angle = 25, .tilt = 25}}, 3, 0);
    const Corners& truth = photo.barcodes.at(0).corners;
    const Corners traced =
        locate::trace_outline(Pyramid(plane_of(photo)), locate::cut_through(truth, 0.3F, 0), 79);
    for (std::size_t i = 0; i < truth.size(); ++i)
        CHECK(length(traced[i] - truth[i]) < 9);
}

TEST_CASE("A ballot wants agreeing scanlines, more of doubtful ones, and a clear lead") {
    Ballot clean;
    clean.add(vote_for("a"));
    CHECK_FALSE(clean.decided());
    clean.add(vote_for("a"));
    CHECK(clean.beyond_doubt());
    clean.add(vote_for("b"));
    CHECK_FALSE(clean.decided());
    clean.add(vote_for("a"));
    CHECK(clean.decided());
    CHECK_FALSE(clean.beyond_doubt());

    Ballot doubtful;
    doubtful.add(vote_for("a", 0.8F));
    doubtful.add(vote_for("a", 0.8F));
    CHECK_FALSE(doubtful.decided());

    Ballot twins;
    for (int i = 0; i < 2; ++i)
        twins.add({{.value = {Format::upc_e, "a"}, .doubt = 0.45F, .twin_doubt = 0.45F}});
    CHECK(twins.decided());
    CHECK_FALSE(twins.beyond_doubt());
    CHECK(twins.stands_alone());

    Ballot toss_up;
    toss_up.add(vote_for("a", 0.9F));
    CHECK_FALSE(toss_up.stands_alone());
}

TEST_CASE("A sliver beside a tall symbol is a part of it, but a like label there is not") {
    Finding sliver = finding_at(0, -8, 80, "a");
    sliver.outline[2].y = sliver.outline[3].y = -5;
    CHECK(reconciled({finding_at(0, 0, 80, "a"), sliver}).size() == 1);
    CHECK(reconciled({finding_at(0, 0, 80, "a"), finding_at(0, -105, 80, "a")}).size() == 2);
}

TEST_CASE("Findings give each symbol once, and two values for the same bars give none") {
    CHECK(reconciled({finding_at(0, 0, 200, "a"), finding_at(5, 20, 200, "a")}).size() == 1);
    CHECK(reconciled({finding_at(0, 0, 200, "a"), finding_at(300, 0, 200, "a")}).size() == 2);
    CHECK(reconciled({finding_at(0, 0, 200, "a"), finding_at(0, 180, 200, "a"), finding_at(0, 90, 200, "a")})
              .size() == 1);
    const std::vector<Finding> whole =
        reconciled({finding_at(0, 0, 110, "half"), finding_at(0, 0, 200, "whole")});
    REQUIRE(whole.size() == 1);
    CHECK(whole[0].value == content::Value{Format::ean_13, "whole"});
    const std::vector<Finding> rivals = reconciled({finding_at(0, 0, 200, "a"), finding_at(0, 10, 200, "b")});
    REQUIRE(rivals.size() == 1);
    CHECK_FALSE(rivals[0].value);
}

} // namespace guardbar
