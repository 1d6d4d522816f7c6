#include "support/random_symbols.hpp"

#include "reader/linear/symbologies/code39.hpp"

namespace guardbar::test {
namespace {

class RandomData {
public:
    explicit RandomData(std::mt19937& random) : random_(random) {}

    std::string in(Format format, bool full_ascii) {
        switch (format) {
        case Format::code_128:
            return below(4) == 0 ? gs1() : mixed_text(below(3) == 0 ? 255 : 127);
        case Format::code_39:
            return full_ascii ? mixed_text(127)
                              : from(symbology::code39_alphabet.substr(0, 43), 3 + below(12));
        case Format::code_93:
            return mixed_text(127);
        case Format::itf:
            return digits(6 + 2 * below(8));
        case Format::codabar:
            return join({from("ABCD", 1), from("0123456789-$:/.+", 4 + below(12)), from("ABCD", 1)});
        case Format::databar:
            return digits(13);
        case Format::databar_limited:
            return join({from("01", 1), digits(12)});
        default:
            return gs1();
        }
    }

private:
    int below(int limit) { return static_cast<int>(random_() % limit); }

    /// Unlike a sum of strings, a list is evaluated in order, so that every compiler makes the same data.
    static std::string join(std::initializer_list<std::string> parts) {
        std::string text;
        for (const std::string& part : parts)
            text += part;
        return text;
    }

    std::string from(std::string_view alphabet, int length) {
        std::string text;
        while (length-- > 0)
            text += alphabet[random_() % alphabet.size()];
        return text;
    }

    std::string digits(int length) { return from("0123456789", length); }

    /// Stretches of digits and of Latin-1 up to `last`, in UTF-8.
    std::string mixed_text(int last) {
        std::string text = from("ABCabc", 1);
        for (int parts = 1 + below(8); parts > 0; --parts) {
            const int code = 1 + below(last);
            if (below(5) == 0)
                text += digits(1 + below(6));
            else if (code < 128)
                text += static_cast<char>(code);
            else if (code >= 160)
                // Five latch Code 128 to the upper half, which libzint 2.11.1 can enter but leaves wrongly.
                for (int repeats = parts == 1 ? 5 : 1; repeats > 0; --repeats)
                    text += {static_cast<char>(0xC0 + code / 64), static_cast<char>(0x80 + code % 64)};
        }
        return text;
    }

    std::string gs1_text() {
        constexpr std::string_view characters = "0123456789ABCXYZ*,-./abcxyz!\"%&'+:;<=>?_";
        const std::size_t reach = std::array{10, 21, 40}[below(3)];
        return from(characters.substr(0, reach), 1 + below(7));
    }

    std::string date() {
        return join({digits(2), "0", from("123456789", 1), from("12", 1), from("12345678", 1)});
    }

    std::string gs1() {
        const std::string weighed = "[01]9" + digits(12);
        switch (below(7)) {
        case 0:
            return join({weighed, std::array{"[3103]00", "[3202]00", "[3203]01"}[below(3)], digits(4)});
        case 1:
            return join({weighed, "[3", from("12", 1), "0", from("012345", 1), "]0", digits(5)});
        case 2:
            return join(
                {weighed, "[3", from("12", 1), "02]0", digits(5), "[1", from("1357", 1), "]", date()});
        case 3:
            return join({weighed, below(2) == 0 ? "[3922]" : "[3931]978", digits(1 + below(6))});
        case 4:
            return join({"[01]", digits(13), "[10]", gs1_text(), "[21]", gs1_text()});
        case 5:
            return join({"[10]", gs1_text()});
        default:
            return join(
                {"[21]", gs1_text(), "[17]", date(), "[91]", gs1_text(), "[30]", digits(1 + below(8))});
        }
    }

    std::mt19937& random_;
};

} // namespace

render::Symbol random_symbol(std::mt19937& random, const render::SymbolOptions& options) {
    const Format format = options.format.value_or(Format::code_128);
    return render::lay_out_symbol(RandomData(random).in(format, options.code39_full_ascii), options);
}

} // namespace guardbar::test
