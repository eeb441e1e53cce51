
#include "tests/support/sketched.h"

#include <cmath>

#include "core/shapes/shape.h"
#include "core/support/number_text.h"
#include "tests/support/sections.h"
#include <functional>

namespace gyradius::test {
namespace {

/// About 100 across, with room for a hole at (20, 20).
std::vector<Vertex> sketchedOutline(Dice& dice, const std::function<double(double)>& about) {
    const double b = about(100);
    const double h = about(70);
    const double quarter = std::tan(pi / 8);
    const double r = about(15);
    const double left = dice.oneIn(2) ? b / 2 - r : about(40);
    switch (dice.between(0, 6)) {
    case 0:
        return {{{0, 0}},        {{b, 0}},    {{b, h}}, {{left + 2 * r, h}}, {{left + 2 * r, h - r}},
                {{left, h - r}}, {{left, h}}, {{0, h}}};
    case 1: return {{{0, 0}}, {{b, 0}, dice.oneIn(2) ? 1 : about(0.7)}, {{b, h}}, {{0, h}, dice.oneIn(2) ? 1.0 : 0}};
    case 2: return {{{0, 0}}, {{b, 0}}, {{b, h - r}, dice.oneIn(2) ? quarter : -quarter}, {{b - r, h}}, {{0, h}}};
    case 3: return {{{0, 0}}, {{b, 0}}, {{about(70), h}}, {{about(8), h}}};
    case 4: return {{{0, 0}}, {{b, 0}}, {{b, h}}, {{left + 2 * r, h}, -1}, {{left, h}}, {{0, h}}};
    case 5: return {{{0, 0}}, {{b, 0}, std::tan(toRadians(h / 4))}, {direction(h) * b}};
    default: return {{{0, 0}}, {{b, 0}}, {{b, about(30)}, about(0.3)}, {{about(45), h}}, {{0, about(50)}}};
    }
}

}  // namespace

Document sketchedSection(Dice& dice) {
    const bool round = dice.oneIn(3);
    const auto about = [&](double size) {
        const double near = size * (0.9 + 0.2 * dice.fraction());
        return round && size > 1 ? std::round(near) : near;
    };
    const auto pair = [](Point p) { return numberText(p.x) + ", " + numberText(p.y); };
    const Point stored{about(7), about(-3)};
    const Point corner = dice.pick(std::array<Point, 3>{{{0, 0}, {about(-30), about(12)}, {about(900), about(400)}}});
    std::string points;
    for (const Vertex& vertex : sketchedOutline(dice, about))
        points += (points.empty() ? "[" : ", [") + pair(vertex.at + stored) + ", " + numberText(vertex.bulge) + "]";
    const std::string members = R"("points": [)" + points + R"(], "at": [)" + pair(corner - stored) + "]}";
    const std::string unit = dice.oneIn(4) ? R"("unit": "in", )" : "";
    if (dice.oneIn(5)) return documentWith(unit + R"("wires": [{"shape": "path", )" + members + "]");
    std::string parts = R"({"shape": "polygon", )" + members;
    if (dice.oneIn(2))
        parts += R"(, {"shape": "circle", "hole": true, "r": )" + numberText(about(6)) + R"(, "at": [)" +
                 pair(corner + Point{about(28), about(14)}) + "]}";
    if (dice.oneIn(3))
        parts += R"(, {"shape": "tee", "d": 50, "b": 40, "tf": 6, "tw": 4.5, "rotation": )" +
                 std::to_string(dice.pick(std::array{0, 20})) + R"(, "at": [)" + pair(corner + Point{about(30), -50}) +
                 "]}";
    return documentWith(unit + R"("parts": [)" + parts + "]");
}

}  // namespace gyradius::test
