#include "app/window/assignment_window.h"

#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/common/table_file.h"
#include "app/dialogs/help/help.h"
#include "app/editor/background.h"
#include "app/problems/workbook.h"
#include "app/report/exports.h"
#include "app/window/main_window.h"
#include "core/files/files.h"
#include "core/problems/assignment_file.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileDialog>
#include <QMenuBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QTabWidget>

namespace gyradius {
namespace {

enum AssignmentStep { ProblemsStep, ClassStep, HandOutStep, MarkStep, ReturnStep };

std::vector<AssignmentWindow*>& assignmentWindows() {
    static std::vector<AssignmentWindow*> windows;
    return windows;
}

std::vector<OpenDrawing> openDrawings() {
    std::vector<OpenDrawing> drawings;
    for (QWidget* widget : QApplication::topLevelWidgets()) {
        auto* window = dynamic_cast<MainWindow*>(widget);
        if (window != nullptr && window->editor().committed().results->hasContent())
            drawings.push_back(
                {window->file().name(), *window->editor().committed().document, window->editor().viewing().display});
    }
    return drawings;
}

/// Shows a refusal.
std::optional<std::pair<Assignment, Origin>> loadAssignment(QWidget* parent, const QString& path) {
    try {
        std::pair<Assignment, Origin> loaded;
        runWithProgress(Tr::tr("Opening %1…").arg(QFileInfo(path).fileName()), [&] {
            const std::string bytes = readBytes(pathOf(path));
            loaded = {readAssignment(bytes), shownPath(path) == path ? Origin::of(path, bytes) : Origin{}};
        });
        return loaded;
    } catch (const Refusal& refusal) {
        showFileError(parent, Tr::tr("“%1” cannot be opened."), path, refusal.diagnostic);
        return std::nullopt;
    }
}

}  // namespace

AssignmentWindow::AssignmentWindow()
    : recovery_({qs(assignmentExtension), [this] { return editor().isModified(); },
                 [this] { return writeAssignment(editor().assignment()); },
                 [this](const QString& warning) { statusBar()->showMessage(warning); }},
                origin_),
      steps_(new QTabWidget) {
    assignmentWindows().insert(assignmentWindows().begin(), this);
    host_.save = [this] { return (!editor().isModified() && QFileInfo::exists(origin_.path)) || save(); };
    host_.suggestedPath = [this](const QString& ending) { return suggestedPath(" " + ending); };
    host_.drawings = openDrawings;
    host_.say = [this](const QString& text) { statusBar()->showMessage(text, 15'000); };
    host_.paper = QSettings().value("letterPaper", localPaper() == QPageSize::Letter).toBool() ? QPageSize::Letter
                                                                                               : QPageSize::A4;
    buildSteps();
    buildMenus();
    connect(&editor(), &AssignmentEditor::changed, this, [this] {
        recovery_.noteChange();
        setWindowTitle(name().replace("[*]", "[*][*]") + "[*] – " + Tr::tr("Assignment"));
        setWindowModified(editor().isModified());
    });
    resize(QSize(1280, 720).boundedTo(screen()->availableSize() - QSize(20, 50)));
    editor().reset({});
}

/// The pages go first, since they follow the editor.
AssignmentWindow::~AssignmentWindow() {
    std::erase(assignmentWindows(), this);
    steps_->disconnect(this);
    delete steps_;
}

void AssignmentWindow::buildSteps() {
    steps_->setObjectName("steps");
    const std::array<std::pair<AssignmentPage*, QString>, 5> pages{{{problemsPage(host_), Tr::tr("Problems")},
                                                                    {classPage(host_), Tr::tr("Class")},
                                                                    {handOutPage(host_), Tr::tr("Hand Out")},
                                                                    {markPage(host_), Tr::tr("Mark")},
                                                                    {returnPage(host_), Tr::tr("Return")}}};
    for (const auto& [page, title] : pages) steps_->addTab(page, QString::number(steps_->count() + 1) + "  " + title);
    setCentralWidget(steps_);
    auto* next = new QPushButton;
    next->setObjectName("next");
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(4, 2, 6, 2);
    statusBar()->addPermanentWidget(next);
    const auto follow = [this, next] {
        const int step = steps_->currentIndex();
        next->setVisible(step < ReturnStep);
        next->setText(Tr::tr("Next: %1").arg(steps_->tabText(step + 1).mid(3)));
    };
    follow();
    connect(next, &QPushButton::clicked, this, [this] { steps_->setCurrentIndex(steps_->currentIndex() + 1); });
    connect(steps_, &QTabWidget::currentChanged, this, [this, follow] {
        // The sheets must not go out with other ranges than the page shows.
        if (!settle()) steps_->setCurrentIndex(ProblemsStep);
        follow();
    });
}

void AssignmentWindow::buildMenus() {
    const auto add = [this](QMenu* menu, const char* name, const QString& text, const QKeySequence& key,
                            const std::function<void()>& act) {
        QAction* action = menu->addAction(text, this, [this, act] {
            if (isWaiting()) return;
            settle();
            act();
        });
        action->setObjectName(name);
        action->setShortcut(key);
        return action;
    };
    QMenu* file = menuBar()->addMenu(Tr::tr("&File"));
    add(file, "new", Tr::tr("&New"), QKeySequence::New, openNew);
    add(file, "open", Tr::tr("&Open…"), QKeySequence::Open, [this] {
        const QString path =
            QFileDialog::getOpenFileName(this, Tr::tr("Open"), lastFolder(), Tr::tr("Assignments") + " (*.assignment)");
        if (!path.isEmpty()) open(this, path);
    });
    add(file, "save", Tr::tr("&Save"), QKeySequence::Save, [this] { save(); });
    add(file, "saveAs", Tr::tr("Save &As…"), QKeySequence("Ctrl+Shift+S"), [this] { saveAs(); });
    file->addSeparator();
    add(file, "close", Tr::tr("Close"), QKeySequence("Ctrl+W"), [this] { close(); });
    QMenu* edit = menuBar()->addMenu(Tr::tr("&Edit"));
    QAction* undo = add(edit, "undo", Tr::tr("Undo"), QKeySequence::Undo, [this] { editor().undo(); });
    QAction* redo = add(edit, "redo", Tr::tr("Redo"), {}, [this] { editor().redo(); });
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    connect(&editor(), &AssignmentEditor::changed, this, [this, undo, redo] {
        undo->setEnabled(editor().canUndo());
        redo->setEnabled(editor().canRedo());
    });
    add(menuBar()->addMenu(Tr::tr("&Help")), "manual", Tr::tr("Manual"), QKeySequence::HelpContents,
        [this] { showManual(this, "assignments.md"); });
}

AssignmentWindow* AssignmentWindow::openNew() {
    auto* window = new AssignmentWindow;
    window->setAttribute(Qt::WA_DeleteOnClose);
    window->show();
    return window;
}

std::vector<AssignmentWindow*> AssignmentWindow::all() {
    std::vector<AssignmentWindow*> shown = assignmentWindows();
    std::erase_if(shown, [](const AssignmentWindow* window) { return !window->isVisible(); });
    return shown;
}

AssignmentWindow* AssignmentWindow::open(QWidget* parent, const QString& path) {
    const QString whole = QFileInfo(path).absoluteFilePath();
    AssignmentWindow* vacant = nullptr;
    for (AssignmentWindow* window : all()) {
        if (window->origin_.path.isEmpty() && !window->editor().isModified()) vacant = window;
        if (window->origin_.path != whole) continue;
        window->bringForward();
        return window;
    }
    auto loaded = loadAssignment(parent, whole);
    if (!loaded) return nullptr;
    if (!loaded->second.path.isEmpty()) noteRecent(whole);
    AssignmentWindow* window = vacant != nullptr ? vacant : openNew();
    window->takeUp(std::move(loaded->first), loaded->second, false);
    return window;
}

void AssignmentWindow::recover(QWidget* parent, const Recovery::Orphan& orphan) {
    auto loaded = loadAssignment(parent, orphan.file);
    if (!loaded) return;
    AssignmentWindow* window = openNew();
    window->takeUp(std::move(loaded->first), orphan.origin, true);
    if (window->recovery_.write()) orphan.discard();
}

void AssignmentWindow::addAsProblem(const OpenDrawing& drawing) {
    const std::vector<AssignmentWindow*> windows = all();
    const auto draft = std::ranges::find_if(
        windows, [](AssignmentWindow* window) { return !window->editor().assignment().isHandedOut; });
    AssignmentWindow* window = draft != windows.end() ? *draft : openNew();
    addProblem(window->editor(), drawing);
    window->host_.say(Tr::tr("The assignment has its own copy of the section, which you need not keep."));
    window->steps_->setCurrentIndex(ProblemsStep);
    window->bringForward();
}

void AssignmentWindow::markLooseSheets(QWidget* parent, const OpenDrawing& drawing) {
    QMessageBox box(QMessageBox::Question, "Gyradius",
                    Tr::tr("This marks sheets that were made from this section alone, without an assignment. For whom "
                           "were they made? A class list must be the very one that was used then."),
                    QMessageBox::Cancel, parent);
    const QPushButton* listed = box.addButton(Tr::tr("Open Class List…"), QMessageBox::AcceptRole);
    const QPushButton* numbered = box.addButton(Tr::tr("Sheets Without Names…"), QMessageBox::AcceptRole);
    box.exec();
    std::optional<ClassList> list;
    std::optional<std::size_t> count;
    if (box.clickedButton() == listed)
        useTableFile(parent, Tr::tr("Class List"),
                     [&](std::string_view bytes) { list = ClassList::of(readSpreadsheet(bytes)); });
    if (box.clickedButton() == numbered) count = askSheetCount(parent, 0, 1);
    if (!list && !count) return;
    Document document = drawing.document;
    if (document.title.empty()) document.title = drawing.name.toStdString();
    try {
        Assignment assignment;
        runWithProgress(Tr::tr("Looking for variants…"), [&] {
            assignment = Assignment::ofLooseSheets(document, list ? &*list : nullptr, count.value_or(0));
        });
        assignment.europeanSymbols = drawing.display.european;
        assignment.lettersYZ = drawing.display.lettersYZ;
        openNew()->takeUp(std::move(assignment), {}, true);
    } catch (const Refusal& refusal) {
        if (refusal.diagnostic.code != Code::Interrupted)
            ask(parent, describeInAssignment(refusal.diagnostic), QMessageBox::Ok, QMessageBox::Ok);
    }
}

void AssignmentWindow::takeUp(Assignment assignment, const Origin& origin, bool modified) {
    origin_ = origin;
    const bool handedOut = assignment.isHandedOut;
    editor().reset(std::move(assignment), modified);
    steps_->setCurrentIndex(handedOut ? MarkStep : ProblemsStep);
    bringForward();
}

void AssignmentWindow::bringForward() {
    setWindowState(windowState() & ~Qt::WindowMinimized);
    raise();
    activateWindow();
}

void AssignmentWindow::closeEvent(QCloseEvent* event) {
    event->ignore();
    if (isWaiting()) return;
    settle();
    if (editor().isModified()) {
        const auto answer = ask(this, Tr::tr("Save the changes to “%1”?").arg(name()),
                                QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
        if (answer != QMessageBox::Discard && (answer != QMessageBox::Save || !save())) return;
    }
    recovery_.discard();
    event->accept();
}

bool AssignmentWindow::settle() {
    bool sound = true;
    for (int step = 0; step < steps_->count(); ++step)
        sound &= static_cast<AssignmentPage*>(steps_->widget(step))->settle();
    return sound;
}

bool AssignmentWindow::save() {
    const Origin::Saving where = origin_.whereToSave(*this);
    return where == Origin::Saving::Here ? writeTo(origin_.path) : where == Origin::Saving::Elsewhere && saveAs();
}

bool AssignmentWindow::saveAs() {
    const QString chosen =
        askSavePath(this, Tr::tr("Save the Assignment"), suggestedPath(qs(assignmentExtension)), Tr::tr("Assignments"));
    if (chosen.isEmpty()) return false;
    // The sheets and the gradebook's column need a title.
    if (editor().assignment().title.empty())
        editor().apply([&](Assignment& edited) { edited.title = QFileInfo(chosen).completeBaseName().toStdString(); });
    return writeTo(chosen);
}

bool AssignmentWindow::writeTo(const QString& path) {
    try {
        const std::string bytes = writeAssignment(editor().assignment());
        writeFile(path, QByteArray::fromStdString(bytes));
        origin_ = Origin::of(path, bytes);
    } catch (const Refusal& refusal) {
        showFileError(this, Tr::tr("“%1” cannot be saved."), path, refusal.diagnostic);
        return false;
    }
    noteRecent(origin_.path);
    editor().markSaved();
    return true;
}

QString AssignmentWindow::name() const {
    const QString title = qs(host_.editor.assignment().title).simplified().left(100);
    return !origin_.path.isEmpty() ? QFileInfo(origin_.path).completeBaseName()
           : title.isEmpty()       ? Tr::tr("Untitled")
                                   : title;
}

QString AssignmentWindow::suggestedPath(const QString& ending) const {
    return QDir(origin_.path.isEmpty() ? lastFolder() : QFileInfo(origin_.path).path())
        .filePath(name().replace(QRegularExpression(R"([/\\:*?"<>|])"), "-") + ending);
}

bool isAssignmentPath(const QString& path) {
    return path.endsWith(qs(assignmentExtension), Qt::CaseInsensitive);
}

}  // namespace gyradius
