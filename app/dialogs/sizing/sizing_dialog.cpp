#include "app/charts/result_curve.h"
#include "app/dialogs/common/painted.h"
#include "app/dialogs/sizing/lightest_form.h"
#include "app/dialogs/sizing/sizing.h"
#include "app/editor/background.h"
#include "app/panels/form.h"
#include "app/panels/result_picker.h"
#include "app/text/diagnostics.h"
#include "core/formula/reading.h"
#include "core/results/document_values.h"
#include "core/sizing/sizing.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace gyradius {
namespace {

class SizingDialog final : public QDialog {
public:
    SizingDialog(QWidget* parent, Editor& editor, QWidget* lightest) : QDialog(parent), editor_(editor) {
        setWindowTitle(Tr::tr("Sizing"));
        for (const Parameter& parameter : editor.document().parameters) names_ += qs(parameter.name);
        auto* layout = new QVBoxLayout(this);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        if (lightest != nullptr) {
            layout->addWidget(plainLabel(Tr::tr("Find a rolled section"), "firstHeading"));
            layout->addWidget(lightest);
        }
        if (names_.isEmpty()) {
            for (QWidget* unused : std::initializer_list<QWidget*>{outcome_, from_, to_, chart_}) delete unused;
            layout->addWidget(buttons);
            resize(660, 0);
            return;
        }
        layout->addWidget(plainLabel(Tr::tr("Find parameters"), lightest != nullptr ? "heading" : "firstHeading"));
        layout->addLayout(conditionRows());
        layout->addWidget(outcome_);
        layout->addWidget(plainLabel(Tr::tr("Chart a result against a parameter"), "heading"));
        layout->addLayout(chartChoices());
        layout->addWidget(chart_, 1);
        QPushButton* solveButton = buttons->addButton(Tr::tr("Solve"), QDialogButtonBox::ActionRole);
        layout->addWidget(buttons);
        solveButton->setDefault(true);
        connect(solveButton, &QPushButton::clicked, this, [this] { solve(); });
        resize(660, 620);
        rows_[0].target->setFocus();
        resetRange();
    }

private:
    struct ConditionRow {
        QComboBox* parameter;
        ResultPicker* result;
        QLineEdit* target;
    };

    /// In the drawing's own unit, which is what formulas mean.
    Display plainDisplay() const {
        Display display = editor_.viewing().display;
        display.unit.reset();
        return display;
    }

    ResultPicker* newPicker() const {
        auto* picker = new ResultPicker;
        picker->offer(shownResults(editor_.results(), plainDisplay()), plainDisplay());
        picker->chooseFirst(units::stress);  // A section under load is mostly sized for its stress.
        return picker;
    }

    QComboBox* newParameterBox() const {
        auto* box = new QComboBox;
        box->addItems(names_);
        box->setAccessibleName(Tr::tr("Parameter"));
        return box;
    }

    QLayout* conditionRows() {
        auto* grid = new QGridLayout;
        for (int i = 0; i < std::min<int>(mostVaried, static_cast<int>(names_.size())); ++i) {
            const ConditionRow row{newParameterBox(), newPicker(), new QLineEdit};
            row.parameter->setCurrentIndex(i);
            if (i == 1) row.result->setCurrentIndex(std::max(0, row.result->findData("centroidal.iy")));
            row.target->setAccessibleName(Tr::tr("Target"));
            const bool stress = row.result->chosen()->declared->units == units::stress;
            row.target->setPlaceholderText(i > 0    ? Tr::tr("not used")
                                           : stress ? Tr::tr("allowable stress")
                                                    : "250e6,  centroid.y");
            QLabel* unit = plainLabel({}, "note");
            const auto showUnit = [this, unit, row] {
                unit->setText(FieldUnit::hasOwnUnit(row.target->text(), editor_.results())
                                  ? QString()
                                  : row.result->chosen()->unit);
                row.result->setToolTip(qs(row.result->chosen()->key));
            };
            connect(row.result, &QComboBox::activated, this, showUnit);
            connect(row.target, &QLineEdit::textEdited, this, showUnit);
            showUnit();
            int column = 0;
            for (QWidget* widget :
                 std::initializer_list<QWidget*>{new QLabel(Tr::tr("Vary")), row.parameter, new QLabel(Tr::tr("until")),
                                                 row.result, new QLabel("="), row.target, unit})
                grid->addWidget(widget, i, column++);
            rows_.push_back(row);
        }
        grid->setColumnStretch(3, 3);
        grid->setColumnStretch(5, 2);
        return grid;
    }

    QLayout* chartChoices() {
        charted_ = newPicker();
        against_ = newParameterBox();
        from_->setAccessibleName(Tr::tr("From"));
        to_->setAccessibleName(Tr::tr("To"));
        auto* row = new QHBoxLayout;
        row->addWidget(charted_, 4);
        row->addWidget(against_, 1);
        for (QLineEdit* end : {from_, to_}) {
            row->addWidget(new QLabel(end->accessibleName()));
            row->addWidget(end, 1);
            connect(end, &QLineEdit::textEdited, this, [this] { drawChart(); });
        }
        connect(charted_, &QComboBox::activated, this, [this] { drawChart(); });
        connect(against_, &QComboBox::activated, this, [this] { resetRange(); });
        return row;
    }

    void solve() {
        std::vector<std::string> varied;
        std::vector<std::string> conditions;
        struct Typed {
            ShownResult result;
            QString target;
        };
        std::vector<Typed> typed;
        for (const ConditionRow& row : rows_) {
            if (row.target->text().trimmed().isEmpty()) continue;
            varied.push_back(row.parameter->currentText().toStdString());
            typed.push_back({*row.result->chosen(), row.target->text()});
        }
        const std::shared_ptr<const Results> results = editor_.committed().results;
        const auto diagnostic = editor_.apply(Tr::tr("Sizing"), [&](Document& document, const Layout& /*layout*/) {
            for (const Typed& row : typed) conditions.push_back(conditionOn(row.result, "=", row.target, *results));
            document = solved(document, varied, conditions);
        });
        QStringList found;
        for (const std::string& name : varied) found += qs(name) + " = " + formatAmount(amountOf(name), 6);
        outcome_->setStyleSheet("color: " + (diagnostic ? currentTheme().error : currentTheme().datum).name());
        outcome_->setText(diagnostic ? causeOf(*diagnostic) : "✓ " + found.join(",   "));
        if (!diagnostic) resetRange();
    }

    units::Amount amountOf(const std::string& name) const {
        const auto parameter = std::ranges::find(editor_.document().parameters, name, &Parameter::name);
        return parameterAmount(*parameter, editor_.results());
    }

    double current() const { return amountOf(against_->currentText().toStdString()).value; }

    void resetRange() {
        const double step = roundStep(std::max(std::abs(current()), 1e-6) / 10);
        from_->setText(editText(std::round(current() / 2 / step) * step));
        to_->setText(editText(current() == 0 ? 10 : std::round(current() * 1.5 / step) * step));
        drawChart();
    }

    void drawChart() {
        const State state = editor_.committed();
        const ShownResult shown = *charted_->chosen();
        const std::string name = against_->currentText().toStdString();
        const Scope& scope = state.results->layout.scope;
        const units::NamedUnit unit = amountOf(name).unit;
        const Wanted held = unit.name.empty() ? std::nullopt : Wanted(scope.measured.at(name).units);
        const auto number = [&](const QLineEdit* field) {
            return typedValue(typedIn(unit, Value::parse(withDecimalPoints(field->text().toStdString())), scope), scope,
                              held);
        };
        std::vector<Point> points;
        try {
            const Interval range{number(from_), number(to_)};
            runWithProgress(Tr::tr("Working out the chart…"),
                            [&] { points = resultAgainst(*state.document, name, shown.key, range, 61); });
        } catch (const Refusal&) {
            points.clear();
        }
        const double factor = shown.factor;
        for (Point& point : points)
            point = {held ? state.results->course.valueIn(unit, point.x, *held) : point.x, point.y * factor};
        const std::vector<Row> rows = rowsOf(*state.results);
        const Row* now = findRow(rows, shown.key);
        const PlotStyle style{&currentTheme(), 12, editor_.viewing().display};
        plot_.setContent(resultCurve(points, {current(), now != nullptr ? now->value * factor : infinity}, qs(name),
                                     shown.symbol, shown.unit, style),
                         style);
        chart_->update();
    }

    Editor& editor_;
    QStringList names_;
    std::vector<ConditionRow> rows_;
    QLabel* outcome_ = plainLabel({}, "outcome");
    ResultPicker* charted_ = nullptr;
    QComboBox* against_ = nullptr;
    QLineEdit* from_ = new QLineEdit;
    QLineEdit* to_ = new QLineEdit;
    Plot plot_;
    Painted* chart_ = new Painted([this](QPainter& painter, const QRectF& rect) { plot_.paint(painter, rect); });
};

}  // namespace

void showSizing(QWidget* parent, Editor& editor) {
    QWidget* lightest = lightestForm(editor);
    if (editor.document().parameters.empty() && lightest == nullptr)
        emit editor.refused(
            Tr::tr("Sizing varies parameters. Make one first: double-click a dimension and type b = 120."));
    else SizingDialog(parent, editor, lightest).exec();
}

}  // namespace gyradius
