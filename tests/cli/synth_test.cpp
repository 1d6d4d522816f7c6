#include "imaging/png_writer.hpp"
#include "input/files/read_image.hpp"
#include "support/program.hpp"

#include <guardbar/synth.hpp>

#include <catch2/catch.hpp>
#include <nlohmann/json.hpp>

#include <fstream>
#include <map>

namespace guardbar::test {
namespace {

using nlohmann::json;

std::vector<json> read_truth(const std::string& path) {
    std::vector<json> lines;
    std::ifstream file(path);
    for (std::string line; std::getline(file, line);)
        lines.push_back(json::parse(line));
    return lines;
}

std::map<std::string, std::string> folder_contents(const TempFolder& folder) {
    std::map<std::string, std::string> files;
    for (const auto& entry : std::filesystem::directory_iterator(folder.path()))
        files[entry.path().filename()] = read_bytes(entry.path());
    return files;
}

Outcome synth_into(const TempFolder& folder, std::vector<std::string> words) {
    words.insert(words.begin(), {"synth", "--out", folder.path()});
    return run_guardbar(words);
}

} // namespace

TEST_CASE("synth writes the same bytes for any number of jobs", "[threads]") {
    const std::string kind = GENERATE("--coco", "--video");
    const auto written = [&](const char* jobs) {
        const TempFolder folder;
        const Outcome outcome = synth_into(folder, {"--preset", "harsh", "--size=320x240", "--jobs", jobs,
                                                    kind, kind == "--coco" ? "-n12" : "-n2"});
        CHECK(outcome.status == 0);
        CHECK(outcome.err.empty());
        return folder_contents(folder);
    };
    const auto files = written("1");
    CHECK(files.size() == (kind == "--coco" ? 14 : 3));
    CHECK((files == written("5")));
}

TEST_CASE("the files hold the library's pixels and truth") {
    const TempFolder folder;
    REQUIRE(synth_into(folder, {"--count", "6", "--seed", "9", "--preset", "harsh"}).status == 0);
    const std::vector<json> truth = read_truth(folder / "truth.jsonl");
    REQUIRE(truth.size() == 6);
    for (std::size_t i = 0; i < truth.size(); ++i) {
        const SynthPhoto photo = synth_photo(synth_preset("harsh"), 9, i);
        const cv::Mat file = read_image(folder / truth[i]["file"].get<std::string>());
        CHECK(std::equal(photo.pixels.begin(), photo.pixels.end(), file.begin<std::uint8_t>(),
                         file.end<std::uint8_t>()));
        CHECK(truth[i]["barcodes"][0]["text"] == photo.barcodes.at(0).text);
        CHECK(truth[i]["barcodes"][0]["corners"][2][1] ==
              Approx(photo.barcodes[0].corners[2].y).margin(0.001));
        CHECK(truth[i]["effects"]["module_size"] == Approx(photo.effects.module_size).margin(0.001));
    }
}

TEST_CASE("effects take a value, a range or a range for a share") {
    const TempFolder folder;
    REQUIRE(
        synth_into(folder, {"-n20", "--noise", "2.5", "--angle", "-20:-10", "--wrap", "40:60@0.5"}).status ==
        0);
    int flat = 0;
    for (const json& line : read_truth(folder / "truth.jsonl")) {
        const json& effects = line["effects"];
        CHECK(effects["noise"] == 2.5);
        CHECK(effects["angle"] == Approx(-15).margin(5));
        CHECK((effects["wrap"] == 0 || effects["wrap"] == Approx(50).margin(10)));
        flat += effects["wrap"] == 0 ? 1 : 0;
    }
    CHECK(flat == Approx(10).margin(7));
}

TEST_CASE("a cut-off code may be read, and one with a wrong check digit may not") {
    const TempFolder folder;
    REQUIRE(synth_into(folder, {"--data", "036000291452", "--cut-off", "1", "--coco"}).status == 0);
    json line = read_truth(folder / "truth.jsonl").at(0);
    CHECK(line["barcodes"].empty());
    CHECK(line["also"] == json::array({"036000291452"}));
    const json box = json::parse(read_bytes(folder / "annotations.json"))["annotations"].at(0)["bbox"];
    CHECK(std::min(box[0].get<double>(), box[1].get<double>()) >= -0.01);
    CHECK(box[0].get<double>() + box[2].get<double>() <= 640.01);

    REQUIRE(synth_into(folder, {"--data", "036000291452", "--wrong-check", "1"}).status == 0);
    line = read_truth(folder / "truth.jsonl").at(0);
    CHECK(line["barcodes"].empty());
    CHECK(line["also"].empty());
    CHECK_THAT(line["wrong_check"][0]["text"], Catch::Matches("03600029145[^2]"));
}

TEST_CASE("COCO annotations point to their images and categories") {
    const TempFolder folder;
    REQUIRE(synth_into(folder, {"-n2", "--preset", "clean", "--formats", "ean-13", "--coco"}).status == 0);
    const json coco = json::parse(read_bytes(folder / "annotations.json"));
    const json& annotation = coco["annotations"].at(1);
    CHECK(annotation["image_id"] == coco["images"].at(1)["id"]);
    CHECK(coco["categories"].at(annotation["category_id"].get<int>() - 1)["name"] == "EAN-13");
    CHECK(annotation["bbox"][2] == Approx(95 * 3));
    CHECK(annotation["area"] == Approx(95 * 3 * annotation["bbox"][3].get<double>()).epsilon(0.001));
    CHECK(annotation["segmentation"][0].size() == 8);
}

TEST_CASE("the user's pictures go behind the codes, and a bad one is left out") {
    const TempFolder pictures;
    const TempFolder folder;
    write_bytes(pictures / "dark.png", encode_png(cv::Mat(30, 2000, CV_8U, cv::Scalar(40))));
    write_bytes(pictures / "broken.jpg", "not a picture");
    const Outcome outcome = synth_into(
        folder, {"--preset", "clean", "--brightness", "1", "--codes", "0", "--background", pictures.path()});
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains("broken.jpg"));
    CHECK(read_image(folder / "000000.png").at<std::uint8_t>(100, 100) == 40);
}

TEST_CASE("one clip has its truth beside it") {
    const TempFolder folder;
    REQUIRE(run_guardbar({"synth", "--video", folder / "clip.mp4", "--frames", "5"}).status == 0);
    CHECK(read_truth(folder / "clip.mp4.jsonl").at(0)["frames"].size() == 5);
    CHECK(folder_contents(folder).size() == 2);
}

TEST_CASE("synth refuses bad options in one line and writes nothing") {
    const auto [option, value, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"--defocus", "much", "--defocus takes"},
        {"--defocus", "2:1", "the lower figure first"},
        {"--size", "640", "--size takes"},
        {"--preset", "studio", "unknown preset"},
        {"--count", "-1", "1 or more"},
        {"--module-size", "30", "no room"},
        {"--data", "036000291453", "check digit"},
        {"--video", "clip.gif", "must end in"},
    }));
    const TempFolder folder;
    const Outcome outcome = synth_into(folder, {option, value});
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains(cause));
    CHECK(std::count(outcome.err.begin(), outcome.err.end(), '\n') == 1);
    CHECK(folder_contents(folder).empty());
}

} // namespace guardbar::test
