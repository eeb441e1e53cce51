#include "core/sketch/solver/yielding.h"

#include "core/sketch/features/attachments.h"

#include <tuple>

namespace gyradius {
namespace {

/// The relation, if it is one by which a side of a polygon was drawn horizontal or vertical.
const Relation* squareSideOf(const Document& document, const Source& source) {
    if (source.kind != Source::Kind::Relation) return nullptr;
    const Relation& relation = document.relations[source.index];
    return relation.hold == Relation::Hold::Snapped && relation.isAlignment() &&
                   relation.points[0].part == relation.points[1].part
               ? &relation
               : nullptr;
}

/// Two dimensions that differ can mean a taper. A longer chain that does not add up is a slip, and a size typed on the
/// same polygon is simply out of date. Neither should skew a side.
bool mustStaySquare(const Document& document, const Relation& side, const std::vector<Source>& sources) {
    constexpr std::ptrdiff_t shortestChain = 3;
    return std::ranges::count(sources, Source::Kind::Dimension, &Source::kind) >= shortestChain ||
           std::ranges::any_of(sources, [&](const Source& source) {
               return source.kind == Source::Kind::TypedSize &&
                      document.typedSizes[source.index].from.part == side.points[0].part;
           });
}

void releaseSource(Document& document, const Layout& layout, const Source& source) {
    const auto index = static_cast<std::ptrdiff_t>(source.index);
    if (source.kind == Source::Kind::Attachment) {
        release(document.parts[source.index / 2], layout, static_cast<Axis>(source.index % 2));
    } else if (source.kind == Source::Kind::TypedSize) {
        document.typedSizes.erase(document.typedSizes.begin() + index);
    } else {
        const std::vector<Relation> halves = halvesOf(document.relations[source.index], layout);
        const auto place = document.relations.erase(document.relations.begin() + index);
        document.relations.insert(place, halves.begin(), halves.end());
    }
}

}  // namespace

Strength strengthOf(const Document& document, const Source& source) {
    if (source.kind == Source::Kind::TypedSize) return Strength::TypedSize;
    if (source.kind == Source::Kind::Attachment) {
        const Part& part = document.parts[source.index / 2];
        const auto axis = static_cast<Axis>(source.index % 2);
        const bool loose = part.attachment(axis).value_or(Attachment{}).loose;
        return loose && !isDimensioned(document, part, axis) ? Strength::Guess : Strength::Firm;
    }
    if (source.kind != Source::Kind::Relation) return Strength::Firm;
    switch (document.relations[source.index].hold) {
    case Relation::Hold::Guessed: return Strength::Guess;
    case Relation::Hold::Snapped: return Strength::Snap;
    default: return Strength::Firm;
    }
}

Equations withoutGuesses(const Document& document, Equations equations) {
    std::erase_if(equations, [&](const Equation& e) { return strengthOf(document, e.source) == Strength::Guess; });
    return equations;
}

bool releaseWeakest(Document& document, const Layout& layout, const std::vector<Source>& sources, Strength limit) {
    std::vector<Source> candidates = sources;
    std::erase_if(candidates, [&](const Source& source) {
        const Strength strength = strengthOf(document, source);
        const Relation* side = squareSideOf(document, source);
        return strength > limit || strength == Strength::Firm ||
               (side != nullptr && mustStaySquare(document, *side, sources));
    });
    if (candidates.empty()) return false;
    // Square sides are the last snaps to go: vertical ones before a base, and short ones before long ones.
    const auto resistance = [&](const Source& source) {
        const Relation* side = squareSideOf(document, source);
        const auto at = [&](std::size_t end) { return layout.pointOf(side->points[end]).value_or(Point{}); };
        return std::tuple(strengthOf(document, source), side != nullptr,
                          side != nullptr && side->kind == Relation::Kind::Horizontal,
                          side != nullptr ? distance(at(0), at(1)) : 0);
    };
    std::ranges::sort(candidates, std::greater(),
                      [](const Source& source) { return std::pair(source.kind, source.index); });
    releaseSource(document, layout, *std::ranges::min_element(candidates, {}, resistance));
    return true;
}

void releaseUnmet(Document& document, const Layout& layout, const std::function<bool(const Relation&)>& test) {
    std::vector<Relation>& relations = document.relations;
    const auto goes = [&](const Relation& relation) { return test(relation) && !isMet(relation, layout); };
    if (std::ranges::none_of(relations, goes)) return;
    std::vector<Relation> kept;
    for (Relation& relation : relations) {
        if (!goes(relation)) {
            kept.push_back(std::move(relation));
            continue;
        }
        for (const Relation& half : halvesOf(relation, layout)) {
            if (isMet(half, layout)) kept.push_back(half);
        }
    }
    relations = std::move(kept);
}

std::vector<Relation> halvesOf(const Relation& relation, const Layout& layout) {
    const std::vector<Anchor>& p = relation.points;
    const bool toMiddle = relation.kind == Relation::Kind::Midpoint;
    if (relation.hold != Relation::Hold::Snapped || (relation.kind > Relation::Kind::Concentric && !toMiddle))
        return {};
    std::vector<Relation> halves;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (toMiddle && !isMet({Relation::aligned(axis), {p[1], p[2]}}, layout))
            halves.push_back({Relation::centred(axis), {p[0], p[0], p[1], p[2]}, relation.hold});
        else halves.push_back({Relation::aligned(axis), {p[0], p[1]}, relation.hold});
    }
    return halves;
}

}  // namespace gyradius
