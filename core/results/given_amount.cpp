#include "core/results/given_amount.h"

#include "core/formula/reading.h"
#include "core/results/topic.h"
#include "core/support/rounding.h"

namespace gyradius {

units::NamedUnit unitOfPlainGiven(const units::CourseUnits& course, Units held, double value) {
    constexpr int typedFigures = 7;
    units::NamedUnit usual = held.dimension().hasMass() ? course.forField(held) : course.forResult(held, value);
    const units::NamedUnit working = course.forWorking(held);
    const auto isShortIn = [&](const units::NamedUnit& unit) {
        return isShortDecimal(course.valueIn(unit, value, held), typedFigures);
    };
    return isShortIn(usual) || !isShortIn(working) ? usual : working;
}

units::Amount givenAmount(const Document& document, const Results& results, double value, Units held) {
    const Scope& scope = results.layout.scope;
    std::optional<units::NamedUnit> typed;
    const auto inspect = [&](const Value& each) {
        if (typed || each.formula() == nullptr) return;
        try {
            const Reading reading = Reading::of(*each.formula(), scope, {}, held);
            if (!reading.misfit &&
                std::abs(std::abs(each.in(scope, held)) - std::abs(value)) <= tolerances::sameValue * std::abs(value))
                typed = reading.typedUnit();
        } catch (const Refusal&) {
            return;  // It is of another kind.
        }
    };
    Document asked{.questions = document.questions};
    for (const Topic* topic : topics()) {
        topic->visitValues(asked, [&](Value& each, const Meaning& meaning) {
            if (meaning.units.dimension() == held.dimension()) inspect(each);
        });
    }
    for (const Parameter& parameter : document.parameters) inspect(parameter.value);
    units::NamedUnit unit = typed.value_or(unitOfPlainGiven(results.course, held, value));
    return {results.course.valueIn(unit, value, held), std::move(unit)};
}

}  // namespace gyradius
