#include "reader/schedule/addons.hpp"

#include "reader/linear/fit/addon_fit.hpp"
#include "reader/linear/runs/run_measures.hpp"
#include "reader/linear/widths/addon_widths.hpp"
#include "reader/locate/outline.hpp"

namespace guardbar::schedule {
namespace {

constexpr int addon_lines = 15;
// If so many lines meet no bars at the right distance, there is no add-on.
constexpr int addon_probe_lines = 3;

/// The digits, if the judge believes any once it has heard this claim too.
std::string hear_addon(const Workspace& work, judge::Symbol& addon, std::optional<Claim> claim) {
    if (claim)
        work.judge.hear(addon, std::move(*claim));
    const Claim* believed = work.judge.rule_on(addon).believed;
    return believed != nullptr && believed->value ? believed->value->text : "";
}

/// Whether it shows two digits that more bars follow at once.
bool is_start_of_five(const Claim& claim) {
    return claim.value && claim.symbology->part.may_be(*claim.value) &&
           (claim.margins[1].beyond == Beyond::bars || claim.margins[1].beyond == Beyond::stray_bars) &&
           claim.margins[1].modules < symbology::min_trimmed_margin_modules;
}

} // namespace

std::string read_addon(Workspace& work, const judge::Finding& main) {
    judge::Symbol addon{locate::Extent(main.outline)};
    std::string digits;
    int lines = addon_probe_lines;
    // Lines may leave a curved add-on after two digits, so those stand only once no line has seen more.
    bool has_five = false;
    for (int index = 0; index < lines && digits.size() < 5; ++index) {
        widths::AddonLine line = widths::scan_for_addon(
            work.pyramid, locate::cut_through(main.outline, locate::spread_height(index), 0), main.modules,
            main.inverted, index % 2 == 0 ? Swing::faint : Swing::bold);
        lines = line.meets_bars ? addon_lines : lines;
        has_five |= line.claim && is_start_of_five(*line.claim);
        digits = hear_addon(work, addon, std::move(line.claim));
    }
    if (has_five && digits.size() < 5) {
        digits.clear();
        addon.tallies.clear();
    }
    // Beside a sharp symbol, an add-on would have shown its bars.
    const bool may_be_blurred = lines == addon_lines || main.method == Method::fit;
    for (const int length : {5, 2})
        if (digits.empty() && may_be_blurred && (length == 5 || !has_five) &&
            work.options.effort != Effort::fast)
            fit::fit_addon(work.pyramid, {main.outline, main.modules, main.blur_modules, main.inverted},
                           length, work.fitter, [&](Claim claim) {
                               const bool may_stand = judge::is_well_placed(claim, work.options);
                               digits = hear_addon(work, addon, std::move(claim));
                               return may_stand && work.judge.rule_on(addon).wants_bands;
                           });
    return digits;
}

} // namespace guardbar::schedule
