#include "draw/labels/sheet.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar::label {
namespace {

// The places along one side of a sheet.
struct SheetAxis {
    std::size_t count = 1;
    double size = 0;
    double margin = 0;
    double gap = 0;

    double centre(std::size_t i) const { return margin + static_cast<double>(i) * (size + gap) + size / 2; }
};

SheetAxis divide_side(double length, double margin, double gap, int count, double largest_label) {
    constexpr double longest_pdf_side_mm = 5080;
    const bool sound = length <= longest_pdf_side_mm && margin >= 0 && gap >= 0 && gap < length &&
                       2 * margin < length && count >= 0;
    if (!sound)
        throw Error("the sheet's size, margins, gaps or grid are impossible");
    const double span = length - 2 * margin + gap;
    const double places = count > 0 ? count : std::max(1.0, std::floor(span / (largest_label + gap)));
    return {static_cast<std::size_t>(places), span / places - gap, margin, gap};
}

void require_fit(const Label& label, const SheetAxis& across, const SheetAxis& down) {
    constexpr double rounding_mm = 0.01;
    if (label.width_mm > across.size + rounding_mm || label.height_mm > down.size + rounding_mm)
        throw Error("the label of " + label.text + " is " + millimetres(label.width_mm) + " by " +
                    millimetres(label.height_mm) + ", but its place on the sheet is " +
                    millimetres(across.size) + " by " + millimetres(down.size) +
                    "; lower the magnification or the height");
}

} // namespace

std::vector<Page> arrange_on_sheets(const std::vector<const Design*>& designs, const Sheet& sheet) {
    double widest = 0;
    double tallest = 0;
    for (const Design* design : designs) {
        widest = std::max(widest, design->label.width_mm);
        tallest = std::max(tallest, design->label.height_mm);
    }
    const SheetAxis across = divide_side(sheet.width, sheet.margin_x, sheet.gap_x, sheet.columns, widest);
    const SheetAxis down = divide_side(sheet.height, sheet.margin_y, sheet.gap_y, sheet.rows, tallest);
    const std::size_t per_page = across.count * down.count;
    auto place = static_cast<std::size_t>(sheet.skip);
    if (sheet.skip < 0 || place >= per_page)
        throw Error("the sheet has " + std::to_string(per_page) + " places, so " +
                    std::to_string(sheet.skip) + " cannot be skipped");

    std::vector<Page> pages;
    for (const Design* design : designs) {
        require_fit(design->label, across, down);
        if (pages.empty() || place == 0)
            pages.push_back({sheet.width, sheet.height});
        pages.back().labels.push_back(
            {&design->artwork, across.centre(place % across.count), down.centre(place / across.count)});
        place = (place + 1) % per_page;
    }
    return pages;
}

} // namespace guardbar::label
