#include "app/dialogs/course/assignment_editor.h"

#include "app/editor/background.h"
#include "app/text/tr.h"

namespace gyradius {

void AssignmentEditor::reset(Assignment assignment, bool modified) {
    past_.clear();
    future_.clear();
    grader_ = {};
    take(std::make_shared<Assignment>(std::move(assignment)));
    saved_ = modified ? nullptr : present_;
    emit replaced();
    emit changed();
}

void AssignmentEditor::apply(const Edit& edit, const QString& field) {
    constexpr std::size_t mostSteps = 100;
    auto next = std::make_shared<Assignment>(*present_);
    runWithProgress(Tr::tr("Working on the assignment…"), [&] { edit(*next); });
    if (field.isEmpty() || field != field_) past_.push_back(present_);
    if (past_.size() > mostSteps) past_.erase(past_.begin());
    future_.clear();
    take(std::move(next));
    field_ = field;
    emit changed();
}

void AssignmentEditor::markSaved() {
    saved_ = present_;
    field_.clear();
    emit changed();
}

std::shared_ptr<const Grades> AssignmentEditor::grades() {
    if (grades_) return grades_;
    auto marked = std::make_shared<Grades>();
    runWithProgress(Tr::tr("Marking…"), [&] { *marked = grader_.grade(*present_); });
    return grades_ = marked;
}

void AssignmentEditor::travel(Snapshots& from, Snapshots& to) {
    if (from.empty()) return;
    to.push_back(present_);
    take(from.back());
    from.pop_back();
    emit replaced();
    emit changed();
}

void AssignmentEditor::take(std::shared_ptr<const Assignment> next) {
    present_ = std::move(next);
    field_.clear();
    grades_.reset();
    // Only now can the problems change, and with them the verdicts.
    if (!present_->isHandedOut) grader_ = {};
}

}  // namespace gyradius
