#include "app/dialogs/course/answer_view.h"
#include "app/dialogs/course/columns_dialog.h"
#include "app/dialogs/course/stray_table.h"
#include "app/drawing/style/theme.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/text/diagnostics.h"
#include "app/text/verdict_text.h"

#include <QBoxLayout>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QScrollBar>

namespace gyradius {
namespace {

constexpr int firstAnswerColumn = 2;

class MarkPage final : public AssignmentPage {
public:
    explicit MarkPage(AssignmentHost& host) : AssignmentPage(host), answer_(new AnswerView(host.editor)) {
        auto* top = new QHBoxLayout;
        open_ = addButton(top, "openAnswers", Tr::tr("Open Answers…"), [this] { openAnswers(); });
        columns_ = addButton(top, "editColumns", Tr::tr("Columns") + "…", [this] {
            settle();
            takeColumns(assignment(), false);
        });
        top->addSpacing(8);
        top->addWidget(summary_, 1);
        auto* side = new QWidget;
        auto* column = new QVBoxLayout(side);
        column->setContentsMargins({});
        column->addWidget(answer_);
        column->addWidget(slipsHeading_);
        column->addWidget(slips_);
        column->addStretch();
        side_ = scrolling(side);
        side_->setFixedWidth(280);
        auto* middle = new QHBoxLayout;
        middle->addWidget(marks_, 1);
        middle->addSpacing(6);
        middle->addWidget(side_);
        auto* layout = new QVBoxLayout(this);
        layout->addLayout(top);
        layout->addWidget(warning_);
        layout->addWidget(strays_);
        layout->addLayout(middle, 1);
        layout->addWidget(legend_);
        slips_->setTextFormat(Qt::RichText);
        connect(marks_, &QTableWidget::currentCellChanged, this, [this] {
            answer_->settle();
            showAnswer();
        });
    }

    bool settle() override {
        answer_->settle();
        return true;
    }

private:
    void openAnswers() {
        settle();
        Assignment next = assignment();
        const auto take = [&](const Spreadsheet& sheet, const QString& name) {
            runWithProgress(Tr::tr("Opening %1…").arg(name),
                            [&] { takeResponses(next, sheet, NamedQuestions(next).words()); });
            next.responses.file = name.toStdString();
        };
        if (openTable(Tr::tr("Table of Answers"), take)) takeColumns(std::move(next), true);
    }

    void takeColumns(Assignment next, bool isNewFile) {
        if (!confirmColumns(this, next) || (isNewFile && !offerToKeepRows(next.responses))) return;
        edit([&](Assignment& edited) { edited.responses = next.responses; });
    }

    /// False if the user cancels.
    bool offerToKeepRows(Responses& next) {
        const Responses& earlier = assignment().responses;
        const std::size_t missing = rowsMissingFrom(next, earlier);
        if (missing == 0) return true;
        QMessageBox box(QMessageBox::Question, "Gyradius",
                        Tr::tr("%n submission(s) that you opened before are not in this file. Add the file to them, as "
                               "for late work, or put it in their place?",
                               nullptr, static_cast<int>(missing)),
                        QMessageBox::Cancel, this);
        QPushButton* add = box.addButton(Tr::tr("Add"), QMessageBox::AcceptRole);
        const QPushButton* replace = box.addButton(Tr::tr("Replace"), QMessageBox::DestructiveRole);
        box.setDefaultButton(add);
        box.exec();
        return box.clickedButton() == add ? attempt([&] { keepRowsOf(earlier, next); })
                                          : box.clickedButton() == replace;
    }

    void refresh() override {
        const Responses& responses = assignment().responses;
        const bool loaded = !responses.columns.empty();
        open_->setEnabled(assignment().isHandedOut);
        columns_->setEnabled(loaded);
        named_.emplace(assignment());
        grades_ = std::make_shared<Grades>();
        const bool marked = attempt([this] { grades_ = host_.editor.grades(); });
        summary_->setText(!assignment().isHandedOut ? Tr::tr("Hand the assignment out first.")
                          : !marked ? Tr::tr("The marking was stopped. Confirm the columns to start it again.")
                          : !loaded ? Tr::tr("Open the export of your form, as CSV or .xlsx.")
                                    : qs(responses.file).right(120) + ":  " + markedCountText(assignment(), *grades_));
        std::vector<Diagnostic> warnings = grades_->warnings;
        std::erase_if(warnings, [](const Diagnostic& each) { return each.code == Code::MissingColumn; });
        warning_->setText(loaded ? (remarksOf(warnings) + " " + named_->withoutColumn(responses)).trimmed()
                                 : QString());
        warning_->setVisible(!warning_->text().isEmpty());
        side_->setVisible(assignment().isHandedOut && marked);
        strays_->showStrays(assignment(), *grades_);
        legend_->setVisible(!grades_->students.empty());
        fillMarks(assignment().isHandedOut && marked ? assignment().students.size() : 0);
        showSlips();
        showAnswer();
    }

    void matchRow(const std::string& signature, std::optional<std::size_t> variant) {
        settle();
        edit([&](Assignment& edited) {
            if (variant) edited.responses.matches[signature] = *variant;
            else edited.responses.matches.erase(signature);
        });
    }

    void putAnswer(std::size_t row, std::size_t q, const Grade& grade, const std::string& unit) {
        const Theme& theme = currentTheme();
        const MarkedAnswer& answer = grade.answers[q];
        const bool follows = !answer.follows.empty();
        const bool overridden = grade.overrides[q].has_value();
        const bool inOtherUnit = answer.state == MarkedAnswer::State::Judged && answer.answer.unit != unit;
        const QString sign = overridden             ? "✎ "
                             : answer.isCorrect()   ? "✓ "
                             : follows              ? "↳ "
                             : answer.nearMiss      ? "≈ "
                             : answer.isWrong()     ? "✗ "
                             : answer.typed.empty() ? "–"
                                                    : "? ";
        marks_->put(row, firstAnswerColumn + static_cast<int>(q),
                    (!overridden && answer.typed != grade.sent[q] ? "✎ " : "") + sign +
                        (inOtherUnit ? typedWithUnit(answer) : qs(answer.typed)),
                    overridden                             ? theme.selection
                    : answer.isCorrect() || follows        ? theme.datum
                    : answer.isWrong() && !answer.nearMiss ? theme.error
                    : answer.typed.empty()                 ? theme.faint
                                                           : theme.warning);
    }

    void fillMarks(std::size_t count) {
        const QSignalBlocker quiet(marks_);
        const QPoint current(marks_->currentColumn(), marks_->currentRow());
        const QPoint scrolled(marks_->horizontalScrollBar()->value(), marks_->verticalScrollBar()->value());
        std::vector<std::string> units;
        for (std::size_t q = 0; q < named_->questions.size(); ++q)
            units.push_back(named_->unitIn(assignment().responses, q));
        const std::vector<bool> left = assignment().whoHasLeft();
        QStringList headings{Tr::tr("Student"), Tr::tr("Points")};
        for (std::size_t q = 0; q < units.size(); ++q)
            headings += Tr::tr("Problem %1").arg(named_->questions[q].problem + 1) + '\n' + named_->symbolOf(q) + "  " +
                        unitText(units[q]);
        marks_->start(headings, count);
        for (std::size_t q = 0; q < units.size(); ++q)
            marks_->horizontalHeaderItem(firstAnswerColumn + static_cast<int>(q))->setToolTip(named_->labelOf(q));
        for (std::size_t i = 0; i < count; ++i) {
            const Grade* grade = grades_->of(i + 1);
            const bool remarked = grade != nullptr && !grade->remarks.empty();
            const QString own =
                grade != nullptr && !assignment().students[i].isNamed() ? "  " + qs(grade->name) : QString();
            marks_->put(i, 0, (remarked ? "! " : "") + studentText(assignment(), i + 1) + own,
                        grade == nullptr ? currentTheme().faint
                        : remarked       ? currentTheme().warning
                                         : QColor());
            if (grade == nullptr && left[i]) marks_->put(i, 1, Tr::tr("Has left"), currentTheme().faint);
            if (grade == nullptr) continue;
            marks_->put(i, 1, pointsText(grade->total()) + " / " + pointsText(assignment().points()));
            for (std::size_t q = 0; q < grade->answers.size(); ++q) putAnswer(i, q, *grade, units[q]);
        }
        marks_->fitColumns(240);
        marks_->narrowToFit();
        marks_->setCurrentCell(current.y(), current.x());
        marks_->horizontalScrollBar()->setValue(scrolled.x());
        marks_->verticalScrollBar()->setValue(scrolled.y());
    }

    void showSlips() {
        constexpr qsizetype mostSlips = 6;
        QStringList rows;
        for (const auto& [slip, count] : slipsMadeBy(grades_->students))
            rows += QString("<tr><td align=right>%1&nbsp;×</td><td>%2</td></tr>")
                        .arg(count)
                        .arg(describe(slip).toHtmlEscaped());
        slips_->setText("<table cellpadding=2>" + rows.mid(0, mostSlips).join("") + "</table>");
        slipsHeading_->setVisible(!rows.isEmpty());
    }

    void showAnswer() {
        if (marks_->currentRow() < 0 || !named_ || named_->questions.empty()) return answer_->showNothing();
        const auto variant = static_cast<std::size_t>(marks_->currentRow()) + 1;
        answer_->showAnswer(*named_, variant,
                            static_cast<std::size_t>(std::max(marks_->currentColumn() - firstAnswerColumn, 0)),
                            grades_);
    }

    std::optional<NamedQuestions> named_;
    std::shared_ptr<const Grades> grades_;
    AnswerView* answer_;
    QWidget* side_ = nullptr;
    QPushButton* open_ = nullptr;
    QPushButton* columns_ = nullptr;
    QLabel* summary_ = plainLabel({}, "summary");
    QLabel* warning_ = plainLabel({}, "warning");
    QLabel* slipsHeading_ = plainLabel(Tr::tr("Slips made most"), "heading");
    QLabel* slips_ = plainLabel({}, "note");
    QLabel* legend_ = plainLabel(Tr::tr("✓ right     ✗ wrong     ≈ just outside the tolerance     ↳ follows from an "
                                        "earlier slip     ? unreadable     ✎ changed by you     ! see the remark"),
                                 "note");
    StrayTable* strays_ =
        new StrayTable([this](const std::string& row, std::optional<std::size_t> variant) { matchRow(row, variant); });
    PlainTable* marks_ = new PlainTable("marks", Tr::tr("Marks"));
};

}  // namespace

AssignmentPage* markPage(AssignmentHost& host) {
    return new MarkPage(host);
}

}  // namespace gyradius
