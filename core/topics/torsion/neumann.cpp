// Restarted GMRES, with modified Gram-Schmidt and Givens rotations. Thin walls make the system ill-conditioned, so it
// is preconditioned on the right by an LU factorisation for the lowest Legendre terms of each panel. A rank-one term
// removes the constant null space of the Neumann problem.

#include "core/topics/torsion/neumann.h"

#include <Eigen/LU>
#include <algorithm>

namespace gyradius::torsion {
namespace {

using Column = Eigen::VectorXd;

/// In one cycle of GMRES. Each keeps another basis vector, so a slow solve restarts with a better preconditioner.
constexpr Eigen::Index mostIterations = 80;
/// The size to which the preconditioner may grow. Its dense LU factorisation costs the cube of that.
constexpr std::size_t mostDirectUnknowns = 3000;
/// After these, the residual that is left goes into the error estimate.
constexpr int mostRestarts = 4;
/// The residual is relative to the load's norm, or to this if it is larger. The body is scaled to about 1 across, and a
/// round shaft has no load at all.
constexpr double leastLoadNorm = 1e-3;

Column columnOf(const BoundaryValues& byPanel) {
    Column column(byPanel.size() * order);
    for (std::size_t p = 0; p < byPanel.size(); ++p) std::ranges::copy(byPanel[p], column.data() + p * order);
    return column;
}

BoundaryValues byPanelOf(const Column& column) {
    BoundaryValues byPanel(static_cast<std::size_t>(column.size()) / order);
    for (std::size_t p = 0; p < byPanel.size(); ++p) std::copy_n(column.data() + p * order, order, byPanel[p].begin());
    return byPanel;
}

}  // namespace

struct NeumannSolver::Work {
    const CauchyKernel& kernel;
    Column scales{};          ///< Row scaling, which brings the diagonal near 1.
    Column mean{};            ///< Any constant may be added to a solution. Adding the mean to each equation picks one.
    std::size_t degrees = 0;  ///< The Legendre terms of each panel that the preconditioner solves for.
    Eigen::PartialPivLU<Eigen::MatrixXd> coarseLu{};

    Column applied(const Column& values) const {
        const Column integral = columnOf(kernel.jumpIntegralOf(byPanelOf(values), CauchyKernel::Part::Imaginary));
        return (mean.dot(values) - scales.array() * integral.array()).matrix();
    }

    void factorise(std::size_t count) {
        degrees = count;
        const GaussPanel& rule = gaussPanel();
        const Panels& panels = kernel.panels();
        const BoundaryValues means = byPanelOf(mean);
        NodeMatrix modes;
        for (std::size_t k = 0; k < order; ++k) {
            for (std::size_t j = 0; j < order; ++j) modes[k][j] = rule.fromLegendre[j][k];
        }
        Eigen::MatrixXd matrix(panels.size() * degrees, panels.size() * degrees);
        inParallel(panels.size(), 2 * std::pow(static_cast<double>(mean.size()), 2), [&](std::size_t t) {
            const double scale = scales[static_cast<Eigen::Index>(t * order)];
            const NodeValues& own = kernel.selfTerms(CauchyKernel::Part::Imaginary)[t];
            kernel.forEachBlock(t, [&](std::size_t s, const NodeMatrix& block) {
                for (std::size_t k = 0; k < degrees; ++k) {
                    NodeValues image = times(block, modes[k]);
                    const double shift = dotOf(means[s], modes[k]);
                    for (std::size_t i = 0; i < order; ++i)
                        image[i] =
                            shift + scale * ((s == t ? own[i] * modes[k][i] : 0) - panels[s].border->jump() * image[i]);
                    for (std::size_t m = 0; m < degrees; ++m)
                        matrix(static_cast<Eigen::Index>(t * degrees + m), static_cast<Eigen::Index>(s * degrees + k)) =
                            dotOf(rule.toLegendre[m], image);
                }
            });
        });
        coarseLu.compute(matrix);
    }

    Column preconditioned(const Column& residual) const {
        const GaussPanel& rule = gaussPanel();
        BoundaryValues byPanel = byPanelOf(residual);
        Column low(byPanel.size() * degrees);
        for (std::size_t i = 0; i < byPanel.size() * degrees; ++i)
            low[static_cast<Eigen::Index>(i)] = dotOf(rule.toLegendre[i % degrees], byPanel[i / degrees]);
        const Column change = coarseLu.solve(low) - low;
        for (std::size_t i = 0; i < byPanel.size() * degrees; ++i) {
            for (std::size_t j = 0; j < order; ++j)
                byPanel[i / degrees][j] += change[static_cast<Eigen::Index>(i)] * rule.fromLegendre[j][i % degrees];
        }
        return columnOf(byPanel);
    }

    /// One cycle of GMRES. Returns the norm of the residual that is left.
    double gmresCycle(const Column& load, Column& solution, double wanted) const {
        std::vector<Column> basis{load - applied(solution)};
        std::vector<double> rotatedResidual{basis[0].norm()};
        std::vector<std::vector<double>> upper;
        std::vector<Point> rotations;
        for (double length = rotatedResidual[0];
             std::abs(rotatedResidual.back()) > wanted && std::ssize(upper) < mostIterations && length > 0;) {
            basis.back() /= length;
            Column next = applied(preconditioned(basis.back()));
            std::vector<double>& column = upper.emplace_back();
            for (const Column& earlier : basis) next -= column.emplace_back(earlier.dot(next)) * earlier;
            length = next.norm();
            basis.push_back(std::move(next));
            for (std::size_t i = 0; i < rotations.size(); ++i) {
                const Point pair{column[i], column[i + 1]};
                column[i] = dot(rotations[i], pair);
                column[i + 1] = cross(rotations[i], pair);
            }
            const Point givens = rotations.emplace_back(normalised({column.back(), length}));
            column.back() = std::hypot(column.back(), length);
            rotatedResidual.push_back(-givens.y * rotatedResidual.back());
            rotatedResidual[rotatedResidual.size() - 2] *= givens.x;
        }
        Column step = Column::Zero(solution.size());
        for (std::size_t k = upper.size(); k-- > 0;) {
            const double share = rotatedResidual[k] / upper[k][k];
            for (std::size_t i = 0; i < k; ++i) rotatedResidual[i] -= share * upper[k][i];
            step += share * basis[k];
        }
        solution += preconditioned(step);
        return std::abs(rotatedResidual.back());
    }
};

NeumannSolver::NeumannSolver(const CauchyKernel& kernel) : work_(std::make_unique<Work>(Work{kernel})) {
    const Panels& panels = kernel.panels();
    BoundaryValues scales(panels.size());
    BoundaryValues lengths(panels.size());
    for (std::size_t p = 0; p < panels.size(); ++p) {
        scales[p].fill(1 / (pi * (panels[p].border->left + panels[p].border->right)));
        for (std::size_t j = 0; j < order; ++j) lengths[p][j] = norm(panels[p].step(j));
    }
    work_->scales = columnOf(scales);
    work_->mean = columnOf(lengths) / columnOf(lengths).sum();
    work_->factorise(std::clamp<std::size_t>(100 / panels.size(), panels.size() < 250 ? 2 : 1, order));
}

NeumannSolver::~NeumannSolver() = default;

double NeumannSolver::solve(const BoundaryValues& load, BoundaryValues& solution, double tolerance) {
    const Column scaled = work_->scales.cwiseProduct(columnOf(load));
    const double size = std::max(scaled.norm(), leastLoadNorm);
    Column values = columnOf(solution);
    double residualNorm = work_->gmresCycle(scaled, values, tolerance * size);
    for (int cycle = 0; cycle < mostRestarts && residualNorm > tolerance * size; ++cycle) {
        const std::size_t more = std::min({2 * work_->degrees, order, mostDirectUnknowns / load.size()});
        if (more > work_->degrees) work_->factorise(more);
        residualNorm = work_->gmresCycle(scaled, values, tolerance * size);
    }
    solution = byPanelOf(values);
    return residualNorm / size;
}

}  // namespace gyradius::torsion
