#include "input/files/open_decoder.hpp"

#include "input/documents/pdf.hpp"
#include "input/images/file_type.hpp"
#include "platform/plugin.hpp"

#include <functional>

namespace guardbar {
namespace {

using DecodeFunction = std::function<StoredPage()>;

class SinglePageDecoder : public Decoder {
public:
    explicit SinglePageDecoder(DecodeFunction function) : decode_(std::move(function)) {}
    StoredPage decode(int /*page*/, const DecodeHints& /*hints*/) const override { return decode_(); }

private:
    DecodeFunction decode_;
};

std::unique_ptr<Decoder> single_page(DecodeFunction decode) {
    return std::make_unique<SinglePageDecoder>(std::move(decode));
}

std::unique_ptr<Decoder> single_page_by_plugin(const std::string& name, Bytes file,
                                               const FileLimits& limits) {
    auto* decode = plugin_function<void(Bytes, const FileLimits&, StoredPage&)>(
        name, ("guardbar_decode_" + name).c_str());
    return single_page([=] {
        StoredPage page;
        decode(file, limits, page);
        return page;
    });
}

} // namespace

std::unique_ptr<Decoder> open_decoder(const FileContent& content, const FileLimits& limits) {
    const Bytes file = content.bytes;
    if (file.empty())
        throw Error("the file is empty");
    const std::optional<FileType> type = file_type_of(file);
    if (!type && is_video(file))
        throw Error("not an image but a video; 'guardbar watch' reads those");
    if (!type)
        throw Error("not an image of a known type (JPEG, PNG, TIFF, WebP, GIF, BMP, PNM, HEIC, AVIF or PDF)");
    switch (*type) {
    case FileType::jpeg:
        return open_jpeg(file, limits);
    case FileType::png:
        return open_png(file, limits);
    case FileType::bmp:
        return single_page([=] { return decode_bmp(file, limits); });
    case FileType::pnm:
        return single_page([=] { return decode_pnm(file, limits); });
    case FileType::gif:
        return single_page_by_plugin("gif", file, limits);
    case FileType::webp:
        return single_page_by_plugin("webp", file, limits);
    case FileType::heif:
        return single_page_by_plugin("heif", file, limits);
    case FileType::tiff:
        return std::unique_ptr<Decoder>(plugin_function<Decoder*(Bytes, const FileLimits&)>(
            "tiff", "guardbar_new_tiff_decoder")(file, limits));
    case FileType::pdf:
        break;
    }
    return open_pdf(content, limits);
}

} // namespace guardbar
