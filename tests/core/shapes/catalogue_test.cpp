#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

Document between(const std::string& upper, const std::string& from, const std::string& to) {
    return documentOf(R"({"shape": "between-curves", "upper": ")" + upper + R"(", "from": ")" + from + R"(", "to": ")" +
                      to + R"("})");
}

TEST(Catalogue, EveryKeyCanBeReachedByADimensionOrIsNoLength) {
    for (const Shape& shape : catalogue()) {
        if (shape.source != Shape::Source::Keys || shape.family == Shape::Family::Auxiliary) continue;
        const Features features = shape.features(sampleOf(shape));
        EXPECT_FALSE(features.handles.empty()) << shape.id;
        for (const Key& key : shape.keys) {
            const bool sized = std::any_of(features.sizes.begin(), features.sizes.end(),
                                           [&](const Size& size) { return size.key == key.name; });
            EXPECT_EQ(sized, key.isLength() || key.role == Key::Role::Opening) << shape.id << " " << key.name;
        }
    }
}

TEST(Catalogue, KeysThatDoNotFitAreNamed) {
    for (const auto& [part, key] : std::map<std::string, std::string>{
             {R"({"shape": "rectangle", "b": 4, "h": 2, "r": 1.5})", "r"},
             {R"({"shape": "tube", "d": 4, "t": 3})", "t"},
             {R"({"shape": "tee", "d": 9, "b": 4, "tf": 1, "tw": 5})", "tw"},
             {R"({"shape": "channel", "d": 9, "b": 4, "tf": 1, "tw": 1, "r": 3.2})", "r"},
             {R"({"shape": "angle", "d": 9, "b": 6, "t": 1, "r2": 2})", "r2"},
             {R"({"shape": "box", "d": 20, "b": 20, "t": 1, "r": 8, "ri": 0})", "ri"},
             {R"({"shape": "sector", "r": 1, "angle": 361})", "angle"},
             {R"({"shape": "regular-polygon", "r": 1, "n": 4.5})", "n"},
             {R"({"shape": "spandrel", "a": 1, "h": 1, "n": 0})", "n"}})
        EXPECT_EQ(refusalOf([&, &part = part] { evaluate(documentOf(part)); }).key, key) << part;
}

TEST(Catalogue, LimitingCasesAreTheSimplerShape) {
    for (const char* disc :
         {R"({"shape": "rectangle", "b": 4, "h": 4, "r": 2})", R"({"shape": "sector", "r": 2, "angle": 360})",
          R"({"shape": "segment", "r": 2, "angle": 360})", R"({"shape": "tube", "d": 4, "t": 2})",
          R"({"shape": "ellipse", "a": 2, "b": 2})", R"({"shape": "polygon", "points": [[0, 0, 1], [4, 0, 1]]})"}) {
        EXPECT_NEAR(resultOf(documentOf(disc), "centroidal.ix"), 4 * pi, 1e-12) << disc;
        EXPECT_NEAR(resultOf(documentOf(disc), "perimeter"), 4 * pi, 1e-12) << disc;
    }
}

TEST(Catalogue, ASpandrelOfAnyPowerIsExact) {
    for (const double n : {0.01, 0.1, 1.0 / 3, 0.9, 1.0, 1.01, 2.5, 40.0, 1000.0}) {
        Document document = documentOf(R"({"shape": "spandrel", "a": 3, "h": 2, "n": 1})");
        document.parts[0].keys["n"] = n;
        EXPECT_NEAR(resultOf(document, "area") / (6 / (n + 1)), 1, 1e-10) << n;
        EXPECT_NEAR(resultOf(document, "origin.ix") / (8 / (3 * n + 1)), 1, 1e-10) << n;
    }
}

TEST(Catalogue, AnEllipseHasThePerimeterOfTheEllipticIntegral) {
    for (const double b : {0.9, 0.3, 1e-3}) {
        Document document = documentOf(R"({"shape": "ellipse", "a": 1, "b": 1, "rotation": 20})");
        document.parts[0].keys["b"] = b;
        // By the arithmetic-geometric mean.
        double mean = 1;
        double geometric = b;
        double sum = (1 + b * b) / 2;
        for (int i = 0; i < 12; ++i) {
            sum -= std::ldexp(std::pow((mean - geometric) / 2, 2), i);
            geometric = std::sqrt(std::exchange(mean, (mean + geometric) / 2) * geometric);
        }
        EXPECT_NEAR(resultOf(document, "perimeter"), 2 * pi * sum / mean, 1e-10) << b;
    }
}

TEST(TypedCurves, AreExactWithCornersRootsAndSpikes) {
    struct Case {
        const char* upper;
        const char* from;
        const char* to;
        double area;
    };
    for (const Case& c : {Case{"abs(x-0.3)", "0", "1", 0.29},
                          {"min(x, 1)", "0", "3", 2.5},
                          {"x^(1/3)", "0", "8", 12},
                          {"x^0.1", "0", "1", 1 / 1.1},
                          {"sqrt(abs(x))", "-1", "4", 6},
                          {"sqrt(1-x^2)", "-1", "1", pi / 2},
                          {"1/x", "0.001", "1", std::log(1000.0)},
                          {"acos(x)", "-1", "1", pi},
                          {"1+exp(-1e8*(x-0.123)^2)", "0", "1", 1 + std::sqrt(pi) * 1e-4},
                          {"2+sin(200*x)", "0", "pi", 2 * pi},
                          {"x", "3", "1", 4},
                          {"x^3-x", "-1", "1", 0.5},
                          {"(x+1)^2-x^2", "0", "1", 2},
                          {"1/(x^2-2*x+2)", "0", "2", pi / 2},
                          {"exp(x)", "0", "10", std::exp(10) - 1}})
        EXPECT_NEAR(resultOf(between(c.upper, c.from, c.to), "area") / c.area, 1, 1e-10) << c.upper;
}

TEST(TypedCurves, AreRefusedWhereTheyAreNotCurves) {
    for (const char* upper : {"1/(x-1)", "1/(x^2-2*x+1)", "tan(x)", "ln(x)", "sqrt(x-1)", "abs(x-1)/(x-1)",
                              "1e-9/(x-0.777)", "sqrt((x-0.777)^2-1e-10)", "sin(1/x)", "ln(abs(x-0.9))"}) {
        const Diagnostic diagnostic = refusalOf([&] { evaluate(between(upper, "0", "2.3")); });
        EXPECT_TRUE(diagnostic.code == Code::CurveUndefined || diagnostic.code == Code::CurveTooWild) << upper;
        EXPECT_EQ(diagnostic.key, "upper");
    }
}

}  // namespace
}  // namespace gyradius::test
