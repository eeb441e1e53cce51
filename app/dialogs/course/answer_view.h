#pragma once

#include "app/dialogs/course/assignment_page.h"
#include "app/problems/marks.h"

class QDoubleSpinBox;
class QLabel;
class QLineEdit;

namespace gyradius {

/// One answer of one student: how it was read and judged, and the fields that override its mark.
class AnswerView : public QWidget {
public:
    explicit AnswerView(AssignmentEditor& editor);

    /// `grade` is null for a student who has sent nothing.
    void showAnswer(const NamedQuestions& named, std::size_t variant, std::size_t q, const Grade* grade);
    void showNothing();
    /// Takes what has been typed and not yet confirmed.
    void settle();

private:
    void overrideMark();

    AssignmentEditor& editor_;
    std::size_t variant_ = 0;
    Question question_;
    std::string typed_;
    bool touched_ = false;
    QLabel* student_;
    QLabel* facts_;
    QLabel* remarks_;
    QWidget* fields_;
    QDoubleSpinBox* points_;
    QLineEdit* comment_;
    QPushButton* restore_;
};

}  // namespace gyradius
