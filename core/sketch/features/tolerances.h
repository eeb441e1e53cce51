#pragma once

/// The tolerances that only sketches need. Those that steer the solver are in solver/options.h.
namespace gyradius::sketch_tolerance {

/// Relative: a few units in the last place, as one sum or product leaves.
inline constexpr double lastDigits = 4e-15;
/// Times slackOf(): a mirror image or an extent gathers the rounding of several points.
inline constexpr double combinedSlack = 100;
/// A side that an edit shrinks below this share of its length has collapsed.
inline constexpr double collapsed = 1e-6;

}  // namespace gyradius::sketch_tolerance
