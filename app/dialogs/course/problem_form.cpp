#include "app/dialogs/course/problem_form.h"

#include "app/dialogs/common/painted.h"
#include "app/dialogs/course/range_table.h"
#include "app/dialogs/course/variant_preview.h"
#include "app/drawing/scene/figure.h"
#include "app/panels/form.h"
#include "app/panels/question_picker.h"
#include "app/text/diagnostics.h"
#include "app/text/questions.h"
#include "core/results/question.h"
#include "core/support/number_text.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace gyradius {
namespace {

Slots beyondTheProblem(Slots questions) {
    questions.remove<Find>();
    questions.remove<Exercise>();
    return questions;
}

QWidget* stackOf(std::initializer_list<QWidget*> widgets) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    for (QWidget* widget : widgets) layout->addWidget(widget);
    return column;
}

template <class Field>
Field* namedField(const char* name, const QString& label) {
    auto* field = new Field;
    field->setObjectName(name);
    field->setAccessibleName(label);
    return field;
}

}  // namespace

ProblemForm::ProblemForm(AssignmentEditor& editor, std::size_t index, Proposal proposal, std::function<void()> rebuild)
    : editor_(editor), index_(index), original_(editor.assignment().problems[index].document),
      proposal_(std::move(proposal)), rebuild_(std::move(rebuild)),
      lettered_(State::of(proposal_.withNames(proposal_.candidates))),
      ranges_(new RangeTable(proposal_.candidates, original_.questions.get<Exercise>(),
                             {original_.unit, original_.forceUnit})),
      title_(namedField<QLineEdit>("problemTitle", Tr::tr("Title"))),
      statement_(namedField<QPlainTextEdit>("statement", Tr::tr("Statement"))),
      conditions_(namedField<QLineEdit>("conditions", Tr::tr("Conditions"))),
      seed_(namedField<QLineEdit>("seed", Tr::tr("Seed"))),
      tolerance_(namedField<QDoubleSpinBox>("tolerance", Tr::tr("Tolerance"))),
      points_(namedField<QDoubleSpinBox>("points", Tr::tr("Points"))),
      unit_(namedField<QComboBox>("answerUnit", Tr::tr("Answers in"))),
      sign_(namedField<QComboBox>("productSign", Tr::tr("Product of inertia"))),
      skipsWeak_(namedField<QCheckBox>("skipsWeak", Tr::tr("Skip weak variants"))), preview_(new VariantPreview) {
    const Assignment& assignment = editor.assignment();
    section_.reset(State::of(original_));
    section_.changeViewing([&](Viewing& viewing) {
        viewing.display = {.lettersYZ = assignment.lettersYZ, .european = assignment.europeanSymbols};
    });
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    QWidget* question = questionColumn();
    QWidget* ranges = rangeColumn();
    grid->addWidget(question, 0, 0);
    grid->addWidget(ranges, 0, 1);
    grid->addWidget(new Painted([this](QPainter& painter, const QRectF& rect) { paintFigure(painter, rect); }), 0, 2);
    grid->addLayout(conventionRow(), 1, 0, 1, 3);
    grid->addWidget(preview_, 2, 0, 1, 3);
    for (const int column : {0, 1, 2}) grid->setColumnStretch(column, column == 2 ? 11 : 10);
    grid->setHorizontalSpacing(12);
    grid->setRowStretch(0, 7);
    grid->setRowStretch(2, 3);
    for (QWidget* widget : std::initializer_list<QWidget*>{question, ranges, unit_, sign_, seed_, skipsWeak_})
        widget->setEnabled(!assignment.isHandedOut);
    for (QLineEdit* field : {title_, conditions_, seed_})
        connect(field, &QLineEdit::textEdited, this, [this, field] { keep(field->objectName()); });
    for (QComboBox* box : {unit_, sign_}) connect(box, &QComboBox::currentIndexChanged, this, [this] { keep({}); });
    connect(statement_, &QPlainTextEdit::textChanged, this, [this] { keep("statement"); });
    connect(tolerance_, &QDoubleSpinBox::valueChanged, this, [this] { keepTolerance(); });
    connect(skipsWeak_, &QCheckBox::clicked, this, [this](bool skips) {
        editor_.apply([&](Assignment& edited) { edited.problems[index_].skipsWeak = skips; });
    });
    connect(ranges_, &QTableWidget::cellChanged, this, [this](int row) { keep(QString("range %1").arg(row)); });
    connect(&section_, &Editor::historyChanged, this, [this] { takeQuestion(); });
    connect(points_, &QDoubleSpinBox::valueChanged, this, [this](double points) {
        editor_.apply(
            [&](Assignment& edited) {
                edited.problems[index_].statedPoints = points < 0 ? std::nullopt : std::optional(points);
            },
            QString("points %1").arg(index_));
    });
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, [this] {
        if (isSound_ && index_ < editor_.assignment().problems.size())
            preview_->showProblem(editor_.assignment(), index_);
    });
    pause_.start(0);
}

/// The fields go first, since they follow `section_`, and without a last word as they lose the focus.
ProblemForm::~ProblemForm() {
    for (QObject* field : findChildren<QWidget*>()) field->disconnect(this);
    qDeleteAll(findChildren<QWidget*>(Qt::FindDirectChildrenOnly));
}

QWidget* ProblemForm::questionColumn() {
    title_->setText(qs(original_.title));
    title_->setPlaceholderText(Tr::tr("Title"));
    statement_->setPlainText(qs(original_.questions.get<Exercise>().statement));
    statement_->setPlaceholderText(Tr::tr("What the sheet says above the givens"));
    statement_->setTabChangesFocus(true);
    statement_->setFixedHeight(3 * fontMetrics().height() + 12);
    return stackOf({plainLabel(Tr::tr("Statement"), "firstHeading"), title_, statement_,
                    plainLabel(Tr::tr("Find"), "heading"), questionPicker(section_)});
}

QWidget* ProblemForm::rangeColumn() {
    QStringList conditions;
    for (const Comparison& each : original_.questions.get<Exercise>().require) conditions += qs(each.text());
    conditions_->setText(conditions.join("; "));
    conditions_->setPlaceholderText(Tr::tr("None, or such as b > h; r < h/4"));
    auto* all = namedField<QPushButton>("varyAll", Tr::tr("Tick All"));
    all->setText(all->accessibleName());
    connect(all, &QPushButton::clicked, this, [this] {
        ranges_->tickAll();
        keep({});
    });
    return stackOf({plainLabel(Tr::tr("What varies"), "firstHeading"), ranges_, all,
                    plainLabel(Tr::tr("Conditions"), "heading"), conditions_});
}

QLayout* ProblemForm::conventionRow() {
    const Exercise& exercise = original_.questions.get<Exercise>();
    points_->setRange(-1, 1000);
    points_->setDecimals(1);
    points_->setSpecialValueText(Tr::tr("1 per result"));
    points_->setValue(editor_.assignment().problems[index_].statedPoints.value_or(-1));
    tolerance_->setRange(0.01, 99);
    tolerance_->setSuffix(" %");
    tolerance_->setSingleStep(0.5);
    tolerance_->setValue(100 * exercise.tolerance);
    for (const Unit unit : allUnits) unit_->addItem(unitText(unit));
    unit_->setCurrentIndex(static_cast<int>(exercise.unit.value_or(original_.unit)));
    sign_->addItems({"+∫xy dA", "−∫xy dA"});
    sign_->setCurrentIndex(exercise.productSign() < 0 ? 1 : 0);
    seed_->setText(QString::number(exercise.seed));
    seed_->setToolTip(Tr::tr("Another seed gives other variants"));
    seed_->setMaximumWidth(70);
    auto* row = new QHBoxLayout;
    row->setSpacing(5);
    for (QWidget* field : std::initializer_list<QWidget*>{points_, tolerance_, unit_, sign_, seed_}) {
        row->addWidget(new QLabel(field->accessibleName()));
        row->addWidget(field);
        row->addSpacing(12);
    }
    skipsWeak_->setText(skipsWeak_->accessibleName());
    skipsWeak_->setToolTip(Tr::tr("Those in which a common slip stays within the tolerance"));
    skipsWeak_->setChecked(editor_.assignment().problems[index_].skipsWeak);
    row->addWidget(skipsWeak_);
    row->addStretch();
    return row;
}

Document ProblemForm::composed() const {
    const std::vector<Candidate> chosen = ranges_->chosen();
    Document document = std::ranges::any_of(chosen, &Candidate::needsName) ? proposal_.withNames(chosen) : original_;
    document.title = title_->text().trimmed().toStdString();
    if (const auto* asked = section_.document().questions.find<Find>()) document.questions.put(*asked);
    else document.questions.remove<Find>();
    Exercise exercise{statement_->toPlainText().trimmed().toStdString(), tidy(tolerance_->value() / 100)};
    if (exercise.statement.size() > Exercise::longestStatement)
        refuseKey("statement", Code::MustBeAtMost, {std::to_string(Exercise::longestStatement)});
    bool whole = false;
    exercise.seed = seed_->text().toULongLong(&whole);
    if (!whole) refuseKey("seed", Code::MustBeWhole);
    for (const QString& text : conditions_->text().split(';')) {
        if (!text.trimmed().isEmpty())
            exercise.require.push_back(Comparison::parse(withDecimalPoints(text.toStdString())));
    }
    for (const Candidate& candidate : chosen) exercise.vary.push_back(candidate.variation);
    exercise.unit = allUnits[static_cast<std::size_t>(unit_->currentIndex())];
    exercise.negativeProduct = sign_->currentIndex() == 1;
    document.questions.put(exercise);
    return document;
}

void ProblemForm::keep(const QString& field) {
    try {
        const Document document = composed();
        isSound_ = true;
        if (document == editor_.assignment().problems[index_].document) return preview();
        editor_.apply([&](Assignment& edited) { edited.problems[index_].document = document; },
                      field.isEmpty() ? field : field + QString(" of %1").arg(index_));
    } catch (const Refusal& refusal) {
        isSound_ = false;
        preview_->showFault(describe(refusal.diagnostic));
    }
}

/// After the hand-out it changes the marks, and nothing else of the problem may change with it.
void ProblemForm::keepTolerance() {
    if (!editor_.assignment().isHandedOut) return keep("tolerance");
    editor_.apply(
        [this, share = tidy(tolerance_->value() / 100)](Assignment& edited) {
            edited.problems[index_].document.questions.get<Exercise>().tolerance = share;
        },
        QString("tolerance of %1").arg(index_));
}

/// Ticking a question may add what it needs, such as axes, and those can vary in their turn.
void ProblemForm::takeQuestion() {
    const Document& present = section_.document();
    if (beyondTheProblem(present.questions) == beyondTheProblem(original_.questions)) return keep({});
    const std::vector<std::string> asked = present.questions.get<Find>().keys;
    editor_.apply([&](Assignment& edited) {
        Document& document = edited.problems[index_].document;
        const std::vector<std::string> before = std::exchange(document.questions.get<Find>().keys, asked);
        const auto isNew = [&](const std::string& key) {
            return std::ranges::count(asked, key) > std::ranges::count(before, key);
        };
        for (const QuestionChoice& choice : questionChoices()) {
            if (choice.prepare && std::ranges::any_of(choice.keys, isNew)) choice.prepare(document);
        }
    });
    rebuild_();
}

bool ProblemForm::settle() {
    ranges_->setCurrentItem(nullptr);
    return isSound_;
}

void ProblemForm::paintFigure(QPainter& painter, const QRectF& rect) const {
    painter.fillRect(rect, Theme::light().paper);
    const Scene scene{*lettered_.document, *lettered_.results, {}, {.answers = false}};
    const FittedFigure figure(scene, rect.size(), 12);
    figure.paint(painter, rect.center() - QPointF(figure.size().width(), figure.size().height()) / 2);
}

}  // namespace gyradius
