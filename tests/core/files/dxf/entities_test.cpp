#include "tests/support/dxf_text.h"

#include <bit>

namespace gyradius::test {
namespace {

TEST(DxfWidths, ABandIsMitredAndFollowsItsArcs) {
    // With mitres, the area is the width times the length of the middle line.
    expectReading(load(polygon({{0, 0}, {30, 40}, {90, 40}, {60, 0}}, "43 2")), 2 * 160);
    expectReading(load("0 LWPOLYLINE 43 3 10 0 20 0 10 50 20 0 42 1 10 50 20 20 10 0 20 20"), 3 * (100 + 10 * pi));
    expectReading(
        load("0 POLYLINE 40 2 41 2 0 VERTEX 10 0 20 0 0 VERTEX 10 50 20 0 40 4 41 0 0 VERTEX 10 80 20 0 0 SEQEND"),
        100 + 60);
    expectReading(load("0 LWPOLYLINE 70 1 43 10 10 -5 20 0 42 1 10 5 20 0 42 1"), 100 * pi);
    expectReading(load(polygon({{0, 0}, {100, 0}}, "43 10") + polygon({{50, 0}, {50, 80}}, "43 6")), 1000 + 6 * 75);
}

TEST(DxfWidths, AThinOneRoundOtherOutlinesIsThePen) {
    expectReading(load(rectangle(0, 0, 100, 100, "43 0.7") + circle(50, 50, 10)), 10000 - 100 * pi, {Code::DoubtWidth});
}

TEST(DxfPlanes, ASketchIsReadInItsOwnPlane) {
    // The plane's axes are y and z, and the arc's own x is the drawing's y.
    const std::string inYzPlane =
        "0 LINE 10 7 20 -3 30 0 11 7 21 3 31 0 0 ARC 10 0 20 0 30 7 40 3 210 1 220 0 230 0 50 0 51 180";
    expectSection(load(inYzPlane), 4.5 * pi, {0, 4 / pi});
    expectReading(
        load("0 INSERT 2 B 210 0.6 220 0 230 0.8", blocks("0 BLOCK 2 B" + square() + circle(50, 50, 10) + "0 ENDBLK")),
        10000 - 100 * pi);
    expectReading(load("0 ELLIPSE 10 0 20 0 30 0 11 0 21 0 31 4 210 0 220 1 230 0 40 0.5"), 8 * pi);
}

TEST(DxfPlanes, WhatLeavesThePlaneIsLeftOutUnlessItClosesTheOutline) {
    expectReading(load(square() + circle(50, 50, 10, "210 1 220 0 230 0")), 10000);
    expectReading(load(line(0, 0, 100, 0) + " 31 25" + line(100, 0, 100, 50) + line(100, 50, 0, 0)), 2500,
                  {Code::DoubtPlane});
}

TEST(DxfMeasure, ADimensionFactorIsAScaleUnlessItConvertsUnits) {
    expectReading(load(square(), header("9 $DIMLFAC 40 5 9 $INSUNITS 70 4")), 250000, {Code::DoubtScale});
    expectReading(load(square(), header("9 $DIMLFAC 40 25.4 9 $INSUNITS 70 1")), 10000);
    expectReading(load(square() + "0 DIMENSION 3 S 10 0 20 -9", tables("0 DIMSTYLE 2 s 144 0.5")), 2500,
                  {Code::DoubtScale});
    expectReading(load(square() + "0 DIMENSION 10 0 20 -9 1001 ACAD 1070 144 1040 1", header("9 $DIMLFAC 40 5")),
                  10000);
}

TEST(DxfMeasure, AUnitThatGivesAnAbsurdSizeIsDoubted) {
    const auto read = [](int code, double size) {
        return load(rectangle(0, 0, size, size), header("9 $INSUNITS 70 " + std::to_string(code)));
    };
    for (const auto& [code, size, unit] :
         {std::tuple(6, 40.0, Unit::Millimetre), {4, 1.0, Unit::Inch}, {4, 0.2, Unit::Metre}, {6, 12.0, Unit::Metre}}) {
        expectReading(read(code, size), size * size, {Code::DoubtUnit});
        EXPECT_EQ(read(code, size).document.unit, unit);
    }
    expectReading(read(6, 0.4), 0.16);
    expectReading(read(21, 2), 4 * std::pow(1200 / (3937 * 0.3048), 2));
}

TEST(DxfLayers, ThoseNotShownAreNotReadUnlessTheyAreNamed) {
    const std::string defined = tables("0 LAYER 2 Help 290 0 0 LAYER 2 Off 62 -1 0 LAYER 2 Cold 70 1") +
                                blocks("0 BLOCK 2 H" + circle(50, 50, 10, "8 Parts") + "0 ENDBLK");
    expectReading(load(square() + circle(50, 50, 10, "8 HELP") + "0 INSERT 8 Cold 2 H", defined), 10000);
    // A layer that is off hides only what a block draws on it.
    expectReading(load(square() + "0 INSERT 8 Off 2 H", defined), 10000 - 100 * pi);
    const std::string text = drawing(square() + circle(50, 50, 10, "8 HELP"), defined);
    expectReading(readDxf(text, {std::set<std::string>{"help"}}).section(), 100 * pi);
    EXPECT_EQ(refusalOf([&] { readDxf(text, {std::set<std::string>{"hepl"}}); }).code, Code::ExpectedOneOf);
    expectReading(load(circle(0, 0, 10, "8 Text")), 100 * pi);
}

TEST(DxfLayers, NamesAreDecodedByTheCodePage) {
    const auto names = [](const std::string& page, const std::string& layer) {
        return readDxf(drawing(circle(0, 0, 9, "8 " + layer), header("9 $DWGCODEPAGE 3 " + page)))
            .layers.begin()
            ->first;
    };
    EXPECT_EQ(names("ANSI_1251", "\xD1\xF2\xE0\xEB\xFC"), "Сталь");
    EXPECT_EQ(names("ANSI_932", "\x92\x66\x96\xCA"), "断面");
    EXPECT_EQ(names("dos850", "Tr\x84ger"), "Träger");
    EXPECT_EQ(names("ANSI_1252", "\\U+0141uk"), "Łuk");
    EXPECT_EQ(names("ANSI_1252", "Träger"), "Träger");
}

TEST(DxfFormats, BinaryIsReadWithCodesOfEitherLength) {
    for (const std::size_t width : {1, 2}) {
        std::string bytes("AutoCAD Binary DXF\r\n\x1A\0", 22);
        const auto add = [&](std::uint64_t value, std::size_t count) {
            for (std::size_t i = 0; i < count; ++i) bytes += static_cast<char>(value >> 8 * i);
        };
        for (const auto& [code, word] :
             {std::pair(0, "SECTION"), {2, "ENTITIES"}, {0, "CIRCLE"}, {40, ""}, {0, "ENDSEC"}, {0, "EOF"}}) {
            add(code, width);
            if (code == 40) add(std::bit_cast<std::uint64_t>(48.5), 8);
            else bytes += std::string(word) + '\0';
        }
        expectReading(readDxf(bytes).soundSection(), pi * 48.5 * 48.5);
        EXPECT_EQ(refusalOf([&] { readDxf(bytes.substr(0, bytes.size() - 18)); }).code, Code::DxfCutShort);
    }
}

TEST(DxfFormats, WhereNothingIsReadTheCauseIsNamed) {
    for (const auto& [text, code] :
         std::map<std::string, Code>{{drawing("0 3DSOLID 70 1"), Code::OnlyUnreadable},
                                     {drawing(circle(0, 0, 9, "8 Defpoints") + line(0, 0, 1, 1)), Code::OnlyHidden},
                                     {drawing("0 INSERT 2 X", blocks("0 BLOCK 2 X 70 4 0 ENDBLK")), Code::OnlyExternal},
                                     {drawing("0 TEXT 1 A"), Code::NothingDrawn},
                                     {drawing(line(0, 0, 1, 1)), Code::NoClosedOutline}})
        EXPECT_EQ(readDxf(text).fault.value().code, code) << text;
    expectReading(load(circle(0, 0, 9, "67 1")), 81 * pi);
}

}  // namespace
}  // namespace gyradius::test
