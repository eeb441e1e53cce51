// Symbolic algebra through GiNaC, under limits of time and size. An equation is solved by inverting its operations, or
// else as a linear or quadratic equation in a power of the unknown. Antiderivatives and roots are checked numerically.

#include "core/algebra/algebra.h"

#include "core/algebra/workspace.h"
#include "core/geometry/point.h"
#include "core/support/progress.h"

#include <ginac/ginac.h>
#include <numeric>

namespace gyradius::algebra {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

/// The time allowed for one integral or root, of which a working may need dozens.
constexpr double secondsForOne = 0.25;
constexpr std::size_t heaviestKept = 4 * heaviestWritten;
/// How closely a root must match the unknown's present value, relative to that value. It is loose, since it has only to
/// pick among the roots, and a double root is known to half its digits.
constexpr double rootAgreement = 1e-6;
/// The same for a root at zero. Absolute.
constexpr double rootAtZero = 1e-9;

template <class Work>
std::optional<Expr> attempted(const Work& work) {
    try {
        Workspace workspace(secondsForOne);
        workspace.keepsDecimals = workspace.keepsDegrees = true;
        const ex result = Workspace::tidied(work(workspace));
        if (weightOf(result) > heaviestWritten) return std::nullopt;
        return workspace.written(result);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::exception&) {
        return std::nullopt;  // GiNaC throws at a pole.
    }
}

/// Term by term, as an antiderivative is usually printed.
Expr writtenInTerms(const Workspace& workspace, const ex& formula, const ex& variable) {
    std::vector<std::pair<ex, ex>> groups;
    for (const ex& term : termsOf(multipliedOut(formula))) {
        Factors factors;
        factors.multiply(term);
        // A root keeps its polynomial together in front of it.
        const bool rooted = std::ranges::any_of(factors.powers, [&](const auto& power) {
            return is_a<GiNaC::add>(power.first) && power.first.has(variable) &&
                   !power.second.info(GiNaC::info_flags::integer);
        });
        ex part = 1;
        for (const auto& [base, exponent] : factors.powers)
            part *= base.has(variable) && !(rooted && base.is_equal(variable)) ? pow(base, exponent) : 1;
        const auto like = std::ranges::find_if(groups, [&](const auto& group) { return group.first.is_equal(part); });
        if (like == groups.end()) groups.emplace_back(part, term / part);
        else like->second += term / part;
    }
    std::vector<std::tuple<std::size_t, double, std::string, Expr>> terms;
    for (const auto& [part, factor] : groups) {
        const Expr term = workspace.written(Workspace::tidied(factor) * part);
        const double degree = is_a<GiNaC::power>(part) ? workspace.valueOf(part.op(1)) : 0;
        terms.emplace_back(weightOf(part), degree, term.written([](std::size_t id) { return std::to_string(id); }),
                           term);
    }
    std::ranges::sort(
        terms, {}, [](const auto& term) { return std::tie(std::get<0>(term), std::get<1>(term), std::get<2>(term)); });
    Expr sum;
    for (const auto& term : terms) sum = sum + std::get<3>(term);
    return sum;
}

/// What the operand that holds the unknown must be, for the operation to give `wanted`.
std::optional<Expr> inverted(const Expr& e, bool inFirst, const Expr& wanted) {
    const Expr& other = inFirst ? e.second() : e.first();
    const double now = e.first().value();
    const auto onBranch = [&](const Expr& principal, const Expr& mirrored, double period) {
        const auto residualOf = [&](const Expr& angle) {
            return std::abs(std::remainder(now - angle.value(), period * pi));
        };
        const Expr& angle = residualOf(principal) <= residualOf(mirrored) ? principal : mirrored;
        return angle + period * std::round((now - angle.value()) / (period * pi)) * Expr::pi();
    };
    switch (e.op()) {
    case Op::Add: return wanted - other;
    case Op::Subtract: return inFirst ? wanted + other : other - wanted;
    case Op::Multiply: return wanted / other;
    case Op::Divide: return inFirst ? wanted * other : other / wanted;
    case Op::Negate: return -wanted;
    case Op::Sqrt: return squared(wanted);
    case Op::Abs: return now < 0 ? -wanted : wanted;
    case Op::Min:
    case Op::Max: return wanted;
    case Op::Power:
        if (!inFirst) return Expr::of(Op::Ln, wanted) / Expr::of(Op::Ln, other);
        return (now < 0 ? -1 : 1) * raised(magnitude(wanted), 1 / other);
    case Op::Exp: return Expr::of(Op::Ln, wanted);
    case Op::Ln: return Expr::of(Op::Exp, wanted);
    case Op::Sin: return onBranch(Expr::of(Op::Asin, wanted), Expr::pi() - Expr::of(Op::Asin, wanted), 2);
    case Op::Cos: return onBranch(Expr::of(Op::Acos, wanted), -Expr::of(Op::Acos, wanted), 2);
    case Op::Tan: return onBranch(Expr::of(Op::Atan, wanted), Expr::of(Op::Atan, wanted), 1);
    case Op::Asin: return Expr::of(Op::Sin, wanted);
    case Op::Acos: return Expr::of(Op::Cos, wanted);
    case Op::Atan: return Expr::of(Op::Tan, wanted);
    default: return std::nullopt;
    }
}

/// Solves side = 0 by inverting each operation in turn. The unknown must occur only once.
std::optional<Expr> isolatedRoot(Expr side, const Expr& unknown) {
    std::optional<Expr> wanted = 0;
    while (wanted && !side.isIdentical(unknown)) {
        if (side.kind() != Expr::Kind::Operation) return std::nullopt;
        const bool inFirst = side.first().holds(unknown);
        if (inFirst == side.second().holds(unknown)) return std::nullopt;
        wanted = inverted(side, inFirst, *wanted);
        side = Expr(inFirst ? side.first() : side.second());
    }
    return wanted;
}

/// With each sine as a tangent and each cosine as 1. That divides a sin u = b cos u by cos u.
Expr dividedByCosine(const Expr& e, const Expr& unknown) {
    if (e.kind() != Expr::Kind::Operation || !e.holds(unknown)) return e;
    if (e.is(Op::Sin) || e.is(Op::Cos)) return e.is(Op::Sin) ? Expr::of(Op::Tan, e.first()) : 1;
    return Expr::of(e.op(), dividedByCosine(e.first(), unknown), dividedByCosine(e.second(), unknown));
}

/// Whether the two sides of a difference are then equal, and not by chance.
bool solves(const Expr& difference, const Expr& unknown, const Expr& root) {
    const Expr rest = difference.replaced([&](const Expr& leaf) { return leaf.isIdentical(unknown) ? root : leaf; });
    return same(rest, 0);
}

/// The roots of a sum that is of the first or second degree in some power of the unknown.
std::vector<Expr> rootsOfSum(const Workspace& workspace, const ex& sum, const ex& unknown, bool negative) {
    std::map<numeric, ex, std::less<>> coefficients;
    for (const ex& term : termsOf(sum.expand())) {
        Factors factors;
        factors.multiply(term);
        const auto own =
            std::ranges::find_if(factors.powers, [&](const auto& power) { return power.first.is_equal(unknown); });
        const ex degree = own == factors.powers.end() ? 0 : std::exchange(own->second, 0);
        if (!is_a<numeric>(degree) || factors.product().has(unknown)) return {};
        coefficients[ex_to<numeric>(degree)] += factors.product();
    }
    if (coefficients.size() < 2 || coefficients.size() > 3) return {};
    const auto low = coefficients.begin();
    const auto next = std::next(low);
    const numeric step = next->first - low->first;
    const auto written = [&](const ex& e) { return workspace.written(Workspace::tidied(e)); };
    std::vector<Expr> roots;
    if (coefficients.size() == 2) {
        roots = {written(-low->second / next->second)};
    } else if (const auto high = std::next(next); high->first - next->first == step) {
        const Expr spread = squareRoot(written(next->second * next->second - 4 * high->second * low->second));
        for (const double side : {1, -1})
            roots.push_back((side * spread - written(next->second)) / written(2 * high->second));
    }
    for (Expr& root : roots) root = step == 1 ? root : (negative ? -1 : 1) * raised(magnitude(root), written(1 / step));
    return roots;
}

/// Removes one square root that holds the unknown from sum = 0, by isolating it and squaring both sides.
ex withoutRoot(const ex& sum, const ex& unknown) {
    GiNaC::exset roots;
    sum.find(pow(GiNaC::wild(), numeric(1, 2)), roots);
    for (const ex& root : roots) {
        if (!root.has(unknown) || !is_a<GiNaC::add>(root.op(0))) continue;
        const ex rest = sum.subs(root == 0);
        return (pow(sum - rest, 2) - pow(rest, 2)).expand();
    }
    return sum;
}

}  // namespace

std::optional<Expr> simplified(const Expr& formula) {
    if (formula.isNumber() && formula.value() == std::floor(formula.value())) return formula;
    return attempted([&](Workspace& workspace) { return workspace.read(formula); });
}

std::optional<Expr> inFractions(const Expr& formula) {
    return attempted([&](Workspace& workspace) {
        workspace.keepsDecimals = workspace.keepsDegrees = false;
        return workspace.read(formula);
    });
}

std::optional<Expr> derivative(const Expr& formula, const Expr& variable) {
    return attempted([&](Workspace& workspace) {
        const ex letter = workspace.read(variable);
        return workspace.read(formula).diff(ex_to<GiNaC::symbol>(letter));
    });
}

std::optional<Expr> antiderivative(const Expr& formula, const Expr& variable) {
    std::optional<Expr> found;
    attempted([&](Workspace& workspace) {
        const ex letter = workspace.read(variable);
        const ex integrand = workspace.read(formula);
        const ex integral = integralOf(workspace, integrand, letter);
        const ex slope = integral.diff(ex_to<GiNaC::symbol>(letter)).expand();
        double scale = 0;
        for (const ex& term : termsOf(slope)) scale += std::abs(workspace.valueOf(term));
        if (std::abs(workspace.valueOf(slope) - workspace.valueOf(integrand)) <= tolerances::sameValue * scale &&
            weightOf(integral) < heaviestKept)
            found = writtenInTerms(workspace, integral, letter);
        return ex();
    });
    return found;
}

std::optional<Expr> rootOf(const Expr& formula, const Expr& unknown) {
    const auto isNear = [&](const Expr& root) {
        return std::abs(root.value() - unknown.value()) <= rootAgreement * std::abs(unknown.value()) + rootAtZero;
    };
    const Expr equation = unknown.isQuantity() ? formula : formula.replaced([&](const Expr& leaf) {
        return leaf.isIdentical(unknown) ? unknown : leaf;
    });
    std::vector<Expr> roots;
    if (const std::optional<Expr> isolated = isolatedRoot(equation, unknown); isolated && isNear(*isolated))
        return simplified(*isolated);
    if (const std::optional<Expr> angle = isolatedRoot(dividedByCosine(equation, unknown), unknown);
        angle && isNear(*angle) && solves(equation, unknown, *angle))
        return simplified(*angle);
    attempted([&](Workspace& workspace) {
        workspace.keepsDegrees = !unknown.isQuantity();  // An angle that is solved for must be a letter itself.
        const ex letter = workspace.read(unknown);
        const ex sum = withoutRoot(Workspace::tidied(workspace.read(equation)).numer().expand(), letter);
        if (!sum.is_zero() && sum.subs(letter == 0).expand().is_zero()) roots.emplace_back(0);
        std::vector<ex> sums{sum};
        for (const auto& [base, exponent] : factorsOf(sum, Factoring::Full).powers) sums.push_back(base);
        for (const ex& each : sums)
            std::ranges::copy(rootsOfSum(workspace, each, letter, unknown.value() < 0), std::back_inserter(roots));
        return ex();
    });
    const auto found = std::ranges::find_if(roots, isNear);
    return found == roots.end() ? std::nullopt : simplified(*found);
}

std::vector<Simplified> simplifiedInTurn(const std::vector<Definition>& definitions,
                                         const std::function<std::string(std::size_t)>& nameOf, bool keepsDecimals) {
    Workspace workspace(mostSeconds);
    workspace.keepsDecimals = keepsDecimals;
    workspace.nameOf = nameOf;
    std::map<std::size_t, Obstacle> obstacles;
    std::array<std::map<ex, Expr, GiNaC::ex_is_less>, 2> writings;  // Without decimals, and with them.
    std::vector<Simplified> results;
    for (const Definition& definition : definitions) {
        Simplified& result = results.emplace_back();
        if (!definition.formula) result.obstacle = Obstacle::NoClosedForm;
        else
            definition.formula->forEachQuantity(
                [&](std::size_t id) { result.obstacle = obstacles.contains(id) ? obstacles[id] : result.obstacle; });
        if (!definition.formula || result.obstacle != Obstacle::None) {
            obstacles[definition.id] = result.obstacle;
            continue;
        }
        bool defined = false;
        workspace.allow(2 * secondsForOne);
        workspace.hasReadDecimal = false;
        try {
            const ex formula = Workspace::tidied(workspace.read(*definition.formula));
            const std::size_t weight = weightOf(formula);
            if (weight > heaviestKept) throw Swollen();
            workspace.define(definition.id, formula);
            defined = true;
            if (weight > heaviestWritten || workspace.showsRounding(formula)) throw Swollen();
            auto& written = writings[workspace.hasReadDecimal ? 1 : 0];
            if (definition.wanted && !written.contains(formula)) written.emplace(formula, workspace.written(formula));
            if (definition.wanted) result.formula = written.at(formula);
        } catch (const Cancelled&) {
            throw;
        } catch (const Swollen&) {
            result.obstacle = Obstacle::TooLong;
        } catch (const std::exception&) {
            result.obstacle = Obstacle::NoClosedForm;
        }
        if (!defined) obstacles[definition.id] = result.obstacle;
    }
    return results;
}

}  // namespace gyradius::algebra
