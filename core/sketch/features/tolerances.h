#pragma once

/// When two measures of a sketch count as the same. Those that steer the solver are in solver/options.h.
namespace gyradius::sketch_tolerance {

/// Relative: a few units in the last place, as one sum or product leaves.
inline constexpr double lastDigits = 4e-15;
/// Relative: the rounding of a coordinate that went through a frame or a solve.
inline constexpr double rounding = 1e-12;
/// Relative, for lengths found in two ways. A centre or a radius from a bulge loses more digits than a corner does.
inline constexpr double length = 1e-9;
/// Radians, or the sine of them, between directions that count as parallel. No hand draws so fine an angle.
inline constexpr double angle = 1e-9;
/// Degrees. A smaller angle is the rounding of zero.
inline constexpr double degrees = 1e-9;
/// Times slackOf(): a mirror image or an extent gathers the rounding of several points.
inline constexpr double combinedSlack = 100;
/// A side that an edit shrinks below this share of its length has collapsed.
inline constexpr double collapsed = 1e-6;

}  // namespace gyradius::sketch_tolerance
