#include "tests/support/dxf_text.h"

namespace gyradius::test {
namespace {

std::string textAt(double x, double y) {
    return " 0 TEXT 10 " + std::to_string(x) + " 20 " + std::to_string(y) + " 1 A ";
}

std::string exploded(const std::vector<Point>& corners) {
    std::string text;
    for (std::size_t i = 0; i < corners.size(); ++i)
        text +=
            line(corners[i].x, corners[i].y, corners[(i + 1) % corners.size()].x, corners[(i + 1) % corners.size()].y);
    return text;
}

/// A3, with an inner border, a title block and a filled logo.
std::string sheet() {
    return rectangle(0, 0, 420, 297) + exploded(cornersOf(20, 10, 390, 277)) + rectangle(230, 10, 180, 36) +
           line(230, 28, 410, 28) + textAt(240, 15) + textAt(240, 32) + hatch({cornersOf(380, 14, 20, 10)}, "SOLID");
}

std::string sideView(double x, double y, double length) {
    return exploded(cornersOf(x, y, length, 80)) + line(x, y + 5, x + length, y + 5) +
           line(x, y + 75, x + length, y + 75);
}

TEST(DxfMaterial, OrdinaryDrawingsRaiseNoDoubt) {
    const std::string dimension = " 0 DIMENSION 10 50 20 -15 ";
    expectReading(load(square() + circle(20, 20, 5) + circle(80, 80, 5) + textAt(40, 50) + dimension), 10000 - 50 * pi);
    expectReading(load(rectangle(0, 0, 200, 100) + rectangle(6, 6, 188, 88)), 3456);
    expectReading(load(rectangle(0, 0, 297, 210) + circle(30, 30, 5) + circle(267, 180, 5)), 62370 - 50 * pi);
    expectReading(load(rectangle(0, 0, 300, 200) + polygon(channelAt(50, 50))), 59250);
    expectReading(load(rectangle(0, 0, 150, 100) + rectangle(5, 5, 40, 90) + rectangle(50, 5, 60, 90) +
                       rectangle(115, 5, 30, 90)),
                  3300);
    expectReading(load(polygon(channelAt(0, 0)) + polygon(channelAt(100, 0))), 1500);
    expectReading(load(rectangle(0, 0, 100, 10) + rectangle(45, 10, 10, 80) + rectangle(20, 90, 60, 10) + dimension),
                  2400);
    expectReading(load(square() + circle(50, 50, 9, "8 HOLES") + line(-9, 50, 109, 50)), 10000 - 81 * pi);
    expectReading(load(rectangle(0, 0, 70, 50, "8 FRAME") + rectangle(2, 2, 66, 46, "8 FRAME")), 464);
}

TEST(DxfMaterial, AHatchSettlesAFullSheet) {
    const std::vector<Point> channel = channelAt(60, 120);
    expectReading(load(sheet() + exploded(channel) + hatch({channel}) + sideView(150, 120, 200)), 750);
    expectReading(
        load(sheet() + hatch({cornersOf(60, 120, 50, 30), cornersOf(63, 123, 44, 24)}) + sideView(150, 120, 200)), 444);
}

TEST(DxfMaterial, WithoutAHatchTheEndViewIsTheLikeliest) {
    expectReading(load(sheet() + exploded(channelAt(60, 120)) + sideView(150, 120, 200)), 750,
                  {Code::DoubtSheet, Code::DoubtPieces});
    expectReading(load(polygon(channelAt(0, 0)) + sideView(100, 0, 3000)), 750, {Code::DoubtPieces});
    expectReading(load(circle(0, 40, 40) + circle(0, 40, 30) + rectangle(100, 0, 300, 80)), 700 * pi,
                  {Code::DoubtPieces});
    expectReading(load(rectangle(0, 0, 500, 300) + rectangle(400, 0, 100, 30) + textAt(410, 10) +
                       rectangle(100, 100, 60, 40) + circle(120, 120, 8)),
                  2400 - 64 * pi, {Code::DoubtSheet});
}

TEST(DxfMaterial, SeparateOutlinesThatDifferAreKeptWithADoubt) {
    expectReading(load(polygon(channelAt(0, 0)) + circle(100, 10, 20)), 750 + 400 * pi, {Code::DoubtSeparate});
}

TEST(DxfMaterial, AHatchIsNeverAHoleAndItsStyleCounts) {
    const std::vector loops{cornersOf(0, 0, 100, 100), cornersOf(20, 20, 60, 60), cornersOf(40, 40, 20, 20)};
    expectReading(load(hatch(loops)), 6800);
    expectReading(load(hatch(loops, "ANSI31", 1)), 6400);
    expectReading(load(hatch(loops, "ANSI31", 2) + rectangle(20, 20, 60, 60)), 10000);
    expectReading(load(hatch({loops[0], loops[1]}) + hatch({loops[1]}, "AR-CONC")), 10000);
    expectReading(load(circle(50, 50, 90) + hatch({loops[1]})), 3600, {Code::DoubtOnlyHatched});
}

TEST(DxfMaterial, TheBoreBetweenTwoHatchedWallsIsVoid) {
    expectReading(load(square() + hatch({cornersOf(0, 0, 100, 20)}) + hatch({cornersOf(0, 80, 100, 20)})), 4000,
                  {Code::DoubtOnlyHatched});
}

TEST(DxfMaterial, FilledArrowheadsAndBarsAreNotTheSection) {
    const std::string arrow = " 0 SOLID 10 0 20 -12 11 3 21 -11.5 12 3 22 -12.5 13 3 23 -12.5 ";
    expectReading(load(polygon(channelAt(0, 0)) + arrow), 750);
    expectReading(load(square() + " 0 LWPOLYLINE 70 1 43 4 10 8 20 10 42 1 10 12 20 10 42 1"), 10000,
                  {Code::DoubtNotAHole});
}

TEST(DxfMaterial, MarksOnTheMaterialCutNoHoles) {
    std::string bolts;
    for (const Point p : {Point{35, 0}, {0, 35}, {-35, 0}, {0, -35}}) bolts += circle(p.x, p.y, 4);
    expectReading(load(circle(0, 0, 50) + circle(0, 0, 35) + circle(0, 0, 20) + bolts), (2500 - 400 - 64) * pi,
                  {Code::DoubtNotAHole});
    const std::string word = polygon({{20, 20}, {25, 20}, {25, 21}, {21, 21}, {21, 28}, {20, 28}}) +
                             rectangle(26, 20, 5, 8) + rectangle(27, 21, 3, 6);
    expectReading(load(square() + word + circle(70, 70, 10)), 10000 - 100 * pi, {Code::DoubtNotAHole});
}

TEST(DxfMaterial, ALinetypeIsJudgedByItsPatternOrItsName) {
    const std::string defined = tables("0 LTYPE 2 L7 49 5 49 -1 0 LTYPE 2 L8 49 5 0 LAYER 2 A 6 L7") +
                                blocks("0 BLOCK 2 P" + circle(0, 0, 9, "6 ByBlock") + "0 ENDBLK");
    for (const std::string& ring :
         {circle(50, 50, 9, "6 l7"), circle(50, 50, 9, "8 a"), circle(50, 50, 9, "6 VERDECKT2"),
          circle(50, 50, 9, "6 Осевая"), std::string(" 0 INSERT 6 L7 2 P 10 50 20 50"),
          std::string(" 0 ELLIPSE 6 L7 10 50 20 50 11 9 21 0 40 0.5")})
        expectReading(load(square() + ring, defined), 10000);
    for (const std::string& hole :
         {circle(50, 50, 9, "6 L8"), circle(50, 50, 9, "8 A 6 Continuous"), std::string(" 0 INSERT 2 P 10 50 20 50")})
        expectReading(load(square() + hole, defined), 10000 - 81 * pi);
    expectReading(load(circle(0, 0, 9, "6 L7"), defined), 81 * pi, {Code::DoubtBroken});
}

TEST(DxfMaterial, OutlinesThatNearlyCloseAreMendedOrDoubted) {
    const std::string hole = circle(50, 50, 10);
    expectReading(
        load(line(-3, 0, 103, 0) + line(100, -3, 100, 103) + line(103, 100, -3, 100) + line(0, 103, 0, -3) + hole),
        10000 - 100 * pi, {Code::DoubtTrimmed});
    expectReading(
        load(line(0, 0, 100, 0) + line(100, 0, 100, 100) + line(100, 100, 0, 100) + line(0, 100, 0, 9) + hole),
        100 * pi, {Code::DoubtOpenOutline});
    const std::string mitres = line(0, 0, 10, 10) + line(100, 100, 90, 90);
    expectReading(
        load(mitres + exploded({{100, 0}, {100, 100}, {0, 100}, {0, 0}}) + exploded(cornersOf(10, 10, 80, 80))), 3600);
}

TEST(DxfMaterial, OneBadSymbolLeavesTheRest) {
    const std::string bowTie = polygon({{200, 0}, {206, 4}, {206, 0}, {200, 4}});
    expectReading(readDxf(drawing(square() + bowTie)).soundSection(), 10000);
    expectReading(readDxf(drawing(square() + "0 INSERT 2 S", blocks("0 BLOCK 2 S 0 CIRCLE 10 x 20 0 40 1 0 ENDBLK")))
                      .soundSection(),
                  10000, {Code::DoubtDamage});
    const Import damaged = readDxf(drawing(square() + "0 CIRCLE 10 x 20 0 40 1"));
    EXPECT_EQ(damaged.fault.value().code, Code::NotANumber);
    EXPECT_EQ(damaged.pieces.size(), 1U);
    EXPECT_EQ(readDxf(drawing(polygon({{0, 0}, {100, 90}, {100, 0}, {0, 100}}) + circle(10, 50, 3))).fault.value().code,
              Code::CrossesItself);
}

TEST(DxfMaterial, PicksOverruleTheGuessAndEndItsDoubt) {
    Import import = readDxf(drawing(sheet() + exploded(channelAt(60, 120)) + sideView(150, 120, 200)));
    import.pick({{200, 160}, { 62, 160 }});
    expectReading(import.section(), 16750);
    import.toggle(pieceAt(import.pieces, {62, 160}).value());
    expectReading(import.section(), 16000);
    EXPECT_EQ(refusalOf([&] { import.pick({{ -5, 0 }}); }).code, Code::NoPieceThere);
}

TEST(DxfMaterial, BarsAndStirrupsCutNoHoles) {
    const std::string beam = rectangle(0, 0, 300, 500, "8 CONCRETE");
    const auto barsOn = [](const std::string& layer) { return circle(60, 60, 10, layer) + circle(240, 60, 10, layer); };
    const std::string stirrup = rectangle(30, 30, 240, 440, "8 Bewehrung") + rectangle(40, 40, 220, 420, "8 Bewehrung");
    expectReading(load(beam + barsOn("8 S-REBAR")), 150000, {Code::DoubtInlay});
    expectReading(load(beam + stirrup + barsOn("8 Armadura")), 150000, {Code::DoubtInlay});
    expectReading(load(beam + stirrup + circle(150, 250, 50, "8 DUCT")), 150000 - 2500 * pi, {Code::DoubtInlay});
    expectReading(load(beam + barsOn("8 BOLT_HOLES")), 150000 - 200 * pi);
    expectReading(load(beam + barsOn("8 Layer2")), 150000 - 200 * pi, {Code::DoubtHole});
}

TEST(DxfMaterial, AJacketKeepsWhatItHolds) {
    const auto pier = [](const std::string& layer) {
        return rectangle(10, 10, 100, 80, layer) + rectangle(30, 30, 60, 40, layer);
    };
    expectReading(load(rectangle(0, 0, 120, 100, "8 JACKET") + pier("8 PIER")), 12000 - 2400, {Code::DoubtInlay});
    expectReading(load(circle(0, 0, 60, "8 TUBE") + circle(0, 0, 50, "8 Concrete")), 3600 * pi, {Code::DoubtInlay});
    expectReading(load(rectangle(0, 0, 120, 100) + pier("")), 12000 - 8000 + 2400, {Code::DoubtHole});
}

TEST(DxfMaterial, ASolidFillBesideAHatchIsNeverLostInSilence) {
    const std::string block = rectangle(0, 0, 100, 200) + hatch({cornersOf(0, 0, 100, 200)});
    expectReading(load(block + hatch({cornersOf(0, -11, 100, 10)}, "SOLID")), 21000);
    expectReading(load(block + hatch({cornersOf(40, -11, 20, 10)}, "SOLID")), 20000, {Code::DoubtPieces});
}

}  // namespace
}  // namespace gyradius::test
