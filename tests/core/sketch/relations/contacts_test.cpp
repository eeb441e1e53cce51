#include "tests/support/drawing.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

TEST(Contacts, TheWebAndUpperFlangeRideUp) {
    Document document = threePlates();
    typeKey(document, 1, "h", 3);
    EXPECT_EQ(placeOf(document, 2), (Point{-0.5, 3}));
    EXPECT_EQ(placeOf(document, 3), (Point{-4, 15}));
    typeKey(document, 2, "b", 2);
    EXPECT_EQ(placeOf(document, 2).x, -1);
}

TEST(Contacts, AWebDrawnLastJoinsBothFlanges) {
    Document document;
    draw(document, R"({"shape": "rectangle", "b": 10, "h": 1})");
    draw(document, R"({"shape": "rectangle", "b": 10, "h": 1, "at": [0, 9]})");
    draw(document, R"({"shape": "rectangle", "b": 1, "h": 8, "at": [2, 1]})");
    typeKey(document, 1, "h", 2);
    EXPECT_EQ(placeOf(document, 2), (Point{0, 10}));
}

TEST(Contacts, DeletingAPartLeavesItsFollowersWhereTheyAre) {
    Document document = threePlates();
    removeParts(document, layOut(document), {2});
    typeKey(document, 1, "h", 3);
    EXPECT_EQ(placeOf(document, 3), (Point{-4, 13}));
}

TEST(Contacts, MovingTakesFollowersAlongAndLeavesLeaders) {
    Document document = threePlates();
    moveParts(document, layOut(document), {2}, {20, 5});
    EXPECT_EQ(placeOf(document, 1), (Point{-5, 0}));
    EXPECT_EQ(placeOf(document, 3), (Point{16, 18}));
    typeKey(document, 1, "h", 3);
    EXPECT_EQ(placeOf(document, 2), (Point{19.5, 6}));
}

TEST(Contacts, AStemStaysUnderTheMiddleOfItsFlangeWhicheverCameFirst) {
    const std::array<std::string, 2> parts{R"({"shape": "rectangle", "b": 90, "h": 20, "at": [5, 60]})",
                                           R"({"shape": "rectangle", "b": 30, "h": 60, "at": [35, 0]})"};
    for (const PartId flange : {1, 2}) {
        Document document;
        for (const std::size_t i : {flange - 1, 2 - flange}) draw(document, parts[i]);
        typeKey(document, flange, "b", 120);
        EXPECT_DOUBLE_EQ(resultOf(document, "centroidal.iy"), (20 * 120. * 120 * 120 + 60 * 30 * 30 * 30) / 12);
    }
}

TEST(Contacts, ATeeThatItsDimensionsHaveCentredStaysSo) {
    Document document;
    draw(document, R"({"shape": "rectangle", "b": 100, "h": 20, "at": [0, 60]})");
    draw(document, R"({"shape": "rectangle", "b": 30, "h": 60, "at": [30, 0]})");
    for (const char* width : {"90", "120"}) typeOver(document, {Dimension::Kind::Aligned, "b", {1}}, width);
    EXPECT_EQ(placeOf(document, 2), (Point{45, 0}));
}

TEST(Contacts, ANotchWhoseCornerFellOnAMidpointIsNotTiedToIt) {
    Document document;
    draw(document, R"({"shape": "rectangle", "b": 100, "h": 60})");
    draw(document, R"({"shape": "rectangle", "b": 20, "h": 15, "at": [30, 45], "hole": true})");
    typeKey(document, 1, "b", 120);
    typeKey(document, 1, "h", 70);
    EXPECT_EQ(placeOf(document, 2), (Point{30, 55}));
}

TEST(Contacts, APlaceThatBecomesAFormulaLeavesItsPlateBehind) {
    Document document =
        documentWith(R"("parameters": {"e": 50}, "parts": [{"shape": "rectangle", "b": 100, "h": 10, "at": [0, 3]}])");
    draw(document, R"({"shape": "ellipse", "a": 3, "b": 2, "at": [50, 8], "hole": true})");
    placePart(document, layOut(document), 2, Axis::X, Value::parse("e"));
    setRotation(document, layOut(document), 2, 90);
    document = withParameters(document, {{"e", 20}});
    EXPECT_EQ(placeOf(document, 1), (Point{0, 3}));
    EXPECT_EQ(placeOf(document, 2), (Point{20, 8}));
}

TEST(Contacts, TypedSizesAndFormulasAreNeverTiedTogether) {
    Document document = documentWith(R"("parameters": {"e": 50}, "parts": [])");
    draw(document, R"({"shape": "rectangle", "b": 100, "h": 10})");
    draw(document, R"({"shape": "rectangle", "b": 100, "h": 10, "at": [0, 10]})");
    draw(document, R"({"shape": "circle", "r": 2, "at": ["e", 5], "hole": true})");
    typeKey(document, 2, "b", 80);
    document = withParameters(document, {{"e", 20}});
    EXPECT_NEAR(resultOf(document, "area"), 1800 - 4 * pi, 1e-10);
    EXPECT_EQ(placeOf(document, 1), Point{});
}

TEST(Attachments, OfAFileHoldBesideNewDimensions) {
    Document document = documentOf(R"({"id": 1, "shape": "rectangle", "b": 10, "h": 1},
        {"id": 2, "shape": "rectangle", "b": 1, "h": 12, "at": [0, null], "attach": {"y": {"point": 0, "to": [1, 9]}}})");
    typeKey(document, 1, "h", 2);
    EXPECT_EQ(placeOf(document, 2), (Point{0, 2}));
    dimension(document, {.kind = Dimension::Kind::Vertical, .from = {1, 0}, .to = {2, 9}}, "20");
    EXPECT_EQ(resultOf(document, "area"), 20 + 18);
}

}  // namespace
}  // namespace gyradius::test
