#include "core/files/tables/table.h"
#include "tests/support/dxf_text.h"

namespace gyradius::test {
namespace {

/// A kite of length 10 and area 15, with points along its edges.
constexpr const char* upper = "0 0\n2 1\n4 2\n7 1\n10 0\n";
constexpr const char* lower = "0 0\n2 -0.5\n4 -1\n7 -0.5\n10 0\n";
constexpr const char* selig = "10 0\n7 1\n4 2\n2 1\n0 0\n2 -0.5\n4 -1\n7 -0.5\n10 0\n";
constexpr const char* plate = "0 0\n4 0\n4 2\n0 2\n";

void expectTable(const std::string& text, double area, const std::set<Code>& doubts = {}) {
    SCOPED_TRACE(text);
    expectReading(readTable(text).soundSection(), area, doubts);
}

TEST(TableBlocks, TwoSurfacesBecomeOneLoop) {
    for (const std::string title : {"", "KITE\n", "KITE\n5. 5.\n", "NACA 64 212\n 5 5\n\n", "Upper surface\n"}) {
        for (const char* between : {"", "\n", "Lower surface\n"}) expectTable(title + upper + between + lower, 15);
    }
}

TEST(TableBlocks, TitlesMayHoldNumbers) {
    for (const std::string title : {"NACA 0012\n", "E 387\n", "NACA 2412 AIRFOIL\n", "20-32C AIRFOIL\n", "9 points\n",
                                    "NACA 64 212\n", "KITE\n-2 3 -2.5 3.5\n", "2412\n"})
        expectTable(title + selig, 15);
}

TEST(TableBlocks, OtherRowsAreNeverJoinedInSilence) {
    const std::string camber = "0 0\n4 0.5\n7 0.25\n10 0\n";
    expectTable(std::string(selig) + "Camber line\n" + camber, 15);
    expectTable(std::string(selig) + "Second curve\n" + camber, 15, {Code::DoubtBlock});
    expectTable(std::string("3 0\n\n") + selig, 15, {Code::DoubtBlock});
    expectTable(std::string(plate) + "Reference point\n2 1\n", 8);
    expectTable(std::string(plate) + "Probe\n-2 1\n", 8, {Code::DoubtBlock});
    expectTable(std::string(plate) + "\nRebars\n1 0.5\n3 0.5\n3 1.5\n1 1.5\n", 8);
    expectTable(std::string(plate) + "\nHole\n1 0.5\n3 0.5\n3 1.5\n1 1.5\n", 6);
    expectTable("0 0\n6 0\n6 1\nWeb\n1 1\n1 8\n0 8\n", 13, {Code::DoubtJoined});
    expectTable("# L\n0 0\n6 0\n6 1\n1 1\n1 4\n# top\n1 8\n0 8\n", 13);
}

TEST(TableBlocks, ResultsBelowAreSkipped) {
    for (const std::string results : {"\nA,8\nIx,2.67\n", "Area,8\n", "\nResults\nname,value,limit,ratio\nIx,1,2,0.5\n",
                                      "Net area A,8,mm2\nMoment I,2.6,mm4\n"})
        expectTable("x,y\n0,0\n4,0\n4,2\n0,2\n" + results, 8);
}

TEST(TableBlocks, AConstantColumnIsNoCoordinate) {
    expectTable("7,0,0\n7,4,0\n7,4,2\n7,0,2\n", 8);
    expectTable("x,y,z\n0,-0.0,0\n4,0.0,0\n4,0.0,2\n0,0.0,2\n", 8);
    expectTable("1 0 5 0\n2 4 5 0\n3 4 5 2\n4 0 5 2\n", 8);
    expectTable("x,y,z\n0,0,0\n4,0,0\n4,2,1\n0,2,1\n", 8, {Code::DoubtPlane});
}

TEST(TableBlocks, AnOutlineMayOvershootItsStart) {
    for (const char* last : {"0 -0.0001\n", "0.0001 -0.0001\n", "0.0001 0\n"})
        EXPECT_NEAR(resultOf(readTable(std::string(plate) + last).section().document, "area"), 8, 1e-3) << last;
}

TEST(TableNotations, WktHasRingsArcsAndSeveralPolygons) {
    expectTable("SRID=4326;multipolygon(((0 0,4 0,4 2,0 2,0 0)),((9 0,11 0,9 2,9 0)))", 10);
    expectTable("id,wkt\n1,\"POLYGON Z ((0 1 0, 4 1 0, 4 1 2, 0 1 2, 0 1 0))\"\n", 8);
    expectTable("LINESTRING (0 0, 4 0, 4 2, 0 2)", 8);
    expectTable(
        "CURVEPOLYGON(CIRCULARSTRING(-3 0, 3 0, -3 0), COMPOUNDCURVE((-1 0, 1 0), CIRCULARSTRING(1 0, 0.6 0.8, -1 0)))",
        8.5 * pi);
    expectTable(std::string("Polygon (cm)\n") + plate, 8);
    EXPECT_EQ(refusalOf([] { readTable("\nPOLYGON ((0 0, 4 0,\n4 x, 0 0))"); }).line, 3);
    EXPECT_EQ(refusalOf([] { readTable("POLYGON ((0 0, 4 0, 4 2"); }).code, Code::BadWkt);
}

TEST(TableNotations, JustTooManyEdgesAreRefusedBeforeTheOutlineIsMade) {
    // All in one line, which would otherwise be refused for enclosing nothing.
    std::string wkt = "POLYGON ((0 0";
    for (int i = 1; i <= 500'000; ++i) wkt += "," + std::to_string(i) + " 0";
    EXPECT_EQ(refusalOf([&] { readTable(wkt + "))"); }).code, Code::TooManyEdges);
}

TEST(TableNotations, AListingHasPolylinesCirclesAndLines) {
    const std::string hole =
        "KREIS Layer: \"0\"\n Mittelpunkt Punkt, X= 2.0 Y= 1.0 Z= 0.0\n Radius 0.5\n Umfang 3.1416\n";
    expectTable("LWPOLYLINIE Layer: \"0\"\n bei Punkt X= 0 Y= 0 Z= 0\n bei Punkt X= 4 Y= 0 Z= 0\nEingabetaste "
                "drücken:\n Ausbuchtung 1.0\n Mittelpunkt X= 4 Y= 1 Z= 0\n Radius 1\n bei Punkt X= 4 Y= 2 Z= 0\n bei "
                "Punkt X= 0 Y= 2 Z= 0\n" +
                    hole,
                8 + pi / 4);
    expectTable("LINE Layer: \"0\"\nfrom point, X= -2 Y= 0 Z= 0\nto point, X= 2 Y= 0 Z= 0\nLength = 4, Angle in XY "
                "Plane = 0\nDelta X = 4, Delta Y = 0, Delta Z = 0\n"
                "ARC Layer: \"0\"\ncenter point, X= 0 Y= 0 Z= 0\nradius 2\nstart angle 0\nend angle 180\nlength 6.28\n",
                2 * pi);
}

}  // namespace
}  // namespace gyradius::test
