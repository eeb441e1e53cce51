#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/course/problem_form.h"
#include "app/dialogs/help/examples.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/report/exports.h"
#include "core/files/files.h"
#include "core/files/section/section_file.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>

namespace gyradius {
namespace {

class ProblemsPage final : public AssignmentPage {
public:
    explicit ProblemsPage(AssignmentHost& host) : AssignmentPage(host) {
        title_->setObjectName("assignmentTitle");
        title_->setAccessibleName(Tr::tr("Title"));
        title_->setPlaceholderText(Tr::tr("Such as Homework 3"));
        connect(title_, &QLineEdit::textEdited, this, [this](const QString& text) {
            host_.editor.apply([&](Assignment& edited) { edited.title = text.toStdString(); }, "title");
        });
        course_->setObjectName("course");
        course_->setAccessibleName(Tr::tr("Course"));
        course_->setPlaceholderText(Tr::tr("Course"));
        connect(course_, &QLineEdit::textEdited, this, [this](const QString& text) {
            host_.editor.apply([&](Assignment& edited) { edited.course = text.toStdString(); }, "course");
        });
        instructions_->setObjectName("instructions");
        instructions_->setAccessibleName(Tr::tr("Instructions"));
        instructions_->setPlaceholderText(Tr::tr("When and where to hand in"));
        instructions_->setTabChangesFocus(true);
        instructions_->setFixedHeight(3 * fontMetrics().height() + 12);
        connect(instructions_, &QPlainTextEdit::textChanged, this, [this] {
            const std::string text = instructions_->toPlainText().toStdString();
            if (text != assignment().instructions)
                host_.editor.apply([&](Assignment& edited) { edited.instructions = text; }, "instructions");
        });
        list_->setObjectName("problems");
        list_->setAccessibleName(Tr::tr("Problems"));
        list_->setWordWrap(true);
        list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        connect(list_, &QListWidget::currentRowChanged, this, [this] { attempt([this] { showForm(); }); });
        // A form shows what it has written itself, and no other change.
        connect(&host.editor, &AssignmentEditor::replaced, this, [this] { dropForm(); });
        auto* side = new QWidget;
        side->setFixedWidth(200);
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        column->setSpacing(4);
        for (QWidget* widget :
             std::initializer_list<QWidget*>{plainLabel(Tr::tr("Assignment"), "firstHeading"), title_, course_,
                                             instructions_, plainLabel(Tr::tr("Problems"), "heading"), list_, frozen_})
            column->addWidget(widget);
        addButtons(column);
        empty_->setAlignment(Qt::AlignCenter);
        row_->addWidget(side);
        row_->addSpacing(8);
        row_->addWidget(empty_, 1);
        row_->addStretch();
    }

    bool settle() override { return form_ == nullptr || form_->settle(); }

private:
    void addButtons(QBoxLayout* column) {
        add_ = addButton(column, "addProblem", Tr::tr("Add a Problem"), [] {});
        auto* sources = new QMenu(this);
        add_->setMenu(sources);
        connect(sources, &QMenu::aboutToShow, this, [this, sources] {
            sources->clear();
            qDeleteAll(sources->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
            for (const OpenDrawing& drawing : host_.drawings())
                sources->addAction(Tr::tr("The Open Section “%1”").arg(QString(drawing.name).replace('&', "&&")), this,
                                   [this, drawing] { attempt([&] { addProblem(host_.editor, drawing); }); });
            sources->addAction(Tr::tr("From Section Files…"), this, [this] { addFiles(); })->setObjectName("addFiles");
            sources->addSeparator();
            addExamples(sources);
        });
        more_ = addButton(column, "problemMenu", Tr::tr("This Problem"), [] {});
        more_->setMenu(new QMenu(this));
        up_ = more_->menu()->addAction(Tr::tr("Move Up"), this, [this] { reorder(-1); });
        down_ = more_->menu()->addAction(Tr::tr("Move Down"), this, [this] { reorder(1); });
        remove_ = more_->menu()->addAction(Tr::tr("Remove"), this, [this] {
            const int row = list_->currentRow();
            dropForm();
            edit([&](Assignment& edited) { edited.problems.erase(edited.problems.begin() + row); });
        });
        more_->menu()->addAction(Tr::tr("Save as a Section…"), this, [this] {
            const Document document = assignment().problems[static_cast<std::size_t>(list_->currentRow())].document;
            const QString path = askFile(QString::number(list_->currentRow() + 1) + ".section", Tr::tr("Sections"));
            writeTo(path, [&](const ProblemSet& /*set*/) {
                writeFile(path, QByteArray::fromStdString(writeSection(document)));
            });
        });
        takeBack_ = addButton(column, "takeBack", Tr::tr("Take Back…"), [this] {
            const QString question = Tr::tr("Take the assignment back, to change its problems? The sheets that have "
                                            "gone out will no longer hold, and the answers and marks are dropped.");
            if (ask(this, question, QMessageBox::Yes | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Yes)
                edit(&Assignment::takeBack);
        });
    }

    void addExamples(QMenu* sources) {
        QMenu* topic = nullptr;
        for (const Example& example : examples()) {
            if (topic == nullptr || topic->title() != example.topic()) topic = sources->addMenu(example.topic());
            topic->addAction(example.title(), this, [this, &example] {
                attempt([&] { addProblem(host_.editor, {example.title(), *example.open().document}); });
            });
        }
    }

    void addFiles() {
        const QStringList paths = QFileDialog::getOpenFileNames(this, Tr::tr("Add a Problem"), lastFolder(),
                                                                Tr::tr("Sections") + " (*.section)");
        for (const QString& path : paths) {
            try {
                OpenDrawing drawing{QFileInfo(path).completeBaseName()};
                runWithProgress(Tr::tr("Opening %1…").arg(drawing.name),
                                [&] { drawing.document = loadFile(pathOf(path)).document; });
                addProblem(host_.editor, drawing);
            } catch (const Refusal& refusal) {
                showFileError(this, Tr::tr("“%1” cannot be opened."), path, refusal.diagnostic);
            }
        }
    }

    void reorder(int by) {
        const int row = list_->currentRow();
        dropForm();
        edit([&](Assignment& edited) {
            std::iter_swap(edited.problems.begin() + row, edited.problems.begin() + row + by);
        });
        list_->setCurrentRow(row + by);
    }

    void refresh() override {
        const std::vector<SetProblem>& problems = assignment().problems;
        const bool frozen = assignment().isHandedOut;
        if (title_->text() != qs(assignment().title)) title_->setText(qs(assignment().title));
        if (course_->text() != qs(assignment().course)) course_->setText(qs(assignment().course));
        if (instructions_->toPlainText() != qs(assignment().instructions)) {
            const QSignalBlocker quiet(instructions_);
            instructions_->setPlainText(qs(assignment().instructions));
        }
        {
            const QSignalBlocker quiet(list_);
            const int count = static_cast<int>(problems.size());
            // The problem that has just been added is the one to work on.
            const int row =
                count > list_->count() && !frozen ? count - 1 : std::min(std::max(list_->currentRow(), 0), count - 1);
            list_->clear();
            for (const SetProblem& problem : problems)
                list_->addItem(QString::number(list_->count() + 1) + ".  " + qs(problem.document.title).left(80));
            list_->setCurrentRow(row);
        }
        if (frozen != std::exchange(wasFrozen_, frozen)) dropForm();
        frozen_->setVisible(frozen);
        takeBack_->setVisible(frozen);
        add_->setVisible(!frozen);
        showForm();
    }

    void showForm() {
        const int row = list_->currentRow();
        const bool open = !assignment().isHandedOut;
        more_->setEnabled(row >= 0);
        up_->setEnabled(open && row > 0);
        down_->setEnabled(open && row + 1 < list_->count());
        remove_->setEnabled(open);
        if (form_ != nullptr && row == formRow_) return form_->preview();
        dropForm();
        empty_->setVisible(row < 0);
        if (row < 0) return;
        const auto index = static_cast<std::size_t>(formRow_ = row);
        Proposal proposal;
        runWithProgress(Tr::tr("Looking for variants…"),
                        [&] { proposal = Proposal::of(assignment().problems[index].document); });
        // The change that it has made brings a refresh, and that a new form.
        form_ = new ProblemForm(host_.editor, index, std::move(proposal), [this] { formRow_ = -1; });
        row_->addWidget(form_, 1);
    }

    void dropForm() { delete std::exchange(form_, nullptr); }

    QHBoxLayout* row_ = new QHBoxLayout(this);
    QLineEdit* title_ = new QLineEdit;
    QLineEdit* course_ = new QLineEdit;
    QPlainTextEdit* instructions_ = new QPlainTextEdit;
    QListWidget* list_ = new QListWidget;
    QLabel* frozen_ = plainLabel(Tr::tr("The assignment has been handed out, so its questions and numbers cannot "
                                        "change. Its points and tolerances can."),
                                 "note");
    QLabel* empty_ = plainLabel(Tr::tr("Each problem starts from a section. Draw one and choose Course › Set as a "
                                       "Problem, or click Add a Problem."),
                                "note");
    QPushButton* add_ = nullptr;
    QPushButton* more_ = nullptr;
    QPushButton* takeBack_ = nullptr;
    QAction* up_ = nullptr;
    QAction* down_ = nullptr;
    QAction* remove_ = nullptr;
    ProblemForm* form_ = nullptr;
    int formRow_ = -1;
    bool wasFrozen_ = false;
};

}  // namespace

AssignmentPage* problemsPage(AssignmentHost& host) {
    return new ProblemsPage(host);
}

}  // namespace gyradius
