
#pragma once

/// What is drawn of a Mohr circle, as bits, in the order in which it is constructed on a blackboard.
namespace gyradius::mohr_strokes {

inline constexpr unsigned points = 1;
inline constexpr unsigned diameter = 2;
inline constexpr unsigned centre = 4;
inline constexpr unsigned radius = 8;
inline constexpr unsigned circle = 16;
inline constexpr unsigned largest = 32;
inline constexpr unsigned smallest = 64;
inline constexpr unsigned turn = 128;  ///< The double angle, from the point of the first axis.
inline constexpr unsigned all = 255;

}  // namespace gyradius::mohr_strokes
