#include "core/shapes/terms.h"

namespace gyradius {
namespace {

/// In degrees. A sweep this near to a whole number differs from it only by the rounding of its bulge.
constexpr double wholeSweepSlack = 1e-9;

std::string_view takeUpTo(std::string_view& text, char mark) {
    const std::string_view item = text.substr(0, text.find(mark));
    text.remove_prefix(std::min(item.size() + 1, text.size()));
    return item;
}

}  // namespace

ExactPoint ExactPoint::runTo(const ExactPoint& other) const {
    const double scale = norm(value()) + norm(other.value());
    const ExactPoint run = other - *this;
    return {same(x, other.x, scale) ? 0 : run.x, same(y, other.y, scale) ? 0 : run.y};
}

Expr ExactPoint::length() const {
    return x.is(0) || y.is(0) ? magnitude(x + y) : squareRoot(squared(magnitude(x)) + squared(magnitude(y)));
}

ExactPoint ExactPoint::unit() const {
    if (!x.is(0) && !y.is(0)) return *this / length();
    const Point way = normalised(value());
    return {std::round(way.x), std::round(way.y)};
}

ExactEdge ExactEdge::of(const ExactPoint& start, const ExactPoint& end, const Expr& bulge) {
    if (bulge.value() == 0) return {start, end};
    const double degrees = toDegrees(4 * std::atan(bulge.value()));
    const bool round = same(bulge, bulge.value()) && std::abs(degrees - std::round(degrees)) < wholeSweepSlack &&
                       std::abs(degrees) > 0.5;
    const Expr sweep = round ? Expr(std::round(degrees)) : 4 * inDegrees(Expr::of(Op::Atan, bulge));
    const ExactPoint chord = start.runTo(end);
    const double way = degrees > 0 ? 1 : -1;
    if (sweep.is(90 * way) && same(magnitude(chord.x), magnitude(chord.y))) {
        const bool startsHorizontal = (chord.x.value() * chord.y.value() > 0) == (way > 0);
        return {start, end,
                ExactArc{startsHorizontal ? ExactPoint{start.x, end.y} : ExactPoint{end.x, start.y}, magnitude(chord.x),
                         sweep}};
    }
    const ExactPoint middle{collected((start.x + end.x) / 2), collected((start.y + end.y) / 2)};
    if (sweep.is(180 * way)) return {start, end, ExactArc{middle, chord.length() / 2, sweep}};
    const Expr half = way * sweep / 2;
    return {start, end,
            ExactArc{middle + chord.left() * (way * cosine(half) / (2 * sine(half))), chord.length() / (2 * sine(half)),
                     sweep}};
}

ExactPoint ExactEdge::outward() const {
    const ExactArc own = arc.value_or(ExactArc{});
    const ExactPoint chord = start.runTo(end);
    // From a radius along an axis, it is half the opening away.
    for (const double way : {1, -1}) {
        const ExactPoint spoke = own.centre.runTo(way > 0 ? start : end);
        if (chord.x.is(0) || chord.y.is(0) || (!spoke.x.is(0) && !spoke.y.is(0))) continue;
        const Expr half = collected(way * own.sweep / 2);
        return spoke.unit() * cosine(half) + spoke.unit().left() * sine(half);
    }
    return chord.unit().left() * (own.sweep.value() < 0 ? 1 : -1);
}

ExactEdge ExactEdge::reversed() const {
    return {end, start, arc ? std::optional(ExactArc{arc->centre, arc->radius, -arc->sweep}) : std::nullopt};
}

ExactEdge ExactEdge::under(const ExactFrame& frame) const {
    const double way = frame.value().determinant() < 0 ? -1 : 1;
    return {frame(start), frame(end),
            arc ? std::optional(ExactArc{frame(arc->centre), arc->radius, way * arc->sweep}) : std::nullopt};
}

const Expr& ExactFigure::operator[](std::string_view key) const {
    return keys.at(static_cast<std::size_t>(shape->key(key) - shape->keys.data()));
}

Expr ExactFigure::formula(std::string_view text, const std::optional<Expr>& alpha) const {
    return Expr::of(Formula(std::string(text)), {}, [&](std::string_view name) {
        if (name == "alpha") return alpha ? *alpha : inRadians((*this)["angle"] / 2);
        return name == "x" ? Expr::variable("x", 0) : (*this)[name];
    });
}

std::vector<ExactPoint> ExactFigure::points(std::string_view text) const {
    std::vector<ExactPoint> list;
    while (!text.empty()) {
        std::string_view point = takeUpTo(text, ';');
        const Expr x = formula(takeUpTo(point, ','));
        list.push_back({x, formula(point)});
    }
    return list;
}

Figure ExactFigure::value() const {
    Figure figure{shape};
    for (std::size_t i = 0; i < keys.size(); ++i) figure.values[i] = keys[i].value();
    for (const ExactEdge& edge : edges)
        figure.corners.push_back({edge.start.value(), edge.arc ? std::tan(toRadians(edge.arc->sweep.value()) / 4) : 0});
    return figure;
}

Term Term::of(std::string_view shape, std::vector<Expr> keys, const ExactFrame& frame, bool negative) {
    Term term{{findShape(shape), std::move(keys)}, frame, negative};
    term.figure.keys.resize(term.figure.shape->keys.size());
    return term;
}

Term rectangleTerm(const ExactPoint& corner, const Expr& b, const Expr& h, bool negative) {
    return Term::of("rectangle", {b, h}, ExactFrame::shift(corner), negative);
}

void addFillet(Terms& terms, const ExactPoint& corner, const Expr& r, double heading, bool negative) {
    const Point into = direction(heading) + direction(heading + 90);
    if (r.value() > 0) terms.push_back(Term::of("fillet", {r}, {{into.x, 0}, {0, into.y}, corner}, negative));
}

void addRoundedRectangle(Terms& terms, const ExactPoint& corner, const Expr& b, const Expr& h, const Expr& r,
                         bool negative) {
    terms.push_back(rectangleTerm(corner, b, h, negative));
    double heading = -90;
    for (const ExactPoint& offset : {ExactPoint{}, {b, 0}, {b, h}, {0, h}}) {
        const ExactPoint at = corner + offset;
        addFillet(terms, {collected(at.x), collected(at.y)}, r, heading += 90, !negative);
    }
}

std::vector<ExactEdge> edgesThrough(const std::vector<ExactPoint>& corners) {
    std::vector<ExactEdge> edges;
    for (std::size_t i = 0; i < corners.size(); ++i) edges.push_back({corners[i], corners[(i + 1) % corners.size()]});
    return edges;
}

}  // namespace gyradius
