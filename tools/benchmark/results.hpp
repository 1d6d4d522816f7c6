#pragma once

#include <string>
#include <vector>

namespace guardbar::tools {

/// One reader's work on a set of photos.
struct ReaderResults {
    std::string reader;
    std::size_t read = 0;
    std::size_t wrong = 0;
    std::vector<double> milliseconds; ///< For each photo.
};

struct SetResults {
    std::string name;
    std::size_t barcodes = 0;
    std::vector<std::string> photos;
    std::vector<double> decoding_milliseconds; ///< From each file to its luma.
    std::vector<ReaderResults> readers;
};

/// Prints a row for each set and reader, and for all sets together; then the time that decoding took.
void print_results(std::vector<SetResults> sets);

} // namespace guardbar::tools
