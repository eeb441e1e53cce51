// Greedy completion by rank. Relations and dimensions are offered in the order in which a draughtsman would give them,
// and each is kept if its Jacobian row is independent of those before it.

#include "core/sketch/dimensions/auto_dimensions.h"

#include "core/area/region.h"
#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"
#include "core/sketch/dimensions/datums.h"
#include "core/sketch/dimensions/dimension_drive.h"
#include "core/sketch/dimensions/dimension_layout.h"
#include "core/sketch/features/tolerances.h"
#include "core/sketch/relations/pick_up.h"
#include "core/sketch/solver/rank.h"

namespace gyradius {
namespace {

using Kind = Dimension::Kind;

/// Beyond any of these three, a full set of dimensions could not be read.
constexpr std::size_t mostParts = 24;
constexpr std::size_t mostCorners = 32;
constexpr std::size_t mostDimensions = 36;
/// The section is about this many times the height of the text, as it is on a page or a fitted canvas.
constexpr double emsAcross = 27;
/// Between datums that are equally far along the axis, the nearer wins, and then the lower.
constexpr double nearnessWeight = 0.01;
constexpr double lownessWeight = 1e-6;

/// Those that a reader of the drawing can see. Symmetry is found again from the section itself.
Equations visibleEquations(const Document& document, const Layout& layout) {
    Equations equations = System(document, layout).all();
    std::erase_if(equations, [&](const Equation& equation) {
        if (equation.source.kind == Source::Kind::Attachment) return equation.goal != 0;
        if (equation.source.kind != Source::Kind::Relation) return false;
        // Nor can one see that a point is in line with the middle of an edge or of a box.
        const Relation& relation = document.relations[equation.source.index];
        const Anchor& target = relation.points.back();
        const auto isMiddle = [&] {
            const std::vector<KeyPoint> points = layout[target.part].features().points;
            const KeyPoint::Kind kind = points[target.point].kind;
            return kind == KeyPoint::Kind::Midpoint || (kind == KeyPoint::Kind::Centre && target.point != 0);
        };
        return equation.form == Equation::Form::Centred ||
               (relation.hold == Relation::Hold::Guessed && relation.isAlignment() && target.part != noPart &&
                isMiddle());
    });
    return equations;
}

/// Offers what a draughtsman would give, in that order, and keeps whatever says something new.
class Completer {
public:
    enum class Aim {
        Drawing,  ///< All that a reader must be told, by relations and dimensions.
        Working,  ///< The same for a hand calculation, which measures to the ends of an arc and not to its crown.
        Fixing    ///< Dimensions alone, for what the solver can still change.
    };

    Completer(const Document& document, const Layout& layout, PartIds ids, Aim aim)
        : document_(document), layout_(layout), ids_(std::move(ids)), box_(boxAround(layout, ids_)), aim_(aim),
          rank_(document, layout, aim != Aim::Fixing ? Unknowns::Reach::All : Unknowns::Reach::Plain,
                aim != Aim::Fixing ? visibleEquations(document, layout)
                                   : withTypedSizes(document, layout, System(document, layout).all())) {
        std::ranges::sort(ids_, {}, [&](PartId id) { return followingOrder(*document.find(id)); });
        for (const Dimension& dimension : document.dimensions) {
            if (isNeeded(dimension) && aim == Aim::Fixing) dimensions.push_back(dimension);
        }
        if (aim != Aim::Fixing) addRelations();
        for (const PartId id : ids_) addSizes(layout[id]);
        for (const PartId id : ids_) {
            for (const Axis axis : {Axis::X, Axis::Y}) locate(id, axis);
        }
        if (aim == Aim::Fixing) {
            addRemainder();
            return;
        }
        addOverallSize();
        for (const Axis axis : {Axis::X, Axis::Y}) locateOrigin(axis);
    }

    Relations relations;
    std::vector<Dimension> dimensions;

private:
    /// For a hand calculation, a round end is placed by its centre, and not by the points where sides touch it.
    std::vector<Spot> placingPointsOf(const PlacedPart& part) const {
        std::vector<Spot> spots = aim_ == Aim::Working ? hubsOf(part) : std::vector<Spot>{};
        const std::vector<Spot> hubs = spots;
        for (const Spot& datum : datumsOf(part)) {
            const auto touches = [&](const Spot& hub) {
                const int start = hub.anchor.point - 2;
                return datum.anchor.point == start ||
                       datum.anchor.point ==
                           (start + pointsPerCorner) % (pointsPerCorner * std::ssize(part.figure.corners));
            };
            if (std::ranges::none_of(hubs, touches)) spots.push_back(datum);
        }
        return spots;
    }

    bool isNeeded(const Dimension& dimension) {
        if (!measure(document_, layout_, dimension)) return false;
        const std::optional<Equation> equation = equationOf(dimension, layout_, layout_.scope);
        return equation && rank_.add(*equation);
    }
    void offer(const Dimension& dimension) {
        if (isNeeded(dimension)) dimensions.push_back(dimension);
    }
    void offer(const Relations& offered) {
        for (const Relation& relation : offered) {
            if (aim_ != Aim::Fixing && isMet(relation, layout_) && rank_.add(equationsOf(relation, layout_)))
                relations.push_back(relation);
        }
    }
    /// A distance of nothing is a relation.
    void offer(const Spot& from, const Spot& to, Axis axis) {
        if (std::abs(along(to.at - from.at, axis)) > slackOf(box_)) offer(dimensionAlong(from.anchor, to.anchor, axis));
        else offer({{Relation::aligned(axis), {to.anchor, from.anchor}, Relation::Hold::Guessed}});
    }

    void addRelations() {
        for (const PartId id : ids_) offer(ownRelations(layout_[id]));
        for (const PartId id : ids_) offer(contactsOf(document_, layout_, id).faces);
        addSymmetry();
        for (const PartId id : ids_) addPlaceRelations(id);
    }

    /// What only happens to be in line has no distance to give, so it is measured from the far side instead.
    void addRemainder() {
        const std::vector<Spot> spots = outerSpotsOf(layout_, ids_);
        if (spots.empty()) return;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            for (const Spot& datum : extremesOf(spots, axis)) {
                for (const PartId id : ids_) {
                    for (const Spot& spot : datumsOf(layout_[id])) offer(datum, spot, axis);
                }
            }
        }
    }

    void addSymmetry() {
        PartIds solids = ids_;
        std::erase_if(solids, [&](PartId id) { return document_.find(id)->hole; });
        std::vector<PartIds> wholes{ids_, solids};
        for (const PartId id : ids_) wholes.push_back({id});
        for (const PartIds& whole : wholes) {
            for (const Axis axis : {Axis::X, Axis::Y})
                offer(symmetryOf(outerSpotsOf(layout_, whole), axis, Relation::Hold::Guessed));
        }
    }

    void addPlaceRelations(PartId id) {
        // On paper, only a centre line says that a part is in the middle, and only symmetry has one.
        const Contacts contacts = contactsOf(document_, layout_, id);
        offer(contacts.onEdges);
        offer(contacts.corners);
        offer(holesInLine(document_, layout_, id));
        const PlacedPart& part = layout_[id];
        for (const PartId earlier : ids_) {
            if (earlier == id || !document_.find(id)->hole) break;
            const Figure& figure = layout_[earlier].figure;
            if (!document_.find(earlier)->hole || figure.shape != part.figure.shape ||
                figure.values != part.figure.values)
                continue;
            for (const Spot& spot : figure.corners.empty() ? spotsOf(part) : std::vector<Spot>{}) {
                if (spot.kind == KeyPoint::Kind::Midpoint || spot.anchor.point == 0) continue;
                offer({{Relation::Kind::Equal,
                        {{id, 0}, spot.anchor, {earlier, 0}, {earlier, spot.anchor.point}},
                        Relation::Hold::Guessed}});
            }
        }
    }

    void addRadii(const std::vector<Side>& sides) {
        for (auto side = sides.begin(); side != sides.end(); ++side) {
            if (!side->curve.isArc()) continue;
            for (auto earlier = sides.begin(); earlier != side; ++earlier) {
                if (earlier->curve.isArc())
                    offer({{Relation::Kind::Equal,
                            {side->centre(), side->middle(), earlier->centre(), earlier->middle()},
                            Relation::Hold::Guessed}});
            }
        }
        for (const Side& side : sides) {
            if (side.curve.isArc())
                offer({.kind = Kind::Radius, .from = side.centre(), .to = side.middle(), .slide = 0});
        }
    }

    void addSizes(const PlacedPart& part) {
        for (const Dimension& dimension : sizeDimensions(part)) {
            const bool bore =
                part.figure.shape->id == "circle" && document_.find(part.id)->keys.at("r").formula() == nullptr;
            Dimension size = dimension;
            if (bore && document_.find(part.id)->hole) size.kind = Kind::Diameter;
            offer(size);
        }
        const bool isPolygon = part.figure.shape->source == Shape::Source::Corners;
        if (isPolygon && aim_ == Aim::Working && part.frame.u.x != 0 && part.frame.u.y != 0)
            return addSideLengths(part);
        if (isPolygon) addPolygon(part);
        for (const Axis axis : {Axis::X, Axis::Y}) addOffsets(datumsOf(part), axis);
    }

    /// Each from the nearer of the two outermost.
    void addOffsets(const std::vector<Spot>& spots, Axis axis) {
        if (spots.empty()) return;
        const auto [low, high] = extremesOf(spots, axis);
        offer(low, high, axis);
        for (const Spot& spot : spots)
            offer(along(spot.at - low.at, axis) <= along(high.at - spot.at, axis) ? low : high, spot, axis);
    }

    /// Where an arc runs into a slope there is no corner to measure to, so the slope gets its angle.
    void addSlopes(const PlacedPart& part, const std::vector<Side>& sides) {
        const std::size_t count = sides.size();
        for (std::size_t i = 0; i < count; ++i) {
            const Side& before = sides[(i + count - 1) % count];
            const Side& after = sides[(i + 1) % count];
            if (!sides[i].curve.isArc() || !before.curve.isLine() || !after.curve.isLine() ||
                (before.constant && after.constant))
                continue;
            std::optional<Dimension> angle = dimensionBetween(layout_, {before.from, before.to}, part, after.curve);
            if (!angle || angle->kind != Kind::Angle) continue;
            if (measure(document_, layout_, *angle).value_or(Measurement{}).value > 180) angle->swapLegs();
            offer(*angle);
        }
    }

    /// A turned polygon is worked along its own axes, so its extents along the drawing's would say nothing.
    void addSideLengths(const PlacedPart& part) {
        const std::vector<Side> sides = sidesOf(part);
        addRadii(sides);
        for (const Side& side : sides) {
            if (side.curve.isLine()) offer({.kind = Kind::Aligned, .from = side.from, .to = side.to});
        }
    }

    void addPolygon(const PlacedPart& part) {
        const std::vector<Side> sides = sidesOf(part);
        addRadii(sides);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            if (aim_ == Aim::Working && !hubsOf(part).empty()) addOffsets(placingPointsOf(part), axis);
        }
        for (const Dimension& overall : overallDimensions(layout_, {part.id})) {
            const bool betweenCorners =
                overall.from.point % pointsPerCorner == 0 && overall.to.point % pointsPerCorner == 0;
            if (betweenCorners || aim_ != Aim::Working) offer(overall);
        }
        for (const Span& span : spansOf(part)) offer(dimensionAlong(span.low, span.high, span.axis));
        addSlopes(part, sides);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            std::vector<Spot> sharp = spotsOf(part);
            std::erase_if(sharp, [&](const Spot& spot) {
                const auto touches = [&](const Side& side) {
                    return side.from == spot.anchor || side.to == spot.anchor;
                };
                return spot.kind != KeyPoint::Kind::Corner ||
                       (std::ranges::any_of(sides,
                                            [&](const Side& side) { return touches(side) && side.curve.isArc(); }) &&
                        std::ranges::none_of(sides,
                                             [&](const Side& side) { return touches(side) && side.constant == axis; }));
            });
            addOffsets(sharp, axis);
        }
    }

    /// From the nearest straight side or centre of a solid before it, and only failing that from any other point.
    void locate(PartId id, Axis axis) {
        std::optional<std::array<Spot, 2>> best;
        double least = infinity;
        for (const PartId earlier : ids_) {
            if (earlier == id || (best && document_.find(earlier)->hole)) break;
            const Outline outline = layout_[earlier].worldOutline();
            for (const Spot& datum : placingPointsOf(layout_[earlier])) {
                const bool onSide =
                    datum.kind == KeyPoint::Kind::Centre || std::ranges::any_of(outline, [&](const Curve& edge) {
                        return edge.isLine() && std::abs(along(edge.start - datum.at, axis)) +
                                                        std::abs(along(edge.end - datum.at, axis)) <=
                                                    slackOf(box_);
                    });
                const bool outer =
                    std::min(along(datum.at - box_.low, axis), along(box_.high - datum.at, axis)) <= slackOf(box_);
                for (const Spot& own : placingPointsOf(layout_[id])) {
                    const double gap = std::abs(along(own.at - datum.at, axis));
                    const double cost = gap + nearnessWeight * distance(own.at, datum.at) +
                                        lownessWeight * along(datum.at - box_.low, axis) +
                                        box_.size() * ((onSide ? 0 : 2) + (outer ? 0 : 0.5));
                    if (cost < least) best = {datum, own};
                    least = std::min(least, cost);
                }
            }
        }
        if (best) offer(best->front(), best->back(), axis);
    }

    void addOverallSize() {
        PartIds solids = ids_;
        std::erase_if(solids, [&](PartId id) { return document_.find(id)->hole; });
        for (const Dimension& overall :
             solids.size() > 1 ? overallDimensions(layout_, solids) : std::vector<Dimension>{}) {
            const std::optional<Measurement> whole = measure(document_, layout_, overall);
            const auto showsIt = [&](const Dimension& other) {
                const std::optional<Measurement> m = measure(document_, layout_, other);
                if (!m) return false;
                // A diameter holds in every direction.
                if (m->kind == Kind::Diameter) return std::abs(m->value - whole->value) <= slackOf(box_);
                return m->isStraight() && std::abs(m->value - whole->value) <= slackOf(box_) &&
                       std::abs(cross(m->normal, whole->normal)) < tolerances::parallel;
            };
            if (whole && std::ranges::none_of(dimensions, showsIt) &&
                std::ranges::none_of(document_.dimensions, showsIt))
                dimensions.push_back(overall);
        }
    }

    void locateOrigin(Axis axis) {
        std::vector<Spot> datums;
        for (const PartId id : ids_) std::ranges::copy(placingPointsOf(layout_[id]), std::back_inserter(datums));
        const Spot nearest =
            *std::ranges::min_element(datums, {}, [&](const Spot& spot) { return std::abs(along(spot.at, axis)); });
        const bool centred = std::abs(along(box_.centre(), axis)) <= tolerances::samePlace * box_.size();
        const bool inLine = std::abs(along(nearest.at, axis)) <= tolerances::samePlace * box_.size();
        if (!centred && !inLine && box_.grown(1.5 * box_.size()).contains(Point{}))
            offer(dimensionAlong({}, nearest.anchor, axis));
    }

    const Document& document_;
    const Layout& layout_;
    PartIds ids_;
    Box box_;
    Aim aim_;
    Rank rank_;
};

PartIds partsToDimension(const Document& document) {
    PartIds ids;
    for (const Part& part : document.parts) {
        // A region is labelled with its equations. A dimension would only give a crossing away.
        if (!part.hidden && part.equations.empty()) ids.push_back(part.id);
    }
    return ids;
}

bool isIntricate(const Document& document, const PartIds& ids) {
    return ids.size() > mostParts || std::ranges::any_of(ids, [&](PartId id) {
               return document.find(id)->corners.size() > mostCorners || !document.find(id)->edges.empty();
           });
}

Outline materialOf(const Document& document, const Layout& layout) {
    const Region region = regionOf(document, layout);
    return transformed(region.overlay.boundary, Frame::shift(region.origin));
}

struct Completion {
    Relations relations{};
    std::vector<Dimension> dimensions{};  ///< They are not placed, and do not drive.
};

/// Nothing for a section that is too intricate.
std::optional<Completion> completionOf(const Document& document, const Layout& layout, Completer::Aim aim) {
    const PartIds ids = partsToDimension(document);
    if (ids.empty()) return Completion{};
    if (isIntricate(document, ids)) return std::nullopt;
    const Completer completer(document, layout, ids, aim);
    if (completer.dimensions.size() > mostDimensions) return std::nullopt;
    return Completion{completer.relations, completer.dimensions};
}

/// An intricate section gets its overall size.
Completion completionOrSize(const Document& document, const Layout& layout) {
    if (std::optional<Completion> completion = completionOf(document, layout, Completer::Aim::Drawing))
        return *completion;
    if (!document.dimensions.empty()) return {};
    return {{}, overallDimensions(layout, partsToDimension(document), true)};
}

std::vector<Dimension> arranged(const Document& document, const Layout& layout, std::vector<Dimension> fresh) {
    if (fresh.empty()) return fresh;
    const PartIds ids = partsToDimension(document);
    Box around = boxAround(layout, ids);
    if (std::ranges::any_of(fresh, [](const Dimension& d) { return d.from.part == noPart; })) around.add(Point{});
    arrangeDimensions(document, layout, fresh, document.dimensions, around, around.size() / emsAcross,
                      isIntricate(document, ids) ? Outline{} : materialOf(document, layout));
    return fresh;
}

}  // namespace

std::optional<std::vector<Dimension>> wantedDimensions(const Document& document, const Layout& layout) {
    const std::optional<Completion> completion = completionOf(document, layout, Completer::Aim::Working);
    return completion ? std::optional(completion->dimensions) : std::nullopt;
}

void annotate(Document& document, const Layout& layout, std::vector<Dimension> fresh) {
    std::ranges::copy(arranged(document, layout, std::move(fresh)), std::back_inserter(document.dimensions));
}

void annotateAll(Document& document, const Layout& layout) {
    annotate(document, layout, completionOrSize(document, layout).dimensions);
}

void dimensionAll(Document& document, const Layout& layout) {
    const auto [relations, wanted] = completionOrSize(document, layout);
    const std::vector<Dimension> fresh = arranged(document, layout, wanted);
    const std::vector<Dimension> typed = std::exchange(document.typedSizes, {});
    keepNew(document, layout, relations, Unknowns::Reach::Plain);
    std::ranges::copy(fresh, std::back_inserter(document.dimensions));
    Rank rank(document, layout, Unknowns::Reach::Plain, System(document, layout).all());
    for (Dimension& dimension : document.dimensions) {
        // The section may still be moved as a whole.
        if (!dimension.drives() && dimension.from.part != noPart) letDrive(dimension, document, layout, rank);
    }
    // The dimensions take the place of every typed size that they fix.
    document.typedSizes = typed;
    const Equations sizes = withTypedSizes(document, layout, {});
    document.typedSizes.clear();
    for (const Equation& size : sizes) {
        if (rank.add(size)) document.typedSizes.push_back(typed[size.source.index]);
    }
}

std::vector<Dimension> missingDimensions(const Document& document, const Layout& layout) {
    const PartIds ids = partsToDimension(document);
    if (ids.empty() || isIntricate(document, ids)) return {};
    std::vector<Dimension> fresh = Completer(document, layout, ids, Completer::Aim::Fixing).dimensions;
    const auto isPlaced = [&](const Dimension& d) { return std::ranges::count(document.dimensions, d) > 0; };
    std::vector<Dimension> missing;
    std::ranges::copy_if(fresh, std::back_inserter(missing), isPlaced);
    std::erase_if(fresh, isPlaced);
    const Box around = boxAround(layout, ids);
    arrangeDimensions(document, layout, fresh, document.dimensions, around, around.size() / emsAcross,
                      materialOf(document, layout));
    missing.insert(missing.end(), fresh.begin(), fresh.end());
    return missing;
}

}  // namespace gyradius
