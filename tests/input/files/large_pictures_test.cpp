#include "draw/synth/jpeg_round_trip.hpp"
#include "input/files/read_image.hpp"
#include "input/images/colour.hpp"
#include "support/picture_files.hpp"

#include <catch2/catch.hpp>
#include <opencv2/imgproc.hpp>

namespace guardbar::test {
namespace {

/// Three labels on grainy paper, on enough pixels for three threads.
std::string large_jpeg() {
    cv::Mat1b paper(1700, 1900);
    cv::RNG(1).fill(paper, cv::RNG::NORMAL, 200, 4);
    int top = 40;
    for (const std::string number : {"036000291452", "96385074", "4006381333931"}) {
        const cv::Mat label = picture_of(number);
        label.copyTo(paper(cv::Rect({top, top}, label.size())));
        top += 700;
    }
    SynthPhoto photo{paper.cols, paper.rows, {paper.begin(), paper.end()}};
    synth::jpeg_round_trip(photo, 80);
    return {photo.jpeg.begin(), photo.jpeg.end()};
}

double distance_between(const Raster& one, const cv::Mat& other) {
    return cv::norm(mat_of(one), other, cv::NORM_INF);
}

} // namespace

TEST_CASE("Threads change neither the pixels of a JPEG nor its warning", "[threads]") {
    std::string bytes = large_jpeg();
    const double share = GENERATE(1.0, 0.8, 0.2);
    bytes.resize(static_cast<std::size_t>(share * static_cast<double>(bytes.size())));
    const ImageFile file({.bytes = bytes_of(bytes)});
    const Page alone = file.read(0, Pixels::grey);
    CHECK(alone.warning.empty() == (share == 1));
    for (const int threads : {2, 3, 16}) {
        const Page shared = file.read(0, Pixels::grey, threads);
        CHECK(distance_between(shared.pixels, mat_of(alone.pixels)) == 0);
        CHECK(shared.warning == alone.warning);
    }
}

TEST_CASE("A lone picture gives the same output on any number of cores", "[threads]") {
    const TempFolder folder;
    write_bytes(folder / "large.jpg", large_jpeg());
    const auto scan_with = [&](const std::string& jobs) {
        return run_guardbar({"scan", "--json", "--formats=all", jobs, folder / "large.jpg"}).out;
    };
    const std::string alone = scan_with("--jobs=1");
    CHECK(records_in(alone).at(0).at("barcodes").size() == 3);
    CHECK(scan_with("--jobs=3") == alone);
}

TEST_CASE("A large colour PNG gives the planes that it would give if it were held whole", "[sweep]") {
    const int channels = GENERATE(3, 4);
    cv::Mat picture(4000, 4000, CV_8UC(channels), cv::Scalar(40, 90, 220, 255));
    picture(cv::Rect(100, 3000, 500, 900)) = cv::Scalar(200, 30, 10, GENERATE(255, 100));
    const std::string bytes = encode_png(picture, {.fast = true});
    const ImageFile file({.bytes = bytes_of(bytes)});
    const Page whole = file.read(0, Pixels::colour);
    const Page page = file.read(0, Pixels::grey);
    CHECK(distance_between(page.pixels, mat_of(bgr_to_grey(whole.pixels))) == 0);
    const std::vector<Raster> planes = page.chroma();
    const std::vector<Raster> expected = whole.chroma();
    REQUIRE(planes.size() == 2);
    for (const int plane : {0, 1})
        CHECK(distance_between(planes[plane], mat_of(expected.at(plane))) == 0);
}

TEST_CASE("A large colour PNG that is cut short is read as far as it goes", "[sweep]") {
    std::string bytes = encode_png(cv::Mat(4000, 4000, CV_8UC3, cv::Scalar::all(20)), {.fast = true});
    bytes.resize(bytes.size() / 2);
    const ImageFile file({.bytes = bytes_of(bytes)});
    const Page page = file.read(0, Pixels::grey);
    CHECK(page.warning == truncated_warning);
    CHECK(*page.pixels.row(1900) == 20);
    CHECK(*page.pixels.row(2100) == 128);
    CHECK(page.chroma().size() == 2);
}

TEST_CASE("A colour plane is stretched as OpenCV stretches it") {
    cv::Mat1b plane(23, 31);
    cv::RNG(1).fill(plane, cv::RNG::UNIFORM, 0, 256);
    const cv::Size size(plane.cols * GENERATE(1, 2, 4), plane.rows * GENERATE(1, 2));
    cv::Mat expected;
    cv::resize(plane, expected, size, 0, 0, cv::INTER_LINEAR);
    CHECK(distance_between(stretched(raster_of(plane), size), expected) <= 1);
}

} // namespace guardbar::test
