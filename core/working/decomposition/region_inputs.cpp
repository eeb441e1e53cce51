// What a region brings into the graph: its equations in the parameters, and the points at which they cross.

#include "core/algebra/algebra.h"
#include "core/shapes/enclosure.h"
#include "core/working/decomposition/inputs.h"
#include "core/working/decomposition/tracing.h"

namespace gyradius {
namespace {

/// A number of twelfths, or of twelfths of pi, that equals the value but for rounding.
std::optional<Expr> familiarNumber(double value) {
    constexpr double largestFamiliar = 100;  // Beyond it, rounding leaves room for a match by chance.
    for (const Expr& unit : {Expr(1), Expr::pi()}) {
        const Expr guess = std::round(12 * value / unit.value()) * unit / 12;
        if (std::abs(value) < largestFamiliar && !guess.is(0) && same(guess, value)) return guess;
    }
    return std::nullopt;
}

}  // namespace

void Inputs::addEquations(std::size_t part, const Label& label, ExactFigure& figure) {
    const PlacedPart& placed = layout_.parts[part];
    figure.variable = placed.figure.variable;
    std::vector<Branch> branches;
    for (const Value& equation : document_.parts[part].equations) {
        figure.equations.push_back(formulaOf(equation, {"x", "y"}, std::nullopt));
        std::ranges::copy(branchesOf(figure.equations.back()).value_or(std::vector<Branch>{}),
                          std::back_inserter(branches));
    }

    Tracing tracing(boundsOf(placed.outline));
    tracing.add({figure});
    int numerical = 0;
    for (const Point corner : placed.figure.enclosure->corners()) {
        // By hand, sin x = sin 2x is solved by trying familiar angles. Such a guess would not follow a parameter.
        if (!tracing.pointAt(corner) && std::ranges::none_of(figure.equations, hasQuantities)) {
            if (const std::optional<Expr> guess = familiarNumber(along(corner, figure.variable)))
                tracing.addLevel(figure.variable, *guess);
        }
        if (const std::optional<ExactPoint> exact = tracing.pointAt(corner)) {
            const auto shortest = [](const Expr& e) { return e.isNumber() ? e : algebra::simplified(e).value_or(e); };
            figure.crossings.push_back({shortest(exact->x), shortest(exact->y)});
            continue;
        }
        // No closed form gives it, as for cos x = x. The integrals can still be worked up to it.
        const std::string index = "P" + label.index + (label.index.empty() ? "" : ".") + std::to_string(++numerical);
        figure.crossings.push_back(
            {graph_.computed({"x_{#}", {1}, index}, corner.x), graph_.computed({"y_{#}", {1}, index}, corner.y)});
    }

    // Where a corner is a plain number, as (1, k) is, a parameter need not be a length to be a coordinate.
    const auto isLettered = [](const Expr& e) { return e.is(0) || hasQuantities(e); };
    for (const ExactPoint& corner : figure.crossings) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (isLettered(corner.x) && isLettered(corner.y)) lendUnits(corner[axis], {1});
        }
    }
    // The lines go first: once x = a has shown that a is a length, b(x/a)² shows that b is one.
    std::stable_partition(branches.begin(), branches.end(), std::mem_fn(&Branch::isStraight));
    for (const Branch& branch : branches) lendUnits(branch.graph, {1});
}

}  // namespace gyradius
