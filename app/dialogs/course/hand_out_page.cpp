#include "app/dialogs/course/assignment_page.h"
#include "app/dialogs/course/page_view.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/problems/marks.h"
#include "app/problems/sheets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>

namespace gyradius {
namespace {

class HandOutPage final : public AssignmentPage {
public:
    explicit HandOutPage(AssignmentHost& host) : AssignmentPage(host) {
        QBoxLayout* column = layOutBesidePreview(choices_, previewBar(), page_);
        column->addWidget(state_);
        column->addWidget(plainLabel(Tr::tr("Sheets"), "heading"));
        newcomers_->setObjectName("newcomers");
        column->addWidget(newcomers_);
        addChoice(column, "sheets", Tr::tr("One PDF for All…"),
                  Tr::tr("To print. Each page has its student’s name and ID."),
                  [this] { writeAs(Tr::tr("sheets") + ".pdf", "PDF", false); });
        addChoice(column, "sheetsApart", Tr::tr("A PDF for Each Student…"),
                  Tr::tr("To send. The files are named by variant, name and ID."), [this] {
                      const QString folder = freeze() ? askFolder(Tr::tr("sheets")) : QString();
                      writeTo(folder, [&](ProblemSet& set) { writeSheetsApart(folder, forWhom(set)); });
                  });
        column->addWidget(plainLabel(Tr::tr("To collect the answers"), "heading"));
        addChoice(column, "formQuestions", Tr::tr("Copy the Questions for a Form"),
                  Tr::tr("To paste into Google Forms or Microsoft Forms."),
                  [this] { attempt([this] { copyQuestions(); }); });
        addButton(column, "blank", Tr::tr("Empty Table for the Answers…"),
                  [this] { writeAs(Tr::tr("answers") + ".csv", "CSV", false); });
        column->addWidget(plainLabel(Tr::tr("For you"), "heading"));
        addButton(column, "solutions", Tr::tr("Worked Solutions as PDF…"),
                  [this] { writeAs(Tr::tr("solutions") + ".pdf", "PDF", true); });
        addButton(column, "key", Tr::tr("Key as CSV…"), [this] { writeAs(Tr::tr("key") + ".csv", "CSV", true); });
        column->addWidget(plainLabel(Tr::tr("As a quiz that marks itself"), "heading"));
        addButton(column, "moodle", Tr::tr("Moodle Question Bank…"),
                  [this] { writeAs("Moodle.xml", "Moodle XML", true); });
        addButton(column, "canvas", Tr::tr("Canvas Package…"), [this] { writeAs("Canvas.zip", "QTI", true); });
        column->addStretch();
        connect(newcomers_, &QCheckBox::toggled, this, [this] { attempt([this] { showSheet(); }); });
    }

private:
    QWidget* previewBar() {
        problems_->setExpanding(false);
        problems_->setDrawBase(false);
        connect(problems_, &QTabBar::currentChanged, this, [this] { attempt([this] { showSheet(); }); });
        auto* paper = new QComboBox;
        paper->setAccessibleName(Tr::tr("Paper"));
        paper->addItems({"A4", "Letter"});
        paper->setCurrentIndex(host_.paper == QPageSize::Letter ? 1 : 0);
        connect(paper, &QComboBox::activated, this, [this](int index) {
            host_.paper = index == 1 ? QPageSize::Letter : QPageSize::A4;
            QSettings().setValue("letterPaper", index == 1);
            attempt([this] { showSheet(); });
        });
        auto* bar = new QWidget;
        auto* row = new QHBoxLayout(bar);
        row->setContentsMargins({});
        row->addWidget(problems_, 1);
        row->addWidget(new QLabel(paper->accessibleName()));
        row->addWidget(paper);
        return bar;
    }

    /// Nothing goes out before the file says who has which variant. One who will not save it has frozen nothing.
    bool freeze() { return host_.save() && (assignment().isHandedOut || (edit(&Assignment::handOut) && host_.save())); }

    /// Frozen, at least for its first student.
    Assignment sample() const {
        Assignment frozen = assignment();
        if (!frozen.isHandedOut) frozen.students.resize(1);
        runWithProgress(Tr::tr("Looking for variants…"), [&] { frozen.handOut(); });
        return frozen;
    }

    void copyQuestions() {
        const NamedQuestions named(sample());
        QStringList lines{assignment().hasNames() ? Tr::tr("Student ID or email") : Tr::tr("Variant"), Tr::tr("Name")};
        for (std::size_t q = 0; q < named.questions.size(); ++q) {
            const QString unit = unitText(named.questions[q].box.unit.name);
            lines += named.labelOf(q) + (unit.isEmpty() ? "" : " (" + unit + ")");
        }
        QGuiApplication::clipboard()->setText(lines.join('\n'));
        host_.say(Tr::tr("Copied %1 questions, one to a line.").arg(lines.size()));
    }

    std::size_t firstVariant() const {
        return newcomers_->isVisible() && newcomers_->isChecked() ? host_.firstNewcomer : 1;
    }

    ProblemSet& forWhom(ProblemSet& set) const {
        set.first = firstVariant();
        return set;
    }

    void writeAs(const QString& ending, const QString& format, bool solved) {
        const QString path = freeze() ? askFile(ending, format) : QString();
        writeTo(path, [&](ProblemSet& set) {
            set.solutions = solved;
            set.blank = !solved;
            writeProblemSet(path, solved ? set : forWhom(set), TableStyle::spreadsheet());
        });
    }

    void refresh() override {
        const Assignment& present = assignment();
        state_->setText(present.isHandedOut
                            ? Tr::tr("The assignment is frozen. Whatever you write now has the same variants.")
                            : Tr::tr("Before its first file, you are asked to save the assignment. It is then frozen, "
                                     "and nobody’s problem changes."));
        newcomers_->setVisible(present.isHandedOut && host_.firstNewcomer > 0 &&
                               host_.firstNewcomer <= present.students.size());
        newcomers_->setText(Tr::tr("Only for the newcomers, from variant %1").arg(host_.firstNewcomer));
        {
            const QSignalBlocker quiet(problems_);
            while (problems_->count() > std::ssize(present.problems)) problems_->removeTab(problems_->count() - 1);
            while (problems_->count() < std::ssize(present.problems))
                problems_->addTab(Tr::tr("Problem %1").arg(problems_->count() + 1));
        }
        showSheet();
    }

    void showSheet() {
        QString obstacle = assignment().problems.empty()   ? Tr::tr("Add a problem first.")
                           : assignment().students.empty() ? Tr::tr("Open the class list first.")
                                                           : QString();
        if (obstacle.isEmpty()) {
            try {
                page_->showPage(pageImage({sample(), host_.paper}, static_cast<std::size_t>(problems_->currentIndex()),
                                          firstVariant()));
            } catch (const Refusal& refusal) {
                obstacle = describeInAssignment(refusal.diagnostic);
            }
        }
        choices_->setEnabled(obstacle.isEmpty());
        if (!obstacle.isEmpty()) page_->showNote(obstacle);
    }

    QWidget* choices_ = new QWidget;
    QLabel* state_ = plainLabel();
    QCheckBox* newcomers_ = new QCheckBox;
    QTabBar* problems_ = new QTabBar;
    PageView* page_ = new PageView;
};

}  // namespace

AssignmentPage* handOutPage(AssignmentHost& host) {
    return new HandOutPage(host);
}

}  // namespace gyradius
