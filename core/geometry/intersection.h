#pragma once

#include "core/geometry/curve.h"

namespace gyradius {

/// A place where two curves meet.
struct Meeting {
    enum class Kind {
        Crossing,  ///< At a clear angle, so the point is known to rounding.
        Grazing    ///< Tangent or nearly so: the curves are within the tolerance for some way on either side.
    };
    Kind kind = Kind::Crossing;
    Point point{};
    double onFirst = 0;
    double onSecond = 0;
};

/// Appends the meetings of two monotone curves. Curves that lie on each other have none, and a meeting at an end
/// point may be left out: both cases show as an end of one curve lying on the other.
void appendMeetings(std::vector<Meeting>& meetings, const Curve& first, const Curve& second, double tolerance);

}  // namespace gyradius
