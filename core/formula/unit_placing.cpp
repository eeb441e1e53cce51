// One pass up the tree finds the dimension of each node. One pass down finds the dimension that is wanted of it.
#include "core/formula/unit_placing.h"

#include "core/formula/function.h"
#include "core/geometry/tolerances.h"

#include <algorithm>
#include <cmath>

namespace gyradius {
namespace {

using MaybeDimension = std::optional<units::Dimension>;

/// The dimension of a node, in two ways of counting the plain parameters.
struct Counted {
    MaybeDimension asLengths = units::none;
    MaybeDimension asNumbers = units::none;
    bool hasUnits = false;
    bool hasPlainNames = false;
    bool hasQuotientUnit = false;
    bool hasTypedUnit = false;

    bool isNumber() const { return !hasUnits && !hasPlainNames; }
};

bool isSumLike(Op op) {
    return op == Op::Add || op == Op::Subtract || op == Op::Min || op == Op::Max;
}

MaybeDimension productOf(MaybeDimension a, MaybeDimension b, int powerOfB) {
    return a && b ? raisedDimension(*a * units::raised(*b, powerOfB), 1) : std::nullopt;
}

MaybeDimension powerOf(MaybeDimension a, double exponent) {
    return a ? raisedDimension(*a, exponent) : std::nullopt;
}

bool standsFor(MaybeDimension found, MaybeDimension wanted) {
    return found && wanted && units::standingFor({*found}, *wanted);
}

class UnitPlacing {
public:
    UnitPlacing(const Formula& formula, const Scope& scope)
        : formula_(formula), nodes_(formula.nodes()), constants_(constantsOf(formula)) {
        for (const Node& node : nodes_) counted_.push_back(node.first < 0 ? ofLeaf(node, scope) : ofOperation(node));
    }

    const Counted& root() const { return counted_.back(); }

    Formula placed(MaybeDimension wanted) {
        wants_.resize(nodes_.size());
        wants_.back() = {!wanted && !formula_.isEquation() && root().asLengths == units::length ? units::length
                                                                                                : wanted};
        std::vector<Node> nodes = nodes_;
        for (std::size_t i = nodes_.size(); i-- > 0;) {
            const Node& node = nodes_[i];
            if (node.first < 0) continue;
            if (!endsInLoneUnit(node)) {
                handDown(node, wants_[i]);
            } else if (belongsToDivisor(i)) {
                // In the list, "a b / unit *" becomes "a b unit * /".
                const Node& quotient = nodes_[node.first];
                nodes[i - 2] = nodes_[i - 1];
                nodes[i - 2].role = Node::Role::Alone;
                nodes[i - 1] = {Op::Multiply, quotient.second, node.first};
                nodes[i] = {Op::Divide, quotient.first, node.second};
                wants_[node.first] = {counted_[node.first].asLengths};
            } else {
                nodes[node.second].role = Node::Role::Alone;
                if (onlyNames(i)) nodes[node.second].unit = -1;
                wants_[node.first] = {onlyNames(i)
                                          ? counted_[node.second].asLengths
                                          : productOf(wants_[i].dimension, counted_[node.second].asLengths, -1)};
            }
        }
        return formula_.with(std::move(nodes), formula_.units());
    }

private:
    struct Want {
        MaybeDimension dimension{};
        bool isFactor = false;    ///< The node is one of several factors.
        bool mayBeRatio = false;  ///< A plain number beside it can supply the dimension, as in 10*(1 + x/4 in).
    };

    bool endsInLoneUnit(const Node& node) const {
        return node.op == Op::Multiply && nodes_[node.second].role != Node::Role::Written;
    }

    Counted ofLeaf(const Node& node, const Scope& scope) const {
        if (node.hasUnit()) {
            const units::Dimension own = formula_.unitOf(node).size.dimension;
            return {own, own, true, false, false, true};
        }
        const std::string_view name = formula_.textOf(node);
        if (node.op == Op::Number || ((name == "pi" || name == "π") && !scope.names.contains(name))) return {};
        const auto found = scope.measured.find(name);
        if (found == scope.measured.end()) return {units::length, units::none, false, true};
        const units::Dimension own = found->second.units.dimension();
        return {own, own, true, found->second.isOpen};
    }

    Counted ofOperation(const Node& node) const {
        const Counted& a = counted_[node.first];
        const Counted& b = node.second < 0 ? a : counted_[node.second];
        const bool afterQuotient = node.second >= 0 && nodes_[node.second].role == Node::Role::AfterQuotient;
        Counted result = a;
        if (node.op == Op::Multiply || node.op == Op::Divide) {
            const int power = node.op == Op::Divide || afterQuotient ? -1 : 1;
            result = {productOf(a.asLengths, b.asLengths, power), productOf(a.asNumbers, b.asNumbers, power),
                      a.hasUnits || b.hasUnits, a.hasPlainNames || b.hasPlainNames};
            // A lone unit makes plain numbers of the parameters before it.
            if (endsInLoneUnit(node) && !afterQuotient) result.asLengths = result.asNumbers;
        } else if (node.op == Op::Power || node.op == Op::Sqrt) {
            const double exponent = node.op == Op::Sqrt ? 0.5 : constants_[node.second];
            result.asLengths = powerOf(a.asLengths, exponent);
            result.asNumbers = powerOf(a.asNumbers, exponent);
        } else if (isSumLike(node.op)) {
            if (a.isNumber() || (!a.hasUnits && b.hasUnits)) result = b;
        } else if (node.op != Op::Negate && node.op != Op::Abs) {
            result = {};
        }
        result.hasQuotientUnit = afterQuotient || a.hasQuotientUnit || b.hasQuotientUnit;
        result.hasTypedUnit = a.hasTypedUnit || b.hasTypedUnit;
        return result;
    }

    void handDown(const Node& node, const Want& want) {
        const auto dimensionOf = [&](int index) { return counted_[index].asLengths; };
        if (node.op == Op::Multiply) {
            wants_[node.first] = {productOf(want.dimension, dimensionOf(node.second), -1), true};
            wants_[node.second] = {productOf(want.dimension, dimensionOf(node.first), -1), true};
        } else if (node.op == Op::Divide) {
            wants_[node.first] = {productOf(want.dimension, dimensionOf(node.second), 1), true};
            wants_[node.second] = {productOf(dimensionOf(node.first), want.dimension, -1), true};
        } else if (node.op == Op::Power || node.op == Op::Sqrt) {
            wants_[node.first] = {powerOf(want.dimension, node.op == Op::Sqrt ? 2 : 1 / constants_[node.second]), true,
                                  want.isFactor};
            if (node.op == Op::Power) wants_[node.second] = {units::none};
        } else if (isSumLike(node.op)) {
            for (const auto& [own, other] : {std::pair(node.first, node.second), {node.second, node.first}}) {
                const Counted& beside = counted_[other];
                wants_[own] = want;
                if (beside.isNumber()) wants_[own].mayBeRatio |= want.isFactor;
                else if (!want.dimension && !beside.hasQuotientUnit) wants_[own].dimension = beside.asLengths;
            }
        } else {
            wants_[node.first] = node.op == Op::Negate || node.op == Op::Abs ? want : Want{units::none};
        }
    }

    /// The dimension of the term if its unit belongs to all of it.
    MaybeDimension ofWholeTerm(std::size_t index) const {
        return productOf(counted_[nodes_[index].first].asNumbers, counted_[nodes_[index].second].asNumbers, 1);
    }

    bool belongsToDivisor(std::size_t index) const {
        const Node& node = nodes_[index];
        if (nodes_[node.second].role != Node::Role::AfterQuotient) return false;
        const MaybeDimension own = counted_[index].asLengths;
        const Want& want = wants_[index];
        if (standsFor(own, want.dimension) || (own == units::none && want.mayBeRatio)) return true;
        if (!want.dimension) return counted_[node.first].hasUnits || own == units::length;
        // Where the whole term could never fit, plain numbers supply the rest, as in 500*L/2 m for a force.
        const bool scales = own == units::none ||
                            (!want.dimension->isPowerOfLength() && counted_[node.second].asLengths == units::length);
        return scales && !onlyNames(index) && !standsFor(ofWholeTerm(index), want.dimension);
    }

    bool onlyNames(std::size_t index) const {
        const Counted& term = counted_[nodes_[index].first];
        const MaybeDimension unit = counted_[nodes_[index].second].asLengths;
        const MaybeDimension wanted = wants_[index].dimension;
        return term.hasUnits && !term.hasTypedUnit && term.asLengths == unit && unit != units::none &&
               (!wanted || standsFor(unit, wanted));
    }

    const Formula& formula_;
    const std::vector<Node>& nodes_;
    std::vector<double> constants_;
    std::vector<Counted> counted_;
    std::vector<Want> wants_;
};

}  // namespace

Formula withUnitsPlaced(const Formula& formula, const Scope& scope, std::optional<units::Dimension> wanted) {
    const bool open =
        std::ranges::any_of(formula.nodes(), [](const Node& node) { return node.role != Node::Role::Written; });
    return open ? UnitPlacing(formula, scope).placed(wanted) : formula;
}

std::optional<units::Dimension> dimensionWithLengths(const Formula& formula, const Scope& scope) {
    const Counted root = UnitPlacing(formula, scope).root();
    return root.isNumber() ? std::nullopt : root.asLengths;
}

std::optional<units::Dimension> raisedDimension(units::Dimension dimension, double exponent) {
    constexpr double highest = 24;

    for (int* power : {&dimension.length, &dimension.force, &dimension.time, &dimension.angle}) {
        const double next = *power == 0 ? 0 : *power * exponent;
        if (!(std::abs(next) <= highest && std::abs(next - std::round(next)) < tolerances::wholeNumber))
            return std::nullopt;
        *power = static_cast<int>(std::round(next));
    }
    return dimension;
}

std::vector<double> constantsOf(const Formula& formula) {
    std::vector<double> values;
    for (const Node& node : formula.nodes()) {
        if (node.first >= 0)
            values.push_back(applied(node.op, values[node.first], node.second < 0 ? 0 : values[node.second]));
        else values.push_back(node.op == Op::Number && !node.hasUnit() ? node.number : std::nan(""));
    }
    return values;
}

}  // namespace gyradius
