#pragma once

#include "core/results/rows.h"

namespace gyradius {

/// What an answer is held against. Check My Answer, practice, marking and the quizzes all ask this, so they agree.
struct Standard {
    enum class Fit {
        Right,
        WrongSign,  ///< Right but for that.
        TooCoarse,  ///< It has too few figures to tell.
        Wrong
    };
    struct Range {
        double middle = 0;
        double margin = 0;  ///< To either side.
    };

    std::vector<double> values{};  ///< The exact one, and then those that a hand method gives instead.
    Sign sign = Sign::ByConvention;
    double period = 0;  ///< Of an angle, in degrees. Zero for anything else.
    double scale = 0;   ///< The size beside which a value is mere rounding.
    bool isArbitrary = false;
    std::optional<double> statedTolerance{};    ///< A set problem's. It is exact, and no rounding widens it.
    std::vector<std::array<double, 2>> ties{};  ///< See Row::ties.

    static Standard of(const Document& document, const Results& results, const Row& row);
    /// Without looking for what hand methods give.
    static Standard ofValue(const Document& document, const Row& row, double value);

    /// Relative. An angle has `angleMargin` instead.
    double tolerance() const;
    double angleMargin() const;  ///< Degrees.
    /// From a right value to the answer, by the shortest way.
    double missOf(double answer, double right) const;
    /// `rounding` is half a unit in the answer's last typed place.
    Fit judge(double answer, double rounding = 0) const;
    /// For a program that can only compare numbers: those that are right, the exact value's first.
    std::vector<Range> ranges() const;

private:
    double marginAt(double right) const;
};

/// Whether a slip's value is the typed number, to the figures typed. `lastFigure` is half a unit in the last of them.
bool agreesToFigures(double slipped, double typed, double lastFigure);

}  // namespace gyradius
