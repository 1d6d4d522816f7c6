#pragma once

#include "reader/linear/fit/model.hpp"
#include "reader/linear/fit/modulation.hpp"

namespace guardbar::fit {

/// Fitting finds the nearest good model, so hard pictures are started in several ways.
struct Start {
    bool reversed = false;
    float wrap_degrees = 0; ///< Around a can.
    float turn_degrees = 0; ///< Of the span's middle away from the camera, on that can.
    float taper = 0;        ///< Perspective: the log of the scale at its start over the mean.
    float box = 0.1F;       ///< As in Blur.
    float detail = 1;       ///< Times the usual number of samples.
    float blur_factor = 1;  ///< Times the blur that the modulation suggests.
    float known_blur = 0;   ///< In modules; if not 0, it is taken instead.
};

/// A model, and the signal that it is fitted to.
struct Trial {
    Signal signal;
    Model model;
    float misfit = 1; ///< As in Linearization.
    float noise = 1;
    float squares = 0;
    bool has_neighbours = false; ///< As in Modulation.
    std::optional<float>
        turned_margin; ///< Its lead over the best trial that runs the other way, if that was tried.
};

/// Valleys crowd together where a symbol turns away from the camera. These are the cans that would explain
/// that; none if the valleys are about even.
std::vector<Start> starts_by_valleys(const Modulation& modulation);

/// The model has no characters yet.
Trial start_trial(const Modulation& modulation, Layout layout, const Start& start);

/// The same optics on the same signal, read from its other end. The characters keep only their lengths.
Trial turned_round(Trial trial);

/// The same model on another signal that lies alike: another band of the symbol, or another frame.
Trial carry_over(const Trial& trial, std::vector<float> light, float first_seen, float last_seen);

} // namespace guardbar::fit
