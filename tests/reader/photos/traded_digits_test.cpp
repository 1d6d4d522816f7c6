#include <guardbar/scan.hpp>
#include <guardbar/synth.hpp>

#include <catch2/catch.hpp>

namespace guardbar::test {

TEST_CASE("Glare does not pass off an EAN-13 as the valid one in which two neighbours differ") {
    // With 6 and 9 for its two 9s, each in the other set, it would be 4669410423661.
    SynthOptions options = synth_preset("clean");
    options.data = {"1699410423661"};
    options.effects.module_size = {1.3F, 3};
    options.effects.angle = {0, 360};
    options.effects.brightness = {0.3F, 0.9F};
    options.effects.glare = {0.1F, 0.8F};
    options.effects.defocus = {0.6F, 1.4F};
    options.effects.noise = 3;
    options.effects.jpeg = 85;
    int reads = 0;
    for (const auto& [seed, index] : {std::pair(5, 0),
                                      {5, 96},
                                      {5, 191},
                                      {5, 402},
                                      {5, 1656},
                                      {5, 1718},
                                      {5, 2166},
                                      {5, 2330},
                                      {77, 562},
                                      {77, 645},
                                      {77, 774},
                                      {77, 2251}})
        for (const Barcode& code : scan(synth_photo(options, seed, index).view())) {
            CHECK(code.text == options.data[0]);
            ++reads;
        }
    CHECK(reads >= 5);
}

} // namespace guardbar::test
