#include "core/working/typesetting/curve_labels.h"

#include "core/shapes/enclosure.h"
#include "core/support/number_text.h"
#include "core/working/typesetting/math_text.h"

namespace gyradius {

namespace {

/// The equation with the part's own x and y written in the drawing's.
Formula inDrawingAxes(const Formula& equation, const Frame& frame) {
    constexpr int figures = 5;
    const auto number = [](double value) { return Expr(readNumber(numberText(value, figures)).value_or(value)); };
    const Expr x = variableAlong(Axis::X, 0) - tidy(frame.origin.x);
    const Expr y = variableAlong(Axis::Y, 0) - tidy(frame.origin.y);
    return Formula(equation.rewritten([&](const Node& node) {
        const std::string text(equation.textOf(node));
        if (node.op != Op::Name || (text != "x" && text != "y")) return text;
        const Point axis = text == "x" ? frame.u : frame.v;
        const Expr own = number(axis.x) * x + number(axis.y) * y;
        return own.kind() == Expr::Kind::Variable ? own.text() : "(" + own.written({}) + ")";
    }));
}

/// Each equation stands at the longest piece that it has in the outline.
std::vector<CurveLabel> regionLabelsOf(const Part& part, const PlacedPart& placed) {
    const auto& [curves, face] = *placed.figure.enclosure;
    const auto chordOf = [](const Curve* curve) { return curve == nullptr ? 0 : distance(curve->start, curve->end); };
    std::vector<const Curve*> longest(part.equations.size());
    for (std::size_t i = 0; i < face.outline.size(); ++i) {
        const Curve*& best = longest[curves.equations[face.sources[i]]];
        if (chordOf(&face.outline[i]) > chordOf(best)) best = &face.outline[i];
    }
    std::vector<CurveLabel> labels;
    for (std::size_t i = 0; i < longest.size(); ++i) {
        if (longest[i] == nullptr) continue;
        const Jet middle = longest[i]->headingAt(0.5);
        const Formula& typed = *part.equations[i].formula();
        try {
            labels.push_back({math::typeset(inDrawingAxes(typed, placed.frame)), placed.frame(middle.point),
                              placed.frame.turn(-leftOf(middle.velocity))});
        } catch (const Refusal&) {
            continue;  // It has grown too long to be a formula, and so to be a label.
        }
    }
    return labels;
}

}  // namespace

std::vector<CurveLabel> curveLabelsOf(const Part& part, const PlacedPart& placed) {
    const Figure& figure = placed.figure;
    if (figure.enclosure) return regionLabelsOf(part, placed);
    // An equation in x and y holds only where the part's frame is the drawing's.
    const bool unmoved =
        placed.frame.origin == Point{} && placed.frame.u == Point{1, 0} && placed.frame.v == Point{0, 1};
    const std::string left = unmoved ? (figure.variable == Axis::X ? "y=" : "x=")
                                     : "f" + math::bracketed(std::string(figure.variableName())) + "=";
    std::vector<CurveLabel> labels;
    if (part.shape->id == "spandrel") {
        const Curve& top = placed.outline.back();
        labels.push_back({left + "k\\,x^{" + math::given(figure["n"]) + "}", placed.frame(top.pointAt(0.35)),
                          placed.frame.turn(-leftOf(top.tangentAt(0.35)))});
    }
    const Frame frame = figure.variable == Axis::X ? placed.frame : placed.frame * Frame{{0, 1}, {1, 0}, {}};
    for (std::size_t i = 0; i < figure.graphs.size(); ++i) {
        const auto given = part.keys.find(part.shape->keys[i].name);
        if (figure.graphs[i].isConstant() || given == part.keys.end()) continue;
        const double t = figure["from"] + (i == 0 ? 0.36 : 0.64) * (figure["to"] - figure["from"]);
        const Taylor here = figure.graphs[i].taylorAt(t);
        const double side = figure.graphs.size() > 1 && figure.graphs[1 - i](t) > here.value ? -1 : 1;
        const Point outward = std::isfinite(here.slope) ? normalised({-here.slope, 1}) * side : Point{0, side};
        const bool equation = given->second.isEquation();
        if (equation && !unmoved) continue;
        labels.push_back({(equation ? "" : left) + math::typeset(*given->second.formula()), frame({t, here.value}),
                          frame.turn(outward)});
    }
    return labels;
}

}  // namespace gyradius
