#include "core/formula/reading.h"
#include "core/topics/bending/bending.h"
#include "tests/support/drawing.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

double read(const char* text) {
    return Value::parse(text).in({Unit::Millimetre, {{"a", 5}, {"b", 2}, {"k", 3}, {"ab", 100}, {"m", 7}}});
}

double areaBetween(const std::string& members) {
    return resultOf(documentWith(R"("parameters": {"k": 2}, "parts": [{"shape": "between-curves", )" + members + "}]"),
                    "area");
}

TEST(PaperMaths, ProductsNeedNoSign) {
    const std::map<const char*, double> values{{"2a", 10},       {"3(a + 1)", 18},   {"ka^2", 75},    {".5 a^2", 12.5},
                                               {"a(b+1)^2", 45}, {"(a+1)(a-1)", 24}, {"2ab", 200},    {"ba", 10},
                                               {"a^2b", 50},     {"√16", 4},         {"2√(a+4)", 6},  {"√4 a", 10},
                                               {"a**2", 25},     {"-2a²", -50},      {"ksqrt(4)", 6}, {"2πb", 4 * pi},
                                               {"b a^3/2", 125}, {"2m", 2000},       {"2e1", 20}};
    for (const auto& [text, value] : values) EXPECT_DOUBLE_EQ(read(text), value) << text;
}

TEST(PaperMaths, WhatBooksReadTwoWaysIsRefused) {
    for (const char* text : {"1/2a", "a/2(b+1)", "k/ba", "√4a", "2^2a"})
        EXPECT_EQ(refusalOf([&] { read(text); }).code, Code::AmbiguousProduct) << text;
    EXPECT_EQ(refusalOf([] { read("log(2)"); }).code, Code::UnknownFunction);
    EXPECT_EQ(refusalOf([] { read("a = 2"); }).code, Code::FormulaSyntax);
    EXPECT_EQ(refusalOf([] { areaBetween(R"("upper": "cx^2", "from": 0, "to": 1)"); }).args.at(0), "c");
}

TEST(PaperMaths, RenamingAndConvertingKeepAProduct) {
    Document document = documentWith(R"("parameters": {"c": "2k", "k": 2, "a": 30},
        "parts": [{"shape": "rectangle", "b": "ka", "h": "2a"}, {"shape": "between-curves", "upper": "y^2 = cx", "from": 100, "to": 400}])");
    const double area = 3600 + 4 * (8000 - 1000) / 3.0;
    EXPECT_NEAR(resultOf(document, "area"), area, 1e-8);
    renameParameter(document, "a", "m");
    convertUnit(document, Unit::Centimetre);
    EXPECT_NEAR(resultOf(document, "area"), area / 100, 1e-10);
}

TEST(PaperMaths, AnEquationIsSolvedForItsUpperBranch) {
    const std::map<std::string, double> areas{
        {R"("upper": "x^2 + y^2 = 25")", 12.5 * pi},
        {R"("upper": "(x - 1000)^2 + y^2 = 1")", pi / 2},
        {R"("upper": "x^2 + y^2 - 4y = 0", "lower": 2)", 2 * pi},
        {R"("upper": "(2 - y)^2 = x", "from": 0, "to": 1)", 2 + 2 / 3.0},
        {R"("upper": "xy = 4", "lower": "x + y = 5")", 7.5 - 4 * std::log(4.0)},
        {R"("upper": "√x + √y = 1", "from": 0, "to": 1)", 1 / 6.0},
        {R"("upper": "y^2 = 4x", "lower": "x^2 = 4y", "variable": "y")", 16 / 3.0},
        {R"("upper": "y = kx^2", "lower": "y = 8")", 64 / 3.0}};
    for (const auto& [members, area] : areas) EXPECT_NEAR(areaBetween(members), area, 1e-8 * area) << members;
    for (const std::string equation : {"x = 4", "sin(y) = x", "y^3 + y = x"})
        EXPECT_EQ(refusalOf([&] { areaBetween(R"("from": 0, "to": 1, "upper": ")" + equation + '"'); }).code,
                  Code::CannotSolveFor);
}

TEST(PaperMaths, TheRangeRunsBetweenCrossings) {
    EXPECT_NEAR(areaBetween(R"("upper": "x^2", "lower": "x^3")"), 1 / 12.0, 1e-12);
    EXPECT_NEAR(areaBetween(R"("upper": "(x-3)^2", "lower": "(x-3)^3")"), 1 / 12.0, 1e-8);
    EXPECT_NEAR(areaBetween(R"("upper": "2 - x", "lower": "√x", "from": 0)"), 5 / 6.0, 1e-12);
    EXPECT_NEAR(areaBetween(R"x("upper": "sin(x)", "from": 0)x"), 2, 1e-12);
    for (const std::string curve : {"sin(x)", "x^2 + 1", "x", "1/x"})
        EXPECT_EQ(refusalOf([&] { areaBetween(R"("upper": ")" + curve + '"'); }).code, Code::NoCrossings) << curve;
    const Results lobes = evaluate(documentOf(R"({"shape": "between-curves", "upper": "x", "lower": "x^3"})"));
    EXPECT_NEAR(lobes.area.value().area, 0.5, 1e-12);
    EXPECT_TRUE(hasCode(lobes.warnings, Code::CurvesCross));
    EXPECT_TRUE(evaluate(documentOf(R"({"shape": "between-curves", "upper": "x", "lower": "x^2"})")).warnings.empty());
}

TEST(PaperMaths, LoadsMayCarryTheirUnits) {
    const auto in = [](const char* text, int power) {
        return Value::parse(text).in({}, units::force * units::raised(units::length, power));
    };
    for (const char* text : {"15 kN·m", "15kNm", "15 kN*m", "15 kN m", "5 kN * 3 m", "15000 N.m"})
        EXPECT_DOUBLE_EQ(in(text, 1), 15e6) << text;
    EXPECT_DOUBLE_EQ(in("8 kip*ft", 1), 8 * 4448.2216152605 * 304.8);
    EXPECT_DOUBLE_EQ(in("2 kN/cm²", -2), 20);
    EXPECT_DOUBLE_EQ(in("200 GPa", -2), 2e5);
    EXPECT_EQ(refusalOf([&] { in("15 kN", 1); }).code, Code::WrongQuantity);
    EXPECT_EQ(refusalOf([] { read("15 kN"); }).code, Code::WrongQuantity);

    Document document = documentWith(
        R"("parts": [{"shape": "rectangle", "b": 100, "h": 300}], "loads": {"mx": "15 kN·m", "n": 30000})");
    convertUnit(document, Unit::Metre);
    convertForceUnit(document, ForceUnit::Kilonewton);
    EXPECT_NEAR(resultOf(document, "stress.max"), 11'000, 1e-8);
}

}  // namespace
}  // namespace gyradius::test
