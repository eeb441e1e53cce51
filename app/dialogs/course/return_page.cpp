#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/course/assignment_page.h"
#include "app/dialogs/course/page_view.h"
#include "app/panels/form.h"
#include "app/problems/marks.h"
#include "app/problems/sheets.h"
#include "app/report/output_file.h"
#include "core/problems/gradebook.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace gyradius {
namespace {

class ReturnPage final : public AssignmentPage {
public:
    explicit ReturnPage(AssignmentHost& host) : AssignmentPage(host) {
        auto* chooser = new QWidget;
        QBoxLayout* column = layOutBesidePreview(choices_, chooser, page_);
        column->addWidget(summary_);
        column->addWidget(absent_);
        column->addWidget(warning_);
        column->addWidget(plainLabel(Tr::tr("Gradebook"), "heading"));
        zeros_->setObjectName("zeros");
        onlyOwn_->setObjectName("onlyOwn");
        onlyOwn_->setChecked(true);
        onlyOwn_->setToolTip(
            Tr::tr("Importing them would undo whatever you have regraded since the list was exported"));
        for (QCheckBox* box : {zeros_, onlyOwn_}) column->addWidget(box);
        gradebook_ =
            addChoice(column, "gradebook", Tr::tr("File for the Gradebook…"),
                      Tr::tr("Your class list with a column of points, to import into Canvas or Moodle."), [this] {
                          attempt([this] { writeGradebook(ClassList::of(Spreadsheet::read(assignment().classList))); });
                      });
        addChoice(
            column, "otherGradebook", Tr::tr("From a Newer Class List…"),
            Tr::tr("If the gradebook has this assignment already, under the same title, its column is filled in."),
            [this] {
                std::optional<ClassList> list;
                if (openTable(Tr::tr("Class List"), [&](const Spreadsheet& sheet,
                                                        const QString& /*name*/) { list = ClassList::of(sheet); }) &&
                    list)
                    writeGradebook(*list);
            });
        column->addWidget(plainLabel(Tr::tr("For the students"), "heading"));
        addChoice(column, "feedback", Tr::tr("A PDF for Each Student…"),
                  Tr::tr("Their answers, their slips, your comments and the solution."), [this] {
                      const QString folder = host_.save() ? askFolder(Tr::tr("feedback")) : QString();
                      writeTo(folder,
                              [&, grades = grades_](const ProblemSet& set) { writeFeedback(folder, set, *grades); });
                  });
        column->addWidget(plainLabel(Tr::tr("For you"), "heading"));
        addButton(column, "allMarks", Tr::tr("Every Answer and Mark as CSV…"), [this] {
            const QString path = askFile(Tr::tr("marks") + ".csv", "CSV");
            writeTo(path, [&](const ProblemSet& set) {
                writeFile(path, gradesAsCsv(set.assignment, *grades_, TableStyle::spreadsheet()).toUtf8());
            });
        });
        column->addStretch();
        auto* whose = new QHBoxLayout(chooser);
        whose->setContentsMargins({});
        student_->setAccessibleName(Tr::tr("Student"));
        problem_->setAccessibleName(Tr::tr("Problems"));
        for (QComboBox* box : {student_, problem_}) {
            box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
            whose->addWidget(box);
            connect(box, &QComboBox::activated, this, [this] { attempt([this] { showPage(); }); });
        }
        whose->addStretch();
    }

private:
    void writeGradebook(const ClassList& list) {
        const QString path = host_.save() ? askFile(Tr::tr("gradebook") + ".csv", "CSV") : QString();
        std::vector<Diagnostic> warnings;
        writeTo(path, [&](const ProblemSet& set) {
            writeFile(path, QByteArray::fromStdString(gradebookOf(set.assignment, *grades_, list,
                                                                  set.title().toStdString(), warnings,
                                                                  {zeros_->isChecked(), onlyOwn_->isChecked(), true})));
        });
        constexpr std::size_t mostNamed = 8;
        warnings.resize(std::min(warnings.size(), mostNamed));
        if (!warnings.empty()) ask(this, remarksOf(warnings), QMessageBox::Ok, QMessageBox::Ok);
    }

    void refresh() override {
        choices_->setEnabled(false);
        student_->clear();
        problem_->clear();
        grades_ = host_.editor.grades();
        const std::vector<Grade>& marked = grades_->students;
        double sum = 0;
        for (const Grade& grade : marked) {
            sum += grade.total();
            student_->addItem(studentText(assignment(), grade.variant));
        }
        while (problem_->count() < std::ssize(assignment().problems))
            problem_->addItem(Tr::tr("Problem %1").arg(problem_->count() + 1));
        summary_->setText(markedCountText(assignment(), *grades_) +
                          (marked.empty() ? QString()
                                          : " " + Tr::tr("Mean: %1 of %2 points.")
                                                      .arg(pointsText(sum / static_cast<double>(marked.size())),
                                                           pointsText(assignment().points()))));
        const std::vector<bool> left = assignment().whoHasLeft();
        std::vector<std::size_t> absent;
        for (std::size_t i = 0; i < left.size(); ++i) {
            if (!left[i] && grades_->of(i + 1) == nullptr) absent.push_back(i + 1);
        }
        absent_->setText(Tr::tr("Nothing from: %1").arg(studentsText(assignment(), absent)));
        absent_->setVisible(!absent.empty() && !marked.empty());
        zeros_->setText(
            Tr::tr("Give 0, and not a blank, to the %n who sent nothing", nullptr, static_cast<int>(absent.size())));
        zeros_->setVisible(!absent.empty() && !marked.empty());
        const auto strays = std::ranges::count_if(grades_->strays, [](const Stray& stray) { return !stray.decided; });
        QStringList doubts;
        if (strays > 0) doubts += Tr::tr("Rows that still have no student: %1. Match them under Mark.").arg(strays);
        if (!assignment().responses.columns.empty())
            doubts += NamedQuestions(assignment()).withoutColumn(assignment().responses);
        warning_->setText(doubts.join(' ').trimmed());
        warning_->setVisible(!warning_->text().isEmpty());
        choices_->setEnabled(!marked.empty());
        gradebook_->setEnabled(!assignment().classList.empty());
        for (QComboBox* box : {student_, problem_}) box->setVisible(!marked.empty());
        showPage();
    }

    void showPage() {
        if (grades_->students.empty()) return page_->showNote(Tr::tr("Mark the answers first."));
        const Grade& grade = grades_->students[static_cast<std::size_t>(student_->currentIndex())];
        page_->showPage(pageImage({assignment(), host_.paper}, static_cast<std::size_t>(problem_->currentIndex()),
                                  grade.variant, &grade));
    }

    std::shared_ptr<const Grades> grades_;
    QWidget* choices_ = new QWidget;
    QLabel* summary_ = plainLabel({}, "summary");
    QLabel* warning_ = plainLabel({}, "warning");
    QLabel* absent_ = plainLabel({}, "note");
    QCheckBox* zeros_ = new QCheckBox;
    QCheckBox* onlyOwn_ = new QCheckBox(Tr::tr("Leave out the list’s other marks"));
    QPushButton* gradebook_ = nullptr;
    QComboBox* student_ = new QComboBox;
    QComboBox* problem_ = new QComboBox;
    PageView* page_ = new PageView;
};

}  // namespace

AssignmentPage* returnPage(AssignmentHost& host) {
    return new ReturnPage(host);
}

}  // namespace gyradius
