#include "render/zint_plugin.hpp"

#include <guardbar/error.hpp>

#include <zint.h>

#include <memory>

namespace guardbar::render {
namespace {

int zint_symbology(const LinearData& data, Format format, const SymbolOptions& options) {
    const bool stacked = options.rows > 1;
    switch (format) {
    case Format::code_128:
        return data.gs1 ? BARCODE_GS1_128 : BARCODE_CODE128;
    case Format::code_39:
        return options.code39_full_ascii ? BARCODE_EXCODE39 : BARCODE_CODE39;
    case Format::code_93:
        return BARCODE_CODE93;
    case Format::itf:
        return BARCODE_C25INTER;
    case Format::codabar:
        return BARCODE_CODABAR;
    case Format::databar:
        return !stacked ? BARCODE_DBAR_OMN : options.truncated ? BARCODE_DBAR_STK : BARCODE_DBAR_OMNSTK;
    case Format::databar_limited:
        return BARCODE_DBAR_LTD;
    default:
        return stacked ? BARCODE_DBAR_EXPSTK : BARCODE_DBAR_EXP;
    }
}

// Without the "Error 340: " in front.
std::string zint_complaint(const std::string& message) {
    const std::size_t colon = message.find(": ");
    return colon == std::string::npos ? message : message.substr(colon + 2);
}

} // namespace

extern "C" void guardbar_zint_encode(const LinearData& data, Format format, const SymbolOptions& options,
                                     std::vector<ModuleRow>& rows) {
    const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol(ZBarcode_Create(), ZBarcode_Delete);
    if (!symbol)
        throw std::bad_alloc();
    symbol->symbology = zint_symbology(data, format, options);
    symbol->input_mode =
        data.gs1 ? GS1_MODE | (options.keep_wrong_check ? GS1NOCHECK_MODE : 0) : UNICODE_MODE;
    symbol->warn_level = WARN_FAIL_ALL;
    if (format == Format::code_39 && options.code39_check_character)
        symbol->option_2 = 1;
    if (symbol->symbology == BARCODE_DBAR_EXPSTK)
        symbol->option_3 = options.rows;
    if (ZBarcode_Encode(symbol.get(), reinterpret_cast<const unsigned char*>(data.encoded.c_str()),
                        static_cast<int>(data.encoded.size())) != 0)
        throw Error("cannot be drawn as " + std::string(to_string(format)) + ": " +
                    zint_complaint(symbol->errtxt));

    for (int y = 0; y < symbol->rows; ++y) {
        ModuleRow& row = rows.emplace_back();
        row.separator = symbol->rows > 1 && symbol->row_height[y] == 1;
        for (int x = 0; x < symbol->width; ++x)
            row.dark.push_back(((symbol->encoded_data[y][x / 8] >> (x % 8)) & 1) != 0);
    }
}

} // namespace guardbar::render
