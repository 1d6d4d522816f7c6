#include "platform/ordered_jobs.hpp"
#include "support/picture_files.hpp"

#include <guardbar/scan_file.hpp>

#include <catch2/catch.hpp>
#include <sys/stat.h>

#include <atomic>

using namespace guardbar;
using namespace guardbar::test;
namespace fs = std::filesystem;

TEST_CASE("A folder is walked in order of name, past link loops and files that are not images", "[threads]") {
    const TempFolder folder;
    fs::create_directories(folder / "b/deep");
    const std::string first = write_picture(folder / "a.png", "036000291452");
    const std::string second = write_picture(folder / "b/deep/no-extension", "96385074");
    write_blank(folder / "c.png");
    write_bytes(folder / "notes.txt", "BMW parts");
    write_bytes(folder / "page.jpg", "<html>Not found</html>");
    fs::create_directory_symlink(folder.path(), folder / "b/loop");
    fs::create_symlink("self", folder / "self");
    REQUIRE(mkfifo((folder / "pipe.png").c_str(), 0600) == 0);

    const Outcome outcome = run_guardbar({"scan", folder.path()});
    CHECK(outcome.out == first + ": UPC-A:036000291452\n" + second + ": EAN-8:96385074\n");
    CHECK(lines_in(outcome.err).size() == 1);
    CHECK_THAT(outcome.err, Catch::Contains("page.jpg: warning: skipped"));
    CHECK(outcome.status == 0);
    CHECK_THAT(guardbar_on_terminal({"scan", folder.path()}),
               Catch::Contains("2 barcodes in 3 files, 1 with none, 2 other files skipped"));
}

TEST_CASE("--files-from takes a list however it was saved") {
    const TempFolder folder;
    const std::string can = write_picture(folder / "a can.png", "036000291452");
    const std::string gum = write_picture(folder / "gum.png", "96385074");
    const std::string windows = "\"" + can + "\"\r\n\r\n" + gum + " \r\n";
    std::string utf16 = "\xff\xfe";
    for (const char letter : windows)
        utf16.append({letter, '\0'});
    const std::vector<std::string> lists = {can + "\n" + gum, "\xef\xbb\xbf" + windows, utf16};
    for (const std::string& list : lists) {
        write_bytes(folder / "list", list);
        CHECK(run_guardbar({"scan", "--raw", "--files-from", folder / "list"}).out ==
              "036000291452\n96385074\n");
        CHECK(run_guardbar({"scan", "--raw", "--files-from", "-"}, list).out == "036000291452\n96385074\n");
    }
}

TEST_CASE("A list in a code page is named as the cause, unless the files are named in it too") {
    const TempFolder folder;
    write_picture(folder / "caf\u00e9", "036000291452");
    const std::string old_name = write_picture(folder / "th\xe9", "96385074");
    const Outcome outcome =
        run_guardbar({"scan", "--raw", "--files-from", "-"}, old_name + "\n" + folder / "caf\xe9");
    CHECK(outcome.out == "96385074\n");
    CHECK_THAT(outcome.err, Catch::Contains("line 2 of standard input is not UTF-8"));
    CHECK(outcome.status == 2);
}

TEST_CASE("An empty list and a folder without images give a warning") {
    const TempFolder folder;
    write_bytes(folder / "notes.txt", "a shopping list");
    for (const Outcome& outcome :
         {run_guardbar({"scan", "--files-from", "-"}), run_guardbar({"scan", folder.path()})}) {
        CHECK(outcome.err == "guardbar: warning: there was no image to scan\n");
        CHECK(outcome.status == 1);
    }
}

TEST_CASE("A result is printed while the list is still being written", "[threads]") {
    const TempFolder folder;
    REQUIRE(mkfifo((folder / "results").c_str(), 0600) == 0);
    // The list ends only once its first result has come back.
    const char* script = R"({ echo "$1"; head -n 1 "$2" >&2; true; } |
                            "$0" scan --raw --jobs 2 --files-from - >"$2")";
    const Outcome outcome = run({"timeout", "300", "sh", "-c", script, GUARDBAR_PROGRAM,
                                 fixture("one/grey.jpg"), folder / "results"});
    CHECK(outcome.err == "036000291452\n");
    CHECK(outcome.status == 0);
}

TEST_CASE("A file name that is not UTF-8 gives valid JSON, from which the file can be found") {
    const TempFolder folder;
    write_blank(folder / "caf\xe9");
    const nlohmann::json record = records_in(run_guardbar({"scan", "--json", folder.path()}).out).at(0);
    CHECK(record.at("file") == folder / "caf\uFFFD");
    CHECK_THAT(record.at("file_hex").get<std::string>(), Catch::EndsWith("2f636166e9"));
}

TEST_CASE("Pictures are drawn side by side", "[threads]") {
    const TempFolder folder;
    const Outcome outcome =
        run_guardbar({"scan", "--jobs=3", "--annotate", folder.path(), "--explain", folder.path(),
                      fixture("pages/three.tif"), fixture("one/grey.jpg")});
    CHECK(outcome.status == 0);
    CHECK(std::distance(fs::directory_iterator(folder.path()), {}) == 8);
}

TEST_CASE("The output is the same for any number of jobs", "[threads]") {
    const auto scan_with = [](const char* jobs) {
        return run_guardbar({"scan", "--json", jobs, fixture("one"), "missing.png", fixture("pages")});
    };
    const Outcome alone = scan_with("--jobs=1");
    const Outcome together = scan_with("--jobs=5");
    CHECK(lines_in(alone.out).size() > 35);
    CHECK(together.out == alone.out);
    CHECK(together.err == alone.err);
    CHECK(together.status == 2);
}

TEST_CASE("Any number of threads may scan files at once", "[threads]") {
    const std::vector<std::string> names = {"one/grey.jpg", "one/lossy.webp", "one/fax.tif"};
    map_in_order(
        4, 24, [&](std::size_t i) { return scan_file(fixture(names[i % 3]), {.effort = Effort::max}); },
        [](const std::vector<PageResult>& pages) {
            CHECK(pages.at(0).barcodes.at(0).text == "036000291452");
        });
}

TEST_CASE("Threads that scan a blurred photo get what one gets alone", "[threads]") {
    const auto scan_photo = [](std::size_t) {
        std::vector<std::pair<std::string, float>> reads;
        const std::vector<PageResult> pages = scan_file(GUARDBAR_SOURCE_DIR "/samples/blurred.jpg");
        for (const Barcode& code : pages.at(0))
            reads.emplace_back(code.text, code.confidence);
        return reads;
    };
    // The threads go first, so that it is they who fill any table that is made on first use.
    std::vector<decltype(scan_photo(0))> together;
    map_in_order(4, 4, scan_photo, [&](const auto& reads) { together.push_back(reads); });
    CHECK(together == std::vector(4, scan_photo(0)));
}

TEST_CASE("Jobs are delivered in order, and are not taken far ahead", "[threads]") {
    std::atomic<std::size_t> started = 0;
    std::size_t delivered = 0;
    std::size_t lead = 0;
    bool in_order = true;
    const auto work = [&](std::size_t index) {
        ++started;
        return index;
    };
    map_in_order(4, 5000, work, [&](std::size_t index) {
        lead = std::max(lead, started - delivered);
        in_order &= index == delivered++;
    });
    CHECK(in_order);
    CHECK(delivered == 5000);
    CHECK(lead <= 100);
}

TEST_CASE("A job that fails ends the run after the jobs before it", "[threads]") {
    std::size_t delivered = 0;
    const auto work = [](std::size_t index) { return index == 70 ? throw Error("seventy") : index; };
    CHECK_THROWS_WITH(map_in_order(4, 5000, work, [&](std::size_t) { ++delivered; }), "seventy");
    CHECK(delivered == 70);
}

TEST_CASE("Shared-out tasks are each run once, and the first failure among them is thrown", "[threads]") {
    const int workers = GENERATE(1, 4);
    std::vector<int> runs(300);
    share_out(workers, std::ssize(runs), [&](std::ptrdiff_t index) { ++runs[index]; });
    CHECK(runs == std::vector(300, 1));

    const auto fail_late = [](std::ptrdiff_t index) {
        if (index >= 70)
            throw Error(std::to_string(index));
    };
    CHECK_THROWS_WITH(share_out(workers, 300, fail_late), "70");
}
