#include "support/picture_files.hpp"

#include <catch2/catch.hpp>

using namespace guardbar;
using namespace guardbar::test;

TEST_CASE("A path with no command is scanned") {
    const std::string photo = fixture("one/grey.jpg");
    CHECK(run_guardbar({photo}).out == "UPC-A:036000291452\n");
    CHECK(run_guardbar({"-q", "--raw", photo}).out == "036000291452\n");
    CHECK_THAT(run_guardbar({"missing.jpg"}).err, Catch::Contains("missing.jpg: No such file"));
    CHECK(run_guardbar({"help", "scan"}).out == run_guardbar({"scan", "--help"}).out);
}

TEST_CASE("scan points to watch for a video, a camera or a stream") {
    using namespace std::string_literals;
    const TempFolder folder;
    std::string packets;
    for (int i = 0; i < 8; ++i)
        packets += 'G' + std::string(187, '\xff');
    for (const std::string& start :
         {"\0\0\0\30ftypisom\0\0\2\0isommp41"s, "\x1a\x45\xdf\xa3\x9f"s, "RIFF\0\1\0\0AVI LIST"s, packets}) {
        write_bytes(folder / "clip", start);
        const Outcome outcome = run_guardbar({"scan", folder / "clip"});
        CHECK_THAT(outcome.err, Catch::Contains("clip: not an image but a video; 'guardbar watch'"));
        CHECK(outcome.status == 2);
    }
    for (const char* source : {"/dev/video99", "rtsp://localhost/camera"})
        CHECK_THAT(run_guardbar({"scan", source}).err, Catch::Contains("guardbar watch"));
    CHECK_THAT(run_guardbar({"scan", "-"}, "Groceries").err, !Catch::Contains("watch"));
}

TEST_CASE("scan --oneshot gives the first barcode alone", "[threads]") {
    const TempFolder folder;
    cv::Mat pair;
    cv::vconcat(picture_of("024000162865"), picture_of("051000138101"), pair);
    write_bytes(folder / "pair.png", encode_png(pair));
    const Outcome outcome = run_guardbar({"scan", "--raw", "--oneshot", "--nodisplay", "--nodbus", "-j3",
                                          write_blank(folder / "blank.png"), folder / "pair.png",
                                          folder / "missing.png", fixture("pages/three.tif")});
    CHECK(outcome.out == "024000162865\n");
    CHECK(outcome.err.empty());
    CHECK(outcome.status == 0);
    CHECK(run_guardbar({"scan", "-1", fixture("pages/three.tif")}).out == "UPC-A:036000291452\n");
}

TEST_CASE("scan -q prints results and errors alone") {
    const TempFolder folder;
    write_picture(folder / "bad.png", "036000291453", {.keep_wrong_check = true});
    CHECK_THAT(guardbar_on_terminal({"scan", folder.path()}),
               Catch::Contains("check digit") && Catch::Contains("1 file"));
    CHECK(guardbar_on_terminal({"scan", "-q", folder.path()}).empty());
    CHECK_THAT(run_guardbar({"scan", "-q", folder / "none.png"}).err, Catch::Contains("No such file"));
}

TEST_CASE("A mistyped or foreign word is answered with ours") {
    using Words = std::vector<std::string>;
    const auto [words, advice] = GENERATE(table<Words, std::string>({
        {Words{"sacn", "a.png"}, "did you mean 'scan'"},
        {Words{"--verison"}, "did you mean '--version'"},
        {Words{"--json", "scan", "a.png"}, "'guardbar scan --json"},
        {Words{"036000291452"}, "guardbar check"},
        {Words{"scan", "--jsno", "a.png"}, "did you mean '--json'"},
        {Words{"scan", "-json", "a.png"}, "did you mean '--json'"},
        {Words{"scan", "--format=itf", "a.png"}, "did you mean '--formats'"},
        {Words{"scan", "--zzz", "a.png"}, "unknown option '--zzz'; see 'guardbar scan --help'"},
        {Words{"render", "--colour", "navy", "A"}, "did you mean '--color'"},
        {Words{"watch", "--mirorr"}, "did you mean '--mirror'"},
        {Words{"synth", "--defocous", "1"}, "did you mean '--defocus'"},
        {Words{"check", "--step", "96385074"}, "did you mean '--steps'"},
        {Words{"scan", "--formats", "itf,codebar", "a.png"}, "did you mean 'Codabar'"},
        {Words{"scan", "--formats", "retial", "a.png"}, "did you mean 'retail'"},
        {Words{"render", "--format", "gs-128", "A"}, "did you mean 'GS1-128'"},
        {Words{"scan", "--xml", "a.png"}, "use --json"},
        {Words{"watch", "--xml"}, "use --json"},
        {Words{"scan", "-Sdisable", "-Sean13.enable", "a.png"}, "use --formats"},
        {Words{"watch", "-Si25.enable"}, "use --formats ITF"},
        {Words{"scan", "--set", "i25.min-length=4", "a.png"}, "use --length ITF="},
        {Words{"scan", "-S", "code39.ascii", "a.png"}, "use --code39-full-ascii"},
        {Words{"scan", "-Sean5.enable", "a.png"}, "add-ons are always read"},
    }));
    const Outcome outcome = run_guardbar(words);
    CHECK_THAT(outcome.err, Catch::Contains(advice));
    CHECK(outcome.status == 2);
}
