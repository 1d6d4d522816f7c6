#include "draw/explain/pen.hpp"

#include "imaging/imgproc.hpp"

#include <algorithm>

namespace guardbar::explain {
namespace {

constexpr int fraction_bits = 4;
constexpr int pen_font = cv::FONT_HERSHEY_SIMPLEX;
constexpr float font_capital_height = 21; // At scale 1.
constexpr float tag_padding = 0.4F;       // Of the text's height.

cv::Scalar bgr(std::uint32_t color) {
    return cv::Scalar(color & 0xFFU, (color >> 8) & 0xFFU, color >> 16);
}

// OpenCV puts whole coordinates at the centres of pixels.
cv::Point fixed_point(Point point) {
    const auto fixed = [](float value) {
        return cvRound(std::clamp(value - 0.5F, -1e6F, 1e6F) * (1 << fraction_bits));
    };
    return {fixed(point.x), fixed(point.y)};
}

int stroke_for(float text_height) {
    return std::max(1, cvRound(text_height / 11));
}

std::string in_ascii(std::string_view words) {
    std::string ascii;
    for (const unsigned char byte : words)
        ascii += byte >= ' ' && byte <= '~' ? std::string(1, static_cast<char>(byte))
                                            : cv::format("\\x%02x", byte);
    return ascii;
}

std::string cut_to_fit(std::string_view words, float height, float room) {
    std::string ascii = in_ascii(words);
    if (text_width(ascii, height) <= room)
        return ascii;
    while (!ascii.empty() && text_width(ascii + "...", height) > room)
        ascii.resize(ascii.size() - 1 - ascii.size() / 32);
    return ascii + "...";
}

} // namespace

Pen::Pen(int width, int height) : picture_(height, width, CV_8UC3, bgr(ink::paper)) {}

void Pen::line(Point from, Point to, std::uint32_t color, float width) {
    curve(std::array{from, to}, color, width);
}

void Pen::curve(std::span<const Point> points, std::uint32_t color, float width, bool closed) {
    std::vector<cv::Point> fixed(points.size());
    std::transform(points.begin(), points.end(), fixed.begin(), fixed_point);
    if (!fixed.empty())
        imgproc().polylines(picture_, fixed, closed, bgr(color), std::max(1, cvRound(width)), cv::LINE_AA,
                            fraction_bits);
}

void Pen::box(Point top_left, Point bottom_right, std::uint32_t color) {
    const cv::Rect area(cv::Point(cvRound(top_left.x), cvRound(top_left.y)),
                        cv::Point(cvRound(bottom_right.x), cvRound(bottom_right.y)));
    picture_(area & cv::Rect({}, picture_.size())).setTo(bgr(color));
}

void Pen::dot(Point centre, float radius, std::uint32_t color) {
    imgproc().circle(picture_, fixed_point(centre), cvRound(radius * (1 << fraction_bits)), bgr(color),
                     cv::FILLED, cv::LINE_AA, fraction_bits);
}

void Pen::text(Point at, std::string_view words, const TextStyle& style) {
    const float before = style.align == Align::left ? 0 : style.align == Align::centre ? 0.5F : 1;
    const float left = at.x - before * text_width(words, style.height);
    imgproc().put_text(picture_, cut_to_fit(words, style.height, static_cast<float>(picture_.cols) - left),
                       {cvRound(left), cvRound(at.y)}, pen_font, style.height / font_capital_height,
                       bgr(style.color), stroke_for(style.height), cv::LINE_AA, false);
}

cv::Rect2f Pen::tag_area(Point at, std::string_view words, float height) const {
    const auto columns = static_cast<float>(picture_.cols);
    const float fitting = height * columns / (text_width(words, height) + 2 * height);
    height = std::min(height, std::max(fitting, smallest_legible_height));
    const float padding = tag_padding * height;
    const Point size = {text_width(words, height) + 2 * padding, height + 2 * padding};
    return {std::max(0.0F, std::min(at.x - size.x / 2, columns - size.x)),
            std::max(0.0F, std::min(at.y, static_cast<float>(picture_.rows)) - size.y), size.x, size.y};
}

void Pen::tag(Point at, std::string_view words, float height, std::uint32_t color) {
    const cv::Rect2f area = tag_area(at, words, height);
    height = area.height / (1 + 2 * tag_padding);
    const float padding = tag_padding * height;
    box({area.x, area.y}, {area.br().x, area.br().y}, color);
    text({area.x + padding, area.y + padding + height - 1}, words, {height, ink::paper});
}

float text_width(std::string_view words, float height) {
    return static_cast<float>(
        imgproc()
            .text_size(in_ascii(words), pen_font, height / font_capital_height, stroke_for(height), nullptr)
            .width);
}

cv::Mat in_color(const cv::Mat& picture) {
    if (picture.channels() == 3)
        return picture.clone();
    cv::Mat color;
    imgproc().convert_color(picture, color, cv::COLOR_GRAY2BGR);
    return color;
}

} // namespace guardbar::explain
