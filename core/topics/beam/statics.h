#pragma once

#include "core/topics/beam/span.h"

namespace gyradius::beam {

struct Reaction {
    double force = 0;
    double couple = 0;
};

/// A greatest or a least value of a diagram.
struct Extreme {
    double value = 0;
    /// Every place or stretch where it is reached, from left to right.
    std::vector<std::array<double, 2>> places{};

    double at() const { return places.front()[0]; }
    /// The one of larger size, with its sign. Where they tie it is the first, with the places of both.
    static Extreme larger(const Extreme& first, const Extreme& second);
};

/// The shear force, the bending moment or the deflection along the beam: one polynomial after another.
struct Diagram {
    std::vector<double> breaks{};  ///< One more than there are polynomials.
    std::vector<Polynomial> curves{};
    double noise = 0;  ///< A smaller value is only rounding.
    Extreme highest{};
    Extreme lowest{};

    /// Just left and just right of a place. At an end of the beam, both are the value within it.
    std::array<double, 2> sidesAt(double x) const;
    /// On the side where it is larger.
    double at(double x) const;
    Extreme greatest() const { return Extreme::larger(highest, lowest); }
    /// Where it has a peak or a trough between two breaks.
    std::vector<double> turningPoints() const;
    double cleaned(double value) const;
};

/// What equilibrium gives. None of it depends on the section.
struct Statics {
    std::vector<Reaction> reactions{};
    Diagram shear{};  ///< Positive where the forces left of the cut add up to an upward one.
    Diagram moment{};
    Diagram elasticCurve{};  ///< The deflection, upward, times the flexural rigidity EI.

    /// The span must have no fault.
    static Statics of(const Span& span);
};

}  // namespace gyradius::beam
