#include "core/sketch/relations/overruled.h"

#include "core/geometry/tolerances.h"
#include "core/sketch/features/typed_sizes.h"
#include "core/sketch/solver/equations.h"

namespace gyradius {
namespace {

/// Whether the anchors still stand for the same key points.
bool stillExist(const std::vector<Anchor>& anchors, const Document& before, const Document& after) {
    return std::ranges::all_of(anchors, [&](const Anchor& anchor) {
        if (anchor.part == noPart) return true;
        const Part& old = *before.find(anchor.part);
        const Part* part = after.find(anchor.part);
        return part != nullptr && part->shape == old.shape && part->corners.size() == old.corners.size() &&
               (!old.rolled || old.rolled->shape == part->rolled->shape);
    });
}

/// Parts that are turned together keep their relations, as others of another direction.
bool turnedTogether(const std::vector<Anchor>& anchors, const Layout& was, const Layout& now) {
    return std::ranges::all_of(anchors, [&](const Anchor& anchor) {
        return anchor.part != noPart && (was[anchor.part].frame.u != now[anchor.part].frame.u ||
                                         was[anchor.part].frame.v != now[anchor.part].frame.v);
    });
}

}  // namespace

Overruled overruledBetween(const Document& before, const Layout& was, const Document& after, const Layout& now) {
    Overruled overruled;
    if (before.relations != after.relations) {
        for (const Relation& relation : before.relations) {
            if (relation.hold == Relation::Hold::Snapped && stillExist(relation.points, before, after) &&
                !turnedTogether(relation.points, was, now) && !isMet(relation, now) &&
                std::ranges::count(after.relations, relation) == 0)
                overruled.snaps.push_back(relation);
        }
    }
    for (const Dimension& size : before.typedSizes) {
        if (std::ranges::count(after.typedSizes, size) > 0 || !stillExist(size.anchors(), before, after) ||
            turnedTogether(size.anchors(), was, now))
            continue;
        const std::optional<Measurement> old = measure(before, was, size);
        const std::optional<Measurement> m = measure(after, now, size);
        const auto replaces = [&](const Dimension& d) { return d.drives() && isPlacedOn(after, now, d, size); };
        if (old && m && m->formula.empty() && std::abs(m->value - old->value) > tolerances::sameValue * old->value &&
            std::ranges::none_of(after.dimensions, replaces))
            overruled.sizes.push_back({size, old->value});
    }
    return overruled;
}

}  // namespace gyradius
