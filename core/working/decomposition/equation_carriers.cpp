#include "core/working/decomposition/equation_carriers.h"

#include "core/algebra/algebra.h"

namespace gyradius {
namespace {

Expr inLowestTerms(const Expr& formula) {
    return formula.isNumber() || formula.isQuantity() ? formula : algebra::simplified(formula).value_or(formula);
}

/// In `frame`, the branch's variable is the first coordinate.
Carrier carrierOfBranch(const Branch& branch, const ExactFrame& frame, std::vector<ExactPoint>& ends) {
    const Expr variable = variableAlong(branch.variable, 0);
    const auto termsOf = [&](const Expr& polynomial) {
        std::vector<Expr> terms = coefficientsOf(polynomial, variable).value_or(std::vector<Expr>{});
        terms.resize(3);
        return terms;
    };
    if (branch.isStraight()) {
        const std::vector<Expr> line = termsOf(branch.graph);
        return {Carrier::Kind::Line, frame({0, inLowestTerms(line[0])}), frame.turn({1, inLowestTerms(line[1])})};
    }
    if (const std::optional<HalfEllipse> half = HalfEllipse::of(branch)) {
        const std::vector<Expr> radicand = termsOf(half->radicand);
        const Expr middle = inLowestTerms(-radicand[1] / (2 * radicand[2]));
        const Expr reach = inLowestTerms(squareRoot(-half->radicand.at(middle) / radicand[2]));
        const auto onLine = [&](const Expr& place) { return frame({place, inLowestTerms(half->line.at(place))}); };
        if (same(termsOf(half->line)[1], 0) && same(squared(half->factor) * radicand[2], -1))
            return {Carrier::Kind::Circle, onLine(middle), {}, reach};
        for (const double side : {-1, 1}) ends.push_back(onLine(inLowestTerms(middle + side * reach)));
    }
    return {.kind = Carrier::Kind::Graph, .frame = frame, .graph = branch.graph};
}

}  // namespace

std::vector<Carrier> carriersOfEquation(const Expr& equation, const ExactFrame& frame, std::vector<ExactPoint>& ends) {
    std::vector<Carrier> carriers;
    for (const Branch& branch : branchesOf(equation).value_or(std::vector<Branch>{})) {
        const ExactFrame own = branch.variable == Axis::X ? frame : frame * ExactFrame{{0, 1}, {1, 0}, {}};
        carriers.push_back(carrierOfBranch(branch, own, ends));
    }
    return carriers;
}

}  // namespace gyradius
