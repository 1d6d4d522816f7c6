#pragma once

#include "draw/symbols/symbol.hpp"

#include <cairo.h>
#include <ft2build.h>
#include FT_FREETYPE_H

#include <memory>

namespace guardbar::label {

/// Traces OCR-B as outlines, so that a file needs no font where it is viewed. For one thread at a time.
class OcrB {
public:
    OcrB();

    /// Adds the caption to the current path.
    void trace(cairo_t* cairo, const render::Caption& caption);

private:
    void trace_character(cairo_t* cairo, char32_t character);
    const FT_GlyphSlotRec& load(char32_t character);

    std::unique_ptr<FT_LibraryRec_, FT_Error (*)(FT_Library)> library_{nullptr, FT_Done_FreeType};
    FT_Face face_ = nullptr;  ///< Freed with the library.
    double digit_height_ = 0; ///< In the font's units.
    double advance_ = 0;
};

} // namespace guardbar::label
