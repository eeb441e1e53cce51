#include "app/dialogs/course/course.h"

#include "app/dialogs/common/file_prompts.h"
#include "app/dialogs/common/painted.h"
#include "app/dialogs/common/table_file.h"
#include "app/drawing/math/math_box.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/problems/marks.h"
#include "app/report/exports.h"
#include "app/text/diagnostics.h"
#include "app/text/verdict_text.h"
#include "core/problems/roster.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace gyradius {
namespace {

constexpr int mostBars = 5;
constexpr int barPitch = 24;

class MarkingDialog final : public QDialog {
public:
    MarkingDialog(QWidget* parent, const Editor& editor, Class& students, const AskPath& pathFor)
        : QDialog(parent), state_(editor.committed()), display_(editor.viewing().display), class_(students),
          variants_(*state_.document, state_.document->questions.get<Exercise>().seed) {
        setWindowTitle(Tr::tr("Marks"));
        table_->setObjectName("marks");
        table_->setAccessibleName(Tr::tr("Marks"));
        table_->setEditTriggers(QTableWidget::NoEditTriggers);
        table_->verticalHeader()->hide();
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        const auto add = [&](const QString& text, const std::function<void()>& click) {
            connect(buttons->addButton(text + "…", QDialogButtonBox::ActionRole), &QPushButton::clicked, this, click);
        };
        add(Tr::tr("Answers"), [this] { chooseAnswers(this); });
        add(Tr::tr("Class List"), [this] {
            std::vector<std::string> names;
            const QString file = useTableFile(
                this, Tr::tr("Class List"), [&](std::string_view bytes) { mark(answers_, names = readRoster(bytes)); });
            if (!file.isEmpty()) class_ = {names, file, static_cast<int>(std::min(names.size(), mostVariants))};
        });
        add(Tr::tr("Save as CSV"), [this, pathFor] { save(pathFor(this, Tr::tr("marks") + ".csv", "CSV")); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        for (QWidget* widget : std::initializer_list<QWidget*>{
                 summary_, table_, plainLabel(Tr::tr("Slips made most"), "heading"), chart_, buttons})
            layout->addWidget(widget);
        resize(QSize(1100, 700).boundedTo(parent->size() - QSize(30, 20)));
    }

    bool chooseAnswers(QWidget* parent) {
        return !useTableFile(parent, Tr::tr("Table of Answers"), [&](std::string_view bytes) {
                    mark(std::string(bytes), class_.roster);
                }).isEmpty();
    }

private:
    void mark(const std::string& bytes, const std::vector<std::string>& roster) {
        ClassMarks marks;
        runWithProgress(Tr::tr("Marking…"), [&] { marks = ClassMarks::of(variants_, bytes, roster, display_); });
        marks_ = std::move(marks);
        answers_ = bytes;
        const auto perfect =
            std::ranges::count(marks_.rows, std::ssize(marks_.keys), [](const MarkedRow& row) { return scoreOf(row); });
        summary_->setText(Tr::tr("Rows: %1. All right: %2. Not marked: %3.")
                              .arg(marks_.rows.size())
                              .arg(perfect)
                              .arg(std::ranges::count(marks_.rows, 0U, &MarkedRow::variant)));
        QStringList absent;
        for (std::size_t i = 0; i < roster.size(); ++i) {
            if (std::ranges::count(marks_.rows, i + 1, &MarkedRow::variant) == 0) absent += qs(roster[i]).left(40);
        }
        if (!absent.isEmpty())
            summary_->setText(
                summary_->text() + " " +
                Tr::tr("No answers from: %1").arg(absent.mid(0, 20).join("; ") + (absent.size() > 20 ? "…" : "")));
        fillTable();
        chart_->setFixedHeight(14 +
                               barPitch * std::clamp(static_cast<int>(slipsMade(marks_.rows).size()), 1, mostBars));
        chart_->update();
    }

    QTableWidgetItem* itemOf(const MarkedAnswer& answer, const QStringList& messages) const {
        const bool blank = answer.state == MarkedAnswer::State::Blank;
        const bool judged = answer.state == MarkedAnswer::State::Judged;
        const QString sign = answer.isCorrect() ? "✓ " : judged ? "✗ " : "? ";
        auto* item = new QTableWidgetItem(blank ? Tr::tr("Blank")
                                                : sign + qs(answer.typed).left(60) +
                                                      (messages.isEmpty() ? "" : "   " + messages[0]));
        const Theme& theme = currentTheme();
        item->setForeground(answer.isCorrect() ? theme.datum
                            : judged           ? theme.error
                            : blank            ? theme.faint
                                               : theme.warning);
        return item;
    }

    void fillTable() {
        QStringList header{Tr::tr("Variant"), Tr::tr("Name"), Tr::tr("Right")};
        for (const std::string& key : marks_.keys) header += qs(key);
        table_->clear();
        table_->clearSpans();
        table_->setRowCount(static_cast<int>(marks_.rows.size()));
        table_->setColumnCount(static_cast<int>(header.size()) + 1);
        table_->setHorizontalHeaderLabels(header << Tr::tr("Remarks"));
        const int last = table_->columnCount() - 1;
        for (int i = 0; i < table_->rowCount(); ++i) {
            const MarkedRow& row = marks_.rows[static_cast<std::size_t>(i)];
            const bool marked = row.variant > 0;
            table_->setItem(i, 0, new QTableWidgetItem(marked ? QString::number(row.variant) : ""));
            table_->setItem(i, 1, new QTableWidgetItem(qs(row.name).left(60)));
            table_->setItem(
                i, 2, new QTableWidgetItem(marked ? QString("%1/%2").arg(scoreOf(row)).arg(marks_.keys.size()) : ""));
            for (std::size_t k = 0; k < row.answers.size(); ++k)
                table_->setItem(i, 3 + static_cast<int>(k),
                                itemOf(row.answers[k], marks_.messages[static_cast<std::size_t>(i)][k]));
            auto* remarks = new QTableWidgetItem(remarksOf(row));
            remarks->setForeground(currentTheme().warning);
            table_->setItem(i, last, remarks);
        }
        table_->setColumnHidden(
            last, std::ranges::all_of(marks_.rows, [](const MarkedRow& row) { return row.remarks.empty(); }));
        table_->resizeColumnsToContents();
        for (int column = 3; column <= last; ++column)
            table_->horizontalHeader()->setSectionResizeMode(column, last < 9 ? QHeaderView::Stretch
                                                                              : QHeaderView::Interactive);
        QMetaObject::invokeMethod(table_, &QTableWidget::resizeRowsToContents, Qt::QueuedConnection);
    }

    void paintChart(QPainter& painter, const QRectF& rect) const {
        const std::vector<std::pair<Slip, int>> slips = slipsMade(marks_.rows);
        const Theme& theme = currentTheme();
        if (slips.empty())
            MathBox::plain(Tr::tr("No slip was recognised."), 13)
                .paint(painter, rect.topLeft() + QPointF(8, 20), theme.faint);
        for (int i = 0; i < std::min(static_cast<int>(slips.size()), mostBars); ++i) {
            const auto [slip, count] = slips[static_cast<std::size_t>(i)];
            const double room = 0.3 * rect.width();
            const QPointF corner = rect.topLeft() + QPointF(36, 6 + i * barPitch);
            const MathBox number = MathBox::plain(QString::number(count), 13, MathBox::Face::Bold);
            number.paint(painter, corner + QPointF(-8 - number.width, 14), theme.ink);
            painter.fillRect(QRectF(corner, QSizeF(room * count / slips[0].second, barPitch - 6)), theme.principal);
            MathBox::plain(describe(slip), 13).paint(painter, corner + QPointF(room + 12, 14), theme.ink);
        }
    }

    void save(const QString& path) {
        try {
            if (!path.isEmpty()) writeFile(path, marks_.asCsv(TableStyle::spreadsheet()).toUtf8());
        } catch (const Refusal& refusal) {
            showFileError(this, Tr::tr("“%1” cannot be saved."), path, refusal.diagnostic);
        }
    }

    State state_;
    Display display_;
    Class& class_;
    Variants variants_;
    std::string answers_;
    ClassMarks marks_;
    QLabel* summary_ = plainLabel();
    QTableWidget* table_ = new QTableWidget;
    Painted* chart_ = new Painted([this](QPainter& painter, const QRectF& rect) { paintChart(painter, rect); });
};

}  // namespace

void showMarking(QWidget* parent, Editor& editor, Class& students, const AskPath& pathFor) {
    try {
        MarkingDialog dialog(parent, editor, students, pathFor);
        if (dialog.chooseAnswers(parent)) dialog.exec();
    } catch (const Refusal& refusal) {
        emit editor.refused(describe(refusal.diagnostic));
    }
}

}  // namespace gyradius
