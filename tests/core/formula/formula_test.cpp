#include "core/formula/function.h"
#include "core/formula/typed_marks.h"
#include "core/support/number_text.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

double valueOf(const std::string& text, Unit unit = Unit::Millimetre) {
    return Value::parse(text).in({unit, {{"a", 3}, {"α", 30}}});
}

Code refusalFor(const std::string& text) {
    return refusalOf([&] { valueOf(text); }).code;
}

TEST(Formula, FollowsTheUsualPrecedence) {
    for (const auto& [text, wanted] : std::map<std::string, double>{{"2+3*4", 14},
                                                                    {"2^3^2", 512},
                                                                    {"-2^2", -4},
                                                                    {"2^-1", 0.5},
                                                                    {"(2+3)*a", 15},
                                                                    {"8/4/2", 1},
                                                                    {"10-3-2", 5},
                                                                    {"min(4, a, 5)", 3},
                                                                    {"1e3/2E+1", 50},
                                                                    {"2*-a", -6},
                                                                    {"−2 × a", -6}})
        EXPECT_DOUBLE_EQ(valueOf(text), wanted) << text;
}

TEST(Formula, TakesRadiansAndDegrees) {
    EXPECT_DOUBLE_EQ(valueOf("sin(pi/6)"), 0.5);
    EXPECT_DOUBLE_EQ(valueOf("sind(α)"), 0.5);
    EXPECT_EQ(valueOf("cosd(90)"), 0);
    EXPECT_DOUBLE_EQ(valueOf("4*atan(1)"), pi);
    EXPECT_DOUBLE_EQ(valueOf("ln(exp(2))"), 2);
}

TEST(Formula, ConvertsLengths) {
    for (const auto& [text, wanted] : std::map<std::string, double>{{"2 in", 50.8},
                                                                    {"3/4 in", 19.05},
                                                                    {"1 1/2\"", 38.1},
                                                                    {"-1 1/2 in", -38.1},
                                                                    {"1m + 2cm", 1020},
                                                                    {"5' 3\"", 1600.2},
                                                                    {"5'-3\"", 1600.2},
                                                                    {"2*3/4 in", 38.1},
                                                                    {"1 ft - 1 in", 279.4}})
        EXPECT_DOUBLE_EQ(valueOf(text), wanted) << text;
    EXPECT_DOUBLE_EQ(valueOf("127 mm", Unit::Inch), 5);
}

TEST(Formula, NamesWhatIsWrong) {
    for (const auto& [text, code] : std::map<std::string, Code>{{"", Code::FormulaEmpty},
                                                                {"1/2a", Code::AmbiguousProduct},
                                                                {"2 3", Code::FormulaSyntax},
                                                                {"2-1/2\"", Code::FormulaSyntax},
                                                                {"(1+", Code::FormulaUnfinished},
                                                                {"b", Code::UnknownName},
                                                                {"log(2)", Code::UnknownFunction},
                                                                {"min(1)", Code::ArgumentCount},
                                                                {"1/0", Code::NotFinite},
                                                                {"1/(1/0)", Code::NotFinite},
                                                                {"sqrt(-1)", Code::NotFinite},
                                                                {"1e80", Code::TooLarge}})
        EXPECT_EQ(refusalFor(text), code) << text;
}

TEST(Formula, HasLimits) {
    EXPECT_EQ(valueOf(std::string(64, '(') + "1" + std::string(64, ')')), 1);
    EXPECT_EQ(refusalFor(std::string(65, '(') + "1" + std::string(65, ')')), Code::TooDeep);
    std::string sum = "1";
    while (sum.size() < 3999) sum += "+1";
    EXPECT_EQ(valueOf(sum), 2000);
    EXPECT_EQ(refusalFor(sum + "+1"), Code::FormulaTooLong);
}

TEST(Formula, TakesEitherDecimalMarkWhenTyped) {
    EXPECT_EQ(withDecimalPoints("2,5*a"), "2.5*a");
    EXPECT_EQ(withDecimalPoints("max(1,5)"), "max(1,5)");
    EXPECT_EQ(withDecimalPoints("max(1,5; 2)"), "max(1.5, 2)");
    EXPECT_EQ(withDecimalPoints("max(sqrt(1,5), 2)"), "max(sqrt(1.5), 2)");
}

TEST(Formula, DifferentiatesLikeDifferences) {
    for (const char* text : {"x^3*sin(x)", "sqrt(x)/(1+x)", "exp(-x^2)+ln(x)", "x^x", "atan(x)*acos(x)+asin(x)",
                             "tan(x)-cosd(40*x)+tand(x)*sind(x)", "abs(x-1)*max(x, 0.1)"}) {
        const Function f(Formula(text), {}, {"x"});
        constexpr double x = 0.6;
        constexpr double h = 1e-4;
        EXPECT_NEAR(f.taylorAt(x).slope, (f(x + h) - f(x - h)) / (2 * h), 1e-6) << text;
        EXPECT_NEAR(f.taylorAt(x).bend, (f(x + h) - 2 * f(x) + f(x - h)) / (h * h), 1e-5) << text;
        const Interval bounds = f.boundsOver({0.2, 0.9});
        for (int i = 0; i <= 70; ++i)
            EXPECT_TRUE(f(0.2 + 0.01 * i) >= bounds.low - 1e-12 && f(0.2 + 0.01 * i) <= bounds.high + 1e-12) << text;
    }
}

TEST(Value, KeepsItsFormulaWhenScaledAndShifted) {
    EXPECT_EQ(Value::parse("a+b").scaled(0.5).text(), "(a+b)/2");
    EXPECT_EQ(Value::parse("a").scaled(-1, 7).text(), "7 - a");
    EXPECT_EQ(Value::parse("2*a").scaled(1, 5).scaled(1, 5).text(), "2*a + 10");
    EXPECT_EQ(Value::parse("2*a").scaled(1, 5).scaled(1, -5).text(), "2*a");
    EXPECT_EQ(Value(0.1).scaled(1, 0.2), Value(0.3));
}

TEST(Parameters, MayComeInAnyOrderButNotInACycle) {
    EXPECT_EQ(scopeOf(documentWith(R"("parameters": {"c": "b+1", "b": "2*a", "a": 4})")).names.at("c"), 9);
    const Diagnostic cycle =
        refusalOf([] { scopeOf(documentWith(R"("parameters": {"z": "p", "p": "q", "q": "p"})")); });
    EXPECT_EQ(cycle.code, Code::ParameterCycle);
    EXPECT_EQ(cycle.args.at(0), "p → q → p");
}

TEST(Formula, ReadsRaisedNumbersAndKeepsThemWhenRewritten) {
    const Formula formula("2*t² + t⁻¹ - 2¹⁰");
    EXPECT_EQ(formula.evaluate({.names = {{"t", 4}}}), 32.25 - 1024);
    EXPECT_EQ(formula.rewritten([](const Node& /*node*/) { return "u"; }), "u*u² + u⁻¹ - u¹⁰");
    EXPECT_EQ(Formula("2 cm²").evaluate({}), 200);
}

TEST(TypedMarks, ThatMayGroupOrListAreDoubted) {
    EXPECT_EQ(doubtOverTyped("2*1,200", '.').value().args, (std::vector<std::string>{"1,200", "1.2"}));
    EXPECT_TRUE(doubtOverTyped("1.200", ','));
    EXPECT_TRUE(doubtOverSetting("100,120"));
    for (const char* plain : {"1,2", "0,125", "1200,125", "1.200", "max(1,200)"})
        EXPECT_FALSE(doubtOverTyped(plain, '.')) << plain;
    EXPECT_FALSE(doubtOverTyped("1,200", ','));
    EXPECT_FALSE(doubtOverSetting("2,5"));
}

}  // namespace
}  // namespace gyradius::test
