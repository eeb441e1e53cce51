#include "app/dialogs/course/assignment_page.h"
#include "app/dialogs/course/plain_table.h"
#include "app/drawing/style/theme.h"
#include "app/panels/form.h"
#include "app/problems/marks.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace gyradius {
namespace {

class ClassPage final : public AssignmentPage {
public:
    explicit ClassPage(AssignmentHost& host) : AssignmentPage(host) {
        auto* top = new QHBoxLayout;
        addButton(top, "openList", Tr::tr("Open Class List…"), [this] { openList(); });
        addButton(top, "unnamed", Tr::tr("Sheets Without Names…"), [this] { askCount(); });
        top->addSpacing(8);
        top->addWidget(summary_, 1);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(top);
        for (QWidget* widget : std::initializer_list<QWidget*>{note_, leavers_, warning_, table_})
            layout->addWidget(widget);
    }

private:
    void openList() {
        const std::size_t before = assignment().isHandedOut ? assignment().students.size() : 0;
        const auto enrol = [&](const Spreadsheet& sheet, const QString& /*name*/) {
            const ClassList list = ClassList::of(sheet);
            host_.editor.apply([&](Assignment& edited) { edited.enrol(list); });
            warning_->setText(remarksOf(list.warnings));
        };
        if (!openTable(Tr::tr("Class List"), enrol) || before == 0) return;
        if (assignment().students.size() > before) host_.firstNewcomer = before + 1;
        host_.say(
            Tr::tr("Newcomers: %1. Everybody else keeps their variant.").arg(assignment().students.size() - before));
    }

    void askCount() {
        const std::size_t now = assignment().students.size();
        if (const std::optional<std::size_t> count = askSheetCount(this, now, assignment().isHandedOut ? now : 1))
            edit([&](Assignment& edited) { edited.enrolUnnamed(*count); });
    }

    void refresh() override {
        const std::vector<Student>& students = assignment().students;
        const std::vector<bool> left = assignment().whoHasLeft();
        std::vector<std::size_t> leavers;
        for (std::size_t i = 0; i < left.size(); ++i) {
            if (left[i]) leavers.push_back(i + 1);
        }
        summary_->setText(students.empty() ? QString() : Tr::tr("Students: %1").arg(students.size() - leavers.size()));
        leavers_->setText(Tr::tr("No longer on the list: %1. They keep their variants in case they return, and count "
                                 "nowhere unless they answer.")
                              .arg(studentsText(assignment(), leavers)));
        leavers_->setVisible(!leavers.empty());
        note_->setText(
            assignment().isHandedOut
                ? Tr::tr(
                      "If the class has changed, open its new list. Newcomers are added, and nobody’s problem changes.")
                : Tr::tr("Open the gradebook’s export from Canvas or Moodle as it comes, or any table with names and "
                         "IDs or emails."));
        warning_->setVisible(!warning_->text().isEmpty());
        const StudentIndex index(students);
        table_->start({Tr::tr("Variant"), Tr::tr("Name"), Tr::tr("ID"), Tr::tr("Email"), Tr::tr("Remarks")},
                      students.size());
        for (std::size_t i = 0; i < students.size(); ++i) {
            const Student& student = students[i];
            QStringList ids{qs(student.id)};
            for (const std::string& id : student.otherIds) ids += qs(id);
            QStringList remarks;
            if (host_.firstNewcomer > 0 && i + 1 >= host_.firstNewcomer && assignment().isHandedOut)
                remarks += Tr::tr("New.");
            if (left[i]) remarks += Tr::tr("Not on the latest list.");
            if (index.withName(student.name).size() > 1) remarks += Tr::tr("Another student has this name.");
            int column = 0;
            for (const QString& text : {QString::number(i + 1), qs(student.name), ids.join("  ·  "), qs(student.email)})
                table_->put(i, column++, text);
            table_->put(i, column, remarks.join(' '), currentTheme().warning);
        }
        table_->fitColumns(320);
        if (host_.firstNewcomer > 0) table_->scrollToBottom();
    }

    QLabel* summary_ = plainLabel({}, "firstHeading");
    QLabel* note_ = plainLabel({}, "note");
    QLabel* leavers_ = plainLabel({}, "warning");
    QLabel* warning_ = plainLabel({}, "warning");
    PlainTable* table_ = new PlainTable("students", Tr::tr("Class"));
};

}  // namespace

AssignmentPage* classPage(AssignmentHost& host) {
    return new ClassPage(host);
}

}  // namespace gyradius
