#include "cli/opencv/synth_options.hpp"

#include "imaging/imgproc.hpp"

#include "cli/opencv/option_values.hpp"
#include "draw/synth/effects.hpp"
#include "input/files/read_image.hpp"
#include "input/images/file_type.hpp"
#include "text/terminal_text.hpp"

#include <charconv>
#include <iostream>

namespace guardbar::cli {
namespace {

// Backgrounds stay in memory, at about 0.7 MB each for the default size.
constexpr std::size_t most_backgrounds = 1000;
constexpr double background_detail = 1.5; // times the photo's size, as only a part of one is shown

Range parse_range(const std::string& option, std::string_view text) {
    const auto number = [&](std::string_view digits) {
        float value = 0;
        const auto [end, failure] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (failure != std::errc() || end != digits.data() + digits.size())
            throw Error("--" + option + " takes N, LOW:HIGH or LOW:HIGH@SHARE, not '" + std::string(text) +
                        "'");
        return value;
    };
    const std::string_view span = text.substr(0, text.find('@'));
    const std::size_t colon = span.find(':');
    const float low = number(span.substr(0, colon));
    return {low, colon == std::string_view::npos ? low : number(span.substr(colon + 1)),
            span.size() == text.size() ? 1 : number(text.substr(span.size() + 1))};
}

std::vector<std::filesystem::path> background_files(const std::vector<std::string>& paths) {
    std::vector<std::filesystem::path> files;
    for (const std::string& path : paths) {
        if (!std::filesystem::is_directory(path)) {
            files.emplace_back(path);
            continue;
        }
        for (const auto& entry : std::filesystem::recursive_directory_iterator(path))
            if (entry.is_regular_file() && has_image_extension(entry.path().filename().string()))
                files.push_back(entry.path());
    }
    std::sort(files.begin(), files.end()); // the order of a folder differs between machines
    if (files.size() > most_backgrounds) {
        std::cerr << "guardbar: using " << most_backgrounds << " of the " << files.size() << " backgrounds\n";
        for (std::size_t i = 0; i < most_backgrounds; ++i)
            files[i] = files[i * files.size() / most_backgrounds];
        files.resize(most_backgrounds);
    }
    return files;
}

} // namespace

void describe_synth_options(po::options_description& options, const char* default_preset) {
    const auto text = [](const char* name) { return po::value<std::string>()->value_name(name); };
    const auto texts = [](const char* name) {
        return po::value<std::vector<std::string>>()->value_name(name);
    };
    const auto share = [] { return po::value<float>()->value_name("SHARE"); };
    auto add = options.add_options();
    add("preset", text("NAME")->default_value(default_preset),
        "clean, phone, webcam, harsh, crisp, low, tight, tiny, resized, transparent, stacked, dithered or "
        "specked");
    add("size", text("WxH")->default_value("640x480"), "of each picture");
    add("formats", text("LIST"), "formats to draw, 'retail' (the default), 'linear', '2d' or 'all'");
    add("data", texts("DATA"), "draw this value, not random ones; repeatable");
    add("length", text("R"), "characters of data, where the format allows");
    add("codes", text("R"), "codes in a picture");
    add("addons", share(), "of retail codes, those with an add-on");
    add("empty", share(), "of pictures, those with no code");
    add("wrong-check", share(), "of pictures, those with a wrong check digit");
    add("cut-off", share(), "of pictures, those with codes over the border");
    add("background", texts("PATH"), "your own picture, or a folder; repeatable");
    for (const synth::Effect& effect : synth::effect_table)
        add(effect.name, text("R"), effect.help);
}

SynthOptions read_synth_options(const po::variables_map& given) {
    SynthOptions options = synth_preset(given["preset"].as<std::string>());
    const auto read_range = [&](const std::string& name, Range& range) {
        if (given.count(name) != 0)
            range = parse_range(name, given[name].as<std::string>());
    };
    const auto read_share = [&](const char* name) {
        return given.count(name) != 0 ? given[name].as<float>() : 0;
    };
    const cv::Size size = parse_picture_size(given["size"].as<std::string>());
    options.width = size.width;
    options.height = size.height;
    if (given.count("data") != 0) {
        options.data = given["data"].as<std::vector<std::string>>();
        options.formats = default_formats;
    }
    if (given.count("formats") != 0)
        options.formats = parse_formats(given["formats"].as<std::string>());
    read_range("length", options.length);
    read_range("codes", options.codes);
    options.addon_share = read_share("addons");
    options.empty_share = read_share("empty");
    options.wrong_check_share = read_share("wrong-check");
    options.cut_off_share = read_share("cut-off");
    for (const synth::Effect& effect : synth::effect_table)
        read_range(effect.name, options.effects.*effect.range);
    synth::check_options(options);
    return options;
}

Backgrounds load_backgrounds(const po::variables_map& given, cv::Size photo) {
    Backgrounds backgrounds;
    if (given.count("background") == 0)
        return backgrounds;
    for (const auto& file : background_files(given["background"].as<std::vector<std::string>>())) {
        try {
            cv::Mat picture = read_image(file);
            const double scale = background_detail * std::max(1.0 * photo.width / picture.cols,
                                                              1.0 * photo.height / picture.rows);
            if (scale < 1)
                imgproc().resize(picture, picture, {}, scale, scale, cv::INTER_AREA);
            backgrounds.pictures.push_back(picture);
        } catch (const Error& error) {
            std::cerr << "guardbar: " << printable(error.what()) << '\n';
            backgrounds.all_read = false;
        }
    }
    if (backgrounds.pictures.empty())
        throw Error("--background names no picture that can be read");
    return backgrounds;
}

} // namespace guardbar::cli
