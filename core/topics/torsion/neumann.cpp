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

Column columnOf(const Lanes& lanes) {
    Column column(lanes.size() * order);
    for (std::size_t p = 0; p < lanes.size(); ++p) std::ranges::copy(lanes[p], column.data() + p * order);
    return column;
}

Lanes lanesOf(const Column& column) {
    Lanes lanes(static_cast<std::size_t>(column.size()) / order);
    for (std::size_t p = 0; p < lanes.size(); ++p) std::copy_n(column.data() + p * order, order, lanes[p].begin());
    return lanes;
}

}  // namespace

struct NeumannSolver::Work {
    const CauchyKernel& kernel;
    Column scales{};  ///< They bring the diagonal near 1.
    Column mean{};    ///< Any constant may be added to a solution. Adding the mean to each equation picks one.
    std::size_t degrees = 0;
    Eigen::PartialPivLU<Eigen::MatrixXd> direct{};

    Column applied(const Column& values) const {
        const Column integral = columnOf(kernel.jumpIntegralOf(lanesOf(values), CauchyKernel::Part::Imaginary));
        return (mean.dot(values) - scales.array() * integral.array()).matrix();
    }

    void factorise(std::size_t count) {
        degrees = count;
        const GaussPanel& rule = gaussPanel();
        const Panels& panels = kernel.panels();
        const Lanes means = lanesOf(mean);
        LaneMatrix modes;
        for (std::size_t k = 0; k < order; ++k) {
            for (std::size_t j = 0; j < order; ++j) modes[k][j] = rule.fromLegendre[j][k];
        }
        Eigen::MatrixXd matrix(panels.size() * degrees, panels.size() * degrees);
        inParallel(panels.size(), 2 * std::pow(static_cast<double>(mean.size()), 2), [&](std::size_t t) {
            const double scale = scales[static_cast<Eigen::Index>(t * order)];
            const Lane& own = kernel.ownShares(CauchyKernel::Part::Imaginary)[t];
            kernel.forEachBlock(t, [&](std::size_t s, const LaneMatrix& block) {
                for (std::size_t k = 0; k < degrees; ++k) {
                    Lane image = times(block, modes[k]);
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
        direct.compute(matrix);
    }

    Column preconditioned(const Column& residual) const {
        const GaussPanel& rule = gaussPanel();
        Lanes lanes = lanesOf(residual);
        Column low(lanes.size() * degrees);
        for (std::size_t i = 0; i < lanes.size() * degrees; ++i)
            low[static_cast<Eigen::Index>(i)] = dotOf(rule.toLegendre[i % degrees], lanes[i / degrees]);
        const Column change = direct.solve(low) - low;
        for (std::size_t i = 0; i < lanes.size() * degrees; ++i) {
            for (std::size_t j = 0; j < order; ++j)
                lanes[i / degrees][j] += change[static_cast<Eigen::Index>(i)] * rule.fromLegendre[j][i % degrees];
        }
        return columnOf(lanes);
    }

    /// One cycle of GMRES. Returns the norm of the residual that is left.
    double improve(const Column& load, Column& solution, double wanted) const {
        std::vector<Column> basis{load - applied(solution)};
        std::vector<double> reduced{basis[0].norm()};
        std::vector<std::vector<double>> triangle;
        std::vector<Point> turns;
        for (double length = reduced[0];
             std::abs(reduced.back()) > wanted && std::ssize(triangle) < mostIterations && length > 0;) {
            basis.back() /= length;
            Column next = applied(preconditioned(basis.back()));
            std::vector<double>& column = triangle.emplace_back();
            for (const Column& earlier : basis) next -= column.emplace_back(earlier.dot(next)) * earlier;
            length = next.norm();
            basis.push_back(std::move(next));
            for (std::size_t i = 0; i < turns.size(); ++i) {
                const Point pair{column[i], column[i + 1]};
                column[i] = dot(turns[i], pair);
                column[i + 1] = cross(turns[i], pair);
            }
            const Point turn = turns.emplace_back(normalised({column.back(), length}));
            column.back() = std::hypot(column.back(), length);
            reduced.push_back(-turn.y * reduced.back());
            reduced[reduced.size() - 2] *= turn.x;
        }
        Column step = Column::Zero(solution.size());
        for (std::size_t k = triangle.size(); k-- > 0;) {
            const double share = reduced[k] / triangle[k][k];
            for (std::size_t i = 0; i < k; ++i) reduced[i] -= share * triangle[k][i];
            step += share * basis[k];
        }
        solution += preconditioned(step);
        return std::abs(reduced.back());
    }
};

NeumannSolver::NeumannSolver(const CauchyKernel& kernel) : work_(std::make_unique<Work>(Work{kernel})) {
    const Panels& panels = kernel.panels();
    Lanes scales(panels.size());
    Lanes lengths(panels.size());
    for (std::size_t p = 0; p < panels.size(); ++p) {
        scales[p].fill(1 / (pi * (panels[p].border->left + panels[p].border->right)));
        for (std::size_t j = 0; j < order; ++j) lengths[p][j] = norm(panels[p].step(j));
    }
    work_->scales = columnOf(scales);
    work_->mean = columnOf(lengths) / columnOf(lengths).sum();
    work_->factorise(std::clamp<std::size_t>(100 / panels.size(), panels.size() < 250 ? 2 : 1, order));
}

NeumannSolver::~NeumannSolver() = default;

double NeumannSolver::solve(const Lanes& load, Lanes& solution, double tolerance) {
    const Column scaled = work_->scales.cwiseProduct(columnOf(load));
    const double size = std::max(scaled.norm(), leastLoadNorm);
    Column values = columnOf(solution);
    double left = work_->improve(scaled, values, tolerance * size);
    for (int cycle = 0; cycle < mostRestarts && left > tolerance * size; ++cycle) {
        const std::size_t more = std::min({2 * work_->degrees, order, mostDirectUnknowns / load.size()});
        if (more > work_->degrees) work_->factorise(more);
        left = work_->improve(scaled, values, tolerance * size);
    }
    solution = lanesOf(values);
    return left / size;
}

}  // namespace gyradius::torsion
