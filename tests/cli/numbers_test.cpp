#include "support/program.hpp"

#include <catch2/catch.hpp>

#include <fcntl.h>
#include <unistd.h>

using namespace guardbar;
using Catch::Contains;
using Catch::StartsWith;
using test::run_guardbar;

TEST_CASE("check answers for each number, and exits with the worst") {
    const test::Outcome valid = run_guardbar({"check", "0", "36000", "29145", "2"});
    CHECK(valid.out ==
          "036000291452  VALID  UPC-A  number system 0, manufacturer 36000, item 29145, check digit 2\n");
    CHECK(valid.status == 0);

    const test::Outcome invalid = run_guardbar({"check", "--steps", "024000162860", "04252614"});
    CHECK_THAT(invalid.out, Contains("INVALID  UPC-A  the check digit should be 5") && Contains("x 3 = 39") &&
                                Contains("39 + 16 = 55") && Contains("UPC-A 042100005264"));
    CHECK(invalid.status == 1);

    const test::Outcome malformed = run_guardbar({"check", "x\x1b[2J", "--raw", "03600029145"});
    CHECK(malformed.out == "036000291452\n");
    CHECK_THAT(malformed.err, StartsWith("guardbar: x\\x1b[2J: not a number"));
    CHECK(malformed.status == 2);
}

TEST_CASE("check reads lists from standard input") {
    const test::Outcome outcome =
        run_guardbar({"check", "--raw"},
                     "\xEF\xBB\xBF\"036000291452\"\r\n\r\n96385074 04252614\r\n0 51000 13810 1\r\n3.6E+10");
    CHECK(outcome.out == "036000291452\n96385074\n04252614\n051000138101\n");
    CHECK_THAT(outcome.err, Contains("line 5: 3.6E+10: a spreadsheet"));
    CHECK(run_guardbar({"check"}, "").status == 1);
    CHECK_THAT(run_guardbar({"check"}, "36000291452").err, Contains("lost its leading zero"));
}

TEST_CASE("check prompts in a loop on a terminal") {
    const int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    REQUIRE((terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0));
    const std::string ending = GENERATE("q\n", "\x04");
    const std::string typed = "\nnonsense\n024000162860\n012000002304\n" + ending;
    REQUIRE(write(terminal, typed.data(), typed.size()) == std::ssize(typed));
    const test::Outcome outcome =
        test::run({"sh", "-c", "exec \"$0\" check < \"$1\"", GUARDBAR_PROGRAM, ptsname(terminal)});
    close(terminal);
    CHECK_THAT(outcome.err, Contains("number> number> guardbar: nonsense: not a number"));
    CHECK_THAT(outcome.out, StartsWith("024000162860  INVALID") &&
                                Contains("colours      BWBWWWBBWBWWBBWWB") &&
                                Contains("decoded      012000002304\n") && !Contains("decoded      024"));
    CHECK(outcome.status == 0);
}

TEST_CASE("encode and decode are each other's inverse") {
    const std::string style = GENERATE("bits", "colors", "widths");
    const test::Outcome decoded =
        run_guardbar({"decode"}, run_guardbar({"encode", "--style", style, "03600029145"}).out);
    CHECK_THAT(decoded.out, StartsWith("036000291452  VALID"));
    CHECK(decoded.status == 0);
}

TEST_CASE("encode and decode report what is wrong") {
    const test::Outcome refused = run_guardbar({"encode", "024000162860"});
    CHECK(refused.out.empty());
    CHECK_THAT(refused.err, Contains("should be 5"));
    CHECK(refused.status == 1);
    CHECK(run_guardbar({"encode", "--style", "morse", "96385074"}).status == 2);

    const test::Outcome invalid =
        run_guardbar({"decode", "111", "2311", "2122", "1321", "2212", "1114", "3211", "111111"});
    CHECK_THAT(invalid.out, StartsWith("04252604  INVALID"));
    CHECK(invalid.status == 1);
    const test::Outcome malformed = run_guardbar({"decode", "121 2311 2122 1321 2212 1114 2221 111111"});
    CHECK_THAT(malformed.err, Contains("start guard"));
    CHECK(malformed.status == 2);
}

TEST_CASE("check converts between UPC-A and UPC-E") {
    CHECK(run_guardbar({"check", "--raw", "--format", "upc-a", "04252614+12"}).out == "042100005264+12\n");
    CHECK(run_guardbar({"check", "--raw", "--format", "upc-e", "04210000526"}).out == "04252614\n");
    CHECK_THAT(run_guardbar({"check", "--format", "upc-e", "042100005265"}).out,
               StartsWith("042100005265  INVALID"));
    CHECK_THAT(run_guardbar({"check", "--format", "upc-e", "036000291452"}).err, Contains("no UPC-E form"));
}

TEST_CASE("check names the barcode of an ISBN-10") {
    const test::Outcome outcome = run_guardbar({"check", "0-7352-0044-0", "080442957X"});
    CHECK_THAT(outcome.err, Contains("barcode is 9780735200449") && Contains("barcode is 9780804429573"));
    CHECK(outcome.status == 2);
}

TEST_CASE("decode keeps a short pattern apart from a whole one") {
    const test::Outcome outcome = run_guardbar({"decode", "111231121221321221211142221111111", "101"});
    CHECK_THAT(outcome.out, StartsWith("04252614  VALID"));
    CHECK_THAT(outcome.err, StartsWith("guardbar: 101: "));
}
