#include "app/canvas/freedom_legend.h"
#include "app/window/application.h"
#include "tests/app/window_fixture.h"

#include <QMouseEvent>
#include <QStatusBar>

namespace gyradius::test {
namespace {

class Intent : public WindowTest {
protected:
    void draw(const QString& keys, std::initializer_list<Point> points) {
        type(keys);
        for (const Point p : points) click(p);
    }
    void dimension(std::initializer_list<Point> points, const QString& typed) {
        draw("\x1b"
             "d",
             points);
        type(typed + "\n");
    }
    QString status() { return textsOf(*window_->statusBar()); }
    Point legend() {
        window_->canvas().repaint();
        const View& view = window_->canvas().view();
        return view.toDrawing(view.rect.topLeft() + QPointF(70, 16));
    }
    /// How many pixels of the canvas are of that colour.
    int pixelsOf(const QColor& colour) {
        const QImage image = window_->canvas().grab().toImage();
        int count = 0;
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) count += image.pixel(x, y) == colour.rgb() ? 1 : 0;
        }
        return count;
    }
};

TEST_F(Intent, ASnapThatGivesWayIsShownAndTold) {
    draw("r", {{0, 0}, {60, 50}});
    draw("s", {{30, 50}});
    type("30\n");
    dimension({{15, 0}, {15, -20}}, "84");
    EXPECT_NEAR(result("area"), 84 * 50 + 450 * pi, 1e-9);
    EXPECT_TRUE(status().contains("gave way")) << status().toStdString();
    const int marked = pixelsOf(currentTheme().error);
    type("\x1b");
    EXPECT_FALSE(status().contains("gave way"));
    EXPECT_GT(marked, pixelsOf(currentTheme().error));
}

TEST_F(Intent, ATypedSizeGivesWayOnlyToADimensionAndSaysSo) {
    type("t0\t0\n80\t50\n");
    dimension({{20, 37.5}, {30, 45}}, "100");
    EXPECT_NEAR(result("area"), 2400, 1e-9);
    EXPECT_TRUE(status().contains("typed as 50 is now 60")) << status().toStdString();
    dimension({{20, 0}, {20, -20}}, "60");
    EXPECT_NEAR(result("area"), 2400, 1e-9);
    EXPECT_TRUE(editor().overruled().empty());
}

TEST_F(Intent, ADragTakesAPartOffTheOriginAndTheNextOneStaysJoined) {
    draw("r", {{0, 0}, {100, 60}});
    draw("t", {{100, 0}, {130, 0}, {100, 60}});
    draw("\x1b", {{30, 20}});
    drag({0, 0}, {-20, -10});
    EXPECT_EQ(result("area"), 120 * 70 + 15 * 70);
    EXPECT_EQ(editor().overruled().snaps.size(), 1U);
}

TEST_F(Intent, ACornerThatIsDraggedOntoAnotherIsJoinedToIt) {
    draw("r", {{0, 0}, {100, 60}});
    draw("p", {{100, 0}, {130, 10}, {110, 35}, {100, 0}});
    type("\x1b");
    drag({110, 35}, {100, 60});
    dimension({{0, 15}, {-20, 15}}, "80");
    EXPECT_EQ(result("area"), 8000 + 15 * 80);
}

TEST_F(Intent, TheCountOfFreeSizesProposesTheirDimensions) {
    draw("p", {{0, 0}, {100, 0}, {100, 20}, {25, 20}, {25, 80}, {0, 80}, {0, 0}});
    dimension({{30, 0}, {30, -20}}, "110");
    const Document before = document();
    const int plain = pixelsOf(currentTheme().selection);
    move(legend());
    EXPECT_GT(pixelsOf(currentTheme().selection), plain);
    click(legend());
    type("\x1b");
    EXPECT_TRUE(document() == before);
    for (const char* value : {"90", "10", "15"}) {
        EXPECT_TRUE(freedomText(editor().committed()).contains("not fixed"));
        click(legend());
        type(QString(value) + "\n");
    }
    EXPECT_EQ(freedomText(editor().committed()), "Every size is fixed");
    EXPECT_EQ(result("area"), 110 * 10 + 15 * 80);
}

TEST_F(Intent, DeletingACentreLineLeavesThePlate) {
    draw("r", {{0, 0}, {100, 60}});
    draw("hc", {{50, 30}, {60, 30}});
    draw("", {{15, 15}, {20, 15}});
    dimension({{25, 0}, {25, -20}}, "120");
    draw("\x1b", {{60, 50}});
    ASSERT_EQ(editor().selection().centreLine, Axis::X);
    key(Qt::Key_Delete);
    key(Qt::Key_Delete);
    ASSERT_EQ(document().parts.size(), 3U);
    click({100, 10});
    fill("b", "140\n");
    fill("h", "80\n");
    EXPECT_EQ(editor().results().layout[2].frame.origin, (Point{60, 40}));
}

TEST_F(Intent, ALetterWithoutAValueIsForgottenWithItsField) {
    type("r2b\na\n");
    click({20, 20});
    click({60, 50});
    EXPECT_EQ(result("area"), 1200);
    EXPECT_TRUE(document().parameters.empty());
}

TEST_F(Intent, AFaultInAnEventRevertsTheDraftAndKeepsTheWork) {
    draw("r", {{0, 0}, {100, 60}, {110, 0}});
    const auto fail = QObject::connect(&editor(), &Editor::changed, [] { throw std::logic_error("no such row"); });
    Canvas& canvas = window_->canvas();
    const QPointF at = canvas.view()(Point{150, 40});
    QMouseEvent event(QEvent::MouseMove, at, canvas.mapToGlobal(at), {}, {}, {});
    QApplication::sendEvent(&canvas, &event);
    QObject::disconnect(fail);
    EXPECT_TRUE(editor().isDrafting());
    move({150, 45});
    EXPECT_EQ(Application::takeFaults().size(), 1);
    EXPECT_FALSE(editor().isDrafting());
    EXPECT_EQ(result("area"), 6000);
    EXPECT_TRUE(textsOf(canvas).contains("no such row"));
    draw("r", {{110, 0}, {120, 10}});
    EXPECT_EQ(result("area"), 6100);
}

}  // namespace
}  // namespace gyradius::test
