// Sensitivity analysis. One Newton step with a residual in a single equation gives the derivative of every unknown by
// that equation's goal. Where only linear equations take part, those derivatives are the exact coefficients.

#include "core/sketch/solver/linear_forms.h"

#include "core/sketch/solver/options.h"
#include "core/sketch/solver/soft_constraints.h"
#include "core/support/progress.h"

#include <set>

namespace gyradius {
namespace {

/// Each source costs one elimination of all the equations.
constexpr std::size_t mostEliminatedRows = 200'000;

/// Halves and quarters are all that a linear equation has. Elimination also gives thirds, fifths and eighths.
constexpr double entryDenominator = 4;
constexpr double stepDenominator = 120;

bool isFraction(double rate, double parts) {
    return std::abs(rate * parts - std::round(rate * parts)) < solverOptions.negligibleEntry;
}

bool isLengthOf(const Part& part, const Number& number) {
    if (number.kind == Number::Kind::Key) return part.shape->keys[number.index].isLength();
    return number.kind != Number::Kind::Rotation && number.kind != Number::Kind::Bulge;
}

/// The formula that sets its goal, if one does.
const Value* formulaBehind(const Equation& equation, const Document& document) {
    const std::size_t index = equation.source.index;
    const Value* value = nullptr;
    if (equation.source.kind == Source::Kind::Dimension) {
        if (const auto& given = document.dimensions[index].value) value = &*given;
    } else if (equation.source.kind == Source::Kind::Attachment) {
        if (const auto& attachment = document.parts[index / 2].attachments[index % 2]) value = &attachment->offset;
    } else if (equation.form == Equation::Form::Number) {
        const Part& part = *document.find(equation.number.part);
        if (isLengthOf(part, equation.number)) value = equation.number.in(part);
    }
    return value != nullptr && value->formula() != nullptr && !equation.isAngular() ? value : nullptr;
}

/// The step of every unknown as one goal grows by `residual`. Empty if that moves anything along a curve.
std::vector<double> stepFor(Unknowns& unknowns, const Equations& equations, std::size_t moved, double residual) {
    Echelon echelon(unknowns.readiness());
    std::vector<int> curved;
    for (std::size_t i = 0; i < equations.size(); ++i) {
        const JacobianRow row = unknowns.jacobianRowOf(equations[i]);
        if (!echelon.add(row, i == moved ? residual : 0) ||
            std::ranges::all_of(row, [](const auto& rate) { return isFraction(rate.second, entryDenominator); }))
            continue;
        for (const auto& [unknown, rate] : row) {
            if (!equations[i].soft) curved.push_back(unknown);
        }
    }
    std::vector<double> step(unknowns.size());
    echelon.complete(step);
    const bool linear =
        std::ranges::all_of(curved, [&](int unknown) { return std::abs(step[unknown]) < solverOptions.simpleEntry; }) &&
        std::ranges::all_of(step, [](double rate) { return isFraction(rate, stepDenominator); });
    return linear ? step : std::vector<double>{};
}

}  // namespace

LinearForms LinearForms::of(const Document& document, const Layout& layout) {
    LinearForms forms;
    if (document.parameters.empty()) return forms;
    const Equations sketch = System(document, layout).all();
    std::set<PartId> parts;
    for (const Equation& equation : sketch) {
        for (const PartId id : equation.parts()) parts.insert(id);
    }
    Equations equations;
    for (const PartId id : parts) {
        const Part& part = *document.find(id);
        for (const Number& number : numbersOf(part)) {
            if (const Value* value = number.in(part); value != nullptr && value->formula() != nullptr)
                equations.push_back(Equation::of(number, value->in(layout.scope)));
        }
    }
    equations.insert(equations.end(), sketch.begin(), sketch.end());
    Unknowns unknowns(document, layout, Unknowns::Reach::All, sketch);
    for (std::size_t i = 0, rows = 0; i < equations.size() && rows < mostEliminatedRows; ++i) {
        const Value* source = formulaBehind(equations[i], document);
        if (source == nullptr) continue;
        checkCancelled();
        Equations all = equations;
        for (const Equation& constraint :
             softConstraintsOf(layout, {parts.begin(), parts.end()}, {equations[i]}, false))
            all.push_back(constraint);
        rows += all.size();
        const double value = source->in(layout.scope);
        const std::vector<double> step = stepFor(unknowns, all, i, value == 0 ? 1 : equations[i].goal / value);
        for (std::size_t unknown = 0; unknown < step.size(); ++unknown) {
            const Number& number = unknowns.numberOf(unknown);
            if (std::abs(step[unknown]) > solverOptions.simpleEntry && isLengthOf(*document.find(number.part), number))
                forms.shares[{number.part, number.kind, number.index}].push_back({source, step[unknown]});
        }
    }
    return forms;
}

}  // namespace gyradius
