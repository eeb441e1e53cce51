#pragma once

#include "core/sketch/features/attachments.h"

namespace gyradius {

/// A point, a straight edge or an arc that the user has clicked.
struct Picked {
    enum class Kind { Point, Line, Arc };
    Kind kind = Kind::Point;
    std::vector<Anchor> points{};  ///< The point, the two ends, or the centre and the key points on the arc.
    bool operator==(const Picked&) const = default;
};

/// Nothing for a curve that is neither straight nor round.
std::optional<Picked> pickedCurve(const PlacedPart& part, const Curve& worldCurve);

/// The ways in which they can be related. Each is one or two relations, and is called after the first.
std::vector<std::vector<Relation>> relationsFor(const Document& document, const Layout& layout,
                                                std::vector<Picked> picks);
/// Changes the section so that they hold. Refuses those that contradict others, or say nothing new.
void addRelations(Document& document, const std::vector<Relation>& relations);

bool bearsOn(const Relation& relation, PartId id);
/// Releases the relations on these parts that no longer hold, but no firm one unless `all`.
void releaseBroken(Document& document, const PartIds& ids, bool all);
/// Releases what the relations at these indices say along the axis. A snap to a midpoint keeps its other half.
void releaseCentring(Document& document, const Layout& layout, const std::vector<std::size_t>& indices, Axis axis);
/// Releases every relation between these parts and others.
void releaseFromOthers(Document& document, const PartIds& ids);
/// The parts, and those that are placed from them alone, sorted.
PartIds withFollowers(const Document& document, PartIds ids);

}  // namespace gyradius
