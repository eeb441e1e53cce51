// Enumerates the decompositions that a student may have chosen, by cutting recursively from each re-entrant corner. One
// is kept if its area matches the section's and it is not a permutation of another.

#include "core/working/checking/divisions.h"

#include "core/shapes/polygon_split.h"

namespace gyradius {
namespace {

// The number of divisions grows exponentially with the corners, and a student divides only small sections by hand.
constexpr std::size_t mostRedivided = 40;
constexpr std::size_t mostCutCorners = 16;
constexpr std::size_t mostWays = 32;

bool isSolidRectangle(const Element& element) {
    return element.sign > 0 && element.figure.shape != nullptr && element.figure.shape->id == "rectangle";
}

/// The rectangle `other` in the frame of `own`. Nothing unless their sides are parallel.
std::optional<Box> boxSeenFrom(const Element& own, const Element& other) {
    Box box;
    for (const Curve& side : other.outline) {
        const Point p = other.frame(side.start) - own.frame.origin;
        box.add(Point{dot(p, own.frame.u), dot(p, own.frame.v)});
    }
    if (std::abs(box.width() * box.height() - other.area) > tolerances::sameValue * other.area) return std::nullopt;
    return box;
}

std::optional<Box> jointOf(const Box& own, const Box& other) {
    const Box reach = other.grown(tolerances::samePlace * own.size());
    const auto meet = [&](double a, double b) { return std::abs(a - b) <= tolerances::samePlace * own.size(); };
    if (reach.low.x <= own.low.x && own.high.x <= reach.high.x && other.width() > other.height() &&
        (meet(own.high.y, other.low.y) || meet(own.low.y, other.high.y)))
        return Box{{own.low.x, other.low.y}, {own.high.x, other.high.y}};
    if (reach.low.y <= own.low.y && own.high.y <= reach.high.y && other.height() > other.width() &&
        (meet(own.high.x, other.low.x) || meet(own.low.x, other.high.x)))
        return Box{{other.low.x, own.low.y}, {other.high.x, own.high.y}};
    return std::nullopt;
}

/// The two polygons on either side of a cut from a corner, to the first edge that it meets.
std::optional<std::array<Corners, 2>> cutFrom(Corners corners, std::size_t corner, Point heading) {
    std::rotate(corners.begin(), corners.begin() + static_cast<std::ptrdiff_t>(corner), corners.end());
    const Point from = corners[0].value();
    if (cross(corners[1].value() - from, heading) <= 0 && cross(from - corners.back().value(), heading) <= 0)
        return std::nullopt;
    const Axis cutAxis = heading.x == 0 ? Axis::X : Axis::Y;
    std::optional<std::array<Corners, 2>> halves;
    double nearest = infinity;
    for (std::size_t i = 1; i + 1 < corners.size(); ++i) {
        const ExactPoint run = corners[i].runTo(corners[i + 1]);
        const Expr share = (corners[0][cutAxis] - corners[i][cutAxis]) / run[cutAxis];
        if (!(share.value() >= 0 && share.value() <= 1)) continue;
        ExactPoint hit = share.value() == 1 ? corners[i + 1] : corners[i] + run * share;
        hit[cutAxis] = corners[0][cutAxis];
        const double reach = dot(hit.value() - from, heading);
        if (reach <= 0 || reach >= nearest) continue;
        nearest = reach;
        const auto middle = corners.begin() + static_cast<std::ptrdiff_t>(i) + 1;
        halves = {Corners(corners.begin(), middle), Corners(middle, corners.end())};
        (*halves)[0].push_back(hit);
        (*halves)[1].insert((*halves)[1].end(), {corners[0], hit});
    }
    return halves;
}

std::vector<Terms> partitionsOf(const Corners& polygon, int depth) {
    const Corners corners = straightened(edgesThrough(polygon)).corners;
    if (corners.empty()) return {{}};
    std::vector<Terms> ways{slabsOf({corners}, Axis::Y), slabsOf({corners}, Axis::X)};
    const std::size_t count = corners.size();
    for (std::size_t i = 0; i < count && depth > 0; ++i) {
        const Point at = corners[i].value();
        if (cross(at - corners[(i + count - 1) % count].value(), corners[(i + 1) % count].value() - at) >= 0) continue;
        for (const double degrees : {0, 90, 180, 270}) {
            const auto halves = cutFrom(corners, i, direction(degrees));
            if (!halves) continue;
            const std::vector<Terms> seconds = partitionsOf((*halves)[1], depth - 1);
            for (const Terms& first : partitionsOf((*halves)[0], depth - 1)) {
                for (const Terms& second : seconds) {
                    if (ways.size() < 8 * mostWays)
                        std::ranges::copy(second, std::back_inserter(ways.emplace_back(first)));
                }
            }
        }
        return ways;
    }
    return {ways[ways[1].size() < ways[0].size() ? 1 : 0]};
}

std::vector<Terms> waysWithin(const std::vector<ExactEdge>& loop) {
    std::vector<Terms> ways;
    const bool curved = std::ranges::any_of(loop, [](const ExactEdge& edge) { return edge.arc.has_value(); });
    for (int byCentres = 0; byCentres <= (curved ? 1 : 0); ++byCentres) {
        const Straightened straight = straightened(loop, byCentres == 1);
        const Corners& corners = straight.corners;
        std::vector<Terms> own = partitionsOf(corners, corners.size() <= mostCutCorners ? 4 : 0);
        std::array<ExactPoint, 2> box;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (corners.empty()) break;
            const auto [low, high] =
                std::ranges::minmax(corners, {}, [axis](const ExactPoint& p) { return p[axis].value(); });
            std::tie(box[0][axis], box[1][axis]) = std::pair(low[axis], high[axis]);
        }
        for (const Axis cutAxis : {Axis::X, Axis::Y}) {
            if (corners.empty()) break;
            Terms& terms = own.emplace_back(
                Terms{rectangleTerm(box[0], collected(box[1].x - box[0].x), collected(box[1].y - box[0].y))});
            std::ranges::copy(slabsOf({corners, {box[0], {box[0].x, box[1].y}, box[1], {box[1].x, box[0].y}}}, cutAxis),
                              std::back_inserter(terms));
        }
        for (Terms& terms : own) {
            terms.insert(terms.end(), straight.arcs.begin(), straight.arcs.end());
            if (addUpTo(terms, loop)) ways.push_back(std::move(terms));
        }
    }
    std::ranges::stable_sort(ways, {}, &Terms::size);
    return ways;
}

/// Only its first outer loop is divided in several ways.
std::vector<Terms> waysWithin(const Outline& outline, const Tracing& tracing) {
    std::vector<Terms> ways;
    Terms others;
    for (const TracedLoop& loop : tracing.loopsOf(outline)) {
        Outline curves;
        std::vector<ExactEdge> edges;
        for (const TracedEdge& edge : loop) {
            if (!edge.exact || loop.size() > mostRedivided) return {};
            edges.push_back(*edge.exact);
            curves.insert(curves.end(), edge.curves.begin(), edge.curves.end());
        }
        if (ways.empty() && momentsOf(curves).area > 0) ways = waysWithin(edges);
        else std::ranges::copy(tracing.termsWithin(curves).value_or(Terms{}), std::back_inserter(others));
    }
    for (Terms& terms : ways) terms.insert(terms.end(), others.begin(), others.end());
    return ways;
}

bool isSameDivision(const Elements& a, const Elements& b) {
    return std::is_permutation(a.begin(), a.end(), b.begin(), b.end(), isSamePiece);
}

}  // namespace

bool isSamePiece(const Element& a, const Element& b) {
    return std::abs(a.sign * a.area - b.sign * b.area) <= tolerances::sameValue * a.area &&
           distance(a.centroid(), b.centroid()) <= tolerances::samePlace * std::sqrt(a.area);
}

std::vector<Elements> otherDivisions(const Worksheet& sheet) {
    std::vector<Elements> divisions(1);
    for (const WorkedPiece& piece : sheet.pieces) divisions[0].push_back(sheet.elements[piece.element]);
    const Elements usual = divisions[0];
    const Region& region = sheet.results.region;
    const auto offer = [&](const Terms& terms, std::optional<std::size_t> part) {
        const bool hole = part && sheet.document.parts[*part].hole;
        Elements division;
        for (const Element& element : usual) {
            if (part && (element.part != *part || element.isCorrection())) division.push_back(element);
        }
        const Element like{.role = part ? Element::Role::Part : Element::Role::Portion,
                           .part = part.value_or(0),
                           .label = "o",
                           .sign = hole ? -1.0 : 1.0,
                           .host = part.value_or(0),
                           .isPiece = true};
        for (const Element& piece : piecesOf(terms, like)) division.push_back(piece);
        double area = 0;
        for (const Element& element : division) area += element.sign * element.area;
        const bool known =
            std::ranges::any_of(divisions, [&](const Elements& other) { return isSameDivision(other, division); });
        if (!known && divisions.size() <= mostWays &&
            std::abs(area / sheet.section.area.value() - 1) < tolerances::sameValue)
            divisions.push_back(std::move(division));
    };
    try {
        for (const std::size_t part : usual.size() <= mostRedivided ? region.partOfLayer : std::vector<std::size_t>{}) {
            const PlacedPart& placed = sheet.results.layout.parts[part];
            const bool whole = std::ranges::any_of(
                usual, [&](const Element& element) { return element.part == part && element.isWholePart(); });
            if (whole || (placed.frame.u.x != 0 && placed.frame.u.y != 0)) continue;
            for (const Terms& terms : waysWithin(placed.worldOutline(), sheet.tracing)) offer(terms, part);
        }
        if (region.partOfLayer.size() > 1 && usual.size() <= mostRedivided) {
            for (const Terms& terms : waysWithin(region.inWorld(region.overlay.boundary), sheet.tracing)) {
                if (terms.size() <= usual.size() + 2) offer(terms, std::nullopt);
            }
        }
    } catch (const Refusal&) {
        // A sliver too thin to be a figure. The divisions so far will do.
    }
    divisions.erase(divisions.begin());
    return divisions;
}

Elements jointsOf(const Elements& elements) {
    Elements joints;
    if (elements.size() > mostRedivided) return joints;
    for (const Element& own : elements) {
        for (const Element& other : elements) {
            if (&own == &other || !isSolidRectangle(own) || !isSolidRectangle(other)) continue;
            const std::optional<Box> seen = boxSeenFrom(own, other);
            const std::optional<Box> joint = seen ? jointOf(boundsOf(own.outline), *seen) : std::nullopt;
            if (!joint) continue;
            const auto sizeOf = [&](double length) {
                for (const Element* element : {&own, &other}) {
                    for (const Expr& key : element->term.figure.keys) {
                        if (std::abs(key.value() - length) <= tolerances::sameValue * length) return key;
                    }
                }
                return Expr(length);
            };
            Term term = rectangleTerm({}, sizeOf(joint->width()), sizeOf(joint->height()));
            const auto placeOf = [&](double place) { return place < 0 ? -sizeOf(-place) : sizeOf(place); };
            term.frame = own.term.frame * ExactFrame::shift({placeOf(joint->low.x), placeOf(joint->low.y)});
            joints.push_back(
                piecesOf({term}, {.part = own.part, .label = "j" + std::to_string(joints.size()), .isPiece = true})[0]);
        }
    }
    return joints;
}

}  // namespace gyradius
