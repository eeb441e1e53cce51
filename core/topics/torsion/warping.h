#pragma once

#include "core/area/inertia.h"
#include "core/topics/torsion/neumann.h"

namespace gyradius::torsion {

/// The Saint-Venant problem of one body, solved on its outline.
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

    /// Refines the panels until the estimated error is small enough, or there are too many. With `forStress`, the
    /// greatest stress must converge too.
    Warping(const Body& body, bool forStress);
    Warping(const Warping&) = delete;
    Warping& operator=(const Warping&) = delete;

    double constant() const { return constant_ * std::pow(size_, 4); }
    /// Relative, in the constant and the warping constant. At 1, the outline was too intricate to start on.
    double error() const { return error_; }
    Point shearCentre() const { return frame_(pole()); }
    double warpingConstant() const { return warpingConstant_ * std::pow(size_, 6); }
    /// By the strain energy, for a force along x and along y.
    Point shearAreas(double poisson);
    Sample peak() const;

    /// The rest is in the body's own frame: from its centroid, along its principal axes, and over its size.
    const Frame& frame() const { return frame_; }
    const Panels& panels() const { return panels_; }
    /// `ratio` is the relative shear modulus on the side that is sampled.
    Sample sampleAt(std::size_t panel, double s, double ratio) const;

private:
    void solve(double tolerance);
    void findPrandtlFunction(std::size_t loopCount);
    /// Adds each panel's share of the warping constant's error to `errors`.
    void findWarpingConstant(std::vector<double>& errors);
    /// Cuts the panels that have the largest shares of the error. Returns whether it cut any.
    bool refine(const std::vector<double>& errors, bool forStress);
    std::vector<double> stressErrors() const;
    /// The integral along the borders, each times its jump in modulus. The integrand takes a panel and a node, and
    /// includes the quadrature weight.
    template <class Integrand>
    double integral(const Integrand& integrand) const;
    /// The area integral of a harmonic function times gradient·p, from its boundary values and flux by Green's
    /// identity.
    double momentOf(const BoundaryValues& values, const BoundaryValues& flux, Point gradient) const;
    /// The slope of the plane that has these first moments over the area.
    Point slopeFor(Point moments) const;
    /// The shear centre by Trefftz's definition, in the body's frame.
    Point pole() const;

    Frame frame_;
    double size_ = 1;
    double area_ = 0;
    Inertia inertia_;
    std::vector<Border> borders_;
    Panels panels_;
    std::optional<CauchyKernel> kernel_;
    std::optional<NeumannSolver> solver_;
    BoundaryValues warping_;
    BoundaryValues flux_;
    BoundaryValues prandtl_;
    double constant_ = 0;
    double warpingConstant_ = 0;
    double residual_ = 0;
    double error_ = 1;
};

}  // namespace gyradius::torsion
