#include "core/support/text.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Text, FoldsTheCaseOfEachAlphabet) {
    for (const auto& [given, folded] : {std::pair("Ann ROE-2", "ann roe-2"),
                                        {"ØSTERGÅRD Ærø", "østergård ærø"},
                                        {"ŁUKASZ ĐORĐE", "łukasz đorđe"},
                                        {"ȘTEFAN NGUYỄN", "ștefan nguyễn"},
                                        {"ΆΝΝΑ", "άννα"},
                                        {"ЁЖИК Їжак ЙОРК", "ёжик їжак йорк"},
                                        {"2×3 µm² 李", "2×3 µm² 李"},
                                        {"", ""}})
        EXPECT_EQ(foldedCase(given), folded);
    EXPECT_EQ(foldedCase("ΝΊΚΟΣ"), foldedCase("Νίκος"));
}

TEST(Text, FoldingKeepsNamesApartThatDifferInMoreThanCase) {
    EXPECT_EQ(foldedCase("Weiß"), "weiß");
    EXPECT_EQ(foldedCase("WEIẞ"), "weiß");
    EXPECT_EQ(foldedCase("Işık"), "işık");
    EXPECT_NE(foldedCase("İlker"), foldedCase("Ilker"));
}

TEST(Text, ComposedAndDecomposedFormsFoldAlike) {
    EXPECT_EQ(foldedCase("JOSE\u0301"), "jos\u00E9");
    EXPECT_EQ(foldedCase("JOS\u00C9"), "jos\u00E9");
    EXPECT_EQ(foldedCase("\u0418\u0306"), "\u0439");
    EXPECT_EQ(foldedCase("I\u0307"), foldedCase("\u0130"));
    for (const char* accents : {"E\u0323\u0302", "E\u0302\u0323", "\u00CA\u0323"})
        EXPECT_EQ(foldedCase(accents), "\u1EC7");
}

TEST(Text, DropsAccentsAsAPlainKeyboardWould) {
    for (const auto& [name, typed] : {std::pair("José Núñez", "jose nunez"),
                                      {"Jose\u0301", "jose"},
                                      {"Dvořák Erdős", "dvorak erdos"},
                                      {"Weiß Søren Łukasz Đorđe", "weiss soren lukasz dorde"},
                                      {"Sæther", "sæther"},
                                      {"İPEK Işık", "ipek isik"},
                                      {"Nguyễn", "nguyen"},
                                      {"Άννα", "αννα"},
                                      {"Пётр", "петр"},
                                      {"कुमार がく 김", "कुमार がく 김"}})
        EXPECT_EQ(withoutAccents(foldedCase(name)), typed);
}

TEST(Text, BytesThatAreNotUtf8StayAsTheyAre) {
    // Windows-1252, a cut-off character, an overlong one and a surrogate.
    for (const std::string bad : {"\xFC", "\xE2\x82", "\xC0\x80", "\xED\xA0\x80"}) {
        EXPECT_EQ(foldedCase("MÄ" + bad + "LÖ" + bad), "mä" + bad + "lö" + bad);
        EXPECT_EQ(withoutAccents(bad + "é"), bad + "e");
    }
    EXPECT_EQ(foldedCase(std::string("Ä") + '\0' + "Ö"), std::string("ä") + '\0' + "ö");
    EXPECT_EQ(codePointsOf("a\xFCé"), U"a\uFFFDé");
}

TEST(Text, TakesAnyNumberOfAccents) {
    std::string heaped = "A";
    for (int i = 0; i < 100'000; ++i) heaped += "\u0301\u0323";
    EXPECT_EQ(withoutAccents(foldedCase(heaped + "B")), "ab");
}

TEST(Text, WritesEachCodePointOrElseTheReplacement) {
    std::string text;
    for (const char32_t c : {U'a', U'é', U'€', U'\U0001D465', char32_t{0xD800}, char32_t{0x110000}})
        appendUtf8(text, c);
    EXPECT_EQ(text, "aé€\U0001D465\uFFFD\uFFFD");
}

}  // namespace
}  // namespace gyradius::test
