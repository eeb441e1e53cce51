#include "core/files/tables/table.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

double areaOf(const std::string& text) {
    return resultOf(readTable(text).section().document, "area");
}

TEST(Table, ReadsTheSameHoweverItIsSaved) {
    for (const char* text :
         {"x,y\n0,0\n2.5,0\n2.5,2\n0,2\n", "0;0\r\n2,5;0\r\n2,5;2\r\n0;2", "0\t0\n2,5\t0\n2,5\t2\n0\t2\n",
          "  0   0\n  2,5 0\n  2,5 2\n  0   2\n", "0, 0\n2.5, 0\n2.5, 2\n0, 2\n0, 0\n",
          "\"x\",\"y\"\n\"0\",\"0\"\n\"2,5\",\"0\"\n\"2,5\",\"2\"\n\"0\",\"2\"\n",
          "(0, 0)\n(2.5, 0)\n(2.5, 2)\n(0, 2)\n", "Task 3, 2024, 12\n\nNo,y,x\n1,0,0\n2,0,2.5\n3,2,2.5\n4,2,0\n",
          "A 0 0\nB 2.5 0\nC 2.5 2\nD 0 2\n", "1,0,0\n2,2.5,0\n3,2.5,2\n4,0,2\n", "0,0,0\n2.5,0,0\n2.5,2,0\n0,2,0\n",
          "sep=;\nx;y\n0;0\n2,5;0\n\n2,5;2\n0;2\n;\n", "x,y\n\n0,0\n\n2.5,0\n\n2.5,2\n\n0,2\n",
          "P,x,y\nA,0,0\nB,2.5,0\nC,2.5,2\nD,0,2\nTotal,5,4\n", "x,y,\n0,0,\n2.5E+00,0,\n2.5,2,note\n0,2,\n",
          ",x,y\n0,0,0\n1,2.5,0\n2,2.5,2\n3,0,2\n"}) {
        EXPECT_EQ(areaOf(text), 5) << text;
        EXPECT_EQ(resultOf(readTable(text).section().document, "centroid.x"), 1.25) << text;
    }
}

TEST(Table, PassesOverARowOfFlagsAndSaysSo) {
    const std::string rows = "0.0 0.0 0.0 0.0\n2.5 0.0 0.0 0.0\n2.5 2.0 0.0 0.0\n0.0 2.0 0.0 0.0\n";
    for (const char* start : {"X, Y, XS, YS\n0 0 1 1 6\n", "1 0 4\n", "Wing\n7 9 1 1 6\n"}) {
        EXPECT_EQ(areaOf(start + rows), 5) << start;
        EXPECT_TRUE(hasCode(readTable(start + rows).section().warnings, Code::DoubtBlock)) << start;
    }
}

TEST(Table, RefusesADamagedFirstRow) {
    for (const auto& [start, line] :
         {std::pair("x,y\n0,\n", 2), {"0,\n", 1}, {"0;0\n", 1}, {"0.0\n", 1}, {"0 0\n", 1}, {"dx,dy\n", 1}})
        EXPECT_EQ(refusalOf([text = std::string(start)] { readTable(text + "4,0\n4,2\n0,2\n"); }).line, line) << start;
    EXPECT_EQ(refusalOf([] { readTable("P,x,y\nA,,\nB,4,0\nC,4,2\nD,0,2\n"); }).line, 2);
    for (const std::string start : {"4\n", "2024-03-12\n", "x,y\nOuter\n", "x,y\n4\n", "x,y\n-----\n"})
        EXPECT_EQ(areaOf(start + "0,0\n4,0\n4,2\n0,2\n"), 8) << start;
}

TEST(Table, FollowsAColumnOfLoopsAndSkipsASummary) {
    EXPECT_EQ(areaOf("loop,x,y\n1,0,0\n1,10,0\n1,10,10\n1,0,10\n2,2,2\n2,2,8\n2,8,8\n2,8,2\n"), 64);
    EXPECT_EQ(areaOf("Part,x,y\nleft,0,0\n,2,0\n,0,2\nright,5,0\n,7,0\n,5,2\n"), 4);
    EXPECT_EQ(areaOf("P,x,y\nA,0,0\nB,4,0\nC,4,2\nD,0,2\nCentroid,2,1\n"), 8);
}

TEST(Table, TakesItsUnitFromTheHeader) {
    for (const char* header : {"x (cm),y (cm)\n", "X [cm],Y [cm]\n", "x_cm,y_cm\n", "x in cm,y in cm\n", "x,y\ncm,cm\n",
                               "Corners (cm)\nx,y\n", "x （cm）,y （cm）\n", "y/cm,z/cm\n"}) {
        const Loaded loaded = readTable(std::string(header) + "0,0\n3,0\n0,2\n").section();
        EXPECT_EQ(loaded.document.unit, Unit::Centimetre) << header;
        EXPECT_TRUE(loaded.warnings.empty()) << header;
    }
    EXPECT_EQ(readTable("x (in) y (in)\n0 0\n3 0\n0 2\n").section().document.unit, Unit::Inch);
    EXPECT_EQ(areaOf("x (cm),y (mm)\n0,0\n3,0\n0,20\n"), 3);
    EXPECT_TRUE(hasCode(readTable("Corners in the plane\n0,0\n3,0\n0,2\n").section().warnings, Code::UnitAssumed));
}

TEST(Table, ReadsThousandsWhereTheyAreClear) {
    EXPECT_EQ(areaOf("0;0\n1.250,5;0\n1.250,5;2\n0;2\n"), 2501);
    EXPECT_EQ(areaOf("0\t0\n1,250\t0\n1,250\t0.5\n0\t0.5\n"), 625);
    EXPECT_EQ(areaOf("0;0\n1 250;0\n1 250;2\n0;2\n"), 2500);
}

TEST(Table, AnEmptyRowStartsALoopOnlyWhereThatHolds) {
    const std::string outer = "0,0\n10,0\n10,10\n0,10\n";
    const std::string inner = "2,2\n8,2\n8,8\n2,8\n";
    EXPECT_EQ(areaOf(inner + "\n" + outer), 64);
    EXPECT_EQ(areaOf(outer + "\n" + inner + "\n4,4\n6,4\n6,6\n4,6\n"), 68);
    EXPECT_EQ(areaOf("0,0\n10,0\n\n10,10\n0,10\n\n" + inner), 64);
    EXPECT_EQ(areaOf(outer + "0,0\n\n20,0\n22,0\n22,2\n20,0\n"), 102);
    EXPECT_EQ(areaOf(outer + "0,0\n" + inner + "2,2\n"), 64);
    EXPECT_EQ(areaOf("0,0\n6,0\n6,1\n\n1,1\n1,8\n0,8\n"), 13);
    EXPECT_EQ(areaOf("6,8\n0,8\n0,0\n6,0\n\n6,1\n1,1\n1,7\n6,7\n"), 18);
}

TEST(Table, NamesTheLineOfWhatItCannotRead) {
    struct Case {
        const char* text;
        Code code;
        int line;
    };
    for (const Case& c : {Case{"x,y\n0,0\n2.5,O\n2.5,2\n0,2\n", Code::NotANumber, 3},
                          {"O,0\n2,0\n2,2\n0,2\n", Code::NotANumber, 1},
                          {"x,y\nO,O\n2,0\n2,2\n0,2\n", Code::NotANumber, 2},
                          {"x,y\n0,0\n2,\n2,2\n0,2\n", Code::MissingCoordinate, 3},
                          {"x,y\n0,0\n2,5,0\n2,5,2\n0,2\n", Code::CellCount, 3},
                          {"0,0\n2,5,0\n2,5,2\n0,2\n", Code::CellCount, 2},
                          {"0\t0\n1,250\t0\n0\t2\n", Code::AmbiguousNumber, 2},
                          {"7,0,0\n3,2,0\n5,2,2\n", Code::AmbiguousColumns, 1},
                          {"x (km),y (km)\n0,0\n1,0\n0,1\n", Code::ExpectedOneOf, 1},
                          {"0,0\n4,0\n4,4\n0,4\n\n9,0\n12,0\n12,4\n9,4\n", Code::CrossesItself, 6},
                          {"0,0\n1,1\n", Code::TooFewCorners, 1}}) {
        const Diagnostic diagnostic = refusalOf([&] { readTable(c.text); });
        EXPECT_EQ(diagnostic.code, c.code) << c.text;
        EXPECT_EQ(diagnostic.line, c.line) << c.text;
    }
}

}  // namespace
}  // namespace gyradius::test
