#include "core/diagnostics/diagnostic.h"
#include "core/geometry/paths.h"
#include "core/shapes/families.h"
#include "core/shapes/polygon.h"

namespace gyradius {
namespace {

using Role = Key::Role;
using Kind = KeyPoint::Kind;
using Family = Shape::Family;

constexpr double quarterBulge = std::numbers::sqrt2 - 1;

Outline circleOutline(double r) {
    return {{{r, 0}, {-r, 0}, 1}, {{-r, 0}, {r, 0}, 1}};
}

/// The centre, and the ends of the axes that bound the first `quarters` quadrants.
Features quadrantFeatures(double a, double b, int quarters, std::string_view aKey, std::string_view bKey) {
    Features features;
    features.points.push_back({{}, quarters == 1 ? Kind::Corner : Kind::Centre});
    for (int i = 0; i <= std::min(quarters, 3); ++i) {
        const Point heading = direction(90.0 * i);
        const Point at{a * heading.x, b * heading.y};
        features.points.push_back({at, quarters < 4 && (i == 0 || i == quarters) ? Kind::Corner : Kind::Quadrant});
        features.handles.push_back({at, i % 2 == 0 ? aKey : bKey});
    }
    return features;
}

template <int Quarters>
Features circleFeatures(const Figure& f) {
    Features features = quadrantFeatures(f["r"], f["r"], Quarters, "r", "r");
    features.sizes = {{"r", {}, direction(std::array{0, 25, 55, 0, 40}[Quarters]) * f["r"], Size::Kind::Radius}};
    return features;
}

Shape circle() {
    return {.id = "circle",
            .keys = {{"r", Role::Size, "50"}},
            .outline = [](const Figure& f) { return circleOutline(f["r"]); },
            .features = circleFeatures<4>,
            .handbook = {"pi*r^2", "0", "0", "pi*r^4/4", "pi*r^4/4", "0"},
            .trace = {.centre = "0, 0", .opening = "0, 2*pi"}};
}

Shape semicircle() {
    return {.id = "semicircle",
            .keys = {{"r", Role::Size, "50"}},
            .outline =
                [](const Figure& f) {
                    return polyline({{{f["r"], 0}, 1}, {{-f["r"], 0}}});
                },
            .features = circleFeatures<2>,
            .handbook = {"pi*r^2/2", "0", "4*r/(3*pi)", "pi*r^4/8", "pi*r^4/8", "0", Handbook::IxAboutOrigin},
            .trace = {"-r, 0; r, 0", "0, 0", {}, "0, pi"}};
}

Shape quarterCircle() {
    return {.id = "quarter-circle",
            .keys = {{"r", Role::Size, "90"}},
            .outline =
                [](const Figure& f) {
                    return polyline({{{0, 0}}, {{f["r"], 0}, quarterBulge}, {{0, f["r"]}}});
                },
            .features = circleFeatures<1>,
            .handbook = {"pi*r^2/4", "4*r/(3*pi)", "4*r/(3*pi)", "pi*r^4/16", "pi*r^4/16", "r^4/8",
                         Handbook::AllAboutOrigin},
            .trace = {"0, 0; r, 0; 0, r", "0, 0", {}, "0, pi/2"}};
}

/// What a quarter circle leaves of its square. The square corner is the origin.
Shape fillet() {
    constexpr std::string_view offset = "(10-3*pi)*r/(12-3*pi)";
    constexpr std::string_view moment = "(1-5*pi/16)*r^4";
    return {.id = "fillet",
            .family = Family::Auxiliary,
            .keys = {{"r", Role::Size, "90"}},
            .outline =
                [](const Figure& f) {
                    return polyline({{{0, 0}}, {{f["r"], 0}, -quarterBulge}, {{0, f["r"]}}});
                },
            .features =
                [](const Figure& f) {
                    return Features{{}, {{"r", {}, {f["r"], 0}}}};
                },
            .handbook = {"(1-pi/4)*r^2", offset, offset, moment, moment, "(19/24-pi/4)*r^4", Handbook::AllAboutOrigin},
            .trace = {"0, 0; r, 0; 0, r", "r, r"}};
}

template <int Quarters>
Shape ellipse(std::string_view id, const Handbook& handbook) {
    return {.id = id,
            .family = Family::Curved,
            .keys = {{"a", Role::Size, Quarters == 1 ? "100" : "50"}, {"b", Role::Size, Quarters == 4 ? "30" : "65"}},
            .outline =
                [](const Figure& f) {
                    Outline outline;
                    appendEllipse(outline, {{f["a"], 0}, {0, f["b"]}, {}}, 0, 90.0 * Quarters);
                    if (Quarters == 1) outline.push_back({outline.back().end, {}});
                    if (Quarters < 4) outline.push_back({outline.back().end, outline.front().start});
                    return outline;
                },
            .features =
                [](const Figure& f) {
                    Features features = quadrantFeatures(f["a"], f["b"], Quarters, "a", "b");
                    features.sizes = {{"a", {}, {f["a"], 0}}, {"b", {0, f["b"]}, {}}};
                    return features;
                },
            .handbook = handbook,
            .trace = {.corners = Quarters == 1   ? "0, 0; a, 0; 0, b"
                                 : Quarters == 2 ? "-a, 0; a, 0; 0, b"
                                                 : "a, 0; 0, b; -a, 0; 0, -b",
                      .graph = "b*sqrt(1-(x/a)^2)"}};
}

/// In two halves where it is wide, so that a full turn is an arc like any other.
std::vector<Vertex> arcCorners(const Figure& f) {
    const double angle = std::min(f["angle"], 360.0);
    const Point end = direction(angle / 2) * f["r"];
    if (angle <= 180) return {{{end.x, -end.y}, std::tan(toRadians(angle / 4))}, {end}};
    const double bulge = std::tan(toRadians(angle / 8));
    return {{{end.x, -end.y}, bulge}, {{f["r"], 0}, bulge}, {end}};
}

Features arcFeatures(const Figure& f) {
    const Point end = direction(f["angle"] / 2) * f["r"];
    const Point start{end.x, -end.y};
    const Point middle{f["r"], 0};
    return {
        {{{}, Kind::Centre}, {start}, {middle, Kind::Midpoint}, {end}},
        {{"r", {}, direction(f["angle"] / 4) * f["r"], Size::Kind::Radius}, {"angle", start, end, Size::Kind::Angle}},
        {{middle, "r"}, {end, "angle"}, {start, "angle"}}};
}

std::vector<Key> arcKeys(std::string_view r, std::string_view angle) {
    return {{"r", Role::Size, r}, {"angle", Role::Opening, angle}};
}

/// A sector or a segment of half a turn, or of a whole one, has plainer formulas.
Terms asHalfOrWhole(const ExactFigure& f) {
    if (same(f["angle"], 360)) return {Term::of("circle", {f["r"]})};
    if (same(f["angle"], 180)) return {Term::of("semicircle", {f["r"]}, {{0, -1}, {1, 0}, {}})};
    return {};
}

Shape sector() {
    return {.id = "sector",
            .family = Family::Curved,
            .keys = arcKeys("80", "70"),
            .outline =
                [](const Figure& f) {
                    std::vector<Vertex> corners = arcCorners(f);
                    if (f["angle"] < 360) corners.push_back({});
                    return polyline(corners);
                },
            .features = arcFeatures,
            .handbook = {"alpha*r^2", "2*r*sin(alpha)/(3*alpha)", "0", "r^4*(alpha-sin(alpha)*cos(alpha))/4",
                         "r^4*(alpha+sin(alpha)*cos(alpha))/4", "0", Handbook::IyAboutOrigin},
            .trace = {"0, 0; r*cos(alpha), -r*sin(alpha); r*cos(alpha), r*sin(alpha)", "0, 0", {}, "-alpha, alpha"},
            .split = asHalfOrWhole};
}

Shape segment() {
    return {.id = "segment",
            .family = Family::Curved,
            .keys = arcKeys("55", "150"),
            .outline = [](const Figure& f) { return polyline(arcCorners(f)); },
            .features = arcFeatures,
            .handbook = {"r^2*(alpha-sin(alpha)*cos(alpha))", "2*r*sin(alpha)^3/(3*(alpha-sin(alpha)*cos(alpha)))", "0",
                         "r^4*(3*alpha-3*sin(alpha)*cos(alpha)-2*sin(alpha)^3*cos(alpha))/12",
                         "r^4*(alpha-sin(alpha)*cos(alpha)+2*sin(alpha)^3*cos(alpha))/4", "0", Handbook::IyAboutOrigin},
            .trace = {"r*cos(alpha), -r*sin(alpha); r*cos(alpha), r*sin(alpha)", "0, 0"},
            .split = asHalfOrWhole};
}

Shape openArc() {
    return {.id = "arc",
            .family = Family::Line,
            .keys = arcKeys("50", "180"),
            .outline = [](const Figure& f) { return polyline(arcCorners(f), false); },
            .features = arcFeatures};
}

Shape tube() {
    return {.id = "tube",
            .family = Family::Profile,
            .keys = {{"d", Role::Size, "100"}, {"t", Role::Size, "12"}},
            .outline =
                [](const Figure& f) {
                    const double r = f["d"] / 2;
                    requireAtMost(f, "t", r);
                    Outline outline = circleOutline(r);
                    if (f["t"] < r) {
                        for (const Curve& curve : reversed(circleOutline(r - f["t"]))) outline.push_back(curve);
                    }
                    return outline;
                },
            .features =
                [](const Figure& f) {
                    const double r = f["d"] / 2;
                    const Point inner{f["t"] - r, 0};
                    Features features = quadrantFeatures(r, r, 4, "d", "d");
                    features.sizes = {{"d", {}, direction(40) * r, Size::Kind::Diameter},
                                      {"t", direction(150) * (r - f["t"]), direction(150) * r}};
                    features.handles.push_back({inner, "t"});
                    return features;
                },
            .split =
                [](const ExactFigure& f) {
                    Terms terms{Term::of("circle", {f["d"] / 2})};
                    if (const Expr bore = f["d"] / 2 - f["t"]; bore.value() > 0)
                        terms.push_back(Term::of("circle", {bore}, {}, true));
                    return terms;
                }};
}

}  // namespace

std::vector<Shape> roundShapes() {
    return {circle(),
            semicircle(),
            quarterCircle(),
            fillet(),
            ellipse<4>("ellipse", {"pi*a*b", "0", "0", "pi*a*b^3/4", "pi*a^3*b/4", "0"}),
            ellipse<2>("semi-ellipse",
                       {"pi*a*b/2", "0", "4*b/(3*pi)", "pi*a*b^3/8", "pi*a^3*b/8", "0", Handbook::IxAboutOrigin}),
            ellipse<1>("quarter-ellipse", {"pi*a*b/4", "4*a/(3*pi)", "4*b/(3*pi)", "pi*a*b^3/16", "pi*a^3*b/16",
                                           "a^2*b^2/8", Handbook::AllAboutOrigin}),
            sector(),
            segment(),
            openArc(),
            tube()};
}

}  // namespace gyradius
