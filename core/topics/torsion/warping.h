#pragma once

#include "core/topics/torsion/neumann.h"
#include "core/topics/torsion/scaled_body.h"

namespace gyradius::torsion {

/// The Saint-Venant problem of one body, solved on one set of panels.
///
/// The warping φ is the real part of a function that is analytic in each material. Prandtl's stress function is that
/// material's ratio times the imaginary part less r²/2, and is constant along each free edge. Green's theorem turns
/// every integral over the area into one along the borders.
class Warping {
public:
    /// What the solution is at a point of a panel, on one side of it, for a twist of one radian in a unit of length.
    struct Sample {
        Point at{};
        Point step{};        ///< The rate of the point with the panel's parameter.
        double value = 0;    ///< φ
        double prandtl = 0;  ///< Prandtl's function.
        Point stress{};
    };

    /// In the body's own frame.
    struct Constants {
        double constant = 0;
        Point shearCentre{};  ///< By Trefftz's definition.
        double warpingConstant = 0;
        double warpingNoise = 0;  ///< What rounding leaves of it where it should be zero.
    };

    /// `earlier`, if there is one, has the panels that these were cut from, and gives the first guess.
    Warping(std::shared_ptr<const ScaledBody> body, Panels panels, const Warping* earlier);
    Warping(const Warping&) = delete;
    Warping& operator=(const Warping&) = delete;

    /// With the shear centre.
    void findWarpingConstant();
    /// For sampleAt() and peak().
    void findPrandtlFunction();
    /// By the strain energy, for a force along x and along y.
    Point shearAreas(double poisson);
    /// Frees the memory of the linear system, which the three above need.
    void dropSystem();

    double constant() const { return scaled_.constant * std::pow(body_->size, 4); }
    Point shearCentre() const { return body_->frame(scaled_.shearCentre); }
    double warpingConstant() const { return scaled_.warpingConstant * std::pow(body_->size, 6); }
    Sample peak() const;

    /// The rest is in the body's own frame.
    const ScaledBody& body() const { return *body_; }
    const Constants& scaled() const { return scaled_; }
    const Panels& panels() const { return panels_; }
    const BoundaryValues& values() const { return warping_; }
    /// Relative, of the linear system.
    double residual() const { return residual_; }
    /// In the warping, between panels that lie close together across a slit. Zero if none could affect J.
    double greatestStep() const { return greatestStep_; }
    /// In proportion to what the quadrature on each panel adds to the error of the warping constant.
    const std::vector<double>& quadratureErrors() const { return quadratureErrors_; }
    /// `ratio` is the relative shear modulus on the side that is sampled.
    Sample sampleAt(std::size_t panel, double s, double ratio) const;

private:
    /// The integral along the borders, each times its jump in modulus. The integrand takes a panel and a node, and
    /// includes the quadrature weight.
    template <class Integrand>
    double integral(const Integrand& integrand) const;
    /// The area integral of a harmonic function times gradient·p, from its boundary values and flux by Green's
    /// identity.
    double momentOf(const BoundaryValues& values, const BoundaryValues& flux, Point gradient) const;
    /// The slope of the plane that has these first moments over the area.
    Point slopeFor(Point moments) const;

    std::shared_ptr<const ScaledBody> body_;
    Panels panels_;
    std::optional<CauchyKernel> kernel_;
    std::optional<NeumannSolver> solver_;
    BoundaryValues warping_;
    BoundaryValues flux_;
    BoundaryValues prandtl_;
    Constants scaled_;
    std::vector<double> quadratureErrors_;
    double residual_ = 0;
    double greatestStep_ = 0;
};

}  // namespace gyradius::torsion
