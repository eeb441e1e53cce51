#include "core/model/typed_curves.h"

#include "core/formula/reading.h"
#include "core/shapes/plot.h"
#include "core/support/input_limits.h"

namespace gyradius {
namespace {

Reading readingOfCurve(const Value& equation, const Scope& scope) {
    return Reading::of(*equation.formula(), scope, {"x", "y"}, std::nullopt);
}

/// The left side of an equation minus its right, with the parameters put in.
Expr differenceOfSides(const Formula& equation, const Scope& scope) {
    return Expr::of(equation, scope, [&](std::string_view name) {
        if (name == "x" || name == "y") return Expr::variable(std::string(name), 0);
        if (const auto known = scope.names.find(name); known != scope.names.end()) return Expr(known->second);
        // As a function, the side that has the name refuses it in the usual words: as log in log(x), or as k in kx.
        const std::string& text = equation.text();
        for (const std::string& side : {text.substr(0, text.find('=')), text.substr(text.find('=') + 1)})
            Function::of(Value::parse(side), scope, {"x", "y"}, std::nullopt);
        refuse(Code::UnknownName, {std::string(name)});
    });
}

/// A place in the range at which the branch lies between the two graphs, or at an end on the second but not the first.
std::optional<double> boundingPlaceOf(const Branch& branch, const Function& kept, const Function& other, double from,
                                      double to) {
    constexpr int steps = 256;
    /// Relative to the figure. It is loose, since a square root is known to half its digits where its domain ends.
    constexpr double sameHeight = 1e-6;
    for (int i = 0; i <= steps; ++i) {
        const double t = from + (to - from) * i / steps;
        const double height = heightOf(branch, t);
        const auto [low, high] = std::minmax({kept(t), other(t)});
        const double slack = sameHeight * std::max(std::abs(to - from), high - low);
        if (height > low + slack && height < high - slack) return t;
        if ((i == 0 || i == steps) && std::abs(height - other(t)) <= slack && high - low > 2 * slack) return t;
    }
    return std::nullopt;
}

}  // namespace

void addCurve(CurveSet& curves, const Value& equation, const Scope& scope) {
    if (curves.formulas.size() == limits::regionCurves)
        refuse(Code::TooManyCurves, {std::to_string(limits::regionCurves)});
    if (!equation.isEquation()) refuse(Code::NotACurve, {equation.text()});
    const Expr formula = differenceOfSides(readingOfCurve(equation, scope).usable(), scope);
    if (!formula.holds(variableAlong(Axis::X, 0)) && !formula.holds(variableAlong(Axis::Y, 0)))
        refuse(Code::NotACurve, {equation.text()});
    if (hasUndefinedPart(formula)) refuse(Code::NotFinite, {equation.text()});
    if (!curves.add(formula)) refuse(Code::CannotSolveCurve, {equation.text()});
}

void enclose(Figure& figure, const Part& part, const Scope& scope) {
    CurveSet curves;
    for (const Value& equation : part.equations) forKey("curves", [&] { addCurve(curves, equation, scope); });
    const Point inside = forKey("inside", [&] { return part.inside.in(scope); });
    figure.enclosure = std::make_shared<Enclosure>(Enclosure::of(std::move(curves), inside));
    figure.variable = figure.enclosure->stripAxis();
}

std::optional<Diagnostic> leftOutBranchOf(const Part& part, const PlacedPart& placed, const Scope& scope) {
    const Figure& figure = placed.figure;
    for (std::size_t i = 0; i < 2 && figure.graphs.size() == 2; ++i) {
        const auto typed = part.keys.find(part.shape->keys[i].name);
        if (typed == part.keys.end() || !typed->second.isEquation()) continue;
        const auto branches =
            branchesOver(differenceOfSides(readingOfCurve(typed->second, scope).formula, scope), figure.variable);
        for (const Branch& branch : branches.value_or(std::vector<Branch>{})) {
            const std::optional<double> place =
                branch.variable == figure.variable
                    ? boundingPlaceOf(branch, figure.graphs[i], figure.graphs[1 - i], figure["from"], figure["to"])
                    : std::nullopt;
            if (!place) continue;
            const Point own =
                unitAlong(figure.variable) * *place + unitAlong(across(figure.variable)) * heightOf(branch, *place);
            return Diagnostic{.code = Code::DoubtBranch, .args = {typed->second.text()}, .where = placed.frame(own)};
        }
    }
    return std::nullopt;
}

}  // namespace gyradius
