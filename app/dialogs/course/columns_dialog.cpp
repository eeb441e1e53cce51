#include "app/dialogs/course/columns_dialog.h"

#include "app/dialogs/course/plain_table.h"
#include "app/drawing/style/theme.h"
#include "app/panels/form.h"
#include "app/problems/marks.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>

namespace gyradius {
namespace {

constexpr int firstQuestionChoice = static_cast<int>(ColumnRole::Answer);

class ColumnsDialog final : public QDialog {
public:
    ColumnsDialog(QWidget* parent, Assignment& assignment)
        : QDialog(parent), assignment_(assignment), named_(assignment) {
        setWindowTitle(Tr::tr("Columns"));
        // In the order of ColumnRole.
        QStringList choices{"—",
                            Tr::tr("Time of submission"),
                            Tr::tr("ID"),
                            Tr::tr("Email"),
                            Tr::tr("Name"),
                            Tr::tr("First name"),
                            Tr::tr("Last name"),
                            Tr::tr("Variant")};
        for (std::size_t q = 0; q < named_.questions.size(); ++q) choices += named_.labelOf(q);
        const Responses& responses = assignment.responses;
        auto* table = new PlainTable("columns", Tr::tr("Columns"));
        table->setSelectionMode(QTableWidget::NoSelection);
        table->start({Tr::tr("Heading"), Tr::tr("For example"), Tr::tr("Holds")}, responses.columns.size());
        for (std::size_t i = 0; i < responses.columns.size(); ++i) {
            const auto filled =
                std::ranges::find_if(responses.rows, [&](const Spreadsheet::Row& row) { return !row.at(i).empty(); });
            table->put(i, 0, qs(responses.columns[i].heading));
            table->put(i, 1, filled == responses.rows.end() ? QString() : qs(filled->at(i)), currentTheme().faint);
            QComboBox* box = boxes_.emplace_back(new QComboBox);
            box->setObjectName(QString("column-%1").arg(i + 1));
            box->setAccessibleName(qs(responses.columns[i].heading));
            box->addItems(choices);
            box->setMaxVisibleItems(24);
            connect(box, &QComboBox::activated, this, [this, i](int choice) { choose(i, choice); });
            table->setCellWidget(static_cast<int>(i), 2, box);
        }
        table->setTextElideMode(Qt::ElideMiddle);  // A heading ends in its unit.
        table->fitColumns(560);
        table->setColumnWidth(1, std::min(table->columnWidth(1), 190));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        auto* layout = new QVBoxLayout(this);
        for (QWidget* widget : std::initializer_list<QWidget*>{
                 plainLabel(Tr::tr("Check what each column holds. A number without a unit is read in the unit of its "
                                   "heading, or else of the sheet.")),
                 table, missing_, buttons})
            layout->addWidget(widget);
        resize(QSize(1200, 120 + table->rowHeight(0) * (table->rowCount() + 1))
                   .boundedTo(parent->window()->size() - QSize(30, 40)));
        showColumns();
    }

private:
    void choose(std::size_t column, int choice) {
        if (choice < firstQuestionChoice) setColumn(assignment_, column, static_cast<ColumnRole>(choice));
        else
            setColumn(assignment_, column, ColumnRole::Answer,
                      named_.questions[static_cast<std::size_t>(choice - firstQuestionChoice)].name());
        showColumns();
    }

    void showColumns() {
        const std::vector<FormColumn>& columns = assignment_.responses.columns;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            const auto question = std::ranges::find(named_.questions, columns[i].question, &Question::name);
            boxes_[i]->setCurrentIndex(
                static_cast<int>(columns[i].role) +
                (question == named_.questions.end() ? 0 : static_cast<int>(question - named_.questions.begin())));
        }
        missing_->setText(named_.withoutColumn(assignment_.responses));
    }

    Assignment& assignment_;
    NamedQuestions named_;
    std::vector<QComboBox*> boxes_;
    QLabel* missing_ = plainLabel({}, "warning");
};

}  // namespace

bool confirmColumns(QWidget* parent, Assignment& assignment) {
    if (ColumnsDialog(parent, assignment).exec() != QDialog::Accepted) return false;
    for (FormColumn& column : assignment.responses.columns) column.isGuess = false;
    return true;
}

}  // namespace gyradius
