#include "core/diagnostics/diagnostic.h"
#include "core/shapes/families.h"
#include "core/shapes/polygon.h"
#include "core/support/number_text.h"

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

/// The flange is tf thick halfway along its outstand.
std::vector<Key> taperedKeys(std::string_view width) {
    std::vector<Key> keys = plateKeys(width);
    keys.insert(keys.end(), {{"slope", Role::Ratio, "0", "0"}, {"r2", Role::Optional, "0", "0"}});
    return keys;
}

/// The thickness of a flange at its toe and at its root.
template <class Length>
std::array<Length, 2> flangeEnds(const PlatesOf<Length>& p, const Length& slope, double outstands) {
    const Length rise = slope * (p.b - p.tw) / (2 * outstands);
    return {p.tf - rise, p.tf + rise};
}

void checkTaper(const Figure& f, double outstands) {
    const Plates p(f);
    requireBelow(f, "slope", 2 * outstands * std::min(p.tf, p.d / 2 - p.tf) / (p.b - p.tw));
    // How far along each edge a rounding of radius 1 reaches.
    const double reach = std::hypot(1.0, f["slope"]) - f["slope"];
    const auto [toe, root] = flangeEnds(p, f["slope"], outstands);
    requireAtMost(f, "r2", std::min(toe / reach, std::hypot((p.b - p.tw) / outstands, root - toe) / reach - p.r));
    requireAtMost(f, "r", (p.d / 2 - root) / reach);
}

/// A flange's taper and toe, which point right or left from the web's face and lie on the lower flange or the upper.
void addOutstand(Terms& terms, const ExactFigure& f, const Expr& face, double right, double up, double outstands) {
    const PlatesOf<Expr> p(f);
    const Expr toe = flangeEnds(p, f["slope"], outstands)[0];
    const Expr length = (p.b - p.tw) / outstands;
    const Expr level = up > 0 ? toe : p.d - toe;
    if (f["slope"].value() > 0)
        terms.push_back(
            Term::of("right-triangle", {length, f["slope"] * length}, {{right, 0}, {0, up}, {face, level}}));
    addFillet(terms, {right > 0 ? p.b : 0, level}, f["r2"], right > 0 ? (up > 0 ? 180 : 90) : (up > 0 ? 270 : 0), true);
}

/// A rounding on a slope is no figure of the handbook.
bool roundsOnASlope(const ExactFigure& f) {
    return f["slope"].value() > 0 && (f["r"].value() > 0 || f["r2"].value() > 0);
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

std::vector<Vertex> iCorners(const Figure& f) {
    const Plates p(f);
    const auto [toe, root] = flangeEnds(p, f["slope"], 2);
    const double r2 = f["r2"];
    return {{{0, 0}},
            {{p.b, 0}},
            {{p.b, toe}, 0, r2},
            {{p.right, root}, 0, p.r},
            {{p.right, p.d - root}, 0, p.r},
            {{p.b, p.d - toe}, 0, r2},
            {{p.b, p.d}},
            {{0, p.d}},
            {{0, p.d - toe}, 0, r2},
            {{p.left, p.d - root}, 0, p.r},
            {{p.left, root}, 0, p.r},
            {{0, toe}, 0, r2}};
}

/// At the toe, unless the flange tapers.
Size flangeSize(const Figure& f, const std::vector<Vertex>& corners) {
    const double x = f["slope"] == 0 ? f["b"] : midpoint(corners[4].at, corners[5].at).x;
    return {"tf", {x, f["d"] - f["tf"]}, {x, f["d"]}};
}

Shape iSection() {
    return {.id = "i-section",
            .family = Family::Profile,
            .keys = taperedKeys("70"),
            .outline =
                [](const Figure& f) {
                    checkPlates(f, 2, 2, 2);
                    checkTaper(f, 2);
                    return polyline(iCorners(f));
                },
            .features =
                [](const Figure& f) {
                    const Plates p(f);
                    const std::vector<Vertex> v = iCorners(f);
                    return plateFeatures(v,
                                         {{"d", {0, p.d}, {}},
                                          {"b", {}, {p.b, 0}},
                                          flangeSize(f, v),
                                          {"tw", {p.left, 0.65 * p.d}, {p.right, 0.65 * p.d}},
                                          filletSize("r", v, 3),
                                          filletSize("r2", v, 2)},
                                         cornerHandles(p.b, p.d), {v[2].at, "tf"}, {{p.right, p.d / 2}, "tw"});
                },
            .split =
                [](const ExactFigure& f) {
                    const PlatesOf<Expr> p(f);
                    if (roundsOnASlope(f)) return Terms{};
                    const Expr toe = flangeEnds(p, f["slope"], 2)[0];
                    std::vector terms{rectangleTerm({}, p.b, toe), rectangleTerm({p.left, toe}, p.tw, p.d - 2 * toe),
                                      rectangleTerm({0, p.d - toe}, p.b, toe)};
                    for (const double up : {1, -1}) {
                        addOutstand(terms, f, p.right, 1, up, 2);
                        addOutstand(terms, f, p.left, -1, up, 2);
                    }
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

std::vector<Vertex> channelCorners(const Figure& f) {
    const Plates p(f);
    const auto [toe, root] = flangeEnds(p, f["slope"], 1);
    return {{{0, 0}},
            {{p.b, 0}},
            {{p.b, toe}, 0, f["r2"]},
            {{p.tw, root}, 0, p.r},
            {{p.tw, p.d - root}, 0, p.r},
            {{p.b, p.d - toe}, 0, f["r2"]},
            {{p.b, p.d}},
            {{0, p.d}}};
}

Shape channel() {
    return {.id = "channel",
            .family = Family::Profile,
            .keys = taperedKeys("50"),
            .outline =
                [](const Figure& f) {
                    checkPlates(f, 2, 1, 2);
                    checkTaper(f, 1);
                    return polyline(channelCorners(f));
                },
            .features =
                [](const Figure& f) {
                    const Plates p(f);
                    const std::vector<Vertex> v = channelCorners(f);
                    return plateFeatures(v,
                                         {{"d", {0, p.d}, {}},
                                          {"b", {}, {p.b, 0}},
                                          flangeSize(f, v),
                                          {"tw", {0, 0.65 * p.d}, {p.tw, 0.65 * p.d}},
                                          filletSize("r", v, 3),
                                          filletSize("r2", v, 2)},
                                         cornerHandles(p.b, p.d), {v[2].at, "tf"}, {{p.tw, p.d / 2}, "tw"});
                },
            .split =
                [](const ExactFigure& f) {
                    const PlatesOf<Expr> p(f);
                    if (roundsOnASlope(f)) return Terms{};
                    const Expr toe = flangeEnds(p, f["slope"], 1)[0];
                    std::vector terms{rectangleTerm({}, p.b, toe), rectangleTerm({0, toe}, p.tw, p.d - 2 * toe),
                                      rectangleTerm({0, p.d - toe}, p.b, toe)};
                    for (const double up : {1, -1}) addOutstand(terms, f, p.tw, 1, up, 1);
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

/// Its sizes are the table's, so it has key points but nothing to drag.
Shape rolled() {
    return {.id = "rolled",
            .family = Family::Imported,
            .outline = [](const Figure& f) { return outlineOf(*f.profile); },
            .features = [](const Figure& f) { return Features{f.profile->shape->features(*f.profile).points}; },
            .source = Shape::Source::Table};
}

}  // namespace

std::vector<Shape> profileShapes() {
    return {iSection(), tee(), channel(), zed(), angle(), box(), rolled()};
}

}  // namespace gyradius
