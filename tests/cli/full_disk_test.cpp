#include "support/picture_files.hpp"

#include <catch2/catch.hpp>

using namespace guardbar;
using namespace guardbar::test;

namespace {

/// Runs a line of shell in the folder. In it, $0 is the program and $1 a photo.
Outcome run_in_folder(const TempFolder& folder, const std::string& line) {
    const std::string photo = GUARDBAR_SOURCE_DIR "/samples/upc-a.jpg";
    return run({"sh", "-c", "cd \"$2\" && " + line, GUARDBAR_PROGRAM, photo, folder.path()});
}

} // namespace

TEST_CASE("A command fails when its standard output cannot be written") {
    const std::string command = GENERATE("scan \"$1\"", "scan --csv \"$1\"", "check 036000291452",
                                         "encode 036000291452", "render 036000291452");
    const Outcome outcome = run_in_folder(TempFolder(), "\"$0\" " + command + " >/dev/full");
    CAPTURE(command);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains("cannot write to standard output"));
}

TEST_CASE("A command that runs out of room fails, and leaves no part of a file") {
    const std::string command =
        GENERATE("scan --annotate . \"$1\"", "render 036000291452 -o label.pdf", "synth --count 2 --out .",
                 "synth --preset clean --frames 3 --video=clip.avi");
    const TempFolder folder;
    // Past this limit on the size of a file, writing fails as it does on a full disk.
    const Outcome outcome = run_in_folder(folder, "trap '' XFSZ && ulimit -f 2 && \"$0\" " + command);
    CAPTURE(command);
    CHECK(outcome.status == 2);
    CHECK_THAT(outcome.err, Catch::Contains("cannot write") && Catch::Contains("File too large"));
    CHECK(std::filesystem::is_empty(folder.path()));
}
