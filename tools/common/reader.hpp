#pragma once

#include <guardbar/scan.hpp>

#include <functional>

namespace guardbar::tools {

/// Something that reads barcodes from grey pixels. Any number of threads may call it at once.
struct Reader {
    std::string name;
    std::function<std::vector<Barcode>(const ImageView& grey)> read;
};

/// Named after its effort, as "guardbar fast".
Reader guardbar_reader(const ScanOptions& options);

} // namespace guardbar::tools
