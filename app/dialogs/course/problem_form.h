#pragma once

#include "app/dialogs/course/assignment_page.h"
#include "app/editor/editor.h"
#include "core/problems/proposals.h"

#include <QTimer>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QLineEdit;
class QPlainTextEdit;

namespace gyradius {

class RangeTable;
class VariantPreview;

/// The question, the ranges and the conventions of one problem. Each change goes into the assignment at once.
class ProblemForm : public QWidget {
public:
    /// `rebuild` asks for a new form, once the problem has changed in a way that this one cannot follow.
    ProblemForm(AssignmentEditor& editor, std::size_t index, Proposal proposal, std::function<void()> rebuild);
    ~ProblemForm() override;

    /// False if a field holds what cannot be used.
    bool settle();
    /// After a change to the assignment.
    void preview() { pause_.start(250); }

private:
    QWidget* questionColumn();
    QWidget* rangeColumn();
    QLayout* conventionRow();
    Document composed() const;
    void keep(const QString& field);
    void keepTolerance();
    void takeQuestion();
    void paintFigure(QPainter& painter, const QRectF& rect) const;

    AssignmentEditor& editor_;
    std::size_t index_;
    const Document original_;
    Proposal proposal_;
    std::function<void()> rebuild_;
    State lettered_;  ///< With a name for every size.
    Editor section_;  ///< The list of questions works on this copy.
    RangeTable* ranges_;
    QLineEdit* title_;
    QPlainTextEdit* statement_;
    QLineEdit* conditions_;
    QLineEdit* seed_;
    QDoubleSpinBox* tolerance_;
    QDoubleSpinBox* points_;
    QComboBox* unit_;
    QComboBox* sign_;
    QCheckBox* skipsWeak_;
    VariantPreview* preview_;
    QTimer pause_;
    bool isSound_ = true;
};

}  // namespace gyradius
