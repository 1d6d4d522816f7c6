#include "text/text_file.hpp"

#include <guardbar/error.hpp>

#include <cerrno>
#include <system_error>

namespace guardbar {
namespace {

// Far more than any path or table row; it stops a binary file from filling memory.
constexpr std::size_t longest_line_bytes = std::size_t{1} << 20;

void append_code_point(std::string& text, char32_t code) {
    const int tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text += static_cast<char>(tail == 0 ? code : (0xFF80U >> tail) | (code >> (6 * tail)));
    for (int i = tail - 1; i >= 0; --i)
        text += static_cast<char>(0x80U | ((code >> (6 * i)) & 0x3FU));
}

int leave_open(std::FILE* /*file*/) {
    return 0;
}

} // namespace

ListReader::ListReader(const std::string& path)
    : name_(path == "-" ? "standard input" : path),
      file_(path == "-" ? stdin : std::fopen(path.c_str(), "rbe"), path == "-" ? leave_open : std::fclose) {
    if (!file_)
        fail(std::generic_category().message(errno));
}

void ListReader::fail(const std::string& cause) const {
    throw Error(name_ + ": " + cause);
}

int ListReader::next_byte() {
    if (unit_bytes_ != 0 && !read_ahead_.empty()) {
        const auto byte = static_cast<unsigned char>(read_ahead_.front());
        read_ahead_.erase(0, 1);
        return byte;
    }
    const int byte = std::getc(file_.get());
    if (byte == EOF && std::ferror(file_.get()) != 0)
        fail(std::generic_category().message(errno));
    return byte;
}

// Without a byte-order mark, wide text shows by the zero bytes of its first character.
void ListReader::detect_encoding() {
    const auto read_up_to = [&](std::size_t count) {
        for (int byte = 0; read_ahead_.size() < count && (byte = next_byte()) != EOF;)
            read_ahead_ += static_cast<char>(byte);
        return read_ahead_.size() == count;
    };
    if (!read_up_to(2) || (read_ahead_.find('\0') == std::string::npos && read_ahead_ != "\xFF\xFE" &&
                           read_ahead_ != "\xFE\xFF")) {
        unit_bytes_ = 1;
        return;
    }
    big_endian_ = read_ahead_[0] == '\0' || read_ahead_ == "\xFE\xFF";
    const std::size_t high_half = big_endian_ ? 0 : 2;
    unit_bytes_ =
        read_up_to(4) && read_ahead_[high_half] == '\0' && read_ahead_[high_half + 1] == '\0' ? 4 : 2;
}

std::optional<char32_t> ListReader::next_unit() {
    char32_t unit = 0;
    for (int i = 0; i < unit_bytes_; ++i) {
        const int byte = next_byte();
        if (byte == EOF && i == 0)
            return std::nullopt;
        if (byte == EOF)
            fail("it ends in the middle of a character");
        unit |= static_cast<char32_t>(byte) << (8 * (big_endian_ ? unit_bytes_ - 1 - i : i));
    }
    return unit;
}

char32_t ListReader::whole_character(char32_t unit) {
    if (unit < 0xD800 || (unit > 0xDFFF && unit <= 0x10FFFF))
        return unit;
    const char32_t low = unit < 0xDC00 ? next_unit().value_or(0) : 0;
    if (low < 0xDC00 || low > 0xDFFF)
        fail("line " + std::to_string(line_number_ + 1) + " is not well-formed Unicode");
    return 0x10000 + ((unit - 0xD800) << 10) + (low - 0xDC00);
}

std::optional<std::string> ListReader::next() {
    if (unit_bytes_ == 0)
        detect_encoding();
    std::string line;
    std::optional<char32_t> unit = next_unit();
    if (after_carriage_return_ && unit == U'\n')
        unit = next_unit();
    if (!unit)
        return std::nullopt;
    for (; unit && *unit != U'\n' && *unit != U'\r'; unit = next_unit()) {
        if (*unit == 0 || line.size() > longest_line_bytes)
            fail("not a text file; save the list as CSV or plain text");
        if (unit_bytes_ == 1)
            line += static_cast<char>(*unit);
        else
            append_code_point(line, whole_character(*unit));
    }
    after_carriage_return_ = unit == U'\r';
    ++line_number_;
    // On any line, since lists get joined with cat.
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    if (line.starts_with(byte_order_mark))
        line.erase(0, byte_order_mark.size());
    return line;
}

std::vector<std::string> read_lines(const std::string& path) {
    ListReader reader(path);
    std::vector<std::string> lines;
    while (std::optional<std::string> line = reader.next())
        if (!line->empty())
            lines.push_back(std::move(*line));
    return lines;
}

std::string_view trimmed(std::string_view text) {
    for (std::size_t before = 0; before != text.size();) {
        before = text.size();
        for (const std::string_view space : {" ", "\t", "\u00a0", "\u2007", "\u2009", "\u202f", "\u3000"}) {
            text.remove_prefix(text.starts_with(space) ? space.size() : 0);
            text.remove_suffix(text.ends_with(space) ? space.size() : 0);
        }
    }
    return text;
}

} // namespace guardbar
