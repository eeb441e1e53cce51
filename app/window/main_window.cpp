#include "app/window/main_window.h"

#include "app/canvas/canvas.h"
#include "app/editor/background.h"
#include "app/panels/flow_view.h"
#include "app/panels/form.h"
#include "app/panels/panels.h"
#include "app/text/diagnostics.h"
#include "app/topic_ui/topic_ui.h"
#include "app/window/diagram_watch.h"
#include "app/window/menus.h"
#include "app/window/overlays.h"
#include "app/window/pictures.h"
#include "app/window/presentation.h"
#include "app/window/style.h"

#include "app/window/assignment_window.h"
#include <QAbstractScrollArea>
#include <QCloseEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QScrollBar>
#include <QSettings>
#include <QSplitter>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>

namespace gyradius {
namespace {

constexpr int leftWidth = 248;
constexpr int rightWidth = 384;
constexpr int lectureShare = 55;  ///< Per cent of the width that the steps of a lecture take.

void addPage(QTabWidget* tabs, QWidget* page, const char* name, const QString& title) {
    page->setProperty("page", name);
    tabs->addTab(page, title);
}

QString droppedFile(const QMimeData& data) {
    return data.urls().value(0).toLocalFile();
}

}  // namespace

MainWindow::MainWindow()
    : actions_(*this), file_(*this, editor_), canvas_(new Canvas(editor_)), notice_(new Notice(canvas_)),
      columns_(new QSplitter), rightSide_(new QSplitter(Qt::Vertical)), leftTabs_(new QTabWidget),
      rightTabs_(new QTabWidget) {
    editor_.changeViewing([](Viewing& viewing) { viewing.display = savedDisplay(); });
    for (const auto addMenu :
         {addFileMenu, addEditMenu, addDrawMenu, addViewMenu, addAnalyseMenu, addCourseMenu, addHelpMenu})
        addMenu(*this);
    addToolBars(*this);
    buildPanels();
    buildStatusBar();
    addWelcome(*this);
    revealNewDiagrams(*this);
    followDocument();
    presentation_ = std::make_unique<Presentation>(*this);
    setAcceptDrops(true);
    setContextMenuPolicy(Qt::NoContextMenu);
    restoreLayout();
    canvas_->setFocus();
}

// The widgets refer to the editor, which as a member would otherwise go before them.
MainWindow::~MainWindow() {
    editor_.disconnect();
    delete findChild<QToolBar*>("sliders");
    canvas_->disconnect();
    rightTabs_->disconnect();
    for (QLineEdit* field : findChildren<QLineEdit*>()) field->blockSignals(true);
    delete columns_;
}

MainWindow* MainWindow::openNew() {
    auto* window = new MainWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

void MainWindow::buildPanels() {
    addPage(leftTabs_, partsPanel(editor_, actions_.list({"earlier", "later", "toggleHole", "duplicate", "delete"})),
            "parts", Tr::tr("Parts"));
    addPage(leftTabs_, parametersPanel(editor_), "parameters", Tr::tr("Parameters"));
    addPage(leftTabs_, topicsPanel(editor_), "topics", {});
    addPage(rightTabs_, resultsPanel(editor_), "results", Tr::tr("Results"));
    addPage(rightTabs_, stepsPanel(editor_), "steps", Tr::tr("Steps"));
    addPage(rightTabs_, checkPanel(editor_), "check", Tr::tr("Check"));
    leftTabs_->setAccessibleName(Tr::tr("Parts and parameters"));
    rightTabs_->setAccessibleName(Tr::tr("Results and steps"));
    rightSide_->setObjectName("rightSide");
    rightSide_->addWidget(rightTabs_);
    rightSide_->addWidget(chartPanel(editor_));
    auto* middle = new QSplitter(Qt::Vertical);
    middle->setObjectName("middle");
    middle->setChildrenCollapsible(false);
    middle->addWidget(canvas_);
    for (const TopicUi* topic : topicUis()) {
        if (QWidget* pane = topic->paneBeneathCanvas(editor_)) middle->addWidget(pane);
    }
    columns_->setObjectName("columns");
    for (QWidget* column : std::initializer_list<QWidget*>{leftTabs_, middle, rightSide_}) columns_->addWidget(column);
    columns_->setStretchFactor(1, 1);
    columns_->setChildrenCollapsible(false);
    setCentralWidget(columns_);
    connect(rightTabs_, &QTabWidget::currentChanged, this, [this] {
        // The steps need the whole height.
        const bool steps = rightTabs_->currentWidget()->property("page") == "steps";
        rightSide_->widget(1)->setHidden(steps);
        editor_.changeViewing([steps](Viewing& viewing) { viewing.numberParts = steps; });
    });
}

void MainWindow::buildStatusBar() {
    auto* hint = plainLabel();
    auto* position = plainLabel({}, "note");
    hint->setAccessibleName(Tr::tr("What to do next"));
    for (QLabel* label : {hint, position}) {
        label->setWordWrap(false);
        label->setContentsMargins(6, 1, 6, 1);
    }
    // Fixed, so that a new text never has the window laid out again.
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    position->setFixedSize(280, fontMetrics().height() + 2);
    position->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    statusBar()->addWidget(hint, 1);
    statusBar()->addPermanentWidget(position);
    statusBar()->setSizeGripEnabled(false);
    connect(canvas_, &Canvas::statusChanged, this, [hint, position](const QString& next, const QString& place) {
        hint->setText(next);
        position->setText(place);
    });
}

void MainWindow::followDocument() {
    const auto refresh = [this] {
        setWindowTitle(file_.name().replace("[*]", "") + "[*]");
        setWindowModified(editor_.isModified());
        const bool topics = hasTopicFields(*editor_.committed().document);
        if (!topics && leftTabs_->currentIndex() == 2) leftTabs_->setCurrentIndex(0);
        leftTabs_->setTabVisible(2, topics);
        leftTabs_->setTabText(2, topicsTitle(*editor_.committed().document));
        actions_.refresh();
    };
    for (const auto signal : {&Editor::historyChanged, &Editor::selectionChanged, &Editor::viewingChanged})
        connect(&editor_, signal, this, refresh);
    connect(canvas_, &Canvas::toolChanged, this, refresh);
    connect(&file_, &DocumentFile::renamed, this, refresh);
    connect(&editor_, &Editor::historyChanged, notice_, &QWidget::hide);
    connect(&editor_, &Editor::refused, this, [this](const QString& reason) {
        QMetaObject::invokeMethod(
            notice_, [this, reason] { notice_->say(reason); }, Qt::QueuedConnection);
    });
    connect(&editor_, &Editor::offered, notice_,
            [this](const QString& text, const QString& button, const std::function<void()>& accept) {
                if (!isPresenting()) notice_->say(text, button, accept);
            });
    connect(&file_, &DocumentFile::replaced, this, [this](const std::vector<Diagnostic>& warnings) {
        editor_.changeViewing([&](Viewing& viewing) {
            viewing.display.unit.reset();
            viewing.mirrorLine.reset();
            viewing.overlays.ofTopics.clear();
            // Another file may be opened for comparison, but a new one starts clean.
            if (editor_.document().parts.empty()) viewing.ghost.reset();
        });
        showPanel(hasTopicFields(editor_.document()) ? "topics" : "parts");
        for (const char* name : {"results", "steps"})
            findChild<QAbstractScrollArea*>(name)->verticalScrollBar()->setValue(0);
        canvas_->setDrawsHoles(false);
        canvas_->finishTool();
        canvas_->fit();
        QStringList lines;
        for (std::size_t i = 0; i < std::min<std::size_t>(warnings.size(), 6); ++i) lines += describe(warnings[i]);
        if (warnings.size() > 6)
            lines += Tr::tr("And %n more warning(s).", nullptr, static_cast<int>(warnings.size() - 6));
        notice_->say(isPresenting() ? QString() : lines.join('\n'));
    });
    connect(canvas_, &Canvas::contextMenuWanted, this, [this](QPoint position) {
        QMenu menu;
        for (QAction* action :
             actions_.list({"roundCorner", "chamferCorner", "addCorner", "removeCorner", "toPolygon", "toggleHole",
                            "duplicate", "copy", "paste", "rotate", "mirrorSideways", "centreSideways", "centreUpright",
                            "release", "hide", "delete", "dimensionAll", "fit"})) {
            if (action->isEnabled()) menu.addAction(action);
        }
        menu.exec(position);
    });
    refresh();
}

void MainWindow::showPanel(const QString& name) {
    for (QTabWidget* tabs : {leftTabs_, rightTabs_}) {
        for (int i = 0; i < tabs->count(); ++i) {
            if (tabs->widget(i)->property("page") != name) continue;
            if (tabs == rightTabs_) enlargeChart(false);
            tabs->setCurrentIndex(i);
            if (!isPresenting()) (tabs == leftTabs_ ? static_cast<QWidget*>(leftTabs_) : rightSide_)->show();
        }
    }
}

void MainWindow::resetLayout() {
    leftTabs_->show();
    rightSide_->show();
    // On a small screen the panels give way, so that the drawing keeps about half the width.
    const double share = std::clamp(width() / 1300.0, 0.78, 1.0);
    const int left = qRound(leftWidth * std::max(share, 0.88));
    const int right = qRound(rightWidth * share);
    columns_->setSizes({left, std::max(300, width() - left - right - 45), right});
    rightSide_->setSizes({5800, 4200});
    findChild<QSplitter*>("partsSplitter")->setSizes({3300, 6700});
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    if (!restoreGeometry(settings.value("geometry").toByteArray())) {
        constexpr QSize wanted{1366, 820};
        const QSize room = screen()->availableSize() - QSize(20, 60);  // Less the window's frame.
        resize(wanted.boundedTo(room));
        if (size() != wanted) setWindowState(Qt::WindowMaximized);
    }
    resetLayout();
    for (QSplitter* splitter : findChildren<QSplitter*>()) {
        splitter->restoreState(settings.value("layout/" + splitter->objectName()).toByteArray());
        splitter->setHandleWidth(1);
    }
}

bool MainWindow::isPresenting() const {
    return presentation_ && presentation_->isOn();
}

void MainWindow::enlargeChart(bool on) {
    if (on == hasLargeChart()) return;
    rightTabs_->setHidden(on);
    rightSide_->show();
    rightSide_->widget(1)->setVisible(on || rightTabs_->currentWidget()->property("page") != "steps");
    if (on) {
        unfoldChart(rightSide_->widget(1));
        beforeLargeChart_ = columns_->saveState();
        const int left = columns_->sizes()[0];
        columns_->setSizes({left, columns_->width() / 2 - left, columns_->width() / 2});
    } else {
        columns_->restoreState(std::exchange(beforeLargeChart_, {}));
    }
    actions_.refresh();
    canvas_->fit();
}

void MainWindow::showChartBelowSteps(bool on) {
    QWidget* chart = rightSide_->widget(1);
    if (on != chart->isHidden()) return;
    chart->setVisible(on);
    if (on) rightSide_->setSizes({4200, 5800});
}

void MainWindow::layOutFor(bool on) {
    enlargeChart(false);
    if (on) {
        columnsBefore_ = columns_->saveState();
        rightSideBefore_ = rightSide_->saveState();
        stateBefore_ = windowState();
    }
    for (QWidget* widget : std::initializer_list<QWidget*>{menuBar(), statusBar(), leftTabs_}) widget->setVisible(!on);
    for (QToolBar* bar : findChildren<QToolBar*>(Qt::FindDirectChildrenOnly)) bar->setVisible(!on);
    canvas_->finishTool();
    notice_->hide();
    canvas_->setBackdrop(!on && actions_["grid"]->isChecked(), !on && actions_["rulers"]->isChecked());
    const QSize size = screen()->size();
    editor_.select({});
    setWindowState(on ? Qt::WindowFullScreen : stateBefore_);
    if (on)
        columns_->setSizes(
            {0, columns_->width() - size.width() * lectureShare / 100, size.width() * lectureShare / 100});
    else columns_->restoreState(columnsBefore_);
    if (!on) rightSide_->restoreState(rightSideBefore_);
    rightTabs_->tabBar()->setHidden(on);
    rightSide_->show();
}

void MainWindow::offerRecovery() {
    const std::vector<Recovery::Orphan> orphans = Recovery::orphans();
    if (orphans.empty()) return;
    QStringList names;
    for (const Recovery::Orphan& orphan : orphans)
        names += (orphan.origin.path.isEmpty() ? Tr::tr("Untitled") : QFileInfo(orphan.origin.path).fileName()) +
                 "  (" + locale().toString(orphan.time, QLocale::ShortFormat) + ")";
    QMessageBox box(QMessageBox::Question, "Gyradius",
                    Tr::tr("Gyradius closed before this work was saved:") + "\n\n" + names.join('\n'),
                    QMessageBox::Discard, this);
    box.setTextFormat(Qt::PlainText);
    QPushButton* recover = box.addButton(Tr::tr("Recover"), QMessageBox::AcceptRole);
    box.setEscapeButton(box.addButton(Tr::tr("Later"), QMessageBox::RejectRole));
    box.setDefaultButton(recover);
    box.exec();
    for (const Recovery::Orphan& orphan : orphans) {
        const bool vacant = editor_.document().parts.empty() && !editor_.isModified() && file_.path().isEmpty();
        if (box.clickedButton() == recover && isAssignmentPath(orphan.file)) AssignmentWindow::recover(this, orphan);
        else if (box.clickedButton() == recover) (vacant ? this : openNew())->file().recover(orphan);
        else if (box.clickedButton() == box.button(QMessageBox::Discard)) orphan.discard();
    }
}

void MainWindow::recoverFrom(const QString& cause) {
    notice_->say(Tr::tr("That could not be done. Your work is as it was after the last step.") + '\n' + cause);
    editor_.revert();
    canvas_->finishTool();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!isWaiting()) canvas_->setFocus();  // Commits what is being typed in a field.
    event->setAccepted(!isWaiting() && presentation_->settleChanges() && file_.mayClose());
    if (!event->isAccepted() || presentation_->isOn()) return;
    enlargeChart(false);
    QSettings settings;
    settings.setValue("geometry", saveGeometry());
    for (const QSplitter* splitter : findChildren<QSplitter*>())
        settings.setValue("layout/" + splitter->objectName(), splitter->saveState());
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Escape) QMainWindow::keyPressEvent(event);
    else if (!canvas_->hasFocus()) canvas_->setFocus();
    else presentation_->turn(false);
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Afterwards, so that a dialog does not hold up the program that the file was dragged from.
    const auto open = [this, path = droppedFile(*event->mimeData())] {
        if (isPicture(path)) tracePicture(*this, path);
        else file_.open(path);
    };
    QMetaObject::invokeMethod(this, open, Qt::QueuedConnection);
    event->acceptProposedAction();
}

}  // namespace gyradius
