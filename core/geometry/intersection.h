#pragma once

#include "core/geometry/curve.h"

namespace gyradius {

/// An intersection of two curves.
struct Meeting {
    enum class Kind {
        Crossing,  ///< At a clear angle, so the point is known to rounding.
        Grazing    ///< Tangent or nearly so: the curves are within the tolerance for some way on either side.
    };
    Kind kind = Kind::Crossing;
    Point point{};
    double onFirst = 0;  ///< The parameter on each curve.
    double onSecond = 0;
};

/// Appends the meetings of two monotone curves. Curves that lie on each other have none, and a meeting at an end
/// point may be left out: both cases show as an end of one curve lying on the other.
void appendMeetings(std::vector<Meeting>& meetings, const Curve& first, const Curve& second, double tolerance);

}  // namespace gyradius
