// Turns the graph of a formula into curves. Sampling is adaptive, and interval arithmetic rules out a pole or a spike
// between the samples. The graph is split at its corners, which are the zeros of the formula's guards: the expressions
// at whose zeros it is not smooth, such as the argument of abs.

#include "core/shapes/graph.h"

#include "core/diagnostics/diagnostic.h"
#include "core/geometry/numeric.h"
#include "core/geometry/paths.h"
#include "core/support/input_limits.h"
#include "core/support/number_text.h"

namespace gyradius {
namespace {

/// The height of a feature that may lie unnoticed between two samples, relative to the graph's height.
constexpr double smallestFeature = 1e-3;
/// Relative to its width: the least height by which a graph is judged, once the samples show that much.
constexpr double flattestGraph = 1e-2;
/// A guard that dips this near to zero touches it. Relative to its values at the ends of the cell.
constexpr double touchingDip = 1e-6;

class GraphPath final : public Path {
public:
    explicit GraphPath(Function function) : function_(std::move(function)) {}

    Jet at(double t) const override {
        const Taylor y = function_.taylorAt(t);
        return {{t, y.value}, {1, y.slope}, {0, y.bend}};
    }

private:
    Function function_;
};

class Grapher {
public:
    Grapher(const Function& function, double from, double to, std::string_view variable)
        : function_(function), variable_(variable), width_(to - from),
          resolution_(4 * epsilon * std::max(std::abs(from), std::abs(to))), from_(from), to_(to) {}

    Outline run() {
        sample();
        const std::vector<double> corners = findCorners();
        const auto path = std::make_shared<GraphPath>(function_);
        Outline outline;
        for (std::size_t i = 0; i + 1 < corners.size(); ++i) {
            std::vector<double> grid{corners[i]};
            grid.insert(grid.end(), std::upper_bound(grid_.begin(), grid_.end(), corners[i]),
                        std::lower_bound(grid_.begin(), grid_.end(), corners[i + 1]));
            grid.push_back(corners[i + 1]);
            appendSpans(outline, path, grid);
        }
        if (outline.size() > mostSpans) refuse(Code::CurveTooWild);
        for (const Curve& curve : outline) {
            valueAt(curve.end.x);  // A narrow gap in the domain shows at an extreme, if not on the grid.
        }
        weld(outline, false);
        return outline;
    }

private:
    static constexpr std::size_t mostSamples = 200'000;
    static constexpr std::size_t mostSpans = 20'000;

    [[noreturn]] void undefinedAt(double t) const {
        refuse(Code::CurveUndefined, {std::string(variable_), numberText(tidy(t, 1e3 * width_), 6)});
    }

    double valueAt(double t) const {
        const double value = function_(t);
        if (!(std::abs(value) <= limits::largest)) undefinedAt(t);
        return value;
    }

    /// Rounding can put an end just outside the domain, as in sqrt(2 - x^2) up to sqrt(2).
    double insideDomain(double t, double towards) const {
        for (int step = 0; step < 8 && std::isnan(function_(t)) && t != 0; ++step) t = std::nextafter(t, towards);
        return t;
    }

    void sample() {
        const double first = insideDomain(from_, to_);
        const double last = insideDomain(to_, from_);
        constexpr int cells = 61;
        std::array<Point, cells + 1> coarse;
        for (int i = 0; i <= cells; ++i) {
            const double t = i == cells ? last : first + (last - first) * i / cells;
            seen_.add(coarse[i] = {t, valueAt(t)});
        }
        coarseHeight_ = seen_.height();
        grid_.push_back(first);
        for (int i = 0; i < cells; ++i) refine(coarse[i], coarse[i + 1], 0);
    }

    /// Halves a cell until the function's bounds over it leave no room for a pole or a spike between the samples.
    void refine(Point a, Point b, int depth) {
        if (grid_.size() > mostSamples) refuse(Code::CurveTooWild);
        const double t = (a.x + b.x) / 2;
        const Point middle{t, valueAt(t)};
        const Interval bounds = function_.boundsOver({a.x, b.x});
        const auto [low, high] = std::minmax({a.y, middle.y, b.y});
        seen_.add(middle);
        // The height of the largest feature that may lie unnoticed between two samples. Near a pole it must not grow
        // without end.
        const double unseen =
            smallestFeature * std::min(seen_.height(), std::max(coarseHeight_, flattestGraph * width_)) +
            tolerances::roundingNoise * std::max(width_, std::abs(a.y));
        const double hidden = std::max(low - bounds.low, bounds.high - high);
        const bool finite = std::isfinite(hidden);
        // Bounds are loose where a variable repeats, by an amount that only halves with the cell.
        const bool bounded =
            finite && (hidden <= unseen || (depth >= 8 && hidden <= 100 * width_ / (1 << std::min(depth, 20))));
        const bool even = std::abs(middle.y - (a.y + b.y) / 2) <= unseen;
        if (!(bounded && even) && b.x - a.x > resolution_) {
            refine(a, middle, depth + 1);
            refine(middle, b, depth + 1);
            return;
        }
        // A root may rise steeply at an end of the range. A rise like that within it is a jump.
        const bool atEnd = a.x - from_ <= 4 * resolution_ || to_ - b.x <= 4 * resolution_;
        if (!finite || (!(bounded && even) && !atEnd && high - low > 20 * unseen)) undefinedAt(t);
        grid_.insert(grid_.end(), {t, b.x});
    }

    /// The ends, and the zeros of the guards between them, whether a guard crosses zero or only touches it.
    std::vector<double> findCorners() const {
        std::vector<double> corners;
        for (const Function& guard : function_.cornerGuards()) {
            Taylor before = guard.taylorAt(grid_[0]);
            for (std::size_t i = 1; i < grid_.size(); ++i) {
                const Taylor after = guard.taylorAt(grid_[i]);
                if (after.value == 0 && before.value != 0) corners.push_back(grid_[i]);
                if (oppositeSigns(before.value, after.value)) {
                    corners.push_back(
                        exactZero(guard, findRoot(guard, grid_[i - 1], grid_[i], before.value, after.value)));
                } else if (oppositeSigns(before.slope, after.slope) || (after.slope == 0 && before.slope != 0)) {
                    addDip(corners, guard, {grid_[i - 1], before.value}, {grid_[i], after.value});
                }
                before = after;
            }
        }
        std::sort(corners.begin(), corners.end());
        std::vector<double> result{grid_.front()};
        for (const double corner : corners) {
            if (corner - result.back() > 16 * resolution_ && grid_.back() - corner > 16 * resolution_)
                result.push_back(corner);
        }
        result.push_back(grid_.back());
        return result;
    }

    /// Prefers a round number at which the guard is exactly zero. Under a square root, a residual of 1e-20 would lift
    /// the tip of a cusp by 1e-10.
    double exactZero(const Function& guard, double t) const {
        return guard(tidy(t, width_)) == 0 ? tidy(t, width_) : t;
    }

    /// A guard has an extremum within a cell, and may cross zero twice there.
    void addDip(std::vector<double>& corners, const Function& guard, Point a, Point b) const {
        const auto slope = [&](double t) { return guard.taylorAt(t).slope; };
        const double t = findRoot(slope, a.x, b.x, slope(a.x), slope(b.x));
        const double value = guard(t);
        valueAt(t);
        if (oppositeSigns(value, a.y) && oppositeSigns(value, b.y))
            corners.insert(corners.end(), {findRoot(guard, a.x, t, a.y, value), findRoot(guard, t, b.x, value, b.y)});
        else if (std::abs(value) < touchingDip * std::max(std::abs(a.y), std::abs(b.y)))
            corners.push_back(exactZero(guard, t));
    }

    const Function& function_;
    std::string_view variable_;
    double width_;
    double resolution_;
    double from_;
    double to_;
    Box seen_;
    double coarseHeight_ = 0;
    std::vector<double> grid_;
};

}  // namespace

Outline graphOf(const Function& function, double from, double to, std::string_view variable) {
    if (!(to - from > tolerances::roundingNoise * std::max(std::abs(from), std::abs(to)))) refuse(Code::EmptyRange);
    return Grapher(function, from, to, variable).run();
}

}  // namespace gyradius
