#pragma once

#include "core/model/layout.h"

namespace gyradius {

/// An edge of a part, in the drawing's coordinates.
struct PartEdge {
    PartId part = noPart;
    Curve curve{};
};

/// What a point snapped to. It is empty for the grid.
struct SnapTarget {
    std::optional<Anchor> point{};                  ///< A key point, or the origin.
    std::vector<PartEdge> edges{};                  ///< There are two at an intersection.
    bool tangent = false;                           ///< A line was to touch that edge there.
    std::array<std::optional<Anchor>, 2> guides{};  ///< The key points whose x and whose y it took.
};

struct Click {
    Point at{};
    SnapTarget target{};
};

/// A length or an extent that was typed between two corners of a polygon.
struct TypedSide {
    Dimension::Kind kind = Dimension::Kind::Aligned;
    Point from{};
    Point to{};
};

/// How a part was drawn, or brought to where it is.
struct Gesture {
    std::vector<Click> clicks{};
    bool byHand = true;  ///< None of its sizes or corners was typed.
    std::vector<std::string> typedKeys{};
    std::vector<TypedSide> typedSides{};
};

/// The relations that the clicks ask for, between the part's key points and what they snapped to.
struct ClickRelations {
    std::vector<Relation> snaps{};
    std::vector<Relation> guides{};  ///< Guesses, since on a grid points often line up by chance.
    std::vector<Anchor> touching{};  ///< The part's corners at which a side is tangent to an arc.
};
ClickRelations relationsOfClicks(const Layout& layout, PartId id, const std::vector<Click>& clicks);

}  // namespace gyradius
