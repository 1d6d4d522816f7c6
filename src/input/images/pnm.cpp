// Netpbm files: PBM, PGM and PPM, as text (P1 to P3) or binary (P4 to P6), and PAM (P7).

#include "input/images/decoder.hpp"

#include <algorithm>
#include <charconv>

namespace guardbar {
namespace {

/// The words of a header or a text raster, which white space and comments separate.
class PnmWords {
public:
    explicit PnmWords(std::string_view text) : rest_(text) {}

    /// Empty at the end of the file.
    std::string_view next(std::size_t max_size = 32) {
        while (!rest_.empty() && ends_word(rest_[0]))
            rest_.remove_prefix(rest_[0] == '#' ? std::min(rest_.find_first_of("\r\n"), rest_.size()) : 1);
        std::size_t size = 0;
        while (size < std::min(rest_.size(), max_size) && !ends_word(rest_[size]))
            ++size;
        const std::string_view word = rest_.substr(0, size);
        rest_.remove_prefix(size);
        return word;
    }

    /// What follows the one white-space character that ends a header.
    Bytes raster() const { return bytes_of(rest_.substr(rest_.empty() ? 0 : 1)); }

private:
    static bool ends_word(char letter) {
        return letter == ' ' || letter == '#' || (letter >= '\t' && letter <= '\r');
    }

    std::string_view rest_;
};

std::uint32_t pnm_number(std::string_view word) {
    std::uint32_t value = 0;
    const auto [end, failure] = std::from_chars(word.data(), word.data() + word.size(), value);
    if (failure != std::errc() || end != word.data() + word.size())
        throw_corrupt("PNM", "a number is missing or malformed");
    return value;
}

struct PnmHeader {
    bool text = false;
    bool bitmap = false; ///< One bit a pixel, and 1 is black.
    std::uint32_t width = 0;
    std::uint32_t height = 0;
    std::uint32_t channels = 1;
    std::uint32_t white = 1;
};

PnmHeader read_pam_header(PnmWords& words) {
    PnmHeader header;
    for (std::string_view key = words.next(); key != "ENDHDR"; key = words.next()) {
        if (key.empty())
            throw_corrupt("PNM", "the header has no end");
        std::uint32_t* field = key == "WIDTH"    ? &header.width
                               : key == "HEIGHT" ? &header.height
                               : key == "DEPTH"  ? &header.channels
                               : key == "MAXVAL" ? &header.white
                                                 : nullptr;
        if (field != nullptr)
            *field = pnm_number(words.next());
    }
    return header;
}

PnmHeader read_pnm_header(PnmWords& words) {
    const std::string_view magic = words.next(2);
    const int kind = magic.size() == 2 && magic[0] == 'P' ? magic[1] - '0' : 0;
    if (kind < 1 || kind > 7)
        throw_corrupt("PNM", "it does not start with P1 to P7");
    if (kind == 7)
        return read_pam_header(words);
    PnmHeader header{.text = kind <= 3, .bitmap = kind % 3 == 1, .channels = kind % 3 == 0 ? 3U : 1U};
    header.width = pnm_number(words.next());
    header.height = pnm_number(words.next());
    header.white = header.bitmap ? 1 : pnm_number(words.next());
    return header;
}

/// False if the file ends first.
bool read_text_samples(PnmWords& words, const PnmHeader& header, std::vector<std::uint16_t>& samples) {
    for (std::uint16_t& sample : samples) {
        const std::string_view word = header.bitmap ? words.next(1) : words.next();
        if (word.empty())
            return false;
        sample = std::min(pnm_number(word), header.white);
    }
    return true;
}

bool read_binary_samples(Bytes& raster, const PnmHeader& header, std::vector<std::uint16_t>& samples) {
    const std::size_t count = samples.size();
    const std::size_t size = header.bitmap ? (count + 7) / 8 : header.white > 255 ? 2 * count : count;
    if (raster.size() < size)
        return false;
    if (header.bitmap)
        for (std::size_t i = 0; i < count; ++i)
            samples[i] = raster[i / 8] >> (7 - i % 8) & 1;
    else if (header.white > 255)
        for (std::size_t i = 0; i < count; ++i)
            samples[i] = raster[2 * i] << 8 | raster[2 * i + 1];
    else
        std::copy_n(raster.begin(), count, samples.begin());
    raster = raster.subspan(size);
    return true;
}

/// To the full range of the type. In a bitmap, 1 is black.
template <typename Sample>
void scale_samples(const PnmHeader& header, std::span<const std::uint16_t> samples, Sample* row) {
    constexpr auto most = static_cast<float>(std::numeric_limits<Sample>::max());
    const float gain = (header.bitmap ? -most : most) / static_cast<float>(header.white);
    const float offset = (header.bitmap ? most : 0) + 0.5F;
    for (const std::uint16_t sample : samples)
        *row++ = static_cast<Sample>(std::clamp(offset + gain * static_cast<float>(sample), 0.0F, most));
}

} // namespace

StoredPage decode_pnm(Bytes file, const FileLimits& limits) {
    PnmWords words(text_of(file));
    const PnmHeader header = read_pnm_header(words);
    if (header.white < 1 || header.white > 65535 || header.channels < 1 || header.channels > 4)
        throw_corrupt("PNM", "its depth or maximum value is out of range");
    const cv::Size size = checked_size(header.width, header.height, limits);
    const auto channels = static_cast<int>(header.channels);
    const Depth depth = header.white > 255 ? Depth::word : Depth::byte;

    StoredPage page{.pixels = Raster(size, channels, depth), .red_first = true};
    std::vector<std::uint16_t> samples(size.width * channels);
    Bytes raster = words.raster();
    int y = 0;
    while (y < size.height && (header.text ? read_text_samples(words, header, samples)
                                           : read_binary_samples(raster, header, samples)))
        if (depth == Depth::word)
            scale_samples(header, samples, page.pixels.row<std::uint16_t>(y++));
        else
            scale_samples(header, samples, page.pixels.row(y++));
    if (y == 0)
        throw_corrupt("PNM", no_picture_cause);
    if (y < size.height)
        mark_truncated(page, y);
    return page;
}

} // namespace guardbar
