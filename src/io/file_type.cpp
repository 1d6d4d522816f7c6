#include "io/file_type.hpp"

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

// Web servers leave blank lines or a byte-order mark in front, and viewers put up with it.
bool is_pdf(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n\xef\xbb\xbf");
    return first != std::string_view::npos && text.substr(first).starts_with("%PDF-");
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
