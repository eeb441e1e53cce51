#include "core/problems/drill.h"

#include "core/working/checking/answer.h"
#include "core/working/checking/slips.h"
#include "core/working/solution/solution.h"
#include "core/working/typesetting/math_text.h"

#include <algorithm>
#include <cmath>

namespace gyradius {
namespace {

constexpr std::size_t mostDrilledRows = 24;

/// The long way has every column of a textbook's table.
std::unique_ptr<const Worksheet> worksheetFor(const Document& document, const Results& results,
                                              const Notation& notation) {
    WorkOptions options{notation, askedOf(document, results)};
    for (const char* group : {"centroid", "wire.centroid", "mass.centre"}) {
        if (options.find.empty()) options.find = resultsNamed({group}, rowsOf(results));
    }
    auto sheet = std::make_unique<const Worksheet>(document, results, options);
    options.shortcuts = false;
    // A lone figure on the way to a stress or a force needs no table.
    const bool isLone = sheet->pieces.size() == 1 && std::ranges::all_of(options.find, [](const std::string& key) {
                            return declarationOf(key)->isOfTopic;
                        });
    return sheet->differential != Differential::None || isLone
               ? std::move(sheet)
               : std::make_unique<const Worksheet>(document, results, options);
}

}  // namespace

Drill::Drill(const Document& document, const Results& results, const Notation& notation)
    : sheet_(worksheetFor(document, results, notation)), writer_(*sheet_, nullptr, {}), slips_(pieceSlipsOf(*sheet_)) {
    slips_.insert(slips_.end(), sheet_->slips.begin(), sheet_->slips.end());
    std::ranges::stable_sort(slips_, {}, &SlipRule::slip);
    const Graph& graph = sheet_->graph;
    std::vector<std::size_t> ends;
    for (const std::string& key : sheet_->options.find) {
        if (const std::optional<Expr> result = graph.result(key)) ends.push_back(result->id());
    }
    const std::vector<bool> needed = graph.leadingTo(ends);
    std::size_t lastOfArea = 0;
    for (std::size_t id = 0; id < graph.size(); ++id) {
        if (!graph[id].key.empty() && !declarationOf(graph[id].key)->isOfTopic) lastOfArea = id;
    }
    TopicWord heading;
    for (const Step& step : sheet_->steps) {
        const auto isNeeded = [&](std::size_t id) { return needed[id]; };
        if (!step.purposes.empty() && std::ranges::none_of(step.purposes, isNeeded)) continue;
        if (step.kind == Step::Kind::Heading) heading = step.word;
        if (step.kind == Step::Kind::Table && step.elements.size() > 1 && step.elements.size() <= mostDrilledRows)
            addTable(step, heading, needed);
        if (step.kind != Step::Kind::Line || !needed[step.quantities[0]]) continue;
        const Quantity& quantity = graph[step.quantities[0]];
        const bool ofLonePiece = sheet_->pieces.size() == 1 && quantity.label.units.ofFile.length >= 2;
        const bool ofSection =
            quantity.label.units == angleUnits && quantity.kind == Quantity::Kind::Worked && !quantity.label.element;
        // A topic's own steps, such as Q and t on the way to a shear stress, are what its problem practises.
        const bool ofTopic = quantity.kind == Quantity::Kind::Worked && !quantity.label.element &&
                             quantity.label.hasSymbol() && !quantity.formula.isQuantity() &&
                             step.quantities[0] > lastOfArea;
        if (!quantity.key.empty() || quantity.integral || ofLonePiece || ofSection || ofTopic)
            addLine(step.quantities[0], heading);
    }
}

void Drill::addTable(const Step& step, TopicWord heading, const std::vector<bool>& needed) {
    Grid grid{heading};
    for (const std::size_t element : step.elements)
        grid.rows.push_back({"\\mathrm{" + sheet_->elements[element].label + "}"});
    grid.rows.push_back({"\\Sigma "});
    bool news = false;
    for (const Step::Column& column : step.columns)
        news |= column.total && needed[column.total->id()] && !blanks_.contains(column.total->id());
    for (const Step::Column& column : step.columns) {
        if (!news || !std::ranges::all_of(column.cells, [&](const Expr& cell) { return needed[cell.id()]; })) continue;
        const Expr& first = column.cells[0];
        grid.header.push_back(writer_.forAnyRow(first, first) + "\n" +
                              writer_.unitOf(sheet_->graph[first].label.units));
        const auto cellOf = [&](const Expr& quantity) {
            return Cell{quantity.id(), blanks_.insert(quantity.id()).second};
        };
        for (std::size_t row = 0; row < column.cells.size(); ++row)
            grid.rows[row].cells.emplace_back(cellOf(column.cells[row]));
        grid.rows.back().cells.push_back(
            column.total && needed[column.total->id()] ? std::optional(cellOf(*column.total)) : std::nullopt);
    }
    if (news) grids_.push_back(std::move(grid));
}

void Drill::addLine(std::size_t id, TopicWord heading) {
    // A line that only names a column's total asks nothing new.
    const Expr& formula = sheet_->graph[id].formula;
    const bool repeats = formula.isQuantity() && blanks_.contains(formula.id());
    if (!repeats && !blanks_.insert(id).second) return;
    if (grids_.empty() || !grids_.back().header.empty() || grids_.back().heading != heading)
        grids_.push_back({heading});
    const Quantity& quantity = sheet_->graph[id];
    grids_.back().rows.push_back({quantity.symbol() + "=",
                                  {repeats ? Cell{formula.id(), false} : Cell{id}},
                                  writer_.unitOf(quantity.label.units)});
}

void Drill::enter(std::size_t id, std::string_view typed, char decimalMark) {
    entries_.erase(id);
    if (typed.find_first_not_of(' ') == typed.npos) return;
    const Quantity& quantity = sheet_->graph[id];
    const Declaration* declared = declarationOf(quantity.key);
    const Units units = quantity.label.units;
    entries_[id] =
        readQuantity(typed, units, declared != nullptr ? declared->sense : Sense::None, sheet_->results.layout.scope,
                     {sheet_->results.course.forWorking(units), 1, decimalMark})
            .near(quantity.value());
}

Standard::Fit Drill::fitOf(std::size_t id, double value) const {
    const Quantity& quantity = sheet_->graph[id];
    const Units units = quantity.label.units;
    const Row* row = findRow(sheet_->rows, quantity.key);
    const Standard standard = row != nullptr ? Standard::ofValue(sheet_->document, *row, value)
                                             : Standard{.values = {value},
                                                        .period = units == angleUnits ? 360.0 : 0.0,
                                                        .scale = std::pow(sheet_->size(), units.ofFile.length)};
    const Answer& entry = entries_.at(id);
    return standard.judge(entry.value, entry.rounding);
}

std::optional<Drill::Judgement> Drill::judgementOf(std::size_t id) const {
    if (!entries_.contains(id)) return std::nullopt;
    return judge(id);
}

Drill::Judgement Drill::judge(std::size_t id) const {
    using Kind = Judgement::Kind;
    const Graph& graph = sheet_->graph;
    if (fits(id, graph[id].value())) return Judgement{Kind::Right};
    const std::vector<bool> earlier = graph.leadingTo(std::array{id});
    Overrides own;
    for (const auto& [other, entry] : entries_) {
        if (earlier[other] && other != id) own[other] = entry.value;
    }
    if (fits(id, graph.valuesWith(own)[id])) {
        // Rounded cells that are all right can still carry a difference far off. The first wrong one fits nothing.
        const bool misled = std::ranges::any_of(own, [&](const auto& each) {
            constexpr double beyondRounding = 0.05;
            const Answer& entry = entries_.at(each.first);
            const double exact = graph[each.first].value();
            return !fits(each.first, exact) && (std::abs(entry.value - exact) > beyondRounding * std::abs(exact) ||
                                                judge(each.first).kind != Kind::Right);
        });
        return Judgement{misled ? Kind::Follows : Kind::Right};
    }
    for (const SlipRule& rule : slips_) {
        if (std::ranges::none_of(rule.overrides, [&](const auto& each) { return earlier[each.first]; })) continue;
        Overrides changed = own;
        changed.insert(rule.overrides.begin(), rule.overrides.end());
        // The student may have gone on from the rounded cells, or from the digits in the calculator.
        const Answer& entry = entries_.at(id);
        const auto gives = [&](const Overrides& overrides) {
            return agreesToFigures(graph.valuesWith(overrides)[id], entry.value, entry.lastFigure);
        };
        if (gives(changed) || gives(rule.overrides)) return Judgement{Kind::Wrong, rule.slip};
    }
    const bool butForSign = fitOf(id, graph[id].value()) == Standard::Fit::WrongSign;
    return Judgement{Kind::Wrong, butForSign ? std::optional(slips::wrongSign) : std::nullopt};
}

bool Drill::isSolved() const {
    return std::ranges::all_of(
        blanks_, [&](std::size_t id) { return entries_.contains(id) && judge(id).kind == Judgement::Kind::Right; });
}

std::string Drill::hintFor(std::size_t id, bool worked) const {
    return worked ? writer_.lineOf(id) : writer_.formulaOf(id);
}

bool Drill::hasFormula(std::size_t id) const {
    const Quantity& quantity = sheet_->graph[id];
    return quantity.integral || (quantity.kind == Quantity::Kind::Worked && !writer_.isPlainNumber(quantity));
}

bool Drill::isZeroBySymmetry(std::size_t id) const {
    const Quantity& quantity = sheet_->graph[id];
    return !hasFormula(id) && quantity.value() == 0 && quantity.label.units == units::secondMoment;
}

const Element* Drill::elementOf(std::size_t id) const {
    const std::optional<std::size_t> element = sheet_->graph[id].label.element;
    return element ? &sheet_->elements[*element] : nullptr;
}

}  // namespace gyradius
