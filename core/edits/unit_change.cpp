#include "core/edits/document_edits.h"

#include "core/edits/values.h"
#include "core/model/exercise.h"
#include "core/results/topic.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

class UnitChange {
public:
    UnitChange(Document& document, Unit unit)
        : document_(document), before_(scopeOf(document)), after_(before_),
          factor_(convertLength(1, document.unit, unit)) {
        after_.unit = unit;
        before_.force = after_.force = document.forceUnit;
        // A parameter counts as a length unless an angle, a count or the like depends on it.
        const std::set<std::string> plain =
            parametersUsed(document, [](const Meaning& meaning) { return meaning.power == 0; });
        for (const std::string& name :
             parametersUsed(document, [](const Meaning& meaning) { return meaning.power == 1; })) {
            if (!plain.contains(name) && after_.names.contains(name)) lengths_.insert(name);
        }
        for (const std::string& name : lengths_) after_.names[name] = converted(before_.names[name]);
    }

    void run() {
        for (const Topic* topic : topics()) topic->spellOutLengths(document_);
        for (Part& part : document_.parts) {
            for (Edge& edge : part.edges) edge = transformed(edge, {{factor_, 0}, {0, factor_}, {}});
        }
        visitValues(document_, [&](Value& value, const Meaning& meaning) { restate(value, meaning); });
        for (Parameter& parameter : document_.parameters)
            restate(parameter.value, {lengths_.contains(parameter.name) ? 1 : 0});
        if (auto* exercise = document_.questions.find<Exercise>()) restate(*exercise);
        for (Dimension& dimension : document_.dimensions) dimension.offset *= factor_;
        if (auto& underlay = document_.underlay)
            underlay = {underlay->image, underlay->at * factor_, underlay->width * factor_};
        document_.gridPitch = 0;
        document_.unit = after_.unit;
    }

private:
    double converted(double length) const { return tidy(convertLength(length, before_.unit, after_.unit)); }

    /// Whether the new formula gives what the old one did, also for other values of the parameters.
    bool agrees(const Value& old, const Value& restated, int power) const {
        Scope before = before_;
        Scope after = after_;
        for (int trial = 0; trial < 2; ++trial) {
            const double wanted = Function::of(old, before, {})(0) * (power == 1 ? factor_ : 1);
            if (!(std::abs(Function::of(restated, after, {})(0) - wanted) <= 1e-13 * std::abs(wanted))) return false;
            double change = 1;
            for (auto& [name, value] : before.names) {
                change += 0.01;
                value = (value + 1) * change;
                after.names[name] = value * (lengths_.contains(name) ? factor_ : 1);
            }
        }
        return true;
    }

    /// Converts the bare numbers that are terms of the outermost sum: "a + 5" becomes "a + 0.5".
    Value withTermsConverted(Value value) const {
        const std::vector<Node>& nodes = value.formula()->nodes();
        std::set<std::size_t> terms;
        for (std::vector<int> open{static_cast<int>(nodes.size()) - 1}; !open.empty();) {
            const Node& node = nodes[open.back()];
            open.pop_back();
            if (node.op == Op::Number && !node.unit) terms.insert(node.begin);
            if (node.op == Op::Add || node.op == Op::Subtract || node.op == Op::Negate) open.push_back(node.first);
            if (node.op == Op::Add || node.op == Op::Subtract) open.push_back(node.second);
        }
        rewrite(value, [&](const Node& node, const std::string& text) {
            return terms.contains(node.begin) ? numberText(converted(node.number)) : text;
        });
        return value;
    }

    void restate(Exercise& exercise) const {
        for (Variation& variation : exercise.vary) {
            if (!lengths_.contains(variation.name)) continue;
            for (double* length : {&variation.from, &variation.to, &variation.step}) *length = converted(*length);
            for (double& length : variation.listed) length = converted(length);
        }
        for (Comparison& condition : exercise.require) {
            const bool ofLengths = std::ranges::any_of(lengths_, [&](const std::string& name) {
                return condition.left.uses(name) || condition.right.uses(name);
            });
            for (Value* side : {&condition.left, &condition.right}) restate(*side, {ofLengths ? 1 : 0});
        }
    }

    void restate(Value& value, const Meaning& meaning) const {
        if (value.formula() == nullptr) {
            if (meaning.power == 1) value = converted(value.number());
            return;
        }
        // A stress that carries its unit is the same stress in any other.
        if (meaning.power == 0 &&
            std::ranges::any_of(value.formula()->nodes(), [](const Node& node) { return node.lengthPower < 0; }))
            return;
        if (!value.uses(meaning.variables[0]) && !value.uses(meaning.variables[1])) {
            for (const Value& candidate : {value, withTermsConverted(value)}) {
                if (!agrees(value, candidate, meaning.power)) continue;
                value = candidate;
                return;
            }
        }
        // Always right, if longer: work the formula out in the old unit, then convert its result.
        const std::string oldUnit = "(1 " + std::string(nameOf(before_.unit)) + ")";
        rewrite(value, [&](const Node& node, const std::string& text) {
            const bool length =
                node.unit || (node.op == Op::Name && (lengths_.contains(text) || isVariable(text, meaning)));
            const std::string power = node.lengthPower == 1 ? "" : "^(" + std::to_string(node.lengthPower) + ")";
            return length && node.lengthPower != 0 ? "((" + text + ")/" + oldUnit + power + ")" : text;
        });
        if (meaning.power == 1) value = Value::parse("(" + value.text() + ")*" + oldUnit);
    }

    Document& document_;
    Scope before_;
    Scope after_;
    double factor_;
    std::set<std::string> lengths_;
};

}  // namespace

bool carriesForce(const Value& value, const Document& document) {
    std::vector<const Value*> reached{&value};
    for (std::size_t i = 0; i < reached.size(); ++i) {
        const Formula* formula = reached[i]->formula();
        if (formula == nullptr) continue;
        if (std::ranges::any_of(formula->nodes(), [](const Node& node) { return node.newtons != 0; })) return true;
        for (const Parameter& parameter : document.parameters) {
            if (reached[i]->uses(parameter.name) && std::ranges::count(reached, &parameter.value) == 0)
                reached.push_back(&parameter.value);
        }
    }
    return false;
}

void convertForceUnit(Document& document, ForceUnit unit) {
    for (const Topic* topic : topics()) {
        topic->visitValues(document, [&](Value& load, const Meaning& meaning) {
            if (meaning.ofForce && !carriesForce(load, document))
                load = load.scaled(newtonsIn(document.forceUnit) / newtonsIn(unit));
        });
    }
    document.forceUnit = unit;
}

void convertUnit(Document& document, Unit unit) {
    if (unit != document.unit) UnitChange(document, unit).run();
}

}  // namespace gyradius
