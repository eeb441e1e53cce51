#include "core/formula/number_text.h"
#include "core/problem.h"
#include "core/shapes/families.h"
#include "core/shapes/polygon.h"

namespace gyradius {
namespace {

using Role = Key::Role;
using Family = Shape::Family;

/// The keys of a profile with a web and flanges.
template <class Length>
struct PlatesOf {
    Length d, b, tf, tw, r;
    Length left;  ///< The faces of a central web.
    Length right;

    explicit PlatesOf(const auto& f)
        : d(f["d"]), b(f["b"]), tf(f["tf"]), tw(f["tw"]), r(f["r"]), left((b - tw) / 2), right((b + tw) / 2) {}
};
using Plates = PlatesOf<double>;

std::vector<Key> plateKeys(std::string_view width) {
    return {{"d", Role::Size, "100"},
            {"b", Role::Size, width},
            {"tf", Role::Size, "12"},
            {"tw", Role::Size, "10"},
            {"r", Role::Optional, "6", "0"}};
}

/// `flanges` share the depth, `outstands` share the width, and `roots` lie along one face of the web.
void checkPlates(const Figure& f, int flanges, int outstands, int roots) {
    const Plates p(f);
    requireBelow(f, "tf", p.d / flanges);
    requireBelow(f, "tw", p.b);
    requireAtMost(f, "r", std::min((p.b - p.tw) / outstands, (p.d - (roots == 2 ? 2 : 1) * p.tf) / roots));
}

Features plateFeatures(const std::vector<Vertex>& corners, std::vector<Size> sizes, std::vector<Handle> handles,
                       const Handle& flange, const Handle& web) {
    handles.insert(handles.end(), {flange, web});
    return {polygonPoints(corners), std::move(sizes), std::move(handles)};
}

std::vector<Handle> cornerHandles(double b, double d) {
    std::vector<Handle> handles = boxHandles(b, d, "b", "d");
    handles.resize(4);
    return handles;
}

std::vector<Vertex> iCorners(const Plates& p) {
    const double top = p.d - p.tf;
    return {{{0, 0}},     {{p.b, 0}}, {{p.b, p.tf}}, {{p.right, p.tf}, 0, p.r}, {{p.right, top}, 0, p.r}, {{p.b, top}},
            {{p.b, p.d}}, {{0, p.d}}, {{0, top}},    {{p.left, top}, 0, p.r},   {{p.left, p.tf}, 0, p.r}, {{0, p.tf}}};
}

Shape iSection() {
    return {.id = "i-section",
            .family = Family::Profile,
            .keys = plateKeys("70"),
            .outline =
                [](const Figure& f) {
                    checkPlates(f, 2, 2, 2);
                    return polyline(iCorners(Plates(f)));
                },
            .features =
                [](const Figure& f) {
                    const Plates p(f);
                    const std::vector<Vertex> v = iCorners(p);
                    return plateFeatures(v,
                                         {{"d", {0, p.d}, {}},
                                          {"b", {}, {p.b, 0}},
                                          {"tf", v[5].at, v[6].at},
                                          {"tw", {p.left, 0.65 * p.d}, {p.right, 0.65 * p.d}},
                                          filletSize("r", v, 3)},
                                         cornerHandles(p.b, p.d), {v[2].at, "tf"}, {{p.right, p.d / 2}, "tw"});
                },
            .split =
                [](const ExactFigure& f) {
                    const PlatesOf<Expr> p(f);
                    std::vector terms{rectangleTerm({}, p.b, p.tf), rectangleTerm({p.left, p.tf}, p.tw, p.d - 2 * p.tf),
                                      rectangleTerm({0, p.d - p.tf}, p.b, p.tf)};
                    addFillet(terms, {p.right, p.tf}, p.r, 0);
                    addFillet(terms, {p.left, p.tf}, p.r, 90);
                    addFillet(terms, {p.left, p.d - p.tf}, p.r, 180);
                    addFillet(terms, {p.right, p.d - p.tf}, p.r, 270);
                    return terms;
                }};
}

std::vector<Vertex> teeCorners(const Plates& p) {
    const double top = p.d - p.tf;
    return {{{p.left, 0}}, {{p.right, 0}}, {{p.right, top}, 0, p.r}, {{p.b, top}}, {{p.b, p.d}},
            {{0, p.d}},    {{0, top}},     {{p.left, top}, 0, p.r}};
}

Shape tee() {
    return {.id = "tee",
            .family = Family::Profile,
            .keys = plateKeys("85"),
            .outline =
                [](const Figure& f) {
                    checkPlates(f, 1, 2, 1);
                    return polyline(teeCorners(Plates(f)));
                },
            .features =
                [](const Figure& f) {
                    const Plates p(f);
                    const std::vector<Vertex> v = teeCorners(p);
                    return plateFeatures(
                        v,
                        {{"d", {0, p.d}, {}},
                         {"b", v[4].at, v[5].at},
                         {"tf", v[3].at, v[4].at},
                         {"tw", v[0].at, v[1].at},
                         filletSize("r", v, 2)},
                        {{v[4].at, "b", "d"}, {v[5].at, "b", "d", {p.b, 0}}, {{p.b / 2, 0}, "d", {}, {p.b / 2, p.d}}},
                        {v[3].at, "tf"}, {{p.right, p.d / 2}, "tw"});
                },
            .split =
                [](const ExactFigure& f) {
                    const PlatesOf<Expr> p(f);
                    std::vector terms{rectangleTerm({p.left, 0}, p.tw, p.d - p.tf),
                                      rectangleTerm({0, p.d - p.tf}, p.b, p.tf)};
                    addFillet(terms, {p.left, p.d - p.tf}, p.r, 180);
                    addFillet(terms, {p.right, p.d - p.tf}, p.r, 270);
                    return terms;
                }};
}

std::vector<Vertex> channelCorners(const Plates& p) {
    const double top = p.d - p.tf;
    return {{{0, 0}},     {{p.b, 0}},   {{p.b, p.tf}}, {{p.tw, p.tf}, 0, p.r}, {{p.tw, top}, 0, p.r},
            {{p.b, top}}, {{p.b, p.d}}, {{0, p.d}}};
}

Shape channel() {
    return {.id = "channel",
            .family = Family::Profile,
            .keys = plateKeys("50"),
            .outline =
                [](const Figure& f) {
                    checkPlates(f, 2, 1, 2);
                    return polyline(channelCorners(Plates(f)));
                },
            .features =
                [](const Figure& f) {
                    const Plates p(f);
                    const std::vector<Vertex> v = channelCorners(p);
                    return plateFeatures(v,
                                         {{"d", {0, p.d}, {}},
                                          {"b", {}, {p.b, 0}},
                                          {"tf", v[5].at, v[6].at},
                                          {"tw", {0, 0.65 * p.d}, {p.tw, 0.65 * p.d}},
                                          filletSize("r", v, 3)},
                                         cornerHandles(p.b, p.d), {v[2].at, "tf"}, {{p.tw, p.d / 2}, "tw"});
                },
            .split =
                [](const ExactFigure& f) {
                    const PlatesOf<Expr> p(f);
                    std::vector terms{rectangleTerm({}, p.b, p.tf), rectangleTerm({0, p.tf}, p.tw, p.d - 2 * p.tf),
                                      rectangleTerm({0, p.d - p.tf}, p.b, p.tf)};
                    addFillet(terms, {p.tw, p.tf}, p.r, 0);
                    addFillet(terms, {p.tw, p.d - p.tf}, p.r, 270);
                    return terms;
                }};
}

std::vector<Vertex> zedCorners(const Plates& p) {
    const double web = p.b - p.tw;
    const double top = p.d - p.tf;
    return {{{web, 0}},   {{web + p.b, 0}}, {{web + p.b, p.tf}}, {{p.b, p.tf}, 0, p.r},
            {{p.b, p.d}}, {{0, p.d}},       {{0, top}},          {{web, top}, 0, p.r}};
}

Shape zed() {
    return {.id = "zed",
            .family = Family::Profile,
            .keys = plateKeys("45"),
            .outline =
                [](const Figure& f) {
                    checkPlates(f, 2, 1, 1);
                    return polyline(zedCorners(Plates(f)));
                },
            .features =
                [](const Figure& f) {
                    const Plates p(f);
                    const std::vector<Vertex> v = zedCorners(p);
                    const Point face{p.b - p.tw, p.d / 2};
                    return plateFeatures(v,
                                         {{"d", {0, p.d}, {}},
                                          {"b", v[0].at, v[1].at},
                                          {"tf", v[1].at, v[2].at},
                                          {"tw", {face.x, 0.65 * p.d}, {p.b, 0.65 * p.d}},
                                          filletSize("r", v, 3)},
                                         {{v[1].at, "b", "d", v[4].at}, {v[5].at, "b", "d", v[0].at}}, {v[2].at, "tf"},
                                         {face, "tw"});
                },
            .split =
                [](const ExactFigure& f) {
                    const PlatesOf<Expr> p(f);
                    const Expr web = p.b - p.tw;
                    std::vector terms{rectangleTerm({p.b, 0}, web, p.tf), rectangleTerm({web, 0}, p.tw, p.d),
                                      rectangleTerm({0, p.d - p.tf}, web, p.tf)};
                    addFillet(terms, {p.b, p.tf}, p.r, 0);
                    addFillet(terms, {web, p.d - p.tf}, p.r, 180);
                    return terms;
                }};
}

std::vector<Vertex> angleCorners(const Figure& f) {
    const double t = f["t"];
    return {{{0, 0}},     {{f["b"], 0}}, {{f["b"], t}, 0, f["r2"]}, {{t, t}, 0, f["r"]}, {{t, f["d"]}, 0, f["r2"]},
            {{0, f["d"]}}};
}

Shape angle() {
    return {.id = "angle",
            .family = Family::Profile,
            .keys = {{"d", Role::Size, "100"},
                     {"b", Role::Size, "70"},
                     {"t", Role::Size, "14"},
                     {"r", Role::Optional, "8", "0"},
                     {"r2", Role::Optional, "4", "0"}},
            .outline =
                [](const Figure& f) {
                    const double leg = std::min(f["b"], f["d"]);
                    requireBelow(f, "t", leg);
                    requireAtMost(f, "r2", std::min(f["t"], leg - f["t"]));
                    requireAtMost(f, "r", leg - f["t"] - f["r2"]);
                    return polyline(angleCorners(f));
                },
            .features =
                [](const Figure& f) {
                    const std::vector<Vertex> v = angleCorners(f);
                    return Features{polygonPoints(v),
                                    {{"d", v[5].at, {}},
                                     {"b", {}, v[1].at},
                                     {"t", v[4].at, v[5].at},
                                     filletSize("r", v, 3),
                                     filletSize("r2", v, 2)},
                                    {{v[1].at, "b"}, {v[5].at, "d"}, {{f["t"], f["d"] / 2}, "t"}}};
                },
            .split =
                [](const ExactFigure& f) {
                    const Expr& t = f["t"];
                    std::vector terms{rectangleTerm({}, t, f["d"]), rectangleTerm({t, 0}, f["b"] - t, t)};
                    addFillet(terms, {t, t}, f["r"], 0);
                    addFillet(terms, {f["b"], t}, f["r2"], 180, true);
                    addFillet(terms, {t, f["d"]}, f["r2"], 180, true);
                    return terms;
                }};
}

std::vector<Vertex> boreCorners(const Figure& f) {
    const double t = f["t"];
    return rectangleCorners({t, t}, f["b"] - 2 * t, f["d"] - 2 * t, f["ri"]);
}

Outline boxOutline(const Figure& f) {
    const double half = std::min(f["b"], f["d"]) / 2;
    requireBelow(f, "t", half);
    requireAtMost(f, "r", half);
    requireAtMost(f, "ri", half - f["t"]);
    // Along the diagonal, the bore's corner must stay inside the outer one.
    if (const double least = f["r"] - (2 + std::numbers::sqrt2) * f["t"]; f["ri"] <= least)
        refuseKey("ri", Code::MustBeAtLeast, {numberText(least, 6)});
    Outline outline = polyline(rectangleCorners({}, f["b"], f["d"], f["r"]));
    for (const Curve& curve : reversed(polyline(boreCorners(f)))) outline.push_back(curve);
    return outline;
}

Shape box() {
    return {.id = "box",
            .family = Family::Profile,
            .keys = {{"d", Role::Size, "100"},
                     {"b", Role::Size, "70"},
                     {"t", Role::Size, "10"},
                     {"r", Role::Optional, "15", "0"},
                     {"ri", Role::Optional, "5", "max(r-t, 0)"}},
            .outline = boxOutline,
            .features =
                [](const Figure& f) {
                    const double b = f["b"];
                    const double d = f["d"];
                    const std::vector<Vertex> outer = rectangleCorners({}, b, d, f["r"]);
                    const Point wall{f["t"], d / 2};
                    Features features{polygonPoints(outer),
                                      {{"d", {b, 0}, {b, d}},
                                       {"b", {}, {b, 0}},
                                       {"t", {0, 0.6 * d}, {wall.x, 0.6 * d}},
                                       filletSize("r", outer, 3),
                                       filletSize("ri", boreCorners(f), 2)},
                                      cornerHandles(b, d)};
                    for (const KeyPoint& point : polygonPoints(boreCorners(f))) features.points.push_back(point);
                    features.points.push_back({{b / 2, d / 2}, KeyPoint::Kind::Centre});
                    features.handles.push_back({wall, "t"});
                    return features;
                },
            .split =
                [](const ExactFigure& f) {
                    const Expr& t = f["t"];
                    Terms terms;
                    addRoundedRectangle(terms, {}, f["b"], f["d"], f["r"], false);
                    addRoundedRectangle(terms, {t, t}, f["b"] - 2 * t, f["d"] - 2 * t, f["ri"], true);
                    return terms;
                }};
}

}  // namespace

std::vector<Shape> profileShapes() {
    return {iSection(), tee(), channel(), zed(), angle(), box()};
}

}  // namespace gyradius
