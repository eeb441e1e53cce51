// Restarted GMRES, with modified Gram-Schmidt and Givens rotations. Thin walls and slits make the system
// ill-conditioned, so it is preconditioned by a direct solve for the lowest Legendre terms of each panel. That is
// applied on the left, so that the residual is about as large as the solution's error. A rank-one term removes the
// constant null space of the Neumann problem.

#include "core/topics/torsion/neumann.h"

#include "core/topics/torsion/skeleton.h"

#include <Eigen/Core>
#include <algorithm>

namespace gyradius::torsion {
namespace {

using Column = Eigen::VectorXd;

/// In one cycle of GMRES. Each keeps another basis vector.
constexpr Eigen::Index mostIterations = 60;
/// After these, the residual that is left goes into the error.
constexpr int mostRestarts = 2;
/// The first guess comes from another mesh. The solve must cut its residual by this, or the two solutions would agree
/// only because they are one.
constexpr double leastGain = 1e-2;
/// Relative. Rounding allows no smaller residual.
constexpr double leastResidual = 1e-15;
/// The residual is relative to the solution's norm, or to this if it is larger. The body is scaled to about 1 across,
/// and a round shaft does not warp at all.
constexpr double leastSolutionNorm = 1e-3;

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
    Column scales{};  ///< Row scaling, which brings the diagonal near 1.
    Column mean{};    ///< Any constant may be added to a solution. Adding the mean to each equation picks one.
    CoarseSolver coarse;

    Column applied(const Column& values) const {
        const Column integral = columnOf(kernel.jumpIntegralOf(byPanelOf(values), CauchyKernel::Part::Imaginary));
        return (mean.dot(values) - scales.array() * integral.array()).matrix();
    }

    Column preconditioned(const Column& residual) const { return columnOf(coarse.corrected(byPanelOf(residual))); }

    /// One cycle of GMRES, for a solution that leaves that residual. Returns the norm of the residual that is left.
    double gmresCycle(const Column& residual, Column& solution, double wanted) const {
        std::vector<Column> basis{residual};
        std::vector<double> rotatedResidual{basis[0].norm()};
        std::vector<std::vector<double>> upper;
        std::vector<Point> rotations;
        for (double length = rotatedResidual[0];
             std::abs(rotatedResidual.back()) > wanted && std::ssize(upper) < mostIterations && length > 0;) {
            basis.back() /= length;
            Column next = preconditioned(applied(basis.back()));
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
        solution += step;
        return std::abs(rotatedResidual.back());
    }
};

NeumannSolver::NeumannSolver(const CauchyKernel& kernel) {
    const Panels& panels = kernel.panels();
    BoundaryValues scales(panels.size());
    BoundaryValues lengths(panels.size());
    for (std::size_t p = 0; p < panels.size(); ++p) {
        scales[p].fill(1 / (pi * (panels[p].border->left + panels[p].border->right)));
        for (std::size_t j = 0; j < order; ++j) lengths[p][j] = norm(panels[p].step(j));
    }
    const Column mean = columnOf(lengths) / columnOf(lengths).sum();
    work_ = std::make_unique<Work>(Work{kernel, columnOf(scales), mean, {kernel, scales, byPanelOf(mean)}});
}

NeumannSolver::~NeumannSolver() = default;

double NeumannSolver::solve(const BoundaryValues& load, BoundaryValues& solution, double tolerance) {
    const Column scaled = work_->scales.cwiseProduct(columnOf(load));
    Column values = columnOf(solution);
    const auto residual = [&] {
        return work_->preconditioned(values.isZero(0) ? scaled : Column(scaled - work_->applied(values)));
    };
    const Column first = residual();
    const double size = std::max((values + first).norm(), leastSolutionNorm);
    const double wanted = std::max(std::min(tolerance * size, leastGain * first.norm()), leastResidual * size);
    double residualNorm = work_->gmresCycle(first, values, wanted);
    for (int cycle = 0; cycle < mostRestarts && residualNorm > wanted; ++cycle)
        residualNorm = work_->gmresCycle(residual(), values, wanted);
    solution = byPanelOf(values);
    return residualNorm / size;
}

}  // namespace gyradius::torsion
