#include "reader/linear/symbologies/symbology.hpp"

namespace guardbar::symbology {

// NOLINTBEGIN(readability-redundant-declaration): it is so only where the folder is compiled as one file.
extern const Symbology upc_a, upc_e, ean_13, ean_8, code_128, code_39, code_93, itf, codabar, databar,
    databar_limited, databar_expanded, telepen;
// NOLINTEND(readability-redundant-declaration)

std::span<const Symbology* const> table() {
    static constexpr std::array rows = {
        &upc_a, &upc_e,   &ean_13,  &ean_8,           &code_128,         &code_39, &code_93,
        &itf,   &codabar, &databar, &databar_limited, &databar_expanded, &telepen};
    return rows;
}

} // namespace guardbar::symbology
