#include "core/working/chapters/worksheet.h"

#include "core/algebra/algebra.h"
#include "core/results/topic.h"
#include "core/working/chapters/chapters.h"

namespace gyradius {

Worksheet::Worksheet(const Document& drawn, const Results& found, WorkOptions chosen)
    : document(drawn), results(found), options(std::move(chosen)), rows(rowsOf(found)),
      inputs(drawn, found.layout, graph, options.forAnyValues) {
    for (std::size_t id = 0; id < graph.size(); ++id) stated.push_back(id);
    if (!results.hasContent()) return;
    const algebra::Budget budget(algebra::mostSeconds / 2);
    for (const Topic* topic : topics()) topic->prepare(*this);
    if (options.fromFigure) inputs.readFigure(results);
    inputCount = graph.size();
    Division division = Division::of(document, results, inputs);
    elements = std::move(division.elements);
    if (options.elements != nullptr) elements = *options.elements;
    for (Element& element : elements) {
        if (element.method == Element::Method::Printed && !options.printed) element.method = Element::Method::Boundary;
    }
    tracing = std::move(division.tracing);
    if (results.area) workArea(*this);
    for (const Topic* topic : topics()) topic->work(*this);
    workSizing(*this);
    for (const auto& [id, word] : inputs.stated()) {
        stated.push_back(id);
        if (!word.name.empty()) explain(graph.reference(id), {word});
    }
    for (const std::size_t id : inputs.slopes()) explain(graph.reference(id), {words::slopeOfLine});
}

bool Worksheet::asks(std::string_view key) const {
    return options.find.empty() || std::ranges::count(options.find, key) > 0;
}

bool Worksheet::asksOnly(std::initializer_list<std::string_view> starts) const {
    return !options.find.empty() && std::ranges::all_of(options.find, [&](const std::string& key) {
        return std::ranges::any_of(starts, [&](std::string_view start) { return key.starts_with(start); });
    });
}

std::size_t Worksheet::add(Element element) {
    elements.push_back(std::move(element));
    return elements.size() - 1;
}

Label Worksheet::labelOf(std::size_t element, std::string symbol, Units units) const {
    return {std::move(symbol), units, elements[element].label, element};
}

void Worksheet::explain(const Expr& quantity, Note note) {
    if (quantity.isQuantity()) notes.emplace(quantity.id(), std::move(note));
}

void Worksheet::line(const Expr& quantity) {
    steps.push_back({Step::Kind::Line, {quantity.id()}});
}

std::size_t Worksheet::remark(Note note) {
    steps.push_back({.kind = Step::Kind::Remark, .note = std::move(note)});
    return steps.size() - 1;
}

void Worksheet::serve(std::size_t step, const std::vector<Expr>& quantities) {
    for (const Expr& quantity : quantities) {
        if (quantity.isQuantity()) steps[step].purposes.push_back(quantity.id());
    }
}

Expr Worksheet::state(const Value& value, const Label& label) {
    const Expr formula = inputs.formulaOf(value);
    const std::string symbol = label.symbolWith(label.index);
    const bool itself = formula.isQuantity() && (symbol == graph[formula].name || symbol == graph[formula].symbol());
    const Expr quantity = inputs.quantityOf(value, itself ? label.with("~same", label.units) : label);
    return itself ? formula : state(quantity);
}

Expr Worksheet::state(const Expr& quantity) {
    stated.push_back(quantity.id());
    return quantity;
}

Expr Worksheet::show(const Label& label, const Expr& formula) {
    return show(label, formula, formula.value());
}

Expr Worksheet::show(const Label& label, const std::optional<Expr>& formula, double value) {
    Expr quantity = formula ? graph.define(label, *formula) : graph.computed(label, value);
    line(quantity);
    return quantity;
}

Expr Worksheet::named(const Label& label, const Expr& formula) {
    return formula.is(0) || (formula.isQuantity() && graph[formula].label.hasSymbol()) ? formula : show(label, formula);
}

bool Worksheet::agrees(const Row& row, const Expr& formula) const {
    const double sign = row.declared->signIn(options.notation);
    if (unprinted.empty()) return row.agreesWith(formula.value() * sign);
    if (row.declared->sign == Sign::NeverNegative && !(formula.value() >= 0)) return false;
    const std::vector<double> exact = graph.valuesWith(unprinted);
    return row.agreesWith(sign * formula.evaluated([&](const Expr& leaf) { return exact[leaf.id()]; }));
}

Expr Worksheet::result(const std::string& key, const std::optional<Expr>& formula) {
    const Row* row = findRow(rows, key);
    if (row == nullptr) return formula.value_or(0);
    const bool holds = formula && (options.elements != nullptr || agrees(*row, *formula));
    if (formula && !holds) distrusted.emplace_back(key, formula->value());
    Expr quantity = graph.add({.kind = holds ? Quantity::Kind::Worked : Quantity::Kind::Computed,
                               .label = {symbolOf(key, options.notation), row->units()},
                               .formula = holds ? *formula : row->value * row->declared->signIn(options.notation) + 0.0,
                               .key = key,
                               .figures = holds ? 0 : row->figures});
    line(quantity);
    return quantity;
}

Expr Worksheet::adopt(const std::string& key, const Expr& quantity) {
    const Row* row = findRow(rows, key);
    if (row == nullptr || !quantity.isQuantity()) return result(key, quantity);
    const Quantity& known = graph[quantity];
    if (known.kind == Quantity::Kind::Given || known.isParameter || !known.key.empty() || !known.label.hasSymbol() ||
        !agrees(*row, quantity))
        return result(key, quantity);
    graph.setKey(quantity.id(), key, symbolOf(key, options.notation));
    return quantity;
}

Expr Worksheet::sum(const std::vector<Expr>& cells) {
    if (cells.size() == 1) return cells[0];
    Expr total;
    for (const Expr& cell : cells) total = total + cell;
    const Quantity& first = graph[cells[0]];
    const std::string stem = first.name.substr(0, first.name.rfind('_'));
    return graph.add({.kind = Quantity::Kind::Worked,
                      .label = {"~sum_" + stem, first.label.units},
                      .formula = total,
                      .isSum = true});
}

void Worksheet::table(const std::vector<std::size_t>& rowElements, std::vector<Step::Column> columns,
                      std::optional<Point> reference) {
    steps.push_back(
        {.kind = Step::Kind::Table, .elements = rowElements, .columns = std::move(columns), .reference = reference});
}

void Worksheet::figure(Step::Picture picture, std::vector<std::size_t> shown, const std::vector<Expr>& explained) {
    steps.push_back({.kind = Step::Kind::Figure, .elements = std::move(shown), .picture = picture});
    for (const Expr& quantity : explained) steps.back().quantities.push_back(quantity.id());
}

void Worksheet::figure(TopicWord word, const std::vector<Expr>& explained) {
    figure(Step::Picture::OfTopic, {}, explained);
    steps.back().word = word;
}

std::size_t Worksheet::mohrFigure(Step::Picture picture, const std::array<Expr, 3>& moments) {
    figure(picture, {});
    steps.back().moments = Inertia{moments[0].value(), moments[1].value(), productSign() * moments[2].value()};
    return steps.size() - 1;
}

}  // namespace gyradius
