#pragma once

#include "core/geometry/curve.h"

#include <optional>

namespace gyradius {

/// An area that curves enclose, and that none of them divides.
struct Face {
    Outline outline{};                   ///< Monotone curves. The outer loop comes first, and then any holes.
    std::vector<std::size_t> sources{};  ///< For each of them, the index of the curve that it is a piece of.
};

/// The faces into which curves divide a window. A face that reaches the window's frame is open.
class Faces {
public:
    /// A curve that leaves the window must run on a little beyond it.
    Faces(const std::vector<Outline>& curves, const Box& window);

    /// The closed face round a point, if there is one.
    std::optional<Face> around(Point p) const;
    bool isOnCurve(Point p) const;
    /// The bounds of each closed face.
    std::vector<Box> closedBounds() const;
    std::size_t edgeCount() const { return halves_.size() / 2; }

private:
    /// One side of an edge, which has its face on the left. The halves 2i and 2i + 1 are twins.
    struct HalfEdge {
        Curve curve{};
        std::size_t source = 0;
        std::size_t from = 0;  ///< Its first vertex.
        std::size_t cycle = 0;
        bool isShared = false;  ///< Several curves run along it.
    };
    struct Cycle {
        std::vector<std::size_t> halves{};
        Box box{};
        std::size_t component = 0;
        bool isOutside = false;  ///< It runs clockwise round its whole component.
    };

    void sortStars(std::size_t vertexCount);
    void markAsymptotes();
    void linkCycles();
    void findComponents();
    /// The innermost cycle that runs counter-clockwise round the point, leaving one component out.
    const Cycle* cycleAround(Point p, std::optional<std::size_t> skipped) const;
    bool isClosed(const Cycle& cycle) const;

    Box interior_;  ///< The window without its frame.
    double tolerance_ = 0;
    std::vector<HalfEdge> halves_;
    std::vector<std::vector<std::size_t>> stars_;  ///< The halves that leave each vertex, counter-clockwise from +x.
    std::vector<bool> onAsymptote_;                ///< For each vertex.
    std::vector<Cycle> cycles_;
};

}  // namespace gyradius
