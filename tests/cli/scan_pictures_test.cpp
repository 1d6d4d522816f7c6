#include "input/files/read_image.hpp"
#include "support/program.hpp"

#include <catch2/catch.hpp>

#include <set>

using namespace guardbar;
using namespace guardbar::test;
namespace fs = std::filesystem;

namespace {

using Names = std::set<std::string>;

const std::string sample_label = GUARDBAR_SOURCE_DIR "/samples/label.png";

Names names_in(const fs::path& folder) {
    Names names;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder))
        names.insert(entry.path().filename().string());
    return names;
}

std::string copy_of_label(const fs::path& path) {
    fs::create_directories(path.parent_path());
    fs::copy_file(sample_label, path);
    return path.string();
}

} // namespace

TEST_CASE("Pictures are written without changing what scan prints") {
    const TempFolder folder;
    const Outcome drawn = run_guardbar(
        {"scan", "--json", sample_label, "--annotate", folder / "new/a", "--explain", folder / "e"});
    CHECK(drawn.status == 0);
    CHECK(drawn.err.empty());
    CHECK(drawn.out == run_guardbar({"scan", "--json", sample_label}).out);
    CHECK(read_image(folder / "new/a/label.annotated.png").size() == read_image(sample_label).size());
    CHECK(read_image(folder / "e/label.explained.png").cols >= 1400);
}

TEST_CASE("Each image gets a name of its own inside the folder, and a bad file gets none") {
    const TempFolder folder;
    write_bytes(folder / "empty.png", "");
    const Outcome outcome = run_guardbar(
        {"scan", "--annotate", folder / "out", copy_of_label(folder / "x/a.png"),
         copy_of_label(folder / "y/A.jpg"), copy_of_label(folder / "..b\n.png"), folder / "empty.png", "-"},
        read_bytes(sample_label));
    CHECK(outcome.status == 2);
    CHECK(names_in(folder / "out") ==
          Names{"a.annotated.png", "A-2.annotated.png", "b.annotated.png", "stdin.annotated.png"});
}

TEST_CASE("The pages of a document are numbered") {
    const TempFolder folder;
    run_guardbar({"render", "036000291452", "96385074", "-o", folder / "roll.pdf"});
    CHECK(run_guardbar({"scan", folder / "roll.pdf", "--annotate", folder / "out"}).status == 0);
    CHECK(names_in(folder / "out") == Names{"roll.page-1.annotated.png", "roll.page-2.annotated.png"});
}

TEST_CASE("A second run into the scanned folder replaces its pictures and does not scan them") {
    const TempFolder folder;
    copy_of_label(folder / "a.png");
    const std::vector<std::string> words = {"scan", folder / "", "--annotate", folder / ""};
    const std::string first = run_guardbar(words).out;
    write_bytes(folder / "a.annotated.png", read_bytes(sample_label));
    CHECK(run_guardbar(words).out == first);
    CHECK(names_in(folder.path()) == Names{"a.png", "a.annotated.png"});
    CHECK(read_bytes(folder / "a.annotated.png") != read_bytes(sample_label));
}

TEST_CASE("A picture overwrites no input and follows no link") {
    const TempFolder folder;
    const std::string photo = copy_of_label(folder / "a.png");
    std::string kept = copy_of_label(folder / "out/a.annotated.png");
    const auto scan_photo_with = [&](std::vector<std::string> words, const std::string& input = "") {
        words.insert(words.begin(), {"scan", "--annotate", folder / "out", photo});
        CHECK(run_guardbar(words, input).status == 0);
    };
    SECTION("named") {
        scan_photo_with({kept});
    }
    SECTION("in a list") {
        write_bytes(folder / "list", kept);
        scan_photo_with({"--files-from", folder / "list"});
    }
    SECTION("in a piped list") {
        scan_photo_with({"--files-from", "-"}, kept);
    }
    SECTION("behind a link") {
        fs::rename(kept, folder / "elsewhere.png");
        fs::create_symlink(folder / "elsewhere.png", kept);
        scan_photo_with({});
    }
    CHECK(read_bytes(kept) == read_bytes(sample_label));
    CHECK(fs::exists(folder / "out/a-2.annotated.png"));
}

TEST_CASE("A folder that cannot be made is an error") {
    const Outcome outcome = run_guardbar({"scan", sample_label, "--explain", sample_label});
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains("cannot make the folder " + sample_label));
}
