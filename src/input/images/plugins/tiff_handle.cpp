#include "input/images/plugins/tiff_handle.hpp"

#include <algorithm>
#include <cstdio>
#include <cstring>

namespace guardbar {
namespace {

// Asked to go to a directory, libtiff walks the whole chain to number it, so that a document's time would
// grow with the square of its pages. A header that names that directory as the first takes it straight there.
std::vector<std::uint8_t> header_leading_to(Bytes file, std::uint64_t directory) {
    const bool big_tiff = file[2] == '+' || file[3] == '+';
    const std::size_t offset_bytes = big_tiff ? 8 : 4; // The offset is the header's second half.
    std::vector<std::uint8_t> header(file.begin(), file.begin() + static_cast<std::ptrdiff_t>(offset_bytes));
    for (std::size_t i = 0; i < offset_bytes; ++i)
        header.push_back(
            static_cast<std::uint8_t>(directory >> (8 * (file[0] == 'I' ? i : offset_bytes - 1 - i))));
    return header;
}

} // namespace

TiffHandle::TiffHandle(Bytes file, const FileLimits& limits, std::uint64_t directory) : file_(file) {
    if (directory != 0)
        header_ = header_leading_to(file, directory);
    // One strip may be the whole page, at four channels of 16 bits.
    const std::uint64_t max_strip_bytes =
        8 * std::clamp<std::uint64_t>(limits.max_pixels, 1 << 20, 1ULL << 40);
    TIFFOpenOptions* options = TIFFOpenOptionsAlloc();
    if (options == nullptr)
        throw std::bad_alloc();
    TIFFOpenOptionsSetMaxSingleMemAlloc(options, static_cast<tmsize_t>(max_strip_bytes));
    TIFFOpenOptionsSetErrorHandlerExtR(options, keep_message, this);
    TIFFOpenOptionsSetWarningHandlerExtR(
        options, [](TIFF*, void*, const char*, const char*, va_list) { return 1; }, nullptr);
    tiff_ = TIFFClientOpenExt(
        "TIFF", "rm", this, read, [](thandle_t, void*, tmsize_t) -> tmsize_t { return -1; }, seek,
        [](thandle_t) { return 0; },
        [](thandle_t handle) -> toff_t { return static_cast<TiffHandle*>(handle)->file_.size(); }, nullptr,
        nullptr, options);
    TIFFOpenOptionsFree(options);
    if (tiff_ == nullptr)
        throw_corrupt("TIFF",
                      ran_past_end_ ? "it is cut short, and its table of contents is lost" : message_);
}

tmsize_t TiffHandle::read(thandle_t handle, void* target, tmsize_t size) {
    TiffHandle& self = *static_cast<TiffHandle*>(handle);
    const Bytes rest = self.file_.subspan(std::min<std::uint64_t>(self.position_, self.file_.size()));
    tmsize_t given = std::min(size, static_cast<tmsize_t>(rest.size()));
    std::memcpy(target, rest.data(), given);
    if (self.position_ < self.header_.size())
        std::memcpy(target, &self.header_[self.position_],
                    std::min<std::size_t>(given, self.header_.size() - self.position_));
    self.ran_past_end_ |= given < size;
    if (self.padded_ && given > 0) {
        std::memset(static_cast<char*>(target) + given, 0, size - given);
        given = size;
    }
    self.position_ += given;
    return given;
}

toff_t TiffHandle::seek(thandle_t handle, toff_t offset, int origin) {
    TiffHandle& self = *static_cast<TiffHandle*>(handle);
    self.position_ = offset + (origin == SEEK_CUR   ? self.position_
                               : origin == SEEK_END ? self.file_.size()
                                                    : 0);
    return self.position_;
}

int TiffHandle::keep_message(TIFF*, void* handle, const char* /*module*/, const char* format,
                             va_list values) {
    char text[200];
    std::vsnprintf(text, sizeof text, format, values);
    static_cast<TiffHandle*>(handle)->message_ = text;
    return 1;
}

} // namespace guardbar
