#include "core/shapes/families.h"
#include "core/shapes/polygon.h"
#include "core/shapes/polygon_split.h"

namespace gyradius {
namespace {

using Role = Key::Role;

std::vector<Vertex> cornersOfRectangle(const Figure& f) {
    return rectangleCorners({}, f["b"], f["h"], f["r"]);
}

Shape rectangle() {
    return {.id = "rectangle",
            .keys = {{"b", Role::Size, "100"}, {"h", Role::Size, "70"}, {"r", Role::Optional, "0", "0"}},
            .outline =
                [](const Figure& f) {
                    requireAtMost(f, "r", std::min(f["b"], f["h"]) / 2);
                    return polyline(cornersOfRectangle(f));
                },
            .features =
                [](const Figure& f) {
                    const double b = f["b"];
                    const double h = f["h"];
                    const std::vector<Vertex> corners = cornersOfRectangle(f);
                    Features features{polygonPoints(corners),
                                      {{"b", {0, 0}, {b, 0}}, {"h", {b, 0}, {b, h}}, filletSize("r", corners, 3)},
                                      boxHandles(b, h, "b", "h")};
                    features.points.push_back({{b / 2, h / 2}, KeyPoint::Kind::Centre});
                    return features;
                },
            .handbook = {"b*h", "b/2", "h/2", "b*h^3/12", "h*b^3/12", "0"},
            .trace = {"0, 0; b, 0; b, h; 0, h"},
            .split =
                [](const ExactFigure& f) {
                    Terms terms;
                    if (f["r"].value() > 0) addRoundedRectangle(terms, {}, f["b"], f["h"], f["r"], false);
                    return terms;
                }};
}

std::vector<Vertex> cornersOfTriangle(const Figure& f) {
    return {{{0, 0}}, {{f["b"], 0}}, {{f["c"], f["h"]}}};
}

Shape triangle() {
    return {
        .id = "triangle",
        .keys = {{"b", Role::Size, "100"}, {"h", Role::Size, "80"}, {"c", Role::Offset, "30", "0"}},
        .outline = [](const Figure& f) { return polyline(cornersOfTriangle(f)); },
        .features =
            [](const Figure& f) {
                const Point right{f["b"], 0};
                const Point apex{f["c"], f["h"]};
                const Size height = apex.x > right.x / 2 ? Size{"h", {apex.x, 0}, apex} : Size{"h", apex, {apex.x, 0}};
                const Size offset = apex.x > 0 ? Size{"c", apex, {0, apex.y}} : Size{"c", {0, apex.y}, apex};
                return Features{polygonPoints(cornersOfTriangle(f)),
                                {{"b", {}, right}, height, offset},
                                {{right, "b"}, {apex, "c", "h"}, {{}, "b", {}, right}}};
            },
        .handbook = {"b*h/2", "(b+c)/3", "h/3", "b*h^3/36", "b*h*(b^2-b*c+c^2)/36", "b*h^2*(2*c-b)/72"},
        .trace = {"0, 0; b, 0; c, h"},
        .split = [](const ExactFigure& f) -> Terms {
            const Expr& b = f["b"];
            if (same(f["c"], 0)) return {Term::of("right-triangle", {b, f["h"]})};
            if (same(f["c"], b)) return {Term::of("right-triangle", {b, f["h"]}, {{-1, 0}, {0, 1}, {b, 0}})};
            if (same(f["c"], b / 2)) return {Term::of("isosceles-triangle", {b, f["h"]})};
            return {};
        }};
}

/// A triangle for which handbooks give simpler formulas. Its apex is `Halves` half-bases along.
template <int Halves>
Shape specialTriangle(std::string_view id, const Handbook& handbook) {
    return {.id = id,
            .family = Shape::Family::Auxiliary,
            .keys = {{"b", Role::Size, "100"}, {"h", Role::Size, "80"}},
            .outline =
                [](const Figure& f) {
                    return outlineOf(figureOf("triangle", {f["b"], f["h"], f["b"] * Halves / 2}));
                },
            .features =
                [](const Figure& f) {
                    const double c = f["b"] * Halves / 2;
                    return Features{{}, {{"b", {}, {f["b"], 0}}, {"h", {c, f["h"]}, {c, 0}}}};
                },
            .handbook = handbook,
            .trace = {Halves == 0 ? "0, 0; b, 0; 0, h" : "0, 0; b, 0; b/2, h"}};
}

std::vector<Vertex> cornersOfTrapezoid(const Figure& f) {
    return {{{0, 0}}, {{f["b"], 0}}, {{f["c"] + f["a"], f["h"]}}, {{f["c"], f["h"]}}};
}

Shape trapezoid() {
    return {.id = "trapezoid",
            .keys = {{"b", Role::Size, "100"},
                     {"a", Role::Optional, "50"},
                     {"h", Role::Size, "70"},
                     {"c", Role::Offset, "20", "0"}},
            .outline = [](const Figure& f) { return polyline(cornersOfTrapezoid(f)); },
            .features =
                [](const Figure& f) {
                    const std::vector<Vertex> v = cornersOfTrapezoid(f);
                    const Point above{0, f["h"]};
                    return Features{polygonPoints(v),
                                    {{"b", {}, v[1].at},
                                     {"a", v[2].at, v[3].at},
                                     {"h", {v[2].at.x, 0}, v[2].at},
                                     f["c"] > 0 ? Size{"c", v[3].at, above} : Size{"c", above, v[3].at}},
                                    {{v[1].at, "b"}, {v[2].at, "a", "h"}, {v[3].at, "c", "h"}}};
                },
            .handbook = {"(a+b)*h/2", "(a^2+a*b+b^2+c*(2*a+b))/(3*(a+b))", "h*(2*a+b)/(3*(a+b))", "h^3*(3*a+b)/12",
                         "h*(a^3+a^2*b+a*b^2+b^3+c*(3*a^2+2*a*b+b^2)+c^2*(3*a+b))/12",
                         "h^2*(3*a^2+2*a*b+b^2+2*c*(3*a+b))/24", Handbook::AllAboutOrigin},
            .trace = {"0, 0; b, 0; c + a, h; c, h"},
            .split = [](const ExactFigure& f) { return splitPolygon(edgesThrough(f.points(f.shape->trace.corners))); }};
}

std::vector<Vertex> cornersOfRegularPolygon(const Figure& f) {
    std::vector<Vertex> corners(static_cast<std::size_t>(std::lround(f["n"])));
    const double r = f["r"];
    for (std::size_t i = 0; i < corners.size(); ++i)
        corners[i].at = direction(360 * static_cast<double>(i) / static_cast<double>(corners.size())) * r;
    return corners;
}

Shape regularPolygon() {
    constexpr std::string_view moment = "n*r^4*sin(2*pi/n)*(2+cos(2*pi/n))/24";
    return {
        .id = "regular-polygon",
        .keys = {{"n", Role::Count, "6"}, {"r", Role::Size, "50"}},
        .outline = [](const Figure& f) { return polyline(cornersOfRegularPolygon(f)); },
        .features =
            [](const Figure& f) {
                const Point corner{f["r"], 0};
                Features features{polygonPoints(cornersOfRegularPolygon(f)),
                                  {{"r", {}, corner, Size::Kind::Radius}},
                                  {{corner, "r"}}};
                features.points.insert(features.points.begin(), {{}, KeyPoint::Kind::Centre});
                return features;
            },
        .handbook = {"n*r^2*sin(2*pi/n)/2", "0", "0", moment, moment, "0", Handbook::Centroidal, "2*n*r*sin(pi/n)"}};
}

}  // namespace

std::vector<Vertex> rectangleCorners(Point corner, double b, double h, double r) {
    return {{corner, 0, r}, {corner + Point{b, 0}, 0, r}, {corner + Point{b, h}, 0, r}, {corner + Point{0, h}, 0, r}};
}

std::vector<Handle> boxHandles(double b, double h, std::string_view widthKey, std::string_view heightKey) {
    std::vector<Handle> handles;
    const auto add = [&](Point at, std::string_view key, std::string_view secondKey) {
        handles.push_back({at, key, secondKey, Point{b, h} - at});
    };
    for (const Vertex& corner : rectangleCorners({}, b, h, 0)) add(corner.at, widthKey, heightKey);
    for (const double x : {0.0, b}) add({x, h / 2}, widthKey, {});
    for (const double y : {0.0, h}) add({b / 2, y}, heightKey, {});
    return handles;
}

Size filletSize(std::string_view key, const std::vector<Vertex>& corners, std::size_t index) {
    const std::size_t count = corners.size();
    const Vertex& corner = corners[index];
    const Curve arc =
        filletAt(corners[(index + count - 1) % count].at, corner.at, corners[(index + 1) % count].at, corner.radius);
    return {key, arc.centre(), arc.pointAt(0.5), Size::Kind::Radius};
}

std::vector<Shape> straightShapes() {
    return {rectangle(),
            triangle(),
            specialTriangle<0>("right-triangle", {"b*h/2", "b/3", "h/3", "b*h^3/36", "h*b^3/36", "-b^2*h^2/72"}),
            specialTriangle<1>("isosceles-triangle", {"b*h/2", "b/2", "h/3", "b*h^3/36", "h*b^3/48", "0"}),
            trapezoid(),
            regularPolygon()};
}

}  // namespace gyradius
