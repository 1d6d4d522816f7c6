#include "benchmark/results.hpp"

#include "common/table.hpp"
#include "peers/peers.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace guardbar::tools {
namespace {

double mean_of(const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

/// By nearest rank: the least value that `share` of them do not exceed.
double quantile_of(std::vector<double> values, double share) {
    std::sort(values.begin(), values.end());
    return values[static_cast<std::size_t>(std::ceil(share * static_cast<double>(values.size()))) - 1];
}

template <typename Item>
void append_all(std::vector<Item>& to, const std::vector<Item>& from) {
    to.insert(to.end(), from.begin(), from.end());
}

SetResults all_together(const std::vector<SetResults>& sets) {
    SetResults all{.name = "all"};
    all.readers.resize(sets[0].readers.size());
    for (const SetResults& set : sets) {
        all.barcodes += set.barcodes;
        append_all(all.photos, set.photos);
        append_all(all.decoding_milliseconds, set.decoding_milliseconds);
        for (std::size_t i = 0; i < all.readers.size(); ++i) {
            all.readers[i].reader = set.readers[i].reader;
            all.readers[i].read += set.readers[i].read;
            all.readers[i].wrong += set.readers[i].wrong;
            append_all(all.readers[i].milliseconds, set.readers[i].milliseconds);
        }
    }
    return all;
}

Cells reader_row(const SetResults& set, const ReaderResults& results) {
    const std::vector<double>& times = results.milliseconds;
    Cells row = {set.name,
                 results.reader,
                 std::to_string(set.barcodes),
                 std::to_string(results.read),
                 std::to_string(results.wrong),
                 decimal(mean_of(times), 2)};
    for (const double share : {0.5, 0.99})
        row.push_back(decimal(quantile_of(times, share), 2));
    for (const ReaderResults& baseline : set.readers) {
        if (baseline.reader == zxing_name) {
            row.push_back(decimal(mean_of(times) / mean_of(baseline.milliseconds), 2));
            row.push_back(decimal(quantile_of(times, 0.5) / quantile_of(baseline.milliseconds, 0.5), 2));
        }
    }
    return row;
}

void print_readers(const std::vector<SetResults>& sets) {
    std::vector<Cells> rows = {{"set", "reader", "barcodes", "read", "wrong", "mean ms", "median ms",
                                "p99 ms", "mean / zxing-cpp", "median / zxing-cpp"}};
    for (const SetResults& set : sets)
        for (const ReaderResults& results : set.readers)
            rows.push_back(reader_row(set, results));
    rows[0].resize(rows.back().size());
    print_table(rows, 2);
}

void print_slowest(const SetResults& set) {
    std::vector<Cells> rows = {{"reader", "slowest photo", "ms"}};
    for (const ReaderResults& results : set.readers) {
        const auto slowest = std::max_element(results.milliseconds.begin(), results.milliseconds.end());
        rows.push_back(
            {results.reader, set.photos[slowest - results.milliseconds.begin()], decimal(*slowest, 1)});
    }
    print_table(rows, 2);
}

void print_decoding(const std::vector<SetResults>& sets) {
    std::vector<Cells> rows = {{"set", "photos", "decoding luma, mean ms"}};
    const auto is_ours = [](const ReaderResults& results) { return results.reader.starts_with("guardbar"); };
    for (const ReaderResults& results : sets[0].readers)
        if (is_ours(results))
            rows[0].push_back("with " + results.reader + " / alone");
    for (const SetResults& set : sets) {
        const double decoding = mean_of(set.decoding_milliseconds);
        rows.push_back({set.name, std::to_string(set.photos.size()), decimal(decoding, 2)});
        for (const ReaderResults& results : set.readers)
            if (is_ours(results))
                rows.back().push_back(decimal(1 + mean_of(results.milliseconds) / decoding, 2));
    }
    print_table(rows, 1);
}

} // namespace

void print_results(std::vector<SetResults> sets) {
    std::erase_if(sets, [](const SetResults& set) { return set.photos.empty(); });
    if (sets.empty())
        throw Error("there was no photo to read");
    if (sets.size() > 1)
        sets.push_back(all_together(sets));
    print_readers(sets);
    print_slowest(sets.back());
    print_decoding(sets);
}

} // namespace guardbar::tools
