#include "tests/support/dxf_text.h"

#include "core/files/section/section_file.h"
#include <filesystem>
#include <gtest/gtest.h>
#include <random>

namespace gyradius::test {
namespace {

TEST(Dxf, ChainsLooseEdgesInAnyOrderAndDropsRepeats) {
    const Loaded loaded =
        load(line(3, 0, -3, 0) + line(1, 1, 1, 1) + " 0 ARC 10 0 20 0 40 3 50 0 51 180" + line(-3, 0, 3, 0));
    expectSection(loaded, 4.5 * pi, {0, 4 / pi});
    ASSERT_EQ(loaded.warnings.size(), 1U);
    EXPECT_EQ(loaded.warnings[0].code, Code::UnitAssumed);
}

TEST(Dxf, ReadsExplodedPlatesThatTouchAsPlates) {
    const auto plate = [](double x1, double y1, double x2, double y2) {
        return line(x1, y1, x2, y1) + line(x2, y1, x2, y2) + line(x2, y2, x1, y2) + line(x1, y2, x1, y1);
    };
    expectSection(load(plate(0, 0, 100, 20) + plate(0, 80, 100, 100) + plate(0, 20, 20, 80) + plate(80, 20, 100, 80)),
                  6400, {50, 50});
}

TEST(Dxf, MergesEdgesThatOverlap) {
    const std::string rest = line(100, 0, 100, 100) + line(100, 100, 0, 100) + line(0, 100, 0, 0);
    expectSection(load(line(0, 0, 60, 0) + line(40, 0, 100, 0) + rest + " 0 CIRCLE 10 50 20 50 40 10"),
                  10000 - 100 * pi, {50, 50});
}

TEST(Dxf, SkipsAPitchCircle) {
    const Loaded own = load(square() + " 0 CIRCLE 6 CENTER2 10 50 20 50 40 30");
    expectSection(own, 10000, {50, 50});
    EXPECT_TRUE(hasCode(own.warnings, Code::Skipped));
    expectSection(
        load(square() + " 0 CIRCLE 8 Axes 10 50 20 50 40 30", "0 SECTION 2 TABLES 0 LAYER 2 AXES 6 CENTER 0 ENDSEC"),
        10000, {50, 50});
}

TEST(Dxf, NestsSolidsHolesAndIslands) {
    const std::string circles = " 0 CIRCLE 10 50 20 50 40 10 0 CIRCLE 10 50 20 50 40 50 0 CIRCLE 10 50 20 50 40 10";
    expectSection(load(circles + square() + square()), 10000 - 2400 * pi, {50, 50});
}

TEST(Dxf, ReadsOldPolylinesWithBulges) {
    expectSection(load("0 POLYLINE 66 1 10 0 20 0 70 1 0 VERTEX 10 -2 20 0 0 VERTEX 10 9 20 9 70 16 0 VERTEX 10 2 20 0 "
                       "42 1 0 SEQEND"),
                  2 * pi, {0, 8 / (3 * pi)});
}

TEST(Dxf, FollowsAFlippedExtrusion) {
    expectSection(load(line(-5, 2, -5, -2) + " 0 ARC 10 5 20 0 40 2 210 0 220 0 230 -1 50 270 51 90"), 2 * pi,
                  {-5 - 8 / (3 * pi), 0});
    expectSection(load(line(-3, 0, 3, 0) + " 0 ELLIPSE 10 0 20 0 11 3 21 0 230 -1 40 0.5 41 0 42 3.141592653589793"),
                  2.25 * pi, {0, -2 / pi});
}

TEST(Dxf, KeepsSplinesExact) {
    const std::string rational =
        " 0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.7071067811865476 41 1 10 3 20 0 10 3 20 3 10 0 20 3";
    expectSection(load(rational + line(0, 3, 0, 0) + line(0, 0, 3, 0)), 2.25 * pi, {4 / pi, 4 / pi});
    // Uniform and closed, on a square: four parabolic arcs between the middles of its sides.
    expectSection(load("0 SPLINE 71 2 40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8 10 0 20 0 10 6 20 0 10 6 20 6 10 0 "
                       "20 6 10 0 20 0 10 6 20 0"),
                  30, {3, 3});
    // The natural spline through (-1, 0), (0, 1) and (1, 0) is 1 - 1.5 x^2 + 0.5 |x|^3.
    EXPECT_NEAR(resultOf(load("0 SPLINE 71 3 11 -1 21 0 11 0 21 1 11 1 21 0" + line(-1, 0, 1, 0)).document, "area"),
                1.25, 1e-12);
}

TEST(Dxf, ExpandsNestedScaledAndMirroredBlocks) {
    const std::string defined = blocks("0 BLOCK 2 Disc 10 1 20 0 0 CIRCLE 10 2 20 0 40 1 0 ENDBLK 0 BLOCK 2 Outer 10 0 "
                                       "20 0 0 INSERT 2 DISC 10 0 20 0 41 -3 42 1 0 ENDBLK");
    const Loaded loaded = load("0 INSERT 2 Outer 10 10 20 0 50 90 70 1 71 2 45 4", defined);
    expectSection(loaded, 6 * pi, {8, -3});
    EXPECT_NEAR(resultOf(loaded.document, "centroidal.ix"), 2 * pi * 27 / 4, 1e-9);
}

TEST(Dxf, UsesAHatchOnlyWhereNothingElseOutlinesIt) {
    const std::string filled =
        " 0 HATCH 10 0 20 0 2 SOLID 91 2 92 2 72 0 73 1 93 4 10 0 20 0 10 100 20 0 10 100 20 100 10 0 20 100 97 0"
        " 92 0 93 2 72 1 10 50 20 40 11 50 21 60 72 2 10 50 20 50 40 10 50 270 51 450 73 0 97 0 98 1 10 5 20 5";
    const double x = (500000 - 50 * pi * (50 + 40 / (3 * pi))) / (10000 - 50 * pi);
    expectSection(load(filled), 10000 - 50 * pi, {x, 50});
    EXPECT_EQ(load(filled + square()).document.parts.size(), 2U);
}

TEST(Dxf, ClosesGapsAndSaysSoWhenTheyAreWide) {
    const auto withGap = [](double gap) {
        return load(line(0, 0, 100, 0) + line(100, 0, 100, 100) + line(100, 100, 0, 100) + line(0, 100, 0, gap));
    };
    for (const double gap : {0.005, -0.005, 0.4}) {
        EXPECT_NEAR(resultOf(withGap(gap).document, "area"), 10000, 1e-6);
        EXPECT_EQ(hasCode(withGap(gap).warnings, Code::GapClosed), gap > 0.1);
    }
    EXPECT_TRUE(withGap(2).document.parts.empty());
    const Loaded overshot =
        load(line(-0.2, 0, 100, 0) + line(100, 0, 100, 100) + line(100, 100, 0, 100) + line(0, 100, 0, -0.2));
    expectSection(overshot, 10000, {50, 50});
}

TEST(Dxf, ListsWhatItSkips) {
    const std::string layers =
        "0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 Off 62 -7 0 ENDSEC";
    const std::string clutter =
        line(-9, 50, 109, 50) +
        " 0 TEXT 10 1 20 1 1 A 0 DIMENSION 0 CIRCLE 8 Off 10 50 20 50 40 5 0 CIRCLE 67 1 10 0 20 0 40 900";
    const Loaded loaded = load(square() + clutter, layers);
    expectSection(loaded, 10000, {50, 50});
    EXPECT_EQ(loaded.document.unit, Unit::Inch);
    std::string skipped;
    for (const Diagnostic& warning : loaded.warnings) skipped += warning.args.at(0) + " ";
    EXPECT_EQ(skipped, "DIMENSION TEXT hidden open ");
    EXPECT_EQ(readDxf(drawing(square() + clutter, layers), {std::set<std::string>{"0", "OFF"}})
                  .section()
                  .document.parts.size(),
              2U);
}

TEST(Dxf, PlatesThatShareAnEdgeAreOneArea) {
    const std::string outline =
        line(0, 0, 2, 0) + line(2, 0, 4, 0) + line(4, 0, 4, 1) + line(4, 1, 2, 1) + line(2, 1, 0, 1) + line(0, 1, 0, 0);
    expectSection(load(outline + line(2, 0, 2, 1)), 4, {2, 0.5});
}

TEST(Dxf, RefusesWithTheCause) {
    const std::string whole = drawing(square());
    std::string bomb = "0 BLOCK 2 B0" + line(0, 0, 1, 1) + " 0 ENDBLK";
    for (int i = 1; i <= 9; ++i)
        bomb += " 0 BLOCK 2 B" + std::to_string(i) + " 0 INSERT 2 B" + std::to_string(i - 1) + " 70 100 0 ENDBLK";
    for (const auto& [bytes, code] : std::map<std::string, Code>{
             {"AC1027\x01", Code::DwgFile},
             {"AutoCAD Binary DXF\r\n\x1A", Code::DxfCutShort},
             {"hello\n", Code::DxfSyntax},
             {whole.substr(0, whole.size() - 30), Code::DxfCutShort},
             {drawing("0 CIRCLE 10 x 20 0 40 1"), Code::NotANumber},
             {drawing("0 CIRCLE 10 0 20 0 40 1e99"), Code::TooLarge},
             {drawing("0 INSERT 2 Gone"), Code::MissingBlock},
             {drawing("0 SPLINE 71 3 40 0 10 0 20 0 10 1 20 1"), Code::BadEntity},
             {drawing("0 INSERT 2 B9", blocks(bomb)), Code::TooManyEdges},
             {drawing("0 INSERT 2 A", blocks("0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK")), Code::TooDeep}})
        EXPECT_EQ(refusalOf([&, &bytes = bytes] { readDxf(bytes).soundSection(); }).code, code) << bytes;
}

TEST(Dxf, WhatIsWrittenReadsBackToTheSameProperties) {
    const std::filesystem::path path =
        std::filesystem::temp_directory_path() / ("gyradius-" + std::to_string(std::random_device()()) + ".dxf");
    for (const char* suite : {"homework", "shapes", "contacts"}) {
        for (const Document& document : caseDocuments(suite)) {
            ASSERT_TRUE(writeDxf(document, evaluate(document), path.string()));
            const Document back = readDxf(fileText(path.string())).section().document;
            SCOPED_TRACE(writeSection(document));
            EXPECT_EQ(back.unit, document.unit);
            const AreaProperties wanted = evaluate(document).area.value();
            const AreaProperties found = evaluate(back).area.value();
            EXPECT_NEAR(found.area / wanted.area, 1, 1e-8);
            EXPECT_NEAR(found.about({}).polar() / wanted.about({}).polar(), 1, 1e-8);
            EXPECT_NEAR(found.principal.i2 / wanted.principal.i2, 1, 1e-8);
        }
    }
    std::filesystem::remove(path);
}

std::string exported(const Document& document) {
    const std::filesystem::path path =
        std::filesystem::temp_directory_path() / ("gyradius-" + std::to_string(std::random_device()()) + ".dxf");
    EXPECT_TRUE(writeDxf(document, evaluate(document), path.string()));
    std::string text = fileText(path.string());
    std::filesystem::remove(path);
    return text;
}

TEST(Dxf, AnExportOpensOnTheSection) {
    const std::string text = exported(documentOf(R"({"shape": "rectangle", "b": 20, "h": 100, "at": [5000, -900]})"));
    std::istringstream lines(text.substr(text.find("*Active")));
    std::map<int, std::string> view;
    lines >> view[2];
    for (int code = 0; lines >> code && code != 0;) lines >> view[code];
    EXPECT_EQ((Point{std::stod(view.at(12)), std::stod(view.at(22))}), (Point{5010, -850}));
    EXPECT_NEAR(std::stod(view.at(40)), 120, 1e-9);
}

TEST(Dxf, AClosedWireComesBackAsAWire) {
    const Document back =
        readDxf(
            exported(documentWith(
                R"("parts": [{"shape": "rectangle", "b": 1, "h": 2}], "wires": [{"shape": "path", "points": [[5, 0], [8, 0], [5, 4]], "closed": true}])")))
            .soundSection()
            .document;
    EXPECT_EQ(resultOf(back, "area"), 2);
    EXPECT_EQ(resultOf(back, "wire.length"), 12);
}

TEST(Dxf, OneSmoothCurveIsWrittenAsOneSpline) {
    const std::string text =
        exported(documentOf(R"j({"shape": "between-curves", "upper": "2 + sin(x)", "from": 0, "to": "4*pi"})j"));
    EXPECT_EQ(text.find("\nSPLINE"), text.rfind("\nSPLINE"));
    EXPECT_NEAR(resultOf(readDxf(text).soundSection().document, "area"), 8 * pi, 1e-8);
}

TEST(Dxf, IsReadAlikeUnderAnyGlobalLocale) {
    struct German : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
        char do_thousands_sep() const override { return '.'; }
        std::string do_grouping() const override { return "\3"; }
    };
    const std::string text = drawing("0 CIRCLE 10 0 20 0 40 48.500");
    const std::locale before = std::locale::global(std::locale(std::locale::classic(), new German));
    const Document read = readDxf(text).section().document;
    std::locale::global(before);
    EXPECT_NEAR(resultOf(read, "area"), pi * 48.5 * 48.5, 1e-9);
}

}  // namespace
}  // namespace gyradius::test
