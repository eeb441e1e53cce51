#include "core/problems/origin.h"

#include "core/sketch/features/outline_features.h"
#include "core/sketch/relations/relations.h"
#include "core/support/number_text.h"

#include <algorithm>

namespace gyradius {
namespace {

/// False if it holds already, or cannot hold.
bool tryRelation(Document& document, const Relation& relation) {
    try {
        Document tied = document;
        addRelations(tied, {relation});
        document = std::move(tied);
        return true;
    } catch (const Refusal&) {
        return false;
    }
}

void keepDistance(Document& document, const Layout& layout, Axis axis, const Spot& edge) {
    const Dimension::Kind kind = axis == Axis::X ? Dimension::Kind::Horizontal : Dimension::Kind::Vertical;
    const auto shown = std::ranges::find_if(document.dimensions, [&](const Dimension& each) {
        return each.kind == kind && each.key.empty() && each.from.part == noPart;
    });
    const bool isShown = shown != document.dimensions.end();
    const Anchor anchor = isShown ? shown->to : edge.anchor;
    // The point is free along the axis if it could be brought to the origin.
    if (Document probe = document; !tryRelation(probe, {Relation::aligned(axis), {{}, anchor}})) return;
    const double gap = tidy(std::abs(along(layout.pointOf(anchor).value_or(Point{}), axis)));
    if (isShown) shown->value = gap;
    else document.dimensions.push_back({.kind = kind, .to = anchor, .value = gap});
}

}  // namespace

void keepOrigin(Document& document) {
    const Layout layout = layOut(document);
    std::vector<Spot> spots;
    Box box;
    for (const PlacedPart& part : layout.parts) {
        if (!document.find(part.id)->hidden) std::ranges::copy(spotsOf(part), std::back_inserter(spots));
    }
    for (const Spot& spot : spots) box.add(spot.at);
    if (spots.empty()) return;
    const double slack = slackOf(box);
    for (const Axis axis : {Axis::X, Axis::Y}) {
        const auto isLevel = [&](const Spot& spot) { return std::abs(along(spot.at, axis)) <= slack; };
        const std::array<Spot, 2> ends = extremesOf(spots, axis);
        const bool centred = std::abs(along(ends[0].at + ends[1].at, axis)) <= slack;
        std::optional<Spot> feature = spotAt(spots, {}, slack);
        for (const Spot& spot : ends) {
            if (!feature && isLevel(spot)) feature = spot;
        }
        if (const auto level = std::ranges::find_if(spots, isLevel); !feature && !centred && level != spots.end())
            feature = *level;
        if (feature) tryRelation(document, {Relation::aligned(axis), {{}, feature->anchor}});
        else if (centred) tryRelation(document, {Relation::centred(axis), {{}, {}, ends[0].anchor, ends[1].anchor}});
        else keepDistance(document, layout, axis, ends[along(ends[1].at, axis) < 0 ? 1 : 0]);
    }
}

}  // namespace gyradius
