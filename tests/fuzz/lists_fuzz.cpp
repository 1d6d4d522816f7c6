// Lists of files, of numbers and of labels, in any encoding.
#include "fuzzing.hpp"
#include "input/lists/label_list.hpp"
#include "text/text_file.hpp"

#include <guardbar/error.hpp>

#include <sys/mman.h>
#include <unistd.h>

using namespace guardbar;

namespace {

/// The readers take a path, so the bytes go to a file in memory.
std::string file_holding(const std::string& bytes) {
    static const int file = memfd_create("list", 0);
    fuzz::expect(ftruncate(file, 0) == 0 && pwrite(file, bytes.data(), bytes.size(), 0) == std::ssize(bytes),
                 "the input can be stored");
    return "/proc/self/fd/" + std::to_string(file);
}

} // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    FuzzedDataProvider input(data, size);
    const lists::ListOptions options{
        .column = input.PickValueInArray({"", "", "1", "3", "gtin", "99999999999999999999"}),
        .name_column = input.PickValueInArray({"", "2", "name"}),
        .format = fuzz::take_optional_format(input)};
    const std::string path = file_holding(input.ConsumeRemainingBytesAsString());
    try {
        for (const std::string& line : read_lines(path))
            fuzz::expect(!line.empty() && line.find_first_of("\r\n") == std::string::npos,
                         "a line is one line");
        const std::vector<lists::Row> rows = lists::read_table(path);
        fuzz::expect(lists::select_labels(rows, options).entries.size() <= rows.size(),
                     "a row gives one label at most");
    } catch (const Error&) {
        return 0;
    }
    return 0;
}
