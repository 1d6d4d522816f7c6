#include "draw/synth/backdrop.hpp"

#include "imaging/imgproc.hpp"

#include "draw/synth/camera.hpp"
#include "draw/synth/paint.hpp"

#include <utility>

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
    imgproc().resize(whole(cv::Rect(corner, size)), part, canvas.size(), 0, 0,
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

// The face of the pack that bears the label, with small print above and below it.
void paint_pack(cv::Mat1f& canvas, const Label& label, const Values& effects, Random random) {
    constexpr float white_share = 0.4F; // of packs, on which the label has no border
    constexpr float small_print_share = 0.65F;
    const render::Bar& paper = label.paper;
    const Point before{random.between(1, 35), random.between(1, 45)};
    const Point after{random.between(1, 35), random.between(1, 45)};
    Sheet face = plain_sheet({paper.x - before.x, paper.y - before.y, paper.width + before.x + after.x,
                              paper.height + before.y + after.y});
    face.paper = face.ink = random.chance(white_share) ? 1 : std::pow(random.between(0.15F, 0.9F), 2.F);
    paint(canvas, face, label.pose);
    for (const bool above : {true, false}) {
        const float height = 0.9F * (above ? before.y : after.y);
        const float line_height = random.between(7, 14);
        if (height < line_height || !random.chance(small_print_share))
            continue;
        Sheet print = text_sheet({paper.x - before.x / 2, above ? paper.y - height : paper.y + paper.height,
                                  paper.width + (before.x + after.x) / 2, height},
                                 line_height, random);
        print.paper = face.paper;
        print.ink = face.paper < 0.2F ? 0.9F : face.paper * (1 - effects.contrast);
        paint(canvas, print, label.pose);
    }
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
    if (kind == card)
        sheet.ink = sheet.paper;
    paint(canvas, sheet,
          {.pivot = {bounds.width / 2, bounds.height / 2},
           .position = {random.between(0, canvas.cols), random.between(0, canvas.rows)},
           .scale = scale,
           .distance = focal_length(canvas.cols, canvas.rows),
           .angle = random.between(0, 2 * pi)});
}

float eased(float share) {
    return share * share * (3 - 2 * share);
}

// Random tones that blend into each other, `cell` pixels apart.
std::vector<float> mottled_row(int width, int cell, Random& random) {
    std::vector<float> tones(width / cell + 2);
    for (float& tone : tones)
        tone = std::pow(random.between(0.1F, 0.95F), 2.F);
    std::vector<float> row(width);
    for (int x = 0; x < width; ++x)
        row[x] = std::lerp(tones[x / cell], tones[x / cell + 1], eased(static_cast<float>(x % cell) / cell));
    return row;
}

// A table or a shelf, and beyond its straight edge a room that is out of focus.
void paint_surface(cv::Mat1f& canvas, Random& random) {
    const Point through{random.between(0, canvas.cols), random.between(0, canvas.rows)};
    const Point normal = direction(random.between(0, 2 * pi));
    const float table = std::pow(random.between(0.15F, 0.85F), 2.F);
    const int cell = 1 + static_cast<int>(canvas.rows * random.between(0.1F, 0.4F));
    std::vector<float> upper;
    std::vector<float> lower = mottled_row(canvas.cols, cell, random);
    for (int y = 0; y < canvas.rows; ++y) {
        if (y % cell == 0)
            upper = std::exchange(lower, mottled_row(canvas.cols, cell, random));
        float* line = canvas[y];
        const float down = eased(static_cast<float>(y % cell) / cell);
        const float start = (y - through.y) * normal.y - through.x * normal.x;
        for (int x = 0, end = canvas.cols; x < end; ++x) {
            const float room = upper[x] + (lower[x] - upper[x]) * down;
            line[x] = table + (room - table) * std::min(std::max(start + x * normal.x, 0.1F), 1.F);
        }
    }
}

} // namespace

void paint_backdrop(cv::Mat1f& canvas, const Scene& scene, const std::vector<ImageView>& pictures,
                    Random random) {
    constexpr float plain_grey = 0.5F;
    constexpr float pack_share = 0.8F; // the other labels lie straight on the clutter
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
        if (pieces > 0 && random.chance(pack_share))
            paint_pack(canvas, label, scene.effects, random.branch());
}

} // namespace guardbar::synth
