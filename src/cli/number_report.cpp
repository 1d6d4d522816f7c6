#include "cli/number_report.hpp"

#include "numbers/digits.hpp"

#include <array>
#include <sstream>

namespace guardbar::cli {
namespace {

std::string number_parts(const CheckedNumber& number) {
    const std::string& text = number.text;
    const std::string check = "check digit " + text.substr(text.size() - 1);
    if (number.format == Format::upc_a) {
        const std::optional<std::string> short_form = upc_a_to_upc_e(text);
        return "number system " + text.substr(0, 1) + ", manufacturer " + text.substr(1, 5) + ", item " +
               text.substr(6, 5) + ", " + check + (short_form ? ", UPC-E " + *short_form : "");
    }
    if (number.format == Format::upc_e)
        return check + ", UPC-A " + upc_e_to_upc_a(text);
    // 9790 is for printed music.
    const bool is_book = text.starts_with("978") || (text.starts_with("979") && text[3] != '0');
    return number.format == Format::ean_13 && is_book ? check + ", ISBN" : check;
}

std::string every_other_digit(const std::string& digits, std::size_t first) {
    std::string sum;
    for (std::size_t i = first; i < digits.size(); i += 2)
        sum.append(sum.empty() ? "" : " + ").append(1, digits[i]);
    return sum;
}

} // namespace

std::string whole_text(const CheckedNumber& number) {
    return number.addon.empty() ? number.text : number.text + '+' + number.addon;
}

std::string describe_number(const CheckedNumber& number) {
    constexpr std::array<const char*, 4> verdicts = {"VALID", "INVALID", "COMPLETED", "RECOVERED"};
    const std::string detail = number.verdict != Verdict::invalid
                                   ? number_parts(number)
                                   : "the check digit should be " + std::to_string(number.sum.check_digit()) +
                                         ", as in " + numbers::corrected(number);
    return whole_text(number) + "  " + verdicts.at(static_cast<std::size_t>(number.verdict)) + "  " +
           numbers::number_format_name(number.format) + "  " + detail;
}

std::string describe_steps(const CheckedNumber& number) {
    const CheckSum& sum = number.sum;
    const std::size_t first_odd = (sum.digits.size() + 1) % 2;
    std::ostringstream steps;
    if (number.format == Format::upc_e)
        steps << "  expanded     " << sum.digits << '\n';
    if (first_odd != 0)
        steps << "  places count from the right, without the check digit\n";
    steps << "  odd sum x 3  (" << every_other_digit(sum.digits, first_odd) << ") x 3 = " << 3 * sum.odd_sum
          << "\n  even sum     " << every_other_digit(sum.digits, 1 - first_odd) << " = " << sum.even_sum
          << "\n  total        " << 3 * sum.odd_sum << " + " << sum.even_sum << " = " << sum.total()
          << "\n  check digit  " << sum.total() + sum.check_digit() << " - " << sum.total() << " = "
          << sum.check_digit() << '\n';
    return steps.str();
}

ExitStatus status_of(const CheckedNumber& number) {
    return number.verdict == Verdict::invalid ? ExitStatus::nothing : ExitStatus::found;
}

} // namespace guardbar::cli
