#include "app/dialogs/course/assignment_page.h"

#include "app/dialogs/common/file_prompts.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/problems/workbook.h"
#include "app/text/diagnostics.h"
#include "app/text/paths.h"
#include "core/files/files.h"
#include "core/support/input_limits.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QInputDialog>
#include <QLabel>
#include <QProgressDialog>
#include <QPushButton>
#include <QTimer>

namespace gyradius {

AssignmentPage::AssignmentPage(AssignmentHost& host) : host_(host) {
    connect(&host.editor, &AssignmentEditor::changed, this, [this] {
        stale_ = true;
        refreshSoon();
    });
}

void AssignmentPage::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refreshSoon();
}

/// Not at once, since the widget that made the change may be one that is replaced.
void AssignmentPage::refreshSoon() {
    if (std::exchange(queued_, true)) return;
    QTimer::singleShot(isWaiting() ? 50 : 0, this, [this] {
        queued_ = false;
        if (isWaiting()) refreshSoon();
        else if (isVisible() && std::exchange(stale_, false) && !attempt([this] { refresh(); })) stale_ = true;
    });
}

bool AssignmentPage::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Refusal& refusal) {
        if (refusal.diagnostic.code != Code::Interrupted)
            ask(this, describeInAssignment(refusal.diagnostic), QMessageBox::Ok, QMessageBox::Ok);
        return false;
    }
}

bool AssignmentPage::openTable(const QString& title,
                               const std::function<void(const Spreadsheet&, const QString&)>& use) {
    const QString path =
        QFileDialog::getOpenFileName(this, title, QFileInfo(host_.suggestedPath({})).path(),
                                     Tr::tr("Tables") + " (*.csv *.tsv *.txt *.xlsx);;" + Tr::tr("All files") + " (*)");
    if (path.isEmpty()) return false;
    try {
        Spreadsheet sheet;
        const QString name = QFileInfo(path).fileName();
        runWithProgress(Tr::tr("Opening %1…").arg(name), [&] { sheet = readSpreadsheet(readBytes(pathOf(path))); });
        use(sheet, name);
        return true;
    } catch (const Refusal& refusal) {
        showFileError(this, Tr::tr("“%1” cannot be opened."), path, refusal.diagnostic);
        return false;
    }
}

void AssignmentPage::writeTo(const QString& path, const std::function<void(ProblemSet&)>& write) {
    if (path.isEmpty()) return;
    // Charts are painted on the window's thread, so this one keeps the window alive as it goes.
    QProgressDialog progress(Tr::tr("Writing the variants…"), Tr::tr("Cancel"), 0, 1, this);
    progress.setWindowTitle("Gyradius");
    progress.setWindowModality(Qt::ApplicationModal);
    progress.setAutoReset(false);
    const std::shared_ptr<const Assignment> held = host_.editor.snapshot();
    ProblemSet set{*held, host_.paper};
    set.progress = [&](std::size_t done, std::size_t count) {
        if (progress.wasCanceled()) refuse(Code::Interrupted);
        progress.show();
        progress.setMaximum(static_cast<int>(count));
        progress.setValue(static_cast<int>(done));
        QCoreApplication::processEvents();
    };
    try {
        write(set);
        host_.say(Tr::tr("Wrote %1").arg(QDir::toNativeSeparators(path)));
    } catch (const Refusal& refusal) {
        progress.cancel();
        showFileError(this, Tr::tr("“%1” cannot be saved."), path, refusal.diagnostic);
    }
}

QString AssignmentPage::askFile(const QString& ending, const QString& format) {
    return askSavePath(this, Tr::tr("Export"), host_.suggestedPath(ending), format);
}

QString AssignmentPage::askFolder(const QString& ending) {
    const QFileInfo suggested(host_.suggestedPath(ending));
    const QString parent = QFileDialog::getExistingDirectory(
        this, Tr::tr("Where to Put the Folder “%1”").arg(suggested.fileName()), suggested.path());
    return parent.isEmpty() || QFileInfo(parent).fileName() == suggested.fileName()
               ? parent
               : QDir(parent).filePath(suggested.fileName());
}

QPushButton* AssignmentPage::addButton(QBoxLayout* layout, const char* name, const QString& text,
                                       const std::function<void()>& click) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    connect(button, &QPushButton::clicked, this, click);
    layout->addWidget(button);
    return button;
}

QPushButton* AssignmentPage::addChoice(QBoxLayout* layout, const char* name, const QString& text, const QString& note,
                                       const std::function<void()>& click) {
    QPushButton* button = addButton(layout, name, text, click);
    layout->addWidget(plainLabel(note, "note"));
    layout->addSpacing(4);
    return button;
}

QBoxLayout* AssignmentPage::layOutBesidePreview(QWidget* choices, QWidget* chooser, QWidget* preview) {
    choices->setFixedWidth(380);
    auto* column = new QVBoxLayout(choices);
    column->setContentsMargins({});
    column->setSpacing(3);
    auto* right = new QVBoxLayout;
    right->setSpacing(2);
    right->addWidget(chooser);
    right->addWidget(preview, 1);
    auto* row = new QHBoxLayout(this);
    row->addWidget(choices);
    row->addSpacing(8);
    row->addLayout(right, 1);
    return column;
}

std::optional<std::size_t> askSheetCount(QWidget* parent, std::size_t present, std::size_t least) {
    constexpr int usualClass = 30;
    bool accepted = false;
    const int count = QInputDialog::getInt(parent, "Gyradius", Tr::tr("How many sheets in all?"),
                                           present > 0 ? static_cast<int>(present) : usualClass,
                                           static_cast<int>(least), static_cast<int>(mostVariants), 1, &accepted);
    return accepted ? std::optional<std::size_t>(count) : std::nullopt;
}

void addProblem(AssignmentEditor& editor, const OpenDrawing& drawing) {
    editor.apply([&](Assignment& assignment) {
        if (assignment.problems.size() == limits::problems)
            refuse(Code::TooManyProblems, {std::to_string(limits::problems)});
        requireComplete(resultsAsAsked(drawing.document));
        if (assignment.problems.empty()) {
            assignment.europeanSymbols = drawing.display.european;
            assignment.lettersYZ = drawing.display.lettersYZ;
        }
        Document& document = assignment.problems.emplace_back(SetProblem{drawing.document}).document;
        document.underlay.reset();
        if (document.title.empty()) document.title = drawing.name.toStdString();
        const Display display = withConventions(drawing.display, document);
        Exercise& exercise = document.questions.get<Exercise>();
        exercise.unit = display.unit.value_or(document.unit);
        exercise.negativeProduct = display.productSign < 0;
        if (assignment.course.empty()) assignment.course = document.course;
    });
}

QString describeInAssignment(const Diagnostic& diagnostic) {
    if (!diagnostic.key.starts_with("problems.")) return describe(diagnostic);
    return Tr::tr("Problem %1").arg(qs(diagnostic.key).section('.', 1)) + ": " + causeOf(diagnostic);
}

QString markedCountText(const Assignment& assignment, const Grades& grades) {
    const std::vector<bool> left = assignment.whoHasLeft();
    std::size_t count = 0;
    for (std::size_t i = 0; i < left.size(); ++i) count += !left[i] || grades.of(i + 1) != nullptr ? 1 : 0;
    return Tr::tr("Marked: %1 of %2 students.").arg(grades.students.size()).arg(count);
}

QString studentsText(const Assignment& assignment, const std::vector<std::size_t>& variants) {
    constexpr std::size_t mostNamed = 4;
    QStringList names;
    for (std::size_t i = 0; i < std::min(variants.size(), mostNamed); ++i)
        names += studentText(assignment, variants[i]);
    return names.join("; ") + (variants.size() > mostNamed ? "; …" : "");
}

QString studentText(const Assignment& assignment, std::size_t variant) {
    const Student& student = assignment.students[variant - 1];
    if (!student.isNamed()) return Tr::tr("Variant %1").arg(variant);
    const QString other = qs(student.id.empty() ? student.email : student.id);
    return qs(student.label()).left(80) + (student.name.empty() || other.isEmpty() ? "" : " (" + other.left(60) + ")");
}

}  // namespace gyradius
