#include "app/dialogs/course/assignment_page.h"
#include "app/dialogs/course/page_view.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/problems/sheets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QTabBar>

namespace gyradius {
namespace {

class HandOutPage final : public AssignmentPage {
public:
    explicit HandOutPage(AssignmentHost& host) : AssignmentPage(host) {
        QBoxLayout* column = layOutBesidePreview(choices_, problems_, page_);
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
        addChoice(column, "blank", Tr::tr("Empty Table for the Answers…"),
                  Tr::tr("Or make a form that asks for the ID or email, and for each result."),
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
        problems_->setExpanding(false);
        problems_->setDrawBase(false);
        connect(problems_, &QTabBar::currentChanged, this, [this] { attempt([this] { showSheet(); }); });
    }

private:
    /// Nothing goes out before the file says who has which variant.
    bool freeze() { return (assignment().isHandedOut || edit(&Assignment::handOut)) && host_.save(); }

    ProblemSet& forWhom(ProblemSet& set) const {
        if (newcomers_->isVisible() && newcomers_->isChecked()) set.first = host_.firstNewcomer;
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
                            : Tr::tr("The first file that you write freezes the assignment and saves it. From then on "
                                     "nobody’s problem changes."));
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
        Assignment sample = assignment();
        QString obstacle = sample.problems.empty()   ? Tr::tr("Add a problem first.")
                           : sample.students.empty() ? Tr::tr("Open the class list first.")
                                                     : QString();
        if (obstacle.isEmpty()) {
            try {
                sample.students.resize(1);
                runWithProgress(Tr::tr("Looking for variants…"), [&] { sample.handOut(); });
                page_->showPage(
                    pageImage({sample, host_.paper}, static_cast<std::size_t>(problems_->currentIndex()), 1));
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
