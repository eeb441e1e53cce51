#include "tests/app/window_fixture.h"

#include <QApplication>
#include <QClipboard>
#include <QWheelEvent>

namespace gyradius::test {
namespace {

using Tools = WindowTest;

TEST_F(Tools, DrawTheBracketByMouse) {
    type("r");
    drag({0, 0}, {120, 80});
    type("t");
    for (const Point p : {Point{0, 0}, Point{120, 0}, Point{0, -60}}) click(p);
    type("s");
    click({60, 80});
    click({60, 140});
    type("hc");
    drag({60, 80}, {100, 80});
    EXPECT_NEAR(result("area"), 13200 + 200 * pi, 1e-9);
    const QString panel = window_->findChild<QWidget*>("results")->accessibleDescription();
    EXPECT_TRUE(panel.contains("(centroid.x): 54.79 mm") && panel.contains("(centroid.y): 36.61 mm"))
        << panel.toStdString();
}

TEST_F(Tools, TakeTypedEntryWithFormulasUnitsAndEitherMark) {
    type("r0\t0\n2,5*48\t8 cm\nhc60\t40\n1/2 in\n");
    EXPECT_NEAR(result("area"), 9600 - pi * 12.7 * 12.7, 1e-9);
    type("hr200,10\n30 x 20\n");
    EXPECT_EQ(result("bounds.xmax"), 230);
    type("t0\t0\n-30\t80\n");
    EXPECT_EQ(result("bounds.xmin"), -30);
    type("q0\t80\n10\t90\n");
    EXPECT_EQ(result("bounds.ymax"), 90);
    EXPECT_EQ(document().parts.size(), 5U);
}

TEST_F(Tools, EveryShapeCanBeDrawn) {
    for (const Shape& shape : catalogue()) {
        if (shape.source != Shape::Source::Keys || shape.family == Shape::Family::Auxiliary || shape.id == "triangle")
            continue;
        load({});
        trigger(qs(shape.id));
        drag({20, 20}, {100, 80});
        if (shape.hasGraphs()) type("\n");
        ASSERT_EQ(document().parts.size(), 1U) << shape.id;
        EXPECT_EQ(document().parts[0].shape, &shape);
        EXPECT_FALSE(editor().isDrafting());
        EXPECT_GT(editor().results().bounds().size(), 55) << shape.id;
    }
}

TEST_F(Tools, ACurvePreviewsAsItIsTyped) {
    trigger("between-curves");
    type("0\t0\n2x\t0\t0\t30");
    EXPECT_TRUE(editor().isDrafting());
    EXPECT_NEAR(result("area"), 900, 1e-9);
    type("\x1b");
    EXPECT_TRUE(document().parts.empty());
}

TEST_F(Tools, ResultsFollowADragAndItIsOneStep) {
    type("r");
    press({0, 0});
    move({50, 20});
    EXPECT_EQ(result("area"), 1000);
    move({100, 40});
    release({100, 40});
    type("\x1b");
    press({30, 10});
    move({50, 10});
    EXPECT_EQ(result("centroid.x"), 70);
    move({60, 30});
    release({60, 30});
    EXPECT_EQ(editor().undoLabel(), "Move");
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(result("centroid.x"), 50);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(document().parts.empty());
    key(Qt::Key_Y, Qt::ControlModifier);
    key(Qt::Key_Z, Qt::ControlModifier | Qt::ShiftModifier);
    EXPECT_EQ(result("centroid.y"), 40);
}

TEST_F(Tools, EscapeBacksOutOneLevelAtATime) {
    type("r0\t0\n40\t40\n");
    click({60, 60});
    type("5\x1b");
    click({80, 80});
    EXPECT_EQ(result("area"), 2000);
    click({100, 100});
    move({120, 120});
    type("\x1b");
    EXPECT_EQ(result("area"), 2000);
    EXPECT_EQ(window_->canvas().toolName(), "rectangle");
    type("\x1b");
    EXPECT_FALSE(editor().selection().empty());
    type("\x1b");
    EXPECT_TRUE(editor().selection().empty());
}

TEST_F(Tools, PolygonsTakeRelativeAndPolarEntryArcsAndBackspace) {
    type("p0\t0\n@80\t0\n<99\t10\n");
    key(Qt::Key_Backspace);
    type("40\t90\na");
    click({0, 40});
    click({40, 80});
    click({0, 0});
    EXPECT_NEAR(result("area"), 3200 + 800 * pi, 1e-9);
    type("w");
    click({100, 0});
    click({130, 3}, Qt::ShiftModifier);
    doubleClick({130, 40});
    EXPECT_EQ(result("wire.length"), 70);
}

TEST_F(Tools, AThinWallStaysOpenUnlessItReturnsToItsStart) {
    trigger("thin-wall");
    for (const Point p : {Point{80, 100}, Point{0, 100}, Point{0, 0}}) click(p);
    doubleClick({80, 0});
    const double thickness = document().parts.at(0).keys.at("t").number();
    EXPECT_NEAR(result("thin.shear_centre.x"), -3 * 6400 / (100 + 480.0), 1e-9);
    EXPECT_NEAR(result("area"), 260 * thickness, 1e-9);
    for (const Point p : {Point{100, 0}, Point{140, 0}, Point{140, 30}, Point{100, 0}}) click(p);
    EXPECT_TRUE(document().parts.at(1).closed);
    EXPECT_NEAR(result("thin.area"), (260 + 120) * thickness, 1e-9);
}

TEST_F(Tools, SnapsTakeExactCoordinatesInOrder) {
    load(documentOf(
        R"({"shape": "rectangle", "b": 100.123, "h": 60.456}, {"shape": "circle", "r": 20.5, "at": [100.123, 12.3]})"));
    const auto snapAt = [&](Point at) { return window_->canvas().snapper().snap({at + Point{0.2, 0.2}, 1.5, 5}); };
    using Kind = Snap::Kind;
    const std::vector<std::pair<Point, Kind>> targets{
        {{100.123, 60.456}, Kind::Corner}, {{100.123 - 16.4, 0}, Kind::Intersection},
        {{0, 30.228}, Kind::Midpoint},     {{100.123, 12.3}, Kind::Centre},
        {{120.623, 12.3}, Kind::Quadrant}, {{120.623, 90}, Kind::Guide},
        {{20, 60.456}, Kind::Edge},        {{25, 45}, Kind::Grid}};
    for (const auto& [at, kind] : targets) {
        EXPECT_EQ(snapAt(at).kind, kind) << at.x;
        EXPECT_LT(distance(snapAt(at).at, at), 1e-12) << at.x;
    }
    type("c");
    click({100.6, 60.9}, Qt::ControlModifier);
    type("1\n");
    EXPECT_GT(document().parts.back().at.x.number(), 100.3);
}

TEST_F(Tools, HandlesResizeAndKeysNudgeTurnAndDelete) {
    type("r0\t0\n100\t40\n\x1b");
    drag({0, 20}, {-20, 20});
    drag({100, 40}, {110, 60});
    EXPECT_EQ(result("area"), 130 * 60);
    key(Qt::Key_Right);
    EXPECT_EQ(result("bounds.xmin"), -20 + window_->canvas().gridPitch());
    type("l");
    EXPECT_NEAR(result("centroidal.ix"), 60 * std::pow(130, 3) / 12, 1e-6);
    key(Qt::Key_Delete);
    EXPECT_TRUE(document().parts.empty());
}

TEST_F(Tools, CornersAreDraggedAddedRoundedAndRemoved) {
    type("p0\t0\n100\t0\n100\t100\n0\t100\n\n\x1b");
    drag({50, 100}, {50, 120});
    EXPECT_EQ(result("area"), 11000);
    click({50, 120});
    key(Qt::Key_Delete);
    click({100, 0});
    onDialog([](QDialog& /*dialog*/) { type("20\n"); });
    trigger("roundCorner");
    EXPECT_NEAR(result("area"), 9600 + 100 * pi, 1e-9);
    drag({0, 50}, {-50, 50}, Qt::ShiftModifier);
    EXPECT_NEAR(result("area"), 9600 + 1350 * pi, 1e-9);
}

TEST_F(Tools, AMarqueeSelectsAndPartsPassBetweenWindows) {
    type("r0\t0\n20\t20\n40\t0\n20\t20\n100\t0\n20\t20\n\x1b\x1b");
    drag({-10, -10}, {70, 30});
    EXPECT_EQ(editor().selection().parts, (PartIds{1, 2}));
    key(Qt::Key_C, Qt::ControlModifier);
    MainWindow other;
    other.commands()["paste"]->trigger();
    EXPECT_EQ(resultOf(other.editor().document(), "centroid.x"), 30);
    other.editor().markSaved();
}

TEST_F(Tools, PatternsRepeatAHole) {
    type("c0\t0\n50\nhc35\t0\n5\n\x1b");
    onDialog([](QDialog& /*dialog*/) { type("8\n"); });
    trigger("circularPattern");
    onDialog([](QDialog& /*dialog*/) { type("3\t-15\n"); });
    trigger("rowPattern");
    EXPECT_NEAR(result("area"), (2500 - 10 * 25) * pi, 1e-9);
}

TEST_F(Tools, TheWheelZoomsAboutTheCursor) {
    Canvas& canvas = window_->canvas();
    const QPointF at(200, 150);
    const View before = canvas.view();
    QWheelEvent wheel(at, canvas.mapToGlobal(at), {}, {0, 240}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&canvas, &wheel);
    EXPECT_GT(canvas.view().scale, before.scale);
    EXPECT_LT(distance(canvas.view().toDrawing(at), before.toDrawing(at)), 1e-9);
}

TEST_F(Tools, APastedPictureIsScaledFromTwoPoints) {
    QImage picture(200, 100, QImage::Format_RGB32);
    picture.fill(Qt::gray);
    QGuiApplication::clipboard()->setImage(picture);
    trigger("paste");
    const Underlay pasted = document().underlay.value();
    click(pasted.at);
    onDialog([](QDialog& /*dialog*/) { type("500\n"); });
    click(pasted.at + Point{pasted.width / 2, 0});
    EXPECT_NEAR(document().underlay.value().width, 1000, 5);
    EXPECT_LT(norm(document().underlay.value().at), 3);
}

TEST_F(Tools, ACornerTakesLengthsAndAnAngleInAnyUnitAndNothingElse) {
    type("p0\t0\n5 kN\t0\n");
    EXPECT_TRUE(editor().document().parts.empty());
    type("\x1b"
         "4 cm\t0\n<3 cm\tpi/2 rad\n\n");
    EXPECT_NEAR(result("area"), 600, 1e-9);
}

}  // namespace
}  // namespace gyradius::test
