#include "core/files/section/section_file.h"
#include "core/results/question.h"
#include "core/working/chapters/chapters.h"
#include "core/working/chapters/words.h"
#include "core/working/chapters/worksheet.h"
#include "core/working/solution/solution.h"
#include "core/working/typesetting/math_text.h"
#include "tests/support/lattice.h"
#include "tests/support/sections.h"

#include <gtest/gtest.h>

namespace gyradius::test {
namespace {

void expectTablesAddUp(const Document& document) {
    const Results results = evaluate(document);
    if (!results.area) return;
    double area = 0;
    Point first;
    Inertia sum;
    double scale = 0;
    for (const Element& element : elementsOf(document, results)) {
        area += element.sign * element.area;
        first = first + (element.centroid() - results.area->centroid) * (element.sign * element.area);
        const Inertia own = Inertia::of(element.momentsAbout(results.area->centroid));
        sum = sum + own;
        scale += std::abs(own.polar());
    }
    const Inertia& exact = results.area->centroidal;
    EXPECT_NEAR(area / results.area->area, 1, 1e-9);
    EXPECT_LE(norm(first), 1e-9 * std::pow(scale, 0.75));
    EXPECT_LE(std::abs(sum.ix - exact.ix) + std::abs(sum.iy - exact.iy) + std::abs(sum.ixy - exact.ixy), 1e-9 * scale);
}

TEST(Givens, AParameterOfATypedCurveIsALengthWhereTheFormulaShowsIt) {
    const auto unitsOfB = [](const std::string& curve) {
        const Document document = readSection(R"({"format": "gyradius-section", "version": 1, "unit": "mm",
            "parameters": {"a": 9, "b": 2}, "parts": [{"shape": "between-curves", "from": 1, "to": "a", "upper": ")" +
                                              curve + "\"}]}")
                                      .document;
        const Results results = evaluate(document);
        const Worksheet sheet(document, results, {});
        return sheet.graph[sheet.inputs.parameters().at("b")].label.units;
    };
    for (const char* curve : {"b*(x/a)^2", "b*x^2/a^2", "x^2/(4*b)", "b*sqrt(x/a)", "b*exp(x/a)", "x + b"})
        EXPECT_EQ(unitsOfB(curve), Units{1}) << curve;
    for (const char* curve : {"b*x", "b*x^2", "x/b", "a*(x/a)^b", "b/x"}) EXPECT_EQ(unitsOfB(curve), Units{}) << curve;
}

TEST(Handbook, AgreesWithTheBoundaryIntegralsForEveryShape) {
    for (const Shape& shape : catalogue()) {
        if (shape.handbook.area.empty()) continue;
        const Figure figure = sampleOf(shape);
        ExactFigure sized{&shape};
        sized.keys.assign(figure.values.begin(), figure.values.begin() + std::ssize(shape.keys));
        const Measures book = handbookMeasures(sized);
        const Moments exact = momentsOf(outlineOf(figure));
        const Inertia own = Inertia::of(exact.central());
        SCOPED_TRACE(shape.id);
        EXPECT_NEAR(book.area.value() / static_cast<double>(exact.area), 1, 1e-12);
        EXPECT_LT(distance(book.centroid.value(), exact.centroid()), 1e-10);
        EXPECT_LT(std::abs(book.moments[0].value() - own.ix) + std::abs(book.moments[1].value() - own.iy) +
                      std::abs(book.moments[2].value() - own.ixy),
                  1e-11 * own.polar());
    }
}

TEST(Solution, AddsUpForEveryCase) {
    for (const char* suite : {"homework", "shapes", "contacts"}) {
        for (const Document& document : caseDocuments(suite)) {
            SCOPED_TRACE(writeSection(document));
            expectTablesAddUp(document);
        }
    }
}

TEST(Solution, AddsUpForSectionsThatOverlap) {
    for (std::uint64_t seed = 1; seed <= 300; ++seed) {
        Dice dice(seed);
        SCOPED_TRACE(seed);
        expectTablesAddUp(latticeSection(dice));
    }
}

TEST(Solution, SplitsPolygonsAsAPersonWould) {
    const auto shapesOf = [](const std::string& name) {
        const Document document = caseDocument("homework", name);
        std::string shapes;
        for (const Element& element : elementsOf(document, evaluate(document)))
            shapes += (element.sign < 0 ? "-" : "+") +
                      std::string(element.isCorrection() ? "correction" : element.figure.shape->id);
        return shapes;
    };
    EXPECT_EQ(shapesOf("aircraft-zed"), "+rectangle+rectangle+rectangle");
    EXPECT_EQ(shapesOf("bracket"), "+rectangle+right-triangle+semicircle-circle");
    EXPECT_EQ(shapesOf("bulged-corners"), "+rectangle-fillet-fillet-fillet-fillet");
    EXPECT_EQ(shapesOf("crossing-bars"), "+rectangle+rectangle-correction");
    EXPECT_EQ(shapesOf("hole-over-the-edge"), "+rectangle-circle+correction");
}

Solution solutionFor(Document document, const std::vector<std::string>& keys, const SolutionOptions& options = {}) {
    document.questions.put(Find{keys});
    return solutionOf(document, evaluate(document, Scrutiny::Full), options);
}

std::string equationsOf(const Solution& solution) {
    std::string text;
    for (const Block& block : solution.blocks) {
        for (const std::string& equation : block.equations) text += equation + '\n';
    }
    return text;
}

bool says(const Solution& solution, TopicWord word) {
    return std::ranges::count(solution.blocks, word, &Block::word) > 0;
}

TEST(Solution, TransfersToTheAxesAskedForWithTheirSign) {
    const std::string text = equationsOf(solutionFor(caseDocument("homework", "axes-at-a-corner"),
                                                     {"axes.ix", "axes.ixy"}, {.notation = {.productSign = -1}}));
    // b h^3 / 3 and b^2 h^2 / 4, for 30 by 60.
    EXPECT_NE(text.find("\\boxed{" + math::num(2160000, 0, 4)), std::string::npos) << text;
    EXPECT_NE(text.find("\\boxed{" + math::num(810000, 0, 6)), std::string::npos) << text;
}

TEST(Solution, ShowsOnlyWhatLeadsToTheQuestion) {
    const Solution solution = solutionFor(caseDocument("homework", "bracket"), {"centroid.y"});
    EXPECT_TRUE(says(solution, words::find));
    EXPECT_FALSE(says(solution, words::ownMoments));
    EXPECT_EQ(equationsOf(solution).find("\\bar{x}"), std::string::npos);
    EXPECT_EQ(std::ranges::count(solution.blocks, words::principleOfMoments, &Block::word), 1);
}

TEST(Solution, GivesNothingAwayOnAProblemSheet) {
    const Solution solution = solutionFor(example("flitched-beam"), {"stress.max"}, {.problemOnly = true});
    EXPECT_TRUE(std::ranges::all_of(solution.blocks, &Block::isProblem));
    const std::string text = equationsOf(solution);
    for (const char* given : {"M=", "E_{\\mathrm{1}}=", "E_{\\mathrm{2}}="})
        EXPECT_NE(text.find(given), std::string::npos) << given;
    EXPECT_EQ(text.find("\\sigma"), std::string::npos);
}

TEST(Solution, ShowsWhereEachNumberComesFrom) {
    EXPECT_NE(equationsOf(solutionFor(example("unequal-angle"), {"centroid.x"}))
                  .find(math::given(1, 4) + "+" + math::num(2.5, 0, 4) + "=" + math::num(3.5, 0, 4)),
              std::string::npos);
    EXPECT_NE(equationsOf(solutionFor(example("flitched-beam"), {"stress.max"})).find("=-n_{\\mathrm{2}}\\,"),
              std::string::npos);
}

TEST(Solution, SaysForWhichRowsARuleHolds) {
    const std::string equations = equationsOf(solutionFor(example("channel-in-torsion"), {"torsion.j"}));
    EXPECT_NE(equations.find("i=\\mathrm{w1, w3}"), std::string::npos);
    EXPECT_NE(equations.find("t_{\\mathrm{w2}}=t_"), std::string::npos);
}

TEST(Solution, UsesSymmetryOnlyWhereThereIsSome) {
    EXPECT_TRUE(says(solutionFor(example("tee"), {"centroid.x"}), words::symmetricAbout));
    EXPECT_FALSE(says(solutionFor(example("unequal-angle"), {"centroid.x"}), words::symmetricAbout));
}

TEST(Solution, HasNoTableForOnePart) {
    const Solution solution =
        solutionFor(documentOf(R"({"shape": "rectangle", "b": 2, "h": 3})"), {"principal.i1", "origin.ix"});
    EXPECT_EQ(std::ranges::count(solution.blocks, Block::Kind::Table, &Block::kind), 0);
}

TEST(Solution, TakesTheEuropeanSymbols) {
    const Solution solution =
        solutionFor(example("tee-in-bending"), {"elastic.top", "qx"}, {.notation = {.european = true}});
    EXPECT_NE(equationsOf(solution).find("W_{\\mathrm{top}}"), std::string::npos);
    EXPECT_NE(equationsOf(solution).find("S_x"), std::string::npos);
}

TEST(MathText, SetsAFormulaAsItWasTyped) {
    EXPECT_EQ(math::typeset(Formula("x-(y-sqrt(pi))")), R"(x-\left(y-\sqrt{\pi }\right))");
}

TEST(Solution, CarriesMoreFiguresOnlyWhereSomethingCancels) {
    const auto mostCarried = [](const Document& document, const char* key) {
        int most = 0;
        const std::string text = equationsOf(solutionFor(document, {key}));
        for (int figures = 5; figures <= 12; ++figures)
            most = text.find(";0;" + std::to_string(figures) + "}") != std::string::npos ? figures : most;
        return most;
    };
    EXPECT_EQ(mostCarried(documentOf(R"({"shape": "triangle", "b": 10, "h": 7})"), "origin.ix"), 0);
    // Its own moment is a ten-thousandth of the one about its centre.
    EXPECT_GE(mostCarried(documentOf(R"({"shape": "segment", "r": 50, "angle": 40})"), "centroidal.iy"), 7);
}

TEST(Solution, WritesNoSideThatOnlyReordersAnother) {
    const Document document =
        documentWith(R"("parameters": {"r": 3, "h": 4}, "parts": [{"shape": "triangle", "b": "r", "h": "h"}])");
    EXPECT_EQ(std::ranges::count(equationsOf(solutionFor(document, {"area"}, {.letters = true})), '='), 2 + 2);
}

}  // namespace
}  // namespace gyradius::test
