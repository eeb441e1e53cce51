#include "core/edits/document_edits.h"
#include "core/edits/values.h"
#include "core/formula/expr.h"
#include "core/formula/function.h"
#include "core/formula/reading.h"
#include "core/model/exercise.h"
#include "core/results/topic.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// One of those units, spelt so that no parameter's name can change its meaning.
std::string oneOf(Units held, units::System file) {
    std::string text;
    const auto add = [&](std::string_view name, int power) {
        if (power == 0) return;
        text += (text.empty() ? "(1 " : "*(1 ") + std::string(name) + ")" +
                (power == 1 ? "" : "^(" + std::to_string(power) + ")");
    };
    add(nameOf(file.force), held.ofFile.force);
    add(nameOf(file.length), held.ofFile.length);
    add("°", held.ofFile.angle);
    add("N", held.ofSi.force);
    add("m", held.ofSi.length);
    add("radian", held.ofSi.angle);
    add("second", held.dimension().time);
    return text.find('*') == std::string::npos ? text : "(" + text + ")";
}

/// Restates every value for a file in other units, in the shortest form that keeps its meaning.
class UnitChange {
public:
    UnitChange(Document& document, units::System system)
        : document_(document), before_(scopeOf(document)), after_(before_) {
        after_.unit = system.length;
        after_.force = system.force;
        // A plain parameter counts as a length unless an angle, a count or the like depends on it.
        const std::set<std::string> others =
            parametersUsed(document, [](const Meaning& meaning) { return meaning.units.ofFile.length != 1; });
        for (const std::string& name :
             parametersUsed(document, [](const Meaning& meaning) { return meaning.units.ofFile.length == 1; })) {
            if (!others.contains(name) && before_.names.contains(name)) unitsOfNames_[name] = units::length;
        }
        for (const auto& [name, measured] : before_.measured) {
            if (measured.isFixed() || !unitsOfNames_.contains(name)) unitsOfNames_[name] = measured.units;
        }
        for (const auto& [name, held] : unitsOfNames_) after_.names[name] = converted(before_.names[name], held);
    }

    void run() {
        const double factor = convertLength(1, before_.unit, after_.unit);
        if (factor != 1) {
            for (const Topic* topic : topics()) topic->spellOutLengths(document_);
            for (Part& part : document_.parts) {
                for (Edge& edge : part.edges) edge = transformed(edge, {{factor, 0}, {0, factor}, {}});
            }
            for (Dimension& dimension : document_.dimensions) dimension.offset *= factor;
            if (auto& underlay = document_.underlay)
                underlay = {underlay->image, underlay->at * factor, underlay->width * factor};
            document_.gridPitch = 0;
        }
        visitValues(document_, [&](Value& value, const Meaning& meaning) { restate(value, meaning); });
        for (Parameter& parameter : document_.parameters) restate(parameter.value, {unitsOf(parameter.name)});
        if (auto* exercise = document_.questions.find<Exercise>()) restate(*exercise);
        document_.unit = after_.unit;
        document_.forceUnit = after_.force;
        resolveNames(document_);
    }

private:
    Units unitsOf(std::string_view name) const {
        const auto found = unitsOfNames_.find(name);
        return found == unitsOfNames_.end() ? Units{} : found->second;
    }

    double converted(double value, Units held) const {
        const double next = convert(value, held, before_.unit, after_.unit) *
                            std::pow(newtonsIn(before_.force) / newtonsIn(after_.force), held.ofFile.force);
        return next == value ? value : tidy(next);
    }

    /// Whether the new formula gives what the old one did, also for other values of the parameters.
    bool agrees(const Value& old, const Value& restated, Units held) const {
        Scope before = before_;
        Scope after = after_;
        for (int trial = 0; trial < 2; ++trial) {
            const double wanted = converted(Function::of(old, before, {}, held)(0), held);
            if (!(std::abs(Function::of(restated, after, {}, held)(0) - wanted) <=
                  tolerances::formulaNoise * std::abs(wanted)))
                return false;
            double change = 1;
            for (auto& [name, value] : before.names) {
                change += 0.01;
                value = (value + 1) * change;
                after.names[name] = converted(value, unitsOf(name));
            }
        }
        return true;
    }

    /// Converts the bare numbers that are terms of the outermost sum: "a + 5" becomes "a + 0.5".
    Value withTermsConverted(Value value, Units held) const {
        const std::vector<Node>& nodes = value.formula()->nodes();
        std::set<std::size_t> terms;
        for (std::vector<int> open{static_cast<int>(nodes.size()) - 1}; !open.empty();) {
            const Node& node = nodes[open.back()];
            open.pop_back();
            if (node.op == Op::Number && !node.hasUnit()) terms.insert(node.begin);
            if (node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate) open.push_back(node.first);
            if (node.op == Op::Add || node.op == Op::Subtract) open.push_back(node.second);
        }
        rewrite(value, [&](const Node& node, const std::string& text) {
            return terms.contains(node.begin) ? numberText(converted(node.number, held)) : text;
        });
        return value;
    }

    /// Always right, if longer: the formula is worked in plain numbers of the old units, and then given those units.
    Value inOldUnits(const Value& value, const Meaning& meaning) const {
        const Formula formula = Reading::of(*value.formula(), before_, meaning.variables, meaning.units).formula;
        std::vector<std::string> leaves;
        std::vector<Expr> done;
        for (const Node& node : formula.nodes()) {
            const std::string name(formula.textOf(node));
            if (node.first >= 0) {
                done.push_back(Expr::of(node.op, done[node.first], node.second < 0 ? Expr() : done[node.second]));
            } else if (node.op == Op::Number) {
                done.emplace_back(node.hasUnit() ? tidy(units::times(node.number, formula.unitOf(node).size))
                                                 : node.number);
            } else {
                const std::string unit =
                    oneOf(isVariable(name, meaning) ? units::length : unitsOf(name), before_.system());
                done.push_back(Expr::quantity(leaves.size(), 1, 1));
                leaves.push_back(unit.empty() ? name : "(" + name + "/" + unit + ")");
            }
        }
        const auto written = [&](const Expr& side) {
            return side.written([&](std::size_t leaf) { return leaves[leaf]; });
        };
        const Node& root = formula.nodes().back();
        if (formula.isEquation()) return Value::parse(written(done[root.first]) + " = " + written(done[root.second]));
        const std::string unit = oneOf(meaning.units, before_.system());
        return Value::parse(unit.empty() ? written(done.back()) : "(" + written(done.back()) + ")*" + unit);
    }

    void restate(Exercise& exercise) const {
        for (Variation& variation : exercise.vary) {
            const Units held = unitsOf(variation.name);
            for (double* end : {&variation.from, &variation.to, &variation.step}) *end = converted(*end, held);
            for (double& each : variation.listed) each = converted(each, held);
        }
        for (Comparison& condition : exercise.require) {
            const bool ofLengths = std::ranges::any_of(unitsOfNames_, [&](const auto& each) {
                return each.second == units::length &&
                       (condition.left.uses(each.first) || condition.right.uses(each.first));
            });
            const Units held = commonUnits(condition.left, condition.right, before_).value_or(ofLengths ? 1 : 0);
            for (Value* side : {&condition.left, &condition.right}) restate(*side, {held});
        }
    }

    void restate(Value& value, Meaning meaning) const {
        if (meaning.isRelative && !carriesUnits(value, before_)) meaning.units = units::none;
        if (value.formula() == nullptr) {
            value = converted(value.number(), meaning.units);
            return;
        }
        // A formula of x could agree at any few places and differ at others.
        const bool varies = value.uses(meaning.variables[0]) || value.uses(meaning.variables[1]) || value.isEquation();
        if (varies && before_.unit == after_.unit && meaning.units.ofFile.force == 0) return;
        if (!varies) {
            std::vector candidates{value, withTermsConverted(value, meaning.units)};
            if (before_.unit == after_.unit) candidates.push_back(value.scaled(converted(1, meaning.units)));
            const auto fitting =
                std::ranges::find_if(candidates, [&](const Value& each) { return agrees(value, each, meaning.units); });
            if (fitting != candidates.end()) {
                value = *fitting;
                return;
            }
        }
        value = inOldUnits(value, meaning);
    }

    Document& document_;
    Scope before_;
    Scope after_;
    std::map<std::string, Units, std::less<>> unitsOfNames_;  ///< Of the parameters that are converted.
};

}  // namespace

void convertForceUnit(Document& document, ForceUnit unit) {
    if (unit != document.forceUnit) UnitChange(document, {document.unit, unit}).run();
}

void convertUnit(Document& document, Unit unit) {
    if (unit != document.unit) UnitChange(document, {unit, document.forceUnit}).run();
}

}  // namespace gyradius
