// Each edit that might close a gap is tried on a copy, and is kept only if the section then has fewer gaps and no new
// overlap.

#include "core/topics/torsion/closing.h"

#include "core/edits/corner_edits.h"
#include "core/edits/part_edits.h"
#include "core/edits/settle.h"
#include "core/geometry/integrals.h"
#include "core/support/progress.h"
#include "core/topics/torsion/bodies.h"
#include "core/topics/torsion/gaps.h"
#include "core/topics/torsion/torsion.h"

namespace gyradius::torsion {
namespace {

/// A part makes a face of the gap if its outline passes within this share of the gap's width.
constexpr double onFace = 0.01;

/// A document, with what tells whether an edit has mended it.
struct Trial {
    Document document;
    Layout layout;
    std::vector<Gap> gaps{};
    double area = 0;
    double areaNoise = 0;
    std::size_t overlaps = 0;

    explicit Trial(Document edited) : document(std::move(edited)), layout(layOut(document)) {
        const Region region = regionOf(document, layout);
        const std::optional<AreaProperties> properties = propertiesOf(region);
        if (!properties) refuse(Code::NoArea);
        const std::vector<double> oneMaterial(region.partOfLayer.size(), 1);
        gaps = gapsOf(bodiesOf(region.overlay, oneMaterial), region, *properties);
        area = properties->area;
        areaNoise = properties->perimeter * region.overlay.tolerance;
        overlaps = region.overlay.surplus.size();
    }
};

using Repair = std::function<void(Document&)>;

bool passesThrough(const PlacedPart& part, Point p, double slack) {
    return std::ranges::any_of(part.worldOutline(),
                               [&](const Curve& curve) { return nearest(curve, p).distance <= slack; });
}

/// A part that makes one face of a gap, and the step from that face to the other.
struct Side {
    const Part* part = nullptr;
    std::size_t face = 0;
    Point step{};
    double size = 0;
};

/// The smaller parts first, for a web is more likely to be short than a flange to be thin.
std::vector<Side> sidesOf(const Trial& now, const Gap& gap) {
    std::vector<Side> sides;
    for (const Part& part : now.document.parts) {
        if (part.hidden || !part.hasArea()) continue;
        const PlacedPart& placed = now.layout[part.id];
        for (const std::size_t face : {0, 1}) {
            const auto isOn = [&](const Gap::Crossing& end) {
                return passesThrough(placed, end[face], onFace * gap.width());
            };
            if (std::ranges::all_of(gap.ends, isOn))
                sides.push_back({&part, face, gap.span() * (face == 0 ? 1 : -1), boundsOf(placed.outline).size()});
        }
    }
    std::ranges::stable_sort(sides, {}, &Side::size);
    return sides;
}

/// Takes those corners of a polygon that are ends of the gap to the face opposite.
void moveCornersAcross(Document& document, const Gap& gap, const Side& side) {
    const PartId id = side.part->id;
    for (const Gap::Crossing& end : gap.ends) {
        for (std::size_t corner = 0; corner < side.part->corners.size(); ++corner) {
            const Layout layout = layOut(document);
            const Point at = layout[id].frame(document.find(id)->corners[corner].at.in(layout.scope));
            if (distance(at, end[side.face]) <= onFace * gap.width())
                moveCorner(document, layout, id, corner, end[1 - side.face]);
        }
    }
}

std::vector<Repair> resizingsOf(const Trial& now, const Gap& gap, const Side& side) {
    const PlacedPart& placed = now.layout[side.part->id];
    std::vector<Repair> repairs;
    if (!side.part->corners.empty())
        repairs.emplace_back([&gap, side](Document& document) { moveCornersAcross(document, gap, side); });
    const std::vector<Handle> handles = placed.features().handles;
    for (std::size_t i = 0; i < handles.size(); ++i) {
        const Point to = placed.frame(handles[i].at) + side.step;
        repairs.emplace_back(
            [&now, id = placed.id, i, to](Document& document) { dragHandle(document, now.layout, id, i, to); });
    }
    return repairs;
}

/// Of the material of `beside`.
Part fillerOf(const Gap& gap, const Part* beside) {
    Part filler{.shape = findShape("polygon")};
    if (beside != nullptr) filler.properties = beside->properties;
    const std::array corners{std::pair(gap.ends[0][0], gap.bulges[0]), std::pair(gap.ends[1][0], 0.0),
                             std::pair(gap.ends[1][1], -gap.bulges[1]), std::pair(gap.ends[0][1], 0.0)};
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const auto& [at, bulge] = corners[i];
        if (distance(at, corners[(i + 1) % corners.size()].first) > onFace * gap.width())
            filler.corners.push_back({ValuePoint::of(at), bulge});
    }
    return filler;
}

/// Of the repairs that mend a gap, the one that adds the least material.
std::optional<Trial> bestOf(const Trial& now, const std::vector<Repair>& repairs) {
    std::optional<Trial> best;
    for (const Repair& repair : repairs) {
        checkCancelled();
        try {
            Document edited = now.document;
            repair(edited);
            settle(edited, now.document, now.layout);
            Trial trial(std::move(edited));
            if (trial.gaps.size() < now.gaps.size() && trial.overlaps <= now.overlaps &&
                trial.area > now.area - now.areaNoise && (!best || trial.area < best->area - now.areaNoise))
                best = std::move(trial);
        } catch (const Refusal&) {
            // The dimensions forbid this repair, and another may do.
            continue;
        }
    }
    return best;
}

std::optional<Trial> withClosed(const Trial& now, const Gap& gap) {
    std::vector<Repair> repairs;
    const std::vector<Side> sides = sidesOf(now, gap);
    for (const Side& side : sides) {
        const PartId id = side.part->id;
        repairs.emplace_back(
            [&now, id, side](Document& document) { moveParts(document, now.layout, {id}, side.step); });
        const Outline& outline = now.layout[id].outline;
        const bool isSliver = std::abs(momentsOf(outline).area) < gap.width() * lineMomentsOf(outline).length;
        if (side.part->hole && isSliver)
            repairs.emplace_back([&now, id](Document& document) { removeParts(document, now.layout, {id}); });
        else std::ranges::move(resizingsOf(now, gap, side), std::back_inserter(repairs));
    }
    if (std::optional<Trial> edited = bestOf(now, repairs)) return edited;
    const auto solid = std::ranges::find_if(sides, [](const Side& side) { return !side.part->hole; });
    const Part filler = fillerOf(gap, solid != sides.end() ? solid->part : nullptr);
    return bestOf(now, {[&filler](Document& document) { addPart(document, filler); }});
}

}  // namespace

void closeGaps(Document& document) {
    Trial now(document);
    const std::size_t count = now.gaps.size();
    for (std::size_t next = 0; next < now.gaps.size();) {
        if (std::optional<Trial> closed = withClosed(now, now.gaps[next])) now = std::move(*closed);
        else ++next;
    }
    if (count > 0 && now.gaps.size() == count) throw Refusal(Diagnostic::of(words::gapStays, now.gaps[0].place));
    document = std::move(now.document);
}

}  // namespace gyradius::torsion
