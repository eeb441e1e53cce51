#pragma once

#include "core/working/chapters/chapters.h"

namespace gyradius::revolution {

/// The axis of revolution, as it has been worked.
struct WorkedAxis {
    ExactFrame frame{};  ///< u runs along it, and v out to the section.
    Expr sweep{};        ///< Radians.

    Expr radiusOf(const ExactPoint& p) const { return frame.v.dot(p - frame.origin); }
    Expr stationOf(const ExactPoint& p) const { return frame.u.dot(p - frame.origin); }
};

}  // namespace gyradius::revolution
