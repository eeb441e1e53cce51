#pragma once

#include "core/geometry/integrals.h"

#include <functional>
#include <optional>

/// Straight cuts through an area. Every outline here is of monotone curves.
namespace gyradius {

struct Chord {
    double low = 0;
    double high = 0;
};

/// Which material counts where a cut runs along an edge.
enum class OnEdge { EitherSide, BothSides };

/// The stretches of material on the line where the coordinate `axis` equals `level`, in order.
std::vector<Chord> chordsAt(const Outline& outline, Axis axis, double level, double tolerance, OnEdge rule);

/// The integrals of the area beyond that line, about the point where the line meets the axis.
Moments momentsBeyond(const Outline& outline, Axis axis, double level);

/// The integrals with `weight` as a factor, which is asked for only within the area. Nothing unless they converge.
std::optional<Moments> weightedMoments(const Outline& outline, const std::function<double(Point)>& weight);

/// The exact point of any outline that lies farthest along a direction.
Point farthest(const Outline& outline, Point heading);

}  // namespace gyradius
