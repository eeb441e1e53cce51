#include "core/algebra/algebra.h"
#include "core/support/progress.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

Expr parsed(const std::string& text, double x = 0.4) {
    return Expr::of(Formula(text), {}, [&](std::string_view name) {
        return name == "x" ? Expr::variable("x", x) : Expr::quantity(name == "a" ? 0 : 1, name == "a" ? 2 : 3, 1);
    });
}

std::string textOf(const std::optional<Expr>& formula) {
    return formula ? formula->written([](std::size_t id) { return id == 0 ? "a" : "b"; }) : "";
}

TEST(Algebra, WritesEqualFormulasAlike) {
    for (const char* text : {"b*a^2 + a*b^2", "(b + a)*b*a", "(a^3*b - a*b^3)/(a - b)"})
        EXPECT_EQ(textOf(algebra::simplified(parsed(text))), "a*b*(a + b)") << text;
    EXPECT_EQ(textOf(algebra::simplified(parsed("sqrt(8*a^2)*(sin(b)^2 + cos(b)^2)"))), "2*sqrt(2)*a");
}

/// GiNaC's order of terms follows the order in which the letters come, so each formula is read in both.
TEST(Algebra, WritesAFormulaAlikeInAnyOrderOfItsTerms) {
    const std::vector<std::pair<std::string, std::string>> forms{
        {"(a + b)*sqrt(a + b) - b*sqrt(a + b)", "a*sqrt(a + b)"},
        {"(3*a - b)*2/sqrt(3*a - b)", "2*sqrt(3*a - b)"},
        {"(sqrt(a*(2*a + b)) - a)/(2*a + b)*(2*a^2 + a*b)", "a*(sqrt(a*(2*a + b)) - a)"},
        {"(2*a - b)*(b + 2*a)", "4*a^2 - b^2"},
        {"a*sqrt(b) + 6*b*sqrt(b)", "(a + 6*b)*sqrt(b)"},
        {"sin(4*pi/5) - sin(6*pi/5) + cos(9*pi/7) + cos(2*pi/7)", "2*sin(pi/5)"}};
    for (const auto& [text, expected] : forms) {
        for (const char* first : {"a - a + b - b + ", "b - b + a - a + "})
            EXPECT_EQ(textOf(algebra::simplified(parsed(first + text))), expected) << first << text;
    }
}

TEST(Algebra, KeepsALongProductInBracketsUnlessItCancels) {
    const std::string sum = "(a^3 + a^2*b + 2*a*b^2 + b^3)";
    EXPECT_EQ(textOf(algebra::simplified(parsed(sum + "^2/(a + b)"))), sum + "^2/(a + b)");
    EXPECT_EQ(textOf(algebra::simplified(parsed("(a + 1)*" + sum + "^2/(-a - 1)/" + sum + "/(a + b)"))),
              "-" + sum + "/(a + b)");
}

TEST(Algebra, GoesOnRightlyAfterBeingInterrupted) {
    for (int power = 1; power <= 40; ++power) {
        // The first term moves the interruption to another place in the second.
        const Expr swelling = parsed("abs((a + 1)^" + std::to_string(power) + ") + (a + b + x + 1)^40");
        Progress progress;
        progress.cancelled = true;
        {
            const ProgressScope scope(progress);
            EXPECT_THROW(algebra::simplified(swelling), Cancelled) << power;
        }
        EXPECT_EQ(textOf(algebra::simplified(parsed("(a^2 - b^2)/(a - b)"))), "a + b") << power;
    }
}

TEST(Algebra, GivesNothingAtAPole) {
    EXPECT_FALSE(algebra::simplified(parsed("1/((a + b)^2 - a^2 - 2*a*b - b^2)")));
    EXPECT_FALSE(algebra::simplified(parsed("ln(a*b - b*a)")));
}

TEST(Algebra, IntegratesWhatACourseNeeds) {
    for (const char* text : {"x^3/a", "b*sqrt(x)", "x^b", "1/x", "x^2*sin(a*x)", "x*exp(-x)", "cos(x)^4",
                             "sqrt(a^2 - x^2)", "x^2*sqrt(a^2 - x^2)", "sqrt(1 + 4*x^2)", "x*ln(x)", "x*sqrt(a - x)"}) {
        const Expr integrand = parsed(text);
        const Expr primitive = algebra::antiderivative(integrand, parsed("x")).value_or(0);
        constexpr int steps = 400;
        double simpson = 0;
        for (int i = 0; i <= steps; ++i)
            simpson +=
                parsed(text, 0.5 + 1.0 * i / steps).value() * (i % steps == 0 ? 1 : 2 + 2 * (i % 2)) / (3 * steps);
        EXPECT_NEAR(primitive.at(1.5).value() - primitive.at(0.5).value(), simpson, 1e-8) << text;
    }
    EXPECT_FALSE(algebra::antiderivative(parsed("exp(x^2)"), parsed("x")));
}

TEST(Algebra, TakesTheRootThatThePresentValueLiesOn) {
    EXPECT_EQ(textOf(algebra::rootOf(parsed("x^2 - a^2", -2), parsed("x", -2))), "-a");
    EXPECT_EQ(textOf(algebra::rootOf(parsed("x^2 - (a + b)*x + a*b", 3), parsed("x", 3))), "b");
}

TEST(Algebra, KeepsDecimalsUnlessFractionsAreWanted) {
    EXPECT_EQ(textOf(algebra::simplified(parsed("16 - 0.000356*x^2"))), "16 - 0.000356*x^2");
    EXPECT_EQ(textOf(algebra::simplified(parsed("12.7*a/2"))), "6.35*a");
    EXPECT_EQ(textOf(algebra::simplified(parsed("a/2"))), "a/2");
    EXPECT_EQ(textOf(algebra::inFractions(parsed("12.7*a/2"))), "127*a/20");
}

TEST(Algebra, KeepsTheSignOfAVariableThatHappensToBeNegative) {
    EXPECT_EQ(textOf(algebra::antiderivative(parsed("cos(x)", -1), parsed("x", -1))), "sin(x)");
    EXPECT_EQ(textOf(algebra::simplified(parsed("cos(-x)", -1))), "cos(x)");
}

TEST(Algebra, KeepsAnAngleTogetherWithItsConversion) {
    const Expr angle = parsed("a");
    EXPECT_TRUE(algebra::simplified(2 * sine(angle) / 2).value().isIdentical(Expr::of(Op::Sin, inRadians(angle))));
}

}  // namespace
}  // namespace gyradius::test
