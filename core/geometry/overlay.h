#pragma once

#include "core/geometry/curve.h"

#include <optional>

namespace gyradius {

/// Outlines to be painted in order: a solid adds its area, and a hole removes whatever is there.
class Layers {
public:
    enum class Kind {
        Solid,
        Hole,
        Lobes  ///< A solid whose outline may cross itself. Every lobe counts.
    };
    struct Layer {
        Kind kind = Kind::Solid;
        std::size_t firstEdge = 0;
        std::size_t endEdge = 0;
        Box box{};
    };

    void reserve(std::size_t edgeCount) { edges_.reserve(edgeCount); }
    void add(const Outline& outline, Kind kind, const Frame& frame = {});
    const Outline& edges() const { return edges_; }
    /// For each edge, whether it continues the edge before it: both are pieces of one curve, split to be monotone.
    const std::vector<bool>& continuesCurve() const { return continuesCurve_; }
    const std::vector<Layer>& layers() const { return layers_; }

private:
    Outline edges_;
    std::vector<bool> continuesCurve_;
    Outline scratch_;
    std::vector<Layer> layers_;
};

inline constexpr int noLayer = -1;

struct Overlay {
    /// An edge with a different solid on each side.
    struct Seam {
        Curve curve;
        int left = noLayer;
        int right = noLayer;
    };
    /// Where a layer changes nothing: a solid over material, or a hole over none.
    struct Surplus {
        int layer = noLayer;
        int beneath = noLayer;  ///< A layer that it covers there, if any.
        Outline outline{};
    };
    struct Fault {
        enum class Kind { CrossesItself, Unbalanced };
        Kind kind = Kind::Unbalanced;
        int layer = noLayer;
        Point where{};
    };

    Outline boundary;         ///< Monotone curves in no set order, with the material on their left.
    std::vector<int> owners;  ///< The layer on the left of each.
    std::vector<Seam> seams;
    std::vector<Surplus> surplus;
    int bodies = 0;  ///< Separate pieces. Pieces that touch at a point are one.
    double tolerance = 0;
    std::optional<Fault> fault;  ///< If set, the rest means nothing.

    /// The outline of what shows of each layer.
    std::vector<Outline> visibleOutlines(std::size_t layerCount) const;
};

/// `reach` is the largest coordinate that the outlines were computed from, and so sets their rounding error.
Overlay overlay(const Layers& layers, double reach = 0);

}  // namespace gyradius
