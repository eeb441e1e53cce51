#include "core/edits/document_edits.h"
#include "core/edits/settle.h"
#include "core/formula/reading.h"
#include "core/sizing/sizing.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

constexpr double pound = 4.4482216152605;

Scope scopeFor(const std::string& parameters) {
    return scopeOf(documentWith(R"("parameters": {)" + parameters + "}"));
}

void expectValues(const Scope& scope, Units wanted, const std::map<std::string, double>& values) {
    for (const auto& [text, value] : values) {
        SCOPED_TRACE(text);
        EXPECT_NEAR(typedValue(Value::parse(text), scope, wanted), value, 1e-12 * std::abs(value));
    }
}

Document beamWith(const std::string& members) {
    return documentWith(R"("parts": [{"shape": "rectangle", "b": 100, "h": 200}], )" + members);
}

}  // namespace

TEST(Reading, GivesAUnitToTheWholeTermOrToTheDivisor) {
    const Scope scope = scopeFor(R"("a": 10, "w": 15, "L": 10, "P": "10 kN", "q": "15 kN/m", "S": "10 m")");
    expectValues(scope, units::length,
                 {{"a/2 in", 127},
                  {"a^2/2 in", 100 / 50.8},
                  {"sqrt(4) in", 50.8},
                  {"10^2 cm", 1000},
                  {"(a + 2) in", 304.8},
                  {"a/2 in + a^2/40 mm", 129.5},
                  {"L*(a/2 in)^2", 10 * 100 / 50.8 / 50.8},
                  {"10*(1 + a/4 in)", 10 + 100 / 101.6},
                  {"2 in*sin(a/4 in)", 50.8 * std::sin(10 / 101.6)},
                  {"a*30 deg", 10 * pi / 6},
                  {"√9 ft", 914.4},
                  {"P/q", 1e4 / 15}});
    expectValues(scope, units::moment,
                 {{"45/2 kN*m", 22.5e6},
                  {"1.2*10^3 N*m", 1.2e6},
                  {"w*L^2/8 kN*m", 187.5e6},
                  {"q*S^2/8", 187.5e6},
                  {"q*S^2/8 kN*m", 187.5e6},
                  {"P*L/4 m", 25e6},
                  {"P*L", 1e5},
                  {"-3/4 kip-ft", -750 * pound * 304.8},
                  {"15*kN*m", 15e6},
                  {"50 kW / 1500 rpm", 50e6 / (50 * pi)},
                  {"5 hp/20 Hz", 2750 * pound * 304.8 / (40 * pi)},
                  {"2 ft*100 lb", 200 * pound * 304.8}});
    expectValues(scope, units::force,
                 {{"30 kN*m/2 m", 15e3}, {"50 kg*9.81 m/s^2", 490.5}, {"500*a/2 m", 2.5}, {"20 MPa*5 cm^2", 1e4}});
    expectValues(scope, units::area, {{"5 in^2", 3225.8}, {"(5 in)^2", 16129}, {"4 1/2 in²", 2903.22}});
}

TEST(Reading, TakesAnglesInAnyUnit) {
    const Scope scope = scopeFor(R"("turn": "30 deg")");
    expectValues(scope, angleUnits,
                 {{"pi/6 rad", 30}, {"90/2°", 45}, {"atan(1) rad", 45}, {"turn + 5", 35}, {"0.25 rev", 90}});
    expectValues(scope, units::none,
                 {{"sin(30 deg)", 0.5}, {"sin(turn)", 0.5}, {"sind(turn)", 0.5}, {"cosd(pi rad)", -1}, {"30 %", 0.3}});
}

TEST(Reading, HoldsMassesInKilogramsAndTakesWeightsForThem) {
    const Scope scope = scopeFor(R"("rho": "7.85 g/cm^3", "a": 100, "W": "98.0665 N")");
    EXPECT_NEAR(scope.names.at("rho"), 7850, 1e-9);
    expectValues(scope, units::mass,
                 {{"500 g", 0.5},
                  {"2 t", 2000},
                  {"10 lb", 4.5359237},
                  {"W + 2 kg", 12},
                  {"3 + 2 kg", 5},
                  {"rho*a^3", 7.85},
                  {"rho*(1 dm)^3", 7.85}});
    expectValues(scope, units::density,
                 {{"rho/2", 3925}, {"1 lb/in^3", 0.45359237 / std::pow(0.0254, 3)}, {"9.80665 kN/m^3", 1000}});
}

TEST(Reading, KeepsParametersThatAreNamedLikeUnits) {
    const Scope scope = scopeFor(R"("m": 3, "t": 5, "g": 2, "k": 7, "N": 11, "s": 4)");
    expectValues(scope, units::length,
                 {{"2m", 2000},
                  {"2t", 10},
                  {"2 t", 10},
                  {"(1 + 1)m", 6},
                  {"2kg", 28},
                  {"2N", 22},
                  {"2s^2t", 160},
                  {"2 in*t", 254}});
    expectValues(scope, units::moment, {{"4 kN*m", 4e6}, {"10^3 N*m", 1e6}});
    expectValues(scope, units::force, {{"30 kN/m", 1e4}, {"2 N", 2}});
    expectValues(scope, units::forcePerLength, {{"30 kN/m", 30}});
    expectValues(scope, units::density, {{"7.85 g/cm^3", 7850}});
    EXPECT_EQ(refusalOf([&] { typedValue(Value::parse("2 t"), scope, units::mass); }).code, Code::UnitOrParameter);
}

TEST(Reading, SaysWhatWasWanted) {
    const auto misfit = [](const char* text, Units wanted) {
        return refusalOf([&] { typedValue(Value::parse(text), {}, wanted); });
    };
    EXPECT_EQ(misfit("15 kN", units::moment).args, (std::vector<std::string>{"15 kN", "N", "N·m"}));
    for (const char* text : {"2 in * 3 in", "30 deg", "2 in + 3 kN", "sin(2 in)", "sqrt(4 in)", "5 kg", "6 in/2 in"})
        EXPECT_EQ(misfit(text, units::length).code, Code::WrongQuantity) << text;
    EXPECT_EQ(misfit("90 in", angleUnits).code, Code::WrongQuantity);
    EXPECT_EQ(misfit("50 kg", units::force).code, Code::WrongQuantity);
    // The window offers to make the parameter.
    EXPECT_EQ(misfit("2t", units::length).code, Code::UnknownName);
}

TEST(Reading, OpensWhatAReleaseOpenedButRefusesItWhenTyped) {
    const Document before = documentOf(R"({"shape": "rectangle", "b": "2 in * 3 in", "h": 10, "rotation": "90 in"})");
    const Results results = evaluate(before);
    EXPECT_EQ(std::ranges::count(results.warnings, Code::DoubtQuantity, &Diagnostic::code), 2);
    EXPECT_NEAR(results.area.value().area, 50.8 * 76.2 * 10, 1e-7);
    Document edited = before;
    edited.parts[0].keys["h"] = 20;
    settle(edited, before, results.layout);
    edited.parts[0].keys["h"] = Value::parse("5 in^2");
    EXPECT_EQ(refusalOf([&] { settle(edited, before, results.layout); }).code, Code::WrongQuantity);
    EXPECT_EQ(refusalOf([] { evaluate(beamWith(R"("loads": {"mx": "15 kN"})")); }).code, Code::WrongQuantity);
}

TEST(Reading, GivesAParameterTheDimensionThatItsUsesNeed) {
    const auto areaWith = [](const std::string& width) {
        return resultOf(
            documentWith(R"("parameters": {"L": 254, "p": "L/2 in"}, "parts": [{"shape": "rectangle", "h": 1, "b": ")" +
                         width + "\"}]"),
            "area");
    };
    EXPECT_NEAR(areaWith("p"), 127 * 25.4, 1e-9);
    EXPECT_NEAR(areaWith("p*L"), 5 * 254, 1e-9);
    EXPECT_NEAR(resultOf(beamWith(R"("parameters": {"m": 7, "w": "15 kN/m", "L": "10 m"}, "loads": {"mx": "w*L^2/8"})"),
                         "stress.max"),
                281.25, 1e-9);
}

TEST(Reading, PlacesUnitsInAnEquation) {
    const Document document =
        documentOf(R"({"shape": "between-curves", "upper": "y = x^2/2 in", "from": 0, "to": "1 in"})");
    EXPECT_NEAR(resultOf(document, "area"), 25.4 * 25.4 / 6, 1e-9);
}

TEST(Reading, ComparesAConditionInAnyUnit) {
    const Document beam = documentWith(
        R"("parameters": {"w": "1 kN/m", "L": "4 m"}, "parts": [{"shape": "rectangle", "b": 100, "h": 200}], "loads": {"mx": "w*L^2/8"})");
    const Document sized = solved(beam, {"w"}, {"stress.max = 45/2 MPa"});
    EXPECT_EQ(sized.parameters[0].value.text(), "7.5 kN/m");
    EXPECT_EQ(refusalOf([&] { solved(beam, {"w"}, {"stress.max = 5 in"}); }).code, Code::WrongQuantity);
}

TEST(Reading, KeepsAWeightAWeightWhenItIsSet) {
    const Document document = documentWith(R"("parameters": {"W": "40 N"}, "masses": [{"mass": "W", "at": [0, 0]}])");
    EXPECT_NEAR(resultOf(withParameters(document, {{"W", 60}}), "mass.weight"), 60, 1e-12);
}

TEST(Reading, SurvivesANewNameThatIsAUnit) {
    Document document = beamWith(R"("parameters": {"a": 300}, "loads": {"mx": "5 kN*a"})");
    renameParameter(document, "a", "m");
    EXPECT_NEAR(resultOf(document, "stress.max"), 2.25, 1e-12);
}

}  // namespace gyradius::test
