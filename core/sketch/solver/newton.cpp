// Newton's method with continuation. Each goal moves in stages from what the sketch measures now to what is wanted, and
// each stage starts from the solution of the last, so the figure keeps its branch and nothing flips.
//
// A sketch has more unknowns than equations, so J step = residual has many solutions. The basic one comes from the
// echelon form. The minimum-norm one is step = Jᵀ λ, with the multipliers λ from J Jᵀ λ = residual.

#include "core/sketch/solver/newton.h"

#include "core/sketch/solver/options.h"
#include "core/support/progress.h"

#include <Eigen/SparseCholesky>

namespace gyradius {
namespace {

class Continuation {
public:
    Continuation(Unknowns& unknowns, const Equations& equations, StepRule step) : unknowns_(unknowns), step_(step) {
        goals_.reserve(equations.size());
        for (const Equation& equation : equations) {
            Goal& goal = goals_.emplace_back(Goal{&equation, unknowns.pointsOf(equation)});
            // A dimensioned angle does not pass through zero. Any other goes the short way.
            const bool dimensioned = equation.source.kind == Source::Kind::Dimension;
            goal.start = unknowns.measure(equation, goal.points, dimensioned ? pi : equation.goal);
        }
    }

    std::optional<double> run() {
        double stride = 1;
        for (int stage = 0; stage < solverOptions.mostStages && stride > solverOptions.shortestStage; ++stage) {
            checkCancelled();
            const std::vector<double> before = unknowns_.values();
            const double share = std::min(1.0, done_ + stride);
            if (solveStage(share)) {
                if (share == 1) return scale_;
                done_ = share;
                stride *= solverOptions.stageGrowth;
            } else {
                unknowns_.restore(before);
                stride = (share - done_) / solverOptions.stageShrinkage;
            }
        }
        return std::nullopt;
    }

private:
    struct Goal {
        const Equation* equation;
        Equation::Points points;
        double start = 0;
        double residual = 0;
        bool independent = true;          ///< Of the equations before it.
        bool dropped = false;             ///< A soft constraint that depended on them.
        std::array<Point, 2> segments{};  ///< As the stage began.
    };

    /// Of the goals at `share` of the way. Returns the largest, or infinity if a segment has turned too far in this
    /// stage.
    double updateResiduals(double share, bool begins) {
        double worst = 0;
        scale_ = 0;
        for (Goal& goal : goals_) {
            if (goal.dropped) continue;
            const Equation& equation = *goal.equation;
            const Equation::Points& p = goal.points = unknowns_.pointsOf(equation);
            const double wanted = share == 1 ? equation.goal : goal.start + (equation.goal - goal.start) * share;
            const double weight = unknowns_.weight(equation, p);
            goal.residual = (wanted - unknowns_.measure(equation, p, wanted)) * weight;
            if (!std::isfinite(goal.residual)) return infinity;
            if (goal.independent) worst = std::max(worst, std::abs(goal.residual));
            for (const Point point : p) scale_ = std::max({scale_, std::abs(point.x), std::abs(point.y)});
            scale_ = std::max(scale_, std::abs(wanted * weight));
            const std::array segments{p[1] - p[0], p[3] - p[2]};
            if (begins) goal.segments = segments;
            const bool firstIsSegment =
                equation.form < Equation::Form::Beside || equation.form > Equation::Form::Mirrored;
            for (std::size_t i = firstIsSegment ? 0 : 1; i < 2 && !equation.isLinear() && !equation.soft; ++i) {
                if (dot(segments[i], goal.segments[i]) <
                    solverOptions.leastTurnCosine * norm(segments[i]) * norm(goal.segments[i]))
                    return infinity;
            }
        }
        return worst;
    }

    bool solveStage(double share) {
        updateResiduals(share, true);
        double last = infinity;
        const int iterations = share == 1 ? solverOptions.finalIterations : solverOptions.stageIterations;
        const double tolerance = share == 1 ? solverOptions.finalResidual : solverOptions.stageResidual;
        for (int iteration = 0; iteration < iterations; ++iteration) {
            if (!takeStep()) return false;
            const double worst = updateResiduals(share, false);
            if (!std::isfinite(worst)) return false;
            if (worst <= tolerance * scale_) return true;
            if (worst > solverOptions.stallRatio * last) return worst <= solverOptions.stalledResidual * scale_;
            last = worst;
        }
        return false;
    }

    bool takeStep() {
        Echelon echelon(unknowns_.readiness());
        std::vector<Eigen::Triplet<double>> entries;
        std::vector<double> residuals;
        for (Goal& goal : goals_) {
            if (goal.dropped) continue;
            const JacobianRow row = unknowns_.jacobianRowOf(*goal.equation, goal.points);
            goal.independent = echelon.add(row, goal.residual);
            goal.dropped = !goal.independent && goal.equation->soft;
            if (!goal.independent || step_ == StepRule::Fewest) continue;
            for (const auto& [unknown, entry] : row)
                entries.emplace_back(static_cast<int>(residuals.size()), unknown, entry);
            residuals.push_back(goal.residual);
        }
        std::vector<double> step(unknowns_.size());
        if (residuals.empty()) {
            echelon.complete(step);
        } else {
            Eigen::SparseMatrix<double> jacobian(std::ssize(residuals), std::ssize(step));
            jacobian.setFromTriplets(entries.begin(), entries.end());
            const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> normal(jacobian * jacobian.transpose());
            if (normal.info() != Eigen::Success) return false;
            const Eigen::VectorXd multipliers =
                normal.solve(Eigen::VectorXd::Map(residuals.data(), std::ssize(residuals)));
            for (const Eigen::Triplet<double>& entry : entries)
                step[entry.col()] += entry.value() * multipliers[entry.row()];
        }
        if (!std::ranges::all_of(step, [](double length) { return std::abs(length) < solverOptions.longestStep; }))
            return false;
        unknowns_.advance(step);
        return true;
    }

    Unknowns& unknowns_;
    StepRule step_;
    std::vector<Goal> goals_;
    double done_ = 0;
    double scale_ = 0;
};

}  // namespace

std::optional<double> solveByContinuation(Unknowns& unknowns, const Equations& equations, StepRule step) {
    return Continuation(unknowns, equations, step).run();
}

}  // namespace gyradius
