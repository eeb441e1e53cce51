#include "app/charts/inertia_charts.h"
#include "app/dialogs/help/examples.h"
#include "app/editor/background.h"
#include "app/report/exports.h"
#include "app/window/files/document_file.h"
#include "core/files/section/section_file.h"
#include "core/support/progress.h"
#include "tests/app/window_fixture.h"

#include <QAbstractButton>
#include <QAbstractScrollArea>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QProgressDialog>
#include <QSlider>
#include <QTableView>
#include <QTest>

namespace gyradius::test {
namespace {

class Panels : public WindowTest {
protected:
    QString shownResults() { return window_->findChild<QWidget*>("results")->accessibleDescription(); }
};

TEST_F(Panels, AnImpossibleValueKeepsTheSectionAndSaysWhy) {
    type("r0\t0\n120\t80\n\x1b");
    fill("r", "50\n");
    EXPECT_EQ(result("area"), 9600);
    EXPECT_TRUE(textsOf(*window_).contains("It must be at most 40."));
    type("\x1b");
    fill("h", "2*wdth\n");
    EXPECT_TRUE(textsOf(*window_).contains("There is no parameter “wdth”."));
    fill("h", "10\n");
    EXPECT_EQ(result("area"), 1200);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(result("area"), 9600);
}

TEST_F(Panels, AParameterSliderMovesTheSectionLiveAsOneStep) {
    load(caseDocument("homework", "i-in-terms-of-a"));
    trigger("panel-parameters");
    auto* slider = window_->findChild<QSlider*>();
    slider->setSliderDown(true);
    slider->setValue(slider->value() / 4);
    slider->setValue(slider->value() * 2);
    EXPECT_EQ(result("area"), 500);
    slider->setSliderDown(false);
    editor().undo();
    EXPECT_EQ(result("area"), 2000);
    EXPECT_TRUE(editor().undoLabel().isEmpty());
}

TEST_F(Panels, TheCornerTableTakesAPasteFromASpreadsheet) {
    type("p0\t0\n10\t0\n0\t10\n\n\x1b");
    QGuiApplication::clipboard()->setText("x\ty\r\n0\t0\r\n2,5\t0\r\n2,5\t2\r\n0\t2\r\n");
    window_->findChild<QTableView*>()->setFocus();
    key(Qt::Key_V, Qt::ControlModifier);
    EXPECT_EQ(result("area"), 5);
    EXPECT_EQ(document().parts.size(), 1U);
}

TEST_F(Panels, ChangingTheUnitAsksAndTheDisplayIsSeparate) {
    type("r0\t0\n120\t80\n\x1b");
    onDialogClick("Convert");
    trigger("unit-cm");
    EXPECT_EQ(result("area"), 96);
    onDialogClick("Keep");
    trigger("unit-m");
    trigger("display-cm");
    EXPECT_EQ(result("area"), 96);
    trigger("copyResults");
    EXPECT_TRUE(QGuiApplication::clipboard()->text().contains("\tarea\t960000\tcm²\n"));
}

TEST_F(Panels, TheSignOfTheProductChangesOnlyWhatIsShown) {
    load(caseDocument("homework", "unequal-angle"));
    EXPECT_TRUE(shownResults().contains("(centroidal.ixy): −32.31"));
    trigger("product-minus");
    EXPECT_TRUE(shownResults().contains("(centroidal.ixy): 32.31"));
    EXPECT_LT(result("centroidal.ixy"), 0);
    EXPECT_FALSE(editor().isModified());
}

TEST_F(Panels, CheckingFindsTheSlipAndPracticeHidesTheResults) {
    load(caseDocument("homework", "channel"));
    trigger("practice");
    EXPECT_TRUE(shownResults().isEmpty());
    trigger("check");
    type("4227\n");
    EXPECT_TRUE(textsOf(*window_).contains("You left out the A·d² terms."));
    fill("answer", "15340\n");
    EXPECT_TRUE(textsOf(*window_).contains("Correct"));
}

TEST_F(Panels, HoveringAStepLightsItsPart) {
    load(caseDocument("homework", "unequal-angle"));
    trigger("panel-steps");
    QWidget* steps = window_->findChild<QAbstractScrollArea*>("steps")->viewport();
    std::vector<Point> lit;
    for (int y = 0; y < steps->height(); y += 8) {
        QMouseEvent event(QEvent::MouseMove, QPoint(50, y), steps->mapToGlobal(QPoint(50, y)), Qt::NoButton, {}, {});
        QApplication::sendEvent(steps, &event);
        if (const auto& highlight = editor().highlight();
            highlight && (lit.empty() || lit.back() != highlight->centroid))
            lit.push_back(highlight->centroid);
    }
    ASSERT_GE(lit.size(), 2U);
    EXPECT_EQ(lit[0], (Point{0.5, 4}));
    EXPECT_EQ(lit[1], (Point{3.5, 0.5}));
}

TEST_F(Panels, TheMohrCircleIsRoundAndTurnsTheAxes) {
    load(caseDocument("homework", "unequal-angle"));
    const ChartedInertia charted = ChartedInertia::of(document(), editor().results(), {}).value();
    QImage image(900, 900, QImage::Format_RGB32);
    QPainter painter(&image);
    Plot plot;
    plot.setContent(mohrCircle(charted, {}), {});
    for (const QSizeF size : {QSizeF(800, 200), QSizeF(230, 850)}) {
        plot.paint(painter, {{}, size});
        const QPointF step = plot.toDevice({1, 1}) - plot.toDevice({});
        EXPECT_NEAR(step.x(), -step.y(), 1e-9);
    }
    // To the right of the centre lies I1, on which the axes catch.
    auto* chart = window_->findChild<QWidget*>("chart");
    plot.paint(painter, QRectF(chart->rect()).adjusted(2, 2, -4, -2));
    const QPoint at = plot.toDevice({charted.principal.i1, 1}).toPoint();
    QTest::mousePress(chart, Qt::LeftButton, {}, at - QPoint(0, 30));
    QMouseEvent event(QEvent::MouseMove, at, chart->mapToGlobal(at), Qt::NoButton, Qt::LeftButton, {});
    QApplication::sendEvent(chart, &event);
    QTest::mouseRelease(chart, Qt::LeftButton, {}, at);
    EXPECT_NEAR(result("axes.ix"), result("principal.i1"), 1e-10);
    EXPECT_EQ(editor().undoLabel(), "Turn axes");
}

TEST_F(Panels, TheAxesAreDraggedOnTheCanvas) {
    type("r0\t0\n30\t60\n\x1b\x1bx");
    drag({15, 30}, {0, 0});
    EXPECT_NEAR(result("axes.ix"), 30 * 216000 / 3.0, 1e-6);
    const double arm = 90 / window_->canvas().view().scale;
    drag({arm, 0}, {0, arm});
    EXPECT_NEAR(result("axes.iy"), 30 * 216000 / 3.0, 1e-6);
}

TEST_F(Panels, EachTopicAppearsWhenItIsTurnedOn) {
    type("r0\t0\n30\t60\n\x1b");
    for (const auto& [action, resultKey] : std::map<QString, QString>{{"strips", "strips.area"},
                                                                      {"revolve", "revolve.volume"},
                                                                      {"mass", "mass.total"},
                                                                      {"supports", "supports.roller"},
                                                                      {"bending", "stress.max"},
                                                                      {"shearCut", "cut.q"},
                                                                      {"outlineCentroid", "outline.centroid.x"}}) {
        EXPECT_FALSE(shownResults().contains(resultKey)) << resultKey.toStdString();
        trigger(action);
        EXPECT_TRUE(shownResults().contains(resultKey)) << resultKey.toStdString();
    }
    fill("mx", "1.8e6 N*mm\n");
    EXPECT_TRUE(shownResults().contains("(stress.max): 100 MPa"));
    trigger("drawAxis");
    type("10\t0\n10\t5\n");
    EXPECT_EQ(editor().results().faults.at(0).name(), "axis-cuts-area");
}

TEST_F(Panels, SizingIsOneStepOrChangesNothing) {
    trigger("example-size-a-rectangle");
    onDialog([&](QDialog& dialog) {
        type("-1\n");
        EXPECT_TRUE(textsOf(dialog).contains("No solution"));
        EXPECT_FALSE(editor().isModified());
        key(Qt::Key_A, Qt::ControlModifier);
        type("250e6\t\t\t40e6\n");
        dialog.reject();
    });
    trigger("sizing");
    EXPECT_NEAR(result("centroidal.ix") / result("centroidal.iy"), 6.25, 1e-9);
    editor().undo();
    EXPECT_FALSE(editor().isModified());
}

TEST_F(Panels, PresentingRevealsStepsWithAClickersKeys) {
    load(caseDocument("homework", "bracket"));
    key(Qt::Key_F5);
    auto* steps = window_->findChild<QWidget*>("steps");
    key(Qt::Key_PageDown);
    const QImage first = steps->grab().toImage();
    key(Qt::Key_PageDown);
    EXPECT_NE(steps->grab().toImage(), first);
    key(Qt::Key_PageUp);
    EXPECT_EQ(steps->grab().toImage(), first);
    EXPECT_GE(window_->canvas().width(), window_->width() * 2 / 5);
    key(Qt::Key_Escape);
    EXPECT_FALSE(window_->isPresenting());
}

TEST_F(Panels, PresentingStartsWithTheBareFigureOfEachSection) {
    for (const char* name : {"2", "10"})
        writeFile(pathTo(QString("lecture %1.section").arg(name)),
                  QByteArray::fromStdString(writeSection(example(name[0] == '2' ? "tee" : "house"))));
    window_->file().takeUp(DocumentFile::read(pathTo("lecture 2.section")));
    const auto showsCentroid = [&] { return editor().viewing().overlays.shows("centroid.x"); };
    key(Qt::Key_F5);
    EXPECT_FALSE(showsCentroid());
    for (int i = 0; i < 20; ++i) key(Qt::Key_PageDown);
    EXPECT_TRUE(showsCentroid());

    editor().apply("retitle", [](Document& changed, const Layout& /*layout*/) { changed.title = "Changed"; });
    key(Qt::Key_Right, Qt::ControlModifier);
    EXPECT_TRUE(window_->file().path().endsWith("lecture 10.section"));
    EXPECT_FALSE(showsCentroid());
    key(Qt::Key_Left, Qt::ControlModifier);
    EXPECT_EQ(document().title, "Changed");
}

TEST_F(Panels, EveryExampleOpensAndTheGalleryFindsThem) {
    EXPECT_GE(examples().size(), 25U);
    for (const Example& example : examples()) {
        trigger(QString("example-") + example.file);
        EXPECT_NO_THROW(requireComplete(editor().results())) << example.file;
        EXPECT_FALSE(document().dimensions.empty() && document().parts[0].equations.empty()) << example.file;
    }
    onDialog([](QDialog& /*dialog*/) { type("hemi\n"); });
    trigger("examples");
    EXPECT_NEAR(result("revolve.centroid.y"), 3 * 60 / 8.0, 1e-10);
}

TEST_F(Panels, EveryCommandIsInAMenuAndEveryControlHasAName) {
    trigger("example-tee-in-bending");
    click({80, 100});
    for (const QAction* action : window_->actions()) {
        EXPECT_FALSE(action->toolTip().isEmpty());
        EXPECT_TRUE(std::ranges::any_of(action->associatedObjects(), [](const QObject* object) {
            return object->inherits("QMenu");
        })) << action->objectName().toStdString();
    }
    for (const QWidget* widget : window_->findChildren<QWidget*>()) {
        const bool control =
            widget->inherits("QLineEdit") || widget->inherits("QComboBox") || widget->inherits("QSlider");
        EXPECT_FALSE(control && widget->accessibleName().isEmpty()) << widget->metaObject()->className();
    }
}

TEST_F(Panels, LongWorkLeavesTheWindowAliveAndCanBeCancelled) {
    QTimer canceller;
    QObject::connect(&canceller, &QTimer::timeout, [] {
        if (auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget()))
            dialog->findChild<QAbstractButton*>()->click();
    });
    canceller.start(20);
    const auto endless = [](Document& document, const Layout& /*layout*/) {
        document.title = "changed";
        for (;; QTest::qSleep(5)) checkCancelled();
    };
    EXPECT_EQ(editor().apply("Wait", endless).value().code, Code::Interrupted);
    EXPECT_TRUE(document().title.empty());
}

}  // namespace
}  // namespace gyradius::test
