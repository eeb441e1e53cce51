#include "core/edits/placing.h"

#include "core/edits/part_edits.h"
#include "core/geometry/tolerances.h"
#include "core/shapes/polygon.h"
#include "core/sketch/features/typed_sizes.h"
#include "core/sketch/relations/pick_up.h"
#include "core/sketch/relations/relations.h"
#include "core/sketch/solver/solver.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

bool liesOn(const std::vector<Anchor>& anchors, const PartIds& ids) {
    return std::ranges::all_of(anchors, [&](const Anchor& anchor) { return holds(ids, anchor.part); });
}

/// Two key points of the parts that differ only along `run`. Once turned, they stand for that direction.
std::optional<std::array<Anchor, 2>> edgeAlong(const Document& document, const Layout& layout, const PartIds& ids,
                                               Axis run) {
    for (const Relation& relation : document.relations) {
        if (relation.kind == Relation::aligned(across(run)) && liesOn(relation.points, ids) &&
            relation.points[0].part == relation.points[1].part)
            return std::array{relation.points[0], relation.points[1]};
    }
    for (const PartId id : ids) {
        const std::vector<Spot> spots = layout[id].figure.corners.empty() ? spotsOf(layout[id]) : std::vector<Spot>{};
        for (const Spot& spot : spots) {
            if (along(spot.at - spots[0].at, across(run)) == 0 && spot.at != spots[0].at)
                return std::array{spots[0].anchor, spot.anchor};
        }
    }
    return std::nullopt;
}

/// Those that lie wholly on the parts still measure the same thing afterwards.
void turnDimensions(std::vector<Dimension>& dimensions, const Document& document, const Layout& layout,
                    const PartIds& ids, const Frame& motion) {
    using Kind = Dimension::Kind;
    const bool slants = motion.u.x != 0 && motion.u.y != 0;
    for (Dimension& d : dimensions) {
        if (!d.key.empty() || !liesOn(d.anchors(), ids)) continue;
        if (d.kind == Kind::Horizontal || d.kind == Kind::Vertical) {
            const Axis measured = d.kind == Kind::Horizontal ? Axis::X : Axis::Y;
            const Point normal = motion.turn(unitAlong(across(measured)));
            if (slants) {
                const Point gap = layout.pointOf(d.to).value_or(Point{}) - layout.pointOf(d.from).value_or(Point{});
                if (along(gap, across(measured)) != 0) d.edge = edgeAlong(document, layout, ids, across(measured));
                if (along(gap, across(measured)) != 0 && !d.edge) d.value.reset();
                if (dot(normal, leftOf(motion.turn(gap))) > 0) d.offset = -d.offset;
                d.kind = Kind::Aligned;
                continue;
            }
            d.kind = normal.y != 0 ? Kind::Horizontal : Kind::Vertical;
            if (normal.x + normal.y < 0) d.offset = -d.offset;
        } else if (motion.determinant() < 0) {
            if (d.kind == Kind::Angle) d.swapLegs();
            else if (d.kind == Kind::Aligned) d.offset = -d.offset;
            else d.slide = -d.slide;
        }
    }
}

/// What was horizontal or vertical becomes parallel or square to one edge, if the parts now slant.
void turnRelations(Document& document, const Layout& layout, const PartIds& ids, const Frame& motion) {
    using Kind = Relation::Kind;
    const bool slants = motion.u.x != 0 && motion.u.y != 0;
    const auto horizontal = edgeAlong(document, layout, ids, Axis::X);
    const auto vertical = edgeAlong(document, layout, ids, Axis::Y);
    for (Relation& relation : document.relations) {
        std::vector<Anchor>& p = relation.points;
        if (!liesOn(p, ids)) continue;
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const bool aligns = relation.kind == Relation::aligned(axis);
            if (!aligns && relation.kind != Relation::centred(axis)) continue;
            if (!slants) {
                const Axis turned = motion.u.x == 0 ? across(axis) : axis;
                relation.kind = aligns ? Relation::aligned(turned) : Relation::centred(turned);
            } else if (const auto base = horizontal ? horizontal : vertical;
                       aligns && base && *base != std::array{p[0], p[1]} &&
                       layout.pointOf(p[0]) != layout.pointOf(p[1])) {
                relation.kind = (axis == Axis::Y) == horizontal.has_value() ? Kind::Parallel : Kind::Perpendicular;
                p.insert(p.end(), base->begin(), base->end());
            }
            break;
        }
    }
}

/// The motion mirrors (x -> -x) and turns about a point.
void turnParts(Document& document, const Layout& layout, const PartIds& ids, Point about, double degrees, bool mirror) {
    const Frame motion = Frame::placed(about, degrees, mirror) * Frame::shift(-about);
    const bool quarterTurns = motion.u.x == 0 || motion.u.y == 0;
    releaseDependants(document, layout, ids);
    for (const PartId id : ids) {
        Part& part = *document.find(id);
        const auto before = part.attachments;
        const Point at = motion(layout[id].frame.origin);
        const double scale = norm(about) + norm(at);
        part.attachments = {};
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const double place = tidy(along(at, axis), scale);
            const bool stays = std::abs(place - along(layout[id].frame.origin, axis)) <= 4 * epsilon * scale;
            if (!stays || before[static_cast<std::size_t>(axis)]) part.at[axis] = place;
        }
        for (const Axis axis : {Axis::X, Axis::Y}) {
            std::optional<Attachment> attachment = before[static_cast<std::size_t>(axis)];
            if (!attachment || !quarterTurns || !holds(ids, attachment->target.part)) continue;
            const Point heading = motion.turn(unitAlong(axis));
            const Axis turned = heading.x != 0 ? Axis::X : Axis::Y;
            attachment->offset = attachment->offset.scaled(along(heading, turned));
            part.attachment(turned) = attachment;
            part.at[turned] = 0;
        }
        part.rotation = part.rotation.scaled(mirror ? -1 : 1, degrees);
        if (part.rotation.formula() == nullptr) {
            const double rest = std::remainder(part.rotation.number(), 360.0);
            part.rotation = rest == -180 ? 180 : tidy(rest, 360);
        }
        part.mirror = part.mirror != mirror;
    }
    turnDimensions(document.dimensions, document, layout, ids, motion);
    turnDimensions(document.typedSizes, document, layout, ids, motion);
    // A typed size has no place on the drawing, and no edge to be measured square to.
    for (const Dimension& size : std::exchange(document.typedSizes, {})) {
        if (!size.edge) markTypedSize(document, size);
    }
    turnRelations(document, layout, ids, motion);
    if (!document.isConstrained()) return;
    releaseBroken(document, ids, true);
    const Document turned = document;
    solve(document, {turned, layOut(turned), Change::Manner::Moved});
}

/// Parts that are attached to them go along.
void shiftParts(Document& document, const Layout& layout, const PartIds& ids, Point by) {
    for (const Axis axis : {Axis::X, Axis::Y}) {
        PartIds leaders;
        for (const PartId id : ids) {
            const PartIds chain = chainOf(document, id, axis);
            if (std::none_of(chain.begin() + 1, chain.end(), [&](PartId above) { return holds(ids, above); }))
                leaders.push_back(id);
        }
        for (const PartId id : leaders) shiftPart(document, layout, id, axis, along(by, axis), along(by, axis));
    }
    // A part that has left its contact is no longer carried along it either.
    for (const PartId id : ids) {
        Part& part = *document.find(id);
        for (const Axis axis : {Axis::X, Axis::Y}) {
            const std::optional<Attachment>& attachment = part.attachment(axis);
            if (!attachment || !attachment->loose || part.attachment(across(axis))) continue;
            release(part, layout, axis);
            part.at[axis] = part.at[axis].scaled(1, along(by, axis));
        }
    }
}

/// Corners on the line at which the outline would run straight on are left out.
std::vector<Corner> withOtherHalf(std::vector<Corner> corners, const MirrorLine& line) {
    const auto isOnLine = [&](const Corner& corner) { return corner.at[line.axis].is(line.coordinate); };
    const std::vector<Corner> half = corners;
    corners.back().bulge = 0;
    for (std::size_t i = half.size() - 1; i > 0; --i) {
        Corner image{half[i].at, half[i - 1].bulge};
        image.at[line.axis] = image.at[line.axis].scaled(-1, 2 * line.coordinate);
        if (i + 1 == half.size() && isOnLine(half[i])) corners.back() = image;
        else corners.push_back(image);
    }
    for (std::size_t i = corners.size(); i-- > 0 && corners.size() > 3;) {
        const Corner& last = corners[(i + corners.size() - 1) % corners.size()];
        const Axis run = across(line.axis);
        if (isOnLine(corners[i]) && last.bulge.is(0) && last.at[run] == corners[i].at[run])
            corners.erase(corners.begin() + static_cast<std::ptrdiff_t>(i));
    }
    return corners;
}

}  // namespace

void moveParts(Document& document, const Layout& layout, const PartIds& ids, Point by) {
    if (!document.isConstrained()) {
        shiftParts(document, layout, ids, by);
        return;
    }
    const Document before = document;
    const PartIds moving = withFollowers(document, ids);
    shiftParts(document, layout, moving, by);
    releaseBroken(document, moving, false);
    solve(document, {before, layout, Change::Manner::Moved});
    if (document.relations == before.relations) return;
    // Where dimensions have held the parts back, what they were snapped to still holds.
    document.relations = before.relations;
    releaseUnmet(document, layOut(document),
                 [](const Relation& relation) { return relation.hold != Relation::Hold::Firm; });
}

void placePart(Document& document, const Layout& layout, PartId id, Axis axis, const Value& coordinate) {
    const double wanted = coordinate.in(scopeOf(document));
    release(*document.find(id), layout, axis);
    document.find(id)->at[axis] = along(layout[id].frame.origin, axis);
    moveParts(document, layout, {id}, unitAlong(axis) * (wanted - along(layout[id].frame.origin, axis)));
    Value& place = document.find(id)->at[axis];
    if (std::abs(place.number() - wanted) >
        tolerances::samePlace * (std::abs(wanted) + boundsOf(layout[id].outline).size())) {
        std::vector<Source> holding;
        for (const Equation& equation : System(document, layout).firm) {
            const PartIds parts = equation.parts();
            const auto own = static_cast<std::size_t>(std::ranges::count(parts, id));
            if (own > 0 && own < equation.pointCount() && (!equation.isLinear() || equation.axis == axis))
                holding.push_back(equation.source);
        }
        refuseSources(document, layout, Code::DimensionsDisagree, holding);
    }
    place = coordinate;
    if (coordinate.formula() == nullptr) return;
    // A formula fixes the place, so the relations would now move the other parts instead. They are released.
    const auto leads = [&](const Anchor& anchor) {
        return anchor.part == noPart ||
               followingOrder(*document.find(anchor.part)) < followingOrder(*document.find(id));
    };
    const auto goes = [&](const Relation& relation) {
        return relation.hold != Relation::Hold::Firm && bearsOn(relation, id) &&
               std::ranges::any_of(relation.points, leads) && relation.kind != Relation::aligned(across(axis)) &&
               relation.kind != Relation::centred(across(axis));
    };
    for (const Relation& relation : std::exchange(document.relations, {})) {
        for (const Relation& piece : goes(relation) ? halvesOf(relation, layout) : Relations{relation}) {
            if (!goes(piece)) document.relations.push_back(piece);
        }
    }
}

void rotateParts(Document& document, const Layout& layout, const PartIds& ids, Point about, double degrees) {
    turnParts(document, layout, ids, about, degrees, false);
}

void mirrorParts(Document& document, const Layout& layout, const PartIds& ids, Point about, Axis axis) {
    turnParts(document, layout, ids, about, axis == Axis::X ? 0 : 180, true);
}

void setRotation(Document& document, const Layout& layout, PartId id, const Value& degrees) {
    const Part before = *document.find(id);
    rotateParts(document, layout, {id}, layout[id].frame.origin,
                degrees.in(scopeOf(document)) - before.rotation.in(layout.scope));
    Part& part = *document.find(id);
    const double off = std::remainder(part.rotation.in(scopeOf(document)) - degrees.in(scopeOf(document)), 360.0);
    if (before.rotation.formula() == nullptr && std::abs(off) > tolerances::sameAngle) refuse(Code::RelationsDisagree);
    part.rotation = degrees;
}

void alignParts(Document& document, PartIds ids, Axis axis, Alignment alignment) {
    std::ranges::sort(ids, {}, [&](PartId id) { return followingOrder(*document.find(id)); });
    for (std::size_t i = 1; i < ids.size(); ++i) {
        const Layout layout = layOut(document);
        const std::array own = extremesOf(spotsOf(layout[ids[i]]), axis);
        const std::array leader = extremesOf(spotsOf(layout[ids[0]]), axis);
        const std::size_t first = alignment == Alignment::High ? 1 : 0;
        const std::size_t last = alignment == Alignment::Low ? 0 : 1;
        const double gap = along(leader[first].at + leader[last].at - own[first].at - own[last].at, axis) / 2;
        Relation relation{Relation::aligned(axis), {own[first].anchor, leader[first].anchor}};
        if (first != last)
            relation = {Relation::centred(axis), {own[0].anchor, own[1].anchor, leader[0].anchor, leader[1].anchor}};
        moveParts(document, layout, {ids[i]}, unitAlong(axis) * gap);
        const Layout moved = layOut(document);
        if (isMet(relation, moved)) keepNew(document, moved, {relation}, Unknowns::Reach::Plain);
        else addRelations(document, {relation});
    }
}

PartId addMirrorImage(Document& document, PartId id, const MirrorLine& line) {
    Part& part = *document.find(id);
    if (!part.shape->mayBeOpen() && part.corners.size() > 1 && part.corners[0].at[line.axis].is(line.coordinate)) {
        part.corners = withOtherHalf(part.corners, line);
        return noPart;
    }
    const Layout layout = layOut(document);
    const Box box = boundsOf(layout, {id});
    if (along(box.low, line.axis) < line.coordinate - slackOf(box) &&
        along(box.high, line.axis) > line.coordinate + slackOf(box))
        return noPart;
    Document image = extractParts(document, layout, {id});
    mirrorParts(image, layOut(image), {id}, unitAlong(line.axis) * line.coordinate, line.axis);
    return insertParts(document, std::move(image), {}).front();
}

void keepMirrored(Document& document, PartId id, PartId twin, const MirrorLine& line) {
    const Layout layout = layOut(document);
    std::vector<Spot> spots = spotsOf(layout[id]);
    if (twin != noPart) std::ranges::copy(spotsOf(layout[twin]), std::back_inserter(spots));
    if (spots.size() > 6 * mostSketchedCorners) return;
    const auto [low, high] = extremesOf(spots, line.axis);
    if (std::abs(along(low.at + high.at, line.axis) / 2 - line.coordinate) > slackOf(Box::around(low.at, high.at)))
        return;
    Relations relations = symmetryOf(spots, line.axis, Relation::Hold::Firm);
    std::stable_partition(relations.begin(), relations.end(), [&](const Relation& relation) {
        return relation.points[0].point % pointsPerCorner == 0 ||
               layout[relation.points[0].part].figure.corners.empty();
    });
    const auto [first, last] = extremesOf(spotsOf(layout.parts[0]), line.axis);
    for (const auto& [a, b] : {std::pair(first.anchor, last.anchor), std::pair(Anchor{}, Anchor{})}) {
        const Relation onLine{Relation::centred(line.axis), {low.anchor, high.anchor, a, b}};
        if (a.part == id || a.part == (twin == noPart ? id : twin) || !isMet(onLine, layout)) continue;
        relations.push_back(onLine);
        break;
    }
    keepNew(document, layout, relations, Unknowns::Reach::Plain);
}

}  // namespace gyradius
