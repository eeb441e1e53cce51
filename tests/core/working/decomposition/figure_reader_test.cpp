
#include <gtest/gtest.h>

#include <algorithm>
#include <set>

#include "core/results/question.h"
#include "core/sketch/features/measurement.h"
#include "core/support/number_text.h"
#include "core/working/decomposition/symmetry.h"
#include "core/working/solution/solution.h"
#include "tests/support/sections.h"

namespace gyradius::test {
namespace {

using Numbers = std::set<double>;

Solution listedFor(Document document, const std::string& key) {
    document.questions.put(Find{{key}});
    return solutionOf(document, evaluate(document), {.listed = true});
}

double toSixFigures(double value) {
    return readNumber(numberText(value, 6)).value();
}

Numbers givensFor(const Document& document, const std::string& key) {
    Numbers givens;
    for (const ListedQuantity& quantity : listedFor(document, key).quantities) {
        EXPECT_NE(quantity.kind, Quantity::Kind::Computed) << quantity.name;
        if (quantity.kind == Quantity::Kind::Given) givens.insert(toSixFigures(quantity.value));
    }
    return givens;
}

std::multiset<double> figureOf(const Document& document) {
    const Results results = evaluate(document);
    const Document drawn = fullyDimensioned(document, results);
    std::multiset<double> values;
    for (const Dimension& dimension : drawn.dimensions)
        values.insert(toSixFigures(measure(drawn, results.layout, dimension).value().value));
    return values;
}

std::string piecesOfPolygon(const std::string& points) {
    const Document document = documentOf(R"({"shape": "polygon", "points": )" + points + "}");
    std::string shapes;
    for (const Element& element : elementsOf(document, evaluate(document)))
        shapes += (element.sign < 0 ? "-" : "+") + std::string(element.figure.shape->id);
    return shapes;
}

TEST(FigureReader, TakesATypedRadiusAndNoStoredOffset) {
    const Document document = documentWith(R"("parts": [{"id": 1, "shape": "polygon", "at": [-19.61, -0.1107],
        "points": [[-60, -39.33], [30, -39.33, 1.183], [30, 39.55], [-60, 39.55]]}],
        "relations": [{"kind": "horizontal", "points": [[1, 0], [1, 3]]}, {"kind": "horizontal", "points": [[1, 6], [1, 9]]},
            {"kind": "vertical", "points": [[1, 0], [1, 9]]}, {"kind": "vertical", "points": [[1, 3], [1, 6]]},
            {"kind": "coincident", "points": [[1, 0], "origin"]}],
        "dimensions": [{"kind": "radius", "from": [1, 5], "to": [1, 4], "value": 40},
            {"kind": "horizontal", "from": [1, 0], "to": [1, 3], "value": 90}, {"kind": "vertical", "from": [1, 0], "to": [1, 9], "value": 70}])");
    EXPECT_EQ(givensFor(document, "centroidal.iy"), (Numbers{40, 70, 90}));
    EXPECT_EQ(figureOf(document), (std::multiset<double>{40, 70, 90}));
}

TEST(FigureReader, FollowsAnAngleAndASlantingLength) {
    const Document document =
        documentWith(R"("wires": [{"id": 1, "shape": "path", "points": [[0, 0], [100, 0], [72, 41]]}],
        "relations": [{"kind": "horizontal", "points": [[1, 0], [1, 3]]}, {"kind": "coincident", "points": [[1, 0], "origin"]}],
        "dimensions": [{"kind": "horizontal", "from": [1, 0], "to": [1, 3], "value": 100}, {"kind": "aligned", "from": [1, 3], "to": [1, 6], "value": 55},
            {"kind": "angle", "from": [1, 6], "to": [1, 0], "apex": [1, 3], "value": 50}])");
    EXPECT_EQ(givensFor(document, "wire.centroid.x"), (Numbers{50, 55, 100}));
    EXPECT_EQ(givensFor(document, "wire.length"), (Numbers{55, 100}));
}

TEST(FigureReader, FindsWhereASideTouchesTwoCircles) {
    const double lean = std::asin((30 - 15) / 80.0);
    std::string points;
    for (const auto& [centre, radius, side, sweep] :
         {std::tuple(0, 30, -1, 0.0), {80, 15, -1, pi - 2 * lean}, {80, 15, 1, 0.0}, {0, 30, 1, pi + 2 * lean}})
        points += (points.empty() ? "[" : ", [") + numberText(centre + radius * std::sin(lean)) + ", " +
                  numberText(side * radius * std::cos(lean)) + ", " + numberText(std::tan(sweep / 4)) + "]";
    const Document link = documentOf(R"({"shape": "polygon", "points": [)" + points + "]}");
    EXPECT_EQ(givensFor(link, "centroid.x"), (Numbers{15, 30, 80}));
    EXPECT_EQ(figureOf(link), (std::multiset<double>{15, 30, 80}));
}

TEST(FigureReader, PlacesANotchUnlessTheWholeFigureIsSymmetric) {
    const std::string plate =
        R"({"shape": "polygon", "points": [[0, 0], [120, 0], [120, 80], [75, 80], [75, 62], [45, 62], [45, 80], [0, 80]]})";
    EXPECT_EQ(figureOf(documentOf(plate)).count(45), 0);
    const Document lopsided = documentOf(plate + R"(, {"shape": "circle", "r": 7, "at": [22, 25], "hole": true})");
    EXPECT_EQ(figureOf(lopsided).count(45), 1);
    EXPECT_FALSE(lineOfSymmetry(lopsided, evaluate(lopsided), Axis::X));
    EXPECT_EQ(lineOfSymmetry(documentOf(plate), evaluate(documentOf(plate)), Axis::X), 60);
}

TEST(FigureReader, SaysWhereTheOriginLies) {
    const std::string plate = R"({"shape": "rectangle", "b": 60, "h": 20, )";
    EXPECT_EQ(figureOf(documentOf(plate + R"("at": [13, 7]})")), (std::multiset<double>{7, 13, 20, 60}));
    Document far = documentOf(plate + R"("at": [5000, 0], "rotation": 30})");
    far.questions.put(Find{{"centroid.x"}});
    const std::vector<Block> sheet = solutionOf(far, evaluate(far), {.problemOnly = true}).blocks;
    for (const TopicWord word : {words::farOrigin, words::turnOfPart})
        EXPECT_EQ(std::ranges::count(sheet, word, &Block::word), 1) << word.name;
}

TEST(FigureReader, RecognisesTheStandardFiguresInAnOutline) {
    const std::string quarter = numberText(std::tan(pi / 8));
    EXPECT_EQ(piecesOfPolygon("[[0, 0], [5, 0, " + quarter + "], [0, 5]]"), "+quarter-circle");
    EXPECT_EQ(piecesOfPolygon("[[5, 0, " + quarter + "], [0, 5, " + quarter + "], [-5, 0]]"), "+semicircle");
    EXPECT_EQ(piecesOfPolygon("[[5, 0, 1], [-5, 0, 1]]"), "+circle");
    EXPECT_EQ(piecesOfPolygon("[[0, 0], [5, 0, " + numberText(std::tan(std::atan2(4, 3) / 4)) + "], [3, 4]]"),
              "+sector");
    EXPECT_EQ(piecesOfPolygon("[[0, 0], [10, 0], [10, 5, -" + quarter + "], [7, 8], [0, 8]]"),
              "+rectangle-quarter-circle");
}

}  // namespace
}  // namespace gyradius::test
