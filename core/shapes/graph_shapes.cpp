#include "core/diagnostics/diagnostic.h"
#include "core/geometry/overlay.h"
#include "core/geometry/paths.h"
#include "core/shapes/crossings.h"
#include "core/shapes/families.h"
#include "core/shapes/graph.h"

namespace gyradius {
namespace {

using Role = Key::Role;
using Kind = KeyPoint::Kind;
using Family = Shape::Family;

/// y = h (x/a)^n from the origin to (a, h). A root is traced as a power of y, whose slope stays finite.
Curve powerCurve(double a, double h, double n) {
    if (n == 1) return {{}, {a, h}};
    if (n > 1) return Curve::of({powerPath(n), {{a, 0}, {0, h}, {}}});
    return Curve::of({powerPath(1 / n), {{0, h}, {a, 0}, {}}});
}

Shape parabola() {
    return {.id = "parabola",
            .family = Family::Curved,
            .keys = {{"a", Role::Size, "50"}, {"h", Role::Size, "80"}},
            .outline =
                [](const Figure& f) {
                    const Curve right = powerCurve(f["a"], f["h"], 2);
                    const Curve left = powerCurve(-f["a"], f["h"], 2).reversed();
                    return Outline{right, {right.end, left.start}, left};
                },
            .features =
                [](const Figure& f) {
                    const Point right{f["a"], f["h"]};
                    const Point left{-right.x, right.y};
                    const Point top{0, right.y};
                    return Features{{{{}, Kind::Quadrant}, {right}, {top, Kind::Midpoint}, {left}},
                                    {{"a", right, top}, {"h", {right.x, 0}, right}},
                                    {{right, "a", "h"}, {left, "a", "h"}, {{}, "h", {}, top}}};
                },
            .handbook = {"4*a*h/3", "0", "3*h/5", "16*a*h^3/175", "4*a^3*h/15", "0"},
            .trace = {.corners = "0, 0; a, h; -a, h", .graph = "h*(x/a)^2"}};
}

Shape semiParabola() {
    return {.id = "semi-parabola",
            .family = Family::Curved,
            .keys = {{"a", Role::Size, "80"}, {"h", Role::Size, "90"}},
            .outline =
                [](const Figure& f) {
                    const Curve side = powerCurve(f["a"], f["h"], 2);
                    return Outline{side, {side.end, {0, f["h"]}}, {{0, f["h"]}, {}}};
                },
            .features =
                [](const Figure& f) {
                    const Point right{f["a"], f["h"]};
                    const Point top{0, right.y};
                    return Features{{{{}}, {right}, {top}},
                                    {{"a", right, top}, {"h", top, {}}},
                                    {{right, "a", "h"}, {{}, "h", {}, top}}};
                },
            .handbook = {"2*a*h/3", "3*a/8", "3*h/5", "2*a*h^3/7", "2*a^3*h/15", "a^2*h^2/6", Handbook::AllAboutOrigin},
            .trace = {.corners = "0, 0; a, h; 0, h", .graph = "h*(x/a)^2"}};
}

Shape spandrel() {
    return {.id = "spandrel",
            .family = Family::Curved,
            .keys = {{"a", Role::Size, "100"}, {"h", Role::Size, "80"}, {"n", Role::Exponent, "2", "2"}},
            .outline =
                [](const Figure& f) {
                    const Curve top = powerCurve(f["a"], f["h"], f["n"]).reversed();
                    return Outline{{{}, {f["a"], 0}}, {{f["a"], 0}, top.start}, top};
                },
            .features =
                [](const Figure& f) {
                    const Point top{f["a"], f["h"]};
                    const Point foot{top.x, 0};
                    return Features{{{{}}, {foot}, {top}},
                                    {{"a", {}, foot}, {"h", foot, top}},
                                    {{top, "a", "h"}, {{}, "a", {}, foot}}};
                },
            .handbook = {"a*h/(n+1)", "(n+1)*a/(n+2)", "(n+1)*h/(4*n+2)", "a*h^3/(9*n+3)", "a^3*h/(n+3)",
                         "a^2*h^2/(4*n+4)", Handbook::AllAboutOrigin},
            .trace = {.corners = "0, 0; a, 0; a, h", .graph = "h*(x/a)^n"}};
}

Frame variableFrame(const Figure& f) {
    return f.variable == Axis::X ? Frame{} : Frame{{0, 1}, {1, 0}, {}};
}

Outline graphOfKey(const Figure& f, std::size_t index) {
    const auto [from, to] = std::minmax({f["from"], f["to"]});
    if (from == to) refuseKey("to", Code::EmptyRange);
    const Interval range{from, to};
    return forKey(f.shape->keys[index].name,
                  [&] { return graphOf(f.graphs[index], range.low, range.high, f.variableName()); });
}

/// The outline runs out along one curve and back along the other. The overlay then sorts out the lobes where they
/// cross.
Outline betweenCurves(const Figure& f) {
    const Outline upper = reversed(graphOfKey(f, 0));
    Outline loop = graphOfKey(f, 1);
    loop.push_back({loop.back().end, upper.front().start});
    loop.insert(loop.end(), upper.begin(), upper.end());
    loop.push_back({upper.back().end, loop.front().start});
    std::erase_if(loop, [](const Curve& curve) { return curve.start == curve.end; });
    Layers layers;
    layers.add(loop, Layers::Kind::Lobes, variableFrame(f));
    const Overlay lobes = overlay(layers);
    if (lobes.fault) refuse(Code::CurveTooWild);
    if (lobes.boundary.empty()) refuse(Code::EnclosesNothing);
    return chained(lobes.boundary);
}

Features graphFeatures(const Figure& f) {
    const Frame frame = variableFrame(f);
    Features features;
    features.points.push_back({{}, Kind::Unused});
    for (const std::string_view key : {"from", "to"}) {
        const double t = f[key];
        for (const Function& graph : f.graphs) {
            const double value = graph(t);
            features.points.push_back({frame({t, std::isfinite(value) ? value : 0})});
        }
        const Point foot = frame({t, 0});
        const bool outward = (t > 0) == (f.variable == Axis::X);
        features.sizes.push_back(outward ? Size{key, {}, foot} : Size{key, foot, {}});
        features.handles.push_back({foot, key});
    }
    return features;
}

}  // namespace

std::vector<Shape> graphShapes() {
    const Key from{"from", Role::Offset, "0"};
    const Key to{"to", Role::Offset, "100"};
    return {parabola(),
            semiParabola(),
            spandrel(),
            {.id = "between-curves",
             .family = Family::Curved,
             .keys = {{"upper", Role::Graph, "8*sqrt(x)"},
                      {"lower", Role::Graph, "x^2/125", "0"},
                      {"from", Role::Offset, "0", atCrossing},
                      {"to", Role::Offset, "100", atCrossing}},
             .outline = betweenCurves,
             .features = graphFeatures},
            regionShape(),
            {.id = "curve",
             .family = Family::Line,
             .keys = {{"formula", Role::Graph, "x^2/125"}, from, to},
             .outline = [](const Figure& f) { return transformed(graphOfKey(f, 0), variableFrame(f)); },
             .features = graphFeatures}};
}

}  // namespace gyradius
