#include "core/working/typesetting/curve_labels.h"

#include "core/working/typesetting/math_text.h"

namespace gyradius {

std::vector<CurveLabel> curveLabelsOf(const Part& part, const PlacedPart& placed) {
    const Figure& figure = placed.figure;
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
