#include "reader/stream/attention.hpp"

#include "support/canvas.hpp"

#include <guardbar/frame_scanner.hpp>

#include <catch2/catch.hpp>

#include <random>

namespace guardbar::stream {
namespace {

constexpr double frame_seconds = 1.0 / 60;

/// A soft pattern of light and shade, seen from so many pixels further right, with noise from a seed.
test::Canvas room(int pan, unsigned seed) {
    test::Canvas picture{320, 200};
    std::mt19937 random(seed);
    for (int y = 0; y < picture.height; ++y)
        for (int x = 0; x < picture.width; ++x)
            picture.at(x, y) =
                static_cast<std::uint8_t>(160 + 60 * std::sin((x + pan) / 19.0) * std::sin(y / 13.0) +
                                          static_cast<double>(random() % 9));
    return picture;
}

Look look_at(Attention& attention, const test::Canvas& frame, double seconds = frame_seconds) {
    return attention.look_for(Pyramid(frame.view()), seconds);
}

} // namespace

TEST_CASE("A scene that is only shaken or panned is no news, but a small label in it is") {
    const int step = GENERATE(0, 3, 8);
    SceneWatch watch;
    const auto is_news = [&](const test::Canvas& frame) { return watch.shows_news(Pyramid(frame.view())); };
    CHECK(is_news(room(0, 0)));
    CHECK_FALSE(is_news(room(step, 1)));
    test::Canvas labelled = room(2 * step, 2);
    labelled.draw("1121131", {.left = 150, .top = 90, .module = 1, .height = 10});
    CHECK(is_news(labelled));
    CHECK(is_news(room(3 * step, 3)));
    CHECK(is_news(test::Canvas{200, 100}));
}

TEST_CASE("An empty scene that stays the same gets a whole look in one frame of eight") {
    Attention attention;
    std::vector<int> whole;
    for (int frame = 0; frame < 20; ++frame)
        if (look_at(attention, room(0, frame)) != Look::glance)
            whole.push_back(frame);
    CHECK(whole == std::vector{0, 8, 16});
}

TEST_CASE("Frames that are far apart in time each get a whole look") {
    Attention attention;
    for (int frame = 0; frame < 4; ++frame)
        CHECK(look_at(attention, room(0, frame), 0.3) == Look::whole);
}

TEST_CASE("Promising bars and matrix codes keep the frames after them from a mere glance") {
    Attention attention;
    look_at(attention, room(0, 0));
    attention.note({}, true);
    CHECK(look_at(attention, room(0, 1)) == Look::linear);
    judge::Finding matrix_code;
    matrix_code.is_matrix = true;
    attention.note({&matrix_code, 1}, false);
    CHECK(look_at(attention, room(0, 2)) == Look::whole);
}

TEST_CASE("A blurred code that appears in a still scene is reported in its first frame") {
    const int first = GENERATE(3, 6);
    const test::Canvas label =
        test::blurred(test::label_of(test::retail_pattern(Format::upc_a, "036000291452"), 2), 2);
    FrameScanner scanner;
    for (int frame = 0; frame <= first; ++frame) {
        test::Canvas picture = room(0, frame);
        for (int y = 0; frame == first && y < label.height; ++y)
            std::copy_n(label.plane().row(y), label.width, &picture.at(40, 40 + y));
        CHECK(scanner.feed(picture.view(), frame * frame_seconds).size() == (frame == first ? 1 : 0));
    }
}

} // namespace guardbar::stream
