#pragma once

#include <map>

#include "core/results/results.h"
#include "core/shapes/terms.h"
#include "core/sketch/features/measurement.h"
#include "core/sketch/features/outline_features.h"
#include "core/working/decomposition/deduction.h"

namespace gyradius {

/// Whether the dimensions of a figure give a part. Equations give the others, and corners that are listed a turned
/// polygon.
bool isGivenByDimensions(const Part& part, const PlacedPart& placed);

/// Reads a figure as a student does. It finds each size and coordinate from the dimensions, and from what can be seen:
/// what is in line, what is tangent, and symmetry. Where those leave something open, it adds a dimension.
class FigureReader {
public:
    /// The reader's own quantities. Parts count by their index.
    struct Sources {
        std::function<Expr(const Measurement&)> dimension{};
        /// Gets the formula of a key, or nothing for one that no dimension can show. Returns what stands for it.
        std::function<Expr(std::size_t part, std::size_t key, const std::optional<Expr>&)> key{};
        /// The axes of a part, without its place.
        std::function<ExactFrame(std::size_t part)> axes{};
        /// The corners of a part that no dimensions give.
        std::function<std::vector<ExactPoint>(std::size_t part)> corners{};
        /// The lowest coordinate, where the origin is too far off to be drawn.
        std::function<Expr(Axis, double)> lowest{};
        /// Gets the angle between a slanting line and the horizontal.
        std::function<Expr(const Expr&)> slope{};
    };

    /// `dimensions` are all that the figure has so far.
    FigureReader(const Document& document, const Results& results, const std::vector<Dimension>& dimensions,
                 Sources sources);
    FigureReader(const FigureReader&) = delete;
    FigureReader& operator=(const FigureReader&) = delete;

    /// The dimensions that had to be added. They are not placed.
    std::vector<Dimension> added() const;
    /// Each is empty where the formula would be too long, or lose its digits.
    std::optional<Expr> coordinate(Axis axis, double value) const;
    /// The dimension along a slanting line between the two points.
    std::optional<Expr> distanceBetween(Point a, Point b) const;
    /// Of the polygon's side that leaves that corner, in the drawing.
    std::optional<ExactArc> arc(std::size_t part, std::size_t corner) const;

private:
    using Id = Deduction::Id;
    using Formulas = Deduction::Formulas;
    struct Arc {
        Curve curve;
        Id radius = 0;
        Id opening = 0;
    };
    /// Something that the working needs, and the dimension that would give it.
    struct Need {
        Id id = 0;
        Dimension dimension{};
    };
    struct Place {
        std::size_t part = 0;
        Point at{};
    };

    // figure_reader.cpp
    /// The unknown for a coordinate, which all points that are in line share.
    Id level(Axis axis, double value);
    Id level(Axis axis, Point p) { return level(axis, along(p, axis)); }
    std::optional<Id> findLevel(Axis axis, double value) const;
    Id addDimension(const Dimension& dimension, const Measurement& m);
    /// Of holes that look the same, or of solids that mirror each other, one needs dimensions.
    bool looksLike(std::size_t part, std::size_t other) const;
    void addKeys(std::size_t part, const Figure& figure);
    void addKeyPoints(std::size_t part, const Figure& figure);
    void addKeyPoint(std::size_t part, const Figure& figure, const Spot& spot, const std::vector<Point>& rates);
    void addSymmetry(Axis axis, double line);
    void addOrigin(const std::vector<Dimension>& dimensions);
    void complete();
    std::optional<Dimension> nextDimension(const std::vector<bool>& reached);
    std::optional<Dimension> locating(std::size_t part, Axis axis, const std::vector<bool>& reached);

    // slant_rules.cpp
    /// The unknown for the acute angle between that direction and the horizontal, which parallel lines share.
    Id slope(Point run);
    void addLeg(Point a, Point b, std::optional<Id> length = {});
    /// The target is a sum or a difference of the two angles and some right angles.
    void addAngleRule(Id target, Id first, Id second);
    void addPolygon(std::size_t part);
    void addArc(std::size_t part, const Side& side);
    void addChordRules(const Arc& arc);
    void addTangent(std::size_t part, const Side& before, const Side& side, const Side& after);

    const Document& document_;
    const Layout& layout_;
    Sources sources_;
    Box box_;
    double slack_;  ///< Coordinates nearer than this are in line.
    std::array<std::optional<double>, 2> symmetry_{};
    std::vector<Anchor> anchored_;
    Deduction deduction_;
    std::array<std::map<double, Id>, 2> levels_{};
    std::map<double, Id> slopes_;
    std::map<std::pair<std::size_t, std::size_t>, Id> keys_;
    std::map<std::pair<std::size_t, std::size_t>, Arc> arcs_;
    std::vector<std::pair<Measurement, Id>> slanting_;
    std::vector<Spot> datums_;  ///< Points to which a dimension may be added.
    std::vector<Need> sizes_;
    std::vector<Place> places_;  ///< Points whose coordinates the working needs.
    std::map<Id, Dimension> added_;
    std::vector<std::optional<Expr>> formulas_;
};

}  // namespace gyradius
