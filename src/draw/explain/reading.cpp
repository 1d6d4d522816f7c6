#include "draw/explain/reading.hpp"

#include "reader/linear/symbologies/retail_encode.hpp"
#include "reader/linear/symbologies/symbology.hpp"

#include <guardbar/numbers.hpp>

#include <algorithm>
#include <cmath>

namespace guardbar::explain {
namespace {

std::vector<MeasuredRun> measure_runs(const LineTrace& line) {
    std::vector<MeasuredRun> runs;
    for (std::size_t i = 1; i < line.edges.size(); ++i) {
        const float span = line.edges.back() - line.edges.front();
        const float measured = span > 0 ? (line.edges[i] - line.edges[i - 1]) * line.modules / span : 0;
        runs.push_back({line.edges[i - 1], line.edges[i], measured,
                        measured > 0 ? std::max(1, static_cast<int>(std::lround(measured))) : 0});
    }
    return runs;
}

// Each character is measured by its own length, as perspective and curves change the module along a symbol.
void add_characters(Reading& reading, const std::vector<symbology::RetailCharacter>& characters) {
    if (reading.runs.size() < symbology::joined_widths(characters).size())
        return;
    std::size_t first = 0;
    for (const symbology::RetailCharacter& character : characters) {
        const std::string& widths = character.widths;
        const CharacterSpan span{reading.runs[first].from, reading.runs[first + widths.size() - 1].to,
                                 character.digit, character.set};
        float modules = 0;
        for (const char width : widths)
            modules += static_cast<float>(width - '0');
        for (const char width : widths) {
            MeasuredRun& run = reading.runs[first++];
            run.modules = width - '0';
            run.measured = (run.to - run.from) * modules / (span.to - span.from);
        }
        reading.characters.push_back(span);
    }
}

std::string implied_digits(const CheckedNumber& number,
                           const std::vector<symbology::RetailCharacter>& characters) {
    const std::string& text = number.text;
    if (number.format != Format::ean_13 && number.format != Format::upc_e)
        return "";
    std::string sets = "The sets ";
    for (std::size_t i = 1; i <= 6; ++i)
        sets += characters[i].set;
    if (number.format == Format::ean_13)
        return sets + " give the first digit, " + text.front() + '.';
    return sets + " give the first digit, " + text.front() + ", and the check digit, " + text.back() +
           ". In full the number is " + number.sum.digits + text.back() + '.';
}

std::string check_working(const CheckedNumber& number) {
    const CheckSum& sum = number.sum;
    std::array<std::string, 2> terms;
    for (std::size_t i = 0; i < sum.digits.size(); ++i) {
        std::string& term = terms.at((sum.digits.size() - i) % 2);
        term.append(term.empty() ? "" : "+").append(1, sum.digits[i]);
    }
    return "3 x (" + terms[1] + ") + (" + terms[0] + ") = " + std::to_string(3 * sum.odd_sum) + " + " +
           std::to_string(sum.even_sum) + " = " + std::to_string(sum.total()) + ", which " +
           std::to_string(sum.check_digit()) + " makes up to " +
           std::to_string(sum.total() + sum.check_digit()) + ". The bars say " + number.text.back() +
           (number.verdict == Verdict::valid ? ": valid." : ": invalid.");
}

std::string other_check(Format format, bool check_ok) {
    if (!check_ok)
        return "The check character does not match the data.";
    if (symbology::row_of(format).check == symbology::Check::none)
        return "This format needs no check character, so more scanlines must agree.";
    return "The check sum in the bars matches the data.";
}

} // namespace

Reading interpret_line(const LineTrace& line) {
    Reading reading{measure_runs(line)};
    if (!line.format || line.text.empty())
        return reading;
    if (!retail.contains(*line.format)) {
        reading.check = other_check(*line.format, line.check_ok);
        return reading;
    }
    const CheckedNumber number = check_number(line.text, line.format);
    const std::vector<symbology::RetailCharacter> characters =
        symbology::encode_retail(number.format, number.text);
    add_characters(reading, characters);
    reading.implied = implied_digits(number, characters);
    reading.check = check_working(number);
    return reading;
}

} // namespace guardbar::explain
