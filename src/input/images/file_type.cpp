#include "input/images/file_type.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <string>

namespace guardbar {
namespace {

using namespace std::string_view_literals;

// Text can start with "BM" too, so the size of the header must be one that exists.
bool is_bmp(Bytes start) {
    constexpr std::array<std::uint32_t, 7> header_sizes = {12, 40, 52, 56, 64, 108, 124};
    return text_of(start).starts_with("BM") &&
           std::ranges::count(header_sizes, integer_at(start, 14, 4, ByteOrder::little)) != 0;
}

bool is_pnm(std::string_view text) {
    if (text.size() < 4 || text[0] != 'P' || text[1] < '1' || text[1] > '7')
        return false;
    const std::size_t next = text.find_first_not_of(" \t\r\n", 2);
    if (next == 2 || next == std::string_view::npos)
        return false;
    return text[next] == '#' || (text[1] == '7' ? text.find("WIDTH") != std::string_view::npos
                                                : text[next] >= '0' && text[next] <= '9');
}

// MP4 videos start with the same box, and differ in the brands that it lists.
bool is_heif(Bytes start) {
    constexpr std::array brands = {"heic"sv, "heix"sv, "heim"sv, "heis"sv, "mif1"sv, "avif"sv, "avis"sv};
    if (start.size() < 12 || text_of(start).substr(4, 4) != "ftyp")
        return false;
    const std::string_view box = text_of(start).substr(0, integer_at(start, 0, 4, ByteOrder::big));
    for (std::size_t at = 8; at + 4 <= box.size(); at += 4)
        if (std::ranges::count(brands, box.substr(at, 4)) != 0)
            return true;
    return false;
}

// Web servers and mail programs leave headers and the like in front, and viewers put up with a kilobyte of
// it.
bool is_pdf(std::string_view text) {
    const std::size_t mark = text.find("%PDF-");
    if (mark == std::string_view::npos || mark == text.find_first_not_of(" \t\r\n\xef\xbb\xbf"))
        return mark != std::string_view::npos;
    // An archive may hold a PDF, and a text may speak of one: there no comment or object follows the version.
    constexpr std::size_t tar_mark_at = 257;
    if (text.starts_with("PK\3\4") || text.find("ustar") == tar_mark_at)
        return false;
    const std::size_t line_end = text.find_first_not_of("0123456789. ", mark + 5);
    const std::size_t next = text.find_first_not_of(" \r\n", line_end);
    return next == std::string_view::npos ||
           (next > line_end &&
            (text[next] == '%' || std::isdigit(static_cast<unsigned char>(text[next])) != 0));
}

bool is_transport_stream(std::string_view text) {
    // Each packet starts with "G". Camcorders put four bytes of time in front of it.
    for (const std::size_t lead : {0, 4}) {
        const std::size_t packet = 188 + lead;
        std::size_t at = lead;
        while (at < text.size() && text[at] == 'G')
            at += packet;
        if (at >= text.size() && at > 3 * packet)
            return true;
    }
    return false;
}

} // namespace

std::optional<FileType> file_type_of(Bytes start) {
    start = start.first(std::min(start.size(), file_type_bytes));
    const std::string_view text = text_of(start);
    if (text.starts_with("\xff\xd8\xff"))
        return FileType::jpeg;
    if (text.starts_with("\x89PNG"))
        return FileType::png;
    for (const std::string_view mark : {"II*\0"sv, "MM\0*"sv, "II+\0"sv, "MM\0+"sv})
        if (text.starts_with(mark))
            return FileType::tiff;
    if (text.starts_with("RIFF") && text.size() >= 12 && text.substr(8, 4) == "WEBP")
        return FileType::webp;
    if (text.starts_with("GIF87a") || text.starts_with("GIF89a"))
        return FileType::gif;
    if (is_bmp(start))
        return FileType::bmp;
    if (is_pnm(text))
        return FileType::pnm;
    if (is_heif(start))
        return FileType::heif;
    if (is_pdf(text))
        return FileType::pdf;
    return std::nullopt;
}

bool is_video(Bytes start) {
    const std::string_view text = text_of(start.first(std::min(start.size(), file_type_bytes)));
    const auto has_at = [&](std::size_t at, std::initializer_list<std::string_view> marks) {
        return at < text.size() && std::ranges::any_of(marks, [&](std::string_view mark) {
                   return text.substr(at).starts_with(mark);
               });
    };
    // Matroska and WebM, FLV, Ogg, ASF, an MPEG program and raw frames; raw H.264 and H.265; AVI and old
    // QuickTime; MP4, unless its brand is that of a raw photo or of sound.
    return has_at(0,
                  {"\x1a\x45\xdf\xa3", "FLV\1", "OggS", "\x30\x26\xb2\x75", "\0\0\1\xba"sv, "YUV4MPEG2"}) ||
           (has_at(0, {"\0\0\0\1"sv}) && has_at(4, {"\x67", "\x27", "\x09", "\x40", "\x46"})) ||
           (has_at(0, {"RIFF"}) && has_at(8, {"AVI "})) || has_at(4, {"moov", "mdat", "wide"}) ||
           (has_at(4, {"ftyp"}) && !has_at(8, {"crx ", "M4A "})) || is_transport_stream(text);
}

bool has_image_extension(std::string_view name) {
    constexpr std::array extensions = {".jpg"sv, ".jpeg"sv, ".png"sv,  ".tif"sv,  ".tiff"sv, ".webp"sv,
                                       ".gif"sv, ".bmp"sv,  ".pbm"sv,  ".pgm"sv,  ".ppm"sv,  ".pnm"sv,
                                       ".pam"sv, ".heic"sv, ".heif"sv, ".avif"sv, ".pdf"sv};
    std::string extension(name.substr(std::min(name.rfind('.'), name.size())));
    for (char& letter : extension)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return std::ranges::count(extensions, extension) != 0;
}

} // namespace guardbar
