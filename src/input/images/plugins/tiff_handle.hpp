#pragma once

#include "input/images/decoder.hpp"

#include <tiffio.h>

namespace guardbar {

/// libtiff, reading from memory and keeping its messages to itself.
class TiffHandle {
public:
    /// Opens at the directory at that offset, or with 0 at the file's first.
    TiffHandle(Bytes file, const FileLimits& limits, std::uint64_t directory = 0);
    ~TiffHandle() { TIFFClose(tiff_); }
    TiffHandle(const TiffHandle&) = delete;
    TiffHandle& operator=(const TiffHandle&) = delete;

    TIFF* get() const { return tiff_; }

    template <typename Value>
    Value field(std::uint32_t tag, Value otherwise = 0) const {
        TIFFGetFieldDefaulted(tiff_, tag, &otherwise);
        return otherwise;
    }

    /// From now on zeros follow the end of the file, or libtiff would drop a strip that is partly there.
    void pad_with_zeros() { padded_ = true; }
    bool ran_past_end() const { return ran_past_end_; }

    /// Throws libtiff's last error.
    [[noreturn]] void fail() const { throw_corrupt("TIFF", message_); }

private:
    static tmsize_t read(thandle_t handle, void* target, tmsize_t size);
    static toff_t seek(thandle_t handle, toff_t offset, int origin);
    static int keep_message(TIFF*, void* handle, const char* module, const char* format, va_list values);

    Bytes file_;
    std::vector<std::uint8_t> header_; ///< What libtiff is shown in place of the file's first bytes.
    std::uint64_t position_ = 0;
    bool padded_ = false;
    bool ran_past_end_ = false;
    std::string message_ = "its structure is damaged";
    TIFF* tiff_ = nullptr;
};

/// The pixels of the handle's current directory, whose size has been checked.
StoredPage read_tiff_pixels(TiffHandle& tiff, cv::Size size);

} // namespace guardbar
