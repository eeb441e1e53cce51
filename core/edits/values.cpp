#include "core/edits/values.h"

#include "core/formula/reading.h"
#include "core/formula/unit_placing.h"
#include "core/model/layout.h"
#include "core/units/course_units.h"

namespace gyradius {

namespace {

/// Where a parameter can be read with two dimensions, takes the first with which all its uses come out right.
void chooseDimensions(Document& document, const Scope& names) {
    std::map<std::string, std::vector<units::Dimension>, std::less<>> open;
    for (Parameter& parameter : document.parameters) {
        parameter.wanted.reset();
        const Formula* formula = parameter.value.formula();
        if (formula != nullptr && !formula->units().empty() && possibleDimensions(*formula, names).size() > 1)
            open[parameter.name];
    }
    if (open.empty()) return;
    Scope scope;
    try {
        scope = scopeOf(document);
    } catch (const Refusal&) {
        return;  // Laying the document out reports it.
    }
    for (auto& [name, dimensions] : open)
        dimensions = possibleDimensions(*document.findParameter(name)->value.formula(), scope);
    std::set<std::string_view> used;
    const Visit narrow = [&](const Value& value, const Meaning& meaning) {
        for (const std::string_view name :
             value.formula() != nullptr ? value.formula()->names() : std::vector<std::string_view>{}) {
            const auto found = open.find(name);
            if (found == open.end()) continue;
            used.insert(found->first);
            Measured& measured = scope.measured[found->first];
            const Measured usual = measured;
            std::erase_if(found->second, [&](units::Dimension dimension) {
                measured = {dimension, true};
                const std::optional<units::Dimension> whole = dimensionWithLengths(*value.formula(), scope);
                return !whole || !(units::standingFor({*whole}, meaning.units.dimension()) ||
                                   (*whole == units::none && meaning.units == angleUnits && dimension == units::none));
            });
            measured = usual;
        }
    };
    visitValues(document, narrow);
    // Most other parameters are lengths. A wrong guess leaves no choice, and then the usual reading holds.
    for (Parameter& parameter : document.parameters) narrow(parameter.value, {});
    for (const auto& [name, dimensions] : open) {
        if (used.contains(name) && !dimensions.empty()) document.findParameter(name)->wanted = dimensions.front();
    }
}

}  // namespace

void refuseNewMisfits(const Document& document, const Document& before, const Scope& scopeBefore) {
    const std::vector<Diagnostic> misfits = UnitSurvey::of(document, scopeOf(document)).misfits;
    if (misfits.empty()) return;
    const std::vector<Diagnostic> old = UnitSurvey::of(before, scopeBefore).misfits;
    // One that came with the file stays a warning, also in a copy of its part.
    const auto isOld = [&](const Diagnostic& misfit) {
        return std::ranges::count(old, misfit.args, &Diagnostic::args) > 0;
    };
    const auto fresh = std::ranges::find_if_not(misfits, isOld);
    if (fresh != misfits.end()) throw Refusal(*fresh);
}

Value keepingUnitOf(const Parameter& parameter, double number, const Scope& scope) {
    const auto found = scope.measured.find(parameter.name);
    if (found == scope.measured.end() || !found->second.isFixed()) return number;
    const Units held = found->second.units;
    const units::NamedUnit unit = Reading::of(*parameter.value.formula(), scope, {}, held)
                                      .typedUnit()
                                      .value_or(units::heldIn(held, scope.system()));
    // A size of the section is in the drawing's unit. A span in metres or feet stays in those.
    const bool isSpan = held == units::length && units::times(1, unit.size / units::sizeOf(scope.unit)) > 10 &&
                        (unit.name == nameOf(Unit::Metre) || unit.name == nameOf(Unit::Foot));
    if (held.dimension().isPowerOfLength() && !isSpan) return number;
    return typedIn(unit, units::CourseUnits{scope.system()}.valueIn(unit, number, held), scope);
}

void resolveNames(Document& document) {
    Scope scope;
    for (const Parameter& parameter : document.parameters) scope.names.emplace(parameter.name, 0);
    visitFormulas(document, [&](Value& value, const Meaning& meaning) { value.resolve(scope, meaning.variables); });
    for (Parameter& parameter : document.parameters) parameter.value.resolve(scope, {});
    chooseDimensions(document, scope);
}

Value opposite(const Value& value) {
    const std::string text = value.text();
    if (value.formula() == nullptr || !text.starts_with('-')) return value.scaled(-1);
    const Value rest = Value::parse(text.substr(1));
    return rest.scaled(-1).text() == text ? rest : value.scaled(-1);
}

bool isVariable(std::string_view name, const Meaning& meaning) {
    return name == meaning.variables[0] || name == meaning.variables[1];
}

void rewrite(Value& value, const std::function<std::string(const Node&, std::string)>& replace) {
    if (const Formula* formula = value.formula())
        value = Value::parse(
            formula->rewritten([&](const Node& node) { return replace(node, std::string(formula->textOf(node))); }));
}

std::set<std::string> parametersUsed(Document& document, const std::function<bool(const Meaning&)>& test) {
    resolveNames(document);
    std::set<std::string> used;
    std::vector<std::string> waiting;
    const Visit note = [&](const Value& value, const Meaning& meaning) {
        if (value.formula() == nullptr) return;
        for (const std::string_view name : value.formula()->names()) {
            if (!isVariable(name, meaning) && used.emplace(name).second) waiting.emplace_back(name);
        }
    };
    visitValues(document, [&](Value& value, const Meaning& meaning) {
        if (test(meaning)) note(value, meaning);
    });
    while (!waiting.empty()) {
        Parameter* parameter = document.findParameter(waiting.back());
        waiting.pop_back();
        if (parameter != nullptr) note(parameter->value, {});
    }
    return used;
}

}  // namespace gyradius
