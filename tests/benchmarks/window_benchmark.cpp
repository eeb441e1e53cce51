// Times the real window, from a mouse move until the canvas, the panel, the chart and any beam are all painted.

#include "app/canvas/canvas.h"
#include "app/window/main_window.h"
#include "app/window/style.h"
#include "core/results/question.h"
#include "tests/benchmarks/workloads.h"
#include "tests/support/sections.h"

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

void openAfresh(MainWindow& window, const Document& document) {
    window.editor().markSaved();
    window.file().openUnsaved(State::of(document), "benchmark");
    QTest::qWait(200);
}

/// Drags in `widget` from `grab`, through the places that `placeAt` gives for each frame.
void timeFrames(MainWindow& window, const char* name, QWidget& widget, QPoint grab,
                const std::function<QPointF(int)>& placeAt) {
    QWidgetList followers{&window.canvas(), window.findChild<QWidget*>("chart"), window.findChild<QWidget*>("beamView"),
                          window.findChild<QWidget*>("results")->findChild<QWidget*>("qt_scrollarea_viewport")};
    followers.removeIf([](const QWidget* each) { return !each->isVisible(); });
    PaintCounter painted(followers);
    QTest::mousePress(&widget, Qt::LeftButton, {}, grab);
    std::vector<double> times;
    for (int i = 0; i < 300; ++i) {
        const QPointF at = placeAt(i);
        QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
        QElapsedTimer timer;
        timer.start();
        painted.count = 0;
        QApplication::sendEvent(&widget, &move);
        while (painted.count < followers.size()) QApplication::processEvents();
        times.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6);
    }
    QTest::mouseRelease(&widget, Qt::LeftButton);
    window.editor().markSaved();
    std::sort(times.begin(), times.end());
    std::cout << name << ": median " << times[times.size() / 2] << " ms, 95th percentile "
              << times[times.size() * 95 / 100] << " ms (" << window.editor().undoLabel().toStdString() << ")\n";
}

void timeDrag(MainWindow& window, const char* name, const Document& document, Point grab, double radius) {
    openAfresh(window, document);
    Canvas& canvas = window.canvas();
    timeFrames(window, name, canvas, canvas.view()(grab).toPoint(),
               [&](int frame) { return canvas.view()(grab + direction(7.0 * frame) * radius); });
}

/// On the overhanging T: the force at its tip, and then the station. Each frame moves it by more than a step.
void timeBeam(MainWindow& window) {
    Document document = test::example("overhanging-tee");
    document.questions.remove<Find>();  // With a question, the chart folds away.
    QWidget& view = *window.findChild<QWidget*>("beamView");
    const auto placeAt = [&](int frame) { return QPointF(view.width() * (0.2 + 0.03 * (frame % 23)), 0); };
    openAfresh(window, document);
    timeFrames(window, "beam load", view, {view.width() - 38, 28}, placeAt);
    openAfresh(window, document);
    timeFrames(window, "beam station", view, {view.width() / 2, view.height() * 2 / 3}, placeAt);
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
    bench::timeBeam(window);
    bench::timeDrag(window, "1000 holes", bench::perforatedPlate(1000).document, {155, 155}, 8);
}
