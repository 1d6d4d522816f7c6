#include "draw/synth/label.hpp"

namespace guardbar::synth {
namespace {

using render::Bar;

// In modules, of the paper around a rule.
constexpr float paper_beyond_rule = 12;

Bar paper_around(const render::Symbol& symbol, float quiet_zone) {
    constexpr float nominal_modules = 9; // for the formats that ask for no quiet zone
    float first = 0;
    float last = symbol.width;
    for (const Bar& bar : symbol.bars) {
        first = std::min(first, bar.x);
        last = std::max(last, bar.x + bar.width);
    }
    const auto margin = [&](float standard) {
        return 1 + quiet_zone * (standard > 2 ? standard : nominal_modules);
    };
    const float left = first - margin(first - symbol.extent.x);
    const float right = last + margin(symbol.extent.x + symbol.extent.width - last);
    const float above = 1 + 3 * quiet_zone;
    return {left, symbol.extent.y - above, right - left, symbol.extent.height + 2 * above};
}

Bar widened(const Bar& box, float margin) {
    return {box.x - margin, box.y - margin, box.width + 2 * margin, box.height + 2 * margin};
}

float bottom_of_bars(const render::Symbol& symbol) {
    float bottom = 0;
    for (const Bar& bar : symbol.bars)
        bottom = std::max(bottom, bar.y + bar.height);
    return bottom;
}

void add_below(Label& label, const render::Symbol& symbol, float gap) {
    render::Symbol& all = label.symbol;
    const float top = bottom_of_bars(all) + gap - std::min(symbol.extent.y, 0.0F);
    for (Bar bar : symbol.bars) {
        bar.y += top;
        all.bars.push_back(bar);
    }
    label.codes.push_back({symbol.format, symbol.text, symbol.addon, {0, top, symbol.width, symbol.height}});
    all.captions.clear();
    all.width = std::max(all.width, symbol.width);
    all.height = top + symbol.height;
    all.extent.width = std::max(all.extent.width, symbol.extent.width);
    all.extent.height = bottom_of_bars(all) - all.extent.y;
}

void add_rule(Label& label, float thickness) {
    const Bar outer = widened(label.paper, thickness);
    for (const float y : {outer.y, outer.y + outer.height - thickness})
        label.symbol.bars.push_back({outer.x, y, outer.width, thickness, true});
    for (const float x : {outer.x, outer.x + outer.width - thickness})
        label.symbol.bars.push_back({x, outer.y, thickness, outer.height, true});
    label.paper = widened(outer, paper_beyond_rule);
}

} // namespace

Label print_label(const std::vector<render::Symbol>& symbols, const Values& effects) {
    const render::Symbol& first = symbols.front();
    Label label{first, {{first.format, first.text, first.addon, {0, 0, first.width, first.height}}}};
    for (std::size_t i = 1; i < symbols.size(); ++i)
        add_below(label, symbols[i], effects.stack_gap);
    label.paper = paper_around(label.symbol, effects.quiet_zone);
    if (effects.rule > 0)
        add_rule(label, effects.rule);
    return label;
}

} // namespace guardbar::synth
