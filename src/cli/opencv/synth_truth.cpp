#include "cli/opencv/synth_truth.hpp"

#include "imaging/imgproc.hpp"
#include "reader/format_list.hpp"

#include "draw/synth/effects.hpp"

#include <nlohmann/json.hpp>

#include <cmath>

namespace guardbar::cli {
namespace {

using TruthJson = nlohmann::ordered_json;

double to_thousandths(double value) {
    return std::round(value * 1000) / 1000;
}

std::string compact(const TruthJson& json) {
    return json.dump(-1, ' ', false, TruthJson::error_handler_t::replace);
}

TruthJson codes_truth(const std::vector<SynthCode>& codes) {
    TruthJson list = TruthJson::array();
    for (const SynthCode& code : codes) {
        TruthJson corners = TruthJson::array();
        for (const Point corner : code.corners)
            corners.push_back({to_thousandths(corner.x), to_thousandths(corner.y)});
        list.push_back({{"format", to_string(code.format)},
                        {"text", code.text},
                        {"addon", code.addon},
                        {"corners", corners},
                        {"angle", to_thousandths(code.angle)}});
    }
    return list;
}

TruthJson photo_truth(const SynthPhoto& photo) {
    TruthJson also = TruthJson::array();
    for (const SynthCode& code : photo.cut_off)
        also.push_back(code.text);
    TruthJson effects;
    for (const synth::Effect& effect : synth::effect_table) {
        std::string key = effect.name;
        std::replace(key.begin(), key.end(), '-', '_');
        const float value = photo.effects.*effect.value;
        effects[key] = effect.whole ? TruthJson(static_cast<int>(value)) : TruthJson(to_thousandths(value));
    }
    return {{"barcodes", codes_truth(photo.barcodes)},
            {"also", also},
            {"cut_off", codes_truth(photo.cut_off)},
            {"wrong_check", codes_truth(photo.wrong_check)},
            {"effects", effects}};
}

int coco_category(Format format) {
    return static_cast<int>(format) + 1;
}

// The outline of the part that is in the picture, which for a cut-off code has more than four corners.
TruthJson coco_outline(const SynthCode& code, const SynthPhoto& photo) {
    const auto width = static_cast<float>(photo.width);
    const auto height = static_cast<float>(photo.height);
    std::vector<cv::Point2f> corners;
    for (const Point corner : code.corners)
        corners.emplace_back(corner.x, corner.y);
    std::vector<cv::Point2f> visible;
    const float area = imgproc().intersect_convex(
        corners, std::vector<cv::Point2f>{{0, 0}, {width, 0}, {width, height}, {0, height}}, visible, true);
    if (visible.empty())
        return {};
    TruthJson polygon;
    cv::Point2f least = visible[0];
    cv::Point2f most = least;
    for (const cv::Point2f& point : visible) {
        polygon.push_back(to_thousandths(point.x));
        polygon.push_back(to_thousandths(point.y));
        least = {std::min(least.x, point.x), std::min(least.y, point.y)};
        most = {std::max(most.x, point.x), std::max(most.y, point.y)};
    }
    return {{"segmentation", TruthJson::array({polygon})},
            {"area", to_thousandths(area)},
            {"bbox",
             {to_thousandths(least.x), to_thousandths(least.y), to_thousandths(most.x - least.x),
              to_thousandths(most.y - least.y)}}};
}

void append_element(std::string& list, const TruthJson& element) {
    list += (list.empty() ? "\n" : ",\n") + compact(element);
}

} // namespace

std::string truth_line(const SynthItem& item, bool is_clip) {
    const SynthPhoto& first = item.frames.front();
    TruthJson line = {{"file", item.file},
                      {"width", first.width},
                      {"height", first.height},
                      {"seed", item.seed},
                      {"index", item.index}};
    line.update(photo_truth(first));
    if (is_clip) {
        line["fps"] = synth_frames_per_second;
        for (const SynthPhoto& frame : item.frames)
            line["frames"].push_back(photo_truth(frame));
    }
    return compact(line) + '\n';
}

void CocoAnnotations::add(const SynthItem& item) {
    const SynthPhoto& photo = item.frames.front();
    const std::uint64_t image_id = item.index + 1;
    append_element(
        images_,
        {{"id", image_id}, {"file_name", item.file}, {"width", photo.width}, {"height", photo.height}});
    // A detector should find bars whether or not they can be read.
    for (const std::vector<SynthCode>* codes : {&photo.barcodes, &photo.cut_off, &photo.wrong_check})
        for (const SynthCode& code : *codes) {
            const TruthJson outline = coco_outline(code, photo);
            if (outline.is_null())
                continue;
            TruthJson annotation = {{"id", ++annotation_count_},
                                    {"image_id", image_id},
                                    {"category_id", coco_category(code.format)},
                                    {"iscrowd", 0}};
            annotation.update(outline);
            annotation["attributes"] = {
                {"text", code.text}, {"addon", code.addon}, {"readable", codes == &photo.barcodes}};
            append_element(annotations_, annotation);
        }
}

std::string CocoAnnotations::document() const {
    std::string categories;
    for (const Format format : list_of(Formats::all())) {
        append_element(
            categories,
            {{"id", coco_category(format)}, {"name", to_string(format)}, {"supercategory", "barcode"}});
    }
    return R"({"info":{"description":"guardbar synth"},"licenses":[],"categories":[)" + categories +
           "],\n\"images\":[" + images_ + "],\n\"annotations\":[" + annotations_ + "]}\n";
}

} // namespace guardbar::cli
