// What the reader of a figure finds by trigonometry: the ends of slanting lines, the centres and openings of arcs, and
// where a line touches a circle.
#include <algorithm>
#include <cmath>

#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"
#include "core/working/decomposition/figure_reader.h"

namespace gyradius {
namespace {

/// In degrees. An angle that the sketch solver has set is this near to its goal.
constexpr double solvedAngle = 1e-8;

/// The extent along one axis, from the formulas of the two ends.
Expr extentBetween(const Expr& a, const Expr& b) {
    return magnitude(collected(b - a));
}

/// The sum or difference of two angles and some right angles that has that value, if there is one.
std::optional<Expr> angleFrom(const Expr& first, const Expr& second, double value) {
    for (const auto& [one, other] : {std::pair(1, 1), {1, -1}, {-1, 1}, {-1, -1}}) {
        const Expr sum = one * first + other * second;
        if (std::abs(std::remainder(value - sum.value(), 90.0)) <= solvedAngle)
            return collected(90 * std::round((value - sum.value()) / 90) + sum);
    }
    return std::nullopt;
}

bool joinSmoothly(const Side& in, const Side& out) {
    return in.to == out.from && distance(in.curve.tangentAt(1), out.curve.tangentAt(0)) <= tolerances::parallel;
}

std::size_t cornerOf(const Side& side) {
    return static_cast<std::size_t>(side.from.point / pointsPerCorner);
}

}  // namespace

Deduction::Id FigureReader::slope(Point run) {
    const double heading = std::fmod(degreesOf(run) + 360 + solvedAngle, 180.0) - solvedAngle;
    const auto known = slopes_.lower_bound(heading - solvedAngle);
    if (known != slopes_.end() && known->first <= heading + solvedAngle) return known->second;
    const double acute = std::min(heading, 180 - heading);
    const Id id = slopes_[heading] = deduction_.addUnknown(acute, solvedAngle, sources_.slope);
    if (std::abs(std::remainder(acute, 90.0)) <= solvedAngle)
        deduction_.addRule(id, {}, [acute](const Formulas&) { return std::round(acute) + 0.0; });
    return id;
}

void FigureReader::addAngleRule(Id target, Id first, Id second) {
    const double value = deduction_.valueOf(target);
    if (!angleFrom(deduction_.valueOf(first), deduction_.valueOf(second), value)) return;
    deduction_.addRule(target, {first, second},
                       [value](const Formulas& known) { return angleFrom(known[0], known[1], value).value_or(0); });
}

void FigureReader::addLeg(Point a, Point b, std::optional<Id> length) {
    const std::array<std::array<Id, 2>, 2> ends{
        {{level(Axis::X, a), level(Axis::X, b)}, {level(Axis::Y, a), level(Axis::Y, b)}}};
    const Id angle = slope(b - a);
    const bool slants = ends[0][0] != ends[0][1] && ends[1][0] != ends[1][1];
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto [from, to] = ends[static_cast<std::size_t>(axis)];
        const auto [first, last] = ends[static_cast<std::size_t>(across(axis))];
        const double way = along(b - a, axis) < 0 ? -1 : 1;
        if (!slants && length && from != to) deduction_.addSum({{to, 1}, {from, -1}, {*length, -way}});
        if (!slants) continue;
        if (length) {
            deduction_.addOffset(from, to, {*length, angle}, [=](const Formulas& known) {
                return way * known[0] * (axis == Axis::X ? cosine(known[1]) : sine(known[1]));
            });
            deduction_.addOffset(from, to, {*length, first, last}, [=](const Formulas& known) {
                return way * squareRoot(squared(known[0]) - squared(extentBetween(known[1], known[2])));
            });
        }
        deduction_.addOffset(from, to, {angle, first, last}, [=](const Formulas& known) {
            return way * Expr::of(axis == Axis::X ? Op::Divide : Op::Multiply, extentBetween(known[1], known[2]),
                                  Expr::of(Op::Tand, known[0]));
        });
    }
    if (!slants) return;
    const std::vector all{ends[0][0], ends[0][1], ends[1][0], ends[1][1]};
    const auto runOf = [](const Formulas& known) {
        return ExactPoint{extentBetween(known[0], known[1]), extentBetween(known[2], known[3])};
    };
    if (length)
        deduction_.addRule(
            *length, all, [=](const Formulas& known) { return runOf(known).length(); }, false);
    deduction_.addRule(
        angle, all,
        [=](const Formulas& known) { return inDegrees(Expr::of(Op::Atan, runOf(known).y / runOf(known).x)); }, false);
}

void FigureReader::addChordRules(const Arc& arc) {
    const Curve curve = arc.curve;
    const double opening = deduction_.valueOf(arc.opening);
    const std::vector ends{level(Axis::X, curve.start), level(Axis::Y, curve.start), level(Axis::X, curve.end),
                           level(Axis::Y, curve.end)};
    const auto with = [&](Id more) { return std::vector{ends[0], ends[1], ends[2], ends[3], more}; };
    const auto chordOf = [](const Formulas& known) {
        return ExactPoint{known[0], known[1]}.runTo({known[2], known[3]});
    };
    const bool isHalf = std::abs(opening - 180) <= solvedAngle;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto k = static_cast<std::size_t>(axis);
        const Id centre = level(axis, curve.centre());
        if (isHalf || ends[1 - k] == ends[3 - k]) {
            deduction_.addSum({{ends[k], 1}, {ends[2 + k], 1}, {centre, -2}});
            continue;
        }
        deduction_.addRule(
            centre, with(arc.radius),
            [=](const Formulas& known) {
                const ExactPoint chord = chordOf(known);
                const Expr apothem = squareRoot(squared(known[4]) - squared(collected(chord.length() / 2)));
                const double way = (curve.bulge > 0) == (opening < 180) ? 1 : -1;
                return collected((known[k] + known[2 + k]) / 2) + way * chord.unit().left()[axis] * apothem;
            },
            false);
        // The rise of the arc over a chord that is square to this axis gives the radius.
        if (ends[k] != ends[2 + k]) continue;
        deduction_.addRule(
            arc.radius, with(level(axis, curve.pointAt(0.5))),
            [=](const Formulas& known) {
                const Expr rise = extentBetween(known[k], known[4]);
                return squared(chordOf(known).length()) / (8 * rise) + rise / 2;
            },
            false);
    }
    if (std::abs(std::remainder(opening, 90.0)) <= solvedAngle) {
        deduction_.addRule(arc.opening, {}, [opening](const Formulas&) { return std::round(opening); });
        return;
    }
    addAngleRule(arc.opening, slope(curve.start - curve.centre()), slope(curve.end - curve.centre()));
    deduction_.addRule(arc.opening, with(arc.radius), [=](const Formulas& known) {
        const Expr lesser = 2 * inDegrees(Expr::of(Op::Asin, chordOf(known).length() / (2 * known[4])));
        return opening < 180 ? lesser : 360 - lesser;
    });
}

void FigureReader::addArc(std::size_t part, const Side& side) {
    const Curve& curve = side.curve;
    const Point centre = curve.centre();
    // Of the radii of a polygon that look the same, one is dimensioned.
    const auto like = std::ranges::find_if(arcs_, [&](const auto& other) {
        return other.first.first == part && std::abs(other.second.curve.radius() - curve.radius()) <= slack_;
    });
    const Arc arc{curve, like != arcs_.end() ? like->second.radius : deduction_.addUnknown(curve.radius(), 2 * slack_),
                  deduction_.addUnknown(toDegrees(4 * std::atan(std::abs(curve.bulge))), solvedAngle)};
    arcs_.emplace(std::pair(part, cornerOf(side)), arc);
    sizes_.push_back(
        {arc.radius, {.kind = Dimension::Kind::Radius, .from = side.centre(), .to = side.middle(), .slide = 0}});
    for (const Curve& piece : monotone(Outline{curve})) {
        for (const Point end : {piece.start, piece.end}) addLeg(centre, end, arc.radius);
    }
    addChordRules(arc);
}

/// The slope of a line from the centres of the arcs that it touches, or from one and a sharp corner.
void FigureReader::addTangent(std::size_t part, const Side& before, const Side& side, const Side& after) {
    const Curve& line = side.curve;
    const Id own = slope(line.end - line.start);
    std::array points{line.start, line.end};
    std::vector<Id> radii;
    std::vector<double>
        ways;  // How each radius adds to the offset of the second point from the first, across the line.
    for (const std::size_t i : {0, 1}) {
        const Side& other = i == 0 ? before : after;
        if (!other.curve.isArc() || !(i == 0 ? joinSmoothly(before, side) : joinSmoothly(side, after))) continue;
        const Id spoke = slope(points[i] - other.curve.centre());
        addAngleRule(spoke, own, slope({1, 0}));
        addAngleRule(own, spoke, slope({1, 0}));
        points[i] = other.curve.centre();
        radii.push_back(arcs_.at({part, cornerOf(other)}).radius);
        ways.push_back((other.curve.bulge > 0) == (i == 1) ? 1 : -1);
    }
    if (radii.empty()) return;
    addLeg(points[0], points[1]);
    std::vector needs{level(Axis::X, points[0]), level(Axis::Y, points[0]), level(Axis::X, points[1]),
                      level(Axis::Y, points[1]), slope(points[1] - points[0])};
    needs.insert(needs.end(), radii.begin(), radii.end());
    deduction_.addRule(
        own, needs,
        [ways, value = deduction_.valueOf(own)](const Formulas& known) {
            Expr offset;
            for (std::size_t i = 0; i < ways.size(); ++i) offset = offset + ways[i] * known[5 + i];
            const Expr between = ExactPoint{known[0], known[1]}.runTo({known[2], known[3]}).length();
            return angleFrom(known[4], inDegrees(Expr::of(Op::Asin, magnitude(collected(offset)) / between)), value)
                .value_or(0);
        },
        false);
}

void FigureReader::addPolygon(std::size_t part) {
    const PlacedPart& placed = layout_.parts[part];
    const std::vector<Side> sides = sidesOf(placed);
    for (const Side& side : sides) {
        if (side.curve.isArc()) addArc(part, side);
        else addLeg(side.curve.start, side.curve.end);
    }
    for (std::size_t i = 0; i < sides.size(); ++i) {
        if (sides[i].curve.isLine() && !sides[i].constant)
            addTangent(part, sides[(i + sides.size() - 1) % sides.size()], sides[i], sides[(i + 1) % sides.size()]);
    }
    for (const Spot& spot : spotsOf(placed)) {
        if (spot.kind == KeyPoint::Kind::Corner) {
            datums_.push_back(spot);
            places_.push_back({part, spot.at});
        }
    }
    for (const Side& side : sides) {
        if (std::ranges::count(anchored_, side.middle()) == 0 || side.curve.isArc()) continue;
        for (const Axis axis : {Axis::X, Axis::Y})
            deduction_.addSum({{level(axis, side.curve.start), 1},
                               {level(axis, side.curve.end), 1},
                               {level(axis, side.curve.pointAt(0.5)), -2}});
    }
}

}  // namespace gyradius
