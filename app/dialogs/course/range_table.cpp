#include "app/dialogs/course/range_table.h"

#include "app/text/display.h"

#include "core/formula/reading.h"
#include "core/support/number_text.h"
#include <QHeaderView>

namespace gyradius {
namespace {

enum RangeColumn { SizeColumn, FromColumn, ToColumn, StepColumn };

QStringList textsOf(const Candidate& candidate) {
    const Variation& range = candidate.variation;
    const auto text = [&](double value) { return editText(tidy(value / candidate.perUnit)); };
    QStringList listed;
    for (const double value : range.listed) listed += text(value);
    if (!listed.isEmpty()) return {listed.join("; "), "", ""};
    return {text(range.from), text(range.to), text(range.step)};
}

}  // namespace

RangeTable::RangeTable(std::vector<Candidate> candidates, const Exercise& exercise, units::System system)
    : QTableWidget(0, 4), candidates_(std::move(candidates)), system_(system) {
    // In the exercise's order, on which its variants depend.
    std::vector<Candidate> varied;
    for (const Variation& variation : exercise.vary) {
        const auto known = std::ranges::find_if(
            candidates_, [&](const Candidate& each) { return each.variation.name == variation.name; });
        varied.push_back(known != candidates_.end() ? *known : Candidate{{}, variation.at(0)});
        varied.back().variation = variation;
        if (known != candidates_.end()) candidates_.erase(known);
    }
    candidates_.insert(candidates_.begin(), varied.begin(), varied.end());
    setObjectName("ranges");
    setAccessibleName(Tr::tr("What varies"));
    setHorizontalHeaderLabels({Tr::tr("Now"), Tr::tr("From"), Tr::tr("To"), Tr::tr("Step")});
    setToolTip(Tr::tr("For a list of values, type them under From with semicolons between them."));
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setSectionResizeMode(SizeColumn, QHeaderView::ResizeToContents);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    setEditTriggers(AllEditTriggers);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setRowCount(static_cast<int>(candidates_.size()));
    for (int row = 0; row < rowCount(); ++row) {
        const Candidate& candidate = candidates_[static_cast<std::size_t>(row)];
        auto* name = new QTableWidgetItem(
            qs(candidate.variation.name) + " = " +
            withUnit(formatLength(tidy(candidate.value / candidate.perUnit)), unitText(candidate.unit.name)) + "  ");
        name->setFlags(Qt::ItemIsEnabled | Qt::ItemIsUserCheckable);
        name->setCheckState(row < std::ssize(varied) ? Qt::Checked : Qt::Unchecked);
        setItem(row, SizeColumn, name);
        const QStringList texts = textsOf(candidate);
        for (int i = 0; i < texts.size(); ++i) setItem(row, FromColumn + i, new QTableWidgetItem(texts[i]));
    }
    connect(this, &QTableWidget::cellChanged, this, [this](int row, int column) {
        if (column != SizeColumn) item(row, SizeColumn)->setCheckState(Qt::Checked);
    });
}

void RangeTable::tickAll() {
    const QSignalBlocker quiet(this);
    for (int row = 0; row < rowCount(); ++row) item(row, SizeColumn)->setCheckState(Qt::Checked);
}

std::vector<Candidate> RangeTable::chosen() const {
    std::vector<Candidate> ticked;
    for (int row = 0; row < rowCount(); ++row) {
        if (item(row, SizeColumn)->checkState() != Qt::Checked) continue;
        Candidate& candidate = ticked.emplace_back(candidates_[static_cast<std::size_t>(row)]);
        Variation& range = candidate.variation;
        const auto numberOf = [&](const QString& text) {
            const Value value = Value::parse(withDecimalPoints(text.toStdString()));
            const Scope scope{system_.length, {}, system_.force};
            return carriesUnits(value, scope) ? value.in(scope, {}) : tidy(value.in(scope, {}) * candidate.perUnit);
        };
        const QStringList texts{item(row, FromColumn)->text(), item(row, ToColumn)->text(),
                                item(row, StepColumn)->text()};
        if (texts == textsOf(candidate)) continue;
        try {
            range = {range.name};
            if (texts[0].contains(';') || texts[1].isEmpty()) {
                for (const QString& text : texts[0].split(';', Qt::SkipEmptyParts))
                    range.listed.push_back(numberOf(text));
            } else {
                range = {range.name, {}, numberOf(texts[0]), numberOf(texts[1]), numberOf(texts[2])};
            }
            range.check();
        } catch (Refusal& refusal) {
            refusal.diagnostic.key = range.name + (refusal.diagnostic.key.empty() ? "" : "." + refusal.diagnostic.key);
            throw;
        }
    }
    return ticked;
}

}  // namespace gyradius
