#include "app/dialogs/course/course.h"

#include "app/dialogs/common/painted.h"
#include "app/dialogs/course/drill_form.h"
#include "app/dialogs/course/practice_problems.h"
#include "app/drawing/scene/figure.h"
#include "app/panels/form.h"
#include "app/problems/conventions.h"
#include "app/text/diagnostics.h"
#include "app/text/plain_math.h"
#include "app/text/questions.h"
#include "app/text/solution_text.h"
#include "core/problems/variants.h"
#include "core/results/question.h"
#include "core/working/chapters/words.h"

#include "core/working/decomposition/inputs.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QMouseEvent>
#include <QPushButton>
#include <QRandomGenerator>
#include <QScrollArea>
#include <QSettings>
#include <QTimer>

namespace gyradius {
namespace {

class PracticeDialog final : public QDialog {
public:
    PracticeDialog(QWidget* parent, const Editor& editor)
        : QDialog(parent), own_(editor.committed()), display_(editor.viewing().display) {
        setWindowTitle(Tr::tr("Practice"));
        display_.unit.reset();
        display_.inLetters = false;
        hint_ = new MathLabel({}, {17, display_, Unit::Millimetre}, Qt::AlignLeft);
        figure_->setObjectName("figure");
        figure_->installEventFilter(this);
        message_->setObjectName("message");
        area_->setWidgetResizable(true);
        area_->setFrameShape(QFrame::NoFrame);
        auto* left = new QVBoxLayout;
        left->addWidget(question_);
        left->addWidget(figure_, 1);
        left->addWidget(guessNote_);
        auto* footer = new QHBoxLayout;
        footer->addWidget(message_, 1);
        footer->addWidget(hintButton_, 0, Qt::AlignTop);
        right_->addWidget(area_, 1);
        right_->addWidget(hint_);
        right_->addLayout(footer);
        auto* grid = new QGridLayout(this);
        grid->addLayout(topRow(), 0, 0, 1, 2);
        grid->addLayout(left, 1, 0);
        grid->addLayout(right_, 1, 1);
        grid->setColumnStretch(0, 5);
        grid->setColumnStretch(1, 7);
        hintButton_->setObjectName("hint");
        hintButton_->setFocusPolicy(Qt::NoFocus);
        hintButton_->setAutoDefault(false);
        connect(hintButton_, &QPushButton::clicked, this, [this] { showHint(hints_ + 1); });
        resize(QSize(1240, 720).boundedTo(parent->size() - QSize(30, 20)));
        draw();
    }

    ~PracticeDialog() override { delete area_->takeWidget(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        if (watched != figure_ || event->type() != QEvent::MouseButtonPress || guess_ || !drill_)
            return QDialog::eventFilter(watched, event);
        guess_ = view_.toDrawing(static_cast<QMouseEvent*>(event)->position());
        const double miss = distance(*guess_, state_.results->centreOfGravity.value_or(Point{}));
        const double share = miss / std::max(state_.results->bounds().size(), miss);
        const QString remark = share < 0.03   ? Tr::tr("Very close.")
                               : share < 0.08 ? Tr::tr("Close.")
                               : std::ranges::any_of(state_.document->parts, &Part::hole)
                                   ? Tr::tr("The centroid leans towards the larger areas, and away from holes.")
                                   : Tr::tr("The centroid leans to where most of the material is.");
        guessNote_->setText(Tr::tr("Your guess is %1 from the centroid, or %2 of the figure’s size.")
                                .arg(formatNumber(miss, 2) + " " + unitText(state_.document->unit),
                                     QString::number(std::lround(100 * share)) + "\u202F%") +
                            " " + remark);
        figure_->unsetCursor();
        figure_->update();
        form_->focusNext();
        return true;
    }

    /// Escape must not throw away a table that is half filled in.
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() != Qt::Key_Escape || form_ == nullptr || form_->rightCount() == 0)
            QDialog::keyPressEvent(event);
    }

private:
    QLayout* topRow() {
        for (const Skill& skill : skills()) skill_->addItem(Tr::tr(skill.untranslatedName));
        if (own_.results->hasContent()) skill_->addItem(Tr::tr("The open section"));
        for (int level = 1; level <= levelCount; ++level) level_->addItem(Tr::tr("Level %1").arg(level));
        const bool set = own_.document->questions.has<Exercise>() && own_.results->hasContent();
        skill_->setCurrentIndex(
            set ? skill_->count() - 1
                : std::clamp(QSettings().value("practiceSkill").toInt(), 0, static_cast<int>(skills().size()) - 1));
        skill_->setObjectName("skill");
        skill_->setAccessibleName(Tr::tr("Skill"));
        level_->setAccessibleName(Tr::tr("Difficulty"));
        auto* close = new QPushButton(Tr::tr("Close"));
        auto* row = new QHBoxLayout;
        for (QWidget* widget : std::initializer_list<QWidget*>{skill_, level_, fresh_}) row->addWidget(widget);
        row->addStretch();
        row->addWidget(count_);
        row->addSpacing(12);
        row->addWidget(close);
        count_->setWordWrap(false);
        for (QComboBox* box : {skill_, level_}) connect(box, &QComboBox::activated, this, [this] { draw(); });
        for (QPushButton* button : {fresh_, close}) button->setAutoDefault(false);
        connect(fresh_, &QPushButton::clicked, this, [this] { draw(); });
        connect(close, &QPushButton::clicked, this, &QDialog::reject);
        return row;
    }

    Document freshFigure() {
        const auto index = static_cast<std::size_t>(skill_->currentIndex());
        const bool own = index == skills().size();
        if (!own) QSettings().setValue("practiceSkill", skill_->currentIndex());
        Document document = own ? *own_.document : skills()[index].problemAt(level_->currentIndex() + 1);
        const bool varies =
            !std::as_const(document).questions.get<Exercise>().vary.empty() && document.questions.has<Find>();
        level_->setEnabled(!own);
        fresh_->setEnabled(varies);
        if (varies) {
            Variants variants(document, QRandomGenerator::global()->generate64());
            variants.require(1);
            document = variants.documentOf(1);
        }
        return fullyDimensioned(document, evaluate(document));
    }

    void draw() {
        delete area_->takeWidget();
        form_ = nullptr;
        drill_.reset();
        guess_.reset();
        try {
            state_ = State::of(freshFigure());
            drill_.emplace(*state_.document, *state_.results, notationOf(display_));
        } catch (const Refusal& refusal) {
            say(describe(refusal.diagnostic), currentTheme().error);
            figure_->update();
            return;
        }
        const MathStyle style{16, display_, state_.document->unit};
        auto* hint = new MathLabel({}, style, Qt::AlignLeft);
        delete right_->replaceWidget(hint_, hint);
        delete std::exchange(hint_, hint);
        form_ = new DrillForm(*drill_, *state_.document, style);
        form_->judged = [this](const QString& text, const QColor& colour) {
            if (drill_->isSolved()) say("✓ " + Tr::tr("Solved. Every cell is right."), colour);
            else say(text, colour);
        };
        form_->moved = [this] { showHint(0); };
        area_->setWidget(form_);
        question_->setText(questionText());
        guessNote_->setText(Tr::tr("First guess: click where you think the centroid lies."));
        figure_->setCursor(Qt::CrossCursor);
        say(Tr::tr("Fill in the cells, with numbers or sums such as 40*60/2. Enter checks one."), currentTheme().faint);
        showHint(0);
        form_->focusNext();
    }

    QString questionText() const {
        SolutionOptions options = solutionOptionsOf(display_);
        options.problemOnly = true;
        const Document& document = *state_.document;
        QStringList lines;
        QStringList givens;
        QStringList asked;
        const Solution problem = solutionOf(document, *state_.results, options);
        for (const Block& block : problem.blocks) {
            if (block.word == words::statement) lines += qs(block.argument).left(600);
            if (explainsGivens(block)) givens += wordsOf(block, problem, document);
            for (const std::string& equation : block.equations)
                givens += plainMath(qs(equation), display_, document.unit).remove('_');
            for (const AskedItem& item :
                 askedItems(block.kind == Block::Kind::Question ? block.keys : std::vector<std::string>{},
                            *state_.results, display_))
                asked += item.line(display_);
        }
        lines += Tr::tr("Find: %1").arg(asked.isEmpty() ? Tr::tr("Centroid") : asked.join("; "));
        if (!givens.isEmpty())
            lines += Tr::tr("Given") + ": " + givens.mid(0, 24).join(";  ").replace(":;", ":").replace(".;", ".");
        return lines.join('\n');
    }

    void say(const QString& text, const QColor& colour) {
        message_->setStyleSheet("color: " + colour.name());
        message_->setText(text);
        count_->setText(form_ == nullptr ? QString()
                                         : Tr::tr("%1 of %2 right").arg(form_->rightCount()).arg(drill_->blankCount()));
    }

    /// The first is the formula, and the second the worked line.
    void showHint(int count) {
        if (form_ == nullptr) return;
        hints_ = drill_ && drill_->blankCount() > 0 ? count : 0;
        QString markup = hints_ == 0 ? QString() : qs(drill_->hintFor(form_->current(), hints_ > 1));
        if (hints_ == 1 && !drill_->hasFormula(form_->current()))
            markup = "\\mathrm{" +
                     (drill_->isZeroBySymmetry(form_->current()) ? Tr::tr("Look for an axis of symmetry.")
                                                                 : Tr::tr("Read it from the figure.")) +
                     "}";
        hint_->setMarkup(markup, area_->width() - 10);
        hint_->setVisible(hints_ > 0);
        hintButton_->setText(hints_ == 0 ? Tr::tr("&Hint") : Tr::tr("S&how the Line"));
        hintButton_->setEnabled(hints_ < 2);
        // A hint takes its room from the cells, once the layout has run.
        QTimer::singleShot(30, form_, [this] {
            if (QWidget* cell = form_->focusWidget()) area_->ensureWidgetVisible(cell, 0, 70);
        });
        figure_->update();
    }

    void paintFigure(QPainter& painter, const QRectF& rect) {
        if (!drill_) return;
        const Theme& theme = Theme::light();
        painter.fillRect(rect, theme.paper);
        const Scene scene{*state_.document,
                          *state_.results,
                          display_,
                          {.answers = false, .linesOfSymmetry = true, .partNumbers = true}};
        const FittedFigure figure(scene, rect.size() - QSizeF(12, 12), 14);
        const QPointF corner = rect.center() - QPointF(figure.size().width(), figure.size().height()) / 2;
        figure.paint(painter, corner);
        view_ = figure.viewAt(corner);
        Pen pen(painter, theme, 14, display_);
        if (const Element* part = hints_ > 0 ? drill_->elementOf(form_->current()) : nullptr) {
            const QPainterPath path = view_.path(part->worldOutline());
            if (!part->isLine()) painter.fillPath(path, withAlpha(theme.selection, 60));
            painter.strokePath(path, pen.stroke(theme.selection, 2.5));
            if (guess_) pen.dot(view_(part->centroid()), theme.selection);
        }
        if (guess_) {
            const QPointF centre = view_(state_.results->centreOfGravity.value_or(Point{}));
            pen.line(view_(*guess_), centre, pen.stroke(theme.centroid, 1, Pen::Line::Dashed));
            pen.dot(view_(*guess_), theme.ink, false);
            pen.target(centre, theme.centroid);
            pen.label(pen.math("C"), centre, centre - view_(*guess_), theme.centroid);
        }
        pen.finish();
    }

    State own_;
    Display display_;
    State state_;
    std::optional<Drill> drill_;
    std::optional<Point> guess_;
    View view_;
    int hints_ = 0;
    QComboBox* skill_ = new QComboBox;
    QComboBox* level_ = new QComboBox;
    QPushButton* fresh_ = new QPushButton(Tr::tr("New Figure"));
    QPushButton* hintButton_ = new QPushButton;
    QLabel* count_ = plainLabel({}, "note");
    QLabel* question_ = plainLabel();
    QLabel* guessNote_ = plainLabel({}, "guess");
    QLabel* message_ = plainLabel();
    QVBoxLayout* right_ = new QVBoxLayout;
    QScrollArea* area_ = new QScrollArea;
    MathLabel* hint_ = nullptr;
    DrillForm* form_ = nullptr;
    Painted* figure_ = new Painted([this](QPainter& painter, const QRectF& rect) { paintFigure(painter, rect); });
};

}  // namespace

void showPractice(QWidget* parent, const Editor& editor) {
    PracticeDialog(parent, editor).exec();
}

}  // namespace gyradius
