// Adaptive refinement, checked by a second solve. The decay of each panel's Legendre coefficients says where to cut. It
// cannot see what the panels miss, so it is not trusted with the error: that is the change in the results when every
// panel is halved. Halving divides the error at a singularity r^λ by 4^λ. That is two at the tip of a crack and far
// more elsewhere, so the change is at least the error of the finer solution, which is the one that is kept.

#include "core/topics/torsion/refinement.h"

#include "core/support/progress.h"
#include "core/topics/torsion/mesh.h"

#include <algorithm>
#include <numeric>

namespace gyradius::torsion {
namespace {

// Lengths here are relative to the body's size, and J is the torsion constant.

/// What the Legendre coefficients may show before the second solve is tried, relative to J.
constexpr double wantedError = 1e-7;
/// The error at which refinement stops. It is beyond the figures shown.
constexpr double acceptedError = 8e-7;
/// Likewise relative to the greatest stress. That is a derivative, and so converges more slowly.
constexpr double wantedStressError = 1e-4;
/// A shorter panel is not cut for the stress, which at a re-entrant corner would never converge.
constexpr double shortestStressPanel = 1e-4;
/// On the change between the two solves.
constexpr double safetyFactor = 2;
/// From the squares of the neglected Legendre coefficients to the error in J.
constexpr double tailFactor = 30;
/// Relative to J²/A. The error of a smaller warping constant is measured against this, for it is nearly all rounding.
constexpr double negligibleWarping = 1e-5;
/// With so much rounding in J, a second solve would show nothing.
constexpr double hopelessRounding = 1e-3;
/// Of the coarser solve. It bounds the time and the memory.
constexpr std::size_t mostPanels = 8000;
/// After these the result stands, with the error that it has.
constexpr int mostPasses = 14;
constexpr int mostChecks = 5;

double sumOf(const std::vector<double>& shares) {
    return std::accumulate(shares.begin(), shares.end(), 0.0);
}

/// Each panel's likely share of the relative error in J.
std::vector<double> tailErrorsOf(const Warping& warping) {
    std::vector<double> errors;
    for (std::size_t p = 0; p < warping.panels().size(); ++p)
        errors.push_back(tailFactor * std::abs(warping.panels()[p].border->jump() / warping.scaled().constant) *
                         squaredTailOf(warping.values()[p], 2));
    return errors;
}

/// Each coarse panel's share of the energy of the difference, relative to J. Errors of opposite signs can cancel in J,
/// but not here. The straight part of the difference is left out, for it comes from other panels.
std::vector<double> differenceEnergies(const Warping& coarse, const Warping& fine) {
    const BoundaryValues before = interpolated(coarse.panels(), coarse.values(), fine.panels());
    std::vector<double> energies(coarse.panels().size());
    for (std::size_t f = 0, c = 0; f < before.size(); ++f) {
        NodeValues difference;
        std::ranges::transform(fine.values()[f], before[f], difference.begin(), std::minus{});
        const NodeValues terms = times(gaussPanel().toLegendre, difference);
        const Panel& panel = fine.panels()[f];
        for (std::size_t k = 2; k < order; ++k)
            energies[c] += terms[k] * terms[k] * std::abs(panel.border->jump() / fine.scaled().constant);
        if (panel.to == coarse.panels()[c].to) ++c;
    }
    return energies;
}

/// Halves the panels on which the greatest stress may lie, unless it has converged there.
void refineForStress(Mesh& mesh, const Warping& warping) {
    const Panels& panels = warping.panels();
    std::vector<double> stresses;
    for (std::size_t p = 0; p < panels.size(); ++p) {
        const double ratio = std::max(panels[p].border->left, panels[p].border->right);
        const NodeValues slopes = times(gaussPanel().derivative, warping.values()[p]);
        double& most = stresses.emplace_back();
        for (std::size_t j = 0; j < order; ++j) {
            const Point step = panels[p].step(j);
            const double along = slopes[j] * gaussPanel().weights[j] + cross(panels[p].point(j), step);
            most = std::max(most, ratio * std::abs(along) / norm(step));
        }
    }
    const double greatest = std::ranges::max(stresses);
    for (std::size_t p = 0; p < panels.size(); ++p) {
        // The slope of a Legendre polynomial reaches n (n + 1) over the panel's length.
        const double error = panels[p].border->left * order * (order + 1) *
                             std::sqrt(squaredTailOf(warping.values()[p], 2)) / panels[p].length;
        if (stresses[p] + error > 0.9 * greatest && error > wantedStressError * greatest &&
            panels[p].length > shortestStressPanel)
            mesh.halve(panels[p]);
    }
}

/// Cuts the worst panels, until the rest leave a third of the error that is wanted.
void refineWorst(Mesh& mesh, const Panels& panels, std::vector<double> errors) {
    for (std::size_t p = 0; p < panels.size(); ++p) errors[p] = panels[p].length > shortestPanel ? errors[p] : 0;
    if (!(sumOf(errors) > wantedError)) return;
    std::vector<double> sorted = errors;
    std::ranges::sort(sorted);
    std::size_t kept = 0;
    for (double sum = 0; kept < sorted.size() && (sum += sorted[kept]) <= wantedError / 3;) ++kept;
    const std::size_t room = (mostPanels - std::min(mostPanels, sorted.size())) / 4;
    kept = std::max(kept, sorted.size() - std::min(sorted.size(), room));
    const double worstKept = kept == 0 ? 0 : sorted[kept - 1];
    const double aim = wantedError / 3 / static_cast<double>(sorted.size() - kept + 1);
    for (std::size_t p = 0; p < panels.size(); ++p) {
        if (errors[p] > worstKept) mesh.refine(panels[p], errors[p] / aim);
    }
}

/// The relative error in J that no panels would lessen.
double roundingOf(const Warping& warping) {
    const Panels& panels = warping.panels();
    // Across a slit of width g, rounding acts as a leak of about ε/g times the step in the warping there.
    double leaks = 0;
    for (std::size_t p = 0; p < panels.size(); ++p) {
        const Panel& panel = panels[p];
        if (panel.facing == nullptr) continue;
        const auto other = std::ranges::lower_bound(panels, std::pair(panel.facing, panel.facingAt), {},
                                                    [](const Panel& each) { return std::pair(each.border, each.to); });
        const double s = other->parameterAt((panel.facingAt - other->from) / (other->to - other->from));
        const double step =
            dotOf(interpolationAt(0.5), warping.values()[p]) -
            dotOf(interpolationAt(s), warping.values()[static_cast<std::size_t>(other - panels.begin())]);
        leaks += std::pow(panel.border->left * step * step * epsilon * panel.slitRatio / panel.length, 2);
    }
    // J is a small difference of two large numbers where the walls are thin.
    const ScaledBody& body = warping.body();
    const double noise = warping.residual() + tolerances::formulaNoise + epsilon / body.thickness;
    // Across a wide slit, the multipole expansions leak as much as this many roundings.
    constexpr double expansionRoundings = 16;
    const double wideLeak = expansionRoundings * epsilon * std::pow(warping.greatestStep(), 2);
    return (noise * body.inertia.polar() + std::sqrt(leaks) + wideLeak) / std::abs(warping.scaled().constant);
}

/// The relative errors of the finer of two solutions.
struct Comparison {
    double constant = 0;
    double warping = 0;
    double centre = 0;    ///< Relative to the size.
    double rounding = 0;  ///< In J. No panels would lessen it.
    double warpingScale = 0;

    double worst() const { return std::max({constant, warping, centre}) + rounding; }
};

Comparison compared(const Warping& coarse, const Warping& fine, double energy, double margin, Wanted wanted) {
    const Warping::Constants& a = coarse.scaled();
    const Warping::Constants& b = fine.scaled();
    const ScaledBody& body = fine.body();
    Comparison found{.constant = margin * std::abs(a.constant / b.constant - 1) + energy, .rounding = roundingOf(fine)};
    if (!wanted.warping) return found;
    found.warpingScale = std::max(b.warpingConstant, negligibleWarping * b.constant * b.constant / body.area);
    found.warping = (margin * std::abs(a.warpingConstant - b.warpingConstant) + b.warpingNoise) / found.warpingScale;
    found.centre = margin * distance(a.shearCentre, b.shearCentre);
    return found;
}

/// Shares the error that the second solve has shown among the coarse panels.
std::vector<double> sharesOf(const Comparison& found, const Warping& coarse, std::vector<double> shares) {
    const std::vector<double> tails = tailErrorsOf(coarse);
    for (std::size_t p = 0; p < shares.size(); ++p) shares[p] += tails[p];
    const double ofWarping = std::max(found.warping - found.constant, 0.0);
    const std::vector<double>& quadrature = coarse.quadratureErrors();
    const double inQuadrature = quadrature.empty() ? 0 : sumOf(quadrature);
    const double inAll = sumOf(shares);
    for (std::size_t p = 0; p < shares.size(); ++p)
        shares[p] =
            shares[p] / inAll * found.worst() + (inQuadrature > 0 ? quadrature[p] / inQuadrature * ofWarping : 0);
    return shares;
}

}  // namespace

std::optional<Solution> solutionOf(const Body& body, Wanted wanted) {
    const auto scaled = std::make_shared<const ScaledBody>(ScaledBody::of(body));
    Mesh mesh(scaled->borders);
    Panels panels = mesh.panels();
    if (panels.size() > mostPanels) return std::nullopt;
    std::unique_ptr<Warping> coarse;
    const auto solveIfCut = [&] {
        if (coarse) panels = mesh.panels();
        if (coarse && (panels.size() == coarse->panels().size() || panels.size() > mostPanels)) return false;
        if (coarse) coarse->dropSystem();
        coarse = std::make_unique<Warping>(scaled, std::move(panels), coarse.get());
        return true;
    };
    for (int pass = 1; solveIfCut() && pass < mostPasses; ++pass) {
        if (!(roundingOf(*coarse) < hopelessRounding)) return Solution{.error = infinity};
        reportProgress(0.5 - 0.5 / (pass + 1));
        refineWorst(mesh, coarse->panels(), tailErrorsOf(*coarse));
        if (wanted.stress) refineForStress(mesh, *coarse);
    }
    // What is left after one halving is the sum of the changes that all further ones would make.
    const double margin = safetyFactor / (std::pow(4, body.leastPower) - 1);
    Solution best;
    for (int check = 1; check <= mostChecks; ++check) {
        reportProgress(1 - 0.5 / check);
        if (wanted.warping) coarse->findWarpingConstant();
        Mesh halved = mesh;
        for (const Panel& panel : coarse->panels()) halved.halve(panel);
        auto fine = std::make_unique<Warping>(scaled, halved.panels(), coarse.get());
        if (wanted.warping) fine->findWarpingConstant();
        if (wanted.samples) fine->findPrandtlFunction();
        fine->dropSystem();
        std::vector<double> energies = differenceEnergies(*coarse, *fine);
        const Comparison found = compared(*coarse, *fine, sumOf(energies), margin, wanted);
        const double error = found.worst();
        // Where cutting no longer helps, the error is noise, and one comparison may have been lucky.
        if (best.warping && !(error < best.error)) {
            best.error = std::max(best.error, std::abs(best.warping->constant() / fine->constant() - 1));
            break;
        }
        best = {std::move(fine), error, error * found.warpingScale * std::pow(scaled->size, 6),
                (found.centre + error / 10) * scaled->size};
        if (!(error > std::max(acceptedError, 2 * found.rounding)) || check == mostChecks) break;
        refineWorst(mesh, coarse->panels(), sharesOf(found, *coarse, std::move(energies)));
        if (!solveIfCut()) break;
    }
    // These need fewer figures, and the coarser panels give them.
    if (wanted.warping) best.shearAreas = coarse->shearAreas(wanted.poisson);
    return best;
}

}  // namespace gyradius::torsion
