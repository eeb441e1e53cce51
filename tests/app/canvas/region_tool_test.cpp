#include "tests/app/window_fixture.h"

#include <QCoreApplication>

namespace gyradius::test {
namespace {

class RegionDrawing : public WindowTest {
protected:
    void start(const QString& rows) {
        trigger("region");
        QCoreApplication::processEvents();
        type(rows);
    }
    QColor colourAt(Point at) {
        return window_->canvas().grab().toImage().pixelColor(window_->canvas().view()(at).toPoint());
    }
};

TEST_F(RegionDrawing, LightsTheAreaUnderThePointerAndTakesItOnAClick) {
    start("y^2 = 4x\ny = 2x - 4\n");
    const Point within{1.7, 1.2};
    move({-0.3, 2});
    const QColor plain = colourAt(within);
    move({1, 0.3});
    EXPECT_NE(colourAt(within), plain);
    click({3.5, 0.5});
    EXPECT_TRUE(document().parts.empty());
    EXPECT_TRUE(textsOf(window_->canvas()).contains("no closed area"));
    click({1, 0.3});
    click({1.2, 0.3});
    ASSERT_EQ(document().parts.size(), 1U);
    EXPECT_NEAR(result("area"), 9, 1e-11);
    editor().undo();
    EXPECT_TRUE(document().parts.empty());
}

TEST_F(RegionDrawing, AsksForEachLetterAndWorksWithoutAPointer) {
    start("h(x/a)^2\n3\n5\ny = h\n\n0\t2\n");
    EXPECT_NEAR(result("area"), 4 * 5 * 3 / 3.0, 1e-11);
    editor().perform("", [](Document& edited, const Layout& /*layout*/) { edited.findParameter("h")->value = 0.3; });
    EXPECT_NEAR(result("area"), 2, 1e-11);
}

TEST_F(RegionDrawing, TakesNoAreaWhileARowIsAtFault) {
    start("x^2 + y^2 = 25\nx^3 + y^3 = xy\n");
    click({2, -1});
    EXPECT_TRUE(document().parts.empty());
    EXPECT_TRUE(textsOf(window_->canvas()).contains("cannot be solved"));
}

TEST_F(RegionDrawing, IsChangedInItsFormOrByChoosingAgain) {
    start("x^2 + y^2 = 4\nx = 0\n");
    click({1, 0.5});
    key(Qt::Key_Escape);
    fill("curves", "x^2 + y^2 = 9\n");
    EXPECT_NEAR(result("area"), 4.5 * pi, 1e-11);
    fill("inside", "-1\n");
    EXPECT_NEAR(result("centroid.x"), -4 / pi, 1e-11);
    emit editor().regionToolWanted(1);
    QCoreApplication::processEvents();
    type("y = 0\n");
    click({1, -1});
    ASSERT_EQ(document().parts.size(), 1U);
    EXPECT_NEAR(result("centroid.y"), -4 / pi, 1e-11);
    EXPECT_EQ(window_->canvas().toolName(), "select");
}

}  // namespace
}  // namespace gyradius::test
