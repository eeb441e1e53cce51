// The columns of a table that are needed, and the rule that each follows.
#include "core/working/solution/composer.h"

#include "core/working/typesetting/math_text.h"

namespace gyradius {
namespace {

/// What follows a rule that holds for some rows of a table only.
std::string forRows(const std::vector<std::string>& labels) {
    constexpr std::size_t mostNamed = 8;
    std::string list;
    for (std::size_t i = 0; i < std::min(labels.size(), mostNamed + 1); ++i)
        list += (i > 0 ? ", " : "") + (i < mostNamed ? labels[i] : "...");
    return "\\,\\," + math::bracketed("i=\\mathrm{" + list + "}");
}

}  // namespace

void Composer::addTable(const Step& step) {
    std::vector<const Step::Column*> columns;
    bool news = false;
    for (const Step::Column& column : step.columns) {
        if (!std::ranges::all_of(column.cells, [&](const Expr& cell) { return needed_[cell.id()]; })) continue;
        columns.push_back(&column);
        news |=
            column.total ? needed_[column.total->id()] && !shown_[column.total->id()] : !shown_[column.cells[0].id()];
    }
    const auto hasTotal = [](const Step::Column& column) { return column.total.has_value(); };
    const auto needsTotal = [&](const Step::Column& column) { return column.total && needed_[column.total->id()]; };
    // Its other columns then stand in the table that uses them.
    const bool isIdle = step.reference && step.elements.size() > 1 && std::ranges::any_of(step.columns, hasTotal) &&
                        std::ranges::none_of(step.columns, needsTotal);
    if (!news || isIdle) return;
    // A column that has been shown belongs here only if this table uses it.
    std::vector<bool> used(graph_.size());
    for (const Step::Column* column : columns) {
        const Quantity& first = graph_[column->cells[0]];
        if (first.kind == Quantity::Kind::Worked)
            first.formula.forEachQuantity([&](std::size_t id) { used[id] = true; });
    }
    std::erase_if(columns, [&](const Step::Column* column) {
        const std::size_t id = column->cells[0].id();
        return shown_[id] && !used[id] && !(column->total && needed_[column->total->id()]);
    });
    for (const Step::Column* column : columns) {
        for (const Expr& cell : column->cells) addInputsOf(cell.id(), std::nullopt);
    }
    for (const Step::Column* column : columns) addNotesOn(column->cells[0].id(), std::nullopt, true);
    afterRule_ = step.elements.size() > 1 && !blocks_.empty() && !blocks_.back().keys.empty() &&
                 !blocks_.back().keys.back().empty();
    for (const Step::Column* column : columns) {
        if (step.elements.size() > 1) addRulesOf(*column, step.elements);
        else if (graph_[column->cells[0]].label.hasSymbol()) addLine(column->cells[0].id());
    }
    const auto isZero = [](const Expr& cell) { return cell.value() == 0; };
    if (step.elements.size() == 1 || (columns.size() == 1 && std::ranges::all_of(columns[0]->cells, isZero))) return;
    add({.kind = Block::Kind::Table, .table = writer_.tableOf(step, columns, needed_)});
    for (const Step::Column* column : columns) {
        for (const Expr& cell : column->cells) shown_[cell.id()] = true;
        if (inUnknowns_ && column->total && needed_[column->total->id()] && graph_[*column->total].key.empty())
            shown_[column->total->id()] = true;
    }
}

void Composer::addRulesOf(const Step::Column& column, const std::vector<std::size_t>& elements) {
    constexpr std::size_t mostRules = 6;
    const Quantity& first = graph_[column.cells[0]];
    if (shown_[column.cells[0].id()] || !first.label.hasSymbol() || first.kind != Quantity::Kind::Worked ||
        neededElements_.size() > mostWorked)
        return;
    std::vector<std::string> rules;
    std::map<std::string, std::vector<std::size_t>> rowsOfRule;
    for (std::size_t row = 0; row < column.cells.size(); ++row) {
        const Expr& formula = graph_[column.cells[row]].formula;
        if (formula.isQuantity() && !graph_[formula].label.hasSymbol()) return;
        std::string rule = writer_.ruleOf(column.cells[row]);
        // A rule that reaches into the next row is shown for the first.
        bool reaches = false;
        formula.forEachQuantity(
            [&](std::size_t id) { reaches |= graph_[id].label.element > first.label.element && row == 0; });
        if (reaches) return addEquation(first.symbol() + "=" + math::typeset(formula, graph_), {}, std::nullopt);
        if (!rowsOfRule.contains(rule) && !formula.isNumber()) rules.push_back(rule);
        rowsOfRule[rule].push_back(row);
    }
    rules.resize(std::min(rules.size(), mostRules));
    for (const std::string& rule : rules) {
        const std::vector<std::size_t>& rows = rowsOfRule[rule];
        const Quantity& cell = graph_[column.cells[rows[0]]];
        std::vector<std::string> labels;
        for (const std::size_t row : rows) labels.push_back(sheet_.elements[elements[row]].label);
        addEquation(rowsOfRule.size() == 1 ? rule
                    : rows.size() == 1     ? cell.symbol() + "=" + math::typeset(cell.formula, graph_)
                                           : rule + forRows(labels),
                    {}, std::nullopt);
    }
}

}  // namespace gyradius
