#pragma once

/// The tolerances that many files share. One that serves a single method stands in that method's file.
///
/// A double holds about 16 digits. The first three say how many of them a calculation loses. The rest decide whether
/// two things are the same: they lie well above that noise, and far below any difference that a user would draw.
namespace gyradius::tolerances {

/// The rounding error of a few operations, relative to their largest operand.
inline constexpr double arithmeticNoise = 1e-14;
/// The rounding error of a sum or of one closed formula, relative to its largest term.
inline constexpr double formulaNoise = 1e-13;
/// The rounding error of a whole calculation, relative to the size of what it works on. Anything smaller is zero.
inline constexpr double roundingNoise = 1e-12;

/// Two values that were reached by different routes are equal within this. Relative to either value.
inline constexpr double sameValue = 1e-9;
/// Two positions coincide within this. Relative to the size of the figure that they belong to.
inline constexpr double samePlace = 1e-9;
/// Two directions are parallel within this. The sine of the angle between them, or that angle in radians.
inline constexpr double parallel = 1e-9;
/// Two angles are equal within this. In degrees.
inline constexpr double sameAngle = 1e-9;
/// A sweep this near to its end has reached it, so that no sliver of arc is left over. In degrees.
inline constexpr double sameSweep = 1e-7;
/// A parameter this near to an end of its range is at that end. Relative to the range.
inline constexpr double endOfRange = 1e-9;
/// A computed count this near to a whole number is that number. Absolute.
inline constexpr double wholeNumber = 1e-9;

}  // namespace gyradius::tolerances
