#include "reader/content/expanded_data.hpp"

#include "reader/content/gs1.hpp"
#include "reader/content/gtin.hpp"

#include <algorithm>

namespace guardbar::content {
namespace {

constexpr int character_bits = 12;

/// Reads the bits of the data characters into text. Any fault is remembered, and spoils the result.
class Unpacker {
public:
    Unpacker(std::span<const int> characters, AfterFnc1 after_fnc1)
        : characters_(characters), after_fnc1_(after_fnc1) {}

    std::optional<std::string> unpack() {
        take(1); // Whether a 2D part stands above.
        unpack_method();
        while (text_.ends_with(group_separator))
            text_.pop_back();
        return malformed_ ? std::nullopt : std::optional(text_);
    }

private:
    enum class Mode { numeric, alphanumeric, iso_646 };

    int bits_left() const { return static_cast<int>(characters_.size()) * character_bits - position_; }

    /// Bits past the end are 0.
    int peek(int count) const {
        int value = 0;
        for (int i = 0; i < count; ++i) {
            const int bit = position_ + i;
            const int character = i < bits_left() ? characters_[bit / character_bits] : 0;
            value = 2 * value + (character >> (character_bits - 1 - bit % character_bits) & 1);
        }
        return value;
    }

    int take(int count) {
        malformed_ = malformed_ || count > bits_left();
        const int value = peek(count);
        position_ += count;
        return value;
    }

    /// Takes the bits if they are next.
    bool accept(int bits, int count) {
        const bool found = count <= bits_left() && peek(count) == bits;
        position_ += found ? count : 0;
        return found;
    }

    void add_number(int value, std::size_t digits) {
        const std::string number = std::to_string(value);
        malformed_ = malformed_ || number.size() > digits;
        text_ += std::string(digits - std::min(digits, number.size()), '0') + number;
    }

    void add_item(int first_digit) {
        text_ += "01";
        add_number(first_digit, 1);
        for (int group = 0; group < 4; ++group)
            add_number(take(10), 3);
        text_ += check_digit(std::string_view(text_).substr(2));
    }

    void unpack_method() {
        constexpr int size_bits = 2;     // They repeat what the check character says.
        constexpr int variable_item = 9; // The first digit of goods that are sold by weight.
        if (accept(0b1, 1)) {
            take(size_bits);
            add_item(take(4));
            unpack_general();
        } else if (accept(0b00, 2)) {
            take(size_bits);
            unpack_general();
        } else if (accept(0b010, 3)) {
            const bool pounds = take(1) == 1;
            add_item(variable_item);
            unpack_short_weight(pounds);
        } else if (accept(0b0110, 4)) {
            const bool with_currency = take(1) == 1;
            take(size_bits);
            add_item(variable_item);
            unpack_price(with_currency);
        } else if (accept(0b0111, 4)) {
            const int date_kind = take(2);
            const bool pounds = take(1) == 1;
            add_item(variable_item);
            unpack_weight_and_date(pounds, date_kind);
        }
    }

    void unpack_short_weight(bool pounds) {
        constexpr int thousandths_from = 10000;
        const int weight = take(15);
        const bool thousandths = pounds && weight >= thousandths_from;
        text_ += thousandths ? "3203" : pounds ? "3202" : "3103";
        add_number(thousandths ? weight - thousandths_from : weight, 6);
        malformed_ = malformed_ || bits_left() != 0;
    }

    void unpack_price(bool with_currency) {
        text_ += with_currency ? "393" : "392";
        add_number(take(2), 1);
        if (with_currency)
            add_number(take(10), 3);
        unpack_general();
    }

    void unpack_weight_and_date(bool pounds, int date_kind) {
        constexpr int no_date = 100 * 12 * 32;
        const int weight = take(20);
        text_ += pounds ? "320" : "310";
        add_number(weight / 100000, 1);
        add_number(weight % 100000, 6);
        if (const int date = take(16); date != no_date) {
            add_number(11 + 2 * date_kind, 2);
            add_number(date / (12 * 32), 2);
            add_number(date / 32 % 12 + 1, 2);
            add_number(date % 32, 2);
        }
        malformed_ = malformed_ || bits_left() != 0;
    }

    /// Padding is a series of latches, cut short anywhere.
    void unpack_general() {
        while (!malformed_ && (mode_ == Mode::numeric ? unpack_numeric() : unpack_letter())) {
        }
    }

    void add_digit_or_fnc1(int value) {
        malformed_ = malformed_ || value > 10;
        text_ += value == 10 ? group_separator : static_cast<char>('0' + value);
    }

    /// False at the end of the data.
    bool unpack_numeric() {
        if (bits_left() < 4)
            return false;
        if (accept(0b0000, 4)) {
            mode_ = Mode::alphanumeric;
        } else if (bits_left() < 7) {
            add_digit_or_fnc1(take(4) - 1);
        } else {
            const int pair = take(7) - 8;
            add_digit_or_fnc1(pair / 11);
            add_digit_or_fnc1(pair % 11);
        }
        return true;
    }

    /// False at the end of the data.
    bool unpack_letter() {
        if (accept(0b000, 3))
            mode_ = Mode::numeric;
        else if (bits_left() < 5)
            return false;
        else if (accept(0b00100, 5))
            mode_ = mode_ == Mode::alphanumeric ? Mode::iso_646 : Mode::alphanumeric;
        else if (peek(1) == 0)
            unpack_digit_among_letters();
        else if (mode_ == Mode::alphanumeric)
            add_from("ABCDEFGHIJKLMNOPQRSTUVWXYZ*,-./", take(6) - 32);
        else if (peek(7) < 116)
            add_from("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz", take(7) - 64);
        else
            add_from("!\"%&'()*+,-./:;<=>?_ ", take(8) - 232);
        return true;
    }

    void unpack_digit_among_letters() {
        add_digit_or_fnc1(take(5) - 5);
        if (text_.back() == group_separator && after_fnc1_ == AfterFnc1::numeric)
            mode_ = Mode::numeric;
    }

    void add_from(std::string_view alphabet, std::size_t index) {
        malformed_ = malformed_ || index >= alphabet.size();
        text_ += malformed_ ? '?' : alphabet[index];
    }

    std::span<const int> characters_;
    AfterFnc1 after_fnc1_;
    int position_ = 0;
    Mode mode_ = Mode::numeric;
    std::string text_;
    bool malformed_ = false;
};

} // namespace

std::optional<std::string> unpack_expanded_data(std::span<const int> characters, AfterFnc1 after_fnc1) {
    if (std::any_of(characters.begin(), characters.end(), [](int c) { return c >> character_bits != 0; }))
        return std::nullopt;
    return Unpacker(characters, after_fnc1).unpack();
}

} // namespace guardbar::content
