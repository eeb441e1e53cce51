// Saint-Venant torsion by a boundary integral equation for the warping function. The torsion constant, the shear
// centre, the warping constant and the shear areas are then boundary integrals.

#include "core/topics/torsion/warping.h"

#include "core/geometry/wide.h"

#include "core/geometry/box_tree.h"
#include <algorithm>
#include <complex>
#include <map>
#include <numeric>

namespace gyradius::torsion {
namespace {

using Part = CauchyKernel::Part;
using Complex = std::complex<double>;

/// The relative residual of the warping's solve, before it is scaled by J over the polar moment for thin walls.
constexpr double wantedResidual = 2e-8;
/// Rounding allows no less.
constexpr double finestWarpingResidual = 1e-14;
/// The relative residual of a shear function's solve, before it is scaled by J over the polar moment for thin walls.
constexpr double wantedShearError = 1e-5;
/// The limits on that residual. The shear areas are energies, and need fewer digits than J.
constexpr double finestShearResidual = 1e-12;
constexpr double coarsestShearResidual = 1e-6;
/// The search for the greatest stress ends at this range of a panel's parameter. The stress is flat at its peak.
constexpr double peakResolution = 1e-4;

template <class Value>
BoundaryValues atNodes(const Panels& panels, const Value& value) {
    BoundaryValues byPanel(panels.size());
    for (std::size_t p = 0; p < panels.size(); ++p) {
        for (std::size_t j = 0; j < order; ++j) byPanel[p][j] = value(p, j);
    }
    return byPanel;
}

BoundaryValues halfSquaresOn(const Panels& panels) {
    return atNodes(panels,
                   [&](std::size_t p, std::size_t j) { return dot(panels[p].point(j), panels[p].point(j)) / 2; });
}

/// The ordinary quadrature leaks a little between panels, in proportion to the square of the step in the warping from
/// one to the other. Both solves would have that error, so the panels where it could show get the finer quadrature.
/// Returns the greatest such step.
double markSteps(Panels& panels, const BoundaryValues& warping, double constant) {
    // The leak is about 1e-12 times that square, and is to stay below 1e-9 of J.
    const double leastStep = std::sqrt(1e3 * std::abs(constant));
    // Through the material, the warping of a body of size 1 changes by less than the distance.
    constexpr double steepest = 2;
    std::vector<Box> middles;
    for (const Panel& panel : panels) middles.push_back({panel.middle, panel.middle});
    const BoxTree tree(middles);
    double greatest = 0;
    for (std::size_t p = 0; p < panels.size(); ++p) {
        tree.forEachMeeting(middles[p].grown(3 * panels[p].speed), [&](BoxTree::Index q) {
            const double step = std::abs(warping[p][order / 2] - warping[q][order / 2]);
            if (step < leastStep || step < steepest * distance(panels[p].point(order / 2), panels[q].point(order / 2)))
                return;
            panels[p].besideStep = true;
            greatest = std::max(greatest, step);
        });
    }
    return greatest;
}

/// What the Gauss rule misses of the integral of r ln r from 0 to 1, with r that power of the parameter.
double missedOfCornerTerm(int power) {
    double missed = -0.25;
    for (std::size_t j = 0; j < order; ++j) {
        const double r = std::pow(gaussPanel().nodes[j], power);
        missed -= gaussPanel().weights[j] * power * r / gaussPanel().nodes[j] * r * std::log(r);
    }
    return missed;
}

/// What the Gauss rule misses of the integral of a density times its potential. The density jumps at a corner, and so
/// the potential has a term in r ln r, to which each edge adds its density times the cosine of its angle.
double missedAtCorners(const Panels& panels, const BoundaryValues& density) {
    static const std::array missed{missedOfCornerTerm(1), missedOfCornerTerm(2), missedOfCornerTerm(3)};
    struct Sums {
        Point sources{};
        Point targets{};
    };
    std::map<std::pair<double, double>, Sums> corners;
    for (std::size_t p = 0; p < panels.size(); ++p) {
        const Panel& panel = panels[p];
        for (const std::size_t side : {0, 1}) {
            if (panel.powerAt(side) == 0) continue;
            const std::size_t node = side == 0 ? 0 : order - 1;
            const Point step = panel.step(node);
            const Point away = step * ((side == 0 ? 1 : -1) * density[p][node] / dot(step, step));
            Sums& sums =
                corners[side == 0 ? std::pair(panel.start.x, panel.start.y) : std::pair(panel.end.x, panel.end.y)];
            sums.sources = sums.sources + away;
            sums.targets = sums.targets + away * (missed[static_cast<std::size_t>(std::abs(panel.clustering) - 1)] *
                                                  panel.length * panel.length);
        }
    }
    double sum = 0;
    for (const auto& [place, sums] : corners) sum += dot(sums.sources, sums.targets);
    return sum;
}

/// The outward normal, times the node's share of the arc length.
Point normalOf(const Panel& panel, std::size_t node) {
    return -leftOf(panel.step(node));
}

/// A particular solution of the flexure problem: a shear stress in equilibrium with the bending gradient g, whose curl
/// meets compatibility for that Poisson's ratio.
Point particularStress(Point g, double poisson, Point p) {
    const double difference = p.x * p.x - p.y * p.y;
    const double product = 2 * p.x * p.y;
    const Point swelling{g.x * difference + g.y * product, g.x * product - g.y * difference};
    return (Point{g.x * p.x * p.x, g.y * p.y * p.y} + swelling * (poisson / 2)) / (-2 * (1 + poisson));
}

}  // namespace

template <class Integrand>
double Warping::integral(const Integrand& integrand) const {
    Wide sum = 0;
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        double own = 0;
        for (std::size_t j = 0; j < order; ++j) own += integrand(p, j);
        sum += panels_[p].border->jump() * own;
    }
    return static_cast<double>(sum);
}

Warping::Warping(std::shared_ptr<const ScaledBody> body, Panels panels, const Warping* earlier)
    : body_(std::move(body)), panels_(std::move(panels)) {
    warping_ = earlier != nullptr ? interpolated(earlier->panels_, earlier->warping_, panels_)
                                  : BoundaryValues(panels_.size());
    if (earlier != nullptr) greatestStep_ = markSteps(panels_, warping_, earlier->scaled_.constant);
    solver_.emplace(kernel_.emplace(panels_));
    flux_ =
        atNodes(panels_, [&](std::size_t p, std::size_t j) { return dot(panels_[p].point(j), panels_[p].step(j)); });
    const BoundaryValues load = kernel_->jumpIntegralOf(halfSquaresOn(panels_), Part::Real);
    const double polar = body_->inertia.polar();
    // The constant is a small difference of two large numbers where the walls are thin and open, and the residual must
    // be the smaller. So a first solve shows how small it is.
    scaled_.constant = earlier != nullptr ? earlier->scaled_.constant : polar;
    for (double tolerance = infinity;;) {
        const double needed = std::max(wantedResidual * std::abs(scaled_.constant) / polar, finestWarpingResidual);
        if (!(needed < tolerance / 3)) break;
        tolerance = needed;
        residual_ = solver_->solve(load, warping_, tolerance);
        scaled_.constant = polar - integral([&](std::size_t p, std::size_t j) { return warping_[p][j] * flux_[p][j]; });
    }
}

void Warping::dropSystem() {
    solver_.reset();
    kernel_.reset();
}

void Warping::findPrandtlFunction() {
    if (!prandtl_.empty()) return;
    const std::size_t loopCount = body_->loopCount;
    prandtl_.assign(panels_.size(), {});
    if (loopCount == 1 && body_->borders.back().right == 0) return;
    const BoundaryValues ofWarping = kernel_->jumpIntegralOf(warping_, Part::Real);
    const BoundaryValues ofRadius = kernel_->jumpIntegralOf(halfSquaresOn(panels_), Part::Imaginary);
    prandtl_ =
        atNodes(panels_, [&](std::size_t p, std::size_t j) { return (ofRadius[p][j] - ofWarping[p][j]) / (2 * pi); });
    // It is zero on the outer edge, and constant round each hole, where its mean has the most digits.
    std::vector<double> sums(loopCount);
    std::vector<double> lengths(loopCount);
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        const std::size_t loop = panels_[p].border->loop;
        for (std::size_t j = 0; j < order; ++j) sums[loop] += loop > 0 ? prandtl_[p][j] * norm(panels_[p].step(j)) : 0;
        lengths[loop] += panels_[p].length;
    }
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        const Border& border = *panels_[p].border;
        if (border.right == 0) prandtl_[p].fill(sums[border.loop] / lengths[border.loop]);
    }
}

double Warping::momentOf(const BoundaryValues& values, const BoundaryValues& flux, Point g) const {
    return integral([&](std::size_t p, std::size_t j) {
        const Point at = panels_[p].point(j);
        const Point slope{g.x * at.x * at.x / 2, g.y * at.y * at.y / 2};
        return values[p][j] * dot(slope, normalOf(panels_[p], j)) - dot(slope, at) / 3 * flux[p][j];
    });
}

Point Warping::slopeFor(Point moments) const {
    const auto [ix, iy, ixy] = body_->inertia;
    return Point{ix * moments.x - ixy * moments.y, iy * moments.y - ixy * moments.x} / (ix * iy - ixy * ixy);
}

void Warping::findWarpingConstant() {
    findPrandtlFunction();
    // About Trefftz's centre, the warping has no first moments.
    const Point centre = leftOf(slopeFor({momentOf(warping_, flux_, {1, 0}), momentOf(warping_, flux_, {0, 1})}));
    scaled_.shearCentre = centre;
    const BoundaryValues warping = atNodes(
        panels_, [&](std::size_t p, std::size_t j) { return warping_[p][j] + cross(centre, panels_[p].point(j)); });
    const auto halfSquare = [&](std::size_t p, std::size_t j) {
        return dot(panels_[p].point(j) - centre, panels_[p].point(j) - centre) / 2;
    };
    const double mean = integral([&](std::size_t p, std::size_t j) {
                            const Point arm = panels_[p].point(j) - centre;
                            return (warping[p][j] * dot(arm, normalOf(panels_[p], j)) -
                                    halfSquare(p, j) * dot(arm, panels_[p].step(j))) /
                                   2;
                        }) /
                        body_->area;
    // Any constant may be taken from the imaginary part, and its mean keeps the cancellation least.
    const double level = (body_->inertia.polar() / body_->area + dot(centre, centre)) / 2;
    // φ² is half of Re f² + |f|². The first is a boundary integral, and the second the energy of a single layer.
    double sum = 0;
    double magnitude = 0;
    std::vector<BoundaryValues> densities(2, BoundaryValues(panels_.size()));
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        const Panel& panel = panels_[p];
        for (const auto& [ratio, side] : {std::pair(panel.border->left, 1.0), {panel.border->right, -1.0}}) {
            for (std::size_t j = 0; j < order && ratio > 0; ++j) {
                const Complex f =
                    std::sqrt(ratio) * Complex(warping[p][j] - mean, halfSquare(p, j) + prandtl_[p][j] / ratio - level);
                const Complex share = side * f * Complex(panel.dx[j], panel.dy[j]);
                const double term = (Complex(panel.x[j], -panel.y[j]) * f * share).imag() / 2;
                sum += term;
                magnitude += std::abs(term);
                densities[0][p][j] += share.real();
                densities[1][p][j] += share.imag();
            }
        }
    }
    const std::vector<BoundaryValues> potentials = kernel_->potentialsOf(densities);
    for (std::size_t p = 0; p < panels_.size(); ++p)
        sum -= (dotOf(potentials[0][p], densities[0][p]) + dotOf(potentials[1][p], densities[1][p])) / (2 * pi);
    for (const BoundaryValues& density : densities) sum -= missedAtCorners(panels_, density) / (2 * pi);
    scaled_.warpingConstant = sum / 2;
    scaled_.warpingNoise = tolerances::arithmeticNoise * magnitude;
    // The potential is less smooth near a corner than the warping is.
    quadratureErrors_.assign(panels_.size(), 0);
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        for (const std::size_t k : {0, 1}) {
            const double total = std::accumulate(densities[k][p].begin(), densities[k][p].end(), 0.0);
            quadratureErrors_[p] += std::abs(total) * std::sqrt(squaredTailOf(potentials[k][p], order));
        }
    }
}

Point Warping::shearAreas(double poisson) {
    const Frame toOwn = Frame{body_->frame.u / body_->size, body_->frame.v / body_->size}.inverse();
    const std::array gradients{slopeFor(toOwn.u), slopeFor(toOwn.v)};
    std::vector<BoundaryValues> fluxes;
    std::vector<BoundaryValues> loads;
    for (const Point g : gradients) {
        const BoundaryValues& flux = fluxes.emplace_back(atNodes(panels_, [&](std::size_t p, std::size_t j) {
            return -dot(particularStress(g, poisson, panels_[p].point(j)), normalOf(panels_[p], j));
        }));
        loads.push_back(
            atNodes(panels_, [&](std::size_t p, std::size_t j) { return -panels_[p].border->jump() * flux[p][j]; }));
    }
    loads = kernel_->potentialsOf(loads);
    std::array<double, 2> areas{};
    for (const std::size_t k : {0, 1}) {
        BoundaryValues values(panels_.size());
        solver_->solve(loads[k], values,
                       std::clamp(wantedShearError * scaled_.constant / body_->inertia.polar(), finestShearResidual,
                                  coarsestShearResidual));
        const double energy =
            2 * momentOf(values, fluxes[k], gradients[k]) + integral([&](std::size_t p, std::size_t j) {
                const Point stress = particularStress(gradients[k], poisson, panels_[p].point(j));
                return dot(stress, stress) * dot(panels_[p].point(j), normalOf(panels_[p], j)) / 6 -
                       values[p][j] * fluxes[k][p][j];
            });
        areas[k] = body_->size * body_->size / energy;
    }
    return {areas[0], areas[1]};
}

Warping::Sample Warping::sampleAt(std::size_t panel, double s, double ratio) const {
    const NodeValues factors = interpolationAt(s);
    const Jet jet = panels_[panel].at(s);
    const auto slopeOf = [&](const BoundaryValues& values) {
        return dotOf(factors, times(gaussPanel().derivative, values[panel]));
    };
    const double along = ratio * (slopeOf(warping_) + cross(jet.point, jet.velocity));
    const double outwards = panels_[panel].border->right == 0 ? 0 : slopeOf(prandtl_);
    const double speed = dot(jet.velocity, jet.velocity);
    return {jet.point, jet.velocity, dotOf(factors, warping_[panel]), dotOf(factors, prandtl_[panel]),
            speed > 0 && std::isfinite(speed) ? (jet.velocity * along - leftOf(jet.velocity) * outwards) / speed
                                              : Point{}};
}

Warping::Sample Warping::peak() const {
    Sample best;
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        const double ratio = std::max(panels_[p].border->left, panels_[p].border->right);
        double place = 0.5;
        double most = -1;
        for (double reach = 0.5; reach > peakResolution && (reach == 0.5 || most > 0.97 * norm(best.stress));
             reach /= 4) {
            const double middle = place;
            for (int i = -4; i <= 4; ++i) {
                // At a corner the clustered parameter has zero speed, so the derivative there is 0/0.
                const int clustering = panels_[p].clustering;
                const double s =
                    std::clamp(middle + reach * i / 4, clustering > 1 ? 0.1 : 0.0, clustering < 0 ? 0.9 : 1.0);
                const Sample sample = sampleAt(p, s, ratio);
                if (norm(sample.stress) > most) std::tie(most, place) = std::pair(norm(sample.stress), s);
                if (norm(sample.stress) > norm(best.stress)) best = sample;
            }
        }
    }
    best.at = body_->frame(best.at);
    best.stress = body_->frame.turn(best.stress);
    return best;
}

}  // namespace gyradius::torsion
