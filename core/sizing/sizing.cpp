// Newton's method with a Jacobian from differences and a halving line search, restarted from ever farther away.
#include "core/sizing/sizing.h"

#include "core/edits/settle.h"
#include "core/formula/reading.h"
#include "core/results/question.h"
#include "core/results/rows.h"
#include "core/sizing/conditions.h"
#include "core/support/number_text.h"
#include "core/support/progress.h"

#include <Eigen/LU>
#include <random>

namespace gyradius {
namespace {

/// Of Newton's method. Each is relative to the size of a parameter or of a condition's sides.
namespace sizing_limits {
constexpr double differenceStep = 1e-6;   ///< Near the root of a result's precision, where a slope is most accurate.
constexpr double solvedResidual = 1e-14;  ///< The document meets the conditions already.
constexpr double lastStep = 1e-11;        ///< A smaller step would change nothing that is saved.
constexpr double lastResidual = 1e-9;
constexpr double worstSensitivity = 1e7;  ///< Beyond it, the conditions hardly depend on the parameters.
constexpr double vanishedSize = 1e-6;
constexpr double leastScale = 1e-3;  ///< Of its starting value, for a parameter that passes through zero.
constexpr int mostIterations = 60;
constexpr int mostHalvings = 14;
}  // namespace sizing_limits

// Always four by four, with the identity in the places that are not used.
using Vector = Eigen::Vector4d;
using Matrix = Eigen::Matrix4d;

struct Condition {
    Value left;
    Value right;
};

Condition conditionOf(const std::string& text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos || equals != text.rfind('=')) refuse(Code::NotAnEquation, {text});
    return {Value::parse(text.substr(0, equals)), Value::parse(text.substr(equals + 1))};
}

class Solver {
public:
    Solver(const Document& document, const std::vector<std::string>& varied, const std::vector<std::string>& conditions)
        : given_(document), varied_(varied), count_(static_cast<int>(varied.size())) {
        const Scope scope = scopeOf(document);
        for (int i = 0; i < count_; ++i) {
            const auto found = scope.names.find(varied[i]);
            if (found == scope.names.end()) refuse(Code::UnknownName, {varied[i]});
            if (std::count(varied.begin(), varied.end(), varied[i]) > 1) refuse(Code::DuplicateKey, {varied[i]});
            start_[i] = found->second;
            conditions_.push_back(conditionOf(conditions[i]));
            scrutiny_ = std::max(scrutiny_, scrutinyFor(conditions[i]));
        }
    }

    Document run() {
        const Results results = evaluate(given_, scrutiny_);
        requireComplete(results);
        sides(results);  // A misspelt key is an error in the question, not a lack of solutions.
        size_ = results.bounds().size();
        // From where the user stands first, so that the nearest solution wins. Then from ever farther away.
        std::mt19937 random(1);
        const int tries = 24 * count_;
        for (int attempt = 0; attempt < tries; ++attempt) {
            reportProgress(static_cast<double>(attempt) / tries);
            Vector from = start_;
            for (int i = 0; i < count_ && attempt > 0; ++i) {
                const double spread =
                    (static_cast<double>(random()) / std::mt19937::max() * 2 - 1) * (0.3 + 4.0 * attempt / tries);
                from[i] =
                    start_[i] == 0 || attempt % 4 == 3 ? start_[i] + size_ * spread / 2 : start_[i] * std::exp(spread);
            }
            if (const std::optional<Vector> found = newton(from)) {
                Vector round = *found;
                for (int i = 0; i < count_; ++i) round[i] = rounded(*found, i);
                return documentAt(round);
            }
        }
        refuse(Code::NoSolution);
    }

private:
    using Sides = std::array<Vector, 2>;

    Sides sides(const Results& results) const {
        const Scope scope = scopeWithResults(results);
        Sides values{Vector::Zero(), Vector::Zero()};
        for (int i = 0; i < count_; ++i) {
            const auto& [left, right] = conditions_[i];
            const Wanted common = commonUnits(left, right, scope);
            values[0][i] = left.in(scope, common);
            values[1][i] = right.in(scope, common);
        }
        return values;
    }

    /// Always from the given document, so that the way there leaves no trace in what is free.
    Document documentAt(const Vector& point) const {
        std::vector<Parameter> settings;
        for (int i = 0; i < count_; ++i) settings.push_back({varied_[i], point[i]});
        return withParameters(given_, settings);
    }

    std::optional<Sides> sidesAt(const Vector& point) {
        try {
            const Results results = evaluate(documentAt(point), scrutiny_);
            requireComplete(results);
            return sides(results);
        } catch (const Refusal&) {
            return std::nullopt;
        }
    }

    /// Like a logarithm for large values, which makes powers of a size nearly linear, and linear through zero.
    std::optional<Vector> residualAt(const Vector& point) {
        const std::optional<Sides> values = sidesAt(point);
        if (!values) return std::nullopt;
        Vector residual = Vector::Zero();
        for (int i = 0; i < count_; ++i)
            residual[i] = std::asinh((*values)[0][i] / knees_[i]) - std::asinh((*values)[1][i] / knees_[i]);
        return residual;
    }

    double scaleOf(const Vector& point, int i) const {
        return std::max(std::abs(point[i]), sizing_limits::leastScale * (start_[i] == 0 ? size_ : std::abs(start_[i])));
    }

    /// With respect to relative changes of the parameters.
    std::optional<Matrix> jacobianAt(const Vector& point, const Vector& residual) {
        Matrix jacobian = Matrix::Identity();
        for (int i = 0; i < count_; ++i) {
            double step = sizing_limits::differenceStep;
            std::optional<Vector> moved = residualAt(point + Vector::Unit(i) * step * scaleOf(point, i));
            if (!moved) moved = residualAt(point + Vector::Unit(i) * (step = -step) * scaleOf(point, i));
            if (!moved) return std::nullopt;
            jacobian.col(i) = (*moved - residual) / step;
        }
        return jacobian;
    }

    bool setKnees(const Vector& point) {
        const std::optional<Sides> values = sidesAt(point);
        for (int i = 0; values && i < count_; ++i) {
            const auto [least, most] = std::minmax({std::abs((*values)[0][i]), std::abs((*values)[1][i])});
            const bool alike = (*values)[0][i] * (*values)[1][i] > 0;
            knees_[i] = std::max(alike ? 0.1 * least : most, std::numeric_limits<double>::min());
        }
        return values.has_value();
    }

    std::optional<Vector> newton(Vector point) {
        std::optional<Vector> residual = setKnees(point) ? residualAt(point) : std::nullopt;
        if (residual && residual->norm() < sizing_limits::solvedResidual && point == start_) return point;
        for (int iteration = 0; residual && iteration < sizing_limits::mostIterations; ++iteration) {
            const std::optional<Matrix> jacobian = jacobianAt(point, *residual);
            if (!jacobian) return std::nullopt;
            const Vector relative = jacobian->inverse() * -*residual;
            if (!relative.allFinite()) return std::nullopt;
            Vector step = Vector::Zero();
            for (int i = 0; i < count_; ++i) step[i] = relative[i] * scaleOf(point, i);
            // A small residual alone would pass a limit that is only approached, as a size goes to zero or infinity.
            if (relative.norm() < sizing_limits::lastStep && residual->norm() < sizing_limits::lastResidual)
                return isSound(point, *jacobian) && residualAt(point + step) ? std::optional<Vector>(point + step)
                                                                             : std::nullopt;
            std::optional<Vector> better;
            for (int halving = 0; halving < sizing_limits::mostHalvings && !better; ++halving, step /= 2) {
                better = residualAt(point + step);
                if (better && better->norm() < residual->norm()) point += step;
                else better.reset();
            }
            residual = better;
        }
        return std::nullopt;
    }

    /// The conditions still depend on the parameters, and no size has dwindled to nothing.
    bool isSound(const Vector& point, const Matrix& jacobian) {
        if (jacobian.inverse().norm() > sizing_limits::worstSensitivity) return false;
        for (int i = 0; i < count_; ++i) {
            if (std::abs(point[i]) < sizing_limits::vanishedSize * scaleOf(point, i) &&
                !sidesAt(point - Vector::Unit(i) * point[i]))
                return false;
        }
        return true;
    }

    /// Twelve figures, so that an answer of 8 is not saved as 7.99999999999998.
    double rounded(const Vector& point, int i) const {
        return std::abs(point[i]) < sizing_limits::lastStep * scaleOf(point, i)
                   ? 0
                   : readNumber(numberText(point[i], 12)).value_or(point[i]);
    }

    const Document& given_;
    const std::vector<std::string>& varied_;
    int count_;
    std::vector<Condition> conditions_;
    Scrutiny scrutiny_ = Scrutiny::AsAsked;
    Vector start_ = Vector::Zero();
    Vector knees_ = Vector::Ones();
    double size_ = 1;
};

}  // namespace

Document solved(const Document& document, const std::vector<std::string>& varied,
                const std::vector<std::string>& conditions) {
    if (varied.empty() || varied.size() > mostVaried || varied.size() != conditions.size())
        refuse(Code::ConditionCount, {std::to_string(mostVaried)});
    Document sized = Solver(document, varied, conditions).run();
    sized.questions.put(Sizing{varied, conditions});
    return sized;
}

std::vector<Point> resultAgainst(const Document& document, const std::string& parameter, const std::string& key,
                                 Interval range, int count) {
    if (!scopeOf(document).names.contains(parameter)) refuse(Code::UnknownName, {parameter});
    std::vector<Point> points;
    for (int i = 0; i < count; ++i) {
        reportProgress(static_cast<double>(i) / count);
        const double value = range.low + (range.high - range.low) * i / (count - 1);
        try {
            const std::vector<Row> rows =
                rowsOf(evaluate(withParameters(document, {{parameter, value}}), scrutinyFor(key)));
            if (const Row* row = findRow(rows, key)) points.push_back({value, row->value});
        } catch (const Refusal&) {
            continue;
        }
    }
    return points;
}

}  // namespace gyradius
