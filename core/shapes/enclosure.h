#pragma once

#include "core/formula/branches.h"
#include "core/geometry/faces.h"

namespace gyradius {

/// The branches of some equations, in one list.
struct CurveSet {
    std::vector<Branch> branches{};
    std::vector<std::size_t> equations{};  ///< The equation of each branch.
    std::vector<Expr> formulas{};          ///< For each equation, its left side minus its right.

    /// Returns false if the equation cannot be solved.
    bool add(const Expr& equation);
    /// For each branch.
    std::vector<Outline> plotsIn(const Box& window) const;
};

/// The area that curves enclose round a point: the figure of the shape `region`.
struct Enclosure {
    CurveSet curves{};
    Face face{};  ///< Its sources are branches.

    /// Refuses a point that lies on a curve, or in no closed area.
    static Enclosure of(CurveSet curves, Point inside);
    /// Where the outline passes to another equation or has a kink. They are in the order of the equations that meet
    /// there, which stays as it is when a parameter changes.
    std::vector<Point> corners() const;
    /// The branches that bound it, each with the side on which the area lies. It tells one face from another.
    std::vector<std::pair<std::size_t, bool>> sides() const;
    /// The axis along which its strips are the easier to integrate.
    Axis stripAxis() const;
};

}  // namespace gyradius
