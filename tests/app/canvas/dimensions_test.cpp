#include "tests/app/window_fixture.h"

namespace gyradius::test {
namespace {

using Kind = Dimension::Kind;

class Dimensioning : public WindowTest {
protected:
    /// Places a dimension by clicks, then types a new value over it.
    void placeAndChange(std::initializer_list<Point> clicks, Kind kind, double shown, const QString& typed) {
        type("d");
        for (const Point p : clicks) click(p);
        ASSERT_FALSE(document().dimensions.empty());
        EXPECT_EQ(document().dimensions.back().kind, kind);
        type("\x1b");
        doubleClick(labelOf(shown));
        type(typed + "\n");
    }
};

TEST_F(Dimensioning, TheSelectedPartShowsSizesThatCanBeTypedOver) {
    type("r0\t0\n120\t80\n\x1b");
    doubleClick(labelOf(120));
    type("b = 100\n");
    EXPECT_EQ(result("area"), 8000);
    doubleClick(labelOf(100));
    type("50\n");
    EXPECT_EQ(document().parameters.at(0).value, Value(50));
    doubleClick(labelOf(80));
    type("-1\n");
    EXPECT_EQ(result("area"), 4000);
    EXPECT_TRUE(textsOf(window_->canvas()).contains("greater than zero"));
}

TEST_F(Dimensioning, HorizontalAndVerticalDriveEdges) {
    type("p0\t0\n100\t0\n100\t20\n20\t20\n20\t80\n0\t80\n\n");
    placeAndChange({{30, 0}, {50, -20}}, Kind::Horizontal, 100, "120");
    placeAndChange({{0, 0}, {0, 80}, {-20, 40}}, Kind::Vertical, 80, "90");
    EXPECT_EQ(result("area"), 120 * 20 + 20 * 70);
}

TEST_F(Dimensioning, AlignedDrivesASlantingEdge) {
    type("p0\t0\n100\t0\n40\t80\n\n");
    placeAndChange({{85, 20}, {85, 55}}, Kind::Aligned, 100, "50");
    EXPECT_NEAR(result("area"), 2000, 1e-9);
}

TEST_F(Dimensioning, RadiusAndDiameterDriveACircle) {
    type("c50\t50\n30\n");
    placeAndChange({{74, 68}, {100, 90}}, Kind::Radius, 30, "40");
    EXPECT_NEAR(result("area"), 1600 * pi, 1e-9);
    trigger("dimension-diameter");
    click({18, 74});
    click({0, 100});
    type("50\n");
    EXPECT_EQ(document().dimensions.back().kind, Kind::Diameter);
    EXPECT_NEAR(result("area"), 625 * pi, 1e-9);
}

TEST_F(Dimensioning, AnAngleBetweenTwoEdgesDrivesThem) {
    type("p0\t0\n100\t0\n0\t100\n\n");
    placeAndChange({{70, 0}, {0, 70}, {20, 20}}, Kind::Angle, 90, "30");
    EXPECT_NEAR(result("area"), 2500, 1e-9);
}

TEST_F(Dimensioning, AHoleIsHeldFromAnEdge) {
    type("r0\t0\n120\t80\nhc80\t30\n10\n");
    placeAndChange({{80, 30}, {120, 60}, {100, 100}}, Kind::Horizontal, 40, "30");
    click({20, 60});
    fill("b", "150\n");
    EXPECT_EQ(editor().results().layout[2].frame.origin, (Point{120, 30}));
}

TEST_F(Dimensioning, PartsDrawnTogetherStayTogetherUntilReleased) {
    type("r-50\t0\n100\t10\n-5\t10\n10\t80\n-40\t90\n80\t10\n\x1b");
    click({-30, 5});
    fill("h", "25\n");
    EXPECT_EQ(result("bounds.ymax"), 115);
    trigger("release");
    fill("h", "10\n");
    EXPECT_EQ(result("bounds.ymax"), 115);
}

TEST_F(Dimensioning, LabelsAreDraggedAndNeverCollide) {
    load(caseDocument("homework", "plate-with-two-cutouts"));
    trigger("dimensionAll");
    const Document before = document();
    const Point label = labelOf(120);
    drag(label, label - Point{0, 6});
    EXPECT_EQ(editor().undoLabel(), "Move dimension");
    EXPECT_EQ(document().parts, before.parts);
    QImage image(100, 100, QImage::Format_RGB32);
    QPainter painter(&image);
    for (const double scale : {0.3, 1.0, 4.0}) {
        Pen pen(painter, Theme::light(), 13, {});
        const std::vector<DimensionLabel> labels =
            paintMarks(pen, {{0, 0, 900, 700}, {90, 50}, scale}, editor().scene());
        ASSERT_EQ(labels.size(), before.dimensions.size());
        for (std::size_t i = 0; i < labels.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) EXPECT_FALSE(labels[i].rect.intersects(labels[j].rect)) << scale;
        }
    }
}

TEST_F(Dimensioning, AnEdgeAndThenACentreGiveTheirDistance) {
    type("p0\t0\n120\t0\n80\t60\n0\t60\n\nhs45\t0\n20\nh\x1b");
    const double area = result("area");
    const double centroid = result("centroid.x");
    placeAndChange({{0, 47}, {45.3, -0.2}, {24, -15}}, Kind::Horizontal, 45, "60");
    EXPECT_NEAR(result("area"), area, 1e-9);
    EXPECT_NEAR(result("centroid.x"), centroid - 15 * 200 * pi / area, 1e-9);
}

}  // namespace
}  // namespace gyradius::test
