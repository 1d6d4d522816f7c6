#include "reader/content/gtin.hpp"

namespace guardbar::content {

char check_digit(std::string_view body) {
    int sum = 0;
    int weight = 3;
    for (auto digit = body.rbegin(); digit != body.rend(); ++digit, weight = 4 - weight)
        sum = (sum + weight * (*digit - '0')) % 10;
    return static_cast<char>('0' + (10 - sum) % 10);
}

bool has_valid_check_digit(std::string_view number) {
    return !number.empty() && check_digit(number.substr(0, number.size() - 1)) == number.back();
}

std::string expand_upc_e(std::string_view upc_e) {
    const std::string digits(upc_e);
    const char rule = digits.at(6);
    if (rule <= '2')
        return digits.substr(0, 3) + rule + "0000" + digits.substr(3, 3) + digits.at(7);
    if (rule == '3')
        return digits.substr(0, 4) + "00000" + digits.substr(4, 2) + digits.at(7);
    if (rule == '4')
        return digits.substr(0, 5) + "00000" + digits[5] + digits.at(7);
    return digits.substr(0, 6) + "0000" + rule + digits.at(7);
}

std::optional<std::string> compress_upc_a(std::string_view upc_a) {
    const std::string digits(upc_a);
    if (digits.at(0) > '1')
        return std::nullopt;
    // In the standard's order, which settles the numbers that two rules could shorten.
    for (const std::string& body : {digits.substr(0, 3) + digits.substr(8, 3) + digits[3],
                                    digits.substr(0, 4) + digits.substr(9, 2) + '3',
                                    digits.substr(0, 5) + digits[10] + '4', digits.substr(0, 6) + digits[10]})
        if (expand_upc_e(body + digits.at(11)) == digits)
            return body + digits[11];
    return std::nullopt;
}

} // namespace guardbar::content
