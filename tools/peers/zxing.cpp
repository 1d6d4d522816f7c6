#include "peers/peers.hpp"

#include <ZXing/ReadBarcode.h>

#include <map>
#include <optional>

namespace guardbar::tools {
namespace {

/// By the letter of the AIM identifier, which is the same for all of a symbology's variants.
std::optional<Format> format_of(const ZXing::Barcode& barcode) {
    static const std::map<std::string, Format> formats = {
        {"]A", Format::code_39}, {"]C", Format::code_128}, {"]E", Format::ean_13}, {"]F", Format::codabar},
        {"]G", Format::code_93}, {"]I", Format::itf},      {"]e", Format::databar}};
    if (barcode.format() == ZXing::BarcodeFormat::UPCE)
        return Format::upc_e;
    if (barcode.format() == ZXing::BarcodeFormat::EAN8)
        return Format::ean_8;
    const auto found = formats.find(barcode.symbologyIdentifier().substr(0, 2));
    return found == formats.end() ? std::nullopt : std::optional(found->second);
}

} // namespace

std::vector<Barcode> read_with_zxing(const ImageView& grey) {
    ZXing::ReaderOptions options;
    options.setFormats(ZXing::BarcodeFormat::AllLinear);
    const ZXing::ImageView image(grey.data, grey.width, grey.height, ZXing::ImageFormat::Lum,
                                 static_cast<int>(grey.stride));
    std::vector<Barcode> reads;
    for (const ZXing::Barcode& barcode : ZXing::ReadBarcodes(image, options))
        if (const std::optional<Format> format = format_of(barcode))
            reads.push_back(peer_barcode(*format, barcode.text(ZXing::TextMode::Plain)));
    return reads;
}

} // namespace guardbar::tools
