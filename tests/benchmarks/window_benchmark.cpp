// Times the real window, from a mouse move until the canvas, the panel and the chart are all painted.

#include "app/canvas/canvas.h"
#include "app/window/main_window.h"
#include "app/window/style.h"
#include "tests/benchmarks/workloads.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QTemporaryDir>
#include <QTest>
#include <iostream>

namespace gyradius::bench {
namespace {

class PaintCounter final : public QObject {
public:
    explicit PaintCounter(const QWidgetList& widgets) {
        for (QWidget* widget : widgets) widget->installEventFilter(this);
    }
    int count = 0;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        count += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }
};

void timeDrag(MainWindow& window, const char* name, const Document& document, Point grab, double radius) {
    window.editor().markSaved();
    window.file().openUnsaved(State::of(document), name);
    QTest::qWait(200);
    Canvas& canvas = window.canvas();
    PaintCounter painted({&canvas, window.findChild<QWidget*>("chart"),
                          window.findChild<QWidget*>("results")->findChild<QWidget*>("qt_scrollarea_viewport")});
    QTest::mousePress(&canvas, Qt::LeftButton, {}, canvas.view()(grab).toPoint());
    std::vector<double> times;
    for (int i = 0; i < 300; ++i) {
        const QPointF at = canvas.view()(grab + direction(7.0 * i) * radius);
        QMouseEvent move(QEvent::MouseMove, at, canvas.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
        QElapsedTimer timer;
        timer.start();
        painted.count = 0;
        QApplication::sendEvent(&canvas, &move);
        while (painted.count < 3) QApplication::processEvents();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    QTest::mouseRelease(&canvas, Qt::LeftButton);
    window.editor().markSaved();
    std::sort(times.begin(), times.end());
    std::cout << name << ": median " << times[times.size() / 2] << " ms, 95th percentile "
              << times[times.size() * 95 / 100] << " ms\n";
}

}  // namespace
}  // namespace gyradius::bench

int main(int argc, char** argv) {
    using namespace gyradius;
    const QTemporaryDir home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME"}) qputenv(name, home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    setUpApplication();
    MainWindow window;
    window.setWindowState(Qt::WindowNoState);
    window.resize(1920, 1080);
    window.show();
    if (!QTest::qWaitForWindowExposed(&window)) return 1;
    bench::timeDrag(window, "bracket", bench::bracket().document, {60, 80}, 15);
    bench::timeDrag(window, "1000 holes", bench::perforatedPlate(1000).document, {155, 155}, 8);
}
