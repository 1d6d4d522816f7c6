#pragma once

#include <cstdio>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace guardbar {

/// Reads a list line by line as it arrives, however an editor or a spreadsheet saved it. UTF-16 and UTF-32
/// become UTF-8, byte-order marks are dropped, and a line may end in LF, CRLF or CR. Other bytes are kept as
/// they are, since file names need not be UTF-8.
class ListReader {
public:
    /// "-" is standard input. Throws Error, naming the file, as does next().
    explicit ListReader(const std::string& path);

    /// The next line, which may be empty, without its ending.
    std::optional<std::string> next();

    /// The path, or "standard input".
    const std::string& name() const { return name_; }

    /// Of the line that next() last returned, from 1.
    std::size_t line_number() const { return line_number_; }

private:
    int next_byte();
    void detect_encoding();
    std::optional<char32_t> next_unit();
    char32_t whole_character(char32_t unit);
    [[noreturn]] void fail(const std::string& cause) const;

    std::string name_;
    std::unique_ptr<std::FILE, int (*)(std::FILE*)> file_;
    std::string read_ahead_;
    int unit_bytes_ = 0; ///< 0 until the encoding is known.
    bool big_endian_ = false;
    bool after_carriage_return_ = false;
    std::size_t line_number_ = 0;
};

/// Every line of a file that is not empty, as ListReader gives them.
std::vector<std::string> read_lines(const std::string& path);

/// The text without tabs and spaces, typographic ones too, at its ends.
std::string_view trimmed(std::string_view text);

} // namespace guardbar
