#include "core/working/checking/standard.h"

#include "core/model/exercise.h"
#include "core/results/approximated.h"
#include "core/working/chapters/worksheet.h"

namespace gyradius {
namespace {

constexpr double usualTolerance = 0.005;  ///< Three figures, with some rounding along the way.
/// An answer's own rounding excuses no more than this share of the result.
constexpr double mostExcused = 0.05;
/// An angle has no size to take a share of, since it may be zero. Half a degree is what a Mohr circle can be read to,
/// and a set problem allows that much for each per cent.
constexpr double usualAngleMargin = 0.5;
constexpr double degreesPerTolerance = 50;
/// An answer that is exactly on the edge is right, whichever way its decimals round in binary.
constexpr double onEdge = 1 + tolerances::sameValue;

}  // namespace

Standard Standard::ofValue(const Document& document, const Row& row, double value) {
    const auto* exercise = document.questions.find<Exercise>();
    return {{value},   row.declared->sign, row.declared->period,
            row.scale, row.isArbitrary,    exercise != nullptr ? std::optional(exercise->tolerance) : std::nullopt,
            row.ties};
}

Standard Standard::of(const Document& document, const Results& results, const Row& row) {
    Standard standard = ofValue(document, row, row.value);
    // Only printed tables, and the course's approximations, differ from the exact one.
    if (row.figures == 0 && !results.answers.get<Approximated>().keys.contains(row.key) &&
        std::ranges::none_of(document.parts, [](const Part& part) { return static_cast<bool>(part.rolled); }))
        return standard;
    const Worksheet sheet(document, results, {.find = {row.key}});
    const auto accept = [&](double value) {
        const auto isKnown = [&](double known) {
            return std::abs(known - value) <= tolerances::sameValue * std::abs(value);
        };
        if (!row.agreesWith(value) && (value >= 0 || standard.sign != Sign::NeverNegative) &&
            std::ranges::none_of(standard.values, isKnown))
            standard.values.push_back(value);
    };
    accept(sheet.graph.result(row.key).value_or(row.value).value());
    for (const auto& [key, approximation] : sheet.approximations) {
        if (key == row.key) accept(approximation.value());
    }
    return standard;
}

double Standard::tolerance() const {
    return statedTolerance.value_or(usualTolerance);
}

double Standard::angleMargin() const {
    return statedTolerance ? *statedTolerance * degreesPerTolerance : usualAngleMargin;
}

double Standard::marginAt(double right) const {
    if (period > 0) return isArbitrary ? period / 2 : angleMargin();
    return std::max(tolerance() * std::abs(right), tolerances::roundingNoise * scale);
}

double Standard::missOf(double answer, double right) const {
    if (sign == Sign::OfNoAccount) return std::abs(answer) - std::abs(right);
    return period > 0 ? std::remainder(answer - right, period) : answer - right;
}

Standard::Fit Standard::judge(double answer, double rounding) const {
    const auto isRight = [&](double typed) {
        std::vector<double> rights = values;
        for (const auto& [low, high] : ties) rights.push_back(std::clamp(typed, low, high));
        return std::ranges::any_of(rights, [&](double right) {
            const double excused =
                statedTolerance || period > 0 ? 0 : std::min(rounding, mostExcused * std::abs(right));
            return std::abs(missOf(typed, right)) <= onEdge * std::max(marginAt(right), excused);
        });
    };
    if (isRight(answer)) return Fit::Right;
    if (isRight(-answer)) return Fit::WrongSign;
    return std::abs(missOf(answer, values[0])) <= onEdge * rounding ? Fit::TooCoarse : Fit::Wrong;
}

std::vector<Standard::Range> Standard::ranges() const {
    std::vector<Range> list;
    for (const double right : values) {
        list.push_back({right, marginAt(right)});
        if (sign == Sign::OfNoAccount && right != 0) list.push_back({-right, marginAt(right)});
        // Nobody gives an angle of more than a full turn.
        for (const double turns : {1, -1, 2, -2}) {
            const double other = right + turns * period;
            if (period > 0 && std::abs(other) <= 360 + marginAt(right)) list.push_back({other, marginAt(right)});
        }
    }
    for (const auto& [low, high] : ties) {
        const double from = low - marginAt(low);
        const double to = high + marginAt(high);
        if (low != values[0] || high != low) list.push_back({(from + to) / 2, (to - from) / 2});
    }
    return list;
}

bool agreesToFigures(double slipped, double typed, double lastFigure) {
    constexpr double coarsest = 0.025;  // Two figures from 20 up. A coarser number would match almost any slip.
    const double size = std::abs(typed);
    return std::abs(slipped - typed) <= std::min(lastFigure, coarsest * size) + tolerances::sameValue * size;
}

}  // namespace gyradius
