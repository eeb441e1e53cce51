#pragma once

#include "app/window/actions.h"
#include "app/window/files/document_file.h"

#include <QMainWindow>

class QSplitter;
class QTabWidget;

namespace gyradius {

class Canvas;
class Notice;
class Presentation;

class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;

    /// Shown, and deleted when it is closed.
    static MainWindow* openNew();

    Editor& editor() { return editor_; }
    Canvas& canvas() { return *canvas_; }
    Actions& commands() { return actions_; }
    DocumentFile& file() { return file_; }

    /// Offers the work that a crash left behind.
    void offerRecovery();
    /// After an event has failed: goes back to the last finished step, and says why.
    void recoverFrom(const QString& cause);
    /// By the name of its page: "results", "steps", "check", "parts", "parameters" or "topics".
    void showPanel(const QString& name);
    bool isPresenting() const;
    Presentation& presentation() { return *presentation_; }
    /// Full screen with large type and few controls, or as it was before.
    void layOutFor(bool on);
    /// The chart takes half the window.
    void enlargeChart(bool on);
    /// The steps have the whole height, unless a lecture draws the chart as it goes.
    void showChartBelowSteps(bool on);
    bool hasLargeChart() const { return !beforeLargeChart_.isEmpty(); }
    void resetLayout();
    QTabWidget& leftTabs() { return *leftTabs_; }
    QSplitter& rightSide() { return *rightSide_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void buildPanels();
    void buildStatusBar();
    void followDocument();
    void restoreLayout();

    Editor editor_;
    Actions actions_;
    DocumentFile file_;
    Canvas* canvas_;
    Notice* notice_;
    QSplitter* columns_;
    QSplitter* rightSide_;
    QTabWidget* leftTabs_;
    QTabWidget* rightTabs_;
    std::unique_ptr<Presentation> presentation_;
    QByteArray beforeLargeChart_;
    QByteArray columnsBefore_;  ///< From before presenting.
    QByteArray rightSideBefore_;
    Qt::WindowStates stateBefore_;
};

}  // namespace gyradius
