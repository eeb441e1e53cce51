#include "core/sketch/features/measurement.h"

#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"

namespace gyradius {
namespace {

using Kind = Dimension::Kind;

Kind kindOf(Size::Kind kind) {
    return std::array{Kind::Aligned, Kind::Radius, Kind::Diameter, Kind::Angle}[static_cast<std::size_t>(kind)];
}

std::optional<Measurement> measureSize(const PlacedPart& part, const Dimension& dimension) {
    for (const Size& size : part.features().sizes) {
        if (size.key != dimension.key) continue;
        const bool radial = size.kind == Size::Kind::Radius || size.kind == Size::Kind::Diameter;
        Measurement m{radial && dimension.isRadial() ? dimension.kind : kindOf(size.kind), part.frame(size.a),
                      part.frame(size.b), part.frame.origin, part.frame.turn(-leftOf(normalised(size.b - size.a)))};
        m.value = std::abs(part.figure[size.key]);
        if (radial) m.value *= (m.kind == Kind::Diameter ? 2.0 : 1.0) / (size.kind == Size::Kind::Diameter ? 2 : 1);
        if (m.kind == Kind::Angle && part.frame.determinant() < 0) std::swap(m.a, m.b);
        return m;
    }
    return std::nullopt;
}

double valueBetween(Kind kind, Point a, Point b, Point apex) {
    switch (kind) {
    case Kind::Horizontal: return std::abs(b.x - a.x);
    case Kind::Vertical: return std::abs(b.y - a.y);
    case Kind::Diameter: return 2 * distance(a, b);
    case Kind::Angle: return std::fmod(degreesOf({dot(a - apex, b - apex), cross(a - apex, b - apex)}) + 360, 360.0);
    default: return distance(a, b);
    }
}

/// Measures square to the edge, or puts the apex where an angle's legs would meet.
std::optional<Measurement> againstEdge(Measurement m, Point start, Point end) {
    const Point run = normalised(end - start);
    if (m.kind == Kind::Aligned) {
        m.normal = cross(run, m.b - m.a) < 0 ? -run : run;
        m.value = std::abs(cross(run, m.b - m.a));
    } else if (m.kind == Kind::Angle) {
        const Point leg = normalised(m.a - m.apex);
        if (std::abs(cross(leg, run)) < tolerances::parallel) return std::nullopt;
        const Point apex = m.apex + leg * (cross(start - m.apex, run) / cross(leg, run));
        m.a = apex + leg * std::max(dot(m.a - apex, leg), distance(m.a, m.apex));
        m.b = apex + run * std::max(dot(end - apex, run), distance(start, end));
        m.apex = apex;
        m.value = valueBetween(m.kind, m.a, m.b, apex);
    }
    return m;
}

std::optional<Measurement> measurePoints(const Layout& layout, const Dimension& dimension) {
    const std::optional<Point> a = layout.pointOf(dimension.from);
    const std::optional<Point> b = layout.pointOf(dimension.to);
    const std::optional<Point> apex = layout.pointOf(dimension.apex);
    if (!a || !b || !apex) return std::nullopt;
    if (dimension.isRadial()) {
        // The edge may have been straightened since.
        const std::vector<Vertex>& corners = layout[dimension.to.part].figure.corners;
        const auto corner = static_cast<std::size_t>(dimension.to.point / pointsPerCorner);
        if (corner < corners.size() && corners[corner].bulge == 0) return std::nullopt;
    }
    Measurement m{
        dimension.kind, *a, *b, *apex, -leftOf(normalised(*b - *a)), valueBetween(dimension.kind, *a, *b, *apex)};
    if (m.kind == Kind::Horizontal || m.kind == Kind::Vertical)
        m.normal = unitAlong(m.kind == Kind::Horizontal ? Axis::Y : Axis::X);
    if (!dimension.edge) return m;
    const std::optional<Point> start = layout.pointOf(dimension.edge->front());
    const std::optional<Point> end = layout.pointOf(dimension.edge->back());
    return start && end ? againstEdge(m, *start, *end) : std::nullopt;
}

std::string formulaTimes(const Value& value, double factor) {
    if (value.formula() == nullptr) return {};
    const std::string text = value.text();
    if (factor == -1 && text.starts_with('-') && isParameterName(text.substr(1))) return text.substr(1);
    if (factor == 2 && text.ends_with("/2") && isParameterName(text.substr(0, text.size() - 2)))
        return text.substr(0, text.size() - 2);
    return value.scaled(factor).text();
}

/// The one parameter that two corners do not share, if it has the dimension's value.
std::string cornerParameter(const Part& part, const Scope& scope, const Dimension& d, double value) {
    for (const auto& [name, number] : scope.names) {
        const auto uses = [&, &name = name](const Anchor& anchor) {
            const ValuePoint& at = part.corners[anchor.point / pointsPerCorner].at;
            return at.x.uses(name) || at.y.uses(name);
        };
        if (std::abs(number - value) <= tolerances::roundingNoise * value && uses(d.from) != uses(d.to)) return name;
    }
    return {};
}

/// What sets the dimension, if that is no plain number.
std::string formulaBehind(const Document& document, const Layout& layout, const Dimension& d, double value) {
    if (d.value) return formulaTimes(*d.value, 1);
    const Part* part = document.find(d.from.part);
    if (const std::optional<ShownKey> shown = shownKey(layout, d)) {
        const auto given = part->keys.find(part->shape->keys[shown->index].name);
        return given == part->keys.end() ? std::string() : formulaTimes(given->second, shown->rate);
    }
    if (!d.key.empty()) return {};
    if (part != nullptr && d.to.part == part->id && !part->corners.empty())
        return cornerParameter(*part, layout.scope, d, value);
    for (const auto& [own, target] : {std::pair(d.from, d.to), std::pair(d.to, d.from)}) {
        if (d.kind > Kind::Vertical || own.part == noPart) continue;
        const auto& attachment = document.find(own.part)->attachment(d.kind == Kind::Horizontal ? Axis::X : Axis::Y);
        if (attachment && attachment->point == own.point && attachment->target == target)
            return formulaTimes(attachment->offset, attachment->offset.in(layout.scope) < 0 ? -1 : 1);
    }
    return {};
}

template <class Test>
Anchor nearestAnchor(const PlacedPart& part, Point to, const Test& suits) {
    const std::vector<KeyPoint> points = part.features().points;
    const auto cost = [&](const KeyPoint& point) {
        return std::pair(!suits(point), distance(part.frame(point.at), to));
    };
    const auto best = std::min_element(points.begin(), points.end(),
                                       [&](const KeyPoint& a, const KeyPoint& b) { return cost(a) < cost(b); });
    return {part.id, static_cast<int>(best - points.begin())};
}

}  // namespace

std::array<Point, 2> Measurement::line() const {
    return {a + normal * offset, b + normal * (offset - dot(b - a, normal))};
}

Point Measurement::labelPoint() const {
    if (isStraight()) return line()[0] + (line()[1] - line()[0]) * slide;
    if (kind == Kind::Angle) return apex + direction(degreesOf(a - apex) + value * slide) * offset;
    return a + direction(degreesOf(b - a) + slide) * (distance(a, b) + offset);
}

std::optional<Measurement> measure(const Document& document, const Layout& layout, const Dimension& dimension) {
    if (dimension.isRadial() && dimension.key.empty() && dimension.to.part == noPart) return std::nullopt;
    std::optional<Measurement> m =
        dimension.key.empty() ? measurePoints(layout, dimension) : measureSize(layout[dimension.from.part], dimension);
    if (!m || !(m->value > (m->kind == Kind::Angle ? tolerances::sameAngle : slackOf(Box::around(m->a, m->b)))))
        return std::nullopt;
    m->offset = dimension.offset;
    m->slide = dimension.slide;
    m->formula = formulaBehind(document, layout, dimension, m->value);
    return m;
}

std::optional<ShownKey> shownKey(const Layout& layout, const Dimension& d) {
    if (d.from.part == noPart || (d.key.empty() && (d.to.part != d.from.part || d.edge))) return std::nullopt;
    const PlacedPart& part = layout[d.from.part];
    const std::vector<Key>& keys = part.figure.shape->keys;
    if (keys.empty() || (d.key.empty() && d.kind == Kind::Angle && d.apex.part != part.id)) return std::nullopt;
    const std::optional<Measurement> m = d.key.empty() ? measurePoints(layout, d) : measureSize(part, d);
    const auto isSize = [](const Key& key) { return key.isLength() || key.role == Key::Role::Opening; };
    for (std::size_t i = 0; m && i < keys.size(); ++i) {
        const double rate = std::round(2 * m->value / part.figure.values[i]) / 2;
        if (!isSize(keys[i]) || !std::isfinite(rate) || rate == 0) continue;
        if (keys[i].name == d.key) return ShownKey{i, rate};
        if (!d.key.empty() || std::abs(rate * part.figure.values[i] - m->value) > tolerances::sameValue * m->value)
            continue;
        // The match may be chance, as in a square. So it must survive a different small change to each key.
        constexpr double trialChange = 1e-3;
        Figure other = part.figure;
        for (std::size_t k = 0; k < keys.size(); ++k)
            other.values[k] *= isSize(keys[k]) ? 1 - trialChange * std::sqrt(2 + static_cast<double>(k)) : 1;
        const std::vector<KeyPoint> points = other.shape->features(other).points;
        const auto at = [&](const Anchor& anchor) {
            return part.frame.turn(points[anchor.part == part.id ? anchor.point : 0].at);
        };
        if (std::abs(valueBetween(d.kind, at(d.from), at(d.to), at(d.apex)) - rate * other.values[i]) <=
            tolerances::sameValue * m->value)
            return ShownKey{i, rate};
    }
    return std::nullopt;
}

std::vector<Dimension> sizeDimensions(const PlacedPart& part) {
    std::vector<Dimension> dimensions;
    for (const Size& size : part.features().sizes) {
        if (part.figure[size.key] == 0) continue;
        Dimension& dimension = dimensions.emplace_back(Dimension{kindOf(size.kind), std::string(size.key), {part.id}});
        if (dimension.isRadial()) dimension.slide = 0;
    }
    return dimensions;
}

std::array<Anchor, 2> bestAnchors(const std::vector<Anchor>& first, const std::vector<Anchor>& second) {
    for (const Anchor& a : first) {
        for (const Anchor& b : second) {
            if (a.part == b.part) return {a, b};
        }
    }
    return {first.front(), second.front()};
}

std::array<Anchor, 2> endsOf(const PlacedPart& part, const Curve& worldEdge) {
    const auto isEnd = [&](const KeyPoint& point) {
        const Point offset = part.frame(point.at) - worldEdge.start;
        const bool inLine = !worldEdge.isLine() ||
                            std::abs(cross(worldEdge.tangentAt(0), offset)) <= tolerances::parallel * norm(offset);
        return inLine && (point.kind == KeyPoint::Kind::Corner || point.kind == KeyPoint::Kind::Quadrant);
    };
    return {nearestAnchor(part, worldEdge.start, isEnd), nearestAnchor(part, worldEdge.end, isEnd)};
}

std::optional<Dimension> dimensionBetween(const Layout& layout, const std::array<Anchor, 2>& edge,
                                          const PlacedPart& part, const Curve& worldCurve) {
    const auto at = [&](const Anchor& anchor) { return layout.pointOf(anchor).value_or(Point{}); };
    const Point run = normalised(at(edge[1]) - at(edge[0]));
    std::array<Anchor, 2> other = endsOf(part, worldCurve);
    if (!worldCurve.isLine()) {
        const Point centre = worldCurve.span ? part.frame.origin : worldCurve.centre();
        other.fill(
            nearestAnchor(part, centre, [](const KeyPoint& point) { return point.kind != KeyPoint::Kind::Unused; }));
    }
    // The nearest pair of ends.
    std::array<std::size_t, 2> pair{};
    for (const std::size_t i : {0, 1}) {
        for (const std::size_t j : {0, 1}) {
            if (distance(at(edge[i]), at(other[j])) < distance(at(edge[pair[0]]), at(other[pair[1]]))) pair = {i, j};
        }
    }
    const Anchor near = edge[pair[0]];
    const Point gap = at(other[pair[1]]) - at(near);
    const double slack = slackOf(Box::around(at(edge[0]), at(edge[1])));
    if (worldCurve.isLine() && std::abs(cross(run, worldCurve.tangentAt(0))) > tolerances::parallel) {
        Dimension angle{Kind::Angle, {}, edge[1 - pair[0]], other[1 - pair[1]], near};
        if (norm(gap) > slack) angle.edge = {other[pair[1]], angle.to};
        return angle;
    }
    if (std::abs(cross(run, gap)) <= slack) return std::nullopt;
    return dimensionToEdge(layout, edge, other[pair[1]]);
}

Dimension dimensionToEdge(const Layout& layout, const std::array<Anchor, 2>& edge, const Anchor& point) {
    const auto at = [&](const Anchor& anchor) { return layout.pointOf(anchor).value_or(Point{}); };
    const Point run = normalised(at(edge[1]) - at(edge[0]));
    const Anchor near = edge[distance(at(edge[0]), at(point)) <= distance(at(edge[1]), at(point)) ? 0 : 1];
    if (std::min(std::abs(run.x), std::abs(run.y)) > tolerances::parallel)
        return {.kind = Kind::Aligned, .from = near, .to = point, .edge = edge};
    return {.kind = std::abs(run.x) < 0.5 ? Kind::Horizontal : Kind::Vertical, .from = near, .to = point};
}

std::optional<Dimension> radiusDimensionAt(const PlacedPart& part, const Curve& worldArc) {
    const double slack = tolerances::samePlace * worldArc.radius();
    const std::vector<Vertex>& corners = part.figure.corners;
    for (int i = 0; i < static_cast<int>(corners.size()) && part.figure.shape->source == Shape::Source::Corners; ++i) {
        const Anchor middle{part.id, pointsPerCorner * i + 1};
        if (corners[i].bulge != 0 &&
            distance(part.frame(part.keyPoint(middle.point).value_or(Point{})), worldArc.pointAt(0.5)) <= slack)
            return Dimension{.kind = Kind::Radius, .from = {part.id, middle.point + 1}, .to = middle, .slide = 0};
    }
    for (const Size& size : part.features().sizes) {
        const bool radial = size.kind == Size::Kind::Radius || size.kind == Size::Kind::Diameter;
        if (radial && std::abs(distance(size.a, size.b) - worldArc.radius()) <= slack)
            return Dimension{.kind = kindOf(size.kind), .key = std::string(size.key), .from = {part.id}, .slide = 0};
    }
    return std::nullopt;
}

Dimension squared(Dimension d, const Layout& layout) {
    const auto m = d.kind == Kind::Aligned && d.key.empty() && !d.edge ? measurePoints(layout, d) : std::nullopt;
    if (!m || (m->normal.x != 0 && m->normal.y != 0)) return d;
    d.kind = m->normal.x == 0 ? Kind::Horizontal : Kind::Vertical;
    d.offset *= m->normal.x + m->normal.y;
    return d;
}

void placeLabel(Dimension& dimension, const Measurement& m, Point label) {
    if (m.isStraight()) {
        const Point run = leftOf(m.normal);
        dimension.offset = dot(label - m.a, m.normal);
        dimension.slide = dot(label - m.a, run) / dot(m.b - m.a, run);
    } else if (m.kind == Kind::Angle) {
        dimension.offset = distance(label, m.apex);
        dimension.slide =
            std::remainder(degreesOf(label - m.apex) - degreesOf(m.a - m.apex) - m.value / 2, 360.0) / m.value + 0.5;
    } else {
        dimension.offset = distance(label, m.a) - distance(m.a, m.b);
        dimension.slide = std::remainder(degreesOf(label - m.a) - degreesOf(m.b - m.a), 360.0);
        return;
    }
    constexpr double centringReach = 0.1;  // A label near the middle of its line is meant to be there.
    if (std::abs(dimension.slide - 0.5) < centringReach) dimension.slide = 0.5;
}

}  // namespace gyradius
