#pragma once

// What each regression is told. tools/calibrate takes the names from here, so every member is a float. A log
// is the natural one.
namespace guardbar::calibration {

/// Is a patch of stripes a barcode, by its shape alone?
struct Shape {
    float incoherence; ///< The log of the share of its edges that are not parallel.
    float shortness;   ///< The log of its length over an ample one, if it is less.
    float tallness;    ///< The log of its height to its length over the usual, squared, if it is more.
    float lowness;     ///< The same log, negated, if it is less.
    float emptiness;   ///< The log of the share of its outline that is striped, if that is less than usual.
    float faintness;   ///< By how much the locator lowered its limit on coherence to find it.
};

/// Is it one, after two lines across it?
struct Probe {
    float shape;      ///< The log odds by its shape; 0 for a row.
    float is_row;     ///< 1 if it was found as a row of another candidate.
    float edges;      ///< The log of the edges on a line, up to an ample number.
    float unlikeness; ///< The log of how far the lines' correlation, without their grain, falls short of 1.
};

/// Is it one, after a band across it has shown its likeliest span?
struct Span {
    float candidate;   ///< The candidate's log odds.
    float quiet_zones; ///< The log of the span's score.
    float too_dark;    ///< By how much its deepest ink exceeds the usual.
    float too_light;   ///< By how much its palest ink falls short of the usual.
    float is_fence;    ///< 1 if its bars are all alike.
};

/// Will a further stage of the search read this band?
struct Progress {
    float span;            ///< The band's log odds of holding a symbol.
    float planned;         ///< Those, less what the schedule has taken off.
    float candidate;       ///< The candidate's log odds.
    float edges;           ///< The log of the edges on a line across it.
    float valleys;         ///< The log of 1 more than the span's.
    float cover;           ///< The log of the span's length over the candidate's.
    float pixels;          ///< The log of that length.
    float width;           ///< The log of the width of its swings, as a share of it.
    float amplitude;       ///< Of those swings.
    float irregularity;    ///< Of their spacing.
    float reaches_border;  ///< 1 if stripes go on to the edge of the picture.
    float is_surface;      ///< 1 if the band is the whole surface.
    float is_inverted;     ///< 1 if its bars are taken to be the light ones.
    float band;            ///< How many of the candidate's came before it.
    float stages;          ///< The log of 1 more than those that were run on it.
    float misfit;          ///< The log of its leader's, or 0.
    float blur;            ///< Its leader's, in modules.
    float spent;           ///< The log of 1 more than the work on all such bands of the same stripes.
    float least_misfit;    ///< The log of the least among those, or 0.
    float lead;            ///< The most that a plausible leader's weakest character had; see Fit.
    float was_well_placed; ///< 1 if a plausible leader had its quiet zones.
    float novelty;         ///< The log of how far it is from the likest band that has got further, or 0.
    float stage;           ///< The share of all stages that lie behind it.
    float may_guess;       ///< 1 if symbologies of any length are still to be tried on it.
    float idle;            ///< The log of 1 more than the work on the whole picture since the last value.
    float sharpness;       ///< The share of the span that is nearly all paper or all ink.
};

/// Did the fit choose wrong characters? A margin is the log of 1 more than a character's lead over its
/// nearest rival.
struct Fit {
    float weakest; ///< The least margin.
    float second_weakest;
    float third_weakest;
    float median_margin;
    float views;        ///< The log of the number of bands.
    float dissent;      ///< The share of them that chose otherwise, each by its precision.
    float misfit;       ///< The log of the residual over the bars' own modulation.
    float coarseness;   ///< The log of the residual's coarse part over all of it. Noise is fine.
    float unevenness;   ///< The log of the worst character's residual over the mean.
    float end_residual; ///< The log of the residual at the worse end, over the contrast.
    float blur;         ///< In modules.
    float halo;         ///< The share of the light in the blur's halo.
    float kinks;        ///< The roughness of the warp, in modules.
    float least_scale;  ///< Of a character, over the symbol's mean.
    float spread;       ///< The modules by which ink widens or thins a bar.
    float thinning;     ///< The same, if it thins it.
    float depth;        ///< The most of the light that ink takes anywhere.
    float fading;       ///< The log of that over the least.
    float glare;        ///< The log of the brightest light between the bars, over the paper's.
    float length;       ///< The log of the symbol's modules.
    float is_common;    ///< 1 for a retail code.
    float valid_rival;  ///< The margin of the nearest other value that passes a check digit.
    float quiet_zone;   ///< The modules of the narrower one, up to an ample number.
    float in_glare; ///< The least margin if there may be a narrow highlight; negative if a rival then wins.
    float in_shade; ///< The same for a narrow shadow.
};

} // namespace guardbar::calibration
