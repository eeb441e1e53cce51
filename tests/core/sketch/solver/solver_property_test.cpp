#include "core/edits/corner_edits.h"
#include "core/files/section/section_file.h"
#include "core/sketch/dimensions/auto_dimensions.h"
#include "core/sketch/solver/solver.h"
#include "tests/support/drawing.h"

#include <gtest/gtest.h>
#include <random>

namespace gyradius::test {
namespace {

class Scrambler {
public:
    explicit Scrambler(unsigned seed) : random_(seed) {}

    int whole(int low, int high) { return low + static_cast<int>(random_() % static_cast<unsigned>(high - low + 1)); }
    double within(double reach) { return reach * whole(-1000, 1000) / 1000; }

    /// Steps of different heights on one base, some of them sloping or rounded, with holes below them.
    Document skyline() {
        Part plate{.id = 1, .shape = findShape("polygon"), .corners = {{{0, 0}}}};
        int x = 0;
        int height = 0;
        for (int steps = whole(1, 4); steps > 0; --steps) {
            height = 40 + 20 * ((height / 20 + 2 + whole(1, 3)) % 4);
            plate.corners.push_back({{x + (x == 0 && whole(0, 2) == 0 ? 10 : 0), height}});
            plate.corners.push_back({{x += 10 * whole(3, 7), height}});
        }
        plate.corners.push_back({{x, 0}});
        if (whole(0, 1) == 0) std::reverse(plate.corners.begin() + 1, plate.corners.end());
        Document document{.parts = {plate}};
        if (whole(0, 1) == 0) roundCorner(document, layOut(document), 1, 0, 8);
        for (int at = 15; at < x - 10; at += 10 * whole(2, 5))
            addPart(
                document,
                {.shape = findShape("circle"), .keys = {{"r", whole(3, 5)}}, .at = {at, whole(15, 22)}, .hole = true});
        dimensionAll(document, layOut(document));
        return document;
    }

    /// Corners on an ellipse, held only by lengths and angles.
    Document truss() {
        const int count = whole(3, 7);
        Part plate{.id = 1, .shape = findShape("polygon")};
        for (int i = 0; i < count; ++i) {
            const Point heading = direction((i + within(0.15)) * 360 / count);
            plate.corners.push_back({{70 * heading.x, 50 * heading.y}});
        }
        Document document{.parts = {plate}};
        const Layout layout = layOut(document);
        for (int i = 1; i < count; ++i) {
            addDimension(document, layout, fromCorner(Dimension::Kind::Aligned, i - 1, i));
            if (i == 1) continue;
            addDimension(document, layout,
                         whole(0, 1) == 0
                             ? fromCorner(Dimension::Kind::Aligned, 0, i)
                             : Dimension{Dimension::Kind::Angle, {}, {1, 3 * i}, {1, 3 * i - 6}, {1, 3 * i - 3}});
        }
        return document;
    }

    /// Every number is out by a few units, and the whole is drawn to another scale.
    void scramble(Document& document) {
        for (Dimension& d : document.dimensions) {
            if (d.holdsKey) d.value = measured(document, d).value;
        }
        const double scale = std::pow(10.0, within(2));
        for (Part& part : document.parts) {
            for (const Number& number : numbersOf(part)) {
                Value* value = number.in(part);
                if (number.kind == Number::Kind::Bulge) *value = value->number() * (1 + within(0.2));
                else if (number.kind != Number::Kind::Rotation)
                    *value = (value->number() + within(number.kind <= Number::Kind::Key ? 1 : 2)) * scale;
            }
        }
    }

private:
    std::mt19937 random_;
};

TEST(SolverProperty, ScrambledFiguresComeBack) {
    const char* asked = std::getenv("GYRADIUS_SKETCH_SEEDS");
    const unsigned seeds = asked != nullptr ? static_cast<unsigned>(std::stoul(asked)) : 200;
    for (unsigned seed = 1; seed <= seeds; ++seed) {
        SCOPED_TRACE(seed);
        Scrambler scrambler(seed);
        const Document meant = seed % 2 == 0 ? scrambler.skyline() : scrambler.truss();
        ASSERT_EQ(evaluate(meant).freedom.sizes, 0);
        Document document = meant;
        scrambler.scramble(document);
        const std::string rough = writeSection(document);
        ASSERT_NO_THROW(solve(document)) << rough;
        const bool upright = seed % 2 == 0;
        for (const char* key :
             {"area", "perimeter", "principal.i1", "principal.i2", upright ? "centroidal.ixy" : "centroidal.j"})
            ASSERT_NEAR(resultOf(document, key), resultOf(meant, key), 1e-9 * std::abs(resultOf(meant, key)) + 1e-5)
                << key << rough;
    }
}

}  // namespace
}  // namespace gyradius::test
