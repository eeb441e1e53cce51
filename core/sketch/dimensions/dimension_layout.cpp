// Greedy placement, shortest dimension first. Each tries the free rows beside the figure and a few places at its
// feature, and takes the cheapest: the cost is the length of its extension lines, with a penalty for crossing material.
// Distances are in ems, the height of the text.

#include "core/sketch/dimensions/dimension_layout.h"

#include "core/geometry/slicing.h"
#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"

namespace gyradius {
namespace {

using Kind = Dimension::Kind;

/// Relative. An extension line may graze the material, and two dimensions of a chain may touch, by this much.
constexpr double hair = 1e-6;
/// As a share of the radius, how far inside an arc to look for material. It is thinner than any wall.
constexpr double probeDepth = 1e-3;

std::optional<Axis> axisOf(const Measurement& m) {
    if (!m.isStraight() || std::min(std::abs(m.normal.x), std::abs(m.normal.y)) > tolerances::parallel)
        return std::nullopt;
    return std::abs(m.normal.y) > 0.5 ? Axis::X : Axis::Y;
}

/// The rows of horizontal and vertical dimensions on the four sides of a box.
class Rows {
public:
    Rows(const Box& around, double em, const Outline& material)
        : around_(around), em_(em), material_(monotone(material)) {}

    void note(const Measurement& m, Axis axis) { taken_.push_back(claimOf(m, axis, along(m.line()[0], across(axis)))); }

    struct Place {
        double level = 0;
        double cost = infinity;
    };

    /// The nearest free row that the extension lines reach in the open. Those from a centre may cross material.
    Place placeFor(const Measurement& m, Axis axis, const std::array<bool, 2>& centres) const {
        const Axis out = across(axis);
        const double middle = along(midpoint(m.a, m.b), out);
        Place best;
        const auto offer = [&](double level, double penalty) {
            double cost = std::abs(level - middle) + penalty;
            for (const std::size_t i : {0, 1}) {
                const Point p = i == 0 ? m.a : m.b;
                const double crossed = materialOn(axis, along(p, axis), along(p, out), level);
                if (!centres[i] && crossed > hair * em_) cost += 3 * around_.size() + crossed;
            }
            if (cost < best.cost) best = {level, cost};
        };
        for (const double side : {-1.0, 1.0}) {
            double level = along(side < 0 ? around_.low : around_.high, out) + side * 2.2 * em_;
            while (!isFree(claimOf(m, axis, level))) level += side * 2.1 * em_;
            offer(level, side == (axis == Axis::X ? -1 : 1) ? 0 : 0.1 * em_);
        }
        for (const double step : {0.0, 2.2, -2.2, 4.4, -4.4}) {
            const double level = middle + step * em_;
            const bool onAnEdge = std::ranges::any_of(material_, [&](const Curve& edge) {
                const Box box = Box::around(edge.start, edge.end);
                return along(box.low, out) > level - 0.8 * em_ && along(box.high, out) < level + 0.8 * em_ &&
                       along(box.low, axis) <= std::max(along(m.a, axis), along(m.b, axis)) &&
                       along(box.high, axis) >= std::min(along(m.a, axis), along(m.b, axis));
            });
            if (!material_.empty() && !onAnEdge && isFree(claimOf(m, axis, level)))
                offer(level, 1.5 * around_.size() + 0.1 * materialOn(out, level, along(m.a, axis), along(m.b, axis)));
        }
        return best;
    }

private:
    struct Claim {
        Axis axis;
        double level;
        double low;
        double high;
    };

    /// How much of the line on which `axis` is `level` lies within the material, between two places on it.
    double materialOn(Axis axis, double level, double from, double to) const {
        double length = 0;
        for (const Chord& chord :
             chordsAt(material_, axis, level, tolerances::samePlace * around_.size(), OnEdge::BothSides))
            length += std::max(std::min(chord.high, std::max(from, to)) - std::max(chord.low, std::min(from, to)), 0.0);
        return length;
    }

    Claim claimOf(const Measurement& m, Axis axis, double level) const {
        const double middle = along(midpoint(m.a, m.b), axis);
        // A label that does not fit between the arrows stands beyond them.
        const double half = m.value < 1.6 * em_ ? m.value / 2 + 1.5 * em_ : m.value / 2 * (1 - hair);
        return {axis, level, middle - half, middle + half};
    }
    bool isFree(const Claim& claim) const {
        return std::none_of(taken_.begin(), taken_.end(), [&](const Claim& other) {
            return other.axis == claim.axis && std::abs(other.level - claim.level) < 1.6 * em_ &&
                   other.low < claim.high && claim.low < other.high;
        });
    }

    Box around_;
    double em_;
    Outline material_;
    std::vector<Claim> taken_;
};

/// The corner itself, and the far end of a side along which the measured coordinate stays the same.
std::vector<Anchor> standInsFor(const Layout& layout, const Dimension& d, const Anchor& anchor, Axis axis) {
    std::vector<Anchor> anchors{anchor};
    if (!d.key.empty() || anchor.part == noPart || !isSketchedPolygon(layout[anchor.part])) return anchors;
    for (const Side& side : sidesOf(layout[anchor.part])) {
        if (side.constant == axis && (side.from == anchor || side.to == anchor))
            anchors.push_back(side.from == anchor ? side.to : side.from);
    }
    return anchors;
}

void placeInRow(Rows& rows, const Document& document, const Layout& layout, Dimension& dimension, Axis axis) {
    const auto isCentre = [&](const Anchor& anchor) {
        if (!dimension.key.empty()) return false;
        return anchor.part == noPart || document.find(anchor.part)->hole ||
               layout[anchor.part].features().points[anchor.point].kind == KeyPoint::Kind::Centre;
    };
    const std::array centres{isCentre(dimension.from), isCentre(dimension.to)};
    const Dimension first = dimension;
    Measurement chosen;
    double least = infinity;
    for (const Anchor& from : standInsFor(layout, first, first.from, axis)) {
        for (const Anchor& to : standInsFor(layout, first, first.to, axis)) {
            Dimension trial = first;
            trial.from = from;
            trial.to = to;
            Measurement m = measure(document, layout, trial).value_or(Measurement{});
            const Rows::Place place = rows.placeFor(m, axis, centres);
            if (!(place.cost < least)) continue;
            least = place.cost;
            m.offset = trial.offset = (place.level - along(m.a, across(axis))) * along(m.normal, across(axis));
            chosen = m;
            dimension = trial;
        }
    }
    rows.note(chosen, axis);
}

}  // namespace

void keepDimensionsBeside(Document& document, const Document& before, const Layout& layoutBefore) {
    if (document.dimensions.empty() || before.dimensions.empty() || document.unit != before.unit) return;
    const auto figureIn = [](const Document& state, const Layout& layout) {
        Box box;
        for (std::size_t i = 0; i < state.parts.size(); ++i) {
            if (!state.parts[i].hole && !state.parts[i].hidden) box.add(boundsOf(layout.parts[i].worldOutline()));
        }
        return box;
    };
    const Layout layout = layOut(document);
    const Box was = figureIn(before, layoutBefore);
    const Box now = figureIn(document, layout);
    if (was.empty() || now.empty()) return;
    for (std::size_t i = 0; i < std::min(document.dimensions.size(), before.dimensions.size()); ++i) {
        Dimension& dimension = document.dimensions[i];
        const Dimension& old = before.dimensions[i];
        if (dimension.offset != old.offset || dimension.from != old.from || dimension.to != old.to) continue;
        const std::optional<Measurement> first = measure(before, layoutBefore, old);
        const std::optional<Measurement> m = measure(document, layout, dimension);
        const std::optional<Axis> axis = m ? axisOf(*m) : std::nullopt;
        if (!axis || !first || axisOf(*first) != axis) continue;
        const Axis out = across(*axis);
        const double level = along(first->line()[0], out);
        if (level >= along(was.low, out) && level <= along(was.high, out)) continue;
        const double wanted = level + along(level < along(was.low, out) ? now.low - was.low : now.high - was.high, out);
        const double offset = (wanted - along(m->a, out)) * along(m->normal, out);
        if (std::abs(offset - dimension.offset) > tolerances::samePlace * now.size())
            dimension.offset = tidy(offset, now.size());
    }
}

void arrangeDimensions(const Document& document, const Layout& layout, std::vector<Dimension>& fresh,
                       const std::vector<Dimension>& placed, const Box& around, double em, const Outline& material) {
    Rows rows(around, em, material);
    for (const Dimension& dimension : placed) {
        const std::optional<Measurement> m = measure(document, layout, dimension);
        if (const std::optional<Axis> axis = m ? axisOf(*m) : std::nullopt) rows.note(*m, *axis);
    }
    std::vector<std::pair<Measurement, Dimension*>> work;
    for (Dimension& dimension : fresh) {
        if (const std::optional<Measurement> m = measure(document, layout, dimension))
            work.emplace_back(*m, &dimension);
    }
    // Short dimensions go inside long ones, so that no extension line crosses a dimension line.
    std::stable_sort(work.begin(), work.end(),
                     [](const auto& a, const auto& b) { return a.first.value < b.first.value; });
    std::stable_partition(work.begin(), work.end(), [&](const auto& entry) {
        return !entry.second->isRadial() || layout[entry.second->from.part].figure.shape->id != "circle";
    });
    std::vector<Point> centres;
    for (auto& [m, dimension] : work) {
        const std::optional<Axis> axis = axisOf(m);
        if (dimension->isRadial()) {
            const double radius = distance(m.a, m.b);
            // On a full circle the arrow may point anywhere, so it makes way for an earlier one from the same centre.
            const auto earlier = std::count(centres.begin(), centres.end(), m.a);
            const std::string_view shape = layout[dimension->from.part].figure.shape->id;
            if (shape == "circle" || shape == "tube") dimension->slide = 100 * static_cast<double>(earlier);
            centres.push_back(m.a);
            const bool ringsAnother = std::any_of(work.begin(), work.end(), [&, &m = m](const auto& other) {
                return other.second->isRadial() && other.first.a == m.a && distance(m.a, other.first.b) < 0.99 * radius;
            });
            // The label of a root radius stands in the open, on the side of its centre.
            const bool hollow =
                !encloses(layout[dimension->from.part].worldOutline(), m.b + (m.a - m.b) * probeDepth) &&
                shape != "regular-polygon";
            const bool inside = radius > 4.5 * em && m.kind == Kind::Radius && !ringsAnother;
            dimension->offset = inside ? -0.3 * radius - 0.4 * em : hollow ? -2.4 * em : 2.4 * em;
        } else if (m.kind == Kind::Angle) {
            dimension->offset = std::max(0.35 * distance(m.a, m.apex), 2.5 * em);
        } else if (dimension->key == "tw" ||
                   (dimension->key == "t" && layout[dimension->from.part].figure.shape->id != "angle")) {
            dimension->offset =
                around.grown(-em).contains(m.a) || around.grown(-em).contains(m.b) || dimension->key == "t" ? 0
                                                                                                            : 2.2 * em;
        } else if (axis) {
            placeInRow(rows, document, layout, *dimension, *axis);
        } else {
            const Frame outward{m.normal, leftOf(m.normal), m.a};
            const PartId id = dimension->from.part == noPart ? dimension->to.part : dimension->from.part;
            dimension->offset = boundsOf(transformed(layout[id].worldOutline(), outward.inverse())).high.x + 2.2 * em;
        }
    }
}

std::vector<Dimension> shownSizes(const Document& document, const Layout& layout, PartId id, double em) {
    const PlacedPart& part = layout[id];
    std::vector<Dimension> sizes = sizeDimensions(part);
    const std::vector<Vertex>& corners = part.figure.corners;
    constexpr std::size_t mostEdges = 16;
    if (part.figure.shape->source == Shape::Source::Corners && corners.size() <= mostEdges) {
        // The outside is on the right of a counter-clockwise loop, and the outline is reversed if the corners are not.
        const bool reversed =
            part.figure.shape->isWall() ? signedArea(corners) < 0 : part.outline.front().end != corners[1].at;
        const bool clockwise = reversed != (part.frame.determinant() < 0);
        for (int i = 0, count = static_cast<int>(corners.size()); i < count - (part.figure.closed ? 0 : 1); ++i) {
            const Anchor from{id, pointsPerCorner * i};
            if (corners[i].bulge != 0)
                sizes.push_back({Kind::Radius, {}, {id, from.point + 2}, {id, from.point + 1}, {}, 2.4 * em, 0});
            else
                sizes.push_back({Kind::Aligned,
                                 {},
                                 from,
                                 {id, pointsPerCorner * ((i + 1) % count)},
                                 {},
                                 (clockwise ? -1.8 : 1.8) * em});
        }
    } else {
        arrangeDimensions(document, layout, sizes, document.dimensions, boundsOf(part.worldOutline()), em, {});
    }
    for (const Dimension& dimension : document.dimensions) {
        const std::optional<Measurement> shown =
            dimension.from.part == id ? measure(document, layout, dimension) : std::nullopt;
        if (!shown) continue;
        std::erase_if(sizes, [&](const Dimension& size) {
            const std::optional<Measurement> m = measure(document, layout, size);
            if (!size.key.empty() && size.key == dimension.key) return true;
            return m && dimension.to.part == id &&
                   std::abs(m->value - shown->value) <= tolerances::sameValue * m->value &&
                   m->isStraight() == shown->isStraight() &&
                   std::abs(cross(m->normal, shown->normal)) < tolerances::parallel;
        });
    }
    return sizes;
}

}  // namespace gyradius
