#pragma once

#include "input/images/bytes.hpp"
#include "input/images/raster.hpp"

#include <guardbar/error.hpp>
#include <guardbar/file_limits.hpp>

#include <memory>
#include <string>
#include <vector>

namespace guardbar {

enum class Pixels : std::uint8_t { grey, colour };

/// For a decoder that can save time by them.
struct DecodeHints {
    Pixels wanted = Pixels::grey;
    int threads = 1; ///< How many it may use. They do not change the pixels.
};

/// A page as its file holds it.
struct StoredPage {
    Raster pixels;          ///< Grey, grey and alpha, BGR or BGRA, of 8 or 16 bits or floats.
    bool red_first = false; ///< RGB in place of BGR.
    int orientation = 1;    ///< As in EXIF.
    std::string warning;
    double dpi = 0; ///< 0 if the file gives none.
};

/// For StoredPage::dpi, from the dots in a unit of length each way. Pixels that are not square give 0.
inline double dots_an_inch(double across, double down, double units_an_inch) {
    return across > 0 && across == down ? across * units_an_inch : 0;
}

inline constexpr double metres_an_inch = 0.0254;
inline constexpr double centimetres_an_inch = 2.54;

inline constexpr const char* truncated_warning = "the file is cut short; read as far as it goes";
inline constexpr const char* no_picture_cause = "it is cut short before the picture starts";

/// Fills the rows that the file does not reach with one flat shade, and says so in the page's warning.
void mark_truncated(StoredPage& page, int first_missing_row);

/// The reader of one type of file. Its bytes must outlive it. Any number of threads may decode at once.
/// Failures throw Error.
class Decoder {
public:
    virtual ~Decoder() = default;

    virtual int page_count() const { return 1; }

    virtual StoredPage decode(int page, const DecodeHints& hints) const = 0;

    /// The upright colour-difference planes that decoding for Pixels::grey left out, at any resolution.
    virtual std::vector<Raster> skipped_chroma() const { return {}; }
};

/// The size that a header claims. Throws if it is empty or over the limit.
cv::Size checked_size(std::uint64_t width, std::uint64_t height, const FileLimits& limits);

void check_page_count(std::uint64_t pages, const FileLimits& limits);

[[noreturn]] void throw_corrupt(std::string_view type, std::string_view cause);

std::unique_ptr<Decoder> open_jpeg(Bytes file, const FileLimits& limits);
std::unique_ptr<Decoder> open_png(Bytes file, const FileLimits& limits);
StoredPage decode_bmp(Bytes file, const FileLimits& limits);
StoredPage decode_pnm(Bytes file, const FileLimits& limits);

} // namespace guardbar
