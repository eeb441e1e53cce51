#include "core/working/typesetting/math_text.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

std::string productOf(const math::Text& first, const math::Text& second) {
    const Expr product = Expr::of(Op::Multiply, Expr::quantity(0, 1, 1), Expr::quantity(1, 1, 1));
    return math::typeset(product, [&](std::size_t id) { return id == 0 ? first : second; }).markup;
}

TEST(MathText, PutsADotOnlyBetweenFactorsThatWouldRunTogether) {
    for (const auto& [formula, dotted] : {std::pair("2*3", true),
                                          {"a*3^2", true},
                                          {"2*(1/a)", true},
                                          {"2*(-3)", true},
                                          {"6*a*a^2", true},
                                          {"sin(a)*b", true},
                                          {"2*a", false},
                                          {"ab*a", false},
                                          {"a*(1/b)", false},
                                          {"a*(a+3)", false},
                                          {"2*sqrt(3)", false}})
        EXPECT_EQ(math::typeset(Formula(formula)).find("\\cdot") != std::string::npos, dotted) << formula;
}

TEST(MathText, KnowsTheEndsOfMarkupFromElsewhere) {
    EXPECT_EQ(productOf({"2"}, {R"(\num{30}\degree )", math::Text::Power, true}), R"(2\cdot \num{30}\degree )");
    EXPECT_EQ(productOf({R"(\name{a}_1)"}, {R"({\name{a}}^2)"}), R"(\name{a}_1\cdot {\name{a}}^2)");
    EXPECT_EQ(productOf({"2"}, {"A_1"}), R"(2\,A_1)");
}

TEST(MathText, NeverSetsTwoSignsTogether) {
    EXPECT_EQ(math::typeset(Formula("x+(-y+x)")), R"(x+\left(-y+x\right))");
    EXPECT_EQ(math::typeset(Formula("x+(y-x)")), "x+y-x");
}

TEST(MathText, RaisesASineAtItsName) {
    EXPECT_EQ(math::typeset(Expr::of(Op::Power, Expr::of(Op::Sin, Expr::quantity(0, 1, 1), Expr()), 2),
                            [](std::size_t) { return math::Text("u"); })
                  .markup,
              R"(\sin^{2}\left(u\right))");
}

}  // namespace
}  // namespace gyradius::test
