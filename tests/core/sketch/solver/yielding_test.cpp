#include "core/edits/corner_edits.h"
#include "core/files/section/section_file.h"
#include "core/sketch/dimensions/auto_dimensions.h"
#include "core/sketch/dimensions/free_sizes.h"
#include "core/sketch/features/tangents.h"
#include "core/sketch/relations/overruled.h"
#include "core/sketch/relations/relations.h"
#include "tests/support/drawing.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

using Kind = Dimension::Kind;

PartId drawByHand(Document& document, const std::string& json, const std::vector<Click>& clicks = {}) {
    const PartId id = addPart(document, documentOf(json).parts.at(0));
    pickUpDrawn(document, id, {clicks});
    return id;
}

Overruled overruledIn(Document& document, const std::function<void()>& change) {
    const Document before = Document(document);  // `change` edits the document.
    change();
    return overruledBetween(before, layOut(before), document, layOut(document));
}

/// 60 by 50, with a half disc whose centre was clicked on the middle of its top edge.
Document cappedPlate() {
    Document document;
    drawByHand(document, R"({"shape": "rectangle", "b": 60, "h": 50})", {{{0, 0}, {Anchor{}}}});
    drawByHand(document, R"({"shape": "semicircle", "r": 30, "at": [30, 50]})", {{{30, 50}, {Anchor{1, 7}}}});
    return document;
}

TEST(Yielding, AClickedSizeGoesFirstAndThenTheSnap) {
    Document document = cappedPlate();
    EXPECT_TRUE(overruledIn(document, [&] { typeKey(document, 1, "b", 80); }).empty());
    EXPECT_NEAR(resultOf(document, "area"), 4000 + 800 * pi, 1e-9);
    const Overruled overruled = overruledIn(document, [&] { typeKey(document, 2, "r", 10); });
    EXPECT_NEAR(resultOf(document, "area"), 4000 + 50 * pi, 1e-9);
    EXPECT_EQ(placeOf(document, 2), (Point{40, 50}));
    EXPECT_EQ(overruled.snaps.size(), 1U);
    EXPECT_TRUE(overruled.sizes.empty());
    EXPECT_EQ(readSection(writeSection(document)).document, document);
}

TEST(Yielding, AGuessGoesWithoutAWord) {
    Document document = threePlates();
    EXPECT_TRUE(overruledIn(document, [&] {
                    dimension(document, {.kind = Kind::Horizontal, .from = {1, 0}, .to = {2, 0}}, "2");
                }).empty());
    EXPECT_EQ(resultOf(document, "area"), 30);
    EXPECT_EQ(placeOf(document, 2).x - placeOf(document, 1).x, 2);
}

TEST(Yielding, ATypedSizeGoesLastAndADimensionNever) {
    Document document;
    draw(document, R"({"shape": "triangle", "b": 3, "h": 1})");
    const Overruled overruled =
        overruledIn(document, [&] { dimension(document, fromCorner(Kind::Aligned, 1, 2), "5"); });
    EXPECT_NEAR(resultOf(document, "area"), 6, 1e-12);
    ASSERT_EQ(overruled.sizes.size(), 1U);
    EXPECT_EQ(overruled.sizes[0].was, 1);
    EXPECT_TRUE(overruledIn(document, [&] { dimension(document, fromCorner(Kind::Horizontal, 0, 1), "4"); }).empty());
    EXPECT_TRUE(document.typedSizes.empty());
    EXPECT_EQ(refusalOf([&] { typeKey(document, 1, "h", 9); }).code, Code::DimensionsDisagree);
}

TEST(Yielding, TwoDimensionsThatDifferTaperASquareSide) {
    Document document = sketchOf("[[0, 0], [100, 0], [100, 40], [0, 40]]");
    dimension(document, fromCorner(Kind::Horizontal, 0, 1), "100");
    const Overruled overruled =
        overruledIn(document, [&] { dimension(document, fromCorner(Kind::Horizontal, 3, 2), "60"); });
    EXPECT_EQ(resultOf(document, "area"), 3200);
    EXPECT_EQ(overruled.snaps.size(), 1U);
}

TEST(Yielding, ATypedRadiusHoldsWhileARoughEdgeIsMadeTangent) {
    Document document = sketchOf("[[0, 0], [90, 4, 0.5], [95, 62], [-3, 70]]");
    edit(document, [](Document& changed, const Layout& layout) { setEdgeRadius(changed, layout, 1, 1, 40); });
    for (const std::array<int, 3> side : {std::array{3, 0, 3}, std::array{6, 6, 9}}) {
        edit(document, [&](Document& changed, const Layout& /*layout*/) {
            addRelations(changed, {{Relation::Kind::Tangent, {{1, 5}, {1, side[0]}, {1, side[1]}, {1, side[2]}}}});
        });
        EXPECT_NEAR(edgeRadius(layOut(document)[1], 1), 40, 1e-11);
    }
    EXPECT_EQ(readSection(writeSection(document)).document, document);
}

TEST(Yielding, ARoundedCornerKeepsItsRadiusAndItsJoin) {
    Document document;
    drawByHand(document, R"({"shape": "rectangle", "b": 60, "h": 50})");
    drawByHand(document, R"({"shape": "polygon", "points": [[60, 0], [100, 0], [100, 50], [60, 50]]})");
    edit(document, [](Document& changed, const Layout& layout) { roundCorner(changed, layout, 2, 3, 10); });
    typeKey(document, 1, "h", 80);
    EXPECT_NEAR(resultOf(document, "area"), 8000 - 100 + 25 * pi, 1e-9);
}

TEST(Yielding, DimensionAllTakesThePlaceOfTypedSizes) {
    Document document = threePlates();
    edit(document, dimensionAll);
    EXPECT_TRUE(document.typedSizes.empty());
    EXPECT_EQ(evaluate(document).freedom.sizes, 0);
}

TEST(Yielding, ATypedSizeThatNamesNoPartIsRefused) {
    const std::string parts = R"("parts": [{"id": 1, "shape": "circle", "r": 5}], "typed": )";
    for (const char* typed :
         {R"([{"part": 2, "key": "r"}])", R"([{"kind": "aligned", "from": "origin", "to": [1, 0]}])"})
        EXPECT_EQ(refusalOf([&] { documentWith(parts + typed); }).code, Code::BadReference);
}

TEST(Yielding, ADimensionThatOnlyConfirmsASizeStillOutranksAGuess) {
    Document document;
    drawByHand(document, R"({"shape": "rectangle", "b": 90, "h": 10})");
    drawByHand(document, R"({"shape": "rectangle", "b": 90, "h": 10, "at": [0, 50]})",
               {{{0, 50}, {.guides = {Anchor{1, 9}}}}, {{90, 60}, {.guides = {Anchor{1, 6}}}}});
    dimension(document, {Kind::Aligned, "b", {1}}, "100");
    EXPECT_EQ(resultOf(document, "area"), 2000);
    dimension(document, {Kind::Aligned, "b", {2}}, "100");
    typeOver(document, Dimension(document.dimensions[0]), "140");
    EXPECT_EQ(resultOf(document, "area"), 2400);
    EXPECT_EQ(placeOf(document, 2).x - placeOf(document, 1).x, 20);
}

// The second release saved this triangle, which was drawn on two corners of the plate, as centred on it.
TEST(OlderFiles, KeepTheirGuessesUnderNewParameters) {
    const std::string text = fileText("tests/fixtures/guessed-relations.section");
    const Document document = readSection(text).document;
    EXPECT_EQ(writeSection(document), text);
    const Document changed = withParameters(document, {{"u", 105}, {"v", 40}});
    EXPECT_EQ(placeOf(changed, 2), (Point{40, 20}));
    EXPECT_EQ(resultOf(changed, "area"), 4200 + 35 * 32.5);
}

TEST(OlderFiles, KeepTheirAttachmentsUnderNewParameters) {
    const Document document = readSection(fileText("tests/fixtures/version-1.section")).document;
    EXPECT_EQ(placeOf(withParameters(document, {{"a", 4}}), 2), (Point{10, 2}));
}

TEST(OlderFiles, RefuseAParameterThatWouldBreakASnap) {
    const Document document = documentWith(R"("parameters": {"a": 50}, "parts": [
{"id": 1, "shape": "rectangle", "b": "a", "h": 10}, {"id": 2, "shape": "rectangle", "b": "100/2", "h": 5, "at": [0, 10]}],
"relations": [{"kind": "vertical", "points": [[2, 0], [1, 9]], "hold": "snapped"},
{"kind": "vertical", "points": [[2, 3], [1, 6]], "hold": "snapped"}])");
    EXPECT_EQ(refusalOf([&] { withParameters(document, {{"a", 60}}); }).code, Code::RelationsDisagree);
}

TEST(FreeSizes, EachHasADimensionAndMovesOnlyItsOwnEdges) {
    Document document = cappedPlate();
    drawByHand(document, R"({"shape": "circle", "r": 5, "at": [20, 15], "hole": true})");
    dimension(document, fromCorner(Kind::Horizontal, 0, 1), "60");
    const std::vector<FreeSize> sizes = freeSizesOf(document, layOut(document), 9);
    std::vector<double> values;
    for (const FreeSize& size : sizes) values.push_back(measured(document, size.dimension).value);
    ASSERT_EQ(values, (std::vector<double>{50, 10, 20, 15}));
    EXPECT_EQ(evaluate(document).freedom.sizes, 4);
    EXPECT_EQ(boundsOf(sizes[1].moved).centre(), (Point{20, 15}));
    EXPECT_GT(boundsOf(sizes[2].moved).centre().x, 20);
    EXPECT_NEAR(boundsOf(sizes[2].moved).width(), 10, 1e-12);
    for (const FreeSize& size : sizes) addDimension(document, layOut(document), size.dimension);
    EXPECT_EQ(evaluate(document).freedom.sizes, 0);
}

TEST(Tangents, TouchWhereTheArcsReach) {
    const Curve upper{{3, 0}, {-3, 0}, 1};
    EXPECT_EQ(tangentPointsFrom(upper, {5, 0}), (std::vector<Point>{{1.8, 2.4}}));
    EXPECT_TRUE(tangentPointsFrom(upper, {1, 1}).empty());
    EXPECT_EQ(commonTangentPoints(upper, {{13, 0}, {7, 0}, 1}), (std::vector<Point>{{0, 3}}));
    EXPECT_EQ(commonTangentPoints(upper, {{7, 0}, {13, 0}, 1}), (std::vector<Point>{{1.8, 2.4}}));
    EXPECT_TRUE(commonTangentPoints(upper, {{1, 0}, {-1, 0}, 1}).empty());
}

}  // namespace
}  // namespace gyradius::test
