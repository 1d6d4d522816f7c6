#include "input/files/image_file.hpp"

#include "input/files/open_decoder.hpp"
#include "input/images/colour.hpp"
#include "input/images/flatten.hpp"
#include "input/images/orientation.hpp"

namespace guardbar {

Page to_page(StoredPage stored, Pixels wanted) {
    stored.pixels = flatten(stored.pixels, stored.red_first);
    const Raster upright = turn_upright(stored.pixels, stored.orientation);
    stored.pixels = {};
    const bool coloured = upright.channels == 3;
    Page page{.warning = stored.warning, .dpi = stored.dpi};
    page.chroma = [=] { return coloured ? chroma_planes(upright) : std::vector<Raster>(); };
    if (coloured == (wanted == Pixels::colour))
        page.pixels = upright;
    else
        page.pixels = coloured ? bgr_to_grey(upright) : grey_to_bgr(upright);
    return page;
}

ImageFile::ImageFile(FileContent content, const FileLimits& limits)
    : content_(std::move(content)), decoder_(open_decoder(content_, limits)) {}

Page ImageFile::read(int page, Pixels wanted, int threads) const {
    StoredPage stored = decoder_->decode(page, {wanted, threads});
    const bool colour_decoded = stored.pixels.channels >= 3;
    Page result = to_page(std::move(stored), wanted);
    if (!colour_decoded)
        result.chroma = [decoder = decoder_.get()] { return decoder->skipped_chroma(); };
    return result;
}

} // namespace guardbar
