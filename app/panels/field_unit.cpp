#include "app/panels/field_unit.h"

#include "core/formula/reading.h"
#include "core/support/number_text.h"

namespace gyradius {

units::NamedUnit FieldUnit::unitFor(const Value& value, const Results& results) const {
    if (!wanted) return {};
    if (name != nullptr) {
        const units::WrittenUnit written = units::parseUnit(name).value_or(units::WrittenUnit{});
        return static_cast<const units::NamedUnit&>(written);
    }
    const bool plainFormula = value.formula() != nullptr && !carriesUnits(value, results.layout.scope);
    return plainFormula ? units::heldIn(*wanted, results.course.file) : results.course.forField(*wanted);
}

QString FieldUnit::textOf(const Value& value, const Results& results) const {
    if (value.formula() != nullptr || !wanted || keepsUnit) return editText(value);
    return editText(results.course.valueIn(unitFor(value, results), value.number(), *wanted));
}

Value FieldUnit::valueFor(const Value& typed, const Value& old, const Document& document,
                          const Results& results) const {
    const units::NamedUnit unit = unitFor(old, results);
    if (!wanted || unit.name.empty()) return typed;
    // 1 kN/m is 1 N/mm, but without its unit a span's only load would no longer say that it is in kilonewtons.
    const bool namesForce = wanted->isOfSpan && wanted->ofFile.force != 0 && typed.formula() == nullptr &&
                            results.course.force != document.forceUnit;
    if (!keepsUnit && !namesForce && results.course.valueIn(unit, 1, *wanted) == 1) return typed;
    const Scope scope = scopeOf(document);
    const Value named = typedIn(unit, typed, scope);
    // The course's units follow what is typed, so a number in another unit of force than the file's has to say so.
    const bool plain = typed.formula() == nullptr && !keepsUnit && results.course.force == document.forceUnit;
    return plain ? tidy(named.in(scope, wanted)) : named;
}

bool FieldUnit::hasOwnUnit(const QString& text, const Results& results) {
    try {
        return !text.isEmpty() &&
               carriesUnits(Value::parse(withDecimalPoints(text.section('=', -1).toStdString())), results.layout.scope);
    } catch (const Refusal&) {
        return false;
    }
}

QString FieldUnit::understood(const QString& text, const Results& results, const units::NamedUnit& unit) const {
    const Scope& scope = results.layout.scope;
    try {
        Value value = Value::parse(withDecimalPoints(text.section('=', -1).toStdString()));
        if (value.formula() == nullptr) return {};
        if (wanted && results.course.valueIn(unit, 1, *wanted) != 1) value = typedIn(unit, value, scope);
        const Reading reading = Reading::of(*value.formula(), scope, {}, wanted);
        if (reading.misfit) return {};
        const bool measured = wanted ? !unit.name.empty() || reading.found.hasUnits : reading.found.isFixed();
        const Units held = measured ? reading.units : Units{};
        const double number = value.in(scope, wanted);
        units::Amount amount = typedAmount(value, scope, wanted, results.course);
        // A length, a mass or a lone quantity is given in the field's unit, so that a wrong unit stands out.
        const bool lone =
            std::ranges::count_if(reading.formula.nodes(), [](const Node& node) { return node.end > node.begin; }) == 1;
        if (!measured || lone || held.dimension().isPowerOfLength()) {
            amount.unit = wanted && measured && !unit.name.empty() ? unit : results.course.forField(held);
            amount.value = results.course.valueIn(amount.unit, number, held);
        }
        const std::optional<units::NamedUnit> typed = reading.typedUnit();
        const bool decimal =
            readNumber(text.trimmed().section(' ', 0, 0).toStdString()).has_value() && text.count(' ') == 1;
        if (lone && decimal && typed && typed->name == amount.unit.name) return {};
        return "= " + withUnit(formatLength(amount.value), unitText(amount.unit.name));
    } catch (const Refusal&) {
        return {};
    }
}

}  // namespace gyradius
