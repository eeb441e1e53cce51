#include "core/algebra/workspace.h"

#include "core/algebra/algebra.h"
#include "core/algebra/fraction.h"
#include "core/formula/function.h"
#include "core/geometry/point.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

#include <chrono>
#include <ginac/ginac.h>

namespace gyradius::algebra {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;
using Clock = std::chrono::steady_clock;

constexpr double mostTerms = 40'000;
constexpr std::size_t dearestCancelled = 30'000;
constexpr int highestPower = 200;
constexpr int mostBits = 4000;

std::mutex turns;
Clock::time_point deadline;
unsigned calls = 0;
thread_local double secondsSpent = 0;
thread_local double secondsAllowed = infinity;

/// GiNaC cannot be interrupted, but it often asks for a symbol's hash. This symbol checks the time limit then.
class Letter final : public GiNaC::realsymbol {
public:
    explicit Letter(unsigned number) : number_(number) {}
    Letter* duplicate() const override {
        auto* copy = new Letter(*this);
        copy->setflag(GiNaC::status_flags::dynallocated);
        return copy;
    }

protected:
    unsigned calchash() const override {
        if (++calls % 4096 == 0) {
            checkCancelled();
            if (Clock::now() > deadline) throw Swollen();
        }
        return number_ * 2654435761U;
    }

private:
    unsigned number_;
};

/// 12.7 is 127/10.
ex exactly(std::string digits) {
    const std::size_t e = std::min(digits.find('e'), digits.size());
    int exponent = e < digits.size() ? std::stoi(digits.substr(e + 1)) : 0;
    digits.resize(e);
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
        exponent -= static_cast<int>(digits.size() - point - 1);
        digits.erase(point, 1);
    }
    return numeric(digits.c_str()) * numeric(10).power(exponent);
}

ex exactly(double value) {
    if (value == std::floor(value) && std::abs(value) < 1e9) return static_cast<int>(value);
    if (!std::isfinite(value)) throw Unsolved();
    return exactly(numberText(value));
}

/// Whether it has over 13 figures. Such a number was not typed, but comes from a solver or the mouse.
bool isRounded(double value) {
    return std::isfinite(value) && readNumber(numberText(value, 13)) != value;
}

/// At most, once it is multiplied out.
double termCountOf(const ex& e) {
    if (is_a<GiNaC::power>(e) && e.op(1).info(GiNaC::info_flags::integer)) {
        const double terms = termCountOf(e.op(0));
        double count = 1;
        for (int i = 1; i <= std::abs(ex_to<numeric>(e.op(1)).to_double()) && terms > 1 && count <= mostTerms; ++i)
            count *= (terms + i - 1) / i;
        return e.op(1).info(GiNaC::info_flags::negative) && count <= mostTerms ? 1 : count;
    }
    if (!is_a<GiNaC::add>(e) && !is_a<GiNaC::mul>(e)) return 1;
    double count = is_a<GiNaC::add>(e) ? 0 : 1;
    for (const ex& each : e) count = is_a<GiNaC::add>(e) ? count + termCountOf(each) : count * termCountOf(each);
    return count;
}

/// What a formula holds, from one walk through it, since GiNaC builds each term anew to show it.
struct Survey {
    bool hasLetterInExponent = false;
    bool dividesBySum = false;
    GiNaC::exset atoms{};  ///< Letters, roots and functions.

    static Survey of(const ex& formula) {
        Survey survey;
        anyPart(formula, [&](const ex& part) {
            const bool power = is_a<GiNaC::power>(part);
            if (power) {
                survey.hasLetterInExponent |= !is_a<numeric>(part.op(1));
                survey.dividesBySum |= is_a<GiNaC::add>(part.op(0)) && part.op(1).info(GiNaC::info_flags::negative);
            }
            if (power ? !part.op(1).info(GiNaC::info_flags::integer)
                      : is_a<GiNaC::symbol>(part) || is_a<GiNaC::function>(part))
                survey.atoms.insert(part);
            return false;
        });
        return survey;
    }
};

/// a^n a^(-n) is 1, which GiNaC does not see.
ex withPowersJoined(const ex& expanded) {
    ex sum;
    for (const ex& term : termsOf(expanded)) {
        Factors factors;
        factors.multiply(term);
        sum += factors.product();
    }
    return sum.expand();
}

/// Prime by prime, so that √6 and √2 √3 are the same.
ex rootOfNumber(const numeric& number, const ex& exponent) {
    ex result = 1;
    for (const int side : {1, -1}) {
        numeric rest = side > 0 ? number.numer() : number.denom();
        for (int prime = 2; prime < 2000 && rest > 1; prime += prime == 2 ? 1 : 2) {
            int count = 0;
            for (; irem(rest, prime).is_zero(); ++count) rest = iquo(rest, prime);
            if (count > 0) result *= pow(ex(prime), side * count * exponent);
        }
        if (rest != 1) result *= pow(ex(rest), side * exponent);
    }
    return result;
}

/// A fixed angle is brought into the first quadrant, so that sin 144° and sin 36° gather.
std::pair<ex, ex> sineAndCosineOf(const ex& angle) {
    const ex turns = angle / (2 * GiNaC::Pi);
    if (!is_a<numeric>(turns) || !turns.info(GiNaC::info_flags::rational))
        return {GiNaC::sin(angle), GiNaC::cos(angle)};
    const numeric whole = ex_to<numeric>(turns).denom();
    const numeric half(1, 2);
    numeric share = mod(ex_to<numeric>(turns).numer(), whole) / whole;
    const bool below = share > half;
    if (below) share = numeric(1) - share;
    const bool left = share > half * half;
    const ex acute = 2 * GiNaC::Pi * (left ? half - share : share);
    return {(below ? -1 : 1) * GiNaC::sin(acute), (left ? -1 : 1) * GiNaC::cos(acute)};
}

}  // namespace

Budget::Budget(double seconds) : outer_(secondsAllowed) {
    secondsAllowed = std::min(secondsAllowed, secondsSpent + seconds);
}

Budget::~Budget() {
    secondsAllowed = outer_;
}

Workspace::Workspace(double seconds) : turn_(turns), start_(Clock::now()) {
    const std::chrono::duration<double> allowed(std::min(seconds, secondsAllowed - secondsSpent));
    deadline = end_ = start_ + std::chrono::duration_cast<Clock::duration>(allowed);
}

void Workspace::allow(double seconds) {
    deadline = std::min(end_, Clock::now() +
                                  std::chrono::duration_cast<Clock::duration>(std::chrono::duration<double>(seconds)));
}

Workspace::~Workspace() {
    forgetFactors();
    secondsSpent += std::chrono::duration<double>(Clock::now() - start_).count();
}

ex Workspace::letterOf(const Expr& leaf) {
    if (const auto known = leaf.isQuantity() ? defined_.find(leaf.id()) : defined_.end(); known != defined_.end()) {
        hasReadDecimal |= known->second.second;
        return known->second.first;
    }
    const auto found =
        std::ranges::find_if(letters_, [&](const auto& letter) { return letter.second.isIdentical(leaf); });
    return found != letters_.end()
               ? found->first
               : letters_.emplace_back(Letter(static_cast<unsigned>(letters_.size()) + 1), leaf).first;
}

const Expr& Workspace::leafOf(const ex& symbol) const {
    const auto found =
        std::ranges::find_if(letters_, [&](const auto& letter) { return letter.first.is_equal(symbol); });
    if (found == letters_.end()) throw Unsolved();
    return found->second;
}

bool Workspace::hasVariable(const ex& formula) const {
    return std::ranges::any_of(letters_, [&](const auto& letter) {
        return letter.second.kind() == Expr::Kind::Variable && formula.has(letter.first);
    });
}

bool Workspace::showsRounding(const ex& formula) const {
    constexpr int bitsOfTwelveFigures = 40;
    return hasReadRounded_ && anyPart(formula, [](const ex& part) {
               return is_a<numeric>(part) && ex_to<numeric>(part).numer().int_length() > bitsOfTwelveFigures;
           });
}

double Workspace::valueOf(const ex& formula) const {
    if (is_a<numeric>(formula))
        return formula.info(GiNaC::info_flags::real) ? ex_to<numeric>(formula).to_double() : std::nan("");
    if (is_a<GiNaC::symbol>(formula)) return leafOf(formula).value();
    if (is_a<GiNaC::power>(formula)) return std::pow(valueOf(formula.op(0)), valueOf(formula.op(1)));
    if (is_a<GiNaC::function>(formula)) return applied(operationOf(formula), valueOf(formula.op(0)), 0);
    if (formula.nops() == 0) return pi;
    double value = is_a<GiNaC::add>(formula) ? 0 : 1;
    for (const ex& each : formula) value = is_a<GiNaC::add>(formula) ? value + valueOf(each) : value * valueOf(each);
    return value;
}

ex Workspace::tidied(const ex& formula) {
    if (is_a<numeric>(formula) || is_a<GiNaC::symbol>(formula)) return formula;
    if (termCountOf(formula) > mostTerms || Clock::now() > deadline) throw Swollen();
    Survey survey = Survey::of(formula);
    const ex joined = survey.hasLetterInExponent ? withPowersJoined(formula.expand()) : formula;
    if (survey.hasLetterInExponent) survey = Survey::of(joined);
    const GiNaC::exset& atoms = survey.atoms;
    if (!survey.dividesBySum) {
        const bool hasFunction = std::ranges::any_of(atoms, [](const ex& atom) { return is_a<GiNaC::function>(atom); });
        return hasFunction ? withPythagoras(multipliedOut(joined)) : multipliedOut(joined);
    }
    // Cancelling costs about the weight times the number of unrelated letters and roots.
    if (weightOf(joined) * atoms.size() * atoms.size() > dearestCancelled) throw Swollen();
    // GiNaC relates the powers of one root, and the sines and cosines, as plain division does not.
    const bool plainAtoms = std::ranges::none_of(atoms, [](const ex& atom) {
        return is_a<GiNaC::function>(atom) || (is_a<GiNaC::power>(atom) && is_a<GiNaC::add>(atom.op(0)));
    });
    if (const auto kept = plainAtoms ? factorsOfLongProduct(joined) : std::nullopt; kept && !cancels(*kept))
        return kept->product();
    if (std::optional<Fraction> fraction = plainAtoms ? Fraction::of(joined) : std::nullopt) {
        fraction->cancel();
        Factors sums;
        Factors others{fraction->bottom.number};
        for (const auto& power : fraction->bottom.powers)
            (is_a<GiNaC::add>(power.first) ? sums : others).powers.push_back(power);
        return multipliedOut(fraction->top / others.product()) / sums.product();
    }
    return inLowestTerms(joined);
}

ex Workspace::power(const ex& base, const ex& exponent) const {
    if (is_a<numeric>(exponent) && (abs(ex_to<numeric>(exponent)) > highestPower ||
                                    weightOf(base) * 10 * abs(ex_to<numeric>(exponent)).to_double() > 100 * mostBits))
        throw Swollen();
    if (exponent.info(GiNaC::info_flags::integer)) return pow(base, exponent);
    if (weightOf(base) > 2 * heaviestWritten) throw Swollen();
    const ex parts = tidied(base).numer_denom();
    if (parts.op(0).is_zero()) return 0;
    ex result = 1;
    for (const int side : {1, -1}) {
        const Factors factors = factorsOf(parts.op(side > 0 ? 0 : 1).expand(),
                                          is_a<numeric>(exponent) ? Factoring::RepeatedOnly : Factoring::Full);
        const ex outer = side * exponent;
        const bool curved = std::ranges::any_of(
            factors.powers, [&](const auto& each) { return is_a<GiNaC::add>(each.first) && hasVariable(each.first); });
        ex within = 1;
        for (const auto& [factor, count] : factors.powers) {
            const ex positive = valueOf(factor) < 0 ? -factor : factor;
            const bool stays = is_a<numeric>(exponent) && count.info(GiNaC::info_flags::integer) &&
                               (is_a<GiNaC::add>(factor) || (curved && hasVariable(factor)));
            const ex left = stays ? irem(ex_to<numeric>(count), ex_to<numeric>(exponent).denom()) : numeric(0);
            within *= pow(positive, left);
            result *= pow(positive, ((count - left) * outer).expand());
        }
        result *= rootOfNumber(abs(factors.number), outer) * pow(within.expand(), outer);
    }
    return result;
}

double Workspace::valueForPositiveLetters(const ex& formula) const {
    GiNaC::exmap mirrored;
    for (const auto& [letter, leaf] : letters_) {
        if (leaf.value() < 0) mirrored[letter] = -letter;
    }
    return valueOf(mirrored.empty() ? formula : formula.subs(mirrored));
}

ex Workspace::function(Op op, const ex& argument) const {
    const ex x = tidied(argument);
    // An odd or an even function may lose any sign. It keeps cos x, and not cos(-x), where x happens to be negative.
    const int sign = (op == Op::Abs ? valueOf(x) : valueForPositiveLetters(x)) < 0 ? -1 : 1;
    const ex size = sign < 0 ? tidied(-x) : x;
    switch (op) {
    case Op::Abs: return size;
    case Op::Exp: return GiNaC::exp(x);
    case Op::Sin: return sign * sineAndCosineOf(size).first;
    case Op::Cos: return sineAndCosineOf(size).second;
    case Op::Tan: return sign * sineAndCosineOf(size).first / sineAndCosineOf(size).second;
    case Op::Acos: return GiNaC::Pi / 2 - function(Op::Asin, x);
    case Op::Ln: break;
    default:
        // GiNaC knows few of the angles whose sine or tangent is a root.
        const double twelfths = applied(op, valueOf(size), 0) * 12 / pi;
        const ex angle = GiNaC::Pi * static_cast<int>(std::isfinite(twelfths) ? std::lround(twelfths) : 0) / 12;
        if (tidied(op == Op::Asin ? GiNaC::sin(angle) - size : GiNaC::sin(angle) - size * GiNaC::cos(angle)).is_zero())
            return sign * angle;
        return sign * (op == Op::Asin ? ex(GiNaC::asin(size)) : ex(GiNaC::atan(size)));
    }
    const ex parts = x.numer_denom();
    ex sum;
    for (const int side : {1, -1}) {
        Factors factors = factorsOf(parts.op(side > 0 ? 0 : 1).expand(), Factoring::Full);
        factors.multiply(abs(factors.number) == 1 ? ex(1) : rootOfNumber(abs(factors.number), GiNaC::Euler), 1);
        for (const auto& [factor, count] : factors.powers)
            sum += side * count.subs(GiNaC::Euler == 1) * GiNaC::log(valueOf(factor) < 0 ? -factor : factor);
    }
    return sum;
}

ex Workspace::radiansOf(const Expr& degrees) {
    if (!keepsDegrees) return read(degrees) * GiNaC::Pi / 180;
    if (degrees.isQuantity()) return letterOf(inRadians(degrees));
    if (degrees.is(Op::Negate)) return -radiansOf(degrees.first());
    if (degrees.is(Op::Add)) return radiansOf(degrees.first()) + radiansOf(degrees.second());
    if (degrees.is(Op::Subtract)) return radiansOf(degrees.first()) - radiansOf(degrees.second());
    if (degrees.is(Op::Multiply) && degrees.first().isNumber())
        return read(degrees.first()) * radiansOf(degrees.second());
    if (degrees.is(Op::Divide) && degrees.second().isNumber())
        return radiansOf(degrees.first()) / read(degrees.second());
    return read(degrees) * GiNaC::Pi / 180;
}

ex Workspace::read(const Expr& formula) {
    if (formula.length() > 1e5 || (formula.length() > 20 && Clock::now() > deadline)) throw Swollen();
    switch (formula.kind()) {
    case Expr::Kind::Number:
        hasReadRounded_ |= isRounded(formula.value());
        hasReadDecimal |= formula.value() != std::floor(formula.value());
        return exactly(formula.value());
    case Expr::Kind::Whole:
        hasReadDecimal |= formula.text().find('e') != std::string::npos;
        return exactly(formula.text());
    case Expr::Kind::Pi: return GiNaC::Pi;
    case Expr::Kind::Conversion: return read(formula.first());
    case Expr::Kind::Operation: break;
    default: return letterOf(formula);
    }
    if (formula.is(Op::Multiply) && formula.second().isIdentical(inRadians(1))) return radiansOf(formula.first());
    const bool ofDegrees = formula.is(Op::Sind) || formula.is(Op::Cosd) || formula.is(Op::Tand);
    const ex a = ofDegrees ? radiansOf(formula.first()) : read(formula.first());
    const ex b = formula.isBinary() ? read(formula.second()) : 0;
    switch (formula.op()) {
    case Op::Add: return a + b;
    case Op::Subtract: return a - b;
    case Op::Multiply: return a * b;
    case Op::Divide: return a / b;
    case Op::Negate: return -a;
    case Op::Power: return power(a, tidied(b));
    case Op::Sqrt: return power(a, numeric(1, 2));
    case Op::Min:
    case Op::Max: return (valueOf(a) < valueOf(b)) == formula.is(Op::Min) ? a : b;
    case Op::Sind: return function(Op::Sin, a);
    case Op::Cosd: return function(Op::Cos, a);
    case Op::Tand: return function(Op::Tan, a);
    default: return function(formula.op(), a);
    }
}

Op operationOf(const ex& function) {
    const std::string name = ex_to<GiNaC::function>(function).get_name();
    for (const Op op : {Op::Exp, Op::Sin, Op::Cos, Op::Tan, Op::Asin, Op::Acos, Op::Atan}) {
        if (functionName(op) == name) return op;
    }
    if (name != "log") throw Unsolved();
    return Op::Ln;
}

}  // namespace gyradius::algebra
