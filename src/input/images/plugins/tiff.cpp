// The pages of a TIFF file.

#include "input/images/plugins/tiff_handle.hpp"

namespace guardbar {
namespace {

class TiffDecoder : public Decoder {
public:
    TiffDecoder(Bytes file, const FileLimits& limits) : file_(file), limits_(limits) {
        const TiffHandle tiff(file, limits);
        std::uint64_t directories = 0;
        bool last = false;
        do {
            const bool thumbnail = (tiff.field<std::uint32_t>(TIFFTAG_SUBFILETYPE) &
                                    (FILETYPE_REDUCEDIMAGE | FILETYPE_MASK)) != 0;
            if (!thumbnail || page_offsets_.empty())
                page_offsets_.push_back(TIFFCurrentDirOffset(tiff.get()));
            // A page may have a few thumbnails, but not without end.
            check_page_count(std::max<std::uint64_t>(page_offsets_.size(), ++directories / 16), limits);
            last = TIFFLastDirectory(tiff.get()) != 0;
        } while (!last && TIFFReadDirectory(tiff.get()) != 0);
        pages_lost_ = !last;
    }

    int page_count() const override { return static_cast<int>(page_offsets_.size()); }

    StoredPage decode(int page, const DecodeHints& /*hints*/) const override {
        TiffHandle tiff(file_, limits_, page_offsets_.at(page));
        const cv::Size size = checked_size(tiff.field<std::uint32_t>(TIFFTAG_IMAGEWIDTH),
                                           tiff.field<std::uint32_t>(TIFFTAG_IMAGELENGTH), limits_);
        StoredPage stored = read_tiff_pixels(tiff, size);
        stored.orientation = tiff.field<std::uint16_t>(TIFFTAG_ORIENTATION, 1);
        const auto unit = tiff.field<std::uint16_t>(TIFFTAG_RESOLUTIONUNIT, RESUNIT_INCH);
        stored.dpi =
            dots_an_inch(tiff.field<float>(TIFFTAG_XRESOLUTION), tiff.field<float>(TIFFTAG_YRESOLUTION),
                         unit == RESUNIT_INCH         ? 1
                         : unit == RESUNIT_CENTIMETER ? centimetres_an_inch
                                                      : 0);
        if (pages_lost_ && page == page_count() - 1)
            stored.warning = "the file is cut short or damaged; the pages after this one are lost";
        return stored;
    }

private:
    Bytes file_;
    FileLimits limits_;
    std::vector<std::uint64_t> page_offsets_;
    bool pages_lost_ = false;
};

} // namespace

extern "C" Decoder* guardbar_new_tiff_decoder(Bytes file, const FileLimits& limits) {
    return new TiffDecoder(file, limits);
}

} // namespace guardbar
