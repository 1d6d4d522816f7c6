#include <guardbar/numbers.hpp>
#include <guardbar/scan_file.hpp>

#include <catch2/catch.hpp>

#include <fstream>
#include <sstream>

using namespace guardbar;

namespace {

bool any_plugin_is_loaded() {
    std::ostringstream mapped;
    mapped << std::ifstream("/proc/self/maps").rdbuf();
    return mapped.str().find("/lib/guardbar/") != std::string::npos;
}

/// A UPC-A in dark blue on white, with an opaque fourth channel if there is one.
std::vector<std::string> texts_in_colour(PixelFormat layout, int channels) {
    constexpr int module_pixels = 2;
    constexpr int height = 60;
    const std::string quiet_zone(12, '0');
    const std::string modules = quiet_zone + encode_pattern(check_number("036000291452")) + quiet_zone;
    const int width = module_pixels * static_cast<int>(modules.size());
    std::vector<std::uint8_t> pixels;
    for (int i = 0; i < width * height; ++i)
        for (int channel = 0; channel < channels; ++channel)
            pixels.push_back(modules[i % width / module_pixels] == '1' && channel < 2 ? 0 : 255);
    std::vector<std::string> texts;
    for (const Barcode& code : scan(ImageView(pixels.data(), width, height, layout)))
        texts.push_back(code.text);
    return texts;
}

} // namespace

// One test, as a plug-in stays loaded.
TEST_CASE("Colour buffers load no plug-in, and an Error from a plug-in reaches the caller") {
    const std::vector<std::string> expected = {"036000291452"};
    CHECK(texts_in_colour(PixelFormat::rgb, 3) == expected);
    CHECK(texts_in_colour(PixelFormat::rgba, 4) == expected);
    CHECK_FALSE(any_plugin_is_loaded());

    constexpr std::string_view cut_gif = "GIF89a";
    CHECK_THROWS_MATCHES(scan_file_bytes(std::as_bytes(std::span(cut_gif))), Error,
                         Catch::Predicate<Error>([](const Error& error) {
                             return std::string_view(error.what()).starts_with("cannot read this GIF file");
                         }));
    CHECK(any_plugin_is_loaded());
}
