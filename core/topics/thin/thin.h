#pragma once

#include "core/results/topic.h"
#include "core/topics/thin/route.h"

/// The course's theory of thin walls, in which all the material lies on the walls' centre lines.
namespace gyradius::thin {

struct CentreLineSection {
    Walls walls{};
    double area = 0;
    Point centroid{};
    Inertia inertia{};  ///< About the centroid, without terms in t³.

    static CentreLineSection of(Walls walls);
};

/// That of a shear force through the shear centre. Along each leg it is positive in the leg's direction.
struct ShearFlow {
    struct Peak {
        std::size_t leg = 0;
        double place = 0;
        double flow = 0;
    };

    Point force{};
    Point rate{};  ///< Along a wall, the flow falls by this times the first moments of the area that it passes.
    Route route{};
    std::vector<double> starts{};  ///< For each leg.

    /// Nothing for a section in pieces, or for a flat one with the force across it.
    static std::optional<ShearFlow> of(const CentreLineSection& section, Point force);
    double at(const CentreLineSection& section, std::size_t leg, double place) const;
    /// The place along a leg at which its flow is greatest, without regard to sign.
    Peak peakOf(const CentreLineSection& section, std::size_t leg) const;
    Peak peak(const CentreLineSection& section) const;
    /// Where the flow over the thickness is greatest. Of several places, that of the greatest flow.
    Peak peakOfStress(const CentreLineSection& section) const;
    double stressAt(const CentreLineSection& section, const Peak& place) const;
};

/// Nothing for a section in pieces, or for a flat one of several thicknesses.
std::optional<Point> shearCentreOf(const CentreLineSection& section);

/// The flow round each cell, counter-clockwise, such that ∮ q/t ds round each cell has the given value.
std::vector<double> cellFlowsFor(const Walls& walls, const std::vector<double>& circuits);

/// The e of the textbooks. How far the shear centre of an open section lies from the web, along the line of symmetry.
struct ShearOffset {
    std::size_t plate = 0;  ///< The web. If it is an arc, e is measured from its centre.
    Axis axis = Axis::X;    ///< Along which it is measured.
    double distance = 0;

    /// Nothing unless one wall crosses a line of symmetry, and the shear centre lies off it.
    static std::optional<ShearOffset> of(const CentreLineSection& section, Point shearCentre);
};

/// Σ l t³/3 for an open section, and Bredt's theory alone for one with cells.
struct WallTorsion {
    double constant = 0;
    std::size_t worstWall = 0;
    double stressPerTorque = 0;  ///< In that wall.

    static WallTorsion of(const Walls& walls);
};

/// The topic's answer. What depends on stiffness is left out where the materials differ.
struct ThinResults {
    CentreLineSection section{};
    /// The walls were drawn as such, or asked about torsion, or are so thin that a course would treat them so.
    bool areListed = true;
    std::optional<WallTorsion> torsion{};
    std::optional<Point> shearCentre{};
    std::optional<ShearOffset> shearOffset{};
    std::optional<double> stress{};  ///< Of the torque.
    std::optional<double> twist{};   ///< Degrees.
    std::optional<ShearFlow> flow{};
    double greatestFlow = 0;
    double greatestShearStress = 0;
};

const Topic& topic();

}  // namespace gyradius::thin
