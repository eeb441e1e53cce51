#include "app/dialogs/course/answer_view.h"

#include "app/panels/form.h"

#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace gyradius {
namespace {

constexpr qsizetype longestMarkComment = 2000;

/// What else the student has sent for that question.
QStringList otherAnswersOf(const Grade& grade, std::size_t q) {
    constexpr std::size_t mostShown = 3;
    QStringList lines;
    if (grade.sent[q] != grade.answers[q].typed && !grade.sent[q].empty())
        lines += Tr::tr("The student sent “%1”.").arg(qs(grade.sent[q]).left(60));
    for (std::size_t i = grade.earlier.size() - std::min(grade.earlier.size(), mostShown); i < grade.earlier.size();
         ++i) {
        const EarlierSubmission& earlier = grade.earlier[i];
        lines += Tr::tr("An earlier submission had “%1”.").arg(qs(earlier.cells[q]).left(60)) +
                 (earlier.time.empty() ? "" : " (" + qs(earlier.time).left(40) + ")");
    }
    return lines;
}

}  // namespace

AnswerView::AnswerView(AssignmentEditor& editor)
    : editor_(editor), student_(plainLabel({}, "firstHeading")), asked_(plainLabel()), facts_(plainLabel({}, "facts")),
      remarks_(plainLabel({}, "warning")), fields_(new QWidget), answer_(new QLineEdit), unit_(plainLabel()),
      points_(new QDoubleSpinBox), comment_(new QPlainTextEdit), alike_(new QPushButton),
      restore_(new QPushButton(Tr::tr("Restore"))) {
    layOutFields();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    for (QWidget* widget : std::initializer_list<QWidget*>{student_, asked_, fields_}) layout->addWidget(widget);
    const auto touch = [this] {
        touched_ = true;
        pause_.start(600);
    };
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] { settle(); });
    connect(points_, &QDoubleSpinBox::valueChanged, this, touch);
    connect(comment_, &QPlainTextEdit::textChanged, this, touch);
    connect(answer_, &QLineEdit::editingFinished, this, [this] { enterAnswer(); });
    connect(alike_, &QPushButton::clicked, this, [this] { markOthersAlike(); });
    connect(restore_, &QPushButton::clicked, this, [this] {
        touched_ = false;
        editor_.apply([this](Assignment& edited) {
            edited.responses.overrides.erase(place());
            edited.responses.entered.erase(place());
        });
    });
    connect(&editor, &AssignmentEditor::replaced, this, [this] { showNothing(); });
    showNothing();
}

void AnswerView::layOutFields() {
    answer_->setObjectName("markAnswer");
    answer_->setAccessibleName(Tr::tr("Answer"));
    answer_->setToolTip(
        Tr::tr("Type an answer that came on paper, or correct one. It is then marked like the others."));
    answer_->setMaxLength(300);
    unit_->setWordWrap(false);
    points_->setObjectName("markPoints");
    points_->setAccessibleName(Tr::tr("Points"));
    points_->setSingleStep(0.5);
    comment_->setObjectName("comment");
    comment_->setAccessibleName(Tr::tr("Comment"));
    comment_->setPlaceholderText(Tr::tr("A comment for the student"));
    comment_->setTabChangesFocus(true);
    comment_->setFixedHeight(3 * fontMetrics().height() + 12);
    alike_->setObjectName("markAlike");
    alike_->setToolTip(
        Tr::tr("Gives the same share of the points, and this comment, to every answer that is wrong in the same way"));
    restore_->setObjectName("restore");
    restore_->setToolTip(Tr::tr("Go back to the student’s answer and the program’s mark"));
    auto* grid = new QGridLayout(fields_);
    grid->setContentsMargins({});
    grid->setColumnStretch(1, 1);
    grid->addWidget(new QLabel(answer_->accessibleName()), 0, 0);
    grid->addWidget(answer_, 0, 1);
    grid->addWidget(unit_, 0, 2);
    grid->addWidget(facts_, 1, 0, 1, 3);
    grid->addWidget(remarks_, 2, 0, 1, 3);
    auto* mark = new QHBoxLayout;
    mark->addWidget(points_, 1);
    mark->addWidget(restore_);
    grid->addWidget(new QLabel(points_->accessibleName()), 3, 0);
    grid->addLayout(mark, 3, 1, 1, 2);
    grid->addWidget(comment_, 4, 0, 1, 3);
    grid->addWidget(alike_, 5, 0, 1, 3);
    setTabOrder(points_, comment_);
}

void AnswerView::showNothing() {
    touched_ = false;
    answer_->setModified(false);
    variant_ = 0;
    asked_->setText(
        Tr::tr("Click a cell to see how its answer was judged, to change its mark, or to type in an answer."));
    for (QWidget* widget : std::initializer_list<QWidget*>{student_, fields_}) widget->hide();
}

void AnswerView::showAnswer(const NamedQuestions& named, std::size_t variant, std::size_t q,
                            std::shared_ptr<const Grades> grades) {
    const Assignment& assignment = editor_.assignment();
    grades_ = std::move(grades);
    const Grade* grade = grades_->of(variant);
    const MarkedAnswer answer = grade != nullptr ? grade->answers[q] : MarkedAnswer{};
    const std::optional<Override> given = grade != nullptr ? grade->overrides[q] : std::nullopt;
    const bool isSameCell = variant == variant_ && q == index_;
    variant_ = variant;
    index_ = q;
    question_ = named.questions[q];
    typed_ = answer.typed;
    sent_ = grade != nullptr ? grade->sent[q] : "";
    student_->setText(studentText(assignment, variant));
    asked_->setText(named.labelOf(q));
    unit_->setText(answer.answer.hasOwnUnit
                       ? QString()
                       : unitText(answer.state == MarkedAnswer::State::Judged ? answer.answer.unit
                                                                              : named.unitIn(assignment.responses, q)));
    const Results results = resultsAsAsked(assignment.problems[question_.problem].documentOf(variant));
    QStringList lines{Tr::tr("Solution: %1").arg(named.exactText(q, results)),
                      (verdictTextOf(answer) + ". " + named.messagesOn(q, answer).value(0)).trimmed()};
    if (grade != nullptr) lines += otherAnswersOf(*grade, q);
    facts_->setText(lines.join('\n'));
    remarks_->setText(grade != nullptr ? remarksOf(grade->remarks) : QString());
    remarks_->setVisible(!remarks_->text().isEmpty());
    const auto others = static_cast<int>(grades_->wrongLike(variant, q).size());
    alike_->setText(Tr::tr("Same Mark for %n More Like It", nullptr, others));
    alike_->setVisible(others > 0);
    restore_->setEnabled(given || typed_ != sent_);
    student_->show();
    fields_->show();
    if (!isSameCell || !answer_->isModified()) answer_->setText(qs(typed_));
    if (isSameCell && touched_) return;
    // A field that is being typed in keeps its cursor.
    const QSignalBlocker quietPoints(points_);
    const QSignalBlocker quietComment(comment_);
    points_->setRange(0, question_.points);
    if (!isSameCell || !points_->hasFocus()) {
        points_->setSuffix(" / " + pointsText(question_.points));
        points_->setValue(grade != nullptr ? grade->points[q] : 0);
    }
    if (!isSameCell || !comment_->hasFocus()) comment_->setPlainText(given ? qs(given->comment) : QString());
    touched_ = false;
}

void AnswerView::settle() {
    enterAnswer();
    if (!std::exchange(touched_, false)) return;
    editor_.apply([this, given = typedMark()](Assignment& edited) { edited.responses.overrides[place()] = given; },
                  QString("mark %1 %2").arg(variant_).arg(index_));
}

void AnswerView::enterAnswer() {
    if (!answer_->isModified()) return;
    answer_->setModified(false);
    const std::string text = answer_->text().trimmed().toStdString();
    if (text == std::exchange(typed_, text)) return;
    editor_.apply([&](Assignment& edited) {
        edited.responses.overrides.erase(place());
        if (text == sent_) edited.responses.entered.erase(place());
        else edited.responses.entered[place()] = {text, sent_};
    });
}

Override AnswerView::typedMark() const {
    // The field has two decimals, and a third of a point must still be the whole mark.
    return {points_->value() >= points_->maximum() ? 1 : points_->value() / question_.points,
            comment_->toPlainText().trimmed().left(longestMarkComment).toStdString(), typed_};
}

void AnswerView::markOthersAlike() {
    touched_ = false;
    const std::shared_ptr<const Grades> grades = grades_;
    editor_.apply([&, given = typedMark()](Assignment& edited) {
        const std::vector<Question> questions = edited.questions();
        edited.responses.overrides[place()] = given;
        for (const auto& [grade, q] : grades->wrongLike(variant_, index_))
            edited.responses.overrides[{grade->variant, questions[q].name()}] = {given.share, given.comment,
                                                                                 grade->answers[q].typed};
    });
}

}  // namespace gyradius
