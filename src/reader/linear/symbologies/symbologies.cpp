#include "reader/linear/symbologies/symbologies.hpp"

#include "reader/linear/symbologies/codabar.hpp"
#include "reader/linear/symbologies/code128.hpp"
#include "reader/linear/symbologies/code39.hpp"
#include "reader/linear/symbologies/code93.hpp"
#include "reader/linear/symbologies/databar.hpp"
#include "reader/linear/symbologies/databar_expanded.hpp"
#include "reader/linear/symbologies/databar_limited.hpp"
#include "reader/linear/symbologies/itf.hpp"
#include "reader/linear/symbologies/retail_decode.hpp"

#include <array>

namespace guardbar::symbology {
namespace {

struct Symbology {
    Formats formats;
    WidthDecoder* decode;
};

constexpr auto symbologies = std::to_array<Symbology>({
    {retail, decode_retail},
    {Format::code_128, decode_code128},
    {Format::code_39, decode_code39},
    {Format::code_93, decode_code93},
    {Format::itf, decode_itf},
    {Format::codabar, decode_codabar},
    {Format::databar, decode_databar},
    {Format::databar_limited, decode_databar_limited},
    {Format::databar_expanded, decode_databar_expanded},
});

} // namespace

void decode_row(const Runs& runs, const ScanOptions& options, std::vector<RowRead>& reads) {
    for (const Symbology& symbology : symbologies)
        if (options.formats.intersects(symbology.formats))
            symbology.decode(runs, options, reads);
}

} // namespace guardbar::symbology
