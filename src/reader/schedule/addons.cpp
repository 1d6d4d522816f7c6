#include "reader/schedule/addons.hpp"

#include "reader/linear/fit/addon_fit.hpp"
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

} // namespace

std::string read_addon(Workspace& work, const judge::Finding& main) {
    judge::Symbol addon{locate::Extent(main.outline)};
    std::string digits;
    int lines = addon_probe_lines;
    for (int index = 0; index < lines && digits.empty(); ++index) {
        widths::AddonLine line = widths::scan_for_addon(
            work.pyramid, locate::cut_through(main.outline, locate::spread_height(index), 0), main.modules,
            main.inverted, index % 2 == 0 ? Swing::faint : Swing::bold);
        lines = line.meets_bars ? addon_lines : lines;
        digits = hear_addon(work, addon, std::move(line.claim));
    }
    // Beside a sharp symbol, an add-on would have shown its bars.
    const bool may_be_blurred = lines == addon_lines || main.method == Method::fit;
    for (const int length : {5, 2})
        if (digits.empty() && may_be_blurred && work.options.effort != Effort::fast)
            fit::fit_addon(work.pyramid, {main.outline, main.modules, main.blur_modules, main.inverted},
                           length, work.fitter, [&](Claim claim) {
                               const bool may_stand = judge::is_well_placed(claim, work.options);
                               digits = hear_addon(work, addon, std::move(claim));
                               return may_stand && work.judge.rule_on(addon).wants_bands;
                           });
    return digits;
}

} // namespace guardbar::schedule
