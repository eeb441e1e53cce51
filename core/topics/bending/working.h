
#pragma once

#include "core/topics/bending/bending.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius::bending {

/// The solids that have the same modulus.
struct WorkedMaterial {
    std::vector<std::size_t> parts{};
    std::string index{};  ///< Their numbers, as in "2,3".
    Expr modulus{};
    Expr ratio{};       ///< To the reference material.
    Outline outline{};  ///< From the region's origin.
};

/// The section as it resists bending. The worksheet keeps it for later topics.
struct Stiffness {
    Measures section{};
    std::vector<WorkedMaterial> materials{};  ///< The reference first. None if no part has a modulus.

    std::map<std::size_t, Expr> ratiosOfParts() const;
};

/// How far the extreme fibre on that side of the plain section lies from its centroid, with its sign. It has no line
/// yet, since the stresses and the section moduli both use it.
Expr extremeFibre(Worksheet& sheet, Axis axis, bool high);
/// "top", "bot", "left" or "right", as mathematics.
std::string sideIndex(Axis axis, bool high);

/// Moves the axial force to the centroid, and returns the moments Mx and My with its couple added to the given ones.
ExactPoint workEccentricForce(Worksheet& sheet, const Measures& section, const Expr& force, const ExactPoint& given);
/// What the extreme stresses say of the kern, and how far off the neutral axis lies. `slope` is the stress's gradient.
void concludeEccentricForce(Worksheet& sheet, const Expr& force, const Expr& area, const ExactPoint& slope,
                            const std::vector<Expr>& extremes);

/// A section whose moment another topic has worked out. See Supplied.
struct SuppliedMoment {
    Stress stress{};
    Expr sagging{};
    TopicWord where{};  ///< Says which section it is. If there are two, %1 is its number.
};
/// Under the given loads, or else at each supplied section, whose topic has set the heading.
void workStresses(Worksheet& sheet, const Stiffness& stiffness, const std::vector<SuppliedMoment>& supplied = {});
/// A supplied force or moment, on a line of its own if the section's working has it in other units.
Expr inSectionUnits(Worksheet& sheet, const Expr& supplied, const Label& label);
void workSectionModuli(Worksheet& sheet);
/// Where the stress is shown in another unit than the force over an area.
void explainStressUnit(Worksheet& sheet, const Expr& quantity);
/// Of a point at which the exact result has an extreme stress. On a circle that lies where the stress rises fastest.
std::optional<Expr> coordinateOfExtreme(const Worksheet& sheet, Point at, Axis axis, const ExactPoint& slope);
/// Says which corner of the outline a point is, or that it lies on a curved edge.
TopicWord wordForPoint(const Worksheet& sheet, Point at);
/// Says which parts the lines that follow are for.
Note noteOn(const WorkedMaterial& material);

}  // namespace gyradius::bending
