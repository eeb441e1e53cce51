#include "app/dialogs/course/answer_view.h"

#include "app/panels/form.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace gyradius {

AnswerView::AnswerView(AssignmentEditor& editor)
    : editor_(editor), student_(plainLabel({}, "firstHeading")), facts_(plainLabel({}, "facts")),
      remarks_(plainLabel({}, "warning")), fields_(new QWidget), points_(new QDoubleSpinBox), comment_(new QLineEdit),
      restore_(new QPushButton(Tr::tr("Restore"))) {
    points_->setObjectName("markPoints");
    points_->setAccessibleName(Tr::tr("Points"));
    points_->setSingleStep(0.5);
    comment_->setObjectName("comment");
    comment_->setAccessibleName(Tr::tr("Comment"));
    comment_->setPlaceholderText(Tr::tr("A comment for the student"));
    comment_->setMaxLength(2000);
    restore_->setObjectName("restore");
    restore_->setToolTip(Tr::tr("Go back to the program’s mark"));
    auto* confirm = new QPushButton(Tr::tr("Override"));
    confirm->setObjectName("override");
    auto* grid = new QGridLayout(fields_);
    grid->setContentsMargins({});
    grid->addWidget(new QLabel(Tr::tr("Points")), 0, 0);
    grid->addWidget(points_, 0, 1);
    grid->addWidget(comment_, 1, 0, 1, 2);
    grid->addWidget(confirm, 2, 0);
    grid->addWidget(restore_, 2, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{student_, facts_, remarks_, fields_})
        layout->addWidget(widget);
    connect(points_, &QDoubleSpinBox::valueChanged, this, [this] { touched_ = true; });
    connect(comment_, &QLineEdit::textEdited, this, [this] { touched_ = true; });
    connect(comment_, &QLineEdit::returnPressed, this, [this] { overrideMark(); });
    connect(confirm, &QPushButton::clicked, this, [this] { overrideMark(); });
    connect(restore_, &QPushButton::clicked, this, [this] {
        touched_ = false;
        editor_.apply([this](Assignment& edited) { edited.responses.overrides.erase({variant_, question_.name()}); });
    });
    connect(&editor, &AssignmentEditor::replaced, this, [this] { showNothing(); });
    showNothing();
}

void AnswerView::showNothing() {
    touched_ = false;
    facts_->setText(Tr::tr("Click an answer to see how it was judged, or to override its mark."));
    for (QWidget* widget : std::initializer_list<QWidget*>{student_, remarks_, fields_}) widget->hide();
}

void AnswerView::showAnswer(const NamedQuestions& named, std::size_t variant, std::size_t q, const Grade* grade) {
    const Assignment& assignment = editor_.assignment();
    const MarkedAnswer answer = grade != nullptr ? grade->answers[q] : MarkedAnswer{};
    const std::optional<Override> given = grade != nullptr ? grade->overrides[q] : std::nullopt;
    variant_ = variant;
    question_ = named.questions[q];
    typed_ = answer.typed;
    student_->setText(studentText(assignment, variant));
    QStringList lines{named.labelOf(q), QString()};
    if (!typed_.empty()) lines += Tr::tr("Answer: %1").arg(typedWithUnit(answer).left(120));
    lines += Tr::tr("Solution: %1")
                 .arg(named.exactText(q, resultsAsAsked(assignment.problems[question_.problem].documentOf(variant))));
    lines += (verdictTextOf(answer) + ". " + named.messagesOn(q, answer).value(0)).trimmed();
    facts_->setText(lines.join('\n'));
    remarks_->setText(grade != nullptr ? remarksOf(grade->remarks) : QString());
    remarks_->setVisible(!remarks_->text().isEmpty());
    points_->setRange(0, question_.points);
    points_->setSuffix(" / " + pointsText(question_.points));
    points_->setValue(grade != nullptr ? grade->points[q] : 0);
    comment_->setText(given ? qs(given->comment) : QString());
    restore_->setEnabled(given.has_value());
    student_->show();
    fields_->show();
    touched_ = false;
}

void AnswerView::settle() {
    if (touched_) overrideMark();
}

void AnswerView::overrideMark() {
    // The field has two decimals, and a third of a point must still be the whole mark.
    const Override given{points_->value() >= points_->maximum() ? 1 : points_->value() / question_.points,
                         comment_->text().trimmed().toStdString(), typed_};
    touched_ = false;
    editor_.apply([&](Assignment& edited) { edited.responses.overrides[{variant_, question_.name()}] = given; });
}

}  // namespace gyradius
