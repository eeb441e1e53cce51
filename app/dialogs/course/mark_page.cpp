#include "app/dialogs/course/answer_view.h"
#include "app/dialogs/course/columns_dialog.h"
#include "app/dialogs/course/plain_table.h"
#include "app/drawing/style/theme.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/text/diagnostics.h"
#include "app/text/verdict_text.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScrollBar>
#include <QStringListModel>
#include <numeric>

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
            takeColumns(assignment());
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
        strays_->setSelectionMode(QTableWidget::NoSelection);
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
        if (openTable(Tr::tr("Table of Answers"), take)) takeColumns(std::move(next));
    }

    void takeColumns(Assignment next) {
        if (confirmColumns(this, next)) edit([&](Assignment& edited) { edited.responses = next.responses; });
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
                                    : qs(responses.file) + ":  " +
                                          Tr::tr("Marked: %1 of %2 students.")
                                              .arg(grades_->students.size())
                                              .arg(assignment().students.size()));
        std::vector<Diagnostic> warnings = grades_->warnings;
        std::erase_if(warnings, [](const Diagnostic& each) { return each.code == Code::MissingColumn; });
        warning_->setText(loaded ? (remarksOf(warnings) + " " + named_->withoutColumn(responses)).trimmed()
                                 : QString());
        warning_->setVisible(!warning_->text().isEmpty());
        side_->setVisible(assignment().isHandedOut && marked);
        fillStrays();
        fillMarks(assignment().isHandedOut && marked ? assignment().students.size() : 0);
        showSlips();
        showAnswer();
    }

    void fillStrays() {
        constexpr std::size_t mostShown = 100;
        constexpr std::size_t mostRows = 4;
        static constexpr int firstStudent = 2;
        std::vector<Stray> strays = grades_->strays;
        std::stable_partition(strays.begin(), strays.end(), [](const Stray& stray) { return !stray.decided; });
        strays.resize(std::min(strays.size(), mostShown));
        // Those who have sent nothing are the likeliest.
        std::vector<std::size_t> variants(assignment().students.size());
        std::iota(variants.begin(), variants.end(), 1);
        std::ranges::stable_sort(variants, {}, [&](std::size_t variant) { return grades_->of(variant) != nullptr; });
        QStringList choices{Tr::tr("Choose the student…"), Tr::tr("Nobody’s: leave it out")};
        for (const std::size_t variant : variants)
            choices += studentText(assignment(), variant) +
                       (grades_->of(variant) != nullptr ? "" : " – " + Tr::tr("no answers yet"));
        strays_->start({Tr::tr("Line"), Tr::tr("Sent by"), Tr::tr("Why it is not matched"), Tr::tr("Whose it is")},
                       strays.size());
        students_->setStringList(choices);
        for (std::size_t i = 0; i < strays.size(); ++i) {
            const Stray& stray = strays[i];
            strays_->put(i, 0, QString::number(stray.line));
            strays_->put(i, 1, qs(stray.sender));
            strays_->put(i, 2, causeOf(stray.cause), stray.decided ? currentTheme().faint : currentTheme().warning);
            auto* box = new QComboBox;
            box->setObjectName(QString("stray-%1").arg(stray.line));
            box->setAccessibleName(Tr::tr("Whose it is"));
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
            box->setModel(students_);
            const auto chosen = std::ranges::find(variants, stray.decided.value_or(0));
            box->setCurrentIndex(!stray.decided ? 0
                                 : chosen == variants.end()
                                     ? 1
                                     : firstStudent + static_cast<int>(chosen - variants.begin()));
            connect(box, &QComboBox::activated, this, [this, variants, signature = stray.signature](int choice) {
                settle();
                edit([&](Assignment& edited) {
                    if (choice == 0) edited.responses.matches.erase(signature);
                    else
                        edited.responses.matches[signature] =
                            choice < firstStudent ? 0 : variants[static_cast<std::size_t>(choice - firstStudent)];
                });
            });
            strays_->setCellWidget(static_cast<int>(i), 3, box);
        }
        strays_->fitColumns(600);
        strays_->setFixedHeight(strays_->horizontalHeader()->sizeHint().height() + 4 +
                                strays_->verticalHeader()->defaultSectionSize() *
                                    static_cast<int>(std::min(strays.size(), mostRows)));
        strays_->setVisible(!strays.empty());
    }

    void putAnswer(std::size_t row, std::size_t q, const Grade& grade) {
        const Theme& theme = currentTheme();
        const MarkedAnswer& answer = grade.answers[q];
        const bool follows = !answer.follows.empty();
        const bool overridden = grade.overrides[q].has_value();
        const QString sign = overridden             ? "✎ "
                             : answer.isCorrect()   ? "✓ "
                             : follows              ? "↳ "
                             : answer.isWrong()     ? "✗ "
                             : answer.typed.empty() ? "–"
                                                    : "? ";
        marks_->put(row, firstAnswerColumn + static_cast<int>(q), sign + qs(answer.typed),
                    overridden                      ? theme.selection
                    : answer.isCorrect() || follows ? theme.datum
                    : answer.isWrong()              ? theme.error
                    : answer.typed.empty()          ? theme.faint
                                                    : theme.warning);
    }

    void fillMarks(std::size_t count) {
        const QSignalBlocker quiet(marks_);
        const QPoint current(marks_->currentColumn(), marks_->currentRow());
        const QPoint scrolled(marks_->horizontalScrollBar()->value(), marks_->verticalScrollBar()->value());
        const std::vector<FormColumn>& columns = assignment().responses.columns;
        std::vector<std::string> units;
        for (const Question& question : named_->questions) {
            const auto column = std::ranges::find(columns, question.name(), &FormColumn::question);
            units.push_back(HeadingUnit::in(column == columns.end() ? "" : column->heading, question.box.unit)
                                .unit.value_or(question.box.unit)
                                .name);
        }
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
            if (grade == nullptr) continue;
            marks_->put(i, 1, pointsText(grade->total()) + " / " + pointsText(assignment().points()));
            for (std::size_t q = 0; q < grade->answers.size(); ++q) putAnswer(i, q, *grade);
        }
        marks_->fitColumns(104);
        marks_->setColumnWidth(0, 190);
        marks_->setCurrentCell(current.y(), current.x());
        marks_->horizontalScrollBar()->setValue(scrolled.x());
        marks_->verticalScrollBar()->setValue(scrolled.y());
    }

    void showSlips() {
        constexpr qsizetype mostSlips = 5;
        QStringList lines;
        for (const auto& [slip, count] : slipsMadeBy(grades_->students))
            lines += QString::number(count) + " ×  " + describe(slip);
        slips_->setText(lines.mid(0, mostSlips).join('\n'));
        slipsHeading_->setVisible(!lines.isEmpty());
    }

    void showAnswer() {
        if (marks_->currentRow() < 0 || !named_ || named_->questions.empty()) return answer_->showNothing();
        const auto variant = static_cast<std::size_t>(marks_->currentRow()) + 1;
        answer_->showAnswer(*named_, variant,
                            static_cast<std::size_t>(std::max(marks_->currentColumn() - firstAnswerColumn, 0)),
                            grades_->of(variant));
    }

    std::optional<NamedQuestions> named_;
    std::shared_ptr<const Grades> grades_;
    QStringListModel* students_ = new QStringListModel(this);
    AnswerView* answer_;
    QWidget* side_ = nullptr;
    QPushButton* open_ = nullptr;
    QPushButton* columns_ = nullptr;
    QLabel* summary_ = plainLabel({}, "summary");
    QLabel* warning_ = plainLabel({}, "warning");
    QLabel* slipsHeading_ = plainLabel(Tr::tr("Slips made most"), "heading");
    QLabel* slips_ = plainLabel({}, "note");
    PlainTable* strays_ = new PlainTable("strays", Tr::tr("Rows without a student"));
    PlainTable* marks_ = new PlainTable("marks", Tr::tr("Marks"));
};

}  // namespace

AssignmentPage* markPage(AssignmentHost& host) {
    return new MarkPage(host);
}

}  // namespace gyradius
