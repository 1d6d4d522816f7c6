#include "draw/synth/camera.hpp"
#include "reader/image/geometry.hpp"

namespace guardbar::synth {
namespace {

/// Where shadows and highlights fall: on the first symbol, or else in the middle of the picture.
struct Subject {
    Point spot;
    float size = 0;
    float angle = 0;
};

Subject pick_subject(const cv::Mat1f& canvas, const Scene& scene, Random& random) {
    const Point share{random.between(0, 1), random.between(0, 1)};
    if (scene.labels.empty())
        return {{share.x * canvas.cols, share.y * canvas.rows}, canvas.cols / 3.F};
    const Label& label = scene.labels[0];
    return {Projection(label.pose)({share.x * label.symbol.width, share.y * label.symbol.height}).pixel,
            label.symbol.width * label.pose.scale, label.pose.angle};
}

// Light falls with the square of the distance from a lamp somewhere near the picture.
void light_unevenly(cv::Mat1f& canvas, const Values& effects, Random random) {
    const Point lamp{random.between(-0.2F, 1.2F) * canvas.cols, random.between(-0.2F, 1.2F) * canvas.rows};
    const Point farthest{std::max(lamp.x, canvas.cols - lamp.x), std::max(lamp.y, canvas.rows - lamp.y)};
    const float brightness = effects.brightness;
    const float loss = brightness * effects.uneven_light / dot(farthest, farthest);
    for (int y = 0; y < canvas.rows; ++y) {
        float* line = canvas[y];
        const float in_row = brightness - loss * (y - lamp.y) * (y - lamp.y);
        for (int x = 0, end = canvas.cols; x < end; ++x)
            line[x] *= in_row - loss * (x - lamp.x) * (x - lamp.x);
    }
}

void cast_shadow(cv::Mat1f& canvas, const Subject& subject, float depth, Random& random) {
    const float penumbra = subject.size * random.between(0.02F, 0.3F);
    const Point slope = direction(random.between(0, 2 * pi)) * (1 / penumbra);
    for (int y = 0; y < canvas.rows; ++y) {
        float* line = canvas[y];
        const float start = 0.5F + dot(Point{0, static_cast<float>(y)} - subject.spot, slope);
        for (int x = 0, end = canvas.cols; x < end; ++x) {
            const float into = std::min(std::max(start + x * slope.x, 0.F), 1.F);
            line[x] *= 1 - depth * into * into * (3 - 2 * into);
        }
    }
}

// An oval highlight. On a can it is a streak along the bars.
void add_glare(cv::Mat1f& canvas, const Subject& subject, const Values& effects, Random& random) {
    const bool on_can = effects.wrap > 0;
    const float radius = subject.size * (on_can ? random.between(0.03F, 0.1F) : random.between(0.06F, 0.25F));
    const Point heading = direction(subject.angle + (on_can ? 0 : random.between(0, pi)));
    const Point narrow = heading * (1 / radius);
    const Point wide = perpendicular(narrow) * (1 / (on_can ? random.between(3, 10) : random.between(1, 3)));
    const float peak = effects.glare;
    for (int y = 0; y < canvas.rows; ++y) {
        float* line = canvas[y];
        const Point start = Point{0, static_cast<float>(y)} - subject.spot;
        const Point first{dot(start, narrow), dot(start, wide)};
        for (int x = 0, end = canvas.cols; x < end; ++x) {
            const Point offset{first.x + x * narrow.x, first.y + x * wide.x};
            const float falloff = 1 + dot(offset, offset);
            line[x] += peak / (falloff * falloff);
        }
    }
}

} // namespace

void light_scene(cv::Mat1f& canvas, const Scene& scene, Random random) {
    Random for_shadow = random.branch();
    Random for_glare = random.branch();
    light_unevenly(canvas, scene.effects, random);
    if (scene.effects.shadow > 0)
        cast_shadow(canvas, pick_subject(canvas, scene, for_shadow), scene.effects.shadow, for_shadow);
    if (scene.effects.glare > 0)
        add_glare(canvas, pick_subject(canvas, scene, for_glare), scene.effects, for_glare);
}

} // namespace guardbar::synth
