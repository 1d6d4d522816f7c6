#pragma once

#include "input/files/image_file.hpp"

#include <guardbar/scan_file.hpp>

namespace guardbar {

struct Trace;

/// Scans a grey page, and its colours too where bars may differ from their ground in hue alone.
/// `trace`, if given, is filled anew. The result is the same for any number of threads.
ScanResult scan_in_colour(const Page& page, const ScanOptions& options, Trace* trace = nullptr,
                          int threads = 1);

/// Reads and scans one page, counted from 0. A failure is returned as the result's error.
PageResult scan_page(const ImageFile& file, int page, const ScanOptions& options, Trace* trace = nullptr,
                     int threads = 1);

/// The exception that is being handled, as one line for a person.
std::string current_failure();

} // namespace guardbar
