#include "tests/support/lattice.h"

#include "core/results/results.h"
#include "core/support/number_text.h"
#include "tests/support/sections.h"
#include <cstdlib>

namespace gyradius::test {
namespace {

Value length(double multiple) {
    return Value::parse(numberText(multiple) + "*s");
}

void rollCorners(Dice& dice, Part& part) {
    const double quarter = std::numbers::sqrt2 - 1;
    for (int count = dice.between(3, 6); count > 0; --count) {
        const double bulge = dice.oneIn(3) ? dice.pick(std::array{1.0, quarter, -quarter, 0.5, -0.25, 2.0}) : 0;
        part.corners.push_back({{length(dice.between(0, 4)), length(dice.between(0, 4))}, bulge});
    }
}

/// Many of these lie on a circle, a parabola, an ellipse or an edge that other shapes can have.
Value rollGraph(Dice& dice, const std::string& variable) {
    constexpr std::array graphs{"0",
                                "1",
                                "2",
                                "t",
                                "2-t",
                                "t^2",
                                "t^2/2",
                                "t^2/4",
                                "t^3/4",
                                "sqrt(4-t^2)",
                                "sqrt(4-t^2)/2",
                                "sqrt(abs(t))",
                                "2*sqrt(abs(t))",
                                "abs(t-1)",
                                "max(t^2, 1)",
                                "sin(pi*t)",
                                "1+cos(pi*t/2)"};
    const Formula formula(dice.pick(graphs));
    return Value::parse("s*(" + formula.rewritten([&](const Node& node) {
        return formula.textOf(node) == "t" ? "(" + variable + "/s)" : std::string(formula.textOf(node));
    }) + ")");
}

/// Two graphs, a circle and an upright line. The point lies between the lattice's lines.
void rollEquations(Dice& dice, Part& part) {
    const auto text = [&](int low, int high) { return length(dice.between(low, high)).text(); };
    for (const std::string& equation : {"y = " + rollGraph(dice, "x").text(), "x = " + rollGraph(dice, "y").text(),
                                        "x^2 + y^2 = (" + text(1, 3) + ")^2", "x = " + text(-1, 2)})
        part.equations.push_back(Value::parse(equation));
    part.inside = {length(dice.between(-1, 1) + 0.37), length(dice.between(-1, 1) + 0.21)};
}

Value rollKey(Dice& dice, const Part& part, const Key& key) {
    switch (key.role) {
    case Key::Role::Size: return length(key.name.starts_with('t') ? dice.between(1, 2) / 2.0 : dice.between(1, 4));
    case Key::Role::Optional: return length(dice.oneIn(2) ? 0 : dice.between(1, 2) / 2.0);
    case Key::Role::Offset: return length(part.shape->hasGraphs() ? dice.between(-2, 2) : dice.between(-1, 3));
    case Key::Role::Opening: return dice.pick(std::array{60.0, 90.0, 120.0, 180.0, 270.0, 360.0});
    case Key::Role::Count: return dice.pick(std::array{3.0, 4.0, 6.0, 8.0});
    case Key::Role::Exponent: return dice.pick(std::array{0.25, 0.5, 1.0, 1.5, 2.0, 2.0, 3.0});
    case Key::Role::Ratio: return dice.pick(std::array{0.0, 0.0, 0.125});
    case Key::Role::Graph: return rollGraph(dice, part.variable == Axis::X ? "x" : "y");
    }
    return {};
}

bool isPossible(const Part& part) {
    try {
        Document alone{.parameters = {{"s", 1}}, .parts = {part}};
        return evaluate(alone).area.has_value();
    } catch (const Refusal&) {
        return false;
    }
}

}  // namespace

Part latticePart(Dice& dice, PartId id) {
    const Shape* shape = nullptr;
    while (shape == nullptr || shape->family > Shape::Family::Profile)
        shape = &catalogue()[dice.between(0, static_cast<int>(catalogue().size()) - 1)];
    if (dice.oneIn(4)) shape = findShape(dice.oneIn(2) ? "circle" : "rectangle");
    for (;;) {
        Part part{id, shape};
        if (shape->hasGraphs() && dice.oneIn(2)) part.variable = Axis::Y;
        for (const Key& key : shape->keys) part.keys.emplace(key.name, rollKey(dice, part, key));
        if (shape->source == Shape::Source::Corners) rollCorners(dice, part);
        if (shape->source == Shape::Source::Equations) rollEquations(dice, part);
        part.at = {length(dice.between(0, 3)), length(dice.between(0, 3))};
        part.rotation = dice.oneIn(8) ? dice.pick(std::array{30.0, 45.0, 60.0, 135.0}) : 90.0 * dice.between(0, 3);
        part.mirror = dice.oneIn(4);
        if (isPossible(part)) return part;
    }
}

Document latticeSection(Dice& dice) {
    Document document{.parameters = {{"s", 1}}};
    for (PartId id = 1, count = dice.between(2, 7); id <= count; ++id) {
        document.parts.push_back(latticePart(dice, id));
        document.parts.back().hole = id > 1 && dice.oneIn(3);
    }
    return document;
}

void askAtRandom(Document& document, Dice& dice) {
    const auto number = [&](int low, int high) { return std::to_string(dice.between(low, high)); };
    const auto point = [&] { return "[" + number(-4, 9) + ", " + number(-4, 9) + "]"; };
    const bool dense = dice.oneIn(2);
    const bool stiff = dice.oneIn(3);
    const bool stacked = dice.oneIn(4);
    for (Part& part : document.parts) {
        if (dense && !part.hole) part.properties["density"] = 1000.0 * dice.between(1, 8);
        if (dense && !part.hole) part.properties["thickness"] = dice.between(1, 4);
        if (dense && stacked && dice.oneIn(2)) part.properties["z"] = dice.between(-2, 2);
        if (stiff && !part.hole) part.properties["e"] = 10.0 * dice.between(1, 20);
    }
    std::string members = R"("parts": [])";
    for (const std::string& question :
         {R"("axes": {"at": )" + point() + R"(, "angle": )" + number(-90, 90) + "}",
          R"("loads": {"n": )" + number(-1, 1) + R"(, "mx": )" + number(-9, 9) + R"(, "my": )" + number(0, 1) + "}",
          R"("cut": {"y": )" + number(0, 6) + "}",
          R"("revolve": {"at": [-40, 0], "direction": 90, "sweep": )" + number(30, 360) + "}",
          R"("supports": {"pin": [-1, 0], "roller": [8, 2], "direction": )" + number(60, 120) + "}",
          R"("hang": [)" + point() + "]", R"("strips": {"count": )" + number(2, 6) + "}",
          R"("integrate": {"element": ")" + std::string(dice.oneIn(2) ? "vertical" : "horizontal") + "\"}"}) {
        if (dice.oneIn(3)) members += ", " + question;
    }
    document.questions = documentWith(members).questions;
}

Document moved(Document document, bool mirror, double degrees, double scale, Point shift) {
    document.parameters[0].value = scale;
    const Scope scope = scopeOf(document);
    for (Part& part : document.parts) {
        part.at = ValuePoint::of(Frame::placed(shift, degrees, mirror)(part.at.in(scope)));
        part.rotation = degrees + part.rotation.in(scope) * (mirror ? -1 : 1);
        part.mirror = part.mirror != mirror;
    }
    return document;
}

std::uint64_t seedCount(std::uint64_t usual) {
    const char* wanted = std::getenv("GYRADIUS_SEEDS");  // NOLINT(concurrency-mt-unsafe)
    return wanted != nullptr ? std::stoull(wanted) : usual;
}

}  // namespace gyradius::test
