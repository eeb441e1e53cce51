#pragma once

#include "core/topics/thin/working.h"

namespace gyradius::thin {

/// How fast the flow falls along a wall.
struct FlowRate {
    /// Set where the force lies along a principal axis. The rate is then the force over one second moment.
    std::optional<Axis> axis{};
    Expr force{};
    Expr moment{};
    ExactPoint slopes{};  ///< Otherwise.

    /// Over an area with its centroid at that offset from the section's, and divided by `divisor`.
    Expr fallOver(const Expr& area, const ExactPoint& offset, double divisor = 1) const;
};

/// The flow along an arc, at the angle φ from its start: constant + linear·φ + sine·sin φ + versine·(1 - cos φ).
struct ArcFlow {
    Expr constant{};
    Expr linear{};
    Expr sine{};
    Expr versine{};

    Expr at(const Turn& turn) const;
    /// The integrals over φ, up to the turn, of the flow, and of the flow times cos φ and sin φ.
    std::array<Expr, 3> integralsTo(const Turn& turn) const;
};

struct WorkedLeg {
    WorkedWall wall{};  ///< In the leg's direction.
    Expr start{};       ///< The flow there, while the cells are cut.
    Expr end{};
    Expr force{};  ///< ∫ q ds of that flow.
    ArcFlow arc{};
    std::size_t lawStep = 0;  ///< States that flow.
};

/// The shear flow of one force, by hand.
struct WorkedFlow {
    ExactPoint force{};
    std::string mark{};  ///< The primes that tell its symbols from those of another force.
    Route route{};
    double scale = 0;  ///< Beside it, a flow may be only rounding.
    FlowRate rate{};
    std::vector<WorkedLeg> legs{};
    std::vector<Expr> cellFlows{};         ///< Counter-clockwise. None where symmetry spares them.
    std::array<std::size_t, 2> opening{};  ///< The steps of its rule and its figure.

    /// `figure` shows its route.
    static WorkedFlow of(WallWorking& working, const ExactPoint& force, TopicWord figure);
    Label labelOf(const Worksheet& sheet, std::size_t leg, const std::string& letter, Units units) const;
    /// The lines for the forces in the walls. They stand before the first step that needs them.
    void showForces(Worksheet& sheet, const std::vector<Expr>& purposes) const;
};

/// The variable along an arc, with its sine and cosine.
Turn variableTurn(const Turn& whole);
/// A quantity whose line shows the integral over an arc that it is.
Expr defineOverArc(Graph& graph, const Label& label, const Expr& integrand, const Turn& whole, const Expr& value);
void workGreatestFlow(WallWorking& working, const WorkedFlow& flow);

}  // namespace gyradius::thin
