#include "support/geometry.hpp"
#include "synth/backdrop.hpp"
#include "synth/camera.hpp"
#include "synth/hand.hpp"
#include "synth/paint.hpp"

#include <optional>

namespace guardbar::synth {
namespace {

// A lens blurs before the sensor samples. Blurring only afterwards would leave false patterns where the
// modules are this small, so there the first part of the blur is done while the label is painted.
constexpr float aliasing_module_pixels = 2.5F;
constexpr float most_early_blur_pixels = 0.3F;

SynthCode truth_of(const Label& label) {
    const Corners corners = label.corners();
    const Point along = corners[1] - corners[0] + corners[2] - corners[3];
    const float angle = std::fmod(std::atan2(along.y, along.x) / radians(1) + 360, 360.F);
    return {label.symbol.format, label.symbol.text, label.symbol.addon, corners, angle};
}

SynthPhoto take_photo(const SynthOptions& options, std::uint64_t seed, std::uint64_t index,
                      std::optional<int> frame) {
    check_options(options);
    Random random = Random(seed).branch(index);
    Scene scene = compose_scene(options, frame.has_value(), random.branch());
    const Random for_hand = random.branch();
    if (frame)
        shake_scene(scene, static_cast<float>(*frame) / synth_frames_per_second, for_hand);
    const Values& effects = scene.effects;

    SynthPhoto photo{.width = options.width, .height = options.height, .effects = effects};
    std::vector<SynthCode>& truth = scene.kind == SceneKind::cut_off       ? photo.cut_off
                                    : scene.kind == SceneKind::wrong_check ? photo.wrong_check
                                                                           : photo.barcodes;
    const float sigma = effects.defocus * effects.module_size;
    const float early =
        effects.module_size < aliasing_module_pixels ? std::min(sigma, most_early_blur_pixels) : 0;
    cv::Mat1f canvas(options.height, options.width);
    paint_backdrop(canvas, scene, options.backgrounds, random.branch());
    for (const Label& label : scene.labels) {
        paint(canvas, label_sheet(label.symbol, effects, random.branch()), label.pose, early);
        truth.push_back(truth_of(label));
    }
    light_scene(canvas, scene, random.branch());
    defocus(canvas, std::sqrt((sigma - early) * (sigma + early)), effects.disc > 0);
    const float reading_angle = truth.empty() ? effects.angle : truth[0].angle;
    smear(canvas,
          direction(radians(reading_angle + effects.motion_angle)) * (effects.motion * effects.module_size));
    develop(canvas, effects, random.branch(frame.value_or(0)), photo);
    return photo;
}

} // namespace
} // namespace guardbar::synth

namespace guardbar {

SynthPhoto synth_photo(const SynthOptions& options, std::uint64_t seed, std::uint64_t index) {
    return synth::take_photo(options, seed, index, std::nullopt);
}

SynthPhoto synth_frame(const SynthOptions& options, std::uint64_t seed, std::uint64_t index, int frame) {
    return synth::take_photo(options, seed, index, frame);
}

} // namespace guardbar
