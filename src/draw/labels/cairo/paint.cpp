#include "draw/labels/cairo/ocr_b.hpp"
#include "draw/labels/cairo_plugin.hpp"

#include <cairo-pdf.h>
#include <cairo-svg.h>

#include <array>

namespace guardbar::label {
namespace {

using Surface = std::unique_ptr<cairo_surface_t, decltype(&cairo_surface_destroy)>;
using Context = std::unique_ptr<cairo_t, decltype(&cairo_destroy)>;

constexpr double points_per_mm = 72 / mm_per_inch;

cairo_status_t append_bytes(void* bytes, const unsigned char* data, unsigned int size) noexcept {
    try {
        static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), size);
        return CAIRO_STATUS_SUCCESS;
    } catch (const std::exception&) {
        return CAIRO_STATUS_NO_MEMORY;
    }
}

cairo_surface_t* create_surface(const Page& page, LabelType type, std::string& bytes) {
    if (type == LabelType::png) {
        const auto width = static_cast<int>(page.width);
        const auto height = static_cast<int>(page.height);
        bytes.assign(std::size_t{4} * width * height, '\0');
        return cairo_image_surface_create_for_data(reinterpret_cast<unsigned char*>(bytes.data()),
                                                   CAIRO_FORMAT_ARGB32, width, height, 4 * width);
    }
    if (type == LabelType::svg) {
        cairo_surface_t* surface =
            cairo_svg_surface_create_for_stream(append_bytes, &bytes, page.width, page.height);
        cairo_svg_surface_set_document_unit(surface, CAIRO_SVG_UNIT_MM);
        return surface;
    }
    cairo_surface_t* surface = cairo_pdf_surface_create_for_stream(
        append_bytes, &bytes, page.width * points_per_mm, page.height * points_per_mm);
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "guardbar " GUARDBAR_VERSION);
    return surface;
}

void fill_with(cairo_t* cairo, Color color) {
    cairo_set_source_rgb(cairo, color.red / 255.0, color.green / 255.0, color.blue / 255.0);
    cairo_fill(cairo);
}

// From exact values: a rotation by a rounded right angle would take the bars off the pixel grid.
void place_artwork(cairo_t* cairo, const Placement& placement, int rotation) {
    constexpr std::array<double, 4> cosines = {1, 0, -1, 0};
    const double cosine = cosines.at(rotation / 90);
    const double sine = cosines.at((rotation / 90 + 3) % 4);
    const cairo_matrix_t turn = {cosine, sine, -sine, cosine, placement.centre_x, placement.centre_y};
    cairo_transform(cairo, &turn);
    cairo_translate(cairo, -placement.artwork->width / 2, -placement.artwork->height / 2);
}

void paint_artwork(cairo_t* cairo, const Artwork& artwork, const LabelOptions& options, OcrB& font) {
    if (options.background) {
        cairo_rectangle(cairo, 0, 0, artwork.width, artwork.height);
        fill_with(cairo, *options.background);
    }
    for (const render::Bar& bar : artwork.bars)
        cairo_rectangle(cairo, bar.x, bar.y, bar.width, bar.height);
    fill_with(cairo, options.bars);
    for (const render::Caption& caption : artwork.captions)
        font.trace(cairo, caption);
    fill_with(cairo, options.bars);
}

void require_success(cairo_status_t status) {
    if (status != CAIRO_STATUS_SUCCESS)
        throw Error(std::string("cannot draw the label: ") + cairo_status_to_string(status));
}

} // namespace

extern "C" void guardbar_cairo_paint(const std::vector<Page>& pages, LabelType type,
                                     const LabelOptions& options, std::string& bytes) {
    OcrB font;
    const Surface surface(create_surface(pages.at(0), type, bytes), cairo_surface_destroy);
    const Context cairo(cairo_create(surface.get()), cairo_destroy);
    const double scale = type == LabelType::pdf ? points_per_mm : 1;
    for (const Page& page : pages) {
        if (type == LabelType::pdf)
            cairo_pdf_surface_set_size(surface.get(), page.width * scale, page.height * scale);
        for (const Placement& placement : page.labels) {
            cairo_identity_matrix(cairo.get());
            cairo_scale(cairo.get(), scale, scale);
            place_artwork(cairo.get(), placement, options.rotation);
            paint_artwork(cairo.get(), *placement.artwork, options, font);
        }
        cairo_show_page(cairo.get());
    }
    require_success(cairo_status(cairo.get()));
    cairo_surface_finish(surface.get());
    require_success(cairo_surface_status(surface.get()));
}

} // namespace guardbar::label
