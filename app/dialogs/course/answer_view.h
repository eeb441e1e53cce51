#pragma once

#include "app/dialogs/course/assignment_page.h"
#include "app/problems/marks.h"

#include <QTimer>

class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace gyradius {

/// One answer of one student: how it was read and judged, and the fields that change it or its mark. What is typed goes
/// into the assignment after a moment.
class AnswerView : public QWidget {
public:
    explicit AnswerView(AssignmentEditor& editor);

    void showAnswer(const NamedQuestions& named, std::size_t variant, std::size_t q,
                    std::shared_ptr<const Grades> grades);
    void showNothing();
    /// Takes what is still being typed.
    void settle();

private:
    void layOutFields();
    void enterAnswer();
    Override typedMark() const;
    void markOthersAlike();
    std::pair<std::size_t, std::string> place() const { return {variant_, question_.name()}; }

    AssignmentEditor& editor_;
    std::shared_ptr<const Grades> grades_;
    std::size_t variant_ = 0;
    std::size_t index_ = 0;  ///< Of the question.
    Question question_;
    std::string typed_;
    std::string sent_;
    bool touched_ = false;
    QTimer pause_;
    QLabel* student_;
    QLabel* asked_;
    QLabel* facts_;
    QLabel* remarks_;
    QWidget* fields_;
    QLineEdit* answer_;
    QLabel* unit_;
    QDoubleSpinBox* points_;
    QPlainTextEdit* comment_;
    QPushButton* alike_;
    QPushButton* restore_;
};

}  // namespace gyradius
