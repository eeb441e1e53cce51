#pragma once

#include "core/sketch/features/attachments.h"

namespace gyradius {

/// A dimension worked out, in the drawing's coordinates.
struct Measurement {
    Dimension::Kind kind = Dimension::Kind::Aligned;
    Point a{};  ///< Of an arc, its centre.
    Point b{};
    Point apex{};
    Point normal{};  ///< Of a straight dimension, the way its offset runs.
    double value = 0;
    double offset = 0;
    double slide = 0.5;
    bool reference = false;  ///< It repeats others. Only the whole sketch can tell.
    std::string formula{};   ///< What sets it, if not a plain number.

    bool isStraight() const { return kind <= Dimension::Kind::Aligned; }
    /// Whether its label names the formula beside the value. A long one would crowd the figure.
    bool showsFormula() const { return !formula.empty() && formula.size() <= 10; }
    /// The ends of a straight dimension's line.
    std::array<Point, 2> line() const;
    /// Where the label is meant to stand.
    Point labelPoint() const;
};

/// Nothing if it has shrunk to nothing, or its point no longer exists.
std::optional<Measurement> measure(const Document& document, const Layout& layout, const Dimension& dimension);

/// The one key of a part that a dimension shows: its value is `rate` times that key.
struct ShownKey {
    std::size_t index = 0;
    double rate = 1;
};
std::optional<ShownKey> shownKey(const Layout& layout, const Dimension& dimension);

/// A dimension for each size of a part, not yet placed.
std::vector<Dimension> sizeDimensions(const PlacedPart& part);

/// Of the anchors at two places, the two that make the most useful dimension: on one part, or else from an earlier
/// part to a later one.
std::array<Anchor, 2> bestAnchors(const std::vector<Anchor>& first, const std::vector<Anchor>& second);

/// The corners that a straight edge runs between, even where they are rounded off.
std::array<Anchor, 2> endsOf(const PlacedPart& part, const Curve& worldEdge);

/// From an edge to another curve: the angle between them, the distance between parallel edges, or the distance to an
/// arc's centre.
std::optional<Dimension> dimensionBetween(const Layout& layout, const std::array<Anchor, 2>& edge,
                                          const PlacedPart& part, const Curve& worldCurve);

/// From a point, square to an edge.
Dimension dimensionToEdge(const Layout& layout, const std::array<Anchor, 2>& edge, const Anchor& point);

/// The radius dimension of one of the part's arcs, if it has one.
std::optional<Dimension> radiusDimensionAt(const PlacedPart& part, const Curve& worldArc);

/// An aligned dimension that runs along an axis, as a horizontal or vertical one.
Dimension squared(Dimension dimension, const Layout& layout);

/// Sets the offset and slide that bring the label to a point.
void placeLabel(Dimension& dimension, const Measurement& measurement, Point label);

}  // namespace gyradius
