#include "synth/backdrop.hpp"

#include "synth/camera.hpp"
#include "synth/paint.hpp"

#include <opencv2/imgproc.hpp>

namespace guardbar::synth {
namespace {

// A random part of the picture, of the canvas's shape and at least half as large as would fit.
void paint_picture(cv::Mat1f& canvas, const ImageView& picture, Random& random) {
    const cv::Mat whole(picture.height, picture.width, CV_8U, const_cast<std::uint8_t*>(picture.data),
                        static_cast<std::size_t>(picture.stride));
    const float scale = random.between(0.5F, 1) * std::min(static_cast<float>(whole.cols) / canvas.cols,
                                                           static_cast<float>(whole.rows) / canvas.rows);
    const cv::Size size(std::clamp(static_cast<int>(canvas.cols * scale), 1, whole.cols),
                        std::clamp(static_cast<int>(canvas.rows * scale), 1, whole.rows));
    const cv::Point corner{random.below(whole.cols - size.width + 1),
                           random.below(whole.rows - size.height + 1)};
    cv::Mat1b part;
    cv::resize(whole(cv::Rect(corner, size)), part, canvas.size(), 0, 0,
               scale > 2 ? cv::INTER_AREA : cv::INTER_LINEAR);
    std::array<float, 256> linear{};
    for (std::size_t level = 0; level < linear.size(); ++level)
        linear[level] = linear_light(level / 255.F);
    std::transform(part[0], part[0] + part.total(), canvas[0],
                   [&](std::uint8_t level) { return linear[level]; });
}

void colour(Sheet& sheet, Random& random) {
    constexpr float light_on_dark_share = 0.3F;
    sheet.paper = random.between(0.25F, 1);
    sheet.ink = sheet.paper * random.between(0.05F, 0.35F);
    if (random.chance(light_on_dark_share))
        std::swap(sheet.paper, sheet.ink);
}

// The pack's small print, above or below the label and on the same surface.
void paint_small_print(cv::Mat1f& canvas, const Label& label, const Values& effects, bool above,
                       Random random) {
    const render::Bar paper = label_bounds(label.symbol, effects.quiet_zone);
    const float line_height = random.between(7, 13);
    const float height = line_height * (1 + random.below(3));
    const float overhang = random.between(0, 20);
    Sheet sheet = text_sheet({paper.x - overhang, above ? paper.y + 1 - height : paper.y + paper.height - 1,
                              paper.width + 2 * overhang, height},
                             line_height, random);
    colour(sheet, random);
    paint(canvas, sheet, label.pose);
}

void paint_piece(cv::Mat1f& canvas, Random random) {
    enum Kind { card, text, fence, stripes };
    constexpr std::array<Kind, 7> kinds = {card, card, text, text, text, fence, stripes};
    const Kind kind = random.pick(kinds);
    const float side = std::sqrt(static_cast<float>(canvas.total()));
    // Units as large as modules are, so that stripes can be taken for a barcode.
    const float scale = std::max(side / 550 * random.between(1, 4), 0.7F);
    const render::Bar bounds{0, 0, side * random.between(0.2F, 0.55F) / scale,
                             side * random.between(0.08F, 0.25F) / scale};
    Sheet sheet = kind == card   ? plain_sheet(bounds)
                  : kind == text ? text_sheet(bounds, random.between(10, 20), random)
                                 : stripe_sheet(bounds, 4, kind == fence, random);
    colour(sheet, random);
    paint(canvas, sheet,
          {.pivot = {bounds.width / 2, bounds.height / 2},
           .position = {random.between(0, canvas.cols), random.between(0, canvas.rows)},
           .scale = scale,
           .distance = focal_length(canvas.cols, canvas.rows),
           .angle = random.between(0, 2 * pi)});
}

// The edge of a table, a shelf or a box: a straight border between two tones, right across the picture.
void paint_surface(cv::Mat1f& canvas, Random& random) {
    const Point through{random.between(0, canvas.cols), random.between(0, canvas.rows)};
    const Point normal = direction(random.between(0, 2 * pi));
    const float tone = random.between(0.03F, 0.7F);
    const float step = random.between(0.03F, 0.7F) - tone;
    for (int y = 0; y < canvas.rows; ++y) {
        float* line = canvas[y];
        const float start = (y - through.y) * normal.y - through.x * normal.x;
        for (int x = 0, end = canvas.cols; x < end; ++x)
            line[x] = tone + step * std::min(std::max(start + x * normal.x, 0.F), 1.F);
    }
}

} // namespace

void paint_backdrop(cv::Mat1f& canvas, const Scene& scene, const std::vector<ImageView>& pictures,
                    Random random) {
    constexpr float plain_grey = 0.5F;
    constexpr float small_print_share = 0.6F;
    const int pieces = static_cast<int>(scene.effects.clutter);
    if (!pictures.empty())
        paint_picture(canvas, random.pick(pictures), random);
    else if (pieces > 0)
        paint_surface(canvas, random);
    else
        canvas = plain_grey;
    for (int i = 0; i < pieces; ++i)
        paint_piece(canvas, random.branch());
    for (const Label& label : scene.labels)
        for (const bool above : {true, false})
            if (pieces > 0 && random.chance(small_print_share))
                paint_small_print(canvas, label, scene.effects, above, random.branch());
}

} // namespace guardbar::synth
