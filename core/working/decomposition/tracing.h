#pragma once

#include "core/formula/branches.h"
#include "core/shapes/terms.h"

namespace gyradius {

/// A line, a circle or a graph on which edges of the parts lie.
struct Carrier {
    enum class Kind { Line, Circle, Graph };
    Kind kind = Kind::Line;
    ExactPoint at{};   ///< A point of the line, or the centre.
    ExactPoint run{};  ///< Along the line.
    Expr radius{};
    std::optional<Expr> opening{};  ///< In degrees, of the arc that it was drawn for.
    ExactFrame frame{};             ///< In which y is `graph` of x.
    Expr graph{};
    bool isTyped = false;  ///< It comes from an equation of a region, so the working solves for its crossings.

    bool passes(Point p, double tolerance) const;
    /// The other coordinate as a formula of the one along `axis`, on the branch through `near`.
    std::optional<Expr> heightAlong(Axis axis, Point near) const;
};

/// A stretch of an outline that lies on one carrier.
struct TracedEdge {
    Outline curves{};
    std::optional<Carrier> carrier{};
    std::optional<ExactEdge> exact{};  ///< If it is a line or an arc, and its ends are known.
};

using TracedLoop = std::vector<TracedEdge>;

/// Finds the formulas behind the points and edges that the overlay gives as numbers.
class Tracing {
public:
    /// `box` holds the section.
    explicit Tracing(const Box& box = {})
        : tolerance_(tolerances::samePlace * box.size() + tolerances::formulaNoise * box.reach()) {}

    /// What is added first is preferred.
    void add(const Term& term);
    void addPoint(const ExactPoint& p) { corners_.push_back(p); }
    void addLevel(Axis axis, const Expr& level);

    std::optional<ExactPoint> pointAt(Point p) const;
    std::optional<Expr> coordinateAt(Point p, Axis axis) const;
    std::vector<TracedLoop> loopsOf(const Outline& outline) const;
    /// Nothing unless lines and arcs bound it.
    std::optional<Terms> termsWithin(const Outline& outline) const;
    double tolerance() const { return tolerance_; }

    /// That coordinate of a corner, if one lies at the level.
    std::optional<Expr> cornerLevel(Axis axis, double level) const;

private:
    std::optional<ExactPoint> meetingAt(Point p) const;
    void addEdges(const std::vector<ExactEdge>& edges, const ExactFrame& frame);
    void addCircle(const ExactPoint& centre, const Expr& radius, const std::optional<Expr>& opening);
    void addGraphs(const Term& term);
    void addEquations(const Term& term);
    const Carrier* carrierOf(const Curve& curve) const;
    std::optional<ExactEdge> exactOf(const TracedEdge& edge) const;

    double tolerance_;
    std::vector<ExactPoint> corners_;
    std::vector<Carrier> carriers_;
    mutable std::vector<std::pair<Point, std::optional<ExactPoint>>> met_;
};

}  // namespace gyradius
