#pragma once

/// The tolerances that the importers share. They are far looser than the geometry's, since a file may hold only six
/// figures and its author placed things by eye.
namespace gyradius::drafting {

/// Ends this close are one point. Relative to the drawing's size.
inline constexpr double samePoint = 1e-7;
/// Things this close touch or line up, as the eye would judge them. Relative to the size of a loop.
inline constexpr double contact = 1e-3;
/// Two things that were drawn separately match within this, since each may be off by `contact`. Relative to their size.
inline constexpr double likeness = 2e-3;
/// The sine of the tilt up to which a plane is that of x and y.
inline constexpr double flatness = 1e-4;

}  // namespace gyradius::drafting
