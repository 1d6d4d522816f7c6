#pragma once

#include <guardbar/barcode.hpp>

#include <opencv2/core/mat.hpp>

#include <span>

namespace guardbar::explain {

namespace ink {
constexpr std::uint32_t paper = 0xFFFFFF;
constexpr std::uint32_t text = 0x202124;
constexpr std::uint32_t faint_text = 0x6B7075;
constexpr std::uint32_t rule = 0xD0D4D8;
constexpr std::uint32_t shade = 0xF1F3F4;
constexpr std::uint32_t good = 0x0A9A3C;
constexpr std::uint32_t bad = 0xD92B25;
constexpr std::uint32_t model = 0xF08A00;  ///< Regions, thresholds and fitted curves.
constexpr std::uint32_t signal = 0x1A66E0; ///< Scanlines and their profiles.
} // namespace ink

/// Of a capital, in pixels.
constexpr float smallest_legible_height = 7;

enum class Align : std::uint8_t { left, centre, right };

struct TextStyle {
    float height = 13; ///< Of a capital, in pixels.
    std::uint32_t color = ink::text;
    Align align = Align::left;
};

/// Smooth drawing on a BGR picture, in the coordinates of Point. Colours are 0xRRGGBB.
class Pen {
public:
    explicit Pen(cv::Mat picture) : picture_(std::move(picture)) {}

    /// A new sheet of paper.
    Pen(int width, int height);

    const cv::Mat& picture() const { return picture_; }

    void line(Point from, Point to, std::uint32_t color, float width = 1);
    void curve(std::span<const Point> points, std::uint32_t color, float width, bool closed = false);
    void box(Point top_left, Point bottom_right, std::uint32_t color);
    void dot(Point centre, float radius, std::uint32_t color);

    /// `at` is on the baseline. Text that would pass the right edge is cut short. The font has only ASCII, so
    /// other bytes are written as \xNN.
    void text(Point at, std::string_view words, const TextStyle& style = {});

    /// White text on a coloured ground, centred above `at` and moved to stay in the picture.
    void tag(Point at, std::string_view words, float height, std::uint32_t color);
    cv::Rect2f tag_area(Point at, std::string_view words, float height) const;

private:
    cv::Mat picture_;
};

float text_width(std::string_view words, float height);

/// A BGR copy of a grey or BGR picture.
cv::Mat in_color(const cv::Mat& picture);

} // namespace guardbar::explain
