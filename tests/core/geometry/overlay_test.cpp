#include "core/support/number_text.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>
#include <map>
#include <random>

namespace gyradius::test {
namespace {

void expectResult(const Document& document, std::string_view key, double wanted, double relative = 1e-10) {
    EXPECT_NEAR(resultOf(document, key), wanted, relative * std::abs(wanted)) << key;
}

/// The length of y = x^2 / 10 from 0 to 10.
double halfParabolaLength() {
    return 2.5 * (2 * std::sqrt(5.0) + std::asinh(2.0));
}

TEST(Overlay, AnOsculatingHoleKeepsItsWholeRimAtAnySlant) {
    for (const double degrees : {0.0, 0.003, 0.02, 0.05, 0.1, 0.15, 0.3, -0.07, 89.9, 180.04, 33.0}) {
        const Point centre = direction(90 + degrees) * 5;
        const std::string turn = numberText(degrees);
        const Document document =
            documentOf(R"({"shape": "parabola", "a": 10, "h": 10, "rotation": )" + turn + R"(},
            {"shape": "circle", "r": 5, "hole": true, "rotation": )" +
                       turn + R"(, "at": [)" + numberText(centre.x) + "," + numberText(centre.y) + "]}");
        SCOPED_TRACE(degrees);
        expectResult(document, "area", 400.0 / 3 - 25 * pi);
        expectResult(document, "perimeter", 20 + 2 * halfParabolaLength() + 10 * pi);
    }
}

TEST(Overlay, TwoCirclesMakeALensAtAnyScale) {
    for (const double r : {1e-3, 1.0, 1e6}) {
        Document document = documentWith(
            R"("parameters": {"r": 1}, "parts": [{"shape": "circle", "r": "r"}, {"shape": "circle", "r": "r", "at": ["r", 0]}])");
        document.parameters[0].value = r;
        expectResult(document, "area", r * r * (4 * pi / 3 + std::sqrt(3.0) / 2));
        expectResult(document, "perimeter", r * 8 * pi / 3);
    }
}

TEST(Overlay, ASlantingFoilKeepsItsLeastMoment) {
    const Document document = documentOf(R"({"shape": "rectangle", "b": 1000, "h": 0.001, "rotation": 30})");
    expectResult(document, "principal.i2", 1000 * 1e-9 / 12, 1e-9);
    expectResult(document, "principal.angle", -60);
}

TEST(Overlay, AThinTubeKeepsItsWall) {
    const Document document =
        documentOf(R"({"shape": "circle", "r": 512}, {"shape": "circle", "r": 511.9990234375, "hole": true})");
    const double inner = 511.9990234375;
    expectResult(document, "area", pi * (512 - inner) * (512 + inner));
    expectResult(document, "centroidal.ix", pi / 4 * (512 - inner) * (512 + inner) * (512 * 512 + inner * inner));
}

TEST(Overlay, PartsFarFromTheOriginStillShareTheirEdge) {
    const Document document = documentOf(R"({"shape": "rectangle", "b": 0.1, "h": 1, "at": [1000000.1, 5e6]},
                                            {"shape": "rectangle", "b": 0.2, "h": 1, "at": [1000000.2, 5e6]})");
    expectResult(document, "perimeter", 2.6, 1e-9);
    EXPECT_TRUE(evaluate(document).warnings.empty());
    EXPECT_EQ(resultOf(document, "principal.angle"), 0);
}

TEST(Overlay, ATypedCircleLiesOnATrueOne) {
    const Document document =
        documentOf(R"j({"shape": "between-curves", "upper": "sqrt(2 - x^2)", "from": "-sqrt(2)", "to": "sqrt(2)"},
                                             {"shape": "semicircle", "r": "sqrt(2)", "rotation": 180})j");
    expectResult(document, "area", 2 * pi);
    expectResult(document, "perimeter", 2 * pi * std::numbers::sqrt2);
}

TEST(Overlay, ASolidRefillsOnlyTheHolesBeforeIt) {
    const std::string plate = R"({"shape": "rectangle", "b": 10, "h": 10})";
    const std::string hole = R"({"shape": "circle", "r": 2, "at": [5, 5], "hole": true})";
    expectResult(documentOf(plate + "," + hole), "area", 100 - 4 * pi);
    expectResult(documentOf(hole + "," + plate), "area", 100);
    expectResult(documentOf(plate + R"(, {"shape": "tube", "d": 6, "t": 1, "at": [5, 5]})"), "area", 100);
}

TEST(Overlay, WarningsNameTheParts) {
    const Results results = evaluate(
        documentOf(R"({"name": "A", "shape": "rectangle", "b": 4, "h": 4}, {"name": "B", "shape": "circle", "r": 1},
        {"name": "C", "shape": "circle", "r": 1, "at": [4, 4], "hole": true}, {"shape": "circle", "r": 1, "at": [20, 0]})"));
    ASSERT_EQ(results.warnings.size(), 3U);
    EXPECT_EQ(results.warnings[0].code, Code::Overlap);
    EXPECT_EQ(results.warnings[0].parts.at(0).name + results.warnings[0].parts.at(1).name, "BA");
    EXPECT_EQ(results.warnings[1].code, Code::HoleOutside);
    EXPECT_EQ(results.warnings[1].parts.at(0).name, "C");
    EXPECT_EQ(results.warnings[2].code, Code::Disconnected);
}

TEST(Overlay, AnOutlineThatCrossesItselfIsRefusedWithThePlace) {
    const Diagnostic problem =
        refusalOf([] { evaluate(documentOf(R"({"shape": "polygon", "points": [[0, 0], [6, 3], [6, 0], [0, 6]]})")); });
    EXPECT_EQ(problem.code, Code::CrossesItself);
    EXPECT_LT(distance(problem.where.value_or(Point{}), {4, 2}), 1e-12);
}

TEST(Overlay, AKeyholeOutlineIsAPlateWithAHole) {
    const Document document = documentOf(
        R"({"shape": "polygon", "points": [[0,0], [10,0], [10,10], [0,10], [0,0], [2,2], [2,8], [8,8], [8,2], [2,2]]})");
    expectResult(document, "area", 64);
    expectResult(document, "perimeter", 64);
}

TEST(Overlay, EdgesThatDoNotBalanceAreAFault) {
    Layers layers;
    layers.add({{{0, 0}, {4, 0}}, {{4, 0}, {4, 4}}, {{4, 4}, {0, 4}}, {{0, 4}, {0, 1}}}, Layers::Kind::Lobes);
    const Overlay open = overlay(layers);
    ASSERT_TRUE(open.fault);
    EXPECT_EQ(open.fault->kind, Overlay::Fault::Kind::Unbalanced);
    EXPECT_EQ(open.fault->where.x, 0);
    EXPECT_FALSE(propertiesOf({{}, open}));
}

/// Painting one layer at a time on the outline so far never has more than two layers, and so carries nothing along.
TEST(Overlay, ManyLayersAtOnceGiveWhatOneAtATimeGives) {
    for (unsigned seed = 1; seed <= 6; ++seed) {
        std::mt19937 random(seed);
        const auto whole = [&](unsigned count) { return static_cast<double>(random() % count); };
        Layers all;
        Outline soFar;
        std::map<int, double> surplus;
        for (int layer = 0; layer < 40; ++layer) {
            // On a lattice, so that edges also coincide and touch.
            const Point at{whole(8), whole(8)};
            const double r = 6 + whole(6);
            const bool round = random() % 2 == 0;
            const Layers::Kind kind = layer > 0 && random() % 3 == 0 ? Layers::Kind::Hole : Layers::Kind::Solid;
            Outline outline;
            for (int k = 0; k < 4; ++k)
                outline.push_back(
                    {at + direction(90 * k) * r, at + direction(90 * k + 90) * r, round ? std::tan(pi / 8) : 0});
            all.add(outline, kind);
            Layers two;
            if (!soFar.empty()) two.add(soFar, Layers::Kind::Solid);
            two.add(outline, kind);
            const Overlay step = overlay(two);
            for (const Overlay::Surplus& each : step.surplus)
                surplus[layer] += static_cast<double>(momentsOf(each.outline).area);
            soFar = chained(step.boundary);
        }
        const Overlay found = overlay(all);
        ASSERT_FALSE(found.fault);
        EXPECT_NEAR(static_cast<double>(momentsOf(found.boundary).xx), static_cast<double>(momentsOf(soFar).xx), 1e-7);
        EXPECT_EQ(found.surplus.size(), surplus.size());
        for (const Overlay::Surplus& each : found.surplus)
            EXPECT_NEAR(static_cast<double>(momentsOf(each.outline).area), surplus[each.layer], 1e-8) << each.layer;
    }
}

}  // namespace
}  // namespace gyradius::test
