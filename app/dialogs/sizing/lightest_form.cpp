#include "app/dialogs/sizing/lightest_form.h"

#include "app/editor/size_tables.h"
#include "app/panels/form.h"
#include "app/panels/result_picker.h"
#include "app/text/diagnostics.h"
#include "core/edits/rolled_edits.h"
#include "core/sizing/lightest.h"

#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace gyradius {
namespace {

class LightestForm final : public QWidget {
public:
    explicit LightestForm(Editor& editor) : editor_(editor) {
        auto* grid = new QGridLayout(this);
        grid->setContentsMargins({});
        parts_->setAccessibleName(Tr::tr("Replace"));
        family_->setAccessibleName(Tr::tr("Family"));
        for (const std::string& family : familiesOf(availableSizes())) family_->addItem(qs(family));
        auto* choice = new QHBoxLayout;
        for (QWidget* widget : std::initializer_list<QWidget*>{new QLabel(Tr::tr("Replace")), parts_,
                                                               new QLabel(Tr::tr("by the lightest of")), family_})
            choice->addWidget(widget);
        choice->addStretch();
        grid->addLayout(choice, 0, 0, 1, 5);
        for (const int row : {1, 2}) addCondition(*grid, row);
        auto* find = new QPushButton(Tr::tr("Find the Lightest"));
        find->setObjectName("findLightest");
        grid->addWidget(outcome_, 3, 0, 1, 3);
        grid->addWidget(find, 3, 3, 1, 2, Qt::AlignRight);
        grid->setColumnStretch(1, 3);
        grid->setColumnStretch(3, 2);
        connect(find, &QPushButton::clicked, this, [this] { solve(); });
        connect(parts_, &QComboBox::activated, this, [this] { followPart(); });
        listParts();
        followPart();
    }

private:
    struct Condition {
        ResultPicker* result;
        QComboBox* sign;
        QLineEdit* target;
    };

    void addCondition(QGridLayout& grid, int row) {
        const Condition condition{new ResultPicker, new QComboBox, new QLineEdit};
        Display display = editor_.viewing().display;
        display.unit.reset();
        condition.result->offer(shownResults(editor_.results(), display), display);
        condition.result->setCurrentIndex(
            std::max(0, condition.result->findData(row == 1 ? "centroidal.ix" : "centroidal.iy")));
        condition.sign->addItem("≥", ">=");
        condition.sign->addItem("≤", "<=");
        const bool stress = row == 1 && condition.result->chooseFirst(units::stress);
        condition.sign->setCurrentIndex(stress ? 1 : 0);
        condition.sign->setAccessibleName(Tr::tr("Conditions"));
        condition.target->setAccessibleName(Tr::tr("Target"));
        condition.target->setObjectName("lightestTarget");
        condition.target->setPlaceholderText(stress     ? Tr::tr("allowable stress")
                                             : row == 1 ? "250e6"
                                                        : Tr::tr("not used"));
        QLabel* unit = plainLabel({}, "note");
        const auto showUnit = [unit, condition] { unit->setText(condition.result->chosen()->unit); };
        connect(condition.result, &QComboBox::activated, this, showUnit);
        showUnit();
        int column = 0;
        for (QWidget* widget :
             std::initializer_list<QWidget*>{new QLabel(row == 1 ? Tr::tr("with") : Tr::tr("and")), condition.result,
                                             condition.sign, condition.target, unit})
            grid.addWidget(widget, row, column++);
        conditions_.push_back(condition);
    }

    PartId chosenPart() const { return parts_->currentData().value<PartId>(); }
    void followPart() { family_->setCurrentText(qs(editor_.document().find(chosenPart())->rolled->family())); }

    void listParts() {
        const int before = std::max(parts_->currentIndex(), 0);
        parts_->clear();
        for (const Part& part : editor_.document().parts) {
            if (!part.rolled) continue;
            const std::vector<PartId> alike = partsSizedLike(editor_.document(), part.id);
            if (alike[0] == part.id)
                parts_->addItem((alike.size() > 1 ? QString("%1 × ").arg(alike.size()) : "") + qs(part.rolled->name),
                                QVariant::fromValue(part.id));
        }
        parts_->setCurrentIndex(std::min(before, parts_->count() - 1));
    }

    void solve() {
        const std::string family = family_->currentText().toStdString();
        const std::vector<PartId> ids = partsSizedLike(editor_.document(), chosenPart());
        std::vector<std::tuple<ShownResult, std::string, QString>> typed;
        for (const auto& [result, sign, target] : conditions_) {
            if (!target->text().trimmed().isEmpty())
                typed.emplace_back(*result->chosen(), sign->currentData().toString().toStdString(), target->text());
        }
        if (typed.empty()) return conditions_[0].target->setFocus();
        const std::shared_ptr<const Results> results = editor_.committed().results;
        const std::vector<RolledSize>& table = availableSizes();
        RolledSize size;
        const auto diagnostic = editor_.apply(Tr::tr("Sizing"), [&](Document& document, const Layout& layout) {
            std::vector<Comparison> comparisons;
            for (const auto& [result, sign, target] : typed)
                comparisons.push_back(Comparison::parse(conditionOn(result, sign, target, *results)));
            size = lightestSize(document, ids, table, family, comparisons);
            setRolledSize(document, layout, ids, size);
            document.questions.put(sizingFor(size, table, comparisons));
        });
        outcome_->setStyleSheet("color: " + (diagnostic ? currentTheme().error : currentTheme().datum).name());
        outcome_->setText(diagnostic
                              ? causeOf(*diagnostic)
                              : "✓ " + qs(size.name) + ",  " + formatNumber(size.kilogramsPerMetre(), 3) + " kg/m");
        listParts();
    }

    Editor& editor_;
    QComboBox* parts_ = new QComboBox;
    QComboBox* family_ = new QComboBox;
    std::vector<Condition> conditions_;
    QLabel* outcome_ = plainLabel({}, "outcome");
};

}  // namespace

QWidget* lightestForm(Editor& editor) {
    const bool any =
        std::ranges::any_of(editor.document().parts, [](const Part& part) { return static_cast<bool>(part.rolled); });
    return any ? new LightestForm(editor) : nullptr;
}

}  // namespace gyradius
