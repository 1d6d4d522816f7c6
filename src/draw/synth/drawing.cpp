#include "draw/synth/drawing.hpp"

#include "draw/synth/sheet.hpp"
#include "imaging/imgproc.hpp"
#include "reader/image/geometry.hpp"

namespace guardbar::synth {
namespace {

using render::Bar;

// In modules.
constexpr Bar blank_paper = {0, 0, 120, 40};
constexpr Range text_line_height = {10, 18};

Bar cut_at_one_end(Bar page, float symbol_width, Random& random) {
    const float cut = symbol_width * random.between(least_cut_share, most_cut_share);
    if (random.chance(0.5F))
        return {cut, page.y, page.x + page.width - cut, page.height};
    return {page.x, page.y, symbol_width - cut - page.x, page.height};
}

// Pixels take the colour at their centres, so a module of whole pixels has no grey edge.
cv::Mat1b rasterize(const std::vector<Sheet>& sheets, cv::Rect area, float module) {
    cv::Mat1b pixels(area.size());
    for (int y = 0; y < area.height; ++y)
        for (int x = 0; x < area.width; ++x) {
            const auto inked = [&](const Sheet& sheet) {
                return sheet.is_inked((area.x + x + 0.5F) / module, (area.y + y + 0.5F) / module);
            };
            pixels(y, x) = std::ranges::any_of(sheets, inked) ? 0 : 255;
        }
    return pixels;
}

void resize(Drawing& drawing, float factor, int resampling) {
    constexpr std::array filters = {cv::INTER_NEAREST, cv::INTER_LINEAR, cv::INTER_CUBIC, cv::INTER_LANCZOS4};
    const cv::Size before = drawing.pixels.size();
    const cv::Size after(std::max(cvRound(before.width * factor), 1),
                         std::max(cvRound(before.height * factor), 1));
    imgproc().resize(drawing.pixels, drawing.pixels, after, 0, 0, filters.at(resampling));
    for (Corners& corners : drawing.corners)
        for (Point& corner : corners)
            corner = {corner.x * after.width / before.width, corner.y * after.height / before.height};
}

void turn_clockwise(Drawing& drawing) {
    for (Corners& corners : drawing.corners)
        for (Point& corner : corners)
            corner = {drawing.pixels.rows - corner.y, corner.x};
    cv::Mat1b turned;
    cv::rotate(drawing.pixels, turned, cv::ROTATE_90_CLOCKWISE);
    drawing.pixels = turned;
}

} // namespace

Drawing draw_scene(const Scene& scene, Random random) {
    const Values& effects = scene.effects;
    const float module = effects.module_size;
    const Label* label = scene.labels.empty() ? nullptr : &scene.labels.front();
    Bar page = label != nullptr ? label->paper : blank_paper;
    std::vector<Sheet> sheets;
    if (label != nullptr)
        sheets.push_back(label_sheet(label->symbol, label->paper, effects, random.branch()));
    if (effects.text_lines > 0) {
        const float line_height = random.draw(text_line_height);
        const float height = line_height * effects.text_lines;
        page = {page.x, page.y - height, page.width, page.height + height};
        sheets.push_back(text_sheet({page.x, page.y, page.width, height}, line_height, random));
    }
    if (label != nullptr && scene.kind == SceneKind::cut_off)
        page = cut_at_one_end(page, label->symbol.width, random);

    const cv::Rect area(
        cv::Point(cvRound(page.x * module), cvRound(page.y * module)),
        cv::Point(cvRound((page.x + page.width) * module), cvRound((page.y + page.height) * module)));
    Drawing drawing{rasterize(sheets, area, module)};
    for (const Code& code : label != nullptr ? label->codes : std::vector<Code>{}) {
        const auto at = [&](float across, float down) {
            return Point{(code.bars.x + across * code.bars.width) * module - area.x,
                         (code.bars.y + down * code.bars.height) * module - area.y};
        };
        drawing.corners.push_back({at(0, 0), at(1, 0), at(1, 1), at(0, 1)});
    }
    if (effects.resize > 0)
        resize(drawing, effects.resize, static_cast<int>(effects.resampling));
    for (int turns = cvRound(effects.angle / 90) & 3; turns > 0; --turns)
        turn_clockwise(drawing);
    return drawing;
}

} // namespace guardbar::synth
