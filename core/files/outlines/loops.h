#pragma once

#include "core/geometry/box_tree.h"
#include "core/model/document.h"

/// Closed loops, in any order and direction.
namespace gyradius {

/// The share of its box that a loop must fill to be a rectangle. The rest allows for rounded coordinates.
inline constexpr double leastRectangleFill = 0.9995;

class Loop {
public:
    enum class Source : char {
        Lines,
        Fill,    ///< Only a hatch or the like outlines it.
        Cell,    ///< A face among lines that divide an area.
        Trimmed  ///< From lines that overshoot.
    };

    /// Gaps between the edges are bridged by lines.
    explicit Loop(std::vector<Edge> edges);

    const std::vector<Edge>& edges() const { return edges_; }
    const Outline& outline() const { return outline_; }  ///< Monotone, counter-clockwise.
    const Box& box() const { return box_; }
    double area() const { return area_; }
    bool isEmpty() const { return !(area_ > tolerances::formulaNoise * box_.size() * box_.size()); }
    std::optional<Point> selfCrossing() const;
    /// Where ends that overshoot have made tiny lobes, returns the loop without them.
    Loop withoutSnags() const;

    /// Points spread along the outline.
    std::vector<Point> samples() const;
    bool passesThrough(Point p, double tolerance) const;
    bool contains(const Loop& other) const;
    bool encloses(Point p) const { return box_.contains(p) && windingAt(p) != 0; }
    /// Whether a sample of either lies on the other.
    bool touches(const Loop& other) const;
    /// Both to within the rounding of a drawing. The rectangle's sides are horizontal and vertical.
    bool isRectangle() const { return area_ > leastRectangleFill * box_.width() * box_.height(); }
    bool isCircle() const;

    Source source = Source::Lines;

private:
    int windingAt(Point p) const;
    template <class Visit>
    void forEachCurve(const Box& query, const Visit& visit) const;

    std::vector<Edge> edges_;
    Outline outline_;
    Box box_;
    double area_ = 0;
    std::shared_ptr<const BoxTree> tree_;
};

BoxTree treeOf(const std::vector<Loop>& loops);
/// Drops the loops that repeat another within the tolerance.
void dropRepeats(std::vector<Loop>& loops, double tolerance);

/// Lines, arcs and ellipses come back exactly, as do polynomials up to cubics. Other curves become cubics within the
/// tolerance.
std::vector<Edge> edgesOf(std::span<const Curve> curves, double tolerance);

}  // namespace gyradius
