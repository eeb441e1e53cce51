// Saint-Venant torsion by a boundary integral equation, with adaptive refinement. Each pass solves for the warping
// function, estimates each panel's error from the decay of its Legendre coefficients, and cuts the worst panels. The
// torsion constant, the shear centre, the warping constant and the shear areas are then boundary integrals.

#include "core/topics/torsion/warping.h"

#include "core/geometry/integrals.h"

#include <algorithm>
#include <complex>
#include <numeric>

namespace gyradius::torsion {
namespace {

using Part = CauchyKernel::Part;
using Complex = std::complex<double>;

/// A shorter panel is not cut for the stress, which at a re-entrant corner would never converge.
constexpr double shortestStressPanel = 1e-4;
/// The limits on the relative residual that is asked of the warping's solve. Rounding allows no less than the first,
/// and the error estimate must not mistake the second for a lack of panels.
constexpr double finestWarpingResidual = 1e-14;
constexpr double coarsestWarpingResidual = 1e-8;
/// The relative residual of a shear function's solve, before it is scaled by J over the polar moment for thin walls.
constexpr double wantedShearError = 1e-5;
/// The limits on that residual. The shear areas are energies, and need fewer digits than J.
constexpr double finestShearResidual = 1e-12;
constexpr double coarsestShearResidual = 1e-6;
/// The search for the greatest stress ends at this range of a panel's parameter. The stress is flat at its peak.
constexpr double peakResolution = 1e-4;

// Lengths here are relative to the body's size, and J is the torsion constant.

/// The error at which refinement stops, relative to J and to the warping constant. It is beyond the figures shown.
constexpr double wantedError = 1e-7;
/// Likewise relative to the greatest stress. That is a derivative, and so converges more slowly.
constexpr double wantedStressError = 3e-5;
/// The error that a corner panel adds to the warping constant, relative to the square of the panel's total density.
constexpr double cornerFactor = 2e-8;
/// It bounds the time, which grows with the square of the number of panels.
constexpr std::size_t mostPanels = 2400;
/// Of solving and refining. After these, the result stands with the error that it has.
constexpr int mostPasses = 16;
/// A shorter panel is not cut. Its first node is then still many roundings from the corner.
constexpr double shortestPanel = 4e-6;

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

/// Estimates the truncation error: the squares of the next two Legendre coefficients, from the decay of the last four.
double squaredTailOf(const NodeValues& values) {
    const NodeValues c = times(gaussPanel().toLegendre, values);
    const double last = c[order - 1] * c[order - 1] + c[order - 2] * c[order - 2];
    const double before = c[order - 3] * c[order - 3] + c[order - 4] * c[order - 4];
    return last < before ? last * last / before : last;
}

/// From the squares of the neglected coefficients to the error in the constant, with a margin. It is calibrated on
/// sections with closed forms. It is larger at a crack or a joint, where the coefficients decay more slowly than they
/// seem to, and across a narrow slit, where the equation is ill-conditioned.
double errorFactorOf(const Panel& panel, const Panels& panels) {
    const bool severe = std::abs(panel.clustering) == 3 && panel.powerAt(0) + panel.powerAt(1) < 0.65;
    return (severe ? 3000 : 30) * (1 + std::pow(std::min(slitRatioOf(panel, panels), 300.0), 2));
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

Warping::Warping(const Body& body, bool forStress) {
    Moments moments;
    double plainArea = 0;
    double perimeter = 0;
    const Point base = body.borders[0].curve.start;
    for (const Border& border : body.borders) {
        const Moments share = momentsOf(transformed({border.curve}, Frame::shift(-base)));
        moments += share * border.jump();
        plainArea += border.right == 0 ? static_cast<double>(share.area) : 0;
        perimeter += lengthOf(border.curve);
    }
    size_ = boundsOf(body.loops[0]).size();
    area_ = static_cast<double>(moments.area) / size_ / size_;
    // Along other axes, the fields of a slender section are small differences of large terms.
    const Point heading = direction(Principal::of(Inertia::of(moments.central()), tolerances::roundingNoise).angle);
    frame_ = {heading * size_, leftOf(heading) * size_, base + moments.centroid()};
    const Frame turn = Frame{frame_.u, frame_.v}.inverse();
    Moments own;
    for (const Border& border : body.borders) {
        Curve& curve = borders_.emplace_back(border).curve;
        curve = transformed(transformed({curve}, Frame::shift(-frame_.origin)), turn)[0];
        own += momentsOf(curve) * border.jump();
    }
    inertia_ = Inertia::of(own);
    const double thickness = 2 * plainArea / perimeter / size_;
    panels_ = firstPanels(borders_, thickness);
    if (panels_.size() > mostPanels) panels_ = firstPanels(borders_, 1);
    if (panels_.size() > mostPanels) return;
    warping_.resize(panels_.size());
    constant_ = std::min(area_ * thickness * thickness / 3, inertia_.polar());
    // The constant is a small difference of two large numbers where the walls are thin.
    for (int pass = 1;; ++pass) {
        solve(std::clamp(0.1 * wantedError * constant_ / inertia_.polar(), finestWarpingResidual,
                         coarsestWarpingResidual));
        const double floor =
            (residual_ + tolerances::formulaNoise + epsilon / thickness) * inertia_.polar() / std::abs(constant_);
        std::vector<double> errors;
        for (std::size_t p = 0; p < panels_.size(); ++p)
            errors.push_back(errorFactorOf(panels_[p], panels_) * std::abs(panels_[p].border->jump() / constant_) *
                             squaredTailOf(warping_[p]));
        const bool last = pass == mostPasses;
        if (!last && refine(errors, forStress)) continue;
        findPrandtlFunction(body.loops.size());
        findWarpingConstant(errors);
        error_ = std::accumulate(errors.begin(), errors.end(), floor);
        if (last || error_ - floor < 3 * wantedError || !refine(errors, false)) break;
    }
}

void Warping::findPrandtlFunction(std::size_t loopCount) {
    prandtl_.assign(panels_.size(), {});
    if (loopCount == 1 && borders_.back().right == 0) return;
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

template <class Integrand>
double Warping::integral(const Integrand& integrand) const {
    double sum = 0;
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        double own = 0;
        for (std::size_t j = 0; j < order; ++j) own += integrand(p, j);
        sum += panels_[p].border->jump() * own;
    }
    return sum;
}

void Warping::solve(double tolerance) {
    solver_.reset();
    kernel_.emplace(panels_);
    solver_.emplace(*kernel_);
    flux_ =
        atNodes(panels_, [&](std::size_t p, std::size_t j) { return dot(panels_[p].point(j), panels_[p].step(j)); });
    residual_ = solver_->solve(kernel_->jumpIntegralOf(halfSquaresOn(panels_), Part::Real), warping_, tolerance);
    constant_ = inertia_.polar() - integral([&](std::size_t p, std::size_t j) { return warping_[p][j] * flux_[p][j]; });
}

std::vector<double> Warping::stressErrors() const {
    std::vector<double> stresses;
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        const double ratio = std::max(panels_[p].border->left, panels_[p].border->right);
        const NodeValues slopes = times(gaussPanel().derivative, warping_[p]);
        double& most = stresses.emplace_back();
        for (std::size_t j = 0; j < order; ++j)
            most = std::max(
                most,
                ratio * std::abs(slopes[j] * gaussPanel().weights[j] + cross(panels_[p].point(j), panels_[p].step(j))) /
                    norm(panels_[p].step(j)));
    }
    const double greatest = std::ranges::max(stresses);
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        // The slope of a Legendre polynomial reaches n (n + 1) over the panel's length.
        const double error =
            panels_[p].border->left * order * (order + 1) * std::sqrt(squaredTailOf(warping_[p])) / panels_[p].length;
        stresses[p] =
            stresses[p] + error > 0.9 * greatest && panels_[p].length > shortestStressPanel ? error / greatest : 0;
    }
    return stresses;
}

bool Warping::refine(const std::vector<double>& errors, bool forStress) {
    // The worst panels are cut, until the rest leave a third of the error that is wanted.
    std::vector<double> sorted;
    for (std::size_t p = 0; p < errors.size(); ++p) sorted.push_back(panels_[p].length < shortestPanel ? 0 : errors[p]);
    std::ranges::sort(sorted);
    std::size_t kept = std::accumulate(sorted.begin(), sorted.end(), 0.0) <= wantedError ? sorted.size() : 0;
    for (double sum = 0; kept < sorted.size() && (sum += sorted[kept]) <= wantedError / 3;) ++kept;
    kept =
        std::max(kept, sorted.size() - std::min(sorted.size(), (mostPanels - std::min(mostPanels, sorted.size())) / 4));
    const double worstKept = kept == 0 ? 0 : sorted[kept - 1];
    const double aim = wantedError / 3 / static_cast<double>(sorted.size() - kept + 1);
    const std::vector<double> ofStress =
        forStress && panels_.size() < mostPanels / 2 ? stressErrors() : std::vector<double>(errors.size());
    Panels next;
    BoundaryValues guess;
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        const Panel& panel = panels_[p];
        const bool cut = (errors[p] > worstKept || ofStress[p] > wantedStressError) && panel.length >= shortestPanel &&
                         next.size() + panels_.size() - p < mostPanels;
        const std::vector<double> cuts = cut ? cutsFor(panel, std::max(errors[p] / aim, 2.0)) : std::vector{0.0, 1.0};
        const auto along = [&](double s) { return s == 1 ? panel.to : panel.from + s * (panel.to - panel.from); };
        for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
            next.push_back(cut ? Panel::on(*panel.border, along(cuts[i]), along(cuts[i + 1])) : panel);
            NodeValues& nodeValues = guess.emplace_back(warping_[p]);
            for (std::size_t j = 0; j < order && cut; ++j)
                nodeValues[j] =
                    dotOf(interpolationAt(panel.parameterAt(cuts[i] + next.back().shareAt(gaussPanel().nodes[j]) *
                                                                          (cuts[i + 1] - cuts[i]))),
                          warping_[p]);
        }
    }
    if (next.size() == panels_.size()) return false;
    panels_ = std::move(next);
    warping_ = std::move(guess);
    return true;
}

double Warping::momentOf(const BoundaryValues& values, const BoundaryValues& flux, Point g) const {
    return integral([&](std::size_t p, std::size_t j) {
        const Point at = panels_[p].point(j);
        const Point slope{g.x * at.x * at.x / 2, g.y * at.y * at.y / 2};
        return values[p][j] * dot(slope, normalOf(panels_[p], j)) - dot(slope, at) / 3 * flux[p][j];
    });
}

Point Warping::slopeFor(Point moments) const {
    const auto [ix, iy, ixy] = inertia_;
    return Point{ix * moments.x - ixy * moments.y, iy * moments.y - ixy * moments.x} / (ix * iy - ixy * ixy);
}

Point Warping::pole() const {
    // About Trefftz's centre, the warping has no first moments.
    return leftOf(slopeFor({momentOf(warping_, flux_, {1, 0}), momentOf(warping_, flux_, {0, 1})}));
}

void Warping::findWarpingConstant(std::vector<double>& errors) {
    const Point centre = pole();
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
                        area_;
    // Any constant may be taken from the imaginary part, and its mean keeps the cancellation least.
    const double level = (inertia_.polar() / area_ + dot(centre, centre)) / 2;
    // φ² is half of Re f² + |f|². The first is a boundary integral, and the second the energy of a single layer.
    double sum = 0;
    std::vector<BoundaryValues> densities(2, BoundaryValues(panels_.size()));
    for (std::size_t p = 0; p < panels_.size(); ++p) {
        const Panel& panel = panels_[p];
        for (const auto& [ratio, side] : {std::pair(panel.border->left, 1.0), {panel.border->right, -1.0}}) {
            for (std::size_t j = 0; j < order && ratio > 0; ++j) {
                const Complex f =
                    std::sqrt(ratio) * Complex(warping[p][j] - mean, halfSquare(p, j) + prandtl_[p][j] / ratio - level);
                const Complex share = side * f * Complex(panel.dx[j], panel.dy[j]);
                sum += (Complex(panel.x[j], -panel.y[j]) * f * share).imag() / 2;
                densities[0][p][j] += share.real();
                densities[1][p][j] += share.imag();
            }
        }
    }
    const std::vector<BoundaryValues> potentials = kernel_->potentialsOf(densities);
    for (std::size_t p = 0; p < panels_.size(); ++p)
        sum -= (dotOf(potentials[0][p], densities[0][p]) + dotOf(potentials[1][p], densities[1][p])) / (2 * pi);
    // A round shaft does not warp.
    warpingConstant_ = sum < tolerances::roundingNoise * std::pow(inertia_.polar(), 2) / area_ ? 0 : sum / 2;
    // The potential is not smooth at a corner.
    for (std::size_t p = 0; p < panels_.size() && warpingConstant_ > 0; ++p) {
        const auto total = [&](std::size_t k) {
            return std::accumulate(densities[k][p].begin(), densities[k][p].end(), 0.0);
        };
        if (std::abs(panels_[p].clustering) == 2)
            errors[p] += cornerFactor * (total(0) * total(0) + total(1) * total(1)) / warpingConstant_;
    }
}

Point Warping::shearAreas(double poisson) {
    const Frame toOwn = Frame{frame_.u / size_, frame_.v / size_}.inverse();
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
        solver_->solve(
            loads[k], values,
            std::clamp(wantedShearError * constant_ / inertia_.polar(), finestShearResidual, coarsestShearResidual));
        const double energy =
            2 * momentOf(values, fluxes[k], gradients[k]) + integral([&](std::size_t p, std::size_t j) {
                const Point stress = particularStress(gradients[k], poisson, panels_[p].point(j));
                return dot(stress, stress) * dot(panels_[p].point(j), normalOf(panels_[p], j)) / 6 -
                       values[p][j] * fluxes[k][p][j];
            });
        areas[k] = size_ * size_ / energy;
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
    best.at = frame()(best.at);
    best.stress = frame_.turn(best.stress);
    return best;
}

}  // namespace gyradius::torsion
