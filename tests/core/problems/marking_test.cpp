#include "core/problems/marking.h"
#include "core/problems/roster.h"
#include "core/support/number_text.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

using Names = std::vector<std::string>;

Document teeProblem() {
    return documentWith(
        R"("parameters": {"b": 100}, "find": ["area", "centroidal.ix"], "problem": {"vary": {"b": [60, 80, 120]}},
        "parts": [{"shape": "rectangle", "b": 20, "h": 100, "at": [-10, 0]}, {"shape": "rectangle", "b": "b", "h": 20, "at": ["-b/2", 100]}])");
}

TEST(Roster, IsReadAsSpreadsheetsSaveIt) {
    EXPECT_EQ(readRoster("Ann Roe\nBo Li\n"), (Names{"Ann Roe", "Bo Li"}));
    EXPECT_EQ(readRoster("name\nRoe, Ann\n\"Li, Bo\"\n"), (Names{"Roe, Ann", "Li, Bo"}));
    EXPECT_EQ(readRoster("Statik\r\n\r\nNr;Name;Vorname\r\n1;M\xFCller;J\xF6rg\r\n;;\r\n"), Names{"Jörg Müller"});
    EXPECT_EQ(readRoster("\xEF\xBB\xBF"
                         "Student,ID\n    Points Possible,\n\"Roe, Ann\",17\n"),
              Names{"Roe, Ann"});
    EXPECT_EQ(readRoster("1001\tAnn\tRoe\tann@example.org\n1002\tBo\tLi\tbo@example.org"), (Names{"Ann Roe", "Bo Li"}));
    EXPECT_EQ(refusalOf([] { readRoster("1\n2\n"); }).code, Code::NoNames);
}

TEST(Roster, LeavesOutMarkdown) {
    EXPECT_EQ(readRoster("```csv\nname\nAnn Roe\n```\n"), Names{"Ann Roe"});
    EXPECT_EQ(readRoster("| No | Name |\n|---|:--|\n| 1 | Ann Roe |\n"), Names{"Ann Roe"});
}

TEST(Roster, KeepsUtf8BesideARowInWindows1252) {
    EXPECT_EQ(readRoster("name\nJosé Núñez\nŁukasz Wąs\n王芳芳芳\nJ\xF6rg Roe\n"),
              (Names{"José Núñez", "Łukasz Wąs", "王芳芳芳", "Jörg Roe"}));
}

TEST(Roster, IsRefusedInAnotherCodePage) {
    // 王芳 in GBK, Иван in Windows-1251, Łukasz in Windows-1250, and José and Müller in Mac Roman.
    for (const std::string name : {"\xCD\xF5\xB7\xBC", "\xC8\xE2\xE0\xED", "\xA3ukasz", "Jos\x8E", "M\x9Fller"}) {
        const Diagnostic problem = refusalOf([&] { readRoster("name\nAnn Roe\n" + name + "\n"); });
        EXPECT_EQ(problem.code, Code::GarbledName);
        EXPECT_EQ(problem.line, 3);
    }
    EXPECT_EQ(readRoster("name\nM\xAA Jos\xE9 \xC1lvarez\nO\x92Neil\nM\xE4\xE4tt\xE4\n"),
              (Names{"Mª José Álvarez", "O’Neil", "Määttä"}));
}

TEST(Marking, NamesEachSlipAndKeepsFaultsInTheirRows) {
    Variants variants(teeProblem(), 1);
    variants.require(3);
    const auto widthOf = [&](std::size_t number) { return variants[number][0].value.number(); };
    const auto withoutTransfer = [&](std::size_t number) {
        return numberText(20e6 / 12 + widthOf(number) * 8000 / 12, 4);
    };
    const std::string table = "Name;Area (cm^2);centroidal.ix\n"
                              "roe, ann;" +
                              numberText(20 + widthOf(1) / 5) + ",0;" + withoutTransfer(1) +
                              "\n"
                              "Nobody;1;2\n"
                              "Bo Li;;lots\n"
                              "Cy Wu;1;" +
                              withoutTransfer(3) + "\n";
    const std::vector<MarkedRow> rows = markTable(variants, table, {"Ann Roe", "Bo Li", "Cy Wu"});
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_TRUE(rows[0].answers.at(0).isCorrect());
    EXPECT_EQ(rows[1].remarks.at(0).code, Code::UnknownStudent);
    EXPECT_EQ(rows[2].answers.at(0).state, MarkedAnswer::State::Blank);
    EXPECT_EQ(rows[2].answers.at(1).state, MarkedAnswer::State::Unreadable);
    EXPECT_EQ(slipsMade(rows).at(0), std::pair(slips::transferOmitted, 2));
}

TEST(Marking, TakesANameWithoutItsAccentsUnlessItIsAnothers) {
    Variants variants(teeProblem(), 1);
    const std::vector<MarkedRow> rows =
        markTable(variants, "name,area\njose nunez,1\nZoe Li,1\nZoë Li,1\n", {"Núñez, José", "Zoë Li", "Zoe Li"});
    for (const auto& [row, variant] : {std::pair(0U, 1U), {1, 3}, {2, 2}}) EXPECT_EQ(rows.at(row).variant, variant);
}

TEST(Marking, TakesANameWhoseAccentsAreWrittenApart) {
    Variants variants(teeProblem(), 1);
    const std::vector<MarkedRow> rows = markTable(variants, "name,area\nZOE\u0308 Li,1\nJosé Núñez,1\nZoe Li,1\n",
                                                  {"Zoe Li", "Zoë Li", "Jose\u0301 Nu\u0301n\u0303ez"});
    for (const auto& [row, variant] : {std::pair(0U, 2U), {1, 3}, {2, 1}}) EXPECT_EQ(rows.at(row).variant, variant);
}

TEST(Marking, TakesUnitsFromARowUnderTheHeadings) {
    Variants variants(teeProblem(), 1);
    variants.require(1);
    const std::string area = numberText(20 + variants[1][0].value.number() / 5);
    const std::vector<MarkedRow> rows =
        markTable(variants, "variant,area,centroidal.ix\n,[cm²],-\n1," + area + "\n,5\n", {});
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_TRUE(rows[0].answers.at(0).isCorrect());
    EXPECT_EQ(rows[1].remarks.at(0).code, Code::NoStudent);
    EXPECT_EQ(markTable(variants, "variant,area\n,-.5\n", {}).size(), 1U);
}

TEST(Marking, DoesNotMarkCellsThatADecimalCommaHasShifted) {
    Variants variants(teeProblem(), 1);
    const std::vector<MarkedRow> rows = markTable(variants, "variant,area,centroidal.ix\n1,3200,5,4e6\n9,1,1\n", {});
    EXPECT_EQ(rows.at(0).answers.at(1).state, MarkedAnswer::State::Unreadable);
    EXPECT_EQ(rows.at(1).remarks.at(0).code, Code::BadVariant);
    EXPECT_EQ(refusalOf([&] { markTable(variants, "variant,ix\n1,2\n", {}); }).args.at(0), "area, centroidal.ix");
}

}  // namespace
}  // namespace gyradius::test
