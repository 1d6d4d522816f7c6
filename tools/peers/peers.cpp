#include "peers/peers.hpp"

namespace guardbar::tools {

std::vector<Reader> peer_readers() {
    return {
#ifdef GUARDBAR_PEER_ZXING
        {std::string(zxing_name), read_with_zxing},
#endif
#ifdef GUARDBAR_PEER_ZBAR
        {"ZBar", read_with_zbar},
#endif
#ifdef GUARDBAR_PEER_OPENCV
        {"OpenCV", read_with_opencv},
#endif
    };
}

Barcode peer_barcode(Format format, std::string text) {
    if ((format == Format::ean_13 || format == Format::upc_a) && text.size() == 13 && text[0] == '0')
        return {.format = Format::upc_a, .text = text.substr(1)};
    return {.format = format, .text = std::move(text)};
}

} // namespace guardbar::tools
