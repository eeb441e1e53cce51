#include "core/analysis/sizing.h"
#include "core/progress.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

void expectResults(const std::string& members, const std::map<std::string, double>& wanted) {
    const Document document = documentWith(members);
    for (const auto& [key, value] : wanted)
        EXPECT_NEAR(resultOf(document, key), value, 1e-10 * std::max(std::abs(value), 1e-2)) << key;
}

Code faultOf(const std::string& members) {
    return evaluate(documentWith(members)).faults.at(0).code;
}

TEST(Principal, AngleFollowsTheConvention) {
    EXPECT_EQ(
        resultOf(documentOf(R"({"shape": "rectangle", "b": 5, "h": 1, "at": [1234.567, -0.1]})"), "principal.angle"),
        90);
    EXPECT_NEAR(resultOf(documentOf(R"({"shape": "rectangle", "b": 1, "h": 5, "rotation": 100})"), "principal.angle"),
                -80, 1e-10);
    const Results heptagon =
        evaluate(documentOf(R"({"shape": "regular-polygon", "n": 7, "r": 3, "rotation": 11, "at": [400, 9]})"));
    EXPECT_TRUE(heptagon.area.value().principal.everyAxis);
    EXPECT_EQ(heptagon.area.value().principal.angle, 0);
}

TEST(Wires, AQuarterCircleAndALineHaveTheirCentroids) {
    expectResults(R"("wires": [{"shape": "path", "points": [[2, 0, 0.41421356237309503], [0, 2], [0, 0]]}])",
                  {{"wire.length", pi + 2}, {"wire.centroid.x", 4 / (pi + 2)}, {"wire.centroid.y", 6 / (pi + 2)}});
    expectResults(
        R"j("wires": [{"shape": "curve", "formula": "(exp(x)+exp(-x))/2", "from": -1, "to": 1}])j",
        {{"wire.length", 2 * std::sinh(1.0)}, {"wire.centroid.y", (1 + std::sinh(2.0) / 2) / (2 * std::sinh(1.0))}});
    expectResults(R"("parts": [{"shape": "semicircle", "r": 3}])", {{"outline.centroid.y", 6 / (pi + 2)}});
}

TEST(Revolution, GivesATorusAHemisphereAndAParaboloid) {
    expectResults(R"("parts": [{"shape": "circle", "r": 2, "at": [-5, 1]}], "revolve": {"direction": 90})",
                  {{"revolve.volume", 40 * pi * pi},
                   {"revolve.surface", 40 * pi * pi},
                   {"revolve.centroid.x", 0},
                   {"revolve.centroid.y", 1}});
    expectResults(R"("parts": [{"shape": "quarter-circle", "r": 4}], "revolve": {"direction": 0, "sweep": 180})",
                  {{"revolve.volume", 64 * pi / 3},
                   {"revolve.centroid.x", 1.5},
                   {"revolve.centroid.y", 1.5},
                   {"revolve.end_faces", 8 * pi}});
    expectResults(
        R"("unit": "m", "parts": [{"shape": "semi-parabola", "a": 1, "h": 3, "density": "100*y"}], "revolve": {"direction": -90})",
        {{"revolve.volume", 1.5 * pi},
         {"revolve.centroid.y", 2},
         {"revolve.mass", 300 * pi},
         {"revolve.mass_centre.y", 2.25}});
}

TEST(Revolution, RefusesAnAxisThatCuts) {
    EXPECT_EQ(
        faultOf(R"("parts": [{"shape": "rectangle", "b": 2, "h": 2}], "revolve": {"at": [0.001, 0], "direction": 90})"),
        Code::AxisCutsArea);
    EXPECT_EQ(faultOf(R"("wires": [{"shape": "arc", "r": 1, "angle": 90}], "revolve": {"direction": 0})"),
              Code::AxisCutsWire);
}

TEST(Mass, FollowsDensitiesThatVary) {
    expectResults(
        R"j("unit": "m", "parts": [{"shape": "circle", "r": 2, "density": "1/sqrt(x^2+y^2)", "thickness": 0.5}, {"shape": "circle", "r": 1, "hole": true}])j",
        {{"mass.total", pi}, {"mass.centre.x", 0}});
    expectResults(
        R"("unit": "cm", "wires": [{"shape": "path", "points": [[0, 0], [100, 0]], "density": "x/50"}], "masses": [{"mass": 1, "at": [0, 30, 4]}])",
        {{"mass.total", 2},
         {"mass.centre.x", 100.0 / 3},
         {"mass.centre.y", 15},
         {"mass.centre.z", 2},
         {"mass.weight", 2 * 9.80665}});
}

TEST(Mass, ALaterSolidReplacesWhatItCovers) {
    expectResults(
        R"("unit": "m", "parts": [{"shape": "rectangle", "b": 2, "h": 1, "density": 1}, {"shape": "rectangle", "b": 2, "h": 1, "at": [1, 0], "density": 3}])",
        {{"mass.total", 7}, {"mass.centre.x", 12.5 / 7}});
}

TEST(Mass, SaysWhatItCannotKnow) {
    EXPECT_TRUE(hasCode(
        evaluate(documentOf(R"({"shape": "circle", "r": 1, "density": 1}, {"shape": "circle", "r": 1, "at": [2, 0]})"))
            .warnings,
        Code::DensityMissing));
    EXPECT_EQ(faultOf(R"("parts": [{"shape": "circle", "r": 1, "density": "x"}])"), Code::BadDensity);
    EXPECT_EQ(
        faultOf(
            R"("parts": [{"shape": "circle", "r": 1}], "supports": {"pin": [0, 1], "roller": [0, -1], "direction": 90})"),
        Code::SupportsUnstable);
}

TEST(Mass, RestsOnSupportsAndHangsPlumb) {
    expectResults(
        R"("parts": [{"shape": "triangle", "b": 6, "h": 3}], "supports": {"pin": [0, 0], "roller": [6, 0], "direction": 135})",
        {{"supports.roller", std::numbers::sqrt2 / 3}, {"supports.pin.x", 1.0 / 3}, {"supports.pin.y", 2.0 / 3}});
    EXPECT_NEAR(hangingTurn({0, 0}, {1, -1}), -45, 1e-12);
}

TEST(Strips, AreExactAlongAndLumpedAcross) {
    expectResults(
        R"("parts": [{"shape": "rectangle", "b": 6, "h": 4}, {"shape": "rectangle", "b": 2, "h": 2, "at": [2, 0], "hole": true}], "strips": {"count": 2, "direction": "horizontal"})",
        {{"strips.area", 20},
         {"strips.centroid.y", 2.2},
         {"strips.ix", 8 * 1 + 12 * 9},
         {"strips.iy", 2 * (72 + 72 - 56.0 / 3)}});
    // Discs of radius 0.75 and 0.25.
    expectResults(
        R"("parts": [{"shape": "triangle", "b": 1, "h": 2}], "strips": {"count": 2, "direction": "horizontal"}, "revolve": {"direction": 90})",
        {{"strips.volume", 0.625 * pi}});
}

TEST(Bending, FindsExtremesOnCurvedEdges) {
    // On an ellipse, the largest of p x + q y is the length of (p a, q b).
    const double peak = std::hypot(3 * 100 / (pi * 27 * 2 / 4), 2 * 50 / (pi * 3 * 8 / 4));
    expectResults(R"("parts": [{"shape": "ellipse", "a": 3, "b": 2, "at": [7, 1]}], "loads": {"mx": 50, "my": 100})",
                  {{"stress.max", peak}, {"stress.min", -peak}});
}

TEST(Bending, OfAnUnsymmetricSectionBalancesItsLoads) {
    const Results results = evaluate(documentWith(
        R"("parts": [{"shape": "angle", "d": 15, "b": 9, "t": 1, "r": 1}], "loads": {"n": 7, "mx": 300, "my": -110})"));
    const Stress& stress = results.stress.value();
    const Moments sums =
        weightedMoments(monotone(results.layout.parts[0].worldOutline()), [&](Point p) { return 100 + stress.at(p); })
            .value() +
        momentsOf(results.layout.parts[0].worldOutline()) * -100;
    const Moments central = sums.under(Frame::shift(-stress.centroid));
    EXPECT_NEAR(static_cast<double>(central.area), 7, 1e-7);
    EXPECT_NEAR(static_cast<double>(central.y), 300, 1e-6);
    EXPECT_NEAR(static_cast<double>(central.x), 110, 1e-6);
}

TEST(Bending, GivesModuliCutsAndComposites) {
    expectResults(R"("parts": [{"shape": "triangle", "b": 6, "h": 3, "c": 3}])",
                  {{"elastic.top", 2.25},
                   {"elastic.bottom", 4.5},
                   {"plastic.y", 3 - 3 / std::numbers::sqrt2},
                   {"plastic.zx", 9 * (2 - std::numbers::sqrt2)}});
    expectResults(
        R"("parts": [{"shape": "rectangle", "b": 2, "h": 1}, {"shape": "rectangle", "b": 2, "h": 1, "at": [0, 5]}])",
        {{"plastic.y", 3}, {"plastic.zx", 10}});
    expectResults(R"("parts": [{"shape": "i-section", "d": 10, "b": 6, "tf": 1, "tw": 0.5}], "cut": {"y": 9})",
                  {{"cut.q", 27}, {"cut.width", 0.5}});
    expectResults(R"("parts": [{"shape": "tube", "d": 6, "t": 1}], "cut": {"x": 0})",
                  {{"cut.q", 38.0 / 3}, {"cut.width", 2}});
    expectResults(
        R"("parts": [{"shape": "rectangle", "b": 1, "h": 1, "e": 1}, {"shape": "rectangle", "b": 1, "h": 1, "at": [0, 1], "e": 3}], "loads": {"n": 8})",
        {{"transformed.centroid.y", 1.25}, {"stress.max", 6}, {"stress.min", 2}});
}

TEST(Bending, TheKernOfARectangleIsItsMiddleThird) {
    const Results results = evaluate(documentOf(R"({"shape": "rectangle", "b": 6, "h": 12})"));
    const std::vector<Point> kern = kernOf(results.region, results.area.value());
    ASSERT_EQ(kern.size(), 4U);
    for (const Point p : kern) EXPECT_NEAR(std::abs(p.x - 3) + std::abs(p.y - 6) / 2, 1, 1e-12);
}

TEST(Sizing, MeetsFourConditionsAtOnce) {
    const Document box = documentWith(
        R"("parameters": {"b": 50, "h": 50, "u": 0, "v": 1}, "parts": [{"shape": "rectangle", "b": "b", "h": "h", "at": ["u", "v"]}])");
    const Scope found =
        scopeOf(solved(box, {"b", "h", "u", "v"}, {"area=12", "centroidal.ix=16", "centroid.x=0", "bounds.ymax=-b"}));
    for (const auto& [name, value] : std::map<std::string, double>{{"b", 3}, {"h", 4}, {"u", -1.5}, {"v", -7}})
        EXPECT_NEAR(found.names.at(name), value, 1e-9) << name;
}

TEST(Sizing, SaysWhenThereIsNoSolution) {
    const Document plate =
        documentWith(R"("parameters": {"b": 5}, "parts": [{"shape": "rectangle", "b": "b", "h": 10}])");
    for (const char* condition : {"area=-5", "area=0", "centroidal.kx=1", "area/perimeter=5"})
        EXPECT_EQ(refusalOf([&] { solved(plate, {"b"}, {condition}); }).code, Code::NoSolution) << condition;
    EXPECT_EQ(refusalOf([&] { solved(plate, {"b"}, {"aera=1"}); }).code, Code::UnknownName);
}

TEST(Sizing, ChartsAResultAndCanBeCancelled) {
    const Document disc = documentWith(R"("parameters": {"r": 5}, "parts": [{"shape": "circle", "r": "r"}])");
    const std::vector<Point> points = resultAgainst(disc, "r", "area", {-1, 2}, 4);
    ASSERT_EQ(points.size(), 2U);
    EXPECT_NEAR(points[1].y, 4 * pi, 1e-12);
    Progress progress;
    progress.cancelled = true;
    const ProgressScope scope(progress);
    EXPECT_THROW(solved(disc, {"r"}, {"area=1"}), Cancelled);
}

}  // namespace
}  // namespace gyradius::test
