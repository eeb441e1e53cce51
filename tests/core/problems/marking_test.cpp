#include "core/problems/marking.h"
#include "core/problems/roster.h"
#include "core/support/number_text.h"
#include "tests/support/sections.h"

#include "core/problems/assignment.h"
#include "core/problems/matching.h"
#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

using Names = std::vector<std::string>;

Names readRoster(std::string_view bytes) {
    return ClassList::of(Spreadsheet::read(bytes)).names();
}

std::vector<MarkedRow> rowsMarked(Variants& variants, std::string_view bytes, const Names& roster) {
    return markTable(variants, Spreadsheet::read(bytes), roster).rows;
}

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

TEST(Roster, KeepsTheNumbersOfTheFirstRelease) {
    // It took a heading that it did not know for the first student, and so it did with a row of totals.
    EXPECT_EQ(readRoster("Participant\nAnn Roe\nBo Li\n"), (Names{"", "Ann Roe", "Bo Li"}));
    EXPECT_EQ(readRoster("Prénom,Nom,Courriel\nAnn,Roe,ann@example.org\nBo,Li,bo@example.org\n"),
              (Names{"", "Ann Roe", "Bo Li"}));
    EXPECT_EQ(readRoster("Name\nAnn Roe\nTotal\nBo Li\n\"Student, Test\"\n"), (Names{"Ann Roe", "", "Bo Li"}));
    Variants variants(teeProblem(), 1);
    EXPECT_EQ(Assignment::single(variants, 3, {"", "Ann Roe", "Bo Li"}).variantsFrom(1),
              (std::vector<std::size_t>{2, 3}));
    const std::vector<MarkedRow> rows =
        rowsMarked(variants, "variant,name,area\n,Bo Li,1\n2,,1\n", {"", "Ann Roe", "Bo Li"});
    EXPECT_EQ(rows.at(0).variant, 3U);
    EXPECT_EQ(rows.at(1).name, "Ann Roe");
    EXPECT_EQ(std::ranges::count(rows[1].remarks, Code::OtherVariant, &Diagnostic::code), 0);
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
    const std::vector<MarkedRow> rows = rowsMarked(variants, table, {"Ann Roe", "Bo Li", "Cy Wu"});
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_TRUE(rows[0].answers.at(0).isCorrect());
    EXPECT_EQ(rows[1].remarks.at(0).code, Code::UnknownStudent);
    EXPECT_EQ(rows[2].answers.at(0).state, MarkedAnswer::State::Blank);
    EXPECT_EQ(rows[2].answers.at(1).state, MarkedAnswer::State::Unreadable);
    EXPECT_EQ(slipsMade({&rows[0].answers, &rows[3].answers}).at(0), std::pair(slips::transferOmitted, 2));
}

TEST(Marking, TakesANameWithoutItsAccentsUnlessItIsAnothers) {
    Variants variants(teeProblem(), 1);
    const std::vector<MarkedRow> rows =
        rowsMarked(variants, "name,area\njose nunez,1\nZoe Li,1\nZoë Li,1\n", {"Núñez, José", "Zoë Li", "Zoe Li"});
    for (const auto& [row, variant] : {std::pair(0U, 1U), {1, 3}, {2, 2}}) EXPECT_EQ(rows.at(row).variant, variant);
}

TEST(Marking, TakesANameWhoseAccentsAreWrittenApart) {
    Variants variants(teeProblem(), 1);
    const std::vector<MarkedRow> rows = rowsMarked(variants, "name,area\nZOE\u0308 Li,1\nJosé Núñez,1\nZoe Li,1\n",
                                                   {"Zoe Li", "Zoë Li", "Jose\u0301 Nu\u0301n\u0303ez"});
    for (const auto& [row, variant] : {std::pair(0U, 2U), {1, 3}, {2, 1}}) EXPECT_EQ(rows.at(row).variant, variant);
}

TEST(Marking, TakesUnitsFromARowUnderTheHeadings) {
    Variants variants(teeProblem(), 1);
    variants.require(1);
    const std::string area = numberText(20 + variants[1][0].value.number() / 5);
    const std::vector<MarkedRow> rows =
        rowsMarked(variants, "variant,area,centroidal.ix\n,[cm²],-\n1," + area + "\n,5\n", {});
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_TRUE(rows[0].answers.at(0).isCorrect());
    EXPECT_EQ(rows[1].remarks.at(0).code, Code::NoStudent);
    EXPECT_EQ(rowsMarked(variants, "variant,area\n,-.5\n", {}).size(), 1U);
}

TEST(Marking, DoesNotMarkCellsThatADecimalCommaHasShifted) {
    Variants variants(teeProblem(), 1);
    const std::vector<MarkedRow> rows = rowsMarked(variants, "variant,area,centroidal.ix\n1,3200,5,4e6\n9,1,1\n", {});
    EXPECT_EQ(rows.at(0).answers.at(1).state, MarkedAnswer::State::Unreadable);
    EXPECT_EQ(rows.at(1).remarks.at(0).code, Code::BadVariant);
    EXPECT_EQ(refusalOf([&] { rowsMarked(variants, "variant,ix\n1,2\n", {}); }).args.at(0), "area, centroidal.ix");
}

TEST(Roster, HasTheIdsOfCanvasAndNoTestStudent) {
    const ClassList list =
        ClassList::of(Spreadsheet::read("LastName;FirstName;ID;SIS User ID;SIS Login ID;Section;Quiz (7)\n;;;;;;Manual "
                                        "Posting\n    Points Possible;;;;;;10,00\n"
                                        "Roe;Ann;17;s1001;aroe@uni.example;A;9,50\nRoe;Ann;18;;aroe2;A;\nStudent;Test;"
                                        "99;;0123456789abcdef0123456789abcdef01234567;A;\n"));
    EXPECT_EQ(list.students, (std::vector<Student>{{"Ann Roe", "17", "aroe@uni.example", {"s1001"}},
                                                   {"Ann Roe", "18", "", {"aroe2"}}}));
    EXPECT_EQ(list.pointsRow, 2U);
}

TEST(Roster, NeverTakesAnUnknownHeadingForAStudent) {
    const ClassList finnish =
        ClassList::of(Spreadsheet::read("Kutsumanimi,Sukunimi,Tunnistenumero,Laitos,Osasto,Sähköpostiosoite\nAino,"
                                        "Virta,50123,,,av@uni.example\nEero,Koski,50124,,,ek@uni.example\n"));
    EXPECT_EQ(finnish.students, (std::vector<Student>{{"Aino Virta", "50123", "av@uni.example"},
                                                      {"Eero Koski", "50124", "ek@uni.example"}}));
    const std::vector<Student> two{{"Ann Roe"}, {"Bo Li"}};
    for (const std::string heading : {"Participants", "Opiskelija", "Nom complet", "Class list 2026"})
        EXPECT_EQ(ClassList::of(Spreadsheet::read(heading + "\nAnn Roe\nBo Li\n")).students, two) << heading;
    EXPECT_EQ(ClassList::of(Spreadsheet::read("Kuka,Pisteet\nAnn Roe,3\nBo Li,4\n")).students, two);
}

TEST(Marking, ReadsTheUnitOfAHeadingHoweverItIsWritten) {
    Variants variants(teeProblem(), 1);
    variants.require(1);
    const double area = 2000 + 20 * variants[1][0].value.number();
    for (const auto& [unit, size] : std::vector<std::pair<std::string, double>>{{"(10^3 mm^2)", 1e3},
                                                                                {"[CM^2]:", 100},
                                                                                {"(×10³ mm²)", 1e3},
                                                                                {"(in cm2)", 100},
                                                                                {"(x10^3)", 1e3},
                                                                                {"(1e3 mm^2)", 1e3},
                                                                                {"(2 points)", 1}}) {
        const std::vector<MarkedRow> rows = rowsMarked(
            variants, "variant,area " + unit + "\n1," + numberText(area / size) + "\n1," + numberText(10 * area / size),
            {});
        EXPECT_TRUE(rows.at(0).answers.at(0).isCorrect()) << unit;
        EXPECT_TRUE(rows.at(1).answers.at(0).isWrong()) << unit;
    }
}

TEST(Marking, WarnsWhereTheListHasShifted) {
    Variants variants(teeProblem(), 1);
    variants.require(3);
    const auto row = [&](const std::string& name, std::size_t variant) {
        return name + "," + numberText(2000 + 20 * variants[variant][0].value.number()) + "\n";
    };
    const Spreadsheet table = Spreadsheet::read("name,area\n" + row("Ann Roe", 1) + row("Cy Wu", 3));
    EXPECT_TRUE(markTable(variants, table, {"Ann Roe", "Bo Li", "Cy Wu"}).warnings.empty());
    const MarkedTable shifted = markTable(variants, table, {"Ann Roe", "Cy Wu"});
    EXPECT_TRUE(hasCode(shifted.warnings, Code::ListShifted));
    EXPECT_FALSE(hasCode(shifted.rows.at(0).remarks, Code::FitsOtherVariant));
    EXPECT_EQ(shifted.rows.at(1).remarks.back().args, Names{"3"});
}

TEST(Marking, RemarksOnAStressThatIsRightOnlyInAnotherUnit) {
    // 6000 N on 0.02 m² is 300 000 N/m², and the sheet asks for MPa.
    Variants variants(
        documentWith(
            R"("unit": "m", "parts": [{"shape": "rectangle", "b": 0.1, "h": 0.2}], "loads": {"n": 6000}, "find": ["stress.max"])"),
        1);
    const std::vector<MarkedRow> inPascals = rowsMarked(variants, "variant,stress.max\n1,300000\n", {});
    EXPECT_TRUE(inPascals.at(0).answers.at(0).isCorrect());
    EXPECT_TRUE(hasCode(inPascals[0].remarks, Code::RightInOtherUnit));
    EXPECT_TRUE(rowsMarked(variants, "variant,stress.max\n1,0.3\n", {}).at(0).remarks.empty());
}

TEST(Marking, FollowsTheConventionsOfTheProblem) {
    // About the origin, Ixy = b²h²/4 = 9 cm⁴.
    Variants variants(
        documentWith(
            R"("parts": [{"shape": "rectangle", "b": 20, "h": 30}], "find": ["origin.ixy"], "problem": {"unit": "cm", "negative_product": true})"),
        1);
    for (const auto& [typed, right] : {std::pair("-9", true), {"-90000 mm^4", true}, {"9", false}, {"-90000", false}})
        EXPECT_EQ(
            rowsMarked(variants, std::string("variant,origin.ixy\n1,") + typed, {}).at(0).answers.at(0).isCorrect(),
            right)
            << typed;
}

TEST(Roster, KnowsAnIdHoweverASpreadsheetShowsIt) {
    for (const char* shown : {"01001", "1001.0", "1,001", "1.001", "1 001", "1.001E+03"})
        EXPECT_EQ(idKey(shown), "1001") << shown;
    EXPECT_EQ(ClassList::of(Spreadsheet::read("Name,ID\nAnn Roe,１００１\nTotal,1001\n")).students,
              (std::vector<Student>{{"Ann Roe", "1001"}}));
}

TEST(Roster, FollowsANewNameButNotARowNumber) {
    using Found = std::vector<std::optional<std::size_t>>;
    EXPECT_EQ(samePeople({{"Ann Roe", "71"}, {"Bo Li", "72"}}, {{"Bo Wu", "72"}, {"Ann Roe", "73"}}),
              (Found{1, std::nullopt}));
    EXPECT_EQ(samePeople({{"Ann Roe", "1"}, {"Bo Li", "2"}}, {{"Bo Li", "1"}, {"Cy Poe", "2"}}),
              (Found{1, std::nullopt}));
}

}  // namespace
}  // namespace gyradius::test
