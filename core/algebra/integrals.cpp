// Antiderivatives term by term, by the methods of a first course: the power rule, linear substitution, integration by
// parts, product-to-sum identities, and a reduction formula for the square root of a quadratic.

#include "core/algebra/workspace.h"

#include <ginac/ginac.h>

namespace gyradius::algebra {
namespace {

using GiNaC::ex_to;
using GiNaC::is_a;
using GiNaC::numeric;

constexpr int highestDegree = 12;

/// A multiple of the sine or the cosine of an angle.
struct Sinusoid {
    ex size = 1;
    bool isSine = false;
    ex angle = 0;
};

class Integrator {
public:
    Integrator(Workspace& workspace, const ex& variable)
        : workspace_(workspace), t_(ex_to<GiNaC::symbol>(variable)), x_(variable) {}

    ex ofTerm(const ex& term) const {
        Factors factors;
        factors.multiply(term);
        ex constant = factors.number;
        ex degree;
        std::vector<std::pair<ex, ex>> others;
        for (const auto& [base, exponent] : factors.powers) {
            if (exponent.has(x_) && !base.has(x_)) others.emplace_back(GiNaC::exp(exponent * GiNaC::log(base)), 1);
            else if (exponent.has(x_)) throw Unsolved();
            else if (base.is_equal(x_)) degree += exponent;
            else if (base.has(x_)) others.emplace_back(base, exponent);
            else constant *= pow(base, exponent);
        }
        if (others.empty()) return constant * ofPower(x_, degree);
        const auto& [base, exponent] = others[0];
        if (others.size() == 1 && base.is_equal(GiNaC::log(x_)))
            return constant * ofLogarithm(degree, countOf(exponent));
        if (others.size() > 1 || is_a<GiNaC::function>(base)) return constant * ofSinusoids(countOf(degree), others);
        if (!base.is_polynomial(x_) || base.degree(x_) > 2) throw Unsolved();
        if (base.degree(x_) == 1) return constant * ofLinear(countOf(degree), base, exponent);
        if (!(2 * exponent).info(GiNaC::info_flags::odd)) throw Unsolved();
        return constant *
               overRoot((pow(x_, countOf(degree)) * pow(base, countOf(exponent + numeric(1, 2)))).expand(), base);
    }

private:
    static int countOf(const ex& exponent) {
        if (!exponent.info(GiNaC::info_flags::nonnegint) || ex_to<numeric>(exponent) > highestDegree) throw Unsolved();
        return ex_to<numeric>(exponent).to_int();
    }

    ex slopeOf(const ex& linear) const {
        const ex slope = linear.diff(t_).expand();
        if (slope.has(x_)) throw Unsolved();
        return slope;
    }

    ex ofPower(const ex& base, const ex& exponent) const {
        const ex next = (exponent + 1).normal();
        return next.is_zero() ? workspace_.function(Op::Ln, workspace_.function(Op::Abs, base))
                              : pow(base, next) / next;
    }

    ex ofLogarithm(const ex& degree, int power) const {
        if ((degree + 1).is_zero()) return pow(GiNaC::log(x_), power + 1) / (power + 1);
        return ofPower(x_, degree) * pow(GiNaC::log(x_), power) -
               (power == 0 ? 0 : power * ofLogarithm(degree, power - 1) / (degree + 1));
    }

    /// The integral of x^degree (a x + b)^exponent, by substituting for the linear factor.
    ex ofLinear(int degree, const ex& linear, const ex& exponent) const {
        const ex slope = linear.coeff(x_, 1);
        ex sum;
        for (int k = 0; k <= degree; ++k)
            sum += binomial(numeric(degree), numeric(k)) * (k == degree ? 1 : pow(-linear.coeff(x_, 0), degree - k)) *
                   ofPower(linear, exponent + k);
        return sum / pow(slope, degree + 1);
    }

    /// The integral of a polynomial over the square root of a quadratic, by a reduction formula.
    ex overRoot(ex polynomial, const ex& quadratic) const {
        const ex a = quadratic.coeff(x_, 2);
        const ex b = quadratic.coeff(x_, 1);
        ex factor;
        for (int n = polynomial.degree(x_); n > 0; --n) {
            const ex term = (polynomial.coeff(x_, n) / (n * a)).normal() * pow(x_, n - 1);
            factor += term;
            polynomial = (polynomial - term.diff(t_) * quadratic - term * quadratic.diff(t_) / 2).expand();
        }
        const numeric half(1, 2);
        const ex root = workspace_.power(workspace_.function(Op::Abs, a), half);
        const ex last =
            workspace_.valueOf(a) < 0
                ? workspace_.function(Op::Asin, -quadratic.diff(t_) /
                                                    workspace_.power(b * b - 4 * a * quadratic.coeff(x_, 0), half))
                : workspace_.function(
                      Op::Ln, workspace_.function(Op::Abs, quadratic.diff(t_) + 2 * root * pow(quadratic, half)));
        return factor * pow(quadratic, half) + polynomial.coeff(x_, 0).normal() * last / root;
    }

    /// The integral of x^degree exp(growth) times a sine or a cosine, by parts.
    ex ofSinusoid(int degree, const ex& growth, bool isSine, const ex& angle) const {
        const ex k = slopeOf(growth);
        const ex w = (isSine ? -1 : 1) * slopeOf(angle);
        const auto sinusoid = [&](bool sine) {
            return GiNaC::exp(growth) * workspace_.function(sine ? Op::Sin : Op::Cos, angle);
        };
        if (k.is_zero() && w.is_zero()) return sinusoid(isSine) * ofPower(x_, degree);
        ex sum = pow(x_, degree) * (k * sinusoid(isSine) + w * sinusoid(!isSine));
        if (degree > 0 && !k.is_zero()) sum -= degree * k * ofSinusoid(degree - 1, growth, isSine, angle);
        if (degree > 0 && !w.is_zero()) sum -= degree * w * ofSinusoid(degree - 1, growth, !isSine, angle);
        return sum / (k * k + w * w).expand();
    }

    /// Products of sines and cosines become sums.
    ex ofSinusoids(int degree, const std::vector<std::pair<ex, ex>>& factors) const {
        ex growth;
        std::vector<Sinusoid> sinusoids(1);
        for (const auto& [base, exponent] : factors) {
            if (!is_a<GiNaC::function>(base)) throw Unsolved();
            const Op op = operationOf(base);
            if (op == Op::Exp) growth += exponent * base.op(0);
            else if (op != Op::Sin && op != Op::Cos) throw Unsolved();
            for (int i = 0; op != Op::Exp && i < countOf(exponent); ++i) {
                if (sinusoids.size() > 256) throw Swollen();
                std::vector<Sinusoid> next;
                const bool sine = op == Op::Sin;
                for (const Sinusoid& sinusoid : sinusoids) {
                    next.push_back({sinusoid.size * (sine && sinusoid.isSine ? -1 : 1) / 2, sine != sinusoid.isSine,
                                    (sinusoid.angle + base.op(0)).expand()});
                    next.push_back({sinusoid.size * (sine && !sinusoid.isSine ? -1 : 1) / 2, sine != sinusoid.isSine,
                                    (sinusoid.angle - base.op(0)).expand()});
                }
                sinusoids = next;
            }
        }
        ex sum;
        for (const Sinusoid& sinusoid : sinusoids)
            sum += sinusoid.size * ofSinusoid(degree, growth.expand(), sinusoid.isSine, sinusoid.angle);
        return sum;
    }

    Workspace& workspace_;
    const GiNaC::symbol& t_;
    const ex& x_;
};

}  // namespace

ex integralOf(Workspace& workspace, const ex& integrand, const ex& variable) {
    const ex parts = Workspace::tidied(integrand).numer_denom();
    // A denominator that is free of the variable stays in front, in one piece.
    ex constant = 1;
    ex divisor = 1;
    const Factors below = factorsOf(parts.op(1).expand(), Factoring::Full);
    for (const auto& [base, exponent] : below.powers)
        (base.has(variable) || exponent.has(variable) ? divisor : constant) *= pow(base, exponent);
    const Integrator integrator(workspace, variable);
    ex sum;
    for (const ex& term : termsOf(parts.op(0).expand())) sum += integrator.ofTerm(term / divisor);
    return sum / (constant * below.number);
}

}  // namespace gyradius::algebra
