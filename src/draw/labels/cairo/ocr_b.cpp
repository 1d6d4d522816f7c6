#include "draw/labels/cairo/ocr_b.hpp"

#include <guardbar/error.hpp>

#include FT_OUTLINE_H

namespace guardbar::label {
namespace {

const FT_Byte ocr_b_font[] = {
#include "ocr_b_font.inc"
};

int outline_move(const FT_Vector* to, void* cairo) {
    cairo_move_to(static_cast<cairo_t*>(cairo), to->x, to->y);
    return 0;
}

int outline_line(const FT_Vector* to, void* cairo) {
    cairo_line_to(static_cast<cairo_t*>(cairo), to->x, to->y);
    return 0;
}

int outline_cubic(const FT_Vector* first, const FT_Vector* second, const FT_Vector* to, void* cairo) {
    cairo_curve_to(static_cast<cairo_t*>(cairo), first->x, first->y, second->x, second->y, to->x, to->y);
    return 0;
}

// An OpenType font with PostScript outlines has only cubic curves.
int outline_conic(const FT_Vector* /*control*/, const FT_Vector* /*to*/, void* /*cairo*/) {
    return FT_Err_Invalid_Outline;
}

// No format holds more than Latin-1, which UTF-8 writes in one or two bytes.
std::u32string latin_1_characters(std::string_view text) {
    std::u32string characters;
    for (const unsigned char byte : text)
        if ((byte & 0xC0) == 0x80 && !characters.empty())
            characters.back() = (characters.back() & 0x1FU) << 6 | (byte & 0x3FU);
        else
            characters += byte;
    return characters;
}

void require_font(FT_Error error) {
    if (error != 0)
        throw Error("cannot read the OCR-B font: FreeType error " + std::to_string(error));
}

} // namespace

OcrB::OcrB() {
    FT_Library library = nullptr;
    require_font(FT_Init_FreeType(&library));
    library_.reset(library);
    require_font(FT_New_Memory_Face(library, ocr_b_font, sizeof ocr_b_font, 0, &face_));
    const FT_Glyph_Metrics& zero = load(U'0').metrics;
    digit_height_ = zero.horiBearingY;
    advance_ = zero.horiAdvance;
}

const FT_GlyphSlotRec& OcrB::load(char32_t character) {
    require_font(FT_Load_Char(face_, character, FT_LOAD_NO_SCALE));
    return *face_->glyph;
}

void OcrB::trace_character(cairo_t* cairo, char32_t character) {
    if (character == U' ' || character == U'\u00a0')
        return;
    constexpr FT_Outline_Funcs steps = {outline_move, outline_line, outline_conic, outline_cubic, 0, 0};
    load(FT_Get_Char_Index(face_, character) != 0 ? character : U'?');
    require_font(FT_Outline_Decompose(&face_->glyph->outline, &steps, cairo));
}

void OcrB::trace(cairo_t* cairo, const render::Caption& caption) {
    const std::u32string characters = latin_1_characters(caption.text);
    const double scale = caption.height / digit_height_;
    double centre = caption.centre_x - caption.pitch * (static_cast<double>(characters.size()) - 1) / 2;
    for (const char32_t character : characters) {
        cairo_save(cairo);
        cairo_translate(cairo, centre - scale * advance_ / 2, caption.baseline_y);
        cairo_scale(cairo, scale, -scale);
        trace_character(cairo, character);
        cairo_restore(cairo);
        centre += caption.pitch;
    }
}

} // namespace guardbar::label
