#include "core/edits/corner_edits.h"
#include "core/files/section/section_file.h"
#include "core/sketch/dimensions/auto_dimensions.h"
#include "core/sketch/relations/relations.h"
#include "tests/support/drawing.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

using Kind = Dimension::Kind;

Document roughTee() {
    return sketchOf("[[10, 105], [120, 105], [120, 80], [80, 80], [80, 15], [45, 15], [45, 80], [10, 80]]");
}

Document bookTee() {
    Document document = roughTee();
    dimension(document, fromCorner(Kind::Horizontal, 5, 4), "30");
    dimension(document, fromCorner(Kind::Vertical, 7, 0), "20");
    dimension(document, fromCorner(Kind::Vertical, 5, 6), "60");
    dimension(document, fromCorner(Kind::Horizontal, 7, 6), "30");
    dimension(document, fromCorner(Kind::Horizontal, 3, 2), "30");
    return document;
}

int looseSizes(const Document& document) {
    return evaluate(document).freedom.sizes;
}

TEST(Dimensions, FiveFixARoughTee) {
    const Document document = bookTee();
    EXPECT_EQ(resultOf(document, "area"), 3600);
    EXPECT_NEAR(resultOf(document, "centroidal.ix"), 2'040'000, 1e-6);
    EXPECT_EQ(looseSizes(document), 0);
    EXPECT_TRUE(freeEdgesOf(document, layOut(document)).empty());
    EXPECT_EQ(readSection(writeSection(document)).document, document);
}

TEST(Dimensions, WhatIsLeftFreeIsCountedAndShown) {
    Document document = bookTee();
    removeDimension(document, layOut(document), 2);
    EXPECT_EQ(looseSizes(document), 1);
    const Outline free = freeEdgesOf(document, layOut(document));
    ASSERT_EQ(free.size(), 1U);
    EXPECT_EQ(distance(free[0].start, free[0].end), 30);
    EXPECT_EQ(free[0].start.y, resultOf(document, "bounds.ymin"));
}

TEST(Dimensions, OneThatRepeatsOthersIsAReferenceAndCannotContradictThem) {
    Document document = bookTee();
    addDimension(document, layOut(document), fromCorner(Kind::Horizontal, 0, 1));
    EXPECT_TRUE(evaluate(document).freedom.isReference(5));
    std::vector<std::size_t> repeated = repeatedBy(document, layOut(document), 5).dimensions;
    std::sort(repeated.begin(), repeated.end());
    EXPECT_EQ(repeated, (std::vector<std::size_t>{0, 3, 4}));
    const Diagnostic diagnostic = refusalOf([&] { typeOver(document, Dimension(document.dimensions[5]), "100"); });
    EXPECT_EQ(diagnostic.code, Code::DimensionsDisagree);
    EXPECT_EQ(diagnostic.dimensions, (std::vector<std::size_t>{0, 3, 4, 5}));
    removeDimension(document, layOut(document), 4);
    EXPECT_EQ(document.dimensions.back().value, Value(90));
}

TEST(Dimensions, HoldThroughDragsAndTypedCorners) {
    Document document = bookTee();
    moveCorner(document, layOut(document), 1, 1, {300, 200});
    EXPECT_NEAR(resultOf(document, "centroidal.ix"), 2'040'000, 1e-5);
    EXPECT_EQ(resultOf(document, "bounds.xmax"), 300);
    edit(document, [](Document& changed, const Layout&) { setCoordinate(changed, 1, 0, Axis::Y, 7); });
    EXPECT_EQ(resultOf(document, "area"), 3600);

    document = documentOf(R"({"shape": "rectangle", "b": 10, "h": 4})");
    addDimension(document, layOut(document), fromCorner(Kind::Horizontal, 0, 1));
    dragHandle(document, layOut(document), 1, 2, {30, 6});
    EXPECT_EQ(resultOf(document, "area"), 60);
}

TEST(Dimensions, SurviveTurningAndMirroring) {
    for (const double degrees : {90.0, 30.0, -135.0}) {
        Document document = bookTee();
        edit(document,
             [&](Document& changed, const Layout& layout) { rotateParts(changed, layout, {1}, {}, degrees); });
        edit(document,
             [&](Document& changed, const Layout& layout) { mirrorParts(changed, layout, {1}, {}, Axis::X); });
        typeOver(document, Dimension(document.dimensions[2]), "80");
        EXPECT_NEAR(resultOf(document, "area"), 4200, 1e-8) << degrees;
        EXPECT_EQ(looseSizes(document), 0) << degrees;
    }
}

TEST(Dimensions, NothingTurnsOverWhenTheFirstIsFarTooSmall) {
    Document document = roughTee();
    dimension(document, fromCorner(Kind::Horizontal, 0, 1), "11");
    EXPECT_NEAR(resultOf(document, "area"), 11 * 25 + 3.5 * 65, 1e-9);
    dimension(document, fromCorner(Kind::Vertical, 5, 0), "9");
    EXPECT_LT(resultOf(document, "area"), 99);
    EXPECT_NEAR(resultOf(document, "perimeter"), 40, 1e-9);
}

TEST(Dimensions, WhatIsSymmetricStaysSoWhileTheyAllow) {
    Document document = sketchOf("[[-45, 80], [45, 80], [45, 60], [15, 60], [15, 0], [-15, 0], [-15, 60], [-45, 60]]");
    dimension(document, fromCorner(Kind::Horizontal, 0, 1), "120");
    EXPECT_EQ(resultOf(document, "area"), 4200);
    EXPECT_EQ(resultOf(document, "centroid.x"), 0);
    dimension(document, fromCorner(Kind::Horizontal, 5, 4), "30");
    dimension(document, fromCorner(Kind::Horizontal, 7, 6), "10");
    EXPECT_EQ(measured(document, fromCorner(Kind::Horizontal, 3, 2)).value, 80);
}

TEST(Dimensions, AChainThroughAHoleSetsThePlate) {
    Document document;
    draw(document, R"({"shape": "rectangle", "b": 7, "h": 4})");
    draw(document, R"({"shape": "circle", "r": 1.5, "at": [3.5, 2], "hole": true})");
    dimension(document, {.kind = Kind::Horizontal, .from = {1, 0}, .to = {2, 0}}, "3");
    EXPECT_EQ(resultOf(document, "bounds.xmax"), 7);
    dimension(document, {.kind = Kind::Horizontal, .from = {2, 0}, .to = {1, 3}}, "2");
    EXPECT_NEAR(resultOf(document, "area"), 20 - 2.25 * pi, 1e-12);
    EXPECT_EQ(refusalOf([&] { typeKey(document, 1, "b", 9); }).dimensions.size(), 2U);
}

TEST(Dimensions, AHoleKeepsItsSideWhenAParameterTakesTheEdgePastIt) {
    Document document = documentWith(R"("parameters": {"b": 120}, "parts": [{"shape": "rectangle", "b": "b", "h": 50},
        {"shape": "circle", "r": 5, "at": [100, 20], "hole": true}])");
    dimension(document, {.kind = Kind::Horizontal, .from = {2, 0}, .to = {1, 3}}, "e = 20");
    for (const double b : {30.0, 80.0, 500.0})
        EXPECT_EQ(placeOf(withParameters(document, {{"b", b}}), 2), (Point{b - 20, 20}));
    EXPECT_EQ(measured(document, document.dimensions[0]).formula, "e");
    moveParts(document, layOut(document), {2}, {-30, 10});
    EXPECT_EQ(placeOf(document, 2), (Point{100, 30}));
    EXPECT_EQ(refusalOf([&] { placePart(document, layOut(document), 2, Axis::X, 50); }).code, Code::DimensionsDisagree);
}

TEST(Dimensions, DriveTheKeysOfShapes) {
    Document document =
        documentOf(R"({"shape": "triangle", "b": 3, "h": 1}, {"shape": "circle", "r": 1, "at": [20, 0]})");
    dimension(document, fromCorner(Kind::Horizontal, 0, 1), "3");
    dimension(document, fromCorner(Kind::Aligned, 1, 2), "5");
    EXPECT_EQ(layOut(document)[1].figure["h"], 4);
    typeOver(document, {Kind::Diameter, "r", {2}}, "d = 9");
    EXPECT_EQ(layOut(document)[2].figure["r"], 4.5);
}

TEST(Dimensions, RunSquareToASlantingEdgeAndBetweenEdgesThatDoNotMeet) {
    Document document = sketchOf("[[0, 0], [100, 0], [70, 40], [30, 40]]");
    const auto side = [&](int corner) { return sidesOf(layOut(document)[1])[corner].curve; };
    const Layout layout = layOut(document);
    Dimension angle = dimensionBetween(layout, {Anchor{1, 9}, Anchor{1, 0}}, layout[1], side(1)).value();
    if (measured(document, angle).value > 180) angle.swapLegs();
    dimension(document, angle, "60");
    EXPECT_NEAR(dot(side(1).tangentAt(0), -side(3).tangentAt(0)), 0.5, 1e-12);
    draw(document, R"({"shape": "circle", "r": 2, "at": [45, 15], "hole": true})");
    dimension(document, dimensionToEdge(layOut(document), {Anchor{1, 3}, Anchor{1, 6}}, {2, 0}), "12");
    EXPECT_NEAR(cross(side(1).tangentAt(0), placeOf(document, 2) - side(1).start), 12, 1e-11);
}

TEST(Dimensions, ThatNoFigureCanHaveAreRefused) {
    Document document = sketchOf("[[0, 0], [4, 1], [1, 3]]");
    dimension(document, fromCorner(Kind::Aligned, 0, 1), "4");
    dimension(document, fromCorner(Kind::Aligned, 0, 2), "3");
    EXPECT_EQ(refusalOf([&] { dimension(document, fromCorner(Kind::Aligned, 1, 2), "8"); }).dimensions.size(), 3U);
}

TEST(Relations, MakeARoughSlotExact) {
    Document document = sketchOf("[[0, 0], [60, 3, 0.7], [62, 22], [-2, 20, 1.2]]");
    const auto relate = [&](std::initializer_list<int> sides, Relation::Kind kind) {
        const Layout layout = layOut(document);
        std::vector<Picked> picks;
        for (const int side : sides) picks.push_back(pickedCurve(layout[1], sidesOf(layout[1])[side].curve).value());
        for (const std::vector<Relation>& way : relationsFor(document, layout, picks)) {
            if (way[0].kind == kind)
                edit(document, [&](Document& changed, const Layout&) { addRelations(changed, way); });
        }
    };
    for (const int side : {0, 2}) {
        relate({side}, Relation::Kind::Horizontal);
        for (const int end : {1, 3}) relate({side, end}, Relation::Kind::Tangent);
    }
    EXPECT_LT(distance(layOut(document).pointOf({1, 6}).value(), {62, 22}), 6);
    EXPECT_EQ(refusalOf([&] { relate({0, 2}, Relation::Kind::Parallel); }).code, Code::HoldsAlready);
    EXPECT_EQ(refusalOf([&] { relate({0}, Relation::Kind::Vertical); }).name(), "dimensions-disagree");
    dimension(document, {.kind = Kind::Radius, .from = {1, 5}, .to = {1, 4}}, "25");
    dimension(document, {.kind = Kind::Horizontal, .from = {1, 11}, .to = {1, 5}}, "40");
    EXPECT_NEAR(resultOf(document, "area"), 2000 + 625 * pi, 1e-9);
    EXPECT_EQ(looseSizes(document), 0);
}

TEST(Relations, OfEachKindAreSolvedOnOpening) {
    const auto solved = [](const std::string& kind, const std::string& points) {
        return layOut(
            documentWith(R"("parts": [{"id": 1, "shape": "polygon", "points": [[0, 0], [50, 4], [46, 33], [5, 28]]},
            {"id": 2, "shape": "circle", "r": 5, "at": [20, 12], "hole": true},
            {"id": 3, "shape": "circle", "r": 4, "at": [33, 17], "hole": true}], "relations": [{"kind": ")" +
                         kind + R"(", "points": )" + points + "}]"));
    };
    const auto at = [](const Layout& layout, PartId id, int point) { return layout.pointOf({id, point}).value(); };
    const std::string sides = "[[1, 0], [1, 3], [1, 9], [1, 6]]";
    Layout l = solved("parallel", sides);
    EXPECT_NEAR(cross(at(l, 1, 3) - at(l, 1, 0), at(l, 1, 6) - at(l, 1, 9)), 0, 1e-9);
    l = solved("equal", sides);
    EXPECT_NEAR(distance(at(l, 1, 3), at(l, 1, 0)), distance(at(l, 1, 6), at(l, 1, 9)), 1e-11);
    l = solved("perpendicular", "[[1, 0], [1, 3], [1, 0], [1, 9]]");
    EXPECT_NEAR(dot(at(l, 1, 3) - at(l, 1, 0), at(l, 1, 9) - at(l, 1, 0)), 0, 1e-9);
    l = solved("symmetric", "[[2, 0], [3, 0], [1, 1], [1, 7]]");
    for (const int end : {1, 7})
        EXPECT_NEAR(distance(at(l, 2, 0), at(l, 1, end)), distance(at(l, 3, 0), at(l, 1, end)), 1e-11);
    l = solved("tangent", "[[2, 0], [2, 1], [1, 0], [1, 3]]");
    EXPECT_NEAR(cross(normalised(at(l, 1, 3) - at(l, 1, 0)), at(l, 2, 0) - at(l, 1, 0)), 5, 1e-11);
    l = solved("tangent-arcs", "[[2, 0], [2, 1], [3, 0], [3, 1]]");
    EXPECT_NEAR(distance(at(l, 2, 0), at(l, 3, 0)), 9, 1e-11);
    l = solved("on-arc", "[[3, 0], [2, 0], [2, 1]]");
    EXPECT_NEAR(distance(at(l, 2, 0), at(l, 3, 0)), 5, 1e-11);
    l = solved("midpoint", "[[2, 0], [1, 0], [1, 6]]");
    EXPECT_EQ(at(l, 2, 0), (Point{23, 16.5}));
    l = solved("in-line", "[[2, 0], [1, 0], [1, 6]]");
    EXPECT_NEAR(cross(at(l, 2, 0), {46, 33}), 0, 1e-10);
    EXPECT_EQ(at(solved("concentric", "[[2, 0], [3, 0]]"), 3, 0), (Point{20, 12}));
    EXPECT_EQ(refusalOf([&] { solved("equal", "[[2, 0], [3, 0]]"); }).code, Code::PointCount);
    EXPECT_EQ(refusalOf([&] { solved("vertical", "[[2, 0], [3, 99]]"); }).code, Code::BadReference);
}

TEST(Relations, AlignAndMirrorParts) {
    Document document = documentOf(
        R"({"shape": "rectangle", "b": 10, "h": 4}, {"shape": "circle", "r": 1, "at": [3, 2], "hole": true})");
    alignParts(document, {2, 1}, Axis::X, Alignment::Middle);
    typeKey(document, 1, "b", 30);
    EXPECT_EQ(placeOf(document, 2), (Point{15, 2}));

    document =
        documentOf(R"({"shape": "polygon", "points": [[0, 0], [15, 0], [15, 60], [45, 60], [45, 80], [0, 80]]})");
    EXPECT_EQ(addMirrorImage(document, 1, {}), noPart);
    pickUpDrawn(document, 1, {});
    keepMirrored(document, 1, noPart, {});
    EXPECT_EQ(document.parts[0].corners.size(), 8U);
    const PartId hole = draw(document, R"({"shape": "circle", "r": 3, "at": [25, 72], "hole": true})");
    const PartId twin = addMirrorImage(document, hole, {});
    keepMirrored(document, hole, twin, {});
    typeKey(document, hole, "r", 4);
    moveParts(document, layOut(document), {twin}, {-5, -2});
    EXPECT_EQ(placeOf(document, hole), (Point{30, 70}));
    EXPECT_NEAR(resultOf(document, "area"), 3600 - 32 * pi, 1e-10);
}

TEST(DimensionAll, FixesEverySizeOnceAndMovesNothing) {
    for (const std::string suite : {"homework", "shapes"}) {
        for (Document document : caseDocuments(suite)) {
            const std::vector<Part> parts = document.parts;
            SCOPED_TRACE(writeSection(document));
            edit(document, dimensionAll);
            EXPECT_EQ(document.parts, parts);
            // No relation is made to a part that a formula places, so the others may still slide past it.
            const auto isPlacedByFormula = [](const Part& part) { return part.at.x.formula() != nullptr; };
            EXPECT_LE(looseSizes(document), std::ranges::any_of(parts, isPlacedByFormula) ? 1 : 0);
            const Document once = document;
            edit(document, dimensionAll);
            EXPECT_EQ(document.dimensions.size(), once.dimensions.size());
        }
    }
}

TEST(DimensionAll, GivesATeeItsOverallSizesAndThicknesses) {
    Document document = documentOf(
        R"({"shape": "polygon", "points": [[-45, 80], [45, 80], [45, 60], [15, 60], [15, 0], [-15, 0], [-15, 60], [-45, 60]]})");
    edit(document, dimensionAll);
    std::vector<double> values;
    for (const Dimension& d : document.dimensions) values.push_back(measured(document, d).value);
    EXPECT_EQ(values, (std::vector<double>{90, 80, 20, 30}));
}

TEST(DimensionAll, ShowsWhereAHoleLiesThoughARelationPlacesIt) {
    Document document = documentOf(
        R"({"shape": "rectangle", "b": 100, "h": 60}, {"shape": "circle", "r": 4, "at": [10, 45], "hole": true})");
    draw(document, R"({"shape": "circle", "r": 5, "at": [50, 20], "hole": true})");
    annotateAll(document, layOut(document));
    EXPECT_TRUE(std::ranges::any_of(document.dimensions,
                                    [&](const Dimension& d) { return measured(document, d).value == 50; }));
    EXPECT_FALSE(document.isDimensioned());
}

TEST(DimensionAll, PlacesACutOutWhoseMiddleLiesOnASeam) {
    Document document = caseDocument("homework", "plate-with-two-cutouts");
    annotateAll(document, layOut(document));
    const PartId slot = std::ranges::find_if(document.parts, [](const Part& part) {
                            return part.hole && part.shape->id == "rectangle";
                        })->id;
    EXPECT_EQ(std::ranges::count_if(document.dimensions, [&](const Dimension& d) { return d.to.part == slot; }), 2);
}

TEST(DimensionAll, PlacesACutOutFromAStraightSideAndNotFromACornerRadius) {
    Document document = documentOf(
        R"({"shape": "polygon", "points": [[0, 0], [100, 0], [100, 40, 0.41421356237309503], [80, 60], [0, 60]]},
        {"shape": "circle", "r": 5, "at": [72, 35], "hole": true})");
    edit(document, dimensionAll);
    typeOver(document, Dimension(*std::ranges::find(document.dimensions, Kind::Radius, &Dimension::kind)), "10");
    EXPECT_EQ(placeOf(document, 2), (Point{72, 35}));
    EXPECT_NEAR(resultOf(document, "area"), 6000 - 100, 1e-9);
}

}  // namespace
}  // namespace gyradius::test
