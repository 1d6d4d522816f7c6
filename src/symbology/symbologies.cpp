#include "symbology/symbologies.hpp"

namespace guardbar::symbology {
namespace {

struct Symbology {
    Formats formats;
    WidthDecoder* decode;
};

constexpr std::initializer_list<Symbology> symbologies = {};

} // namespace

void decode_row(const Runs& runs, const ScanOptions& options, std::vector<RowRead>& reads) {
    for (const Symbology& symbology : symbologies)
        if (options.formats.intersects(symbology.formats))
            symbology.decode(runs, options, reads);
}

} // namespace guardbar::symbology
