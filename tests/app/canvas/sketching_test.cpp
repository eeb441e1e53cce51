#include "app/canvas/canvas_painter.h"
#include "app/canvas/input/relation_glyphs.h"
#include "core/topics/bending/bending.h"
#include "tests/app/window_fixture.h"

#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace gyradius::test {
namespace {

class Sketching : public WindowTest {
protected:
    void clicks(std::initializer_list<Point> points) {
        for (const Point p : points) click(p);
    }
    void dimension(std::initializer_list<Point> points, const QString& typed) {
        trigger("dimension");
        clicks(points);
        type(typed + "\n");
    }
    void acceptOffer() {
        auto* button = window_->findChild<QPushButton*>("offer");
        ASSERT_TRUE(button->isVisible());
        button->click();
    }
    QString freedom() { return freedomText(editor().committed()); }
    Point cornerAt(int corner) { return editor().results().layout.pointOf({1, 3 * corner}).value(); }
    /// Places it beside the side that leaves a corner of the first part.
    void dimensionSide(int corner, int corners, const QString& typed) {
        const Point run = cornerAt((corner + 1) % corners) - cornerAt(corner);
        const Point on = cornerAt(corner) + run * 0.5;
        dimension({on, on + leftOf(normalised(run)) * 12}, typed);
    }
};

TEST_F(Sketching, ARoughTeeTakesTheBooksDimensions) {
    type("p");
    clicks({{10, 110}, {120, 111}, {121, 80}, {80, 79}, {81, 10}, {40, 11}, {41, 81}, {11, 80}, {10, 110}});
    EXPECT_EQ(freedom(), "");
    dimensionSide(4, 8, "30");
    dimensionSide(7, 8, "20");
    dimensionSide(5, 8, "60");
    EXPECT_TRUE(freedom().startsWith("2 size"));
    dimensionSide(6, 8, "30");
    dimensionSide(2, 8, "30");
    EXPECT_EQ(freedom(), "Every size is fixed");
    EXPECT_NEAR(result("centroidal.ix"), 2'040'000, 1e-6);
    dimensionSide(0, 8, "100");
    EXPECT_TRUE(textsOf(window_->canvas()).contains("cannot all hold"));
    EXPECT_EQ(editor().lit().dimensions.size(), 4U);
    EXPECT_EQ(result("area"), 3600);
    type("\x1b\x1b");
    click(labelOf(60));
    type("70\n");
    EXPECT_EQ(result("area"), 3900);
}

TEST_F(Sketching, ASlotCatchesOnItsTangents) {
    type("p");
    clicks({{20, 20}, {100, 20}});
    type("a");
    clicks({{100, 60}, {117, 42}, {20, 60}});
    type("a");
    clicks({{20, 20}, {3, 38}});
    dimension({{114, 54}, {140, 80}}, "25");
    EXPECT_NEAR(result("area"), 80 * 50 + 625 * pi, 1e-9);
    EXPECT_TRUE(freedom().startsWith("1 size"));
}

TEST_F(Sketching, ARelationIsAddedAndDeletedInOneClick) {
    type("p0\t0\n100\t0\n100\t60\n0\t40\n\nk");
    click({50, 50});
    key(Qt::Key_Return);
    EXPECT_EQ(cornerAt(2).y, cornerAt(3).y);
    type("\x1b");
    editor().select({{1}});
    const std::size_t count = document().relations.size();
    const View& view = window_->canvas().view();
    click(view.toDrawing(relationGlyphsOf(editor(), view, GlyphsOf::Selection).back().at));
    EXPECT_EQ(document().relations.size(), count - 1);
    key(Qt::Key_Delete);
    editor().select({{1}});
    drag(cornerAt(2), {100, 90});
    EXPECT_NE(cornerAt(2).y, cornerAt(3).y);
}

TEST_F(Sketching, HalfIsDrawnAgainstAMirrorLine) {
    trigger("mirrorLine");
    clicks({{50, 0}, {50, 60}});
    type("p");
    clicks({{50, 0}, {70, 0}, {70, 60}, {100, 60}, {100, 80}, {50, 80}});
    EXPECT_EQ(result("area"), 2400 + 2000);
    type("\x1b");
    drag({100, 80}, {120, 80});
    EXPECT_EQ(result("centroidal.ixy"), 0);
    EXPECT_GT(result("area"), 4400);
}

TEST_F(Sketching, AFirstDimensionFarFromTheSketchOffersToScaleIt) {
    type("p0\t0\n100\t0\n100\t20\n20\t20\n20\t80\n0\t80\n\n");
    dimension({{30, 0}, {50, -20}}, "10");
    acceptOffer();
    EXPECT_NEAR(result("area"), 32, 1e-12);
}

TEST_F(Sketching, ASolidWithinTheMaterialOffersToBeAHoleAndTakesADiameter) {
    type("r0\t0\n120\t80\nc30\t30\n\t\t20\n");
    acceptOffer();
    EXPECT_NEAR(result("area"), 9600 - 100 * pi, 1e-9);
}

TEST_F(Sketching, ALetterStartsAValueAndBecomesAParameter) {
    type("r0\t0\nc\t2c");
    const QList<QLabel*> labels = window_->canvas().findChildren<QLabel*>();
    EXPECT_TRUE(std::ranges::any_of(
        labels, [](const QLabel* label) { return label->isVisible() && !label->pixmap().isNull(); }));
    type("\n30\n");
    EXPECT_EQ(result("area"), 1800);
    type("\x1b");
    fill("b", "w\n");
    acceptOffer();
    EXPECT_EQ(document().parameters.size(), 2U);
}

TEST_F(Sketching, CurvesRunFromCrossingToCrossing) {
    trigger("between-curves");
    type("0\t0\ny^2 = 4x\ty = x^2/4\n");
    EXPECT_NEAR(result("area"), 16 / 3.0, 1e-9);
}

TEST_F(Sketching, APartTurnsAboutItsOwnOriginOrByItsHandle) {
    type("r0\t0\n100\t20\n100\t0\n40\t20\n\x1b");
    fill("rotation", "90\n");
    EXPECT_EQ(editor().results().layout[2].frame.origin, (Point{100, 0}));
    editor().select({{1}});
    const Point knob = Point{0, 20} + Point{-17, 17} / window_->canvas().view().scale;
    drag(knob, Point{50, 10} + leftOf(knob - Point{50, 10}));
    EXPECT_EQ(document().parts[0].rotation, Value(90));
}

TEST_F(Sketching, APartThatLeavesTheViewIsBroughtBack) {
    type("r0\t0\n100\t20\n\x1b");
    fill("b", "5000\n");
    EXPECT_TRUE(window_->canvas().view().visible().contains(editor().results().bounds()));
    fill("b", "0.1\n");
    fill("h", "0.1\n");
    EXPECT_GT(0.1 * window_->canvas().view().scale, 60);
}

TEST_F(Sketching, AnIntricateSectionLooksTheSameAfterADragAsWhenPaintedAfresh) {
    Document plate = documentOf(R"({"shape": "rectangle", "b": 200, "h": 200})");
    for (int row = 0; row < 14; ++row) {
        for (int column = 0; column < 14; ++column)
            plate.parts.push_back({.id = plate.unusedId(),
                                   .shape = findShape("circle"),
                                   .keys = {{"r", 3}},
                                   .at = {9 + 14 * column, 9 + 14 * row},
                                   .hole = true});
    }
    load(plate);
    Canvas& canvas = window_->canvas();
    canvas.grab();
    drag({51, 51}, {58, 58});
    const QImage dragged = canvas.grab().toImage();
    for (const bool grid : {false, true}) {
        canvas.setBackdrop(grid, true);
        canvas.grab();
    }
    const QImage afresh = canvas.grab().toImage();
    int unlike = 0;
    for (int y = 0; y < afresh.height(); ++y) {
        for (int x = 0; x < afresh.width(); ++x)
            unlike += std::abs(qGray(dragged.pixel(x, y)) - qGray(afresh.pixel(x, y))) > 40 ? 1 : 0;
    }
    EXPECT_NE(document(), plate);
    EXPECT_EQ(unlike, 0);
}

TEST_F(Sketching, ANewFileStartsClean) {
    type("r0\t0\n100\t20\n\x1b");
    trigger("pin");
    trigger("showKern");
    editor().markSaved();
    trigger("new");
    EXPECT_FALSE(editor().viewing().ghost);
    EXPECT_TRUE(editor().viewing().overlays.ofTopics.isEmpty());
}

TEST_F(Sketching, ANewForceUnitAsksWhetherToConvert) {
    load(documentWith(R"("parts": [{"shape": "rectangle", "b": 10, "h": 10}], "loads": {"n": 5000})"));
    window_->showPanel("topics");
    for (QComboBox* box : window_->findChildren<QComboBox*>()) {
        if (box->accessibleName() != "Force unit") continue;
        onDialogClick("Convert");
        emit box->activated(1);
        break;
    }
    EXPECT_EQ(document().questions.get<bending::Loads>().n, Value(5));
}

}  // namespace
}  // namespace gyradius::test
