// Holds torsion's stated error against the true one, from series and from finite elements.

#include "core/support/number_text.h"
#include "core/topics/torsion/torsion.h"
#include "tests/support/plates.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>
#include <random>

namespace gyradius::test {
namespace {

class StatedError : public testing::TestWithParam<unsigned> {
protected:
    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(random_() % 100000) / 100000;
    }

    /// The members that put a part anywhere, at any angle, either way round.
    std::string anyPlace(double size) {
        return R"(, "at": [)" + numberText(between(-50, 50) * size) + "," + numberText(between(-50, 50) * size) +
               R"(], "rotation": )" + numberText(between(0, 360)) + (GetParam() % 2 == 0 ? R"(, "mirror": true)" : "");
    }

    /// The true constant lies between `lower` and `upper`.
    static torsion::Torsion expectHonest(const std::string& parts, double lower, double upper) {
        SCOPED_TRACE(parts);
        const torsion::Torsion found = evaluate(twistedDocument(parts)).answers.get<torsion::Torsion>();
        EXPECT_LE(found.error, 1e-6);
        EXPECT_GE(found.constant, lower * (1 - found.error));
        EXPECT_LE(found.constant, upper * (1 + found.error));
        return found;
    }

private:
    std::mt19937 random_{GetParam()};
};

TEST_P(StatedError, CoversThatOfPlatesHoweverTheyAreCut) {
    const nlohmann::json known = nlohmann::json::parse(fileText("tests/references/torsion.json")).at(GetParam());
    SCOPED_TRACE(known.at("name").get<std::string>());
    const double scale = std::pow(10, between(-3, 1));
    const std::string place = anyPlace(100 * scale);
    std::string parts;
    const auto add = [&](Point low, Point high) {
        std::string points;
        for (const Point p : {low, Point{high.x, low.y}, high, Point{low.x, high.y}})
            points += (points.empty() ? "[" : ",[") + numberText(p.x * scale) + "," + numberText(p.y * scale) + "]";
        parts += (parts.empty() ? "" : ",") + (R"({"shape": "polygon", "points": [)" + points + "]" + place + "}");
    };
    for (const std::array<double, 4> sides : known.at("plates")) {
        const Point low{sides[0], sides[1]};
        const Point high{sides[2], sides[3]};
        const Point cut = low + (high - low) * between(0.01, 0.99);
        const bool wide = high.x - low.x > high.y - low.y;
        add(low, wide ? Point{cut.x, high.y} : Point{high.x, cut.y});
        add(wide ? Point{cut.x, low.y} : Point{low.x, cut.y}, high);
    }
    const double lower = known.at("lower").get<double>() * std::pow(scale, 4);
    const double upper = known.at("upper").get<double>() * std::pow(scale, 4);
    ASSERT_NEAR(upper / lower, 1, 2e-8) << "The reference is too rough to show anything.";
    const torsion::Torsion found = expectHonest(parts, lower, upper);
    EXPECT_NEAR(found.warpingConstant / std::pow(scale, 6) / known.at("cw").get<double>(), 1, found.error + 1e-8);
}

TEST_P(StatedError, CoversThatOfASlitTube) {
    const double inner = 1 - std::pow(10, between(-2.3, -0.7));
    const double degrees = GetParam() % 3 == 0 ? between(355, 359.5) : between(40, 350);
    // With ρ = ln(r/inner) the sector is a rectangle, and Prandtl's function is a sine series across the wall.
    const double wall = -std::log(inner);
    double exact = 0;
    for (int n = 20000; n > 0; --n) {
        const double k = n * pi / wall;
        const double source = 2 * k * (inner * inner - (n % 2 == 0 ? 1 : -1)) / (4 + k * k);
        exact +=
            2 * source * source / (wall * k * k) * (toRadians(degrees) - 2 * std::tanh(k * toRadians(degrees) / 2) / k);
    }
    const auto corner = [](Point p, double sweep) {
        return "[" + numberText(p.x) + "," + numberText(p.y) + "," + numberText(std::tan(toRadians(sweep) / 4)) + "]";
    };
    expectHonest(R"({"shape": "polygon", "points": [)" + corner({1, 0}, degrees) + "," + corner(direction(degrees), 0) +
                     "," + corner(direction(degrees) * inner, -degrees) + "," + corner({inner, 0}, 0) + "]" +
                     anyPlace(1) + "}",
                 exact, exact * (1 + 1e-12));
}

TEST_P(StatedError, CoversThatOfAThinEllipticTube) {
    const double a = between(1.2, 6);
    const double k = 1 - std::pow(10, between(-2.3, -0.7));
    const std::string place = anyPlace(1);
    const double exact = pi * a * a * a / (a * a + 1) * (1 - std::pow(k, 4));
    const torsion::Torsion found = expectHonest(R"({"shape": "ellipse", "b": 1, "a": )" + numberText(a) + place +
                                                    R"(}, {"shape": "ellipse", "hole": true, "b": )" + numberText(k) +
                                                    R"(, "a": )" + numberText(k * a) + place + "}",
                                                exact, exact);
    const double cw = pi / 24 * a * a * a * std::pow((a * a - 1) / (a * a + 1), 2) * (1 - std::pow(k, 6));
    EXPECT_NEAR(found.warpingConstant / cw, 1, found.error);
}

INSTANTIATE_TEST_SUITE_P(Seeds, StatedError, testing::Range(0U, 24U));

/// The torsion constant of a unit circle less a circle of radius `r` that touches it from within. Inversion in the
/// point of contact makes the section a strip, across which a Fourier integral gives Prandtl's function.
double crescentConstant(double r) {
    const double outer = 0.5;
    const double inner = 0.5 / r;
    // About the point of contact, the function is (Re g - |z|²)/2 for an analytic g. On the line Re 1/z = c, |z|² has
    // the transform π exp(-ck)/c. J is the polar moment less Dirichlet's integral of g/2.
    constexpr int steps = 40000;
    constexpr double step = 1e-3;
    double energy = 0;
    for (int i = 0; i < steps; ++i) {
        for (const double node : {0.5 - std::sqrt(3) / 6, 0.5 + std::sqrt(3) / 6}) {
            const double k = (i + node) * step;
            const double a = pi * std::exp(-outer * k) / outer;
            const double b = pi * std::exp(-inner * k) / inner;
            const double across = k * (inner - outer);
            energy += step / 2 * k / pi * ((a * a + b * b) / std::tanh(across) - 2 * a * b / std::sinh(across));
        }
    }
    return 1.5 * pi * (1 - std::pow(r, 4)) - energy / 4;
}

TEST(Cusps, AHoleThatTouchesTheEdgeOpensTheSection) {
    for (const double r : {0.2, 0.5, 0.9}) {
        const torsion::Torsion found =
            evaluate(twistedDocument(R"({"shape": "circle", "r": 1}, {"shape": "circle", "hole": true, "r": )" +
                                     numberText(r) + R"(, "at": [)" + numberText(0.6 * (1 - r)) + "," +
                                     numberText(0.8 * (1 - r)) + "]}"))
                .answers.get<torsion::Torsion>();
        EXPECT_LE(found.error, 1e-6) << r;
        EXPECT_NEAR(found.constant / crescentConstant(r), 1, found.error) << r;
    }
}

/// More material can only raise the constant. A weld in the cusp's mouth raises it in proportion to its length, so two
/// short welds, which leave no cusp, point to the constant without one.
TEST(Cusps, ATubeOnAPlateIsTheLimitOfShorterAndShorterWelds) {
    const auto constantWith = [](double weld) {
        const Results results = evaluate(
            twistedDocument(R"({"shape": "box", "d": 60, "b": 40, "t": 4, "r": 8},)" + platePart({-20, -6}, {60, 0}) +
                            (weld > 0 ? "," + platePart({8 - weld, 0}, {32 + weld, 1}) : "")));
        EXPECT_TRUE(weld > 0 || results.warnings.empty());
        return results.answers.get<torsion::Torsion>();
    };
    const torsion::Torsion bare = constantWith(0);
    const double shorter = constantWith(0.02).constant - bare.constant;
    const double longer = constantWith(0.04).constant - bare.constant;
    EXPECT_LE(bare.error, 1e-6);
    EXPECT_GT(shorter, 1e-5 * bare.constant);
    EXPECT_NEAR(2 * shorter - longer, 0, 2e-6 * bare.constant);
}

}  // namespace
}  // namespace gyradius::test
