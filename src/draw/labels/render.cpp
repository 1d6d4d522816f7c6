#include "imaging/png_writer.hpp"

#include "draw/labels/sheet.hpp"
#include "imaging/imgproc.hpp"
#include "platform/plugin.hpp"

#include <bit>
#include <map>

namespace guardbar {
namespace {

std::string paint_pages(const std::vector<label::Page>& pages, LabelType type, const LabelOptions& options) {
    std::string bytes;
    plugin_function<label::CairoPaint>("cairo", "guardbar_cairo_paint")(pages, type, options, bytes);
    return bytes;
}

label::Page own_page(const label::Artwork& artwork, int rotation) {
    const bool on_its_side = rotation % 180 != 0;
    const double width = on_its_side ? artwork.height : artwork.width;
    const double height = on_its_side ? artwork.width : artwork.height;
    return {width, height, {{&artwork, width / 2, height / 2}}};
}

bool is_neutral(Color color) {
    return color.red == color.green && color.green == color.blue;
}

std::string label_png(std::string pixels, const label::Page& page, const LabelOptions& options) {
    static_assert(std::endian::native == std::endian::little, "Cairo's words are taken as B, G, R, A");
    const cv::Mat painted(cvRound(page.height), cvRound(page.width), CV_8UC4, pixels.data());
    cv::Mat image;
    if (!options.background) {
        // One colour throughout, so that the edges of the text take no fringe on any background.
        image = cv::Mat(painted.size(), CV_8UC4,
                        cv::Scalar(options.bars.blue, options.bars.green, options.bars.red));
        cv::mixChannels(painted, image, {3, 3});
    } else {
        const bool grey = is_neutral(options.bars) && is_neutral(*options.background);
        imgproc().convert_color(painted, image, grey ? cv::COLOR_BGRA2GRAY : cv::COLOR_BGRA2BGR);
    }
    return encode_png(image, {.dpi = options.dpi});
}

} // namespace

Label render_label(std::string_view data, LabelType type, const LabelOptions& options) {
    label::Design design = label::design_label(data, type, options);
    const label::Page page = own_page(design.artwork, options.rotation);
    std::string bytes = paint_pages({page}, type, options);
    design.label.file =
        type == LabelType::png ? label_png(std::move(bytes), page, options) : std::move(bytes);
    return std::move(design.label);
}

std::string render_pages(std::span<const std::string> data, const LabelOptions& options,
                         const std::optional<Sheet>& sheet) {
    if (data.empty())
        throw Error("there are no labels to draw");
    std::map<std::string_view, label::Design> distinct; // Copies share one design.
    std::vector<const label::Design*> designs;
    for (const std::string& each : data) {
        if (!distinct.contains(each))
            distinct.emplace(each, label::design_label(each, LabelType::pdf, options));
        designs.push_back(&distinct.at(each));
    }
    if (sheet)
        return paint_pages(label::arrange_on_sheets(designs, *sheet), LabelType::pdf, options);
    std::vector<label::Page> pages;
    pages.reserve(designs.size());
    for (const label::Design* design : designs)
        pages.push_back(own_page(design->artwork, options.rotation));
    return paint_pages(pages, LabelType::pdf, options);
}

} // namespace guardbar
