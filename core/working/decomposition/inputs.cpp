#include "core/working/decomposition/inputs.h"

#include "core/formula/reading.h"
#include "core/support/number_text.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius {
namespace {

/// 1/3, and not 0.3333.
Expr timesRate(const Expr& term, double rate) {
    constexpr double largestDenominator = 120;
    constexpr double solverNoise = 1e-7;  // The rates come from a linear solve.
    double parts = 1;
    while (parts < largestDenominator && std::abs(rate * parts - std::round(rate * parts)) > solverNoise) ++parts;
    return std::round(rate * parts) * term / parts;
}

/// As 11.2*10^6 psi, which only spells a number.
bool isPowerOfTenTimesNumber(const Formula& formula) {
    const std::vector<Node>& nodes = formula.nodes();
    const auto isPowerOfTen = [&](const Node& node) { return node.op == Op::Power && nodes[node.first].number == 10; };
    const auto isPlain = [&](const Node& node) {
        return node.op == Op::Number || node.op == Op::Multiply || node.op == Op::Negate || isPowerOfTen(node);
    };
    const auto isDigits = [](const Node& node) { return node.op == Op::Number && node.role == Node::Role::Written; };
    return std::ranges::any_of(nodes, isPowerOfTen) && std::ranges::all_of(nodes, isPlain) &&
           std::ranges::count_if(nodes, isDigits) <= 3;
}

/// The power of length that a formula has, unless that hangs on a parameter which has no unit yet.
std::optional<double> lengthPowerIn(const Expr& formula, const Graph& graph) {
    if (formula.isQuantity()) {
        const Units units = graph[formula].label.units;
        const int power = units.ofFile.length;
        return power > 0 && units == Units{power} ? std::optional<double>(power) : std::nullopt;
    }
    if (formula.kind() == Expr::Kind::Conversion) return std::nullopt;
    if (formula.kind() != Expr::Kind::Operation) return formula.kind() == Expr::Kind::Variable ? 1 : 0;
    const std::optional<double> first = lengthPowerIn(formula.first(), graph);
    const std::optional<double> second = formula.isBinary() ? lengthPowerIn(formula.second(), graph) : 0;
    switch (formula.op()) {
    case Op::Add:
    case Op::Subtract:
    case Op::Min:
    case Op::Max: return first == second ? first : std::nullopt;
    case Op::Multiply: return first && second ? std::optional(*first + *second) : std::nullopt;
    case Op::Divide: return first && second ? std::optional(*first - *second) : std::nullopt;
    case Op::Power: return first ? std::optional(*first * formula.second().value()) : std::nullopt;
    case Op::Sqrt: return first ? std::optional(*first / 2) : std::nullopt;
    case Op::Negate:
    case Op::Abs: return first;
    default: return 0;
    }
}

}  // namespace

std::string symbolOfKey(std::string_view key) {
    if (key == "slope") return "\\mu _{#}";
    if (key == "angle") return "\\gamma _{#}";
    if (key == "from" || key == "to") return "~" + std::string(key);
    return std::string(key.substr(0, 1)) + "_{" + (key.size() > 1 ? std::string(key.substr(1)) + "," : "") + "#}";
}

Inputs::Inputs(const Document& document, const Layout& layout, Graph& graph, bool forAnyValues)
    : document_(document), layout_(layout), graph_(graph), scope_(layout.scope), forAnyValues_(forAnyValues),
      forms_(LinearForms::of(document, layout)) {

    addParameters(forAnyValues);
}

void Inputs::addParameters(bool forAnyValues) {
    std::map<std::string_view, const Parameter*> byName;
    for (const Parameter& parameter : document_.parameters) {
        byName[parameter.name] = &parameter;
        graph_.reserve(parameter.name);
    }
    for (const Parameter& first : document_.parameters) {
        for (std::vector waiting{&first}; !waiting.empty();) {
            const auto& [name, value, dimension] = *waiting.back();
            const std::size_t before = waiting.size();
            for (const std::string_view used :
                 value.formula() != nullptr ? value.formula()->names() : std::vector<std::string_view>{}) {
                if (!parameters_.contains(used) && byName.contains(used)) waiting.push_back(byName[used]);
            }
            if (waiting.size() > before) continue;
            waiting.pop_back();
            if (parameters_.contains(name)) continue;
            const Wanted wanted = dimension ? Wanted(*dimension) : std::nullopt;
            Quantity quantity =
                asTyped({Quantity::Kind::Worked, {math::name(name)}, formulaOf(value, {}, wanted), name, {}, true},
                        value, wanted);
            if (const auto known = scope_.measured.find(name);
                known != scope_.measured.end() && known->second.isFixed())
                quantity.label.units = known->second.units;
            if (value.formula() == nullptr) {
                // Each by another share, and too little to change how the parts lie.
                constexpr double share = 1e-4;
                const double nudge = forAnyValues ? share * (1.5 + std::sin(static_cast<double>(graph_.size()))) : 0;
                quantity.kind = Quantity::Kind::Given;
                quantity.formula =
                    Expr::quantity(graph_.size(), value.number(), value.is(0) ? nudge : value.number() * (1 + nudge));
            }
            parameters_[name] = graph_.add(std::move(quantity));
        }
    }
}

Quantity Inputs::asTyped(Quantity quantity, const Value& value, const Wanted& wanted) const {
    if (value.formula() == nullptr || !needsReading(*value.formula(), scope_, {})) return quantity;
    const Reading reading = Reading::of(*value.formula(), scope_, {}, wanted);
    const Formula& formula = reading.formula;
    quantity.typedUnit = reading.typedUnit();
    // A length within a formula is simply converted: a + 1 in is worked as a + 25.4.
    quantity.isAsTyped =
        quantity.typedUnit || std::ranges::any_of(formula.nodes(), [&](const Node& node) {
            return node.hasUnit() && node.role != Node::Role::Conversion &&
                   (node.role != Node::Role::Written || formula.unitOf(node).size.dimension != units::length);
        });
    const bool single =
        std::ranges::count_if(formula.nodes(), [](const Node& node) { return node.end > node.begin; }) == 1;
    if (quantity.isAsTyped && !single && !isPowerOfTenTimesNumber(formula))
        quantity.definition = math::typeset(formula);
    return quantity;
}

Expr Inputs::formulaOf(const Value& value, const Variables& variables, const Wanted& wanted) {
    if (value.formula() == nullptr) return value.number();
    return Expr::of(Reading::of(*value.formula(), scope_, variables, wanted).formula, scope_,
                    [&](std::string_view name) {
                        const bool variable = name == variables[0] || name == variables[1];
                        return variable ? Expr::variable(std::string(name), 0) : parameters_.at(std::string(name));
                    });
}

void Inputs::lendUnits(const Expr& formula, Units units, double surplus) {
    if (formula.isQuantity()) {
        const Quantity& quantity = graph_[formula];
        if (!quantity.isParameter || quantity.label.units != Units{} || units == Units{} || surplus != 0) return;
        graph_.setUnits(formula.id(), units);
        if (quantity.kind == Quantity::Kind::Worked) lendUnits(quantity.formula, units);
    } else if (formula.is(Op::Add) || formula.is(Op::Subtract) || formula.is(Op::Negate)) {
        lendUnits(formula.first(), units, surplus);
        lendUnits(formula.second(), units, surplus);
    } else if (formula.is(Op::Multiply) || formula.is(Op::Divide)) {
        const std::optional<double> first = lengthPowerIn(formula.first(), graph_);
        const std::optional<double> second = lengthPowerIn(formula.second(), graph_);
        if (second) lendUnits(formula.first(), units, surplus + (formula.is(Op::Divide) ? *second : -*second));
        else if (first && formula.is(Op::Multiply)) lendUnits(formula.second(), units, surplus - *first);
        else if (first && units == Units{1}) lendUnits(formula.second(), units, *first - 2 - surplus);
    }
}

Expr Inputs::quantityOf(const Value& value, const Label& label) {
    const Expr formula = formulaOf(value, {}, label.units);
    Quantity quantity = asTyped({formula.isNumber() ? Quantity::Kind::Given : Quantity::Kind::Worked, label, formula},
                                value, label.units);
    if (!quantity.isAsTyped) lendUnits(formula, label.units);
    return graph_.add(std::move(quantity));
}

Expr Inputs::storedFormula(const Number& number, double value, Units units) {
    const Part& owner = *document_.find(number.part);
    const bool attached = number.kind == Number::Kind::Place && owner.attachments[number.index];
    const Value* typed = attached ? nullptr : number.in(owner);
    Expr formula = value;
    if (typed != nullptr && typed->formula() != nullptr) {
        formula = formulaOf(*typed, {}, units);
    } else if (const auto found = forms_.shares.find({owner.id, number.kind, number.index});
               found != forms_.shares.end()) {
        Expr sum;
        for (const auto& [source, rate] : found->second) sum = sum + timesRate(formulaOf(*source), rate);
        formula = collected(sum + tidy(value - sum.value(), 10 * std::max(std::abs(value), std::abs(sum.value()))));
    }
    // What the sketch solves on opening may differ from what was typed.
    if (std::abs(formula.value() - value) > tolerances::sameValue * std::abs(value) + tolerances::roundingNoise)
        return value;
    lendUnits(formula, units);
    return formula.isNumber() ? value : formula;
}

Expr Inputs::numberOf(const Number& number, double value, const Label& label, const std::optional<Expr>& read) {
    const Part& owner = *document_.find(number.part);
    const Value* typed =
        number.kind == Number::Kind::Place && owner.attachments[number.index] ? nullptr : number.in(owner);
    Expr formula = storedFormula(number, value, label.units);
    if (read && (typed == nullptr || typed->formula() == nullptr) && mayStandFor(*read, formula)) {
        const Expr& size = read->is(Op::Negate) ? read->first() : *read;
        const bool isDimension =
            size.isQuantity() && graph_[size].kind == Quantity::Kind::Given && !graph_[size].label.hasSymbol();
        formula = isDimension ? value : *read;
    }
    if (formula.is(0) || formula.isQuantity() || (!formula.isNumber() && !label.hasSymbol())) return formula;
    const Quantity plain{formula.isNumber() ? Quantity::Kind::Given : Quantity::Kind::Worked, label, formula};
    const Expr quantity = graph_.add(typed != nullptr ? asTyped(plain, *typed, label.units) : plain);
    if (label.hasSymbol()) numbers_[document_.indexOf(owner.id)].push_back(quantity.id());
    return quantity;
}

}  // namespace gyradius
