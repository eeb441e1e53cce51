#pragma once

#include "core/geometry/slicing.h"

#include <array>

namespace gyradius::bending {

/// A monotone curve with the material on its left, and what it adds to the width and to the shear flow.
struct Side {
    const Curve* curve = nullptr;
    double widthShare = 0;  ///< 1 on the section's boundary, and 0 on the outline of one material.
    double stiffness = 0;   ///< Of that material, relative to the reference.
};

/// How the bending stress changes along the beam: at a point p, by rate · (p − centroid).
struct StressRate {
    Point rate{};
    Point centroid{};
};

/// The material between two neighbouring levels of corners, where its width changes smoothly.
class Slab {
public:
    /// The first coefficient is the constant one.
    using Quadratic = std::array<double, 3>;

    double low = 0;
    double high = 0;

    double widthAt(double level) const;
    /// Across the cut at that level, for all that lies beyond it.
    double flowAt(double level) const;
    /// q' t − q t', for the shear flow q and the width t. It has the sign of the slope of the stress q/t.
    double slopeAt(double level) const;

private:
    friend class SlabSweep;

    /// A side that spans the slabs from `first` up to `end`, with its ends in the order of their levels.
    struct Span {
        Side side{};
        std::size_t first = 0;
        std::size_t end = 0;
        std::array<LevelPoint, 2> ends{};
        double sign = 0;  ///< 1 at the far end of a chord, and −1 at the near end.
    };

    LevelPoint crossingOf(const Span& span, double level) const;

    Axis axis_ = Axis::Y;
    StressRate stress_{};
    std::size_t index_ = 0;
    double flowAtLow_ = 0;
    /// Of all the straight sides together, in the height above `low`. The load is the flow's decrease with height.
    Quadratic width_{};
    Quadratic load_{};
    std::vector<const Span*> curved_{};
};

/// Visits the slabs of a section in order. For n straight sides that takes a time of n log n, however they lie.
class SlabSweep {
public:
    /// The cuts have the coordinate `axis` constant. Corners within `sameLevel` of each other start one slab.
    SlabSweep(const std::vector<Side>& sides, Axis axis, StressRate stress, double sameLevel);

    const std::vector<double>& levels() const { return levels_; }
    /// How many times a curved side spans a slab. The time grows with this too.
    double curvedSpans() const;
    /// Gives each slab, with the width that joins it to the one before.
    void run(const std::function<void(const Slab&, double)>& visit);

private:
    using Spans = std::vector<const Slab::Span*>;

    void descend(std::size_t first, std::size_t end, const Spans& candidates, Slab slab,
                 const std::function<void(const Slab&, double)>& visit);
    void addStraight(Slab& slab, const Slab::Span& span) const;

    Axis axis_;
    StressRate stress_;
    std::vector<double> levels_;
    std::vector<double> ledges_;  ///< The length of the boundary that lies along each level.
    std::vector<Slab::Span> spans_;
    double flow_ = 0;
    double widthBelow_ = 0;
};

}  // namespace gyradius::bending
