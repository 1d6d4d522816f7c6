#include "input/files/read_image.hpp"
#include "platform/descriptor.hpp"
#include "platform/subprocess.hpp"
#include "support/picture_files.hpp"

#include <guardbar/scan_file.hpp>

#include <catch2/catch.hpp>
#include <fcntl.h>

#include <random>

using namespace guardbar;
using namespace guardbar::test;

TEST_CASE("A file that is cut short is read as far as it goes, with a warning") {
    const TempFolder folder;
    const cv::Mat bars = picture_of("036000291452");
    cv::Mat noise(bars.rows * 3, bars.cols, CV_8U);
    cv::RNG(1).fill(noise, cv::RNG::UNIFORM, 240, 256);
    bars.copyTo(noise.rowRange(0, bars.rows));
    const std::string png = encode_png(noise);
    const std::string pgm = "P5 " + std::to_string(noise.cols) + " " + std::to_string(noise.rows) + " 255\n" +
                            std::string(text_of({noise.data, noise.total()}));
    const std::string jpeg = read_bytes(fixture("one/grey.jpg"));
    const std::string gif = read_bytes(fixture("one/plain.gif"));

    for (const std::string& whole : {png, pgm, jpeg, gif}) {
        CAPTURE(whole.substr(0, 4));
        write_bytes(folder / "cut", whole.substr(0, whole.size() * 3 / 4));
        const Outcome outcome = run_guardbar({"scan", folder / "cut"});
        CHECK(outcome.out == "UPC-A:036000291452\n");
        CHECK_THAT(outcome.err, Catch::Contains("cut: warning: the file is cut short"));
        CHECK(outcome.status == 0);
    }
}

TEST_CASE("A file that ends in its header gives one line that names it") {
    const std::string name = GENERATE("one/grey.jpg", "one/palette.png", "one/fax.tif", "one/lossy.webp",
                                      "one/plain.gif", "one/runs.bmp", "one/phone.heic", "pages/three.pdf");
    const TempFolder folder;
    write_bytes(folder / "stub", read_bytes(fixture(name)).substr(0, 28));
    const Outcome outcome = run_guardbar({"scan", folder / "stub", fixture("one/grey.jpg")});
    CAPTURE(name);
    CHECK(outcome.status == 2);
    CHECK(lines_in(outcome.err).size() == 1);
    CHECK_THAT(outcome.err, Catch::Contains("stub: cannot read this"));
    CHECK_THAT(outcome.out, Catch::EndsWith("UPC-A:036000291452\n"));
}

TEST_CASE("A damaged file gives a picture or an Error, and nothing worse") {
    std::mt19937 random(7);
    int refused = 0;
    for (const char* name : {"progressive.jpg", "turned.jpg", "interlaced.png", "fax.tif", "tiled.tif",
                             "palette.tif", "clear.webp", "interlaced.gif", "runs.bmp", "binary.pbm"}) {
        const std::string whole = read_bytes(fixture("one/") + name);
        for (int round = 0; round < 40; ++round) {
            std::string file = whole.substr(0, round % 4 == 0 ? 1 + random() % whole.size() : whole.size());
            for (int i = 0; i < 3; ++i)
                file[random() % file.size()] = static_cast<char>(random());
            try {
                const cv::Mat grey = decode_image(bytes_of(file), Pixels::grey, {.max_pixels = 100'000});
                CHECK(grey.type() == CV_8U);
            } catch (const Error&) {
                ++refused;
            }
        }
    }
    CHECK(refused > 0);
}

TEST_CASE("A picture over the limit is refused, whatever its type") {
    for (const auto& entry : std::filesystem::directory_iterator(fixture("one")))
        CHECK_THROWS_WITH(scan_file(entry.path(), {}, {.max_pixels = 240 * 64 - 1}),
                          Catch::StartsWith(entry.path().string()) && Catch::Contains("over the limit"));
    CHECK_THROWS_WITH(scan_file(fixture("pages/three.pdf"), {}, {.max_pixels = 1000}),
                      Catch::Contains("over the limit"));
}

TEST_CASE("The limits have defaults and flags") {
    const Outcome huge = run_guardbar({"scan", "-"}, "P5 20000 20000 255\n....");
    CHECK(huge.status == 2);
    CHECK_THAT(huge.err, Catch::Contains("20000 x 20000 pixels is over the limit of 250 megapixels"));
    CHECK(run_guardbar({"scan", "--max-megapixels", "0.01", fixture("one/grey.jpg")}).status == 2);
    for (const char* document : {"pages/three.tif", "pages/three.pdf"}) {
        CHECK_THAT(run_guardbar({"scan", "--max-pages", "2", fixture(document)}).err,
                   Catch::Contains("more pages than the limit of 2"));
        CHECK(run_guardbar({"scan", "--max-pages", "3", fixture(document)}).status == 0);
    }
}

TEST_CASE("A stream that is no image is not read to its end") {
    CHECK_THROWS_WITH(scan_file("/dev/zero"), Catch::Contains("not an image"));
}

TEST_CASE("Without Poppler, a PDF's error says what to install") {
    const Outcome outcome =
        run({"env", "PATH=/nowhere", GUARDBAR_PROGRAM, "scan", fixture("pages/three.pdf")});
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains("install poppler-utils"));
}

TEST_CASE("Another program is stopped at its bounds") {
    using namespace std::chrono_literals;
    const Descriptor nothing(open("/dev/null", O_RDONLY));
    CHECK_THROWS_WITH(run_bounded({"sleep", "600"}, nothing.get(), {50ms, 1 << 30, 100}),
                      Catch::Contains("did not finish"));
    CHECK_THROWS_WITH(run_bounded({"yes"}, nothing.get(), {600s, 1 << 30, 100}),
                      Catch::Contains("more than was expected"));
}
