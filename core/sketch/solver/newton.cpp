#include "core/sketch/solver/newton.h"

#include "core/support/progress.h"

#include <Eigen/SparseCholesky>

namespace gyradius {
namespace {

class Pursuit {
public:
    Pursuit(Unknowns& unknowns, const Equations& equations, Stride step) : unknowns_(unknowns), step_(step) {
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
        for (int stage = 0; stage < 300 && stride > 1e-7; ++stage) {
            checkCancelled();
            const std::vector<double> before = unknowns_.values();
            const double share = std::min(1.0, done_ + stride);
            if (reach(share)) {
                if (share == 1) return scale_;
                done_ = share;
                stride *= 1.5;
            } else {
                unknowns_.restore(before);
                stride = (share - done_) / 3;
            }
        }
        return std::nullopt;
    }

private:
    struct Goal {
        const Equation* equation;
        Equation::Points points;
        double start = 0;
        double miss = 0;
        bool counts = true;
        bool dropped = false;
        std::array<Point, 2> segments{};  ///< As the stage began.
    };

    /// Returns the worst miss, or infinity if a segment has turned too far.
    double look(double share, bool begins) {
        double worst = 0;
        scale_ = 0;
        for (Goal& goal : goals_) {
            if (goal.dropped) continue;
            const Equation& equation = *goal.equation;
            const Equation::Points& p = goal.points = unknowns_.pointsOf(equation);
            const double wanted = share == 1 ? equation.goal : goal.start + (equation.goal - goal.start) * share;
            const double weight = unknowns_.weight(equation, p);
            goal.miss = (wanted - unknowns_.measure(equation, p, wanted)) * weight;
            if (!std::isfinite(goal.miss)) return infinity;
            if (goal.counts) worst = std::max(worst, std::abs(goal.miss));
            for (const Point point : p) scale_ = std::max({scale_, std::abs(point.x), std::abs(point.y)});
            scale_ = std::max(scale_, std::abs(wanted * weight));
            const std::array segments{p[1] - p[0], p[3] - p[2]};
            if (begins) goal.segments = segments;
            const bool firstCounts = equation.form < Equation::Form::Beside || equation.form > Equation::Form::Mirrored;
            for (std::size_t i = firstCounts ? 0 : 1; i < 2 && !equation.isLinear() && !equation.optional; ++i) {
                if (dot(segments[i], goal.segments[i]) < 0.85 * norm(segments[i]) * norm(goal.segments[i]))
                    return infinity;
            }
        }
        return worst;
    }

    bool reach(double share) {
        look(share, true);
        double last = infinity;
        // Near a tangency, or where equations come to repeat each other, the miss only halves at each step.
        for (int iteration = 0; iteration < (share == 1 ? 60 : 12); ++iteration) {
            if (!advance()) return false;
            const double worst = look(share, false);
            if (!std::isfinite(worst)) return false;
            if (worst <= (share == 1 ? 2 * epsilon : 1e-9) * scale_) return true;
            if (worst > 0.7 * last) return worst <= 1e-13 * scale_;
            last = worst;
        }
        return false;
    }

    bool advance() {
        Echelon echelon(unknowns_.readiness());
        std::vector<Eigen::Triplet<double>> entries;
        std::vector<double> misses;
        for (Goal& goal : goals_) {
            if (goal.dropped) continue;
            const Rates rates = unknowns_.ratesOf(*goal.equation, goal.points);
            goal.counts = echelon.add(rates, goal.miss);
            goal.dropped = !goal.counts && goal.equation->optional;
            if (!goal.counts || step_ == Stride::Fewest) continue;
            for (const auto& [unknown, rate] : rates)
                entries.emplace_back(static_cast<int>(misses.size()), unknown, rate);
            misses.push_back(goal.miss);
        }
        std::vector<double> step(unknowns_.size());
        if (misses.empty()) {
            echelon.complete(step);
        } else {
            Eigen::SparseMatrix<double> rates(std::ssize(misses), std::ssize(step));
            rates.setFromTriplets(entries.begin(), entries.end());
            const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> normal(rates * rates.transpose());
            if (normal.info() != Eigen::Success) return false;
            const Eigen::VectorXd pulls = normal.solve(Eigen::VectorXd::Map(misses.data(), std::ssize(misses)));
            for (const Eigen::Triplet<double>& entry : entries) step[entry.col()] += entry.value() * pulls[entry.row()];
        }
        if (!std::ranges::all_of(step, [](double length) { return std::abs(length) < 1e80; })) return false;
        unknowns_.advance(step);
        return true;
    }

    Unknowns& unknowns_;
    Stride step_;
    std::vector<Goal> goals_;
    double done_ = 0;
    double scale_ = 0;
};

}  // namespace

std::optional<double> pursue(Unknowns& unknowns, const Equations& equations, Stride step) {
    return Pursuit(unknowns, equations, step).run();
}

}  // namespace gyradius
