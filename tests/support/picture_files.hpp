#pragma once

#include "imaging/png_writer.hpp"
#include "support/drawing.hpp"
#include "support/program.hpp"

#include <nlohmann/json.hpp>
#include <opencv2/core.hpp>

#include <sstream>

namespace guardbar::test {

/// A file from tests/input/files/data, where make.sh says what each one holds.
inline std::string fixture(const std::string& name) {
    return GUARDBAR_SOURCE_DIR "/tests/input/files/data/" + name;
}

inline cv::Mat picture_of(const std::string& data, render::SymbolOptions options = {}) {
    options.height = 30;
    return draw_symbol(render::lay_out_symbol(data, options), 2);
}

/// These two return the path.
inline std::string write_picture(const std::string& path, const std::string& data,
                                 const render::SymbolOptions& options = {}) {
    write_bytes(path, encode_png(picture_of(data, options)));
    return path;
}

inline std::string write_blank(const std::string& path) {
    write_bytes(path, encode_png(cv::Mat(40, 60, CV_8U, cv::Scalar(255))));
    return path;
}

inline std::vector<std::string> lines_in(const std::string& text) {
    std::istringstream stream(text);
    std::vector<std::string> lines;
    for (std::string line; std::getline(stream, line);)
        lines.push_back(line);
    return lines;
}

inline std::vector<nlohmann::json> records_in(const std::string& text) {
    std::vector<nlohmann::json> records;
    for (const std::string& line : lines_in(text))
        records.push_back(nlohmann::json::parse(line));
    return records;
}

} // namespace guardbar::test
