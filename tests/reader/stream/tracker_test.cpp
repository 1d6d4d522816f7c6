#include "reader/stream/adviser.hpp"
#include "reader/stream/tracker.hpp"

#include <catch2/catch.hpp>

namespace guardbar::stream {
namespace {

constexpr Step one_frame = {1.0 / 30, {1280, 720}};

Corners outline_at(float x, float y, float width = 200, float height = 100) {
    return {{{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}}};
}

Barcode item_at(float x, float y = 300, const std::string& text = "036000291452") {
    return {.text = text, .corners = outline_at(x, y)};
}

ScanResult unread(Reason reason, const Corners& outline) {
    return {.rejected = {{reason, "", outline}}};
}

// The number of reports while one scene is shown.
std::size_t show(Tracker& tracker, const ScanResult& scene, int frames = 1) {
    std::size_t reports = 0;
    for (int i = 0; i < frames; ++i)
        reports += tracker.update(scene, one_frame).size();
    return reports;
}

Hint hint_after(Adviser& adviser, const ScanResult& scene, int frames) {
    for (int i = 0; i < frames; ++i)
        adviser.update(scene, one_frame);
    return adviser.hint();
}

} // namespace

TEST_CASE("an item is reported at once, and again only after the cooldown") {
    Tracker tracker(1);
    CHECK(show(tracker, {{item_at(100)}}) == 1);
    CHECK(show(tracker, {{item_at(100)}}, 100) == 0);
    show(tracker, {}, 25);
    CHECK(tracker.in_view().barcodes.empty());
    CHECK(show(tracker, {{item_at(900)}}) == 0);
    show(tracker, {}, 31);
    CHECK(show(tracker, {{item_at(900)}}) == 1);
}

TEST_CASE("an item that is in every frame has not been away, however far apart the frames are") {
    Tracker tracker(0);
    CHECK(show(tracker, {{item_at(100)}}, 5) == 1);
    CHECK(tracker.update({{item_at(100)}}, {60, one_frame.picture}).empty());
    show(tracker, {});
    CHECK(show(tracker, {{item_at(100)}}) == 1);
}

TEST_CASE("unread bars in an item's place keep it in view, for a time") {
    const auto reports_after = [](const Corners& bars, int frames) {
        Tracker tracker(1);
        show(tracker, {{item_at(100)}});
        show(tracker, unread(Reason::too_blurred, bars), frames);
        return show(tracker, {{item_at(100)}});
    };
    CHECK(reports_after(outline_at(120, 310), 150) == 0);
    CHECK(reports_after(outline_at(120, 310), 400) == 1);
    CHECK(reports_after(outline_at(700, 310), 150) == 1);
    CHECK(reports_after(outline_at(-100, 310, 600), 150) == 1);
}

TEST_CASE("unread bars that take in the print beside an item do not drag it from its place") {
    Tracker tracker(1);
    CHECK(show(tracker, {{item_at(100)}}) == 1);
    show(tracker, unread(Reason::too_blurred, outline_at(100, 300, 380)));
    show(tracker, unread(Reason::too_blurred, outline_at(100, 300)), 60);
    CHECK(show(tracker, {{item_at(100)}}) == 0);
}

TEST_CASE("unread bars do not keep an item that another has replaced") {
    Tracker tracker(1);
    show(tracker, {{item_at(100)}});
    CHECK(show(tracker, {{item_at(100, 300, "692771981048")}}) == 1);
    CHECK(tracker.in_view().barcodes.size() == 1);
    show(tracker, unread(Reason::too_blurred, outline_at(100, 300)), 60);
    CHECK(show(tracker, {{item_at(100)}}) == 1);
}

TEST_CASE("two like items side by side are two reports, however they flicker") {
    Tracker tracker(1);
    CHECK(show(tracker, {{item_at(100), item_at(400)}}) == 2);
    for (int i = 0; i < 20; ++i)
        CHECK(show(tracker, {{item_at(100)}}, 3) + show(tracker, {{item_at(400)}}, 3) == 0);
    CHECK(show(tracker, {{item_at(100), item_at(400), item_at(700)}}, 10) == 1);
}

TEST_CASE("like items on a conveyor are each reported") {
    const int spacing = GENERATE(500, 1200);
    Tracker tracker(1);
    std::size_t reports = 0;
    for (int travelled = 0; travelled < 5000; travelled += 25) {
        ScanResult scene;
        for (int item = 0; item < 4; ++item)
            if (const int x = travelled - item * spacing; x >= 0 && x + 200 <= 1280)
                scene.barcodes.push_back(item_at(static_cast<float>(x)));
        reports += show(tracker, scene);
    }
    CHECK(reports == 4);
}

TEST_CASE("a change of frame size makes no new item") {
    const Point picture = GENERATE(values<Point>({{320, 180}, {3840, 2160}, {720, 1280}, {640, 480}}));
    const float pace = GENERATE(-2.F, 2.F);
    Tracker tracker(1);
    std::size_t reports = 0;
    for (int frame = 0; frame < 20; ++frame) {
        const Point size = frame / 5 % 2 == 0 ? one_frame.picture : picture;
        Barcode item = item_at(1060 + pace * static_cast<float>(frame % 10));
        for (Point& corner : item.corners)
            corner = {corner.x * size.x / one_frame.picture.x, corner.y * size.y / one_frame.picture.y};
        reports += tracker.update({{item}}, {one_frame.seconds, size}).size();
    }
    CHECK(reports == 1);
}

TEST_CASE("unread bars keep an item in view through a change of frame size") {
    Tracker tracker(1);
    show(tracker, {{item_at(800)}});
    for (int frame = 0; frame < 60; ++frame)
        tracker.update(unread(Reason::too_small, outline_at(200, 75, 50, 25)),
                       {one_frame.seconds, {320, 180}});
    CHECK(show(tracker, {{item_at(800)}}) == 0);
}

TEST_CASE("a symbol that glare parts for a moment is one item, and two that stay apart are two") {
    const ScanResult parted = {{item_at(100, 300), item_at(100, 420)}};
    Tracker tracker(1);
    CHECK(show(tracker, {{item_at(100), item_at(110)}}, 10) == 1);
    for (int i = 0; i < 5; ++i)
        CHECK(show(tracker, parted, 3) + show(tracker, {{item_at(100, 420)}}, 3) == 0);
    CHECK(show(tracker, parted, 10) == 1);
}

TEST_CASE("a near miss in an item's place needs a second read") {
    const ScanResult near_miss = {{item_at(100, 300, "036000897452")}};
    Tracker tracker(1);
    show(tracker, {{item_at(100)}});
    for (int i = 0; i < 5; ++i)
        CHECK(show(tracker, near_miss) + show(tracker, {{item_at(100)}}) == 0);
    CHECK(show(tracker, near_miss, 2) == 1);
}

TEST_CASE("an add-on that comes and goes makes no new item") {
    Barcode with_addon = item_at(100);
    with_addon.addon = "12";
    Tracker tracker(1);
    CHECK(show(tracker, {{item_at(100)}}) == 1);
    CHECK(show(tracker, {{with_addon}}) == 0);
    CHECK(show(tracker, {{item_at(100)}}) == 0);
    CHECK(tracker.in_view().barcodes.at(0).addon == "12");
}

TEST_CASE("each reason has its hint, once it has lasted") {
    const auto [reason, width, hint] = GENERATE(table<Reason, float, Hint>({
        {Reason::too_small, 60, Hint::move_closer},
        {Reason::too_blurred, 120, Hint::move_closer},
        {Reason::too_blurred, 500, Hint::move_back},
        {Reason::cut_off, 200, Hint::show_whole_code},
        {Reason::check_digit, 200, Hint::bad_check_digit},
    }));
    const ScanResult scene = unread(reason, outline_at(100, 100, width));
    Adviser adviser;
    CHECK(hint_after(adviser, scene, 3) == Hint::none);
    CHECK(hint_after(adviser, scene, 20) == hint);
    CHECK(hint_after(adviser, {}, 3) == hint);
    CHECK(hint_after(adviser, {{item_at(100)}}, 1) == Hint::none);
}

TEST_CASE("blurred bars that move call for a still hand") {
    Adviser adviser;
    for (int i = 0; i < 30; ++i)
        adviser.update(unread(Reason::too_blurred, outline_at(20.F * i, 100, 400)), one_frame);
    CHECK(adviser.hint() == Hint::hold_still);
    CHECK(hint_after(adviser, {}, 30) == Hint::none);
}

} // namespace guardbar::stream
